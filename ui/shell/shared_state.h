#pragma once

#include "ui/parts/actions/actions.h"
#include "ui/parts/connections/table_access.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/views/project_views.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/project/current_project.h"
#include "ui/session/runs/permissions.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/settings/settings.h"
#include "ui/session/study/kept_runs.h"

namespace mathprog::ui {

/// What the features share. Each member outlives those below it, and all outlive the features.
struct SharedState {
    SharedState(Settings& settings, QWidget& window);

    Settings& settings;
    Actions actions;
    Theme theme;
    Documents documents;
    CurrentProject project;
    TableAccess access;
    Permissions permissions;
    RunChoice choice;
    RunSession session;
    ConfigurationChoice configuration;
    KeptRuns kept;
    ProjectViews views;
};

} // namespace mathprog::ui
