#include "ui/features/results/solution_panel.h"

#include "engine/analysis/members/run_tables.h"
#include "engine/eval/inspector.h"
#include "engine/study/fitting_views.h"
#include "ui/features/results/declaration_box.h"
#include "ui/features/results/scenario_box.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/charts/chart_panel.h"
#include "ui/parts/grid/grid_view.h"
#include "ui/parts/line_card/line_card.h"
#include "ui/parts/views/project_views.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/study/kept_runs.h"
#include "ui/session/text/conversions.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace mathprog::ui {
namespace {

TableSource sourceOf(const std::shared_ptr<const FinishedRun>& run, const std::optional<std::string>& name) {
    if (!run || !name)
        return {};
    return {sizeOfTable(run->result, *name).value_or(LatestTask::unknownEffort),
            [run, name](const std::stop_token& stop) { return tableOfRun(run->result, *name, stop); }};
}

bool hasValues(const FinishedRun& run) {
    return run.result.solution && run.result.solution->hasValues();
}

} // namespace

SolutionPanel::SolutionPanel(RunSession& session, KeptRuns& kept, ProjectViews& views, const Theme& theme,
                             Actions& actions)
    : session_(session), kept_(kept), scenarios_(new ScenarioBox), declarations_(new DeclarationBox),
      card_(new LineCard(session, theme)), view_(new GridView(theme, makeChooser(), card_)) {
    QAction* keep = view_->menu().addAction(tr("&Keep as View…"), this, [this, &views] {
        if (view_->grid() && !view_->isBusy())
            views.keep(window(), view_->view());
    });
    keep->setObjectName("grid.keep");
    view_->addButton(sideButton(tr("Keep as view…"), keep, [keep] { keep->trigger(); }));
    connect(scenarios_, &QComboBox::activated, this, &SolutionPanel::showTable);
    connect(&kept, &KeptRuns::changed, this, &SolutionPanel::followScenarios, Qt::QueuedConnection);
    connect(&kept, &KeptRuns::inputsChanged, this, &SolutionPanel::followScenarios, Qt::QueuedConnection);
    setObjectName("variables");
    setContent(view_);
    setFocusProxy(view_);
    actions.addSubmenu({Menu::View, 35}, &view_->menu());
    rowsOfVariable_ = actions.add("view.rowsOfVariable", {Menu::View, 35}, tr("Rows &with This Variable"),
                                  {QKeySequence("Ctrl+8")}, [this] {
                                      if (const std::optional<std::size_t> column = currentLine())
                                          emit card_->rowsOfColumnWanted(*column);
                                  });
    view_->table().addAction(rowsOfVariable_);

    connect(&session, &RunSession::finished, this, &SolutionPanel::showRun);
    connect(&session, &RunSession::started, this, [this] {
        if (declarations_->count() == 0)
            showHint(tr("The table appears here when the run ends."));
    });
    connect(declarations_, &DeclarationBox::picked, this, &SolutionPanel::showTable);
    connect(view_, &GridView::currentChanged, this, &SolutionPanel::showCurrent);
    connect(&view_->table(), &TableView::rowOpened, this, [this] { session_.reveal(currentStatement()); });
    showRun();
}

QWidget* SolutionPanel::makeChooser() {
    auto* chooser = new QWidget;
    auto* line = new QHBoxLayout(chooser);
    line->setContentsMargins({});
    line->addWidget(declarations_);
    line->addWidget(scenarios_);
    return chooser;
}

void SolutionPanel::followScenarios() {
    const std::vector<NamedRun> scenarios = kept_.study().scenarios;
    const bool wasAcross = scenarios_->across() != Across::OneRun;
    scenarios_->offer(scenarios);
    const QStringList stale = scenarios_->across() == Across::OneRun ? QStringList() : kept_.outOfDate();
    view_->warn(stale.isEmpty() ? QString()
                                : tr("Out of date, since their inputs have changed: %1").arg(stale.join(", ")));
    std::vector<const void*> results;
    results.reserve(scenarios.size());
    for (const NamedRun& run : scenarios)
        results.push_back(run.result.get());
    if (std::exchange(offered_, results) != results && wasAcross)
        showTable();
}

bool SolutionPanel::showView(const View& view) {
    if (!declarations_->pick(view.declaration))
        return false;
    followScenarios();
    scenarios_->pick(view.across, view.base);
    view_->expectView(view);
    showTable();
    return true;
}

