#pragma once

#include "ui/features/welcome/examples.h"
#include "ui/session/tasks/latest_task.h"

#include <QMenu>
#include <QScrollArea>

namespace mathprog::ui {

class Actions;
class CardShelves;
class Documents;
class RunChoice;
class Settings;
class Theme;
class ThumbnailView;

/// What the window shows while no file is open: ways to start, recent files and examples.
class WelcomePage : public QScrollArea {
    Q_OBJECT

public:
    WelcomePage(Documents& documents, RunChoice& choice, Settings& settings, const Theme& theme, Actions& actions);

signals:
    void recentFileChosen(const QString& path);
    void exampleOpened();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeHeading(const Theme& theme, const Actions& actions);
    QWidget* makeExamples(RunChoice& choice, const Theme& theme);
    void drawNextExample();
    void listRecentFiles();

    Documents& documents_;
    Settings& settings_;
    QMenu examples_;
    CardShelves* recent_;
    /// The examples that still lack their pictures. They are solved one by one, and only while the page is in view.
    QList<std::pair<Example, ThumbnailView*>> undrawn_;
    LatestTask drawing_;
};

} // namespace mathprog::ui
