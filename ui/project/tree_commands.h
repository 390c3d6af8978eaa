#pragma once

#include <QAction>

namespace mathprog::ui {

class Actions;
class CurrentProject;
class Documents;
class ProjectCommands;
class RunConfigurations;
class TableCommands;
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
    TreeCommands(TreeEntries& entries, Documents& documents, CurrentProject& project, ProjectCommands& files,
                 RunConfigurations& configurations, TableCommands& tables, const Actions& actions);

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

    TreeEntries& entries_;
    Documents& documents_;
    CurrentProject& project_;
    ProjectCommands& files_;
    RunConfigurations& configurations_;
    TableCommands& tables_;
    const Actions& actions_;
};

} // namespace mathprog::ui
