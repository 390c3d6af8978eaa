#include "ui/parts/grid/grid_view.h"

#include "engine/study/view_layout.h"
#include "ui/parts/charts/chart_panel.h"
#include "ui/parts/charts/picture_view.h"
#include "ui/parts/grid/dimension_bar.h"
#include "ui/parts/grid/grid_model.h"
#include "ui/parts/grid/label_dialog.h"
#include "ui/parts/widgets/choice_box.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/parts/widgets/window_filler.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

/// A declaration without values has choices of its own, so that an infeasible run leaves those for values alone.
QString keyOf(const MemberTable& table) {
    QStringList parts = {fromUtf8(table.name), QString::number(static_cast<int>(table.subject)),
                         QString::number(table.has(Field::Value))};
    for (const Dimension& dimension : table.dimensions)
        parts << fromUtf8(dimension.name);
    return parts.join(' ');
}

} // namespace

GridView::GridView(const Theme& theme, QWidget* chooser, QWidget* details)
    : model_(new GridModel(this)), table_(new TableView(theme)), menu_(new GridMenu(table_->offerSorting(), this)),
      fields_(new ChoiceBox(tr("What the cells show"))), filter_(filterField()),
      chartButton_(toggleButton(tr("Chart"))), dimensions_(new DimensionBar(chartButton_)),
      count_(shrinkingLabel("muted")), note_(plainLabel({}, "banner")), chart_(new ChartPanel(theme)),
      layout_(viewLayout(this)) {
    fields_->setObjectName("field");
    count_->setObjectName("count");
    count_->setAlignment(Qt::AlignRight);
    note_->setObjectName("note");
    note_->setProperty("tone", "warning");
    note_->setWordWrap(true);
    table_->setModel(model_);
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Maximum);
    table_->setAccessibleName(tr("Grid"));
    setFocusProxy(table_);

    layout_->addLayout(makeControls(chooser));
    layout_->addWidget(dimensions_);
    layout_->addWidget(note_);
    layout_->addWidget(table_, 1);
    footer_->addWidget(count_, 1, Qt::AlignVCenter);
    layout_->addLayout(footer_);
    if (details)
        layout_->addWidget(details);
    layout_->addWidget(chart_, 2);
    layout_->addStretch();
    note_->hide();
    chart_->hide();
    connectControls();
}

QHBoxLayout* GridView::makeControls(QWidget* chooser) {
    menu_->addSeparator();
    QAction* chart = menu_->addAction(tr("&Chart"), chartButton_, &QPushButton::toggle);
    chart->setObjectName("grid.chart");
    chart->setCheckable(true);
    connect(chartButton_, &QPushButton::toggled, chart, &QAction::setChecked);
    menu_->addActions(chart_->actions());

    auto* controls = new QHBoxLayout;
    if (chooser)
        controls->addWidget(chooser);
    controls->addWidget(fields_);
    controls->addWidget(filter_, 9);
    controls->addStretch();
    controls->addWidget(menuButton(tr("Options"), menu_));
    controls->addWidget(chartButton_);
    return controls;
}

