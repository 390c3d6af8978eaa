// The part of Parameter that puts overrides in the place of data, defaults and formulas.
//
// A member that the data give keeps its place and gets another value. One that the data leave out is added after
// them, so that the shortcuts see it as they see data. Only what a formula or a `*` covers is replaced in compute(),
// when it is first needed.

#include "engine/data/listed_labels.h"
#include "engine/eval/store/definition.h"
#include "engine/eval/store/label_ranges.h"
#include "engine/eval/store/parameter.h"
#include "engine/eval/store/store.h"
#include "engine/semantics/expression_resolver.h"
#include "engine/text/near_name.h"

#include <algorithm>
#include <utility>

namespace mathprog {
namespace {

bool isReadByTable(const Model& model, const Declaration& parameter) {
    return std::ranges::any_of(model.statements, [&](const auto& statement) {
        return statement->kind == Statement::Kind::TableIn &&
               std::ranges::any_of(static_cast<const Table&>(*statement).columns, [&](const Table::Column& column) {
                   return column.value->declaration == &parameter;
               });
    });
}

void requireListedLabels(Context& context, const ResolvedOverride& one) {
    struct AllMet {};
    ListedLabels labels(one);
    std::vector<Symbol> tuple(one.subscripts.size());
    try {
        Definition& definition = context.definition(*one.declaration);
        const Activation activation(context, definition, {}, nullptr);
        definition.domain->forEach([&] {
            definition.domain->current(tuple.data());
            labels.meet(tuple);
            if (labels.areAllMet())
                throw AllMet();
        });
    } catch (const AllMet&) {
        return;
    }
    labels.requireAllMet();
}

} // namespace

void Parameter::addOverride(ResolvedOverride added) {
    if (overrides_.empty())
        isFromTable_ = isReadByTable(store_.model, declaration_);
    overrides_.add(std::move(added));
}

bool Parameter::becomesData(const ResolvedOverride& one) const {
    return !isRelative(one.kind) && one.namesOne() && !awaitsTable() && !declaration_.assigned &&
           (!declaration_.fallback || isClosed(*declaration_.fallback));
}

bool Parameter::hasData() const {
    return (data_.keys && data_.keys->size() > 0) ||
           std::ranges::any_of(overrides_, [this](const auto& one) { return becomesData(one); });
}

bool Parameter::hasFormula() const {
    return Object::hasFormula() || !data_.fallback.isNone() ||
           std::ranges::any_of(overrides_, [](const auto& one) { return one.namesAll() && !isRelative(one.kind); });
}

bool Parameter::overridesAllowSharing() const {
    // A factor leaves a default of 0 as it is, so a sparse parameter stays sparse.
    const Expr* const fallback = declaration_.fallback;
    bool isZero = fallback ? fallback->op == Op::Number && fallback->number == 0 : data_.fallback == Symbol(0.0);
    return std::ranges::all_of(overrides_, [&](const ResolvedOverride& one) {
        const bool isFactor = isOneOf(one.kind, Override::Kind::Times, Override::Kind::Over);
        isZero &= isFactor || !one.namesAll();
        return one.namesAll() || becomesData(one) || (isZero && isFactor);
    });
}

void Parameter::storeOverrides(Context& context) {
    if (overrides_.empty() || areOverridesStored_)
        return;
    for (ResolvedOverride& one : overrides_.items())
        listLabelRanges(context, one);
    areOverridesStored_ = true;
    overridesAllowSharing_ = overridesAllowSharing();
    // Members from before the data were computed, and have their overrides.
    const auto first = static_cast<Position>(taken_ ? taken_->first : index().size());
    TupleBuffer tuple(index().dimension());
    for (const ResolvedOverride& one : overrides_) {
        if (!one.namesOne()) {
            for (Position member = first; member < index().size(); ++member) {
                index().get(member, tuple.data());
                if (one.matches(tuple.tuple()))
                    values_[member] = one.appliedTo(values_[member]);
            }
            continue;
        }
        const Address address = index().address(one.subscripts.data());
        if (const Position member = index().find(one.subscripts.data(), address); member != absent) {
            if (member >= first)
                values_[member] = one.appliedTo(values_[member]);
        } else if (becomesData(one) && !(index().isGrid() && address == noAddress)) {
            addMember(one.subscripts.data(), address);
            values_.push(one.value);
        }
    }
}

Symbol Parameter::computeOverridden(Context& context, Definition& definition, Tuple tuple) const {
    struct Restore {
        bool& flag;
        bool before;
        ~Restore() { flag = before; }
    };
    Symbol value = Symbol::none();
    if (overrides_.replaces(tuple)) {
        try {
            const Restore restore{context.dropsErrors, std::exchange(context.dropsErrors, true)};
            // The formula still draws its random numbers, so that the rest of the model keeps its own.
            if (definition.value)
                definition.value.value();
        } catch (const Failure&) { // NOLINT(bugprone-empty-catch): its value is not needed.
        }
    } else {
        value = plainValue(definition);
    }
    value = overrides_.applied(tuple, value);
    if (const auto broken = value.isNone() ? std::nullopt : brokenDemand(definition, value))
        throw refusal(*broken, tuple, value, {});
    return value;
}

void Parameter::checkOverridden(Context& context, Tuple member) {
    // The result of a factor is checked where it is stored or computed.
    const Symbol value = overrides_.applied(member, Symbol::none());
    std::optional<Demand> broken;
    try {
        withMember(context, {member, index().address(member.data())}, [&](Definition& definition) {
            broken = value.isNone() ? std::nullopt : brokenDemand(definition, value);
        });
    } catch (Failure& failure) {
        failure.diagnostic.note(Message::tr("an override names %1").with(nameOf(member)), overrideOf(member)->origin);
        throw;
    }
    if (broken)
        throw refusal(*broken, member, value, {});
}

void Parameter::checkNamedMembers(Context& context) {
    for (const ResolvedOverride& one : overrides_)
        if (one.namesOne() && !awaitsTable())
            checkOverridden(context, one.subscripts);
}

void Parameter::checkOverrides(Context& context) {
    if (overrides_.empty())
        return;
    prepare(context);
    for (const ResolvedOverride& one : overrides_) {
        if (!one.choices.empty())
            requireListedLabels(context, one);
        if (!one.namesOne())
            checkOverridden(context, firstMatch(context, one));
    }
}

std::vector<Symbol> Parameter::firstMatch(Context& context, const ResolvedOverride& one) {
    std::vector<Symbol> tuple(one.subscripts.size());
    for (Position member = 0; member < index().size(); ++member) {
        index().get(member, tuple.data());
        if (one.matches(tuple))
            return tuple;
    }
    struct Found {};
    std::vector<NearName> near;
    near.reserve(tuple.size());
    for (const Symbol subscript : one.subscripts)
        near.emplace_back(subscript.isString() ? subscript.string() : "");
    try {
        Definition& definition = context.definition(declaration_);
        const Activation activation(context, definition, {}, nullptr);
        definition.domain->forEach([&] {
            definition.domain->current(tuple.data());
            if (one.matches(tuple))
                throw Found();
            for (std::size_t k = 0; k < tuple.size(); ++k)
                if (one.subscripts[k].isString() && tuple[k].isString())
                    near[k].offer(tuple[k].string());
        });
    } catch (const Found&) {
        return tuple;
    }
    Diagnostic error = errorAt(declaration_.name, Message::tr("the override of %1 matches no member").with(one.target));
    for (std::size_t k = 0; k < near.size(); ++k)
        if (near[k].best() && *near[k].best() != one.subscripts[k].string())
            error.note(Message::tr("did you mean '%1'?").with(*near[k].best()));
    throw Failure(std::move(error));
}

} // namespace mathprog
