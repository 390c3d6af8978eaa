#include "engine/data/resolved_override.h"

#include "engine/data/member_pattern.h"
#include "engine/semantics/solution_use.h"
#include "engine/text/diagnostic.h"
#include "engine/text/near_name.h"
#include "engine/text/number_text.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace mathprog {
namespace {

Symbol internTyped(const TypedSymbol& typed, StringPool& strings) {
    if (const auto* text = std::get_if<std::string>(&typed))
        return strings.intern(*text);
    return std::holds_alternative<double>(typed) ? Symbol(std::get<double>(typed)) : Symbol::none();
}

Symbol internLabel(const LabelChoice::Label& label, StringPool& strings) {
    const auto* number = std::get_if<double>(&label);
    return number ? Symbol(*number) : strings.intern(std::get<std::string>(label));
}

std::uint64_t hashOf(Tuple member) {
    std::uint64_t hash = 0;
    for (const Symbol subscript : member)
        hash = (hash ^ subscript.key() ^ subscript.key() >> 32) * 0x9E3779B97F4A7C15 + 1;
    return hash;
}

const Declaration& declarationToOverride(const std::string& name, const Model& model) {
    NearName near(name);
    for (const Declaration* declaration : model.declarations) {
        const bool isSet = declaration->kind == Statement::Kind::Set;
        if (declaration->name.text() == name && !isSet)
            return *declaration;
        if (declaration->name.text() == name)
            throw Failure(errorAt(declaration->name,
                                  Message::tr("'%1' cannot be overridden, because it is not a parameter").with(name))
                              .note(Message::tr("an overlay file can give a set other elements")));
        if (!isSet)
            near.offer(declaration->name.text());
    }
    if (near.best())
        throw Failure(
            {},
            Message::tr("the model has no parameter '%1' to override; did you mean '%2'?").with(name, *near.best()));
    throw Failure({}, Message::tr("the model has no parameter '%1' to override").with(name));
}

/// What a declaration takes, where that is not this override.
std::optional<Message> fittingChanges(const Override& given, const Declaration& declaration, bool isCost) {
    using Kind = Statement::Kind;
    const bool isLimit = isOneOf(given.kind, Override::Kind::AtMost, Override::Kind::AtLeast);
    if (isCost && (declaration.kind != Kind::Variable || isLimit))
        return Message::tr("only a variable has a cost, and that takes =, *= or +=");
    if (declaration.kind == Kind::Parameter && declaration.symbolic && given.kind != Override::Kind::Set)
        return Message::tr("a symbolic parameter takes only =");
    if (declaration.kind == Kind::Parameter && isLimit)
        return Message::tr("a parameter takes =, *= or +=");
    if (declaration.kind == Kind::Variable && declaration.assigned)
        return Message::tr("a defined variable takes no override");
    if (declaration.kind == Kind::Variable && !isCost && isRelative(given.kind))
        return Message::tr("a variable is fixed with =, or bounded with <= or >=");
    if (declaration.kind == Kind::Objective && !isLimit)
        return Message::tr("an objective is limited with <= or >=");
    return std::nullopt;
}

Symbol overridingValue(const Override& given, const Declaration& parameter, StringPool& strings) {
    if (parameter.kind == Statement::Kind::Constraint && given.kind == Override::Kind::Set &&
        given.value == switchedOff)
        return Symbol::none();
    const std::optional<TypedSymbol> typed = parseSymbol(given.value);
    if (!typed)
        throw Failure(
            {},
            Message::tr("the override of %1 needs a number or a symbol, with any quotes in pairs").with(given.target));
    if (parameter.symbolic || std::holds_alternative<double>(*typed))
        return internTyped(*typed, strings);
    if (given.value == "Infinity" || given.value == "-Infinity")
        return Symbol(given.value == "Infinity" ? DBL_MAX : -DBL_MAX);
    Diagnostic error =
        errorAt(parameter.name,
                Message::tr("%1 is overridden with '%2', but must be a number").with(given.target, given.value));
    std::string pointed = given.value;
    std::ranges::replace(pointed, ',', '.');
    if (parseNumber(pointed))
        error.note(Message::tr("write a decimal point, and no separator of thousands"));
    else if (parameter.kind == Statement::Kind::Constraint)
        error.note(Message::tr("to switch the constraint off, write %1=off").with(given.target));
    throw Failure(std::move(error));
}

} // namespace

bool ResolvedOverride::Choice::admits(Symbol label) const {
    return std::ranges::count(listed, label) > 0 || std::ranges::any_of(ranges, [label](const auto& range) {
               return label.isNumber() && range.first.isNumber() && range.second.isNumber() &&
                      label.number() >= range.first.number() && label.number() <= range.second.number();
           });
}

