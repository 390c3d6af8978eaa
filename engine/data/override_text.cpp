#include "engine/data/override_text.h"

#include "engine/data/member_pattern.h"
#include "engine/text/exact_number.h"
#include "engine/text/words.h"
#include "engine/values/string_pool.h"

namespace mathprog {

std::string exactValueText(Symbol value) {
    if (value.isNumber())
        return exactNumber(value.number());
    // Without quotes, an override would take it for a range.
    return value.string().find("..") == std::string_view::npos ? quotedText(value) : enclosed(value.string(), '\'');
}

std::string exactMemberText(std::string_view name, Tuple member) {
    std::string text(name);
    for (const Symbol& label : member)
        text.append(&label == member.data() ? "[" : ",").append(exactValueText(label));
    return member.empty() ? text : text + ']';
}

std::optional<std::string> singleMemberOf(std::string_view target) {
    const std::optional<MemberPattern> pattern = MemberPattern::tryParse(target);
    if (!pattern || pattern->subscripts.empty() || pattern->isCost)
        return std::nullopt;
    StringPool strings;
    std::vector<Symbol> member;
    for (const TypedSymbol& subscript : pattern->subscripts) {
        if (const auto* number = std::get_if<double>(&subscript))
            member.emplace_back(*number);
        else if (const auto* text = std::get_if<std::string>(&subscript))
            member.push_back(strings.intern(*text));
        else
            return std::nullopt;
    }
    return exactMemberText(pattern->name, member);
}

} // namespace mathprog
