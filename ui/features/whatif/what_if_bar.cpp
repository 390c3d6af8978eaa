#include "ui/features/whatif/what_if_bar.h"

#include "engine/data/member_pattern.h"
#include "engine/eval/statements/skipped_output.h"
#include "ui/features/whatif/cell_editor.h"
#include "ui/features/whatif/override_dialog.h"
#include "ui/features/whatif/override_row.h"
#include "ui/features/whatif/overrides.h"
#include "ui/features/whatif/sweep_window.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/runs/current_inputs.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

#include <algorithm>

namespace mathprog::ui {
namespace {

constexpr int overrideRowGap = 4;
/// With more overrides than the first number, only the last few get a row.
constexpr std::size_t mostOverrideRows = 20;
constexpr std::size_t lastFewOverrides = 3;

/// The variable or constraint in a grid's current cell, or nothing.
std::string targetIn(const GridView& view) {
    const std::shared_ptr<const Grid> grid = view.grid();
    const std::optional<std::uint32_t> member = grid ? view.currentMember() : std::nullopt;
    const std::string name = member && !isOneOf(grid->table().subject, Subject::Set, Subject::Parameter)
                                 ? grid->table().memberName(*member)
                                 : "";
    return MemberPattern::tryParse(name) ? name : std::string();
}

std::optional<double> provenObjective(const RunResult& result) {
    const bool isOptimal = result.solution && result.solution->status == SolutionStatus::Optimal;
    return isOptimal && result.problem->objectiveRow ? std::optional(withoutNoise(result.solution->objective))
                                                     : std::nullopt;
}

} // namespace

WhatIfBar::WhatIfBar(Documents& documents, RunChoice& choice, RunSession& session, const std::function<void()>& keep,
                     GridView& grid, const Theme& theme, Actions& actions)
    : documents_(documents), choice_(choice), session_(session), theme_(theme),
      overrides_(new Overrides(choice, session, this)), cell_(new CellEditor(grid, *overrides_, session)),
      menu_(tr("What &If")), comparison_(shrinkingLabel("muted")), note_(shrinkingLabel("muted")),
      count_(shrinkingLabel("muted")), area_(new QScrollArea), rowLayout_(new QVBoxLayout(new QWidget)) {
    setObjectName("whatIf");
    setProperty("look", "activity");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    comparison_->setObjectName("comparison");
    comparison_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    note_->setObjectName("skippedOutput");
    note_->hide();
    count_->setObjectName("overrideCount");
    rowLayout_->setContentsMargins({});
    rowLayout_->setSpacing(overrideRowGap);
    area_->setWidget(rowLayout_->parentWidget());
    area_->setWidgetResizable(true);
    area_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area_->setFocusPolicy(Qt::NoFocus);
    area_->setProperty("look", "clear");
    area_->widget()->setAutoFillBackground(false);
    const auto buttons = addCommands(keep, grid, actions);

    auto* heading = new QHBoxLayout;
    heading->setSpacing(8);
    heading->addWidget(plainLabel(tr("What if"), "strong"));
    heading->addWidget(comparison_, 1);
    for (const auto& [action, text] : buttons) {
        QPushButton* button = sideButton(text, action, [action = action] { action->trigger(); });
        button->setToolTip(action->toolTip());
        heading->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 8, 16, 10);
    layout->setSpacing(6);
    layout->addLayout(heading);
    layout->addWidget(note_);
    layout->addWidget(count_);
    layout->addWidget(area_);

    connect(overrides_, &Overrides::changed, this, &WhatIfBar::showOverrides);
    connect(&session, &RunSession::finished, this, &WhatIfBar::showRun);
    showOverrides();
}

WhatIfBar::~WhatIfBar() = default;

void WhatIfBar::offer(QAction* action, const QString& text) {
    auto* heading = static_cast<QHBoxLayout*>(layout()->itemAt(0));
    QPushButton* button = sideButton(text, action, [action] { action->trigger(); });
    button->setToolTip(action->toolTip());
    heading->insertWidget(heading->count() - 1, button);
    setTabOrder(heading->itemAt(heading->count() - 3)->widget(), button);
}

QList<std::pair<QAction*, QString>> WhatIfBar::addCommands(const std::function<void()>& keep, GridView& grid,
                                                           Actions& actions) {
    const auto add = [this](const char* id, const QString& text, const char* key, const std::function<void()>& act) {
        QAction* action = menu_.addAction(text, QKeySequence(key), this, act);
        action->setObjectName(id);
        return action;
    };
    const auto proposed = [this, &grid] {
        if (!grid.isVisible())
            return Override();
        return Override{cell_->currentTarget().empty() ? targetIn(grid) : cell_->currentTarget()};
    };
    QAction* cell = add("whatif.cell", tr("Override This C&ell"), "", [this, &grid] {
        if (!grid.isVisible() || !cell_->begin())
            edit({});
    });
    QAction* another = add("whatif.override", tr("&Override…"), "Ctrl+I", [this, proposed] { edit(proposed()); });
    const QList needModel = {
        another,
        add("whatif.overlay", tr("Add an Overlay &File…"), "",
            [this] { focusRowOf(askForOverlay(window(), *overrides_)); }),
        add("whatif.sweep", tr("&Sweep a Parameter…"), "F7", [this, proposed] { sweep(proposed()); }),
        add("whatif.tradeOff", tr("&Trade Off Two Objectives…"), "", [this] { sweepWindow().proposeTradeOff(); })};
    menu_.addSeparator();
    QAction* sliders =
        add("whatif.sliders", tr("&Go to the Sliders"), "Shift+F7", [this] { rows_.first()->takeFocus(); });
    QAction* keepAll = add("whatif.keep", tr("&Keep as a Run Configuration…"), "", keep);
    QAction* clear = add("whatif.clear", tr("&Clear All Overrides"), "Ctrl+Shift+I", [this] { overrides_->clear(); });
    const QList needOverrides = {sliders, keepAll, clear};
    actions.addSubmenu({Menu::Run, 25}, &menu_);
    grid.table().addAction(cell);

    const auto enable = [this, needModel, needOverrides] {
        for (QAction* action : needModel)
            action->setEnabled(!choice_.model().isEmpty());
        for (QAction* action : needOverrides)
            action->setEnabled(!overrides_->all().empty());
    };
    connect(overrides_, &Overrides::changed, this, enable);
    enable();
    cell->setEnabled(false);
    connect(&grid, &GridView::currentChanged, cell,
            [this, cell] { cell->setEnabled(!cell_->currentTarget().empty()); });
    return {{another, tr("Add…")}, {keepAll, tr("Keep…")}, {clear, tr("Clear")}};
}

void WhatIfBar::showOverrides() {
    std::vector<Override> all = overrides_->all();
    count_->setVisible(all.size() > mostOverrideRows);
    if (all.size() > mostOverrideRows) {
        count_->setText(tr("The last %1 of %2 overrides").arg(shownCount(lastFewOverrides), shownCount(all.size())));
        all.erase(all.begin(), all.end() - lastFewOverrides);
    }
    if (!std::ranges::equal(rows_, all, &OverrideRow::fits))
        rebuildRows(all);
    for (qsizetype at = 0; at < rows_.size(); ++at)
        rows_[at]->showValue(all[at].value);
    if (!rows_.isEmpty()) {
        // Half a row shows that there are more.
        constexpr double mostRowsInView = 3.5;
        const double inView = std::min(static_cast<double>(rows_.size()), mostRowsInView);
        area_->setFixedHeight(qRound(inView * (rows_.first()->sizeHint().height() + overrideRowGap)) - overrideRowGap);
    }
    comparison_->setText(comparison());
    setHidden(rows_.isEmpty());
}

// Rows that stay are kept, because one of them may be held.
void WhatIfBar::rebuildRows(const std::vector<Override>& shown) {
    QList<OverrideRow*> old = std::exchange(rows_, {});
    OverrideRow* added = nullptr;
    for (const Override& one : shown) {
        const auto found = std::ranges::find_if(old, [&](const OverrideRow* row) { return row->fits(one); });
        OverrideRow* row = found == old.end() ? nullptr : old.takeAt(found - old.begin());
        if (!row) {
            row = added = new OverrideRow(*overrides_, one, theme_);
            connect(row, &OverrideRow::editWanted, this, [this, one] { edit(one); });
            connect(row, &OverrideRow::sweepWanted, this, [this, one] { sweep(one); });
        }
        rowLayout_->removeWidget(row);
        rowLayout_->addWidget(row);
        row->ensurePolished();
        rows_ << row;
    }
    for (OverrideRow* row : old) {
        row->hide();
        row->deleteLater();
    }
    if (added)
        QTimer::singleShot(0, added, [this, added] {
            rowLayout_->parentWidget()->adjustSize();
            area_->ensureWidgetVisible(added, 0, 0);
        });
}

void WhatIfBar::showRun() {
    const FinishedRun& run = *session_.last();
    if (run.options.overrides.empty() && run.mode == RunMode::Solve && run.plan.isEmpty()) {
        plainRun_ = std::make_unique<FinishedRun>(
            FinishedRun{.inputs = run.inputs, .options = run.options, .tables = run.tables});
        plainObjective_ = provenObjective(run.result);
    }
    const auto isSkip = [](const Diagnostic& found) { return found.message.text() == skippedOutputNote().text(); };
    // A run that ends before the output says nothing about it, and the bar should keep its height.
    if (const bool skipped = std::ranges::any_of(run.result.diagnostics, isSkip); skipped || !run.isPreview)
        note_->setVisible(skipped);
    note_->setText(tr("No file or database is written until you press Run."));
    showOverrides();
}

QString WhatIfBar::comparison() const {
    if (!plainRun_ || !plainObjective_ || session_.last()->options.overrides.empty() ||
        !session_.last()->plan.isEmpty())
        return {};
    const FinishedRun& run = *session_.last();
    RunOptions options = run.options;
    options.overrides.clear();
    if (options != plainRun_->options || !areCurrentInputs(plainRun_->inputs, choice_, documents_.texts()) ||
        !areCurrentInputs(run.inputs, choice_, documents_.texts()) || !plainRun_->tables.changedFile().isEmpty())
        return {};
    const std::optional<double> now = provenObjective(run.result);
    if (!now)
        return tr("The objective is %1 without overrides").arg(shownNumber(*plainObjective_));
    constexpr double sameWithin = 1e-9;
    const double change = *now - *plainObjective_;
    if (std::abs(change) <= sameWithin * std::abs(*now))
        return tr("The objective has not changed");
    return tr("%1 from %2 without overrides")
        .arg((change > 0 ? "+" : "") + shownNumber(change), shownNumber(*plainObjective_));
}

void WhatIfBar::needRun() {
    if (!session_.runner().isRunning() &&
        (!session_.last() || session_.freshness() == RunSession::Freshness::OtherModel))
        session_.preview();
}

void WhatIfBar::edit(const Override& proposed) {
    if (proposed.kind == Override::Kind::Overlay) {
        documents_.open(fromUtf8(proposed.target), FileKind::Data);
        return;
    }
    needRun();
    focusRowOf(askForOverride(window(), *overrides_, session_, proposed));
}

void WhatIfBar::focusRowOf(const std::optional<Override>& one) {
    for (OverrideRow* row : rows_)
        if (one && isSameChange(row->shown(), *one))
            row->takeFocus();
}

SweepWindow& WhatIfBar::sweepWindow() {
    needRun();
    if (!sweep_) {
        sweep_ = new SweepWindow(documents_, choice_, session_, *overrides_, theme_, this);
        connect(sweep_, &SweepWindow::keepWanted, this,
                [this](const View& view) { emit viewWanted(sweep_, view, sweep_->plot()); });
    }
    sweep_->show();
    sweep_->raise();
    sweep_->activateWindow();
    return *sweep_;
}

void WhatIfBar::sweep(const Override& proposed) {
    SweepWindow& window = sweepWindow();
    const bool takesLast = proposed.target.empty() && !rows_.isEmpty() && !window.hasResults() &&
                           rows_.last()->shown().kind != Override::Kind::Overlay;
    window.propose(takesLast ? rows_.last()->shown() : proposed);
}

} // namespace mathprog::ui
