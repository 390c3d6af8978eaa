#pragma once

#include "ui/features/homework/hand_in_pdf.h"

#include <QMenu>

class QTabWidget;

namespace mathprog::ui {

class Actions;
class AssignmentDialog;
class AssignmentPanel;
class Documents;
class ExportBar;
class MarkingWindow;
class RunChoice;
class RunSession;
class Settings;
class Theme;

/// Learn > Homework: a student opens an assignment, checks it and hands it in; a lecturer makes one and marks it.
class Homework : public QMenu {
    Q_OBJECT

public:
    struct Context {
        Documents& documents;
        RunChoice& choice;
        RunSession& session;
        Settings& settings;
        const Theme& theme;
        Actions& actions;
        /// They get the Assignment tab while there is one.
        QTabWidget& tabs;
        ExportBar& exports;
        DrawRun mathematics;
        DrawRun region;
    };

    explicit Homework(Context context);

    static bool isAssignmentFile(const QString& path);
    /// Asks for the student's name and a folder, writes the starting files there and opens them.
    bool openAssignment(const QString& path);

private:
    QAction* addEntry(const char* id, const QString& text, const std::function<void()>& perform);
    void showState();
    void handIn();

    Context context_;
    QAction* check_ = nullptr;
    QAction* handIn_ = nullptr;
    AssignmentPanel* panel_ = nullptr;
    /// These two are made when they are first wanted.
    AssignmentDialog* maker_ = nullptr;
    MarkingWindow* marker_ = nullptr;
    /// By the model's name, so that a second Hand In starts from the first.
    QHash<QString, QString> comments_;
};

} // namespace mathprog::ui
