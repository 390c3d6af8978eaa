#include "engine/eval/interpreter/make_instance.h"

#include "engine/eval/interpreter/line_overrides.h"
#include "engine/eval/store/constraint.h"
#include "engine/eval/store/pending_terms.h"
#include "engine/eval/store/script_state.h"
#include "engine/eval/store/variable.h"
#include "engine/linearize/linearize.h"
#include "engine/values/chosen_members.h"
#include "engine/values/tuple_buffer.h"

namespace mathprog {
namespace {

/// On entry, `columnOf` is 0 for the members that no row uses.
void addColumns(Store& store, const Variable& variable, Buffer<Position>& columnOf) {
    const Declaration& declaration = variable.declaration();
    Lines& columns = store.draft.problem->columns;
    const std::size_t first = columns.size();
    const std::size_t members = variable.index().size();
    Bounds* const bounds = columns.bounds.extend(members);
    std::size_t count = 0;
    for (Position member = 0; member < members; ++member) {
        Position& column = columnOf[variable.id(member)];
        column = column ? static_cast<Position>(first + count) : absent;
        if (column == absent)
            continue;
        Bounds declared = variable.bounds(member);
        if (declaration.binary)
            declared = {std::max(declared.lower, 0.0), std::min(declared.upper, 1.0)};
        bounds[count++] = snapped(declared);
    }
    columns.bounds.truncate(first + count);
    store.draft.problem->isInteger.resize(first + count, declaration.integer || declaration.binary);

    std::shared_ptr<const TupleList> subscripts = declaration.domain ? store.shared(variable) : nullptr;
    if (subscripts && count < members) {
        Buffer<Position> chosen;
        for (Position member = 0; member < members; ++member)
            if (columnOf[variable.id(member)] != absent)
                chosen.push(member);
        subscripts = std::make_shared<ChosenMembers>(std::move(subscripts), std::move(chosen));
    }
    columns.blocks.push_back({std::string(declaration.name.text()), declaration.span, indexNames(declaration), first,
                              count, std::move(subscripts)});
    if (!declaration.lower)
        columns.blocks.back().missingLowerBound = MissingBound{declaration.name.begin, declaration.attributesEnd};
}

/// Calls `visit` with each column of the variables that a script has fixed or relaxed in part, and its subscripts.
void forEachSelected(Store& store, FunctionRef<void(const Declaration&, Tuple, std::size_t)> visit) {
    if (!store.selection)
        return;
    auto block = store.draft.problem->columns.blocks.begin();
    for (const Declaration* variable : store.model.declarations) {
        if (variable->kind != Statement::Kind::Variable)
            continue;
        const Block& own = *block++;
        if (store.selection->changed(*variable) == Selection::Share::None)
            continue;
        TupleBuffer member(variable->subscriptCount());
        for (std::size_t k = 0; k < own.count; ++k) {
            if (own.subscripts)
                own.subscripts->get(k, member.data());
            visit(*variable, member.tuple(), own.first + k);
        }
    }
}

/// Turns the member ids of each row into columns, in ascending order.
void sortRows(Problem& problem, const Buffer<Position>& columnOf) {
    constexpr std::size_t shortRow = 24;
    std::vector<std::pair<std::uint32_t, double>> entries;
    for (std::size_t row = 0; row < problem.rows.size(); ++row) {
        std::uint32_t* const columns = problem.entryColumns.data() + problem.rowStarts[row];
        double* const values = problem.entryValues.data() + problem.rowStarts[row];
        const std::size_t count = problem.rowStarts[row + 1] - problem.rowStarts[row];
        if (count <= shortRow) {
            for (std::size_t next = 0; next < count; ++next) {
                const std::uint32_t column = columnOf[columns[next]];
                const double value = values[next];
                std::size_t at = next;
                for (; at > 0 && columns[at - 1] > column; --at) {
                    columns[at] = columns[at - 1];
                    values[at] = values[at - 1];
                }
                columns[at] = column;
                values[at] = value;
            }
            continue;
        }
        for (std::size_t k = 0; k < count; ++k)
            columns[k] = columnOf[columns[k]];
        if (std::is_sorted(columns, columns + count))
            continue;
        entries.resize(count);
        for (std::size_t k = 0; k < count; ++k)
            entries[k] = {columns[k], values[k]};
        // Long rows are a few ascending runs, which suits a merge sort.
        std::stable_sort(entries.begin(), entries.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        for (std::size_t k = 0; k < count; ++k)
            std::tie(columns[k], values[k]) = entries[k];
    }
}

void chooseObjective(Store& store) {
    Problem& problem = *store.draft.problem;
    if (std::ranges::none_of(problem.rows.blocks, &Block::isObjective))
        return;
    auto block = problem.rows.blocks.begin();
    for (const Declaration* declaration : store.model.declarations) {
        if (!makesRows(*declaration) || block == problem.rows.blocks.end())
            continue;
        for (std::size_t member = 0; block->isObjective && member < block->count; ++member)
            problem.objectives.push_back({block->first + member,
                                          declaration->maximize ? Sense::Maximize : Sense::Minimize,
                                          store.object<Constraint>(*declaration).details().constants[member]});
        ++block;
    }
    if (!problem.objectives.empty())
        problem.setObjective(problem.objectives.front());
}

void makeLinear(Store& store, Buffer<Position>& columnOf) {
    PendingTerms pending = std::exchange(*store.draft.pending, {});
    forEachMember(pending.content, [&](MemberId& member) { member = columnOf[member]; });
    for (const MemberId term : pending.ids)
        columnOf[term] = absent;
    for (const Diagnostic& warning : logic::linearize(*store.draft.problem, std::move(pending.content), store.run.stop))
        store.run.report(warning);
}

} // namespace

std::shared_ptr<const Instance> makeInstance(Store& store, std::span<const ResolvedOverride> lineOverrides) {
    Problem& problem = *store.draft.problem;
    auto columnOf = Buffer<Position>::zeros(store.draft.memberCount);
    for (const MemberId member : problem.entryColumns)
        columnOf[member] = 1;
    PendingTerms* const pending = store.draft.pending.get();
    if (pending)
        forEachMember(pending->content, [&](MemberId member) { columnOf[member] = 1; });
    problem.columns.blocks.reserve(
        std::ranges::count(store.model.declarations, Statement::Kind::Variable, &Statement::kind));
    problem.columns.bounds.reserve(store.draft.memberCount);
    for (const Declaration* declaration : store.model.declarations)
        if (declaration->kind == Statement::Kind::Variable)
            addColumns(store, store.object<Variable>(*declaration), columnOf);

    forEachSelected(store, [&](const Declaration& variable, Tuple member, std::size_t column) {
        if (const std::optional<double> value = store.selection->fixedAt(variable, member)) {
            problem.columns.bounds[column] = {*value, *value};
            // It is a constant now, which must not make an LP a MIP and so cost it its duals.
            problem.isInteger[column] = 0;
        }
    });
    for (std::size_t term = 0; pending && term < pending->ids.size(); ++term)
        columnOf[pending->ids[term]] = static_cast<Position>(problem.columns.size() + term);
    sortRows(problem, columnOf);
    chooseObjective(store);
    // This comes first because each M is taken from the bounds. A script's problem may lack any of the members.
    applyLineOverrides(problem, lineOverrides, !store.script);
    if (pending)
        makeLinear(store, columnOf);
    forEachSelected(store, [&](const Declaration& variable, Tuple member, std::size_t column) {
        if (problem.isInteger[column] && store.selection->isRelaxed(variable, member))
            problem.isInteger[column] = 0;
    });
    return std::make_shared<const Instance>(Instance{store.draft.problem, std::move(columnOf)});
}

std::string problemName(std::string_view modelPath) {
    constexpr std::size_t longest = 255;
    const std::string_view file = modelPath.substr(modelPath.find_last_of("/\\:") + 1);
    const auto isPart = [](char c) {
        return c == '_' || (c >= '0' && c <= '9') || ((c | ' ') >= 'a' && (c | ' ') <= 'z');
    };
    const std::string name(file.begin(), std::find_if_not(file.begin(), file.end(), isPart));
    return name.empty() ? "Unknown" : name.substr(0, longest);
}

} // namespace mathprog
