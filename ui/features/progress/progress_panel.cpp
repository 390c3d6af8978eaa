#include "ui/features/progress/progress_panel.h"

#include "engine/analysis/progress/progress_views.h"
#include "engine/pictures/chart.h"
#include "engine/system/one_of.h"
#include "ui/features/progress/phase_bar.h"
#include "ui/features/progress/progress_charts.h"
#include "ui/features/progress/solves_chart.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/charts/picture_file.h"
#include "ui/parts/widgets/choice_box.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/runs/script_control.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QButtonGroup>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

constexpr int refreshMilliseconds = 300;

/// The latest sample in words.
QString figuresOf(const ProgressTrace& trace) {
    if (trace.samples().empty())
        return {};
    const ProgressSample& latest = trace.samples().back();
    const auto count = [](std::int64_t number) { return shownCount(static_cast<std::size_t>(number)); };
    QStringList parts;
    const auto add = [&](const QString& words, std::optional<double> number, int digits = 7) {
        if (number)
            parts << words.arg(shownNumber(*number, digits));
    };
    if (latest.phase == SolvePhase::Search) {
        if (!latest.objective)
            parts << (trace.hasEnded() ? ProgressPanel::tr("No solution") : ProgressPanel::tr("No solution yet"));
        add(ProgressPanel::tr("Best %1"), latest.objective);
        add(ProgressPanel::tr("bound %1"), latest.bound);
        if (const std::optional<double> gap = latest.gap())
            add(ProgressPanel::tr("gap %1%"), *gap * 100, 3);
        parts << ProgressPanel::tr("nodes: %1 finished, %2 open")
                     .arg(count(latest.finishedNodes), count(latest.openNodes))
              << ProgressPanel::tr("solutions: %1").arg(shownCount(trace.solutions()));
    } else if (latest.phase != SolvePhase::Preparing) {
        parts << translated(phaseName(latest.phase)) << ProgressPanel::tr("iteration %1").arg(count(latest.iteration));
        add(ProgressPanel::tr("objective %1"), latest.objective);
        add(ProgressPanel::tr("infeasibility %1"), latest.infeasibility, 3);
    }
    // A line breaks only between the parts.
    for (QString& part : parts)
        part.replace(' ', QChar::Nbsp);
    return parts.join(" · ");
}

} // namespace

class ProgressPanel::SampleModel : public SheetModel {
public:
    using SheetModel::setSheet;
    using SheetModel::SheetModel;
};

ProgressPanel::ProgressPanel(RunSession& session, QWidget* profile, const Theme& theme, Actions& actions)
    : session_(session), pageButtons_(new QButtonGroup(this)), measures_(new ChoiceBox(tr("What the charts show"))),
      axes_(new ChoiceBox(tr("Horizontal axis"))), figures_(plainLabel()), pages_(new QStackedWidget),
      chartPage_(new Panel), charts_(new ProgressCharts(theme)), samplePage_(new Panel), model_(new SampleModel(this)),
      table_(new TableView(theme)), phases_(new PhaseBar(theme)), solves_(new SolvesChart(session.script(), theme)) {
    setObjectName("progress");
    figures_->setObjectName("progressFigures");
    figures_->setWordWrap(true);
    figures_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    chartPage_->setObjectName("progressCharts");
    chartPage_->setContent(charts_);
    table_->setModel(model_);
    table_->setAccessibleName(tr("Samples of the solver's progress"));
    samplePage_->setObjectName("samples");
    samplePage_->setContent(table_);
    for (QWidget* page :
         std::initializer_list<QWidget*>{chartPage_, samplePage_, profile, solves_}) // In the order of Page.
        pages_->addWidget(page);

    auto* content = new QWidget;
    QVBoxLayout* layout = viewLayout(content);
    layout->addLayout(makeControls());
    layout->addWidget(figures_);
    layout->addWidget(pages_, 1);
    layout->addWidget(phases_);
    setContent(content);
    setFocusProxy(pageButtons_->button(Charts));
    addActions(actions);
    showHint(tr("Run the model to watch the solver here, and to see where the time goes."));

    connect(&session, &RunSession::started, this, &ProgressPanel::refresh);
    connect(&session, &RunSession::finished, this, &ProgressPanel::refresh);
    connect(&session, &RunSession::finished, this, &ProgressPanel::offerSolves);
    connect(&session.script(), &ScriptControl::objectivesChanged, this, [this] {
        // Until a run has ended, the pages of the run before stay.
        if (session_.script().objectives().solves() > 1)
            offerSolves();
    });
    offerSolves();
    connect(&session.runner(), &Runner::progressed, this, [this] {
        if (!refreshed_.isValid() || refreshed_.hasExpired(refreshMilliseconds))
            refresh();
    });
}

