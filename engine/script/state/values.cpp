#include "engine/script/state/values.h"

#include "engine/eval/store/definition.h"
#include "engine/semantics/expression_resolver.h"
#include "engine/values/tuple_buffer.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace mathprog {

namespace {

using Kind = Statement::Kind;

/// One member of a set that MathProg's `data S(...)` makes of `source`. Null where no tuple has its subscripts.
SetPtr groupOf(const Set& source, const EntityMember& member) {
    const Declaration& declared = *member.entity.declaration;
    const auto group = std::make_shared<Set>(declared.dimension);
    TupleBuffer scratch(source.dimension());
    TupleBuffer moved(source.dimension());
    for (std::size_t position = 0; position < source.size(); ++position) {
        const Symbol* const tuple = source.at(position, scratch.data());
        for (int column = 0; column < source.dimension(); ++column)
            moved[declared.sourceOrder[column]] = tuple[column];
        if (std::ranges::equal(member.subscripts, moved.tuple().first(member.subscripts.size())))
            group->append(moved.data() + member.subscripts.size());
    }
    return group->size() > 0 ? group : nullptr;
}

class PresentSet final : public SetNode {
public:
    PresentSet(Values& values, const Compiler& compiler, const Expr& reference)
        : values_(values), reference_(reference), subscripts_(compiler.scalars(reference.operands)) {}

    SetPtr build() override {
        TupleBuffer tuple(subscripts_.size());
        evaluateAll(subscripts_, tuple.data());
        return values_.set(values_.memberOf(reference_, tuple.tuple()));
    }
    bool contains(const Symbol* tuple) override { return build()->contains(tuple); }

private:
    Values& values_;
    const Expr& reference_;
    std::vector<Scalar> subscripts_;
};

} // namespace

Values::Scope::Scope(Values& values) : values_(values), outer_(values.frame_), frame_(values.session_.store()) {
    values.session_.store().script = &values;
    values.frame_ = &frame_;
}

Node<Symbol>& Values::compileValue(Context& context, const Expr& expr, int level) {
    return makeNode(context,
                    [this, &expr, subscripts = Compiler(context, level).scalars(withoutSuffix(expr).operands)] {
                        TupleBuffer tuple(subscripts.size());
                        evaluateAll(subscripts, tuple.data());
                        return valueOf(expr, tuple.tuple());
                    });
}

SetNode& Values::compileSet(Context& context, const Expr& member, int level) {
    return context.make<PresentSet>(*this, Compiler(context, level), member);
}

Symbol Values::valueOf(const Expr& reference, Tuple subscripts) {
    if (reference.op == Op::Option) {
        const std::string_view name = reference.mark.text().substr(1);
        const std::optional<double> number = session_.options().number(name);
        return number ? Symbol(*number) : session_.strings->intern(session_.options().text(name));
    }
    if (reference.op == Op::ToCome)
        return Symbol(columnSum(*reference.declaration, subscripts));
    const Expr& named = withoutSuffix(reference);
    if (const BuiltinName* const name = named.op == Op::Builtin ? findBuiltin(named.mark.text()) : nullptr;
        named.op == Op::Builtin && (!name || name->builtin != Builtin::Member))
        return builtin(reference, subscripts);
    const EntityMember member = memberOf(named, subscripts);
    return member.entity.declaration->kind == Kind::Parameter ? parameter(member) : line(member, reference);
}

void Values::withMember(const EntityMember& member, FunctionRef<void(Definition&)> work) {
    const Declaration& declaration = *member.entity.declaration;

    Object(session_.store(), declaration, nullptr)
        .withMember(frame().context(), {member.subscripts, noAddress, member.site}, work);
}

void Values::requireMember(const EntityMember& member) {
    if (member.entity.declaration->domain)
        withMember(member, [](Definition&) {});
}

Failure Values::failure(const EntityMember& member, Message message) const {
    // The dummies around a reference in a row are not those of this frame, so they are not shown.
    return frame().context().failure(member.site ? member.site->span : member.entity.declaration->name, nullptr,
                                     std::move(message));
}

Failure Values::missing(const EntityMember& member) const {
    const Entity& entity = member.entity;
    Failure error = failure(member, Message::tr("%1 has no value").with(memberText(entity.name(), member.subscripts)));
    if (entity.given.origin().file || !entity.givenSets.empty())
        error.diagnostic.note(
            Message::tr("the data of '%1' leave it out; add it, or declare a default").with(entity.name()),
            entity.givenSets.empty() ? entity.given.origin() : entity.givenSets.value(0).data.origin);
    else
        error.diagnostic.note(Message::tr("no data or 'let' has given '%1' a value so far").with(entity.name()),
                              entity.declaration->name);
    return error;
}

Symbol Values::parameter(const EntityMember& member) {
    const Symbol value = parameterIfAny(member);
    if (value.isNone())
        throw missing(member);
    return value;
}

Symbol Values::parameterIfAny(const EntityMember& member) {
    const OverrideList& overrides = member.entity.overrides;
    if (overrides.empty())
        return ownValue(member);
    return overrides.applied(member.subscripts,
                             overrides.replaces(member.subscripts) ? Symbol::none() : ownValue(member));
}

