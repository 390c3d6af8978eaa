#include "ui/features/console/console.h"

#include "ui/features/console/output_panel.h"
#include "ui/features/console/problems_panel.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/live_check/problem_list.h"
#include "ui/session/runs/script_control.h"

#include <QPushButton>
#include <QTabBar>

namespace mathprog::ui {

Console::Console(RunSession& session, Documents& documents, ProblemList& found, const Theme& theme, Actions& actions)
    : PanelTabs(actions, tr("Panels")) {
    auto* problems = new ProblemsPanel(found, theme);
    auto* output = new OutputPanel(session, documents, theme, actions);
    auto* log = new TextPanel(theme, tr("Solver log"));
    output->setObjectName("output");
    log->setObjectName("log");
    addPanel(problems, tr("Problems"), QKeySequence("Ctrl+Shift+M"));
    addPanel(output, tr("Output"), QKeySequence("Ctrl+Shift+O"));
    addPanel(log, tr("Solver log"), QKeySequence("Ctrl+Shift+G"));
    setCurrentWidget(output);
    connect(output, &OutputPanel::wanted, this, [this, output] { setCurrentWidget(output); });

    QAction* next = actions.add("run.nextProblem", {Menu::Run, 80}, tr("Go to &Next Problem"), {QKeySequence("F8")},
                                [this, problems] {
                                    setCurrentWidget(problems);
                                    problems->goToNext();
                                });
    next->setEnabled(false);

    auto* fixAll = new QPushButton(outlineIcon("fix"), tr("Fix all"), this);
    fixAll->setProperty("look", "corner");
    fixAll->setFocusPolicy(Qt::TabFocus);
    connect(fixAll, &QPushButton::clicked, actions["model.fixAll"], &QAction::trigger);
    fixAll->hide();

    const auto restart = [output, log] {
        output->restart(tr("What the model's display and printf statements write appears here."));
        log->restart(tr("The solver's own account of a run appears here."));
    };
    restart();
    connect(&session, &RunSession::started, this, restart);
    connect(&session, &RunSession::finished, this, [&session, output, log, printer = std::int64_t{0}]() mutable {
        const FinishedRun& run = *session.last();
        if (std::exchange(printer, run.id) != run.id && run.moment == FinishedRun::Moment::History)
            for (TextPanel* panel : std::initializer_list<TextPanel*>{output, log})
                panel->restart(tr("What an earlier run printed is not kept. Run it again to see that."));
    });
    connect(&session.runner(), &Runner::printed, output, &TextPanel::append);
    connect(&session.runner(), &Runner::logged, log, &TextPanel::append);
    connect(&session.script(), &ScriptControl::replied, log, [log](const ScriptReply& reply) {
        if (!reply.log.empty())
            log->append(reply.log);
    });
    connect(&found, &ProblemList::changed, this, [this, &found, problems, next, fixAll] {
        const bool canFix = std::ranges::any_of(found.all(), [](const Finding& one) { return one.repair.has_value(); });
        // Qt keeps room for a corner widget that is only hidden.
        if (canFix == fixAll->isHidden()) {
            setCornerWidget(canFix ? fixAll : nullptr);
            fixAll->setVisible(canFix);
        }
        const int serious = found.count(Severity::Error) + found.count(Severity::Warning);
        setTabText(indexOf(problems), serious ? tr("Problems (%1)").arg(serious) : tr("Problems"));
        next->setEnabled(!found.all().empty());
        emit problemsCounted(problems->tally());
        if (found.all().empty())
            emit heightWanted(0);
    });
    const auto askForRoom = [this, problems] {
        emit heightWanted(currentWidget() == problems ? tabBar()->height() + problems->fullHeight() + 2 : 0);
    };
    // Queued, so that the list has its width and its rows by then.
    connect(this, &Console::currentChanged, this, askForRoom, Qt::QueuedConnection);
    connect(&session, &RunSession::finished, this, askForRoom, Qt::QueuedConnection);
    connect(&session, &RunSession::finished, this, [this, &session, problems, output] {
        if (session.last()->moment != FinishedRun::Moment::End)
            return;
        const auto has = [&](Severity severity) {
            return std::ranges::count(session.last()->result.diagnostics, severity, &Diagnostic::severity) > 0;
        };
        if (has(Severity::Error) || (has(Severity::Warning) && output->isEmpty() && currentWidget() == output))
            setCurrentWidget(problems);
        else if (!has(Severity::Warning) && currentWidget() == problems)
            setCurrentWidget(output);
    });
}

} // namespace mathprog::ui
