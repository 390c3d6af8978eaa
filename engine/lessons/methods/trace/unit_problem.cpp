#include "engine/lessons/methods/trace/unit_problem.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

bool hasWholeBounds(const ExactBounds& bounds) {
    return (!bounds.lower || bounds.lower->isInteger()) && (!bounds.upper || bounds.upper->isInteger());
}

std::optional<UnitProblem::Row> unitRowOf(const SmallProblem& problem, const SmallProblem::Row& row) {
    UnitProblem::Row unit{row.name, row.bounds};
    Fraction size;
    for (std::size_t variable = 0; variable < row.coefficients.size(); ++variable) {
        const Fraction& coefficient = row.coefficients[variable];
        if (coefficient.isZero())
            continue;
        if (unit.terms.empty())
            size = coefficient.abs();
        if (coefficient.abs() != size) {
            const std::size_t first = unit.terms.front().variable;
            throw Misfit{
                Message::tr("In %1, %2 has the coefficient %3 and %4 has %5. This method needs constraints that "
                            "only add and subtract variables.")
                    .with(row.name, problem.variables[first].name, row.coefficients[first].typeset(),
                          problem.variables[variable].name, coefficient.typeset())};
        }
        unit.terms.push_back({variable, coefficient.sign()});
    }
    if (unit.terms.empty()) {
        if (!row.bounds.contains(0))
            throw Misfit{
                Message::tr("%1 has no variable in it and cannot hold, so there is no solution.").with(row.name)};
        return std::nullopt;
    }
    for (std::optional<Fraction>* bound : {&unit.bounds.lower, &unit.bounds.upper})
        if (*bound)
            **bound /= size;
    if (unit.terms.front().sign < 0)
        unit.negate();
    return unit;
}

} // namespace

void UnitProblem::Row::negate() {
    for (Term& term : terms)
        term.sign = -term.sign;
    std::swap(bounds.lower, bounds.upper);
    for (std::optional<Fraction>* bound : {&bounds.lower, &bounds.upper})
        if (*bound)
            **bound = -**bound;
}

UnitProblem::UnitProblem(const SmallProblem& problem) : variables(problem.variables) {
    for (const SmallProblem::Row& row : problem.rows)
        if (std::optional<Row> unit = unitRowOf(problem, row))
            rows.push_back(std::move(*unit));
    const auto requireWhole = [isNeeded = problem.hasIntegers()](const auto& line) {
        if (isNeeded && !hasWholeBounds(line.bounds))
            throw Misfit{Message::tr("The model has integer variables, but the limit of %1 is not whole. This method "
                                     "gives whole values only when all limits are whole.")
                             .with(line.name)};
    };
    std::ranges::for_each(rows, requireWhole);
    for (SmallProblem::Variable& variable : variables) {
        requireWhole(variable);
        if (problem.sense == Sense::Maximize)
            variable.cost = -variable.cost;
    }
}

void UnitProblem::absorbRows(const std::function<bool(const Row&)>& wanted) {
    std::vector<Row> kept;
    for (Row& row : rows) {
        if (row.terms.size() > 1 || !wanted(row)) {
            kept.push_back(std::move(row));
            continue;
        }
        if (row.terms[0].sign < 0)
            row.negate();
        ExactBounds& bounds = variables[row.terms[0].variable].bounds;
        if (row.bounds.lower && (!bounds.lower || *row.bounds.lower > *bounds.lower))
            bounds.lower = row.bounds.lower;
        if (row.bounds.upper && (!bounds.upper || *row.bounds.upper < *bounds.upper))
            bounds.upper = row.bounds.upper;
    }
    rows = std::move(kept);
}

std::vector<std::vector<std::size_t>> UnitProblem::rowsOfVariables() const {
    std::vector<std::vector<std::size_t>> found(variables.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (const Term& term : rows[row].terms)
            found[term.variable].push_back(row);
    return found;
}

void UnitProblem::requireStartAtZero(std::size_t variable) const {
    const auto& [name, bounds, cost, isInteger] = variables[variable];
    if (!bounds.lower || bounds.lower->sign() < 0)
        throw Misfit{Message::tr("%1 may be negative. This method needs it declared with >= 0.").with(name)};
    if (bounds.lower->sign() > 0)
        throw Misfit{Message::tr("%1 must be at least %2. This method needs variables that may be 0.")
                         .with(name, bounds.lower->typeset())};
    if (!bounds.contains(0))
        throw Misfit{Message::tr("The bounds of %1 leave it no value, so there is no solution.").with(name)};
}

NameParts::NameParts(std::string_view name) {
    const std::size_t bracket = name.ends_with(']') ? name.find('[') : std::string_view::npos;
    stem = name.substr(0, bracket);
    if (bracket == std::string_view::npos)
        return;
    const std::string_view list = name.substr(bracket + 1, name.size() - bracket - 2);
    subscripts.emplace_back();
    bool isQuoted = false;
    for (std::size_t at = 0; at < list.size(); ++at) {
        if (isQuoted && list.substr(at).starts_with("''"))
            subscripts.back() += list[at++];
        else if (list[at] == '\'')
            isQuoted = !isQuoted;
        else if (list[at] == ',' && !isQuoted)
            subscripts.emplace_back();
        else
            subscripts.back() += list[at];
    }
}

std::vector<std::string> shortLabels(const std::vector<std::string>& names) {
    std::vector<std::string> labels;
    for (const std::string& name : names) {
        const NameParts parts(name);
        if (parts.subscripts.empty() || parts.stem != NameParts(names.front()).stem)
            return names;
        std::string& label = labels.emplace_back();
        for (const std::string& subscript : parts.subscripts)
            appendListed(label, subscript);
    }
    return labels;
}

} // namespace mathprog
