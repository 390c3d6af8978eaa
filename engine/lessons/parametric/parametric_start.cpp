#include "engine/lessons/parametric/parametric_start.h"

#include "engine/lessons/simplex/exact_solve.h"

namespace mathprog {
namespace {

/// Each ray of an unbounded problem rules out the values on one side of a point.
std::optional<Fraction> valueWithoutRay(const ParametricLine& line, const std::stop_token& stop) {
    Fraction value = line.target.value;
    for (int way = 0;;) {
        const SmallProblem problem = line.at(value);
        const ExactSolution solution = solveExactly(problem, stop);
        if (solution.status != SolutionStatus::Unbounded)
            return solution.status == SolutionStatus::Optimal ? std::optional(value) : std::nullopt;
        const Fraction rate = line.rates.objective(solution.ray) - line.rates.constant;
        if (rate.isZero())
            return std::nullopt;
        const Fraction move = (problem.constant - problem.objective(solution.ray)) / rate;
        if (std::exchange(way, move.sign()) == -move.sign())
            return std::nullopt;
        value += move;
    }
}

/// The rise and the fall of the value become variables, whose sum is minimized.
std::optional<Fraction> nearestFeasibleValue(const ParametricLine& line, const std::stop_token& stop) {
    SmallProblem search = line.problem;
    search.sense = Sense::Minimize;
    for (SmallProblem::Variable& variable : search.variables)
        variable.cost = 0;
    for (const int way : {1, -1}) {
        search.variables.push_back({.bounds = {0, {}}, .cost = 1});
        for (std::size_t row = 0; row < search.rows.size(); ++row)
            search.rows[row].coefficients.push_back(limitRateOf(line, row) * -way);
    }
    const ExactSolution found = solveExactly(search, stop);
    if (found.status != SolutionStatus::Optimal)
        return std::nullopt;
    return line.target.value + found.point[found.point.size() - 2] - found.point.back();
}

} // namespace

ParametricLine withMovingSidesAsRows(ParametricLine line) {
    const auto detach = [&](std::string name, std::vector<Fraction> coefficients, ExactBounds& bounds,
                            ExactBounds& rates, bool lower) {
        const auto take = [lower](ExactBounds& from) {
            return lower ? ExactBounds{std::exchange(from.lower, {}), {}}
                         : ExactBounds{{}, std::exchange(from.upper, {})};
        };
        SmallProblem::Row row{std::move(name) + (lower ? ".lb" : ".ub"), take(bounds), std::move(coefficients)};
        SmallProblem::Row rate{.bounds = take(rates)};
        line.problem.rows.push_back(std::move(row));
        line.rates.rows.push_back(std::move(rate));
    };
    for (std::size_t row = 0, count = line.problem.rows.size(); row < count; ++row) {
        SmallProblem::Row& own = line.problem.rows[row];
        if (ExactBounds& rates = line.rates.rows[row].bounds; rates.lower && rates.upper && !rates.isFixed()) {
            const std::string name = std::exchange(own.name, own.name + ".lb");
            detach(name, own.coefficients, own.bounds, rates, false);
        }
    }
    for (std::size_t index = 0; index < line.problem.variables.size(); ++index) {
        SmallProblem::Variable& variable = line.problem.variables[index];
        ExactBounds& rates = line.rates.variables[index].bounds;
        std::vector<Fraction> unit(line.problem.variables.size());
        unit[index] = 1;
        for (const bool lower : {true, false})
            if (!(lower ? rates.lower : rates.upper).value_or(0).isZero())
                detach(variable.name, unit, variable.bounds, rates, lower);
    }
    return line;
}

Fraction limitRateOf(const ParametricLine& line, std::size_t row) {
    const ExactBounds& rates = line.rates.rows[row].bounds;
    return rates.lower ? *rates.lower : rates.upper.value_or(0);
}

std::optional<Fraction> valueWithOptimum(const ParametricLine& line, const std::stop_token& stop) {
    if (line.movesCosts())
        return valueWithoutRay(line, stop);
    std::optional<Fraction> value = nearestFeasibleValue(line, stop);
    // Limits have no say in whether a feasible problem is unbounded.
    return value && solveExactly(line.at(*value), stop).status == SolutionStatus::Optimal ? value : std::nullopt;
}

} // namespace mathprog
