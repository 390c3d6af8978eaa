#pragma once

#include "engine/tables/table_driver.h"

namespace mathprog {

/// The "name=value" arguments of the drivers for files. Each one that is given replaces a guess.
struct DriverOptions {
    std::optional<char> separator;
    /// '.' or ','.
    std::optional<char> decimal;
    std::optional<std::string> encoding;
    bool byteOrderMark = false;
    /// The line or row of the header, from 1. 0 means that there is none.
    std::optional<std::size_t> header;
    /// The numbers of rows to leave out below the header and at the end.
    std::size_t skip = 0;
    std::optional<std::size_t> footer;
    std::optional<bool> trim;
    /// Names for the columns from left to right, in place of the header's.
    std::vector<std::string> columns;
    /// SourceCell texts that mean "no value".
    std::vector<std::string> missing;
    /// Fields that stay strings even where they look like numbers.
    std::vector<std::string> text;

    /// For a matrix: the field that each of its header rows gives, and the field of its cells.
    std::vector<std::string> across;
    std::string cells;
    /// Headings and row labels that are no part of a matrix, such as "Total".
    std::vector<std::string> omit;
    /// No argument sets this. A source then gives all rows from the line `header` on, as wide as the widest, and a
    /// writer adds no header.
    bool wantsAllRows = false;
    /// Nor this. It makes the empty cells of a matrix give rows.
    bool keepsEmptyCells = false;
    /// The arguments that are no options, in their order.
    std::vector<TableArgument> others;

    bool isMatrix() const { return !across.empty() || !cells.empty(); }
};

/// What stands before the equals sign, in small letters and in its usual spelling.
std::string optionName(std::string_view argument);
bool isOption(std::string_view argument);

/// Throws a Failure for an option with a bad value.
DriverOptions parseDriverOptions(std::span<const TableArgument> arguments);

/// Warns that an argument has no effect, and names the option that it may stand for.
Diagnostic ignoredArgument(const TableArgument& argument);

} // namespace mathprog
