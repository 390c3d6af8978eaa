#include "ui/features/compare/history_view.h"

#include "ui/features/compare/configuration_batch.h"
#include "ui/features/compare/past_runs.h"
#include "ui/features/compare/shown_change.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/study/kept_runs.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

#include <array>
#include <cmath>
#include <ranges>

namespace mathprog::ui {
namespace {

/// A copy of the history's lines, the latest first.
class HistorySheet final : public Sheet {
public:
    enum Column { Run, Status, Objective, Change, Time, Columns };

    explicit HistorySheet(const PastRuns& runs) {
        const PastRun* base = runs.from();
        for (const PastRun& run : std::views::reverse(runs.history().runs())) {
            std::array<Cell, Columns>& row = rows_.emplace_back();
            row[Run] = (PastRuns::titleOf(run) + (run.isPinned ? " ★" : "")).toStdString();
            row[Status] = run.status;
            row[Time] = std::round(run.seconds * 1000) / 1000;
            if (run.objective)
                row[Objective] = withoutNoise(*run.objective);
            if (&run == base && runs.areComparable())
                row[Change] = Message::tr("base");
            else if (const std::optional<double> change = runs.changeOf(run))
                row[Change] = *change;
        }
    }

    std::size_t rowCount() const override { return rows_.size(); }
    std::size_t columnCount() const override { return Columns; }
    std::size_t labelColumns() const override { return 2; }
    Cell cell(std::size_t row, std::size_t column) const override { return rows_[row][column]; }
    Cell heading(std::size_t column) const override {
        return std::array{Message::tr("Name"), Message::tr("Status"), Message::tr("Objective"), Message::tr("Change"),
                          Message::tr("Time (s)")}[column];
    }

private:
    std::vector<std::array<Cell, Columns>> rows_;
};

} // namespace

class HistoryView::Model : public SheetModel {
public:
    Model(const PastRuns& runs, QObject* parent) : SheetModel(parent), runs_(runs) {}

    void refresh() {
        numbers_.clear();
        for (const PastRun& run : runs_.history().runs())
            numbers_.prepend(run.number);
        setSheet(std::make_shared<HistorySheet>(runs_));
    }
    const QList<int>& numbers() const { return numbers_; }

private:
    QVariant cellData(std::size_t row, std::size_t column, int role) const override {
        const PastRun* run = runs_.history().find(numbers_.value(static_cast<qsizetype>(row)));
        if (run && role == Qt::FontRole && (run == runs_.from() || run == runs_.to()) &&
            column == HistorySheet::Objective)
            return boldFont();
        if (run && role == Qt::ToolTipRole && column == HistorySheet::Run)
            return plainToolTip(PastRuns::titleOf(*run) + '\n' + fromUtf8(run->description));
        if (run && role == DimmedRole && column == HistorySheet::Run)
            return !run->result;
        if (role == Qt::DisplayRole && column == HistorySheet::Change)
            return shownChange(sheet()->cell(row, column));
        return SheetModel::cellData(row, column, role);
    }

    QVariant headingData(std::size_t column, int role) const override {
        return role == FrozenRole ? QVariant(false) : SheetModel::headingData(column, role);
    }

    const PastRuns& runs_;
    QList<int> numbers_;
};

HistoryView::HistoryView(PastRuns& runs, const ConfigurationBatch& batch, const Theme& theme, Actions& actions)
    : runs_(runs), batch_(batch), model_(new Model(runs, this)), table_(new TableView(theme)),
      description_(shrinkingLabel("muted")), kept_(shrinkingLabel("muted")), menu_(new QMenu(tr("&History"), this)) {
    setObjectName("history");
    table_->setModel(model_);
    table_->setAccessibleName(tr("History of runs"));
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Maximum);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setFocusProxy(table_);
    description_->setObjectName("runDescription");
    description_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fillMenu();
    actions.addSubmenu({Menu::Run, 30}, menu_);

    QPushButton* pin = toggleButton(tr("★ Pin"));
    pin->setAccessibleName(tr("Pin"));
    pin->setToolTip(tr("Keep the selected run, and compare later runs with it"));
    connect(pin, &QPushButton::clicked, pin_, &QAction::trigger);
    connect(pin_, &QAction::toggled, pin, &QPushButton::setChecked);
    auto* show = new QPushButton(tr("Show"));
    show->setToolTip(tr("Put the selected run into the other tabs"));
    connect(show, &QPushButton::clicked, show_, &QAction::trigger);
    connect(show_, &QAction::enabledChanged, show, &QPushButton::setEnabled);
    auto* runAll = new QPushButton(tr("Run all"));
    runAll->setToolTip(tr("Run all of the project's configurations"));
    connect(runAll, &QPushButton::clicked, batch.action(), &QAction::trigger);
    const auto offerBatch = [runAll, &batch] { runAll->setVisible(batch.action()->isEnabled()); };

    auto* controls = new QHBoxLayout;
    controls->addWidget(description_, 1);
    controls->addWidget(runAll);
    controls->addWidget(show);
    controls->addWidget(pin);
    controls->addWidget(menuButton(tr("History"), menu_));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addWidget(table_);
    kept_->setObjectName("keptRuns");
    kept_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layout->addWidget(kept_);

