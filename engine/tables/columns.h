#pragma once

#include "engine/tables/row_source.h"

namespace mathprog {

/// The field that counts the records, unless a column has that name.
constexpr std::string_view recordNumberField = "RECNO";

/// The columns that a field may mean: those with exactly its name, or else those with the same looseName().
std::vector<std::size_t> columnsNamed(const std::vector<std::string>& columns, std::string_view field);

/// One of the first rows of a file, read in one of the possible ways.
struct HeaderCandidate {
    std::vector<std::string> cells;
    /// The cells up to the last filled one, in the next row that has any.
    std::size_t nextWidth = 0;
    /// It only counts when no other candidate is as good.
    bool lastResort = false;
};

/// The number of cells up to the last one that is not blank.
std::size_t filledWidth(const std::vector<std::string>& cells);

/// Whether it has every field under its exact name, so that no other candidate can be better.
bool isPerfectHeader(const HeaderCandidate& candidate, const std::vector<TableField>& fields);
/// The candidate that names most of the fields, or nothing when none names any.
std::optional<std::size_t> headerByNames(const std::vector<HeaderCandidate>& candidates,
                                         const std::vector<TableField>& fields);
/// The first candidate that is about as full as the rows of data, which a title is not.
std::optional<std::size_t> headerByShape(const std::vector<HeaderCandidate>& candidates);

/// Whether a label says "total", in one of many languages.
bool isTotalLabel(std::string_view label);

/// Whether a heading says "value", in one of several languages.
bool isValueHeading(std::string_view heading);

/// Applies the option "columns" to a header's names.
void renameColumns(std::vector<std::string>& columns, const DriverOptions& options);

/// Says that the table has no column for a field, and what it has.
Diagnostic missingColumn(const TableField& field, const std::vector<std::string>& columns, const Message& table);

} // namespace mathprog