QHBoxLayout* ProgressPanel::makeControls() {
    auto* controls = new QHBoxLayout;
    for (const QString& title : {tr("Charts"), tr("Samples"), tr("Profile"), tr("Solves")}) {
        QPushButton* button = toggleButton(title);
        pageButtons_->addButton(button, controls->count());
        controls->addWidget(button);
    }
    pageButtons_->button(Charts)->setChecked(true);
    controls->addStretch();
    controls->addWidget(solves_->problemBox());
    controls->addWidget(measures_);
    controls->addWidget(axes_);
    measures_->addItem(tr("Gap"), static_cast<int>(ProgressMeasure::Gap));
    measures_->addItem(tr("Nodes"), static_cast<int>(ProgressMeasure::Nodes));
    measures_->addItem(tr("Relaxation"), static_cast<int>(ProgressMeasure::Infeasibility));
    axes_->addItem(tr("By time"), static_cast<int>(ProgressAxis::Time));
    axes_->addItem(tr("By iteration"), static_cast<int>(ProgressAxis::Iteration));
    axes_->setCurrentIndex(axes_->findData(static_cast<int>(ProgressAxis::Iteration)));

    const auto redraw = [this] {
        shown_.reset();
        refresh();
    };
    connect(pageButtons_, &QButtonGroup::idToggled, this, [this, redraw](int page, bool on) {
        if (!on)
            return;
        pages_->setCurrentIndex(page);
        setFocusProxy(pageButtons_->button(page));
        redraw();
    });
    connect(measures_, &QComboBox::activated, this, redraw);
    connect(axes_, &QComboBox::activated, this, redraw);
    return controls;
}

void ProgressPanel::addActions(Actions& actions) {
    auto* menu = new QMenu(tr("Progress Views"), this);
    const auto addPage = [&](const char* id, const QString& text, Page page) {
        QAction* action = menu->addAction(text, this, [this, page] {
            pageButtons_->button(page)->setChecked(true);
            emit wanted();
        });
        action->setObjectName(id);
        return action;
    };
    addPage("progress.charts", tr("&Charts of the Solver's Progress"), Charts);
    addPage("progress.samples", tr("S&amples of the Solver's Progress"), Samples);
    addPage("view.profile", tr("&Profile of the Statements"), Profile);
    solvesAction_ = addPage("progress.solves", tr("&Objectives of a Script's Solves"), Solves);
    save_ = menu->addAction(tr("&Save Progress Chart…"), this, [this] {
        const bool isOfSolves = pages_->currentIndex() == Solves;
        savePicture(this, std::make_shared<ChartPicture>(isOfSolves ? solves_->plot() : charts_->plots()[0]),
                    tr("progress"));
    });
    save_->setObjectName("progress.save");
    save_->setEnabled(false);
    charts_->addAction(save_);
    charts_->setContextMenuPolicy(Qt::ActionsContextMenu);
    solves_->addAction(save_);
    solves_->setContextMenuPolicy(Qt::ActionsContextMenu);
    actions.addSubmenu({Menu::View, 35}, menu);
}

void ProgressPanel::offerSolves() {
    const bool hasSeveral = session_.script().objectives().solves() > 1;
    QAbstractButton* const button = pageButtons_->button(Solves);
    if (hasSeveral != solvesAction_->isEnabled() && pages_->currentIndex() == (hasSeveral ? Charts : Solves))
        pageButtons_->button(hasSeveral ? Solves : Charts)->setChecked(true);
    button->setVisible(hasSeveral);
    solvesAction_->setEnabled(hasSeveral);
}

void ProgressPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ProgressPanel::refresh() {
    const std::shared_ptr<const ProgressTrace> trace = session_.runner().trace();
    if (!trace || !isVisible()) {
        save_->setEnabled(save_->isEnabled() && trace == shown_);
        return;
    }
    refreshed_.start();
    showContent();
    phases_->showTimes(trace->phaseTimes(session_.runner().progress().seconds));
    if (std::exchange(shown_, trace) == trace)
        return;
    offerChoices(*trace);
    figures_->setText(figuresOf(*trace));
    figures_->setVisible(isOneOf(pages_->currentIndex(), Charts, Samples) && !figures_->text().isEmpty());
    showSamples(trace);
}

void ProgressPanel::offerChoices(const ProgressTrace& trace) {
    // Until the solver has spoken, the choices of the run before stay.
    const bool isSearch = trace.has(SolvePhase::Search);
    if ((isSearch || trace.hasEnded()) && !trace.samples().empty() &&
        std::exchange(offersSearch_, isSearch) != isSearch) {
        if (isSearch)
            axes_->addItem(tr("By nodes"), static_cast<int>(ProgressAxis::Nodes));
        else
            axes_->removeItem(axes_->findData(static_cast<int>(ProgressAxis::Nodes)));
        axes_->setCurrentIndex(
            axes_->findData(static_cast<int>(isSearch ? ProgressAxis::Time : ProgressAxis::Iteration)));
    }
    const bool hasCharts = pages_->currentIndex() == Charts && whyEmpty(trace).isEmpty();
    measures_->setVisible(hasCharts && isSearch);
    axes_->setVisible(hasCharts);
}

void ProgressPanel::showSamples(const std::shared_ptr<const ProgressTrace>& trace) {
    const QString why = whyEmpty(*trace);
    ProgressCharts::Plots plots;
    if (why.isEmpty() && pages_->currentIndex() == Charts) {
        const auto lower = trace->has(SolvePhase::Search)
                               ? static_cast<ProgressMeasure>(measures_->currentData().toInt())
                               : ProgressMeasure::Infeasibility;
        const bool isLp = lower == ProgressMeasure::Infeasibility;
        auto axis = static_cast<ProgressAxis>(axes_->currentData().toInt());
        axis = isLp && axis == ProgressAxis::Nodes ? ProgressAxis::Iteration : axis;
        plots = {std::make_shared<Plot>(
                     plotOf(*trace, isLp ? ProgressMeasure::Objective : ProgressMeasure::Bounds, axis, translateWord)),
                 std::make_shared<Plot>(plotOf(*trace, lower, axis, translateWord))};
    }
    charts_->showPlots(plots);
    save_->setEnabled(charts_->plots()[0] || pages_->currentIndex() == Solves);
    if (charts_->plots()[0])
        chartPage_->showContent();
    else
        chartPage_->showHint(why.isEmpty() ? tr("The solver has reported no figures of this kind.") : why);

    const int scrolled = table_->verticalScrollBar()->value();
    model_->setSheet(pages_->currentIndex() == Samples ? sheetOf(trace) : nullptr);
    table_->verticalScrollBar()->setValue(scrolled);
    if (why.isEmpty())
        samplePage_->showContent();
    else
        samplePage_->showHint(why);
}

QString ProgressPanel::whyEmpty(const ProgressTrace& trace) const {
    if (!trace.samples().empty() && trace.samples().back().phase != SolvePhase::Preparing)
        return {};
    if (!trace.hasEnded() || !session_.last())
        return tr("The solver's progress appears here from its first iteration.");
    if (trace.samples().empty())
        return tr("The last run solved nothing.");
    return session_.last()->result.outcome == RunResult::Outcome::Stopped
               ? tr("The solver was stopped before its first iteration.")
               : tr("The solver ended without an iteration, as it does when presolving settles a problem.");
}

} // namespace mathprog::ui
