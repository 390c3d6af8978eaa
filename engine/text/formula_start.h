#pragma once

#include <string_view>

namespace mathprog {

/// Whether a spreadsheet would compute this text when it reads it from a CSV file.
inline bool startsLikeFormula(std::string_view text) {
    return text.size() > 1 && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
}

} // namespace mathprog
