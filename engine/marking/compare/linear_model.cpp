#include "engine/marking/compare/linear_model.h"

#include "engine/text/number_text.h"

#include <charconv>
#include <cmath>

namespace mathprog::marking {
namespace {

int lineOf(const Block& block) {
    return block.statement.file ? block.statement.position().line : 0;
}

LinearModel::Source sourceOf(const Lines& lines, std::size_t index) {
    const Block& block = lines.blockOf(index);
    std::string name = lines.name(index);
    return {name, block.name.empty() ? name : block.name, lineOf(block)};
}

} // namespace

LinearModel makeLinearModel(const Problem& problem, const Solution& solution) {
    LinearModel model = {.sense = problem.sense,
                         .constant = problem.objectiveConstant,
                         .objectiveLine =
                             problem.objectiveRow ? lineOf(problem.rows.blockOf(*problem.objectiveRow)) : 0,
                         .status = problem.hasCrossedBounds() ? SolutionStatus::Infeasible : solution.status,
                         .optimum = solution.objective};
    model.isTooLarge = problem.columns.size() > LinearModel::mostVariables ||
                       problem.entryValues.size() + problem.rows.size() > LinearModel::mostNonZeros;
    if (model.isTooLarge)
        return model;
    if (solution.hasValues())
        model.plan = solution.columns.values;
    const Buffer<double> costs = problem.costs();
    for (std::size_t column = 0; column < problem.columns.size(); ++column)
        model.variables.push_back({sourceOf(problem.columns, column), problem.columns.bounds[column], costs[column],
                                   problem.isInteger[column] != 0});
    for (std::size_t row = 0; row < problem.rows.size(); ++row) {
        if (problem.rows.bounds[row].kind() == Bounds::Kind::Free)
            continue;
        LinearModel::Row made = {.source = sourceOf(problem.rows, row), .bounds = problem.rows.bounds[row]};
        for (std::uint32_t entry = problem.rowStarts[row]; entry < problem.rowStarts[row + 1]; ++entry)
            if (problem.entryValues[entry] != 0)
                made.terms.push_back({problem.entryColumns[entry], problem.entryValues[entry]});
        model.rows.push_back(std::move(made));
    }
    return model;
}

bool areAlike(double one, double other, double tolerance) {
    return std::fabs(one - other) <= tolerance * std::max(std::fabs(one), std::fabs(other));
}

bool haveSameOptimum(const LinearModel& one, const LinearModel& other) {
    const auto isSame = [&](double value) {
        return areAlike(one.optimum, value, 1e-8) || std::fabs(one.optimum - value) <= 1e-9;
    };
    return one.status == other.status && (one.status != SolutionStatus::Optimal || isSame(other.optimum) ||
                                          (one.sense != other.sense && isSame(-other.optimum)));
}

double withoutNoise(double value) {
    constexpr int digits = 10;
    char text[numberTextSize];
    const char* const end = std::to_chars(text, text + numberTextSize, value, std::chars_format::general, digits).ptr;
    return parseNumber({text, end}).value_or(value);
}

} // namespace mathprog::marking
