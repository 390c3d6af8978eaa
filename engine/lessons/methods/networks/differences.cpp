#include "engine/lessons/methods/networks/differences.h"

#include <algorithm>

namespace mathprog {
namespace {

bool isDifferenceRow(const UnitProblem::Row& row) {
    return row.terms.size() == 2 && row.terms[0].sign > row.terms[1].sign;
}

} // namespace

bool hasOnlyDifferences(const UnitProblem& problem) {
    return std::ranges::all_of(problem.rows,
                               [](const auto& row) { return row.terms.size() == 1 || isDifferenceRow(row); }) &&
           std::ranges::any_of(problem.rows,
                               [](const auto& row) { return row.terms.size() > 1 && !row.bounds.isFixed(); });
}

std::vector<UnitDifference> takeDifferences(UnitProblem& problem) {
    problem.absorbRows([](const UnitProblem::Row&) { return true; });
    std::vector<UnitDifference> differences;
    differences.reserve(problem.rows.size());
    for (const UnitProblem::Row& row : problem.rows) {
        if (!isDifferenceRow(row))
            throw Misfit{Message::tr("%1 is not of the form \"one time is at least another time plus a duration\".")
                             .with(row.name)};
        differences.push_back({row.terms[0].variable, row.terms[1].variable, row.bounds});
    }
    return differences;
}

} // namespace mathprog