void GridView::connectControls() {
    connect(menu_, &GridMenu::chosen, this, &GridView::choose);
    connect(menu_, &GridMenu::resetWanted, this, [this] {
        if (members_)
            remembered_.remove(keyOf(*members_));
        adopt(members_);
    });
    connect(dimensions_, &DimensionBar::chosen, this,
            [this](const GridLayout& layout) { choose({layout, choices_.format, choices_.chart}); });
    connect(dimensions_, &DimensionBar::labelsWanted, this, &GridView::chooseLabels);
    connect(chart_, &ChartPanel::viewChosen, this, [this](const View& chart) {
        if (!members_)
            return;
        choices_.chart = chart;
        remembered_[keyOf(*members_)] = choices_;
        chart_->showGrid(grid(), viewOf(chart), source_.study);
    });
    connect(&chart_->pictureView(), &PictureView::memberChosen, this, &GridView::select);
    connect(this, &GridView::currentChanged, chart_, [this] {
        const QModelIndex current = table_->currentIndex();
        chart_->pictureView().markMember(current.isValid()
                                             ? grid()->memberFor({static_cast<std::size_t>(current.row()),
                                                                  static_cast<std::size_t>(current.column())})
                                             : std::nullopt);
    });
    chart_->installEventFilter(this);
    connect(fields_, &QComboBox::activated, this,
            [this](int at) { changeLayout([&](GridLayout& layout) { layout.field = members_->fields[at]; }); });
    connect(filter_, &QLineEdit::textEdited, this, [this](const QString& text) {
        changeLayout([&](GridLayout& layout) { layout.search = text.toStdString(); });
    });
    connect(table_, &TableView::orderWanted, this, [this](int column, bool descending) {
        changeLayout([&](GridLayout& layout) {
            layout.sort.reset();
            if (column >= 0 && column < model_->columnCount()) {
                layout.sort = grid()->sortBy(column);
                layout.sort->descending = descending;
            }
        });
    });
    connect(chartButton_, &QPushButton::toggled, this, &GridView::showChart);
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this, &GridView::currentChanged);
    for (LatestTask* task : {&loading_, &arranging_}) {
        connect(task, &LatestTask::wentAway, this, &GridView::showCount);
        connect(task, &LatestTask::failed, this, [this](const QString& why) {
            adopt(nullptr);
            note_->setText(why);
            note_->show();
        });
    }
}

void GridView::showTable(const TableSource& source, TableSource earlier) {
    wanted_.reset();
    comparing_.cancel();
    arranging_.cancel();
    const auto work = [make = source.make](const std::stop_token& stop) { return make ? make(stop) : nullptr; };
    loading_.start(source.effort, work,
                   [this, source, earlier = std::move(earlier)](std::shared_ptr<const MemberTable> made) {
                       releaseElsewhere(std::make_shared<TableSource>(std::exchange(source_, source)));
                       if (const std::optional<View> view = std::exchange(expected_, {}); view && made) {
                           remembered_[keyOf(*made)] = {layoutOf(*view, *made), {view->digits}, *view};
                           chartButton_->setChecked(view->kind != ViewKind::Table);
                       }
                       earlierSource_ = earlier;
                       adopt(std::move(made));
                   });
}

void GridView::adopt(std::shared_ptr<const MemberTable> members) {
    const bool sameShape = members && members_ && keyOf(*members) == keyOf(*members_);
    members_ = std::move(members);
    showNote();
    // With one index there is nothing to arrange, but many labels are worth choosing among.
    constexpr std::size_t fewLabels = 12;
    dimensions_->setVisible(
        members_ && !members_->dimensions.empty() &&
        (members_->dimensions.size() > 1 || (members_->size > fewLabels && !members_->name.empty())));
    dimensions_->offerPanels(!chart_->isHidden() && members_ && members_->dimensions.size() > 2);
    fields_->setVisible(members_ && members_->fields.size() > 1);
    fields_->clear();
    if (!members_) {
        arranging_.cancel();
        menu_->showChoices(nullptr, choices_);
        showGrid(nullptr, false);
        return;
    }
    for (const Field field : members_->fields)
        fields_->addItem(translated(members_->fieldName(field)));
    choices_ = remembered_.value(keyOf(*members_), {defaultLayout(*members_)});
    arrange(sameShape);
}

void GridView::showNote() {
    QStringList notes = {warning_};
    if (members_ && members_->shortfall)
        notes << tr("Members are missing: %1.").arg(translated(*members_->shortfall));
    note_->setText(notes.join('\n').trimmed());
    note_->setVisible(!note_->text().isEmpty());
}

void GridView::warn(const QString& text) {
    if (std::exchange(warning_, text) != text)
        showNote();
}

