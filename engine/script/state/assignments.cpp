// The part of Values that changes them, and forgets what was computed from the old ones.

#include "engine/script/state/values.h"
#include "engine/text/number_text.h"
#include "engine/values/tuple_buffer.h"

#include <algorithm>
#include <utility>

namespace mathprog {

namespace {

using Kind = Statement::Kind;

double requireNumber(const EntityMember& member, Symbol value, const Span& origin) {
    if (value.isNumber())
        return value.number();
    if (const std::optional<double> number = parseNumber(value.string()))
        return *number;
    throw Failure(origin,
                  Message::tr("'%1' needs a number here, not %2").with(member.entity.name(), quotedText(value)));
}

} // namespace

/// A default is not a formula: what it has given stays, so what a solve has used of it is worked out first.
void Values::forgetComputed(const std::vector<Entity*>& dependants) {
    for (Entity* dependant : dependants)
        if (std::exchange(dependant->owesDefaults, false))
            complete(*dependant);
    for (Entity* dependant : dependants) {
        if (dependant->hasFormula) {
            dependant->computed.clear();
            dependant->computedSets.clear();
        }
    }
}

void Values::changeState() {
    forgetComputed(session_.workspace().dependantsOfState());
    ++version_;
}

void Values::changeModel() {
    numberings_.clear();
    columnSums_.clear();
    ++version_;
}

void Values::change(Entity& entity) {
    if (takesData(entity.declaration->kind)) {
        forgetComputed(session_.workspace().dependants(entity));
        if (entity.shapesProblem)
            numberings_.clear();
    }
    changeState();
}

void Values::assignParameter(const EntityMember& member, Symbol value, const Span& origin) {
    Entity& entity = member.entity;
    if (!entity.overrides.empty()) {
        // They become ordinary values, so that the script can change them.
        forEachMember(entity, [&](Tuple subscripts) {
            if (!entity.overrides.last(subscripts))
                return;
            if (const Symbol overridden = parameterIfAny({entity, subscripts}); !overridden.isNone())
                entity.given.assign(subscripts, overridden, entity.declaration->name);
        });
        entity.overrides = {};
    }
    entity.given.assign(member.subscripts,
                        entity.declaration->symbolic ? value : Symbol(requireNumber(member, value, origin)), origin);
}

void Values::assign(const Expr& target, Tuple subscripts, Symbol value, const Span& origin) {
    const Expr& named = withoutSuffix(target);
    if (const BuiltinName* const name = findBuiltin(named.mark.text());
        named.op == Op::Builtin && (!name || name->builtin != Builtin::Member))
        throw Failure(target.span, Message::tr("'%1' cannot be given a value").with(target.span.text()));
    const std::vector<Symbol> own = [&] {
        const Tuple tuple = memberOf(named, subscripts).subscripts;
        return std::vector(tuple.begin(), tuple.end());
    }();
    const EntityMember member{memberOf(named, subscripts).entity, own, &named};
    Entity& entity = member.entity;
    requireMember(member);

    const AmplSuffixWord* const word = target.op == Op::Suffixed ? findAmplSuffix(target.mark.text()) : nullptr;
    const AmplSuffix suffix = word                        ? word->suffix
                              : target.op == Op::Suffixed ? AmplSuffix::Stored
                              : entity.isVariable()       ? AmplSuffix::Value
                                                          : AmplSuffix::Dual;
    change(entity);
    if (entity.declaration->kind == Kind::Parameter)
        assignParameter(member, value, origin);
    else if (suffix == AmplSuffix::Value && entity.isVariable() && !entity.declaration->assigned)
        entity.lines()[own].value = requireNumber(member, value, origin);
    else if (suffix == AmplSuffix::Dual)
        entity.lines()[own].dual = requireNumber(member, value, origin);
    else if (isOneOf(suffix, AmplSuffix::Stored, AmplSuffix::Relax, AmplSuffix::SolverStatus))
        entity.suffixes[std::string(target.mark.text())][own] = value;
    else
        throw Failure(target.span, Message::tr("'%1' cannot be given a value").with(target.span.text()));
}

void Values::assignSet(const Expr& target, Tuple subscripts, SetPtr elements, const Span& origin) {
    const EntityMember member = memberOf(target, subscripts);
    requireMember(member);
    takeSet(*target.declaration, {origin, {subscripts.begin(), subscripts.end()}, std::move(elements)}, true);
}

void Values::takeValues(const Declaration& owner, ParameterData values, bool overwrites) {
    Entity& entity = session_.workspace().entity(owner);
    change(entity);
    if (owner.kind == Kind::Parameter)
        return entity.given.add(std::move(values), entity.name(), overwrites);

    const auto store = [&](Tuple subscripts, Symbol value) {
        const double number = requireNumber({entity, subscripts}, value, values.origin);
        if (entity.isVariable())
            entity.lines()[subscripts].value = number;
        else
            entity.lines()[subscripts].dual = number;
    };
    if (!values.fallback.isNone())
        forEachMember(entity, [&](Tuple subscripts) { store(subscripts, values.fallback); });
    TupleBuffer member(owner.subscriptCount());
    for (std::size_t record = 0; record < values.values.size(); ++record) {
        values.keys->get(record, member.data());
        store(member.tuple(), values.values[record]);
    }
}

void Values::takeSet(const Declaration& set, SetData elements, bool overwrites) {
    Entity& entity = session_.workspace().entity(set);
    if (const Entity::GivenSet* const known = entity.givenSets.find(elements.subscripts);
        known && !overwrites && !known->isReplaceable)
        throw Failure(
            errorAt(elements.origin,
                    Message::tr("%1 already has a value").with(memberText(entity.name(), elements.subscripts)))
                .note(Message::tr("it is first given here"), known->data.origin)
                .note(Message::tr("to give it another, write 'update data %1;' or 'reset data %1;' first")
                          .with(entity.name())));
    change(entity);
    Entity::GivenSet& place = entity.givenSets[elements.subscripts];
    place = {std::move(elements)};
}

void Values::holdValues(Entity& variable, const Tuple* subscripts) {
    const auto hold = [&](Tuple member) {
        const double value = this->variable({variable, member});
        variable.lines()[member].value = value;
    };
    // Before a solve a member shows its starting value, fixed or not, and its domain may have no data yet.
    if (!variable.lastSolve())
        return;
    if (subscripts)
        hold(*subscripts);
    else
        forEachMember(variable, hold);
}

void Values::resetData(Entity& entity) {
    change(entity);
    entity.resetData();
}

} // namespace mathprog
