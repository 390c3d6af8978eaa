#pragma once

#include "ui/editor/file_kind.h"

#include <QFileSystemWatcher>
#include <QTimer>
#include <QTreeWidget>

namespace mathprog::ui {

class Actions;
class Documents;
class RunChoice;
class Theme;

/// The open model and data files, and those in the model's folder. A tick attaches a data file to the run.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    ProjectTree(Documents& documents, RunChoice& choice, const Theme& theme, Actions& actions);

    /// The document names of the files that it lists.
    QStringList files() const { return listed_.keys(); }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    using Files = QMap<QString, FileKind>;

    void addActions(Actions& actions);
    void scanFolder();
    void refresh();
    void rebuild();
    void describeAll();
    void describe(QTreeWidgetItem& item);
    void openItem(const QTreeWidgetItem* item);

    Documents& documents_;
    RunChoice& choice_;
    const Theme& theme_;
    QFileSystemWatcher watcher_;
    QTimer rescan_;
    QString folder_;
    Files beside_;
    Files listed_;
    bool describing_ = false;
};

} // namespace mathprog::ui
