#include "engine/lessons/simplex/exact_solve.h"

#include "engine/text/diagnostic.h"

namespace mathprog {
namespace {

/// Pivots to the goal's optimum, or returns a column that improves it without end.
std::optional<std::size_t> pivotToOptimum(ExactTableau& tableau, const std::stop_token& stop) {
    // A cycle has only degenerate pivots, so Bland's rule is needed only after one of them.
    PivotRule rule = PivotRule::Dantzig;
    while (const std::optional<std::size_t> column = tableau.entering(rule)) {
        throwIfStopped(stop);
        const std::vector<std::size_t> rows = tableau.tightestRows(*column);
        if (rows.empty())
            return column;
        rule = tableau.rows[rows.front()].value.isZero() ? PivotRule::Bland : PivotRule::Dantzig;
        tableau.pivot(rows.front(), *column);
    }
    return std::nullopt;
}

} // namespace

LastTableau lastTableauOf(const StandardForm& form, const std::stop_token& stop) {
    ExactTableau tableau(form);
    tableau.minimiseArtificials(form);
    pivotToOptimum(tableau, stop);
    if (!tableau.goal().value.isZero())
        return {SolutionStatus::Infeasible, std::move(tableau)};
    for (std::size_t row = 0; row < tableau.rows.size();) {
        if (tableau.basis[row] < form.firstArtificial)
            ++row;
        else if (const std::optional<std::size_t> column = tableau.replacementIn(row, form))
            tableau.pivot(row, *column);
        else
            tableau.eraseRow(row);
    }
    tableau.endPhaseOne(form);
    const std::optional<std::size_t> endless = pivotToOptimum(tableau, stop);
    return {endless ? SolutionStatus::Unbounded : SolutionStatus::Optimal, std::move(tableau), endless.value_or(0)};
}

ExactSolution solveExactly(const SmallProblem& problem, const std::stop_token& stop) {
    const StandardForm form = standardFormOf(problem, SimplexMethod::Primal);
    const auto [status, tableau, endless] = lastTableauOf(form, stop);
    if (status == SolutionStatus::Infeasible)
        return {status};
    ExactSolution solution{status, form.pointOf(tableau.values()), tableau.objective.value};
    if (status == SolutionStatus::Unbounded)
        solution.ray = form.directionOf(tableau.edge(endless));
    else
        solution.shadowPrices = tableau.shadowPrices(form, problem.rows.size());
    return solution;
}

} // namespace mathprog
