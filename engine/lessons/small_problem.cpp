#include "engine/lessons/small_problem.h"

#include <algorithm>

namespace mathprog {
namespace {

ExactBounds exactBoundsOf(const Bounds& bounds) {
    ExactBounds result;
    if (bounds.hasLower())
        result.lower = Fraction::meant(bounds.lower);
    if (bounds.hasUpper())
        result.upper = Fraction::meant(bounds.upper);
    return result;
}

} // namespace

Fraction SmallProblem::Row::activity(const ExactPoint& point) const {
    Fraction sum;
    for (std::size_t column = 0; column < coefficients.size(); ++column)
        sum += coefficients[column] * point[column];
    return sum;
}

Fraction SmallProblem::objective(const ExactPoint& point) const {
    Fraction sum = constant;
    for (std::size_t column = 0; column < variables.size(); ++column)
        sum += variables[column].cost * point[column];
    return sum;
}

bool SmallProblem::hasIntegers() const {
    return std::ranges::any_of(variables, &Variable::isInteger);
}

std::size_t boundedRowCount(const Problem& problem) {
    std::size_t count = 0;
    for (std::size_t row = 0; row < problem.rows.size(); ++row)
        count += problem.rows.bounds[row].kind() != Bounds::Kind::Free;
    return count;
}

SmallProblem makeSmallProblem(const Problem& problem) {
    SmallProblem result{.sense = problem.sense,
                        .objectiveName = problem.objectiveName(),
                        .constant = Fraction::meant(problem.objectiveConstant)};
    const Buffer<double> costs = problem.costs();
    for (std::size_t column = 0; column < problem.columns.size(); ++column)
        result.variables.push_back({problem.columns.name(column), exactBoundsOf(problem.columns.bounds[column]),
                                    Fraction::meant(costs[column]), problem.isInteger[column] != 0});
    for (std::size_t row = 0; row < problem.rows.size(); ++row) {
        if (problem.rows.bounds[row].kind() == Bounds::Kind::Free)
            continue;
        std::vector<Fraction> coefficients(problem.columns.size());
        for (std::size_t entry = problem.rowStarts[row]; entry < problem.rowStarts[row + 1]; ++entry)
            coefficients[problem.entryColumns[entry]] = Fraction::meant(problem.entryValues[entry]);
        result.rows.push_back(
            {problem.rows.name(row), exactBoundsOf(problem.rows.bounds[row]), std::move(coefficients), row});
    }
    return result;
}

} // namespace mathprog
