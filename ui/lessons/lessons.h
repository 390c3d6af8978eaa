#pragma once

#include "engine/tables/connection.h"

#include <functional>

namespace mathprog::ui {

class Actions;
class Documents;
class ResultsPane;
class RunChoice;
class RunSession;
class Theme;

/// Adds the Lesson tab with every lesson, after the pane's other tabs.
void addLessons(ResultsPane& pane, Documents& documents, const RunChoice& choice, RunSession& session,
                std::function<Connections()> connections, const Theme& theme, Actions& actions);

} // namespace mathprog::ui
