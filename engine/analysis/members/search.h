#pragma once

#include "engine/analysis/members/member_table.h"

namespace mathprog {

/// Drops the numbers for which `keep` is false.
template <class Test>
void keepIf(Numbers& numbers, const Test& keep) {
    const auto* end =
        std::remove_if(numbers.begin(), numbers.end(), [&](std::uint32_t number) { return !keep(number); });
    numbers.truncate(end - numbers.begin());
}

// These ignore case, and throw Stopped.

/// Keeps the members that have each of the words in a label or in a text value. A word with a bracket is looked for
/// in the member's whole name, so that a name can be pasted in.
void keepMatching(const MemberTable& table, std::string_view words, Numbers& members, const std::stop_token& stop);

/// The keys of the first `most` labels that contain `text`.
Numbers labelsContaining(const Dimension& dimension, std::string_view text, std::size_t most,
                         const std::stop_token& stop);

/// A pattern is a list, with commas, of texts in which `*` stands for anything and `?` for one character, and of ranges
/// of numbers such as 2030..2040. An entry after a `!` excludes. Case does not count.
bool matchesPattern(std::string_view label, std::string_view pattern);

/// Puts a text into small letters.
void foldCase(std::string& text);

} // namespace mathprog
