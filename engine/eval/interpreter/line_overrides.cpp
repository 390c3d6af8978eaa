#include "engine/eval/interpreter/line_overrides.h"

#include "engine/text/diagnostic.h"

#include <cmath>
#include <map>

namespace mathprog {
namespace {

using Kind = Override::Kind;

std::vector<std::size_t> linesNamed(const Lines& lines, const ResolvedOverride& one) {
    std::vector<std::size_t> named;
    const auto block = std::ranges::find(lines.blocks, one.declaration->name.text(), &Block::name);
    std::vector<Symbol> member(one.subscripts.size());
    for (std::size_t k = 0; block != lines.blocks.end() && k < block->count; ++k) {
        if (block->subscripts)
            block->subscripts->get(k, member.data());
        if (one.matches(member))
            named.push_back(block->first + k);
    }
    return named;
}

/// An override only adds to what the model asks of a variable, as a constraint would.
void boundColumn(Problem& problem, std::size_t column, const ResolvedOverride& one) {
    const double value = one.value.number();
    const bool isWhole = problem.isInteger[column];
    Bounds& bounds = problem.columns.bounds[column];
    if (one.kind == Kind::Set && (std::abs(value) == noBound || (isWhole && value != std::floor(value))))
        throw Failure(one.declaration->name, Message::tr("%1 cannot have the value %2, so it cannot be fixed there")
                                                 .with(problem.columns.name(column), value));
    if (one.kind != Kind::AtLeast)
        bounds.upper = std::min(bounds.upper, isWhole ? std::floor(value) : value);
    if (one.kind != Kind::AtMost)
        bounds.lower = std::max(bounds.lower, isWhole ? std::ceil(value) : value);
}

void limitRow(Problem& problem, std::size_t row, const ResolvedOverride& one) {
    Bounds& bounds = problem.rows.bounds[row];
    const auto objective = std::ranges::find(problem.objectives, row, &Objective::row);
    const double constant = objective == problem.objectives.end() ? 0 : objective->constant;
    if (one.value.isNone()) {
        bounds = {};
    } else if (isOneOf(one.kind, Kind::AtMost, Kind::AtLeast)) {
        (one.kind == Kind::AtMost ? bounds.upper : bounds.lower) = one.value.number() - constant;
    } else if (one.kind == Kind::Set && isOneOf(bounds.kind(), Bounds::Kind::Double, Bounds::Kind::Free)) {
        throw Failure(one.declaration->name,
                      Message::tr("%1 does not have exactly one limit, so say which to change with <= or >=")
                          .with(problem.rows.name(row)));
    } else {
        for (double* limit : {&bounds.lower, &bounds.upper})
            if (std::abs(*limit) < noBound)
                *limit = one.appliedTo(Symbol(*limit)).number();
    }
}

void changeCosts(Problem& problem, const std::vector<std::size_t>& columns, const ResolvedOverride& one) {
    if (!problem.objectiveRow)
        throw Failure(one.declaration->name,
                      Message::tr("the model has no objective, so %1 has no meaning").with(one.target));
    const std::size_t row = *problem.objectiveRow;
    const std::uint32_t begin = problem.rowStarts[row];
    const std::uint32_t end = problem.rowStarts[row + 1];
    std::map<std::uint32_t, double> costs;
    for (std::uint32_t entry = begin; entry < end; ++entry)
        costs[problem.entryColumns[entry]] = problem.entryValues[entry];
    for (const std::size_t column : columns) {
        double& cost = costs[static_cast<std::uint32_t>(column)];
        cost = one.appliedTo(Symbol(cost)).number();
    }
    std::erase_if(costs, [](const auto& entry) { return entry.second == 0; });
    const auto splice = [&](auto& entries, auto part) {
        std::remove_reference_t<decltype(entries)> changed;
        changed.append(entries.data(), begin);
        for (const auto& entry : costs)
            changed.push(entry.*part);
        changed.append(entries.data() + end, entries.size() - end);
        entries = std::move(changed);
    };
    splice(problem.entryColumns, &decltype(costs)::value_type::first);
    splice(problem.entryValues, &decltype(costs)::value_type::second);
    for (std::size_t later = row + 1; later < problem.rowStarts.size(); ++later)
        problem.rowStarts[later] += static_cast<std::uint32_t>(costs.size()) - (end - begin);
}

} // namespace

bool applyLineOverride(Problem& problem, const ResolvedOverride& one) {
    const bool isVariable = one.declaration->kind == Statement::Kind::Variable;
    const std::vector<std::size_t> named = linesNamed(isVariable ? problem.columns : problem.rows, one);
    if (one.isCost && !named.empty())
        changeCosts(problem, named, one);
    else
        for (const std::size_t line : named)
            (isVariable ? boundColumn : limitRow)(problem, line, one);
    return !named.empty();
}

} // namespace mathprog
