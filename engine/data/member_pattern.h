#pragma once

#include "engine/data/override.h"

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace mathprog {

/// A number or a text as a user typed it. Nothing stands for `*`.
using TypedSymbol = std::variant<std::monostate, double, std::string>;

/// Members of one declaration as a user names them: "cost", "cost[Arles,'Le Mans']" or "cost[Arles,*]".
struct MemberPattern {
    std::string name;
    /// Empty for all members.
    std::vector<TypedSymbol> subscripts;

    /// Throws a Failure, without a span, for a text of another form.
    static MemberPattern parse(std::string_view text);
    static std::optional<MemberPattern> tryParse(std::string_view text);

    /// Whether it names every member that `other` names.
    bool covers(const MemberPattern& other) const;

    friend bool operator==(const MemberPattern&, const MemberPattern&) = default;
};

/// As in the data section, except that a text needs quotes only to keep it from being a number.
/// Nothing for a text that is empty or whose quotes do not match.
std::optional<TypedSymbol> parseSymbol(std::string_view text);

/// Splits "NAME=VALUE" or "NAME[a,b]=VALUE". Throws a Failure, without a span, for a text of another form.
Override parseOverride(std::string_view text);
std::string overrideText(const Override& one);

/// Whether two targets name the same members, however they are spelt.
bool isSameTarget(std::string_view one, std::string_view other);
/// Makes an override win over the others. It takes the place of one with the same target where that is enough, and
/// drops those that it hides.
void putOverride(std::vector<Override>& overrides, const Override& added);

} // namespace mathprog
