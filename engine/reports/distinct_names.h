#pragma once

#include "engine/reports/export_table.h"

namespace mathprog {

/// Names that differ in more than their case, of at most `longest` bytes. A name that fits is kept if it is the first
/// of its kind and not among `reserved`. The others are cut to fit and, if that is taken, get "_2", "_3" and so on.
std::vector<std::string> distinctNames(const std::vector<std::string>& wanted, std::size_t longest = std::string::npos,
                                       const std::vector<std::string>& reserved = {});

/// The names of a table's columns by that rule, in which an index gives way to any other column.
std::vector<std::string> columnNames(const ExportTable& table, std::size_t longest = std::string::npos);

/// The start of a text, of at most `bytes` bytes and whole characters.
std::string cutTo(std::string_view text, std::size_t bytes);

} // namespace mathprog
