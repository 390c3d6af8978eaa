#pragma once

#include "engine/tables/xlsx/workbook.h"

namespace mathprog {

/// Throws a Failure at `where` for a string that is too long.
void requireRoomInCell(Symbol value, Span where);

/// Strings are stored in their cells, where one that starts with "=" can never be taken for a formula.
void appendCell(std::string& xml, const std::string& prefix, std::size_t row, std::size_t column, Symbol value,
                unsigned style = 0);

/// A table on its way into a sheet. The first row is the header.
struct SheetFilling {
    const TableJob& job;
    const Worksheet& sheet;
    std::span<const Symbol> values;
    std::size_t width;

    std::size_t height() const { return values.size() / width; }

    /// The sheet's XML with the table in place of all its cells. They get the formats of their columns.
    std::string intoSheet(const ZipArchive& archive, const std::string& xml) const;

    /// The sheet's XML with the table at the corner of a range. Every other cell stays, and so do all formats.
    /// A range with an end is emptied first. Without one, the old table is: its rows down to the first blank one.
    /// Throws a Failure where that would overwrite a formula or part of its result, merged cells or something
    /// below the old table.
    std::string intoRange(const ZipArchive& archive, const std::string& xml, CellRange range) const;
};

} // namespace mathprog