Symbol Values::ownValue(const EntityMember& member) {
    Entity& entity = member.entity;
    if (const Symbol given = entity.given.find(member.subscripts); !given.isNone())
        return given;
    if (const Symbol* const computed = entity.computed.find(member.subscripts))
        return *computed;

    Symbol value = entity.given.fallback();
    withMember(member, [&](Definition& definition) {
        if (!value.isNone() || !definition.value)
            return;
        value = entity.declaration->symbolic ? definition.value.value() : Symbol(definition.value.number());
        if (entity.hasFormula || entity.hasChangingDefault)
            entity.computed[member.subscripts] = value;
    });
    return value;
}

SetPtr Values::set(const EntityMember& member) {
    SetPtr elements = setIfAny(member);
    if (!elements)
        throw missing(member);
    return elements;
}

SetPtr Values::setIfAny(const EntityMember& member) {
    Entity& entity = member.entity;
    if (const Entity::GivenSet* const given = entity.givenSets.find(member.subscripts))
        return inDeclaredOrder(member, given->data.elements);
    if (const SetPtr* const computed = entity.computedSets.find(member.subscripts))
        return inDeclaredOrder(member, *computed);

    SetPtr elements;
    withMember(member, [&](Definition& definition) {
        if (definition.setValue)
            elements = definition.setValue->build();
        else if (entity.declaration->source)
            elements = groupOf(*set(memberOf(*entity.declaration->source, {})), member);
    });
    return elements ? inDeclaredOrder(member, entity.computedSets[member.subscripts] = elements) : nullptr;
}

/// Applies `ordered by`.
SetPtr Values::inDeclaredOrder(const EntityMember& member, SetPtr elements) {
    const AmplAttributes* const ampl = member.entity.declaration->ampl.get();
    if (!ampl || (!ampl->isSorted && !ampl->orderedBy))
        return elements;
    SetPtr model;
    if (ampl->orderedBy)
        withMember(member, [&](Definition&) { model = frame().set(*ampl->orderedBy); });
    std::vector<Symbol> list(elements->size(), Symbol::none());
    for (std::size_t position = 0; position < list.size(); ++position) {
        elements->get(position, &list[position]);
        if (model && !model->contains(&list[position]))
            throw Failure(ampl->orderedBy->span,
                          Message::tr("%1 holds %2, which is not in %3")
                              .with(memberText(member.entity.name(), member.subscripts), quotedText(list[position]),
                                    excerptOf(ampl->orderedBy->span)));
    }
    std::ranges::sort(
        list, [&](Symbol a, Symbol b) { return model ? model->find(&a) < model->find(&b) : compare(a, b) < 0; });
    if (ampl->isReversed)
        std::ranges::reverse(list);
    const auto ordered = std::make_shared<Set>(1);
    for (const Symbol& element : list)
        ordered->append(&element);
    return ordered;
}

void Values::forEachMember(const Entity& entity, FunctionRef<void(Tuple)> visit) {
    const Declaration& declaration = *entity.declaration;
    if (declaration.ampl && declaration.ampl->guard && !frame().holds(*declaration.ampl->guard))
        return;
    Buffer<Symbol> tuples;
    std::size_t count = 0;
    const auto width = static_cast<std::size_t>(declaration.subscriptCount());
    {
        // This may be in the middle of working out one of the same declaration's members.
        Definition& definition = frame().context().definition(declaration);
        const Activation activation(frame().context(), definition, {}, nullptr);
        if (definition.domain)
            definition.domain->forEach([&] { definition.domain->current(tuples.extend(width)); });
        count = definition.domain ? tuples.size() / width : 1;
    }
    for (std::size_t number = 0; number < count; ++number)
        visit({tuples.data() + number * width, width});
}

bool Values::isInDomain(const Entity& entity, Tuple subscripts) {
    Definition& definition = frame().context().definition(*entity.declaration);
    const Activation activation(frame().context(), definition, {}, nullptr);
    return !definition.domain || !definition.domain->refusal(subscripts.data());
}

void Values::forEachValue(const Expr& item, FunctionRef<void(const Expr&, Symbol)> visit) {
    if (item.op != Op::Each && item.op != Op::Tuple)
        return visit(item, frame().value(item));
    frame().forEach(item.indexing, [&] {
        for (const Expr* inner : item.operands)
            forEachValue(*inner, visit);
    });
}

void Values::forEachNamed(const Expr& item, FunctionRef<void(Entity&, const Tuple*)> visit) {
    const auto visitOne = [&](Tuple subscripts) {
        const EntityMember member = memberOf(item, subscripts);
        requireMember(member);
        visit(member.entity, member.subscripts.empty() ? nullptr : &member.subscripts);
    };
    if (item.op == Op::Each || item.op == Op::Tuple) {
        frame().forEach(item.indexing, [&] {
            for (const Expr* inner : item.operands)
                forEachNamed(*inner, visit);
        });
    } else if (!namesAllMembers(item)) {
        visitOne(frame().subscripts(item));
    } else if (item.op == Op::Member) {
        visit(session_.workspace().entity(*item.declaration), nullptr);
    } else {
        forEachMember(item, visitOne);
    }
}

void Values::complete(Entity& entity) {
    // What cannot be worked out now is reported when it is needed.
    Context::completes([&] {
        forEachMember(entity, [&](Tuple subscripts) {
            Context::completes([&] {
                if (entity.declaration->kind == Kind::Set)
                    setIfAny({entity, subscripts});
                else
                    parameterIfAny({entity, subscripts});
            });
        });
    });
}

} // namespace mathprog
