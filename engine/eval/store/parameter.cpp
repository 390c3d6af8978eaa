#include "engine/eval/store/parameter.h"

#include "engine/eval/builtins/arithmetic.h"
#include "engine/eval/store/definition.h"
#include "engine/eval/store/store.h"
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
        index_.add(wanted.tuple.data(), wanted.address);
        values_.push(value);
    }
    return true;
}

Symbol Parameter::compute(Context& context, Definition& definition, Tuple tuple) {
    Symbol value = data_.fallback;
    if (definition.value)
        value = declaration_.symbolic ? definition.value.value() : Symbol(definition.value.number());
    else if (value.isString() && !declaration_.symbolic)
        throw Failure(
            data_.fallbackSpan,
            Message::tr("'%1' needs a number here, not %2").with(declaration_.name.text(), quotedText(value)));
    if (!value.isNone())
        check(context, definition, tuple, value,
              [&] { return definition.value ? definition.value.expr().span : data_.fallbackSpan; });
    return value;
}

bool Parameter::canShareDefault() const {
    const auto closed = [](const Expr* expr) { return !expr || isClosed(*expr); };
    const auto& conditions = declaration_.conditions;
    return isReady() && declaration_.domain && fillsGrid() && !store_.isWatched(declaration_) &&
           closed(declaration_.assigned) && closed(declaration_.fallback) &&
           std::all_of(declaration_.supersets.begin(), declaration_.supersets.end(), closed) &&
           std::all_of(conditions.begin(), conditions.end(),
                       [&](const auto& condition) { return closed(condition.limit); });
}

void Parameter::shareDefault(Context& context) {
    if (!sharedDefault_.isNone() || !canShareDefault())
        return;
    context.beforeChange();
    Definition& definition = context.definition(declaration_);
    const Activation activation(context, definition, {}, nullptr);
    sharedDefault_ = compute(context, definition, {});
}

void Parameter::check(Context& context, Definition& definition, Tuple tuple, Symbol value,
                      FunctionRef<Span()> place) const {
    const auto refuse = [&](const Message& demand, const Span& attribute) {
        if (context.inTrial())
            throw Interrupted();
        const Span given = place();
        Diagnostic error =
            errorAt(given.file ? given : attribute,
                    Message::tr("%1 is %2, but must be %3").with(nameOf(tuple), quotedText(value), demand));
        throw Failure(error.note(Message::tr("the declaration demands it here"), attribute));
    };
    if (declaration_.integer && value.number() != std::floor(value.number()))
        refuse(Message::tr("a whole number"), declaration_.name);
    if (declaration_.binary && value.number() != 0 && value.number() != 1)
        refuse(Message::tr("0 or 1"), declaration_.name);
    for (std::size_t k = 0; k < definition.limits.size(); ++k) {
        const Declaration::Condition& condition = declaration_.conditions[k];
        const Symbol limit =
            declaration_.symbolic ? definition.limits[k].value() : Symbol(definition.limits[k].number());
        if (!holds(condition.relation, value, limit)) {
            const std::string_view text = condition.span.text();
            refuse(Message::verbatim(std::string(text.substr(0, text.find_first_not_of("<>=!"))) + ' ' +
                                     quotedText(limit)),
                   condition.span);
        }
    }
    for (std::size_t k = 0; k < definition.supersets.size(); ++k)
        if (!definition.supersets[k]->contains(&value))
            refuse(Message::tr("in %1").with(excerptOf(declaration_.supersets[k]->span)),
                   declaration_.supersets[k]->span);
}

// All data become members before any is checked, since a condition may name another member.
void Parameter::takeData(Context& context) {
    if (!data_.keys)
        return;
    const Set& keys = *data_.keys;
    const auto keyAt = [&](std::size_t k) { return Tuple(keys.flat() + k * keys.dimension(), keys.dimension()); };
    if (!taken_) {
        const std::size_t before = index_.size();
        if (index_.isGrid())
            index_.add(keys, index_.addresses(keys));
        else
            for (std::size_t k = 0; k < keys.size(); ++k)
                index_.add(keyAt(k).data(), noAddress);
        taken_ = {before, index_.size() - before};
        if (values_.empty())
            values_ = std::move(data_.values);
        else
            values_.append(data_.values.data(), taken_->count);
        values_.truncate(index_.size());
    }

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
    const auto checkValue = [&](Definition& definition) {
        check(context, definition, keyAt(k), values_[taken_->first + k], [&] { return locate(keys.dimension()); });
    };
    for (; k < keys.size(); ++k) {
        if (needsDummies || k >= taken_->count || k == 0)
            withMember(context, {keyAt(k), index_.address(keyAt(k).data())}, checkValue, &locate);
        else
            checkValue(compiled);
    }
    data_.keys = nullptr;
    data_.values = {};
    data_.locate = nullptr;
}

void Parameter::supply(ParameterData data) {
    const Set& keys = *data.keys;
    for (std::size_t k = 0; k < keys.size() && index_.size() > 0; ++k) {
        const Symbol* const key = keys.flat() + k * keys.dimension();
        if (index_.find(key, index_.address(key)) != absent)
            throw Failure(data.origin,
                          Message::tr("%1 has already been used with its default; move the table statement up")
                              .with(nameOf({key, key + keys.dimension()})));
    }
    data_ = std::move(data);
    state_ = State::Fresh;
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
    return failure;
}

} // namespace mathprog
