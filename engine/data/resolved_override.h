#pragma once

#include "engine/data/override.h"
#include "engine/syntax/tree.h"
#include "engine/values/string_pool.h"

#include <unordered_map>

namespace mathprog {

/// An override whose name, number of subscripts and kind of value fit a declaration of the model.
/// Its members and its value are checked when those of the declaration are known.
struct ResolvedOverride {
    /// The labels that one subscript may have.
    struct Choice {
        std::size_t subscript = 0;
        std::vector<Symbol> listed;
        /// One with a text at an end admits nothing, until its labels have been listed.
        std::vector<std::pair<Symbol, Symbol>> ranges;

        bool admits(Symbol label) const;
    };

    const Declaration* declaration = nullptr;
    /// One for each index. Symbol::none() stands for any, or for one of `choices`.
    std::vector<Symbol> subscripts;
    /// Symbol::none() switches a constraint off.
    Symbol value = Symbol::none();
    /// As the user wrote it. Empty for a value of an overlay.
    std::string target;
    Override::Kind kind = Override::Kind::Set;
    std::vector<Choice> choices;
    bool isCost = false;
    /// The block of an overlay.
    Span origin;

    bool namesOne() const;
    bool namesAll() const;
    /// The empty tuple, for an indexed declaration, stands for all members.
    bool matches(Tuple member) const;
    /// What it makes of a value. A result has 15 digits, so that 100 * 1.1 is whole. Infinity stays as it is.
    Symbol appliedTo(Symbol before) const;
};

/// For any but an overlay. Throws a Failure for one that does not fit.
ResolvedOverride resolveOverride(const Override& given, const Model& model, StringPool& strings);

/// The overrides of one parameter, in their order. There may be as many as it has members.
class OverrideList {
public:
    void add(ResolvedOverride one);
    bool empty() const { return all_.empty(); }
    auto begin() const { return all_.begin(); }
    auto end() const { return all_.end(); }
    /// Only the declaration and the choices may be changed.
    std::span<ResolvedOverride> items() { return all_; }

    /// The last that names a member, or null.
    const ResolvedOverride* last(Tuple member) const;
    /// Whether a member's value no longer depends on the one that it had.
    bool replaces(Tuple member) const;
    Symbol applied(Tuple member, Symbol before) const;

private:
    std::vector<std::size_t> naming(Tuple member) const;

    std::vector<ResolvedOverride> all_;
    /// Places in `all_`: of those that name one member by its hash, and of the others.
    std::unordered_multimap<std::uint64_t, std::size_t> singles_;
    std::vector<std::size_t> patterns_;
};

} // namespace mathprog
