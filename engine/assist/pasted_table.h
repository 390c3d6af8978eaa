#pragma once

#include "engine/assist/analysis.h"
#include "engine/assist/copied_range.h"

namespace mathprog {

/// One way to read cells as a data block.
struct PastedTable {
    /// The sets and parameters that it gives values to.
    std::vector<std::string> names;
    /// Such as "cost, as a table".
    Message title;
    /// Aligned, with a line end at its end. Empty when there is an obstacle.
    std::string block;
    /// The cell that does not suit, and why.
    std::optional<Message> obstacle;
};

/// The likeliest first, judged by the headings, the labels and what still lacks data. There is always one for cells
/// that are not all empty. `analysis` may be null. `decimalComma` decides a number like 1,234 when no other cell does.
std::vector<PastedTable> waysToPaste(const Analysis* analysis, const CopiedRange& cells, bool decimalComma);

} // namespace mathprog
