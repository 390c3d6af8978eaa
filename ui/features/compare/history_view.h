#pragma once

#include <QWidget>

class QLabel;
class QMenu;

namespace mathprog {
struct PastRun;
}

namespace mathprog::ui {

class Actions;
class ConfigurationBatch;
class PastRuns;
class TableView;
class Theme;

/// The runs with their objectives side by side, the latest first, and the commands that act on one of them.
class HistoryView : public QWidget {
    Q_OBJECT

public:
    HistoryView(PastRuns& runs, const ConfigurationBatch& batch, const Theme& theme, Actions& actions);

protected:
    void showEvent(QShowEvent* event) override;

private:
    class Model;

    void fillMenu();
    void refresh();
    void showCurrent();
    /// The run of the selected row, or else the latest. Null when there is none.
    const PastRun* current() const;
    void askForName();
    void askForLimit();

    PastRuns& runs_;
    const ConfigurationBatch& batch_;
    Model* model_;
    TableView* table_;
    QLabel* description_;
    QLabel* kept_;
    QMenu* menu_;
    QAction* show_ = nullptr;
    QAction* pin_ = nullptr;
    QList<QAction*> needResult_;
    int selected_ = 0;
    int latest_ = 0;
};

} // namespace mathprog::ui
