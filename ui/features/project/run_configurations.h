#pragma once

#include "engine/project/project.h"

#include <QMenu>

namespace mathprog::ui {

class Actions;
class ConfigurationChoice;
class CurrentProject;
class Documents;
class ProjectCommands;
class RunChoice;
class RunSession;

/// The menus and commands for run configurations and solver options.
class RunConfigurations : public QObject {
    Q_OBJECT

public:
    RunConfigurations(ConfigurationChoice& chosen, CurrentProject& project, ProjectCommands& commands,
                      Documents& documents, RunChoice& choice, RunSession& session, Actions& actions);

    /// Opens the dialog at that configuration. Without a name, it starts a new one from what Run runs.
    void edit(const QString& name);
    /// Opens the dialog with a new scenario on top of that configuration.
    void addScenario(const QString& base);
    void remove(const QString& name);

    /// Lists the configurations.
    QMenu& menu() { return menu_; }
    /// Lists the solvers, and leads to the other options.
    QMenu& solverMenu() { return solverMenu_; }
    QAction* newAction() const { return new_; }

private:
    void addActions(Actions& actions);
    void listConfigurations();
    void editOptions();

    ConfigurationChoice& chosen_;
    CurrentProject& project_;
    ProjectCommands& commands_;
    Documents& documents_;
    RunChoice& choice_;
    RunSession& session_;
    QMenu menu_;
    QMenu solverMenu_;
    QAction* new_ = nullptr;
};

/// What Run runs, named after its last file. Nothing when one of the files has not been saved.
std::optional<RunConfiguration> configurationOf(const RunChoice& choice, bool withOverrides = true);
} // namespace mathprog::ui
