#pragma once

#include "engine/analysis/grid/grid.h"
#include "engine/study/study.h"
#include "ui/parts/grid/grid_menu.h"
#include "ui/session/tasks/latest_task.h"

#include <QBoxLayout>
#include <QHash>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QVBoxLayout;

namespace mathprog::ui {

class ChartPanel;
class DimensionBar;
class GridModel;
class TableView;
class Theme;

/// Makes a table of members on any thread, from what it owns. It may throw, and may return null.
struct TableSource {
    /// See LatestTask::start().
    std::size_t effort = 0;
    std::function<std::shared_ptr<const MemberTable>(const std::stop_token&)> make;
    /// The runs that the table is from, for lookups and pictures, and how it shows them.
    Study study;
    Across across = Across::OneRun;
    std::string base;
};

/// Any table of members as a list or a pivot table, with its controls and its chart.
/// It remembers what the user has chosen for each declaration. Large tables are arranged in the background.
class GridView : public QWidget {
    Q_OBJECT

public:
    /// `chooser` goes before the controls, and `details` below the table. Both may be null.
    explicit GridView(const Theme& theme, QWidget* chooser = nullptr, QWidget* details = nullptr);

    /// Cells that differ from the `earlier` table are marked. An empty source clears the view.
    void showTable(const TableSource& source, TableSource earlier = {});
    /// Puts a button below the table.
    void addButton(QWidget* button);
    /// Shows a warning above the table, or none.
    void warn(const QString& text);
    /// Arranges the next table, and its chart, as a view says.
    void expectView(View view) { expected_ = std::move(view); }
    /// What is shown, to be kept: the chart if that is open, and else the table. There must be a grid.
    View view() const;
    /// Makes a member current as soon as the table is there, and lifts what hides it.
    void select(std::uint32_t member);

    /// The grid as it is shown, or null. Any thread may keep and read it.
    std::shared_ptr<const Grid> grid() const;
    std::optional<std::uint32_t> currentMember() const;
    bool isBusy() const;

    TableView& table() const { return *table_; }
    ChartPanel& chart() const { return *chart_; }
    QMenu& menu() const { return *menu_; }

signals:
    /// The grid, or the current cell in it.
    void currentChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QHBoxLayout* makeControls(QWidget* chooser);
    void connectControls();
    void adopt(std::shared_ptr<const MemberTable> members);
    void choose(const GridChoices& choices);
    void changeLayout(const std::function<void(GridLayout&)>& change);
    void arrange(bool keepsPlace);
    void showGrid(const std::shared_ptr<const Grid>& grid, bool keepsPlace);
    void selectWanted();
    void compare();
    void showCount();
    void showNote();
    void showChart(bool on);
    void chooseLabels(std::size_t dimension);
    View viewOf(View chart) const;

    GridModel* model_;
    TableView* table_;
    GridMenu* menu_;
    QComboBox* fields_;
    QLineEdit* filter_;
    QPushButton* chartButton_;
    DimensionBar* dimensions_;
    QLabel* count_;
    QLabel* note_;
    QString warning_;
    ChartPanel* chart_;
    QVBoxLayout* layout_;
    QHBoxLayout* footer_ = new QHBoxLayout;

    std::shared_ptr<const MemberTable> members_;
    TableSource source_;
    TableSource earlierSource_;
    std::optional<View> expected_;
    GridChoices choices_;
    /// Only those that the user has changed, so that the others follow the data.
    QHash<QString, GridChoices> remembered_;
    std::optional<std::uint32_t> wanted_;
    LatestTask loading_;
    LatestTask arranging_;
    LatestTask comparing_;
};

} // namespace mathprog::ui
