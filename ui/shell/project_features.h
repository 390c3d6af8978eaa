#pragma once

#include "ui/features/compare/configuration_batch.h"
#include "ui/features/connections/table_commands.h"
#include "ui/features/editing/edit_commands.h"
#include "ui/features/editing/file_commands.h"
#include "ui/features/project/project_commands.h"
#include "ui/features/project/run_configurations.h"
#include "ui/features/project/tree_commands.h"
#include "ui/features/project/tree_entries.h"
#include "ui/features/project/workspace_record.h"

class QMainWindow;

namespace mathprog::ui {

struct SharedState;

/// Makes and connects what deals with files, projects and connections, and leads each opened or dropped file to its
/// feature. Each member outlives those below it.
struct ProjectFeatures {
    ProjectFeatures(QMainWindow& window, SharedState& shared);

    FileCommands files;
    EditCommands edits;
    ProjectCommands commands;
    RunConfigurations configurations;
    ConfigurationBatch batch;
    TableCommands tables;
    TreeEntries entries;
    TreeCommands treeCommands;
    WorkspaceRecord record;
    /// Gets each file first, and returns nothing for one that is not its own.
    std::function<std::optional<bool>(const QString&)> openElsewhere;
};

} // namespace mathprog::ui
