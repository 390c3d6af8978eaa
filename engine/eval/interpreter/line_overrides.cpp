#include "engine/eval/interpreter/line_overrides.h"

#include "engine/data/listed_labels.h"
#include "engine/text/diagnostic.h"
#include "engine/text/near_name.h"

#include <cmath>
#include <map>
#include <utility>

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

void requireLinesForLabels(const Lines& lines, const ResolvedOverride& one) {
    ListedLabels labels(one);
    const auto block = std::ranges::find(lines.blocks, one.declaration->name.text(), &Block::name);
    for (std::size_t k = 0; block != lines.blocks.end() && k < block->count && !labels.areAllMet(); ++k)
        labels.meet(lines.subscripts(block->first + k));
    labels.requireAllMet();
}

Failure noLineNamed(const Lines& lines, const ResolvedOverride& one) {
    Diagnostic error =
        errorAt(one.declaration->name, Message::tr("the override of %1 matches no member").with(one.target));
    const auto block = std::ranges::find(lines.blocks, one.declaration->name.text(), &Block::name);
    bool hasGuess = false;
    for (std::size_t k = 0; block != lines.blocks.end() && k < one.subscripts.size(); ++k) {
        if (!one.subscripts[k].isString())
            continue;
        NearName near(one.subscripts[k].string());
        bool isKnown = false;
        for (std::size_t line = block->first; line < block->first + block->count && !isKnown; ++line) {
            const Symbol label = lines.subscripts(line)[k];
            isKnown = label == one.subscripts[k];
            if (label.isString())
                near.offer(label.string());
        }
        if (!isKnown && near.best()) {
            error.note(Message::tr("did you mean '%1'?").with(*near.best()));
            hasGuess = true;
        }
    }
    if (!hasGuess && one.declaration->kind == Statement::Kind::Variable)
        error.note(Message::tr("a variable is in the problem only if a constraint or an objective uses it"));
    return Failure(std::move(error));
}

/// What the overrides so far make of one line.
struct LineChange {
    Bounds bounds;
    /// A column is fixed, or a row is switched off.
    bool isSetAside = false;
};

/// The bounds of `change` are those that the overrides ask for, besides the model's own.
void boundColumn(const Problem& problem, std::size_t column, const ResolvedOverride& one, LineChange& change) {
    const double value = one.value.number();
    const bool isWhole = problem.isInteger[column];
    if (one.kind == Kind::Set && (std::abs(value) == noBound || (isWhole && value != std::floor(value))))
        throw Failure(one.declaration->name, Message::tr("%1 cannot have the value %2, so it cannot be fixed there")
                                                 .with(problem.columns.name(column), value));
    if (std::exchange(change.isSetAside, one.kind == Kind::Set))
        change.bounds = {};
    if (one.kind != Kind::AtLeast)
        change.bounds.upper = isWhole ? std::floor(value) : value;
    if (one.kind != Kind::AtMost)
        change.bounds.lower = isWhole ? std::ceil(value) : value;
}

void limitRow(const Problem& problem, std::size_t row, const ResolvedOverride& one, LineChange& change) {
    Bounds& bounds = change.bounds;
    if (one.kind == Kind::Set)
        bounds = problem.rows.bounds[row];
    if (!isRelative(one.kind))
        change.isSetAside = one.value.isNone();
    if (change.isSetAside)
        return;
    if (isOneOf(one.kind, Kind::AtMost, Kind::AtLeast)) {
        const auto objective = std::ranges::find(problem.objectives, row, &Objective::row);
        const double constant = objective == problem.objectives.end() ? 0 : objective->constant;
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

/// No number lies beyond Infinity, and the solvers take no bound that says so.
void requireReachable(const Lines& lines, std::size_t line, const ResolvedOverride& one, const Bounds& bounds) {
    if (bounds.lower == noBound || bounds.upper == -noBound)
        throw Failure(one.declaration->name,
                      Message::tr("the override of %1 asks for an infinite value").with(lines.name(line)));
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
        if (std::abs(cost) == noBound)
            throw Failure(one.declaration->name,
                          Message::tr("the override of %1 asks for an infinite value").with(one.target));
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

bool namesAnyLine(const Problem& problem, const ResolvedOverride& one) {
    return !linesNamed(one.declaration->kind == Statement::Kind::Variable ? problem.columns : problem.rows, one)
                .empty();
}

void applyLineOverrides(Problem& problem, std::span<const ResolvedOverride> overrides, bool mustMatch) {
    std::unordered_map<std::size_t, LineChange> columns;
    std::unordered_map<std::size_t, LineChange> rows;
    for (const ResolvedOverride& one : overrides) {
        const bool isVariable = one.declaration->kind == Statement::Kind::Variable;
        const Lines& lines = isVariable ? problem.columns : problem.rows;
        const std::vector<std::size_t> named = linesNamed(lines, one);
        if (mustMatch)
            requireLinesForLabels(lines, one);
        if (named.empty() && mustMatch)
            throw noLineNamed(lines, one);
        if (one.isCost && !named.empty()) {
            changeCosts(problem, named, one);
            continue;
        }
        for (const std::size_t line : named) {
            LineChange& change = isVariable ? columns[line] : rows.try_emplace(line, lines.bounds[line]).first->second;
            (isVariable ? boundColumn : limitRow)(problem, line, one, change);
            requireReachable(lines, line, one, change.bounds);
        }
    }
    for (const auto& [column, change] : columns) {
        Bounds& bounds = problem.columns.bounds[column];
        bounds = {std::max(bounds.lower, change.bounds.lower), std::min(bounds.upper, change.bounds.upper)};
    }
    for (const auto& [row, change] : rows)
        problem.rows.bounds[row] = change.isSetAside ? Bounds() : change.bounds;
}

} // namespace mathprog
