#pragma once

#include "engine/data/override.h"
#include "engine/values/symbol.h"

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace mathprog {

/// Several labels: `2030..2040`, `{Arles,Brest}` or `{Jan..Mar,Dec}`.
struct LabelChoice {
    using Label = std::variant<double, std::string>;

    /// It has the whole text too, which may be a label itself.
    std::vector<Label> listed;
    /// Numbers go by their size, and texts by the order of their set.
    std::vector<std::pair<Label, Label>> ranges;

    friend bool operator==(const LabelChoice&, const LabelChoice&) = default;
};

/// A number or a text as a user typed it. Nothing stands for `*`. Only a subscript can be a choice.
using TypedSymbol = std::variant<std::monostate, double, std::string, LabelChoice>;

/// Members of one declaration as a user names them: "cost", "cost[Arles,'Le Mans']" or "cost[Arles,*]".
struct MemberPattern {
    std::string name;
    /// Empty for all members.
    std::vector<TypedSymbol> subscripts;
    /// It ends in ".cost", and so names the coefficients of a variable in the objective.
    bool isCost = false;

    /// Throws a Failure, without a span, for a text of another form.
    static MemberPattern parse(std::string_view text);
    static std::optional<MemberPattern> tryParse(std::string_view text);

    /// The pattern of one member.
    static MemberPattern of(std::string name, Tuple member);
    /// Whether it names every member that `other` names.
    bool covers(const MemberPattern& other) const;

    friend bool operator==(const MemberPattern&, const MemberPattern&) = default;
};

/// As in the data section, except that a text needs quotes only to keep it from being a number.
/// Nothing for a text that is empty or whose quotes do not match.
std::optional<TypedSymbol> parseSymbol(std::string_view text);

/// Such as "=" or "*=". Empty for an overlay.
std::string_view signOf(Override::Kind kind);
std::optional<Override::Kind> kindWithSign(std::string_view sign);
/// Splits "NAME=VALUE", "NAME[a,b]*=VALUE" and the like, or "@FILE" for an overlay. Throws a Failure, without a span,
/// for a text of another form.
Override parseOverride(std::string_view text);
std::string overrideText(const Override& one);
/// Such as "×" or "≤".
std::string_view readableSign(Override::Kind kind);
/// For people only: "demand × 1.2", or for an overlay "@" and the name of its file.
std::string readableOverride(const Override& one);

/// Whether two targets name the same members, however they are spelt.
bool isSameTarget(std::string_view one, std::string_view other);
/// Whether two overrides differ only in their values.
bool isSameChange(const Override& one, const Override& other);
/// Makes an override the last to act on its members. It takes the place of the same change, where it stands if that is
/// enough, and drops those that it hides.
void putOverride(std::vector<Override>& overrides, const Override& added);
/// A list with the same effect, without those that a later one hides.
std::vector<Override> withoutHidden(const std::vector<Override>& overrides);

/// The log's line for it.
std::string overrideLogLine(const Override& one);

} // namespace mathprog