void GridView::addButton(QWidget* button) {
    footer_->insertWidget(0, button);
    setTabOrder(table_, button);
}

void GridView::changeLayout(const std::function<void(GridLayout&)>& change) {
    if (!members_)
        return;
    GridChoices choices = choices_;
    change(choices.layout);
    choose(choices);
}

void GridView::choose(const GridChoices& choices) {
    // A menu that was opened before a run ended may speak of another table.
    if (!members_ || choices.layout.chosen.size() != members_->dimensions.size())
        return;
    remembered_[keyOf(*members_)] = choices_ = choices;
    arrange(false);
}

void GridView::arrange(bool keepsPlace) {
    if (const QString search = fromUtf8(choices_.layout.search); search != filter_->text())
        filter_->setText(search);
    menu_->showChoices(members_, choices_);
    dimensions_->showLayout(members_, choices_.layout);
    comparing_.cancel();
    const bool groups =
        std::ranges::any_of(choices_.layout.narrowed, [](const LabelFilter& one) { return !one.groupBy.empty(); });
    arranging_.start(
        groups ? LatestTask::unknownEffort : members_->size,
        [members = members_, layout = choices_.layout, study = source_.study](const std::stop_token& stop) {
            return groupedGrid(members, layout, study, stop);
        },
        [this, keepsPlace](const std::shared_ptr<const Grid>& grid) { showGrid(grid, keepsPlace); });
}

void GridView::showGrid(const std::shared_ptr<const Grid>& grid, bool keepsPlace) {
    const QModelIndex current = table_->currentIndex();
    const bool sameColumns = grid && std::cmp_equal(grid->columnCount(), model_->columnCount());
    model_->show(grid, choices_.format);
    chart_->showGrid(grid, grid ? viewOf(choices_.chart) : View(), source_.study);
    if (grid) {
        const GridLayout& layout = grid->layout();
        const std::vector<Field>& fields = grid->table().fields;
        fields_->setCurrentIndex(static_cast<int>(std::ranges::find(fields, layout.field) - fields.begin()));
        dimensions_->showLayout(grid->sharedTable(), layout);
        table_->showOrder(grid->sortedColumn(), layout.sort && layout.sort->descending);
    }
    if (!keepsPlace)
        table_->verticalScrollBar()->setValue(0);
    if (!sameColumns)
        table_->horizontalScrollBar()->setValue(0);
    if (current.isValid() && sameColumns && (keepsPlace || table_->hasFocus()))
        table_->setCurrentIndex(model_->index(keepsPlace ? current.row() : 0, current.column()));
    showCount();
    emit currentChanged();
    compare();
    selectWanted();
}

void GridView::select(std::uint32_t member) {
    wanted_ = member;
    selectWanted();
}

void GridView::selectWanted() {
    if (!wanted_ || isBusy() || !members_ || *wanted_ >= members_->size)
        return;
    const std::uint32_t member = *wanted_;
    if (const std::optional<GridPlace> place = grid()->placeOf(member)) {
        wanted_.reset();
        table_->setCurrentIndex(model_->index(static_cast<int>(place->row), static_cast<int>(place->column)));
        return;
    }
    GridLayout layout = choices_.layout;
    layout.search.clear();
    layout.hideZeros = false;
    layout.narrowed.clear();
    for (const std::size_t index : layout.filters)
        layout.chosen[index] = members_->dimensions[index].labelText(members_->dimensions[index].keys[member]);
    const GridLayout& tried = choices_.layout;
    if (layout.chosen == tried.chosen && tried.narrowed.empty() && tried.search.empty() && !tried.hideZeros)
        wanted_.reset();
    else
        choose({layout, choices_.format, choices_.chart});
}