void SolutionPanel::showRun() {
    std::shared_ptr<const FinishedRun> before = std::exchange(run_, session_.last());
    if (before && (hasValues(*before) || !earlier_ || (!hasValues(*earlier_) && before->result.problem)))
        before.swap(earlier_);
    if (earlier_ && earlier_->inputs.front().name() != run_->inputs.front().name())
        releaseElsewhere(std::exchange(earlier_, {}));
    listDeclarations();
    showTable();
    showCurrent();
    releaseElsewhere(std::move(before));
    opening_.cancel();
    if (run_ && hasValues(*run_) && std::exchange(expectsPicture_, false))
        opening_.start(
            run_->result.problem->columns.size(),
            [run = run_](const std::stop_token& stop) { return openingView(run->result, stop); },
            [this](const std::optional<View>& view) {
                if (view)
                    showView(*view);
            });

    if (declarations_->count() > 0)
        showContent();
    else if (!run_)
        showHint(tr("Run the model to see the value of each variable here."));
    else if (run_->result.outcome != RunResult::Outcome::Done)
        showHint(tr("The run ended before it had generated any variables."));
    else
        showHint(tr("This problem has no variables."));
}

void SolutionPanel::listDeclarations() {
    declarations_->clear();
    if (run_) {
        const RunResult& result = run_->result;
        const LineSet columns(Side::Variables, result.problem, result.solution);
        const auto addObjects = [&](ModelObject::Kind kind, const QString& heading) {
            declarations_->addHeading(heading);
            for (std::size_t at = 0; result.inspector && at < result.inspector->objects().size(); ++at)
                if (const ModelObject& object = result.inspector->objects()[at]; object.kind == kind)
                    declarations_->addName(fromUtf8(object.name));
        };
        declarations_->addHeading(tr("Variables"));
        declarations_->addBlocks(columns, tr("All variables"));
        addObjects(ModelObject::Kind::Parameter, tr("Parameters"));
        addObjects(ModelObject::Kind::Set, tr("Sets"));
        declarations_->addHeading(tr("Constraints"));
        declarations_->addBlocks(columns.otherSide());
    }
    declarations_->settle();
}

void SolutionPanel::showTable() {
    const std::optional<std::string> name = declarations_->name();
    TableSource source = sourceOf(run_, name);
    source.study = kept_.study();
    scenarios_->offer(source.study.scenarios);
    if (!name || scenarios_->across() == Across::OneRun) {
        view_->warn({});
        return view_->showTable(source, sourceOf(earlier_, name));
    }
    source.across = scenarios_->across();
    source.base = scenarios_->base();
    source.effort = LatestTask::unknownEffort;
    source.make = [runs = source.study.scenarios, name, across = source.across, base = source.base](
                      const std::stop_token& stop) { return tableOfScenarios(runs, *name, across, base, stop); };
    view_->showTable(source);
    followScenarios();
}

bool SolutionPanel::showDeclaration(const std::string& name) {
    const bool exists = declarations_->pick(name);
    if (exists)
        showTable();
    return exists;
}

void SolutionPanel::showColumn(std::size_t column) {
    const Block& block = run_->result.problem->columns.blockOf(column);
    const bool inAll = declarations_->name() == "";
    const bool wasAcross = scenarios_->across() != Across::OneRun;
    scenarios_->pick(Across::OneRun, {});
    if (wasAcross || (!inAll && declarations_->name() != block.name))
        showDeclaration(inAll ? "" : block.name);
    view_->select(static_cast<std::uint32_t>(inAll ? column : column - block.first));
}

std::optional<std::size_t> SolutionPanel::currentLine() const {
    const std::optional<std::uint32_t> member = view_->currentMember();
    if (!member)
        return std::nullopt;
    const MemberTable& table = view_->grid()->table();
    const bool isOfRun = table.source.problem && table.source.problem == run_->result.problem;
    return isOfRun ? std::optional<std::size_t>(table.lines[*member]) : std::nullopt;
}

Span SolutionPanel::currentStatement() const {
    if (!view_->grid() || view_->isBusy())
        return {};
    const MemberTable& table = view_->grid()->table();
    return currentLine() ? table.source.lines().blockOf(*currentLine()).statement : table.statement;
}

void SolutionPanel::showCurrent() {
    const std::optional<std::size_t> line = currentLine();
    const LineSet set = line ? view_->grid()->table().source : LineSet();
    // The chart needs the room more.
    card_->showLine(set, view_->chart().isHidden() ? line : std::nullopt);
    rowsOfVariable_->setEnabled(line && set.side == Side::Variables);
    if (view_->table().hasFocus())
        session_.tint(currentStatement());
}

} // namespace mathprog::ui
