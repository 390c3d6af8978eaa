#pragma once

#include "ui/compare/configuration_batch.h"
#include "ui/connections/table_access.h"
#include "ui/connections/table_commands.h"
#include "ui/project/current_project.h"
#include "ui/project/project_commands.h"
#include "ui/project/run_configurations.h"
#include "ui/project/tree_commands.h"
#include "ui/project/tree_entries.h"
#include "ui/project/workspace_record.h"

class QMainWindow;

namespace mathprog::ui {

class FileCommands;

/// Makes and connects what deals with projects and connections, and leads each opened or dropped file to its feature.
/// Each member outlives those below it.
struct ProjectFeatures {
    ProjectFeatures(QMainWindow& window, Documents& documents, FileCommands& files, RunChoice& choice,
                    RunSession& session, const Theme& theme, Settings& settings, Actions& actions);

    CurrentProject project;
    ProjectCommands commands;
    RunConfigurations configurations;
    ConfigurationBatch batch;
    TableAccess access;
    TableCommands tables;
    TreeEntries entries;
    TreeCommands treeCommands;
    WorkspaceRecord record;
};

} // namespace mathprog::ui
