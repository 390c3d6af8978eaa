#pragma once

#include "engine/marking/mark.h"
#include "ui/session/tasks/latest_task.h"

#include <QDialog>
#include <QTimer>

#include <atomic>

class QLineEdit;
class QListWidget;
class QStandardItemModel;
class QTextBrowser;

namespace mathprog::ui {

class Documents;
class Panel;
class PathField;
class Settings;
class TableView;
class Theme;
class Verdict;

/// The Marking view: what to mark, the groups of mistakes, a row for each submission, and the feedback on one.
class MarkingWindow : public QDialog {
    Q_OBJECT

public:
    MarkingWindow(Documents& documents, Settings& settings, const Theme& theme, QWidget* parent);

    /// Brings it to the front. The model becomes the key if there is none yet.
    void present(const QString& model);

private:
    struct Progress {
        std::atomic<std::size_t> done = 0;
        std::atomic<std::size_t> all = 0;
    };

    QLayout* makeForm();
    QWidget* makeResults(const Theme& theme);
    QLayout* makeButtons();
    void start();
    void settle();
    void showMarking(std::shared_ptr<const marking::Marking> result);
    void showGroup(int group);
    void showFeedback();
    /// Null when no row is chosen.
    const marking::Mark* chosen() const;
    void openChosen();
    void saveGradebook();
    void saveTable();
    void saveFeedback();
    void write(const QString& path, const std::function<void()>& perform);
    QString suggestion(const QString& name) const;

    Documents& documents_;
    Settings& settings_;
    const Theme& theme_;
    PathField* submissions_ = nullptr;
    PathField* key_ = nullptr;
    PathField* data_ = nullptr;
    PathField* assignment_ = nullptr;
    QPushButton* start_ = nullptr;
    Verdict* status_;
    Panel* results_ = nullptr;
    QListWidget* groupList_ = nullptr;
    TableView* table_ = nullptr;
    QStandardItemModel* rows_ = nullptr;
    QTextBrowser* feedback_ = nullptr;
    QLineEdit* points_ = nullptr;
    QList<QWidget*> needResults_;

    std::shared_ptr<const marking::Marking> marking_;
    /// The marks of each entry of the list.
    std::vector<std::vector<std::size_t>> groups_;
    std::vector<std::size_t> shown_;
    std::shared_ptr<Progress> progress_;
    QTimer poll_;
    LatestTask task_;
};

} // namespace mathprog::ui
