#include "ui/session/results/summary.h"

#include "engine/solve/session/programs.h"
#include "engine/text/writable.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

namespace mathprog::ui {
namespace {

bool hasValues(const RunResult& result) {
    return result.solution && result.solution->hasValues();
}

/// An LP or MPS file keeps its objective apart from the rows.
bool hasObjective(const Problem& problem) {
    return problem.objectiveRow || std::ranges::any_of(problem.separateCosts, [](double cost) { return cost != 0; });
}

QString explanationOf(const RunResult& result) {
    return result.explanation ? RunSession::messageText(result.explanation->message, result.explanation->span)
                              : QString();
}

QString lines(const QString& first, const QString& second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + '\n' + second;
}

} // namespace

Summary Summary::of(const FinishedRun& run) {
    const RunResult& result = run.result;
    Summary summary;
    if (result.outcome == RunResult::Outcome::Failed)
        summary = ofFailure(result);
    else if (result.outcome == RunResult::Outcome::Stopped)
        summary = ofStop(result);
    else if (run.isUnsolved)
        summary = ofPresentValues(result);
    else if (run.isAmpl && !result.problem)
        summary = {"good", tr("✓ Finished"), tr("Nothing was solved"), tr("The script met no solve command.")};
    else if (run.mode == RunMode::GenerateOnly || !result.solution)
        summary = {"neutral", tr("Generated"), tr("Not solved"), tr("The problem was only generated. Run solves it.")};
    else
        summary = ofSolution(result);
    if (result.outcome == RunResult::Outcome::Done && run.plan.solutions > 0 && run.shownAnswer > 0U)
        summary = {"neutral", tr("Solution %1").arg(*run.shownAnswer + 1), objectiveOf(result)};
    if (run.isAmpl || run.moment == FinishedRun::Moment::History)
        summary.addOrigin(run);
    summary.size = sizeOf(result);
    if (!run.options.overrides.empty())
        summary.size = tr("with overrides") + (summary.size.isEmpty() ? "" : " · " + summary.size);
    if (result.outcome == RunResult::Outcome::Done && result.solution && !run.isUnsolved &&
        result.solution->status != SolutionStatus::Undefined && result.problem->columns.size() > 0)
        summary.addSolver(run);
    return summary;
}

Summary Summary::ofPresentValues(const RunResult& result) {
    if (!result.problem)
        return {"neutral", tr("Not solved"), tr("No problem yet"),
                tr("The problem cannot be generated from the present data.")};
    if (result.problem->columns.size() == 0)
        return {"neutral", tr("Not solved"), tr("No problem yet")};
    return {"neutral", tr("Not solved"), hasObjective(*result.problem) ? objectiveOf(result) : tr("Present values"),
            tr("These are the present values. The problem has not been solved as it stands now.")};
}

void Summary::addOrigin(const FinishedRun& run) {
    const RunResult& result = run.result;
    const std::size_t number = result.lastSolve.number;
    if (run.isAmpl && result.outcome == RunResult::Outcome::Stopped && result.phase != RunPhase::Solving) {
        const bool isCutShort = hasValues(result) && result.solution->status != SolutionStatus::Optimal;
        reason = isCutShort ? reason : tr("You stopped the script before its end.");
    }
    if (run.moment == FinishedRun::Moment::Pause) {
        tone = "warning";
        status = tr("Paused");
    }
    QStringList parts;
    if (run.moment == FinishedRun::Moment::History)
        parts << tr("From the history");
    if (number > 1 || (number == 1 && run.moment != FinishedRun::Moment::End))
        parts << tr("Solve %1").arg(shownCount(number));
    if (!result.lastSolve.problemName.empty())
        parts << tr("Problem %1").arg(fromUtf8(result.lastSolve.problemName));
    reason = lines(reason, parts.join(" · "));
}

void Summary::addSolver(const FinishedRun& run) {
    const auto isSet = [&](const char* name, const char* value) {
        const auto given = run.options.solver.find(name);
        return given != run.options.solver.end() && given->second == value;
    };
    const QString title = fromUtf8(programTitle(run.result.solvedBy));
    if (isSet("solver", "race"))
        reason = lines(reason, tr("%1 won the race.").arg(title));
    if (run.result.wasRepaired)
        reason = lines(reason,
                       tr("The first answer could not be used, so the problem was solved again. Problems says why."));
    solver = tr("by %1").arg(title);
    if (!hasValues(run.result))
        return;
    solver = (isSet("check", "false") ? tr("by %1, not checked") : tr("by %1, checked")).arg(title);
    if (isSet("check", "false") && run.result.solution->status == SolutionStatus::Optimal) {
        tone = "warning";
        status = tr("Not checked");
    }
}

Summary Summary::ofFailure(const RunResult& result) {
    Summary summary{"bad", tr("✕ Failed")};
    switch (result.phase) {
    case RunPhase::Reading: summary.headline = tr("The model could not be read"); break;
    case RunPhase::Generating:
        summary.headline = result.script ? tr("An error stopped the script") : tr("The model or its data has an error");
        break;
    case RunPhase::Solving: summary.headline = tr("The solver gave no answer"); break;
    case RunPhase::Reporting: summary.headline = tr("Solved, but a later statement failed"); break;
    }
    const auto error = std::find_if(result.diagnostics.begin(), result.diagnostics.end(),
                                    [](const Diagnostic& found) { return found.severity == Severity::Error; });
    if (error != result.diagnostics.end())
        summary.reason = RunSession::messageText(error->message, error->span);
    if (error != result.diagnostics.end() && result.phase == RunPhase::Generating && missingFolderOf(*error))
        summary.headline = tr("An output folder is missing");
    if (hasValues(result))
        summary.reason = lines(summary.reason, objectiveOf(result));
    return summary;
}

Summary Summary::ofStop(const RunResult& result) {
    Summary summary{"warning", tr("■ Stopped"), tr("No solution yet")};
    if (hasValues(result)) {
        summary.headline = objectiveOf(result);
        summary.reason = result.solution->status == SolutionStatus::Optimal
                             ? tr("This solution is optimal, but the statements below solve did not finish.")
                             : tr("This is the best solution found before you stopped. A better one may exist.");
    } else if (result.phase == RunPhase::Solving) {
        summary.reason = tr("You stopped the solver before it had found a solution.");
    } else {
        summary.reason = tr("You stopped the run before the whole problem was generated.");
    }
    return summary;
}

Summary Summary::ofSolution(const RunResult& result) {
    const Problem& problem = *result.problem;
    switch (result.solution->status) {
    case SolutionStatus::Optimal:
        if (problem.columns.size() == 0)
            return {"good", tr("✓ Finished"), tr("Nothing to solve"),
                    tr("No variable appears in a constraint or an objective.")};
        if (!hasObjective(problem))
            return {"good", tr("✓ Solved"), objectiveOf(result),
                    tr("The model has no objective, so any solution is as good as another.")};
        return {"good", tr("✓ Optimal"), objectiveOf(result)};
    case SolutionStatus::Feasible:
        return {"warning", tr("Feasible"), objectiveOf(result),
                lines(tr("This solution meets every constraint, but a better one may exist."), explanationOf(result))};
    case SolutionStatus::Infeasible:
        return {"bad", tr("✕ Infeasible"), tr("No solution exists"),
                lines(tr("The constraints and bounds cannot all hold together."), explanationOf(result))};
    case SolutionStatus::Unbounded:
        return {
            "bad", tr("∞ Unbounded"), tr("No best solution exists"),
            problem.sense == Sense::Maximize
                ? tr("The objective can grow without limit. A constraint or a bound is probably missing.")
                : tr("The objective can fall without limit. A constraint, or a bound such as >= 0, is probably missing.")};
    case SolutionStatus::Undefined: break;
    }
    return {"warning", tr("Not solved"), tr("No solution was found"),
            result.explanation ? explanationOf(result) : tr("The solver log says why.")};
}

QString Summary::objectiveOf(const RunResult& result) {
    const Problem& problem = *result.problem;
    if (!hasObjective(problem))
        return tr("All constraints hold");
    const QString name = fromUtf8(problem.objectiveName());
    return (name.isEmpty() ? tr("objective") : name) + " = " +
           shownNumber(withoutNoise(result.solution->objective), 10);
}

QString Summary::sizeOf(const RunResult& result) {
    if (!result.problem)
        return {};
    int rows = 0;
    for (const Block& block : result.problem->rows.blocks)
        rows += block.isObjective ? 0 : static_cast<int>(block.count);
    const auto columns = static_cast<int>(result.problem->columns.size());
    if (rows + columns == 0)
        return {};
    return (rows == 1 ? tr("1 constraint") : tr("%Ln constraints", nullptr, rows)) + " · " +
           (columns == 1 ? tr("1 variable") : tr("%Ln variables", nullptr, columns));
}

} // namespace mathprog::ui