bool ResolvedOverride::namesOne() const {
    return std::ranges::none_of(subscripts, &Symbol::isNone);
}

bool ResolvedOverride::namesAll() const {
    return choices.empty() && std::ranges::all_of(subscripts, &Symbol::isNone);
}

bool ResolvedOverride::matches(Tuple member) const {
    const auto admits = [](Symbol wanted, Symbol given) { return wanted.isNone() || wanted == given; };
    if (member.empty())
        return namesAll();
    return std::ranges::equal(subscripts, member, admits) &&
           std::ranges::all_of(choices, [&](const Choice& choice) { return choice.admits(member[choice.subscript]); });
}

Symbol ResolvedOverride::appliedTo(Symbol before) const {
    using enum Override::Kind;
    if (!isRelative(kind))
        return value;
    if (!before.isNumber() || std::abs(before.number()) == DBL_MAX)
        return before;
    const double result = kind == Times  ? before.number() * value.number()
                          : kind == Over ? before.number() / value.number()
                          : kind == Plus ? before.number() + value.number()
                                         : before.number() - value.number();
    if (result == before.number())
        return before;
    return Symbol(parseNumber(numberText(result)).value_or(std::clamp(result, -DBL_MAX, DBL_MAX)));
}

ResolvedOverride resolveOverride(const Override& given, const Model& model, StringPool& strings) {
    MemberPattern pattern = MemberPattern::parse(given.target);
    const Declaration& parameter = declarationToOverride(pattern.name, model);
    if (const std::optional<Message> fitting = fittingChanges(given, parameter, pattern.isCost))
        throw Failure(parameter.name, Message::tr("the override of %1 does not fit: %2").with(given.target, *fitting));
    if (parameter.kind == Statement::Kind::Parameter && computedFromSolution(model)[parameter.index])
        throw Failure(
            errorAt(
                parameter.name,
                Message::tr("'%1' cannot be overridden, because it is computed from the solution").with(pattern.name))
                .note(Message::tr("override a parameter that the problem uses, or add a constraint")));
    const auto count = static_cast<std::size_t>(parameter.subscriptCount());
    if (!pattern.subscripts.empty() && pattern.subscripts.size() != count)
        throw Failure(parameter.name,
                      Message::tr("the override of %1 has the wrong number of subscripts: '%2' takes %3")
                          .with(given.target, pattern.name, count));
    pattern.subscripts.resize(count);
    ResolvedOverride resolved{&parameter, {}, overridingValue(given, parameter, strings), given.target, given.kind};
    resolved.isCost = pattern.isCost;
    if (given.kind == Override::Kind::Over && resolved.value == Symbol(0.0))
        throw Failure(parameter.name, Message::tr("the override of %1 divides by 0").with(given.target));
    for (const TypedSymbol& subscript : pattern.subscripts) {
        if (const auto* typed = std::get_if<LabelChoice>(&subscript)) {
            ResolvedOverride::Choice& choice = resolved.choices.emplace_back();
            choice.subscript = resolved.subscripts.size();
            for (const LabelChoice::Label& label : typed->listed)
                choice.listed.push_back(internLabel(label, strings));
            for (const auto& [from, to] : typed->ranges)
                choice.ranges.emplace_back(internLabel(from, strings), internLabel(to, strings));
        }
        resolved.subscripts.push_back(internTyped(subscript, strings));
    }
    return resolved;
}

void OverrideList::add(ResolvedOverride one) {
    if (one.namesOne())
        singles_.emplace(hashOf(one.subscripts), all_.size());
    else
        patterns_.push_back(all_.size());
    all_.push_back(std::move(one));
}

std::vector<std::size_t> OverrideList::naming(Tuple member) const {
    std::vector<std::size_t> places;
    for (auto [single, end] = singles_.equal_range(hashOf(member)); single != end; ++single)
        if (all_[single->second].matches(member))
            places.push_back(single->second);
    std::ranges::copy_if(patterns_, std::back_inserter(places),
                         [&](std::size_t at) { return all_[at].matches(member); });
    std::ranges::sort(places);
    return places;
}

const ResolvedOverride* OverrideList::last(Tuple member) const {
    const std::vector<std::size_t> places = naming(member);
    return places.empty() ? nullptr : &all_[places.back()];
}

bool OverrideList::replaces(Tuple member) const {
    return std::ranges::any_of(naming(member), [this](std::size_t at) { return !isRelative(all_[at].kind); });
}

Symbol OverrideList::applied(Tuple member, Symbol before) const {
    for (const std::size_t at : naming(member))
        before = all_[at].appliedTo(before);
    return before;
}

} // namespace mathprog
