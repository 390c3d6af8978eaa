#pragma once

#include "engine/tables/setup/table_browser.h"

#include <QAction>

#include <functional>

namespace mathprog::ui {

class Actions;
class ConfigurationChoice;
class CurrentProject;
class Documents;
class ProjectCommands;
class ProjectViews;
class RunConfigurations;
class TreeEntries;
struct TreeEntry;

struct TreeCommand {
    QString text;
    std::function<void()> perform;
    QKeySequence key;
};

/// What can be done with each row of the project tree.
class TreeCommands : public QObject {
    Q_OBJECT

public:
    /// What the rows of tables and connections offer.
    struct Tables {
        std::function<void(const TableAddress&)> showRows;
        std::function<void(const TableAddress&)> read;
        std::function<void(const TableAddress&)> write;
        /// Without a name, it adds one.
        std::function<void(const QString&)> editConnection;
        std::function<void(const QString&)> removeConnection;
    };

    TreeCommands(TreeEntries& entries, Documents& documents, CurrentProject& project, ProjectCommands& files,
                 ConfigurationChoice& chosen, RunConfigurations& configurations, ProjectViews& views, Tables tables,
                 const Actions& actions);

    /// For its menu. The first is what Enter and a double click do.
    QList<TreeCommand> of(const TreeEntry& entry) const;
    /// For the menu of every row.
    QList<QAction*> general() const;
    void activate(const TreeEntry& entry) const;
    /// Does only what is quick and changes nothing.
    void click(const TreeEntry& entry) const;

private:
    QList<TreeCommand> ofSource(const TreeEntry& entry) const;
    QList<TreeCommand> ofFile(const TreeEntry& entry) const;
    QList<TreeCommand> ofView(const QString& name) const;

    TreeEntries& entries_;
    Documents& documents_;
    CurrentProject& project_;
    ProjectCommands& files_;
    ConfigurationChoice& chosen_;
    RunConfigurations& configurations_;
    ProjectViews& views_;
    Tables tables_;
    const Actions& actions_;
};

} // namespace mathprog::ui
