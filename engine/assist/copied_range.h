#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mathprog {

/// Rows of equal length.
using CopiedRange = std::vector<std::vector<std::string>>;

/// The cells that a spreadsheet has put on the clipboard, trimmed, without empty rows and columns. Text without tabs
/// is cut at semicolons, or else at commas.
CopiedRange readCopiedRange(std::string_view text);

} // namespace mathprog
