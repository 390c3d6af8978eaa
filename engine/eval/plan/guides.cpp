#include "engine/eval/plan/guides.h"

#include "engine/eval/builtins/arithmetic.h"
#include "engine/eval/plan/facts.h"
#include "engine/eval/store/parameter.h"
#include "engine/eval/store/store.h"

namespace mathprog {
namespace {

using Passes = FunctionRef<bool(Symbol)>;

/// Adds the support of `passes(value)`.
void addSupports(Context& context, const Expr& value, Passes passes, std::vector<Support>& supports) {
    if (value.op == Op::Multiply && !passes(Symbol(0.0))) {
        const auto nonZero = [](Symbol factor) { return factor != Symbol(0.0); };
        addSupports(context, *value.operands[0], nonZero, supports);
        addSupports(context, *value.operands[1], nonZero, supports);
    }
    if (value.op != Op::Member || isClosed(value) || value.declaration->kind != Statement::Kind::Parameter)
        return;
    const auto& parameter = context.store.object<Parameter>(*value.declaration);
    const MemberIndex& index = parameter.index();
    const bool full = index.size() == index.cellCount();
    if ((!full && passes(parameter.sharedDefault())) || !context.facts().affords(index.size()))
        return;
    auto tuples = std::make_shared<Set>(index.dimension());
    TupleBuffer tuple(index.dimension());
    for (Position member = 0; member < index.size(); ++member) {
        if (!passes(parameter.value(member)))
            continue;
        if (tuples->size() > index.cellCount() / 2 && !context.store.options.eager)
            return;
        index.get(member, tuple.data());
        tuples->append(tuple.data());
    }
    supports.push_back({{value.operands.begin(), value.operands.end()}, std::move(tuples)});
}

void addMembership(Context& context, const Expr& element, const Expr& set, std::vector<Support>& supports) {
    Support support;
    const Set* tuples = context.facts().closedSet(set);
    if (!tuples && set.op == Op::Member && !isClosed(set)) {
        tuples = context.facts().flattened(*set.declaration);
        support.subscripts.assign(set.operands.begin(), set.operands.end());
    }
    if (!tuples || (tuples->inexact && set.op != Op::Member))
        return;
    if (element.op == Op::Tuple)
        support.subscripts.insert(support.subscripts.end(), element.operands.begin(), element.operands.end());
    else
        support.subscripts.push_back(&element);
    support.tuples = borrow(tuples);
    supports.push_back(std::move(support));
}

/// The compiler for values that are known when an entry's loop starts.
Compiler before(Context& context, const Entry& entry) {
    return Compiler(context, entry.index);
}

} // namespace

std::vector<Support> supportsOf(Context& context, const Expr& condition) {
    std::vector<Support> supports;
    if (condition.type != Type::Logical) {
        addSupports(context, condition, [](Symbol value) { return value != Symbol(0.0); }, supports);
    } else if (condition.op == Op::In) {
        addMembership(context, *condition.operands[0], *condition.operands[1], supports);
    } else if (isComparison(condition.op)) {
        const Symbol left = context.facts().extent(*condition.operands[0]).only;
        const Symbol right = context.facts().extent(*condition.operands[1]).only;
        if (!right.isNone())
            addSupports(
                context, *condition.operands[0], [&](Symbol value) { return holds(condition.op, value, right); },
                supports);
        else if (!left.isNone())
            addSupports(
                context, *condition.operands[1], [&](Symbol value) { return holds(condition.op, left, value); },
                supports);
    }
    return supports;
}

std::shared_ptr<Guide> guideFromSupport(Context& context, const Support& support, const Entry& entry, const Set& set) {
    const Set& tuples = *support.tuples;
    // For each column of the entry that the support names, the subscript that names it.
    std::map<int, std::size_t> own;
    std::vector<std::size_t> known;
    for (std::size_t k = 0; k < support.subscripts.size(); ++k) {
        const Expr& subscript = *support.subscripts[k];
        if (subscript.dummy && subscript.dummy->entry == &entry)
            own.try_emplace(subscript.dummy->column, k);
        else if (levelOf(subscript) < entry.index)
            known.push_back(k);
    }
    if (own.empty() || !context.facts().affords(tuples.size()))
        return nullptr;
    std::vector<int> columns;
    columns.reserve(own.size());
    for (const auto& [column, subscript] : own)
        columns.push_back(column);
    const bool whole = std::ssize(columns) == set.dimension();
    if (!whole && !context.facts().affords(set.size()))
        return nullptr;

    std::shared_ptr<Guide> guide(new Guide{nullptr, {}, Groups(static_cast<int>(known.size()))});
    TupleBuffer scratch(tuples.dimension());
    TupleBuffer key(known.size());
    TupleBuffer element(columns.size());
    for (std::size_t number = 0; number < tuples.size(); ++number) {
        context.tick();
        const Symbol* const tuple = tuples.at(number, scratch.data());
        for (std::size_t k = 0; k < known.size(); ++k)
            key[k] = tuple[known[k]];
        Symbol* out = element.data();
        for (const auto& [column, subscript] : own)
            *out++ = tuple[subscript];
        const Position single = whole ? set.find(element.data()) : absent;
        for (const Position position :
             whole ? Positions(&single, single != absent) : set.slices(columns).find(element.data()))
            guide->groups.add(key.data(), position);
        if (!context.facts().affords(guide->groups.positionCount()))
            return nullptr;
    }
    guide->groups.finish();
    if (known.empty() && guide->groups.positionCount() == set.size())
        return nullptr;
    for (const std::size_t k : known)
        guide->key.push_back(before(context, entry).scalar(*support.subscripts[k]));
    return guide;
}

std::shared_ptr<Guide> guideFromEquality(Context& context, const Expr& own, const Expr& known, const Entry& entry,
                                         const Set& set) {
    if (!context.facts().affords(set.size()))
        return nullptr;
    std::shared_ptr<Guide> guide(new Guide{nullptr, {before(context, entry).scalar(known)}, Groups(1)});
    const Scalar value = before(context, entry).scalar(own);
    TupleBuffer scratch(set.dimension());
    for (Position position = 0; position < set.size(); ++position) {
        context.tick();
        const Symbol* const tuple = set.at(position, scratch.data());
        for (const Entry::Component& component : entry.components)
            if (component.dummy)
                context.slot(*component.dummy) = {tuple[component.dummy->column]};
        const Symbol key = value.value();
        guide->groups.add(&key, position);
    }
    guide->groups.finish();
    return guide;
}

} // namespace mathprog