    connect(batch.action(), &QAction::enabledChanged, runAll, offerBatch);
    offerBatch();
    connect(&runs, &PastRuns::changed, this, &HistoryView::refresh);
    connect(&runs, &PastRuns::showableChanged, this, &HistoryView::showCurrent);
    connect(&batch, &ConfigurationBatch::progressed, this, &HistoryView::showCurrent);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        selected_ = model_->numbers().value(index.row(), selected_);
        showCurrent();
    });
    connect(table_, &TableView::rowOpened, this, [this] { runs_.compareTo(selected_); });
    refresh();
}

void HistoryView::fillMenu() {
    const auto add = [this](const char* id, const QString& text, const QKeySequence& key,
                            const std::function<void(const PastRun&)>& act) {
        QAction* action = menu_->addAction(text, this, [this, act] {
            if (const PastRun* run = current())
                act(*run);
        });
        action->setObjectName(id);
        action->setShortcut(key);
        action->setShortcutContext(Qt::WidgetShortcut);
        table_->addAction(action);
        return action;
    };
    show_ = add("history.show", tr("&Show This Run"), {}, [this](const PastRun& run) { runs_.show(run.number); });
    pin_ = add("history.pin", tr("&Pin This Run"), {},
               [this](const PastRun& run) { runs_.pin(run.number, !run.isPinned); });
    pin_->setCheckable(true);
    add("history.rename", tr("Re&name This Run…"), {}, [this](const PastRun&) { askForName(); });
    menu_->addSeparator();
    needResult_ = {
        add("history.from", tr("Compare &from This Run"), {},
            [this](const PastRun& run) { runs_.compareFrom(run.number); }),
        add("history.to", tr("Compare &to This Run"), {}, [this](const PastRun& run) { runs_.compareTo(run.number); })};
    menu_->addSeparator();
    add("history.remove", tr("&Remove This Run"), QKeySequence::Delete,
        [this](const PastRun& run) { runs_.remove(run.number); });
    add("history.clear", tr("&Clear All but Pinned Runs"), {}, [this](const PastRun&) { runs_.clear(); });
    add("history.limit", tr("&Limit of the Results File…"), {}, [this](const PastRun&) { askForLimit(); });
}

void HistoryView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

const PastRun* HistoryView::current() const {
    const PastRun* selected = runs_.history().find(selected_);
    return selected || runs_.history().runs().empty() ? selected : &runs_.history().runs().back();
}

void HistoryView::refresh() {
    const std::vector<PastRun>& all = runs_.history().runs();
    if (!all.empty() && all.back().number > latest_)
        selected_ = latest_ = all.back().number;
    if (isVisible()) {
        model_->refresh();
        // A long name gives way to the figures.
        table_->horizontalHeader()->setMinimumSectionSize(fontMetrics().height() * 4);
        table_->horizontalHeader()->setSectionResizeMode(HistorySheet::Run, QHeaderView::Stretch);
        if (const PastRun* run = current())
            table_->setCurrentIndex(model_->index(static_cast<int>(model_->numbers().indexOf(run->number)), 0));
    }
    showCurrent();
}

void HistoryView::showCurrent() {
    const PastRun* run = current();
    menu_->menuAction()->setEnabled(run != nullptr);
    show_->setEnabled(run && runs_.canShow(run->number));
    pin_->setChecked(run && run->isPinned);
    for (QAction* action : needResult_)
        action->setEnabled(run && run->result && runs_.from());
    QString text = run ? fromUtf8(run->description) : QString();
    const ResultsListing& listing = runs_.kept().listing();
    const QString& failure = runs_.kept().failure();
    kept_->setText(!failure.isEmpty()
                       ? failure
                       : tr("Kept beside the project: %1 · %2 of at most %3 MB")
                             .arg(listing.runs.size() == 1
                                      ? tr("1 run")
                                      : tr("%Ln runs", nullptr, static_cast<int>(listing.runs.size())),
                                  QString::number(static_cast<double>(listing.bytes()) / (1 << 20), 'f', 1),
                                  shownCount(listing.limit >> 20)));
    kept_->setToolTip(plainToolTip(kept_->text()));
    kept_->setVisible(!listing.runs.empty() || !failure.isEmpty());
    if (run && !run->result && runs_.isKept(run->number))
        text = tr("Press Show to read it from the results file.") + ' ' + text;
    else if (run && run->objective && !run->result)
        text = tr("Only its objective is kept, to save memory.") + ' ' + text;
    description_->setText(batch_.isGoing() ? batch_.progress() : text);
    description_->setToolTip(plainToolTip(description_->text()));
}

void HistoryView::askForLimit() {
    constexpr int most = 100'000;
    if (!runs_.kept().hasFile())
        return showFailure(window(), tr("Runs are kept only in a project."), tr("Choose Project > New Project."));
    bool isGiven = false;
    const int megabytes = QInputDialog::getInt(
        window(), tr("Limit of the Results File"), tr("The oldest runs go when it would pass so many MB:"),
        static_cast<int>(runs_.kept().listing().limit >> 20), 1, most, 100, &isGiven);
    if (isGiven)
        runs_.kept().setLimit(static_cast<std::size_t>(megabytes) << 20);
}

void HistoryView::askForName() {
    const int number = current()->number;
    const QString name = QInputDialog::getText(window(), tr("Rename Run"), tr("Name of run %1:").arg(number),
                                               QLineEdit::Normal, fromUtf8(current()->name))
                             .simplified();
    if (!name.isEmpty())
        runs_.rename(number, name);
}

} // namespace mathprog::ui
