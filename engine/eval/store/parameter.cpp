#include "engine/eval/store/parameter.h"

#include "engine/eval/builtins/arithmetic.h"
#include "engine/eval/store/definition.h"
#include "engine/eval/store/store.h"
#include "engine/eval/store/value_trace.h"
#include "engine/semantics/expression_resolver.h"

namespace mathprog {

Symbol Parameter::get(Context& context, Wanted wanted) {
    if (const Position member = lookUp(context, wanted); member != absent)
        return values_[member];
    if (wanted.address != noAddress && !sharedDefault_.isNone())
        return sharedDefault_;
    beforeAdding(context);
    bool made = false;
    withMember(context, wanted, [&](Definition& definition) { made = make(context, definition, wanted); });
    if (!made)
        throw missing(context, wanted);
    return sharedDefault_.isNone() ? values_.back() : sharedDefault_;
}

bool Parameter::make(Context& context, Definition& definition, const Wanted& wanted) {
    const Symbol value = compute(context, definition, wanted.tuple);
    if (value.isNone())
        return false;
    if (!declaration_.assigned && canShareDefault()) {
        sharedDefault_ = value;
    } else {
        addMember(wanted.tuple.data(), wanted.address);
        values_.push(value);
    }
    return true;
}

Symbol Parameter::plainValue(Definition& definition) const {
    Symbol value = data_.fallback;
    if (definition.value)
        value = declaration_.symbolic ? definition.value.value() : Symbol(definition.value.number());
    else if (value.isString() && !declaration_.symbolic)
        throw Failure(
            data_.fallbackSpan,
            Message::tr("'%1' needs a number here, not %2").with(declaration_.name.text(), quotedText(value)));
    return value;
}

Symbol Parameter::compute(Context& context, Definition& definition, Tuple tuple) const {
    if (overrideOf(tuple)) [[unlikely]]
        return computeOverridden(context, definition, tuple);
    const Symbol value = plainValue(definition);
    const auto broken = value.isNone() ? std::nullopt : brokenDemand(definition, value);
    if (!broken) [[likely]]
        return value;
    if (!definition.value)
        throw refusal(*broken, tuple, value, data_.fallbackSpan);
    const Expr& formula = definition.value.expr();
    const BadValue flaw = value == Symbol(0.0)                     ? BadValue::Zero
                          : value.isNumber() && value.number() < 0 ? BadValue::Negative
                                                                   : BadValue::Any;
    throw traced(refusal(*broken, tuple, value, formula.span), context, formula, flaw);
}

bool Parameter::canShareDefault() const {
    const auto closed = [](const Expr* expr) { return !expr || isClosed(*expr); };
    const auto& conditions = declaration_.conditions;
    return isReady() && declaration_.domain && fillsGrid() && !store_.isWatched(declaration_) &&
           closed(declaration_.assigned) && closed(declaration_.fallback) && overridesAllowSharing_ &&
           std::all_of(declaration_.supersets.begin(), declaration_.supersets.end(), closed) &&
           std::all_of(conditions.begin(), conditions.end(),
                       [&](const auto& condition) { return closed(condition.limit); });
}

void Parameter::shareDefault(Context& context) {
    if (!sharedDefault_.isNone() || !canShareDefault())
        return;
    Definition& definition = context.definition(declaration_);
    const Activation activation(context, definition, {}, nullptr);
    sharedDefault_ = compute(context, definition, {});
}

std::optional<Parameter::Demand> Parameter::brokenDemand(Definition& definition, Symbol value) const {
    if (declaration_.integer && value.number() != std::floor(value.number()))
        return Demand{Message::tr("a whole number"), declaration_.name};
    if (declaration_.binary && value.number() != 0 && value.number() != 1)
        return Demand{Message::tr("0 or 1"), declaration_.name};
    for (std::size_t k = 0; k < definition.limits.size(); ++k) {
        const Declaration::Condition& condition = declaration_.conditions[k];
        const Symbol limit =
            declaration_.symbolic ? definition.limits[k].value() : Symbol(definition.limits[k].number());
        if (!holds(condition.relation, value, limit)) [[unlikely]] {
            const std::string_view text = condition.span.text();
            return Demand{Message::verbatim(std::string(text.substr(0, text.find_first_not_of("<>=!"))) + ' ' +
                                            quotedText(limit)),
                          condition.span};
        }
    }
    for (std::size_t k = 0; k < definition.supersets.size(); ++k)
        if (!definition.supersets[k]->contains(&value))
            return Demand{Message::tr("in %1").with(excerptOf(declaration_.supersets[k]->span)),
                          declaration_.supersets[k]->span};
    return std::nullopt;
}

Failure Parameter::refusal(const Demand& demand, Tuple tuple, Symbol value, const DataPlace& given) const {
    if (overrideOf(tuple))
        return Failure(demand.attribute, Message::tr("%1 is overridden with %2, but must be %3")
                                             .with(nameOf(tuple), quotedText(value), demand.wording));
    const Message broken =
        Message::tr("%1 is %2, but must be %3").with(nameOf(tuple), quotedText(value), demand.wording);
    return Failure(errorAt(given, given.cell ? Message::tr("%1: %2").with(*given.cell, broken) : broken)
                       .note(Message::tr("the declaration demands it here"), demand.attribute));
}

// All data become members before any is checked, since a condition may name another member.
void Parameter::takeData(Context& context) {
    if (data_.keys && !taken_) {
        const std::size_t before = index().size();
        if (index_)
            index_->add(*data_.keys);
        else if (data_.keys->size() > 0)
            addMember(nullptr, 0);
        taken_ = {before, index().size() - before};
        if (values_.empty())
            values_ = std::move(data_.values);
        else
            values_.append(data_.values.data(), taken_->count);
        values_.truncate(index().size());
    }
    storeOverrides(context);
    checkNamedMembers(context);
    if (data_.keys)
        checkData(context);
}

void Parameter::checkData(Context& context) {
    const KeyList& keys = *data_.keys;
    const auto closed = [](const Expr* expr) { return isClosed(*expr); };
    const auto& conditions = declaration_.conditions;
    const bool needsDummies = !fillsGrid() ||
                              !std::all_of(declaration_.supersets.begin(), declaration_.supersets.end(), closed) ||
                              !std::all_of(conditions.begin(), conditions.end(),
                                           [&](const auto& condition) { return closed(condition.limit); });
    const bool hasDemands =
        declaration_.integer || declaration_.binary || !conditions.empty() || !declaration_.supersets.empty();
    Definition& compiled = context.definition(declaration_);
    std::size_t k = needsDummies || hasDemands ? 0 : taken_->count;
    const std::function<Span(int)> locate = [&](int component) { return data_.locate(k, component); };
    TupleBuffer key(keys.dimension());
    const auto checkValue = [&](Definition& definition) {
        if (const auto broken = brokenDemand(definition, values_[taken_->first + k])) {
            keys.get(k, key.data());
            throw refusal(*broken, key.tuple(), values_[taken_->first + k], data_.locate(k, keys.dimension()));
        }
    };
    for (; k < keys.size(); ++k) {
        if (needsDummies || k >= taken_->count || k == 0) {
            keys.get(k, key.data());
            withMember(context, {key.tuple(), index().address(key.data())}, checkValue, &locate);
        } else {
            checkValue(compiled);
        }
    }
    data_.keys = nullptr;
    data_.values = {};
}

std::optional<std::size_t> Parameter::recordOf(Tuple member) const {
    const Position position = index().find(member.data(), index().address(member.data()));
    if (!taken_ || position == absent || position < taken_->first || position - taken_->first >= taken_->count)
        return std::nullopt;
    return position - taken_->first;
}

std::optional<DataPlace> Parameter::placeOf(Tuple member) const {
    const std::optional<std::size_t> record = recordOf(member);
    return record ? std::optional(data_.locate(*record, index().dimension())) : std::nullopt;
}

const Expr* Parameter::formulaOf(Tuple member) const {
    if (overrideOf(member) || recordOf(member))
        return nullptr;
    return declaration_.assigned ? declaration_.assigned : declaration_.fallback;
}

Note Parameter::provenance(Tuple member, Symbol value) const {
    const auto says = [&](Message wording) { return std::move(wording).with(nameOf(member), quotedText(value)); };
    if (const ResolvedOverride* one = overrideOf(member))
        return {says(Message::tr("%1 is overridden with %2")), one->origin.file ? one->origin : declaration_.name};
    if (const std::optional<DataPlace> given = placeOf(member)) {
        const DataPlace& place = *given;
        return {place.cell ? says(Message::tr("%1 is %2, as read from %3")).with(*place.cell)
                           : says(Message::tr("%1 is %2, as given here")),
                place};
    }
    if (declaration_.assigned)
        return {says(Message::tr("%1 is %2, as computed here")), declaration_.assigned->span};
    return {says(Message::tr("%1 is %2 by this default, since the data leave it out")),
            declaration_.fallback ? declaration_.fallback->span : data_.fallbackSpan};
}

void Parameter::supply(ParameterData data) {
    TupleBuffer key(index().dimension());
    for (std::size_t k = 0; k < data.keys->size() && index().size() > 0; ++k) {
        data.keys->get(k, key.data());
        if (index().find(key.data(), index().address(key.data())) != absent)
            throw Failure(data.origin,
                          Message::tr("%1 has already been used with its default; move the table statement up")
                              .with(nameOf(key.tuple())));
    }
    // Only an overlay can have given a default before a table is read.
    if (data.fallback.isNone())
        std::tie(data.fallback, data.fallbackSpan) = std::tie(data_.fallback, data_.fallbackSpan);
    data_ = std::move(data);
    state_ = State::Fresh;
    areOverridesStored_ = false;
}

Failure Parameter::missing(const Context& context, const Wanted& wanted) const {
    Failure failure = failureAt(context, wanted.site, Message::tr("%1 has no value").with(nameOf(wanted.tuple)));
    const auto& conditions = declaration_.conditions;
    const auto equality =
        std::find_if(conditions.begin(), conditions.end(), [](const auto& c) { return c.relation == Op::Equal; });
    if (data_.origin.file)
        failure.diagnostic.note(
            Message::tr("the data of '%1' leave it out; add it, or declare a default").with(declaration_.name.text()),
            data_.origin);
    else if (equality != conditions.end())
        failure.diagnostic.note(
            Message::tr("'=' defines a parameter in AMPL, but is only a check in MathProg; write ':='"),
            equality->span);
    else
        failure.diagnostic.note(Message::tr("no data were given for '%1'; is its data file part of the run?")
                                    .with(declaration_.name.text()),
                                declaration_.name);
    return wanted.site ? traced(std::move(failure), context, wanted.site->operands) : failure;
}

} // namespace mathprog
