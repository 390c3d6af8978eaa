#include "engine/data/member_pattern.h"

#include "engine/syntax/lexer.h"
#include "engine/text/diagnostic.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"

#include <algorithm>
#include <array>
#include <ranges>
#include <set>

namespace mathprog {
namespace {

std::string_view withoutBlanks(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

bool startsWithQuote(std::string_view text) {
    return text.starts_with('\'') || text.starts_with('"');
}

bool isStar(const TypedSymbol& subscript) {
    return std::holds_alternative<std::monostate>(subscript);
}

/// In the order of Override::Kind.
constexpr std::array<std::string_view, 8> signs = {"=", "*=", "/=", "+=", "-=", "<=", ">=", ""};

/// The place of the first `mark` that is outside quotes and braces. Those open only at the start of a label.
std::size_t findOutside(std::string_view text, std::initializer_list<std::string_view> marks) {
    bool startsLabel = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        if (std::ranges::any_of(marks, [&](std::string_view mark) { return rest.starts_with(mark); }))
            return at;
        if (startsLabel && startsWithQuote(rest)) {
            at += Lexer(rest).next().end - 1;
        } else if (at == 0 && rest.front() == '{') {
            const std::size_t end = findOutside(rest.substr(1), {"}", "{"});
            at += end != rest.npos && rest[end + 1] == '}' ? end + 1 : 0;
        }
        startsLabel = text[at] == ',' || text.substr(0, at + 1).ends_with("..") || (startsLabel && text[at] == ' ');
    }
    return text.npos;
}

std::optional<LabelChoice::Label> parseLabel(std::string_view text) {
    const std::optional<TypedSymbol> symbol = parseSymbol(text);
    if (!symbol)
        return std::nullopt;
    const auto* number = std::get_if<double>(&*symbol);
    return number ? LabelChoice::Label(*number) : std::get<std::string>(*symbol);
}

bool addToChoice(std::string_view item, LabelChoice& choice) {
    const std::size_t dots = findOutside(item, {".."});
    const auto first = parseLabel(item.substr(0, dots));
    const auto last = dots == item.npos ? first : parseLabel(item.substr(dots + 2));
    if (first && last && dots == item.npos)
        choice.listed.push_back(*first);
    else if (first && last)
        choice.ranges.emplace_back(*first, *last);
    return first && last;
}

std::optional<TypedSymbol> parseSubscript(std::string_view item) {
    if (item == "*")
        return TypedSymbol();
    const bool isList = item.starts_with('{') && item.ends_with('}');
    if (!isList && findOutside(item, {".."}) == item.npos)
        return parseSymbol(item);
    LabelChoice choice{{std::string(item)}};
    for (std::string_view rest = isList ? item.substr(1, item.size() - 2) : item;;) {
        rest = withoutBlanks(rest);
        const std::size_t comma = findOutside(rest, {","});
        if (!addToChoice(rest.substr(0, comma), choice))
            return parseSymbol(item);
        if (comma == rest.npos)
            return choice;
        rest.remove_prefix(comma + 1);
    }
}

bool admits(const TypedSymbol& mine, const TypedSymbol& its) {
    const auto* choice = std::get_if<LabelChoice>(&mine);
    if (!choice || isStar(its) || std::holds_alternative<LabelChoice>(its))
        return isStar(mine) || mine == its;
    const auto* number = std::get_if<double>(&its);
    const LabelChoice::Label label = number ? LabelChoice::Label(*number) : std::get<std::string>(its);
    return std::ranges::count(choice->listed, label) > 0 || std::ranges::any_of(choice->ranges, [&](const auto& range) {
               const auto& [from, to] = range;
               return label == from || label == to ||
                      (number && std::holds_alternative<double>(from) && std::holds_alternative<double>(to) &&
                       from < label && label < to);
           });
}

/// Reads a pattern off the start of a text.
std::optional<MemberPattern> takePattern(std::string_view& text) {
    text = withoutBlanks(text);
    const Token name = Lexer(text).next();
    if (name.kind != TokenKind::Name || name.begin != 0)
        return std::nullopt;
    MemberPattern pattern{std::string(text.substr(0, name.end))};
    text = withoutBlanks(text.substr(name.end));
    for (bool isOpen = text.starts_with('['); isOpen;) {
        text = withoutBlanks(text.substr(1));
        const std::size_t end = findOutside(text, {",", "]"});
        const std::optional<TypedSymbol> subscript = parseSubscript(withoutBlanks(text.substr(0, end)));
        if (end == text.npos || !subscript)
            return std::nullopt;
        pattern.subscripts.push_back(*subscript);
        isOpen = text[end] == ',';
        text = withoutBlanks(text.substr(isOpen ? end : end + 1));
    }
    constexpr std::string_view cost = ".cost";
    pattern.isCost = text.starts_with(cost);
    text = withoutBlanks(text.substr(pattern.isCost ? cost.size() : 0));
    return pattern;
}

MemberPattern patternOf(const Override& one) {
    const auto pattern = one.kind == Override::Kind::Overlay ? std::nullopt : MemberPattern::tryParse(one.target);
    return pattern.value_or(MemberPattern{'@' + one.target});
}

/// Whether a later kind leaves nothing of an earlier one, in the members that both name.
bool supersedes(Override::Kind later, Override::Kind earlier) {
    using enum Override::Kind;
    return later == Set || (later == earlier && isOneOf(later, AtMost, AtLeast));
}

/// Nothing unless each subscript is one label.
std::optional<std::vector<std::string>> labelsOf(const MemberPattern& pattern) {
    std::vector<std::string> labels;
    for (const TypedSymbol& subscript : pattern.subscripts) {
        if (const auto* number = std::get_if<double>(&subscript))
            labels.push_back(exactNumber(*number));
        else if (const auto* text = std::get_if<std::string>(&subscript))
            labels.push_back('\'' + *text);
        else
            return std::nullopt;
    }
    return labels.empty() ? std::nullopt : std::optional(labels);
}

/// It may say yes where there are none.
bool haveCommonMembers(const MemberPattern& one, const MemberPattern& other) {
    const auto isLabel = [](const TypedSymbol& it) { return !isStar(it) && !std::holds_alternative<LabelChoice>(it); };
    const auto agree = [&](const TypedSymbol& a, const TypedSymbol& b) { return !isLabel(a) || !isLabel(b) || a == b; };
    if (one.name.starts_with('@') || other.name.starts_with('@'))
        return true;
    return one.name == other.name && (one.subscripts.empty() || other.subscripts.empty() ||
                                      std::ranges::equal(one.subscripts, other.subscripts, agree));
}

} // namespace

std::optional<MemberPattern> MemberPattern::tryParse(std::string_view text) {
    const std::optional<MemberPattern> pattern = takePattern(text);
    return text.empty() ? pattern : std::nullopt;
}

MemberPattern MemberPattern::parse(std::string_view text) {
    if (std::optional<MemberPattern> pattern = tryParse(text))
        return std::move(*pattern);
    throw Failure({}, Message::tr("'%1' is not a name such as budget or cost[Arles,'Le Mans']").with(text));
}

MemberPattern MemberPattern::of(std::string name, Tuple member) {
    MemberPattern pattern{std::move(name)};
    for (const Symbol label : member)
        pattern.subscripts.push_back(label.isNumber() ? TypedSymbol(label.number()) : std::string(label.string()));
    return pattern;
}

bool MemberPattern::covers(const MemberPattern& other) const {
    return name == other.name && isCost == other.isCost &&
           (std::ranges::all_of(subscripts, isStar) || std::ranges::equal(subscripts, other.subscripts, admits));
}

std::optional<TypedSymbol> parseSymbol(std::string_view text) {
    text = withoutBlanks(text);
    if (text.empty())
        return std::nullopt;
    if (const std::optional<double> number = parseNumber(text))
        return *number;
    if (!startsWithQuote(text))
        return std::string(text);
    const Token token = Lexer(text).next();
    if (token.kind != TokenKind::String || token.end != text.size())
        return std::nullopt;
    return stringValue(text);
}

std::string_view signOf(Override::Kind kind) {
    return signs[static_cast<std::size_t>(kind)];
}

std::optional<Override::Kind> kindWithSign(std::string_view sign) {
    const auto* const found = std::ranges::find(signs, sign);
    return found == signs.end() ? std::nullopt : std::optional(static_cast<Override::Kind>(found - signs.begin()));
}

Override parseOverride(std::string_view text) {
    text = withoutBlanks(text);
    if (text.size() > 1 && text.front() == '@')
        return {std::string(text.substr(1)), {}, Override::Kind::Overlay};
    std::string_view rest = text;
    const bool isNamed = takePattern(rest).has_value();
    const auto* const sign = std::ranges::find_if(signs, [&](std::string_view it) { return rest.starts_with(it); });
    if (!isNamed || sign->empty() || !parseSymbol(rest.substr(sign->size())))
        throw Failure({}, Message::tr("'%1' does not have the form NAME=VALUE or NAME[a,b]=VALUE").with(text));
    return {std::string(withoutBlanks(text.substr(0, text.size() - rest.size()))),
            std::string(withoutBlanks(rest.substr(sign->size()))), static_cast<Override::Kind>(sign - signs.begin())};
}

std::string overrideText(const Override& one) {
    return one.kind == Override::Kind::Overlay ? '@' + one.target
                                               : one.target + std::string(signOf(one.kind)) + one.value;
}

std::string_view readableSign(Override::Kind kind) {
    constexpr std::array<std::string_view, signs.size()> readable = {"=", "×", "÷", "+", "−", "≤", "≥", ""};
    return readable[static_cast<std::size_t>(kind)];
}

std::string readableOverride(const Override& one) {
    if (one.kind == Override::Kind::Overlay)
        return '@' + one.target.substr(one.target.rfind('/') + 1);
    return one.target + ' ' + std::string(readableSign(one.kind)) + ' ' + one.value;
}

bool isSameTarget(std::string_view one, std::string_view other) {
    const auto first = MemberPattern::tryParse(one);
    const auto second = MemberPattern::tryParse(other);
    return first && second ? first->covers(*second) && second->covers(*first) : one == other;
}

bool isSameChange(const Override& one, const Override& other) {
    return one.kind == other.kind && (one.target == other.target ||
                                      (one.kind != Override::Kind::Overlay && isSameTarget(one.target, other.target)));
}

std::vector<Override> withoutHidden(const std::vector<Override>& overrides) {
    std::vector<Override> kept;
    // A pasted block has thousands that each name one member, and those need not be compared with one another.
    std::set<std::tuple<std::string, bool, std::vector<std::string>>> laterMembers;
    std::vector<std::pair<MemberPattern, Override::Kind>> laterPatterns;
    for (const Override& one : std::views::reverse(overrides)) {
        MemberPattern pattern = patternOf(one);
        const auto hides = [&](const auto& later) {
            return supersedes(later.second, one.kind) && later.first.covers(pattern);
        };
        const std::optional<std::vector<std::string>> labels = labelsOf(pattern);
        if (std::ranges::any_of(laterPatterns, hides) ||
            (labels && laterMembers.contains({pattern.name, pattern.isCost, *labels})))
            continue;
        kept.push_back(one);
        if (labels && one.kind == Override::Kind::Set)
            laterMembers.emplace(pattern.name, pattern.isCost, *labels);
        else
            laterPatterns.emplace_back(std::move(pattern), one.kind);
    }
    std::ranges::reverse(kept);
    return kept;
}

void putOverride(std::vector<Override>& overrides, const Override& added) {
    const MemberPattern pattern = patternOf(added);
    const auto isSame = [&](const Override& one) { return isSameChange(one, added); };
    std::erase_if(overrides, [&](const Override& one) {
        return supersedes(added.kind, one.kind) && !isSame(one) && pattern.covers(patternOf(one));
    });
    const auto last = std::find_if(overrides.rbegin(), overrides.rend(),
                                   [&](const Override& one) { return haveCommonMembers(pattern, patternOf(one)); });
    if (last != overrides.rend() && isSame(*last)) {
        last->value = added.value;
        return;
    }
    std::erase_if(overrides, isSame);
    overrides.push_back(added);
}

std::string overrideLogLine(const Override& one) {
    if (one.kind == Override::Kind::Overlay)
        return "Reading overlay from " + one.target + "...\n";
    const std::string sign = one.kind == Override::Kind::Set ? "" : std::string(signOf(one.kind)) + ' ';
    return "Overriding " + one.target + " with " + sign + one.value + "...\n";
}

} // namespace mathprog
