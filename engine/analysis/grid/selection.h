#pragma once

#include "engine/analysis/grid/grid_layout.h"

namespace mathprog {

/// The members that pass a layout's filters. A chosen label that the table lacks gives way to all, but among scenarios
/// to the first, and `layout` is changed to say so. Throws Stopped.
Numbers selectMembers(const MemberTable& table, GridLayout& layout, const std::stop_token& stop);

/// Such as "coal, gas" or "the 5 largest". Empty where an index shows each of its labels.
std::string narrowingWords(const MemberTable& table, const GridLayout& layout, std::size_t index,
                           const Translate& translate);
/// What a layout leaves out or adds up, such as "Fuel: coal, gas" and "Plant: the 5 largest". An index with one label
/// is not mentioned.
std::vector<std::string> filterWords(const MemberTable& table, const GridLayout& layout, const Translate& translate);

} // namespace mathprog
