#pragma once

#include "ui/parts/export/export_dialog.h"

#include <QMenu>

namespace mathprog::ui {

class Actions;
class ExportBar;
class RunSession;
struct FinishedRun;

/// File > Export, which is also the menu of the Export button: what can be made of the last run, and why not.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    /// `pane` holds the tables of the results, and becomes the parent.
    ExportMenu(RunSession& session, ExportBar& bar, Actions& actions, QWidget* pane);

private:
    QAction* addEntry(QMenu* menu, const char* id, const QString& text, const std::function<void()>& perform);
    void addResultEntry(QMenu* menu, const char* id, const QString& text, const FileType& type);
    void showState();
    void exportTable();
    void exportWhole(const FileType& type);
    /// `shown` is empty for the whole result.
    void start(const std::shared_ptr<const FinishedRun>& run, const std::optional<ShownTable>& shown,
               const ExportTarget& target);
    /// A path beside the model, or beside the last export of it.
    QString suggestion(const FinishedRun& run, const QString& name) const;

    RunSession& session_;
    ExportBar& bar_;
    /// Those that start an export, each with a format that needs the same of a run.
    QList<std::pair<QAction*, ExportFormat>> entries_;
    QList<FileType> tableTypes_;
    QAction* allRanges_;
    QAction* cancel_;
    QAction* open_;
    QHash<QString, QString> folderByModel_;
};

} // namespace mathprog::ui