void GridView::chooseLabels(std::size_t dimension) {
    // A run may end while the dialog is open.
    const QString key = members_ ? keyOf(*members_) : QString();
    if (!members_ || dimension >= members_->dimensions.size())
        return;
    LabelDialog dialog(members_, dimension, choices_.layout.filterOf(dimension), source_.study, this);
    if (dialog.exec() != QDialog::Accepted || !members_ || keyOf(*members_) != key)
        return;
    changeLayout([&](GridLayout& layout) {
        layout.narrow(dimension, dialog.filter());
        layout.chosen[dimension].reset();
    });
}

View GridView::viewOf(View chart) const {
    recordLayout(chart, *members_, grid()->layout());
    chart.across = source_.across;
    chart.base = source_.base;
    chart.digits = choices_.format;
    return chart;
}

View GridView::view() const {
    View shown = viewOf(chart_->isHidden() ? choices_.chart : chart_->view());
    if (chart_->isHidden()) {
        shown.kind = ViewKind::Table;
        shown.roles.clear();
    }
    return shown;
}

bool GridView::eventFilter(QObject* watched, QEvent* event) {
    if (const std::optional<bool> fills = fillingChange(*watched, *event))
        for (QWidget* part : std::initializer_list<QWidget*>{table_, count_})
            part->setHidden(*fills);
    return false;
}

void GridView::compare() {
    comparing_.cancel();
    if (!earlierSource_.make || !grid())
        return;
    using Found = std::pair<std::shared_ptr<const MemberTable>, std::shared_ptr<const GridChanges>>;
    const auto work = [grid = grid(), make = earlierSource_.make](const std::stop_token& stop) {
        const std::shared_ptr<const MemberTable> earlier = make(stop);
        const bool comparable =
            earlier && !grid->table().hasRepeats && !earlier->shortfall && haveSameShape(*earlier, grid->table());
        return Found(earlier, comparable ? std::make_shared<const GridChanges>(grid, earlier, stop) : nullptr);
    };
    comparing_.start(std::max(earlierSource_.effort, members_->size), work, [this](const Found& found) {
        earlierSource_ = {found.first ? found.first->size : 0,
                          [table = found.first](const std::stop_token&) { return table; }};
        model_->markChanges(found.second);
        showCount();
    });
}

void GridView::showCount() {
    const std::shared_ptr<const Grid> shown = grid();
    QStringList parts;
    if (isBusy()) {
        parts << tr("Working…");
    } else if (shown && shown->bodyRows() == 0) {
        parts << (shown->table().size == 0 ? tr("It has no members") : tr("No row matches"));
    } else if (shown) {
        parts << (shown->bodyRows() == 1 ? tr("1 row") : tr("%1 rows").arg(shownCount(shown->bodyRows())));
        if (shown->layout().isPivot())
            parts << (shown->bodyColumns() == 1 ? tr("1 column")
                                                : tr("%1 columns").arg(shownCount(shown->bodyColumns())));
    }
    if (shown && !isBusy() && shown->layout().hideZeros)
        parts << tr("zeros hidden");
    if (const GridChanges* changes = model_->changes(); changes && changes->count() > 0 && !isBusy())
        parts << tr("◥ %1 changed since the run before").arg(shownCount(changes->count()));
    else if (model_->takesOverrides() && !isBusy() && shown->bodyRows() > 0)
        parts << tr("type over a value to override it");
    count_->setText(parts.join(" · "));
}

void GridView::showChart(bool on) {
    chart_->setVisible(on);
    dimensions_->offerPanels(on && members_ && members_->dimensions.size() > 2);
    emit currentChanged();
}

std::shared_ptr<const Grid> GridView::grid() const {
    return model_->grid();
}

std::optional<std::uint32_t> GridView::currentMember() const {
    const QModelIndex current = table_->currentIndex();
    if (!current.isValid())
        return std::nullopt;
    return grid()->memberAt({static_cast<std::size_t>(current.row()), static_cast<std::size_t>(current.column())});
}

bool GridView::isBusy() const {
    return loading_.isBusy() || arranging_.isBusy();
}

} // namespace mathprog::ui
