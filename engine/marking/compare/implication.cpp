#include "engine/marking/compare/implication.h"

#include "engine/solve/quiet_solve.h"
#include "engine/text/diagnostic.h"

#include <algorithm>
#include <cmath>

namespace mathprog::marking {
namespace {

enum class Wholeness { Relaxed, Kept };

/// A factor that brings the smallest term to 1, so that the solver's tolerances do not swallow it beside a large M.
double liftOf(const Limit& limit) {
    double smallest = 1;
    for (const LinearModel::Term& term : limit.terms)
        smallest = std::min(smallest, std::fabs(term.factor));
    return 1 / std::max(smallest, 1e-7);
}

void addLimit(Problem& problem, const Limit& limit) {
    if (limit.terms.size() == 1) {
        const auto [column, factor] = limit.terms.front();
        const double end = limit.value / factor;
        const bool isWhole = problem.isInteger[column];
        Bounds& bounds = problem.columns.bounds[column];
        if (factor > 0)
            bounds.upper = std::min(bounds.upper, isWhole ? std::floor(end + 1e-9) : end);
        else
            bounds.lower = std::max(bounds.lower, isWhole ? std::ceil(end - 1e-9) : end);
        if (bounds.areCrossed() && areAlike(bounds.lower, bounds.upper))
            bounds.lower = bounds.upper;
        return;
    }
    const double lift = liftOf(limit);
    for (const LinearModel::Term& term : limit.terms) {
        problem.entryColumns.push(static_cast<std::uint32_t>(term.variable));
        problem.entryValues.push(term.factor * lift);
    }
    problem.rowStarts.push(static_cast<std::uint32_t>(problem.entryValues.size()));
    problem.rows.bounds.push({.upper = limit.value * lift});
}

/// Makes the sum of the terms of `aim` as large as it can be. The objective of the result is not to be used.
Solution maximise(const LimitForm& form, const Limit& aim, Wholeness wholeness, const std::stop_token& stop,
                  const Limit* added = nullptr, const Limit* skipped = nullptr) {
    const auto problem = std::make_shared<Problem>();
    for (const LinearModel::Variable& variable : form.variables) {
        problem->columns.bounds.push({});
        problem->isInteger.push(wholeness == Wholeness::Kept && variable.isInteger);
        problem->separateCosts.push(0);
    }
    for (const Limit& limit : form.limits)
        if (&limit != skipped)
            addLimit(*problem, limit);
    if (added)
        addLimit(*problem, *added);
    if (problem->hasCrossedBounds())
        return {.status = SolutionStatus::Infeasible};
    const double lift = liftOf(aim);
    for (const LinearModel::Term& term : aim.terms)
        problem->separateCosts[term.variable] = term.factor * lift;
    problem->sense = Sense::Maximize;
    problem->rows.blocks.push_back({.name = "limit", .count = problem->rows.size()});
    problem->columns.blocks.push_back({.name = "variable", .count = problem->columns.size()});
    try {
        // Without its presolvers GLPK tells infeasible from unbounded, and a small problem stays in the process.
        return solveQuietly(problem, {.presolve = false, .mipPresolve = false}, stop);
    } catch (const Failure&) {
        return {};
    }
}

Implication judgeBy(const Solution& solution, const Limit& limit) {
    if (solution.hasValues() && limit.isBrokenAt(solution.columns.values))
        return {Implication::Kind::Broken, solution.columns.values};
    return {solution.status == SolutionStatus::Optimal || solution.status == SolutionStatus::Infeasible
                ? Implication::Kind::Holds
                : Implication::Kind::Unknown};
}

/// For a limit that the relaxation can break by any amount: the plan that comes nearest to a clear step beyond it.
Implication planBeyond(const LimitForm& form, const Limit& limit, const std::stop_token& stop) {
    Limit beyond = limit.opposite();
    beyond.value -= std::max(1.0, std::fabs(limit.value));
    const Implication found = judgeBy(maximise(form, beyond, Wholeness::Kept, stop, &beyond), limit);
    return found.kind == Implication::Kind::Broken ? found : Implication();
}

} // namespace

Implication testImplication(const LimitForm& form, const Limit& limit, const std::stop_token& stop) {
    if (!form.plan.empty() && limit.isBrokenAt(form.plan))
        return {Implication::Kind::Broken, form.plan};
    const Solution relaxed = maximise(form, limit, Wholeness::Relaxed, stop);
    if (relaxed.status == SolutionStatus::Unbounded)
        return planBeyond(form, limit, stop);
    Implication found = judgeBy(relaxed, limit);
    if (found.kind != Implication::Kind::Broken || !form.hasIntegers())
        return found;
    return judgeBy(maximise(form, limit, Wholeness::Kept, stop), limit);
}

LimitForm withoutImpliedLimits(const LimitForm& form, const std::stop_token& stop) {
    LimitForm reduced = form;
    reduced.limits.clear();
    const LimitIndex index(form.limits);
    for (const Limit& limit : form.limits) {
        if (index.has(limit.opposite()) ||
            judgeBy(maximise(form, limit, Wholeness::Relaxed, stop, nullptr, &limit), limit).kind !=
                Implication::Kind::Holds)
            reduced.limits.push_back(limit);
    }
    return reduced;
}

LimitForm rangesOfVariables(const LimitForm& form, const std::stop_token& stop) {
    LimitForm ranges = {.variables = form.variables};
    Limit optimal;
    for (std::size_t at = 0; at < form.variables.size(); ++at)
        if (form.variables[at].cost != 0)
            optimal.terms.push_back({at, form.variables[at].cost});
    const Solution best = maximise(form, optimal.opposite(), Wholeness::Kept, stop);
    if (best.hasValues())
        optimal.value = optimal.activity(best.columns.values);
    for (std::size_t at = 0; at < form.variables.size(); ++at)
        for (const double factor : {1.0, -1.0, 2.0, -2.0}) {
            // The factors 2 and -2 only mark the range among the optimal plans.
            const bool amongOptimal = std::fabs(factor) > 1;
            if (amongOptimal && !best.hasValues())
                continue;
            Limit end = {.terms = {{at, factor}}};
            if (form.hasIntegers() &&
                maximise(form, end, Wholeness::Relaxed, stop, amongOptimal ? &optimal : nullptr).status !=
                    SolutionStatus::Optimal)
                continue;
            const Solution found = maximise(form, end, Wholeness::Kept, stop, amongOptimal ? &optimal : nullptr);
            if (found.status != SolutionStatus::Optimal)
                continue;
            end.value = end.activity(found.columns.values);
            ranges.limits.push_back(std::move(end));
        }
    return ranges;
}

} // namespace mathprog::marking
