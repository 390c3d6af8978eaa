#pragma once

#include "engine/analysis/grid/grid.h"

namespace mathprog {

/// How typed and pasted text becomes the value of a parameter.
struct CellReading {
    bool isSymbolic = false;
    /// It decides what "1,234" means.
    char decimal = '.';

    /// An exact text for an override. Nothing for one that the parameter cannot take.
    std::optional<std::string> valueOf(std::string_view text) const;
};

struct PastedValue {
    std::uint32_t member = 0;
    std::string value;
};

/// Lays a spreadsheet's block of cells over a grid, from the corner `first` on. A single cell fills the range up to
/// `last`. A block with row labels, and perhaps headings, goes by those. Blank cells and totals are passed over.
/// Throws a Failure, without a span, when any other cell has no place or no fitting value.
std::vector<PastedValue> placePasted(std::string text, const Grid& grid, GridPlace first, GridPlace last,
                                     const CellReading& reading);

/// The name of a member, as an override takes it.
std::string targetOf(const MemberTable& table, std::uint32_t member);

} // namespace mathprog
