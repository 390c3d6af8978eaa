#include "engine/solve/series/priorities.h"

#include "engine/data/member_pattern.h"
#include "engine/solve/session/completion.h"
#include "engine/text/near_name.h"

#include <algorithm>
#include <cmath>

namespace mathprog {
namespace {

bool isNamed(const Problem& problem, std::size_t row, const MemberPattern& pattern) {
    return pattern.covers(MemberPattern::of(problem.rows.blockOf(row).name, problem.rows.subscripts(row)));
}

Failure noSuchObjective(const Problem& problem, const std::string& text, const MemberPattern& pattern) {
    Diagnostic error = errorAt({}, Message::tr("the problem has no objective '%1'").with(text));
    NearName near(pattern.name);
    for (const Block& block : problem.rows.blocks) {
        if (!block.isObjective || block.count == 0)
            continue;
        if (block.name == pattern.name)
            return Failure(error.note(Message::tr("did you mean '%1'?").with(problem.rows.name(block.first))));
        near.offer(block.name);
    }
    return Failure(near.best() ? error.note(Message::tr("did you mean '%1'?").with(*near.best())) : error);
}

/// A solution that is optimal for the stage before is feasible for this one.
void startAt(const Solution& last, SolveTask& task) {
    task.basis = task.incumbent = nullptr;
    task.isStartGiven = false;
    task.basisLog.clear();
    if (task.isMip())
        task.incumbent = std::make_shared<Solution>(solutionAt(*task.problem, last.columns.values, true));
    else if (isProperBasis(last) && task.options.method == SolverOptions::Method::Simplex)
        task.basis = std::make_shared<Solution>(last);
}

} // namespace

double Goal::limitFor(double optimum) const {
    const double amount = isPercent ? loss * std::abs(optimum) / 100 : loss;
    return std::clamp(objective.sense == Sense::Minimize ? optimum + amount : optimum - amount, -noBound, noBound);
}

std::vector<Goal> findGoals(const Problem& problem, const std::vector<Priority>& priorities) {
    std::vector<Goal> goals;
    for (const Priority& priority : priorities) {
        const MemberPattern pattern = MemberPattern::parse(priority.objective);
        const std::size_t before = goals.size();
        for (const Objective& objective : problem.objectives) {
            if (!isNamed(problem, objective.row, pattern))
                continue;
            if (std::ranges::any_of(goals, [&](const Goal& goal) { return goal.objective.row == objective.row; }))
                throw Failure(
                    {}, Message::tr("'%1' stands twice among the priorities").with(problem.rows.name(objective.row)));
            if (goals.size() == SeriesPlan::mostPriorities)
                throw Failure({}, Message::tr("there can be at most %1 priorities").with(SeriesPlan::mostPriorities));
            goals.push_back({objective, priority.loss, priority.isPercent});
        }
        if (goals.size() == before)
            throw noSuchObjective(problem, priority.objective, pattern);
    }
    return goals;
}

Answer solveNextPriority(SolveTask& task, const Solution& last, double limit, const Objective& next, SolveStep solve,
                         const SolveWatch& watch) {
    const std::shared_ptr<const Problem> before = task.problem;
    const std::size_t row = *before->objectiveRow;
    const double sign = signOf(*before);
    // From the row's own value, so that a large constant does not round it.
    const double exact = last.rows.values[row] + (limit - last.objective);
    Answer answer;
    // The problem is feasible, so a solver that denies it needs room for its rounding errors.
    for (const double room : {0.0, 1e-9, 1e-6}) {
        const auto problem = std::make_shared<Problem>(*before);
        Bounds& limits = problem->rows.bounds[row];
        (sign > 0 ? limits.upper : limits.lower) =
            std::clamp(exact + sign * room * (1 + std::abs(exact)), -noBound, noBound);
        problem->setObjective(next);
        task.problem = problem;
        startAt(last, task);
        answer = solve(task, watch);
        if (answer.solution.hasValues() || answer.solution.status == SolutionStatus::Unbounded || answer.wasCutShort())
            break;
    }
    if (answer.solution.status == SolutionStatus::Unbounded || (answer.solution.hasValues() && answer.isProof()))
        return answer;
    Solution kept = solutionAt(*task.problem, last.columns.values, task.isMip());
    if (answer.solution.hasValues() && signOf(*task.problem) * (answer.solution.objective - kept.objective) <= 0)
        return answer;
    return {std::move(kept), answer.wasCutShort() ? answer.ending : Ending::Failed, answer.solvedBy};
}

} // namespace mathprog
