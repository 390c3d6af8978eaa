#include "engine/data/member_pattern.h"

#include "engine/syntax/lexer.h"
#include "engine/text/diagnostic.h"
#include "engine/text/number_text.h"

#include <algorithm>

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

/// Reads a pattern off the start of a text.
std::optional<MemberPattern> takePattern(std::string_view& text) {
    text = withoutBlanks(text);
    const Token name = Lexer(text).next();
    if (name.kind != TokenKind::Name || name.begin != 0)
        return std::nullopt;
    MemberPattern pattern{std::string(text.substr(0, name.end))};
    text = withoutBlanks(text.substr(name.end));
    if (!text.starts_with('['))
        return pattern;
    while (!text.starts_with(']')) {
        text = withoutBlanks(text.substr(1));
        const std::size_t end = text.find_first_of(",]", startsWithQuote(text) ? Lexer(text).next().end : 0);
        const std::string_view item = withoutBlanks(text.substr(0, end));
        const std::optional<TypedSymbol> subscript = item == "*" ? TypedSymbol() : parseSymbol(item);
        if (end == text.npos || !subscript)
            return std::nullopt;
        pattern.subscripts.push_back(*subscript);
        text.remove_prefix(end);
    }
    text = withoutBlanks(text.substr(1));
    return pattern;
}

bool haveCommonMembers(const MemberPattern& one, const MemberPattern& other) {
    const auto agree = [](const TypedSymbol& a, const TypedSymbol& b) { return isStar(a) || isStar(b) || a == b; };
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

bool MemberPattern::covers(const MemberPattern& other) const {
    const auto admits = [](const TypedSymbol& mine, const TypedSymbol& its) { return isStar(mine) || mine == its; };
    return name == other.name &&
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

Override parseOverride(std::string_view text) {
    text = withoutBlanks(text);
    std::string_view rest = text;
    if (!takePattern(rest) || !rest.starts_with('=') || !parseSymbol(rest.substr(1)))
        throw Failure({}, Message::tr("'%1' does not have the form NAME=VALUE or NAME[a,b]=VALUE").with(text));
    return {std::string(withoutBlanks(text.substr(0, text.size() - rest.size()))),
            std::string(withoutBlanks(rest.substr(1)))};
}

std::string overrideText(const Override& one) {
    return one.target + '=' + one.value;
}

bool isSameTarget(std::string_view one, std::string_view other) {
    const auto first = MemberPattern::tryParse(one);
    const auto second = MemberPattern::tryParse(other);
    return first && second ? first->covers(*second) && second->covers(*first) : one == other;
}

void putOverride(std::vector<Override>& overrides, const Override& added) {
    const MemberPattern pattern = MemberPattern::tryParse(added.target).value_or(MemberPattern());
    const auto patternOf = [](const Override& one) {
        return MemberPattern::tryParse(one.target).value_or(MemberPattern{one.target});
    };
    const auto isSame = [&](const Override& one) { return isSameTarget(one.target, added.target); };
    std::erase_if(overrides, [&](const Override& one) { return !isSame(one) && pattern.covers(patternOf(one)); });
    const auto last = std::find_if(overrides.rbegin(), overrides.rend(),
                                   [&](const Override& one) { return haveCommonMembers(pattern, patternOf(one)); });
    if (last != overrides.rend() && isSame(*last)) {
        last->value = added.value;
        return;
    }
    std::erase_if(overrides, isSame);
    overrides.push_back(added);
}

} // namespace mathprog
