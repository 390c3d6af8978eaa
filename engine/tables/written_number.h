#pragma once

#include <optional>
#include <string_view>

namespace mathprog {

/// parseNumber(), except that "-0" is 0, as it is in a table for glpsol.
std::optional<double> parseTableNumber(std::string_view text);

/// What a text is worth under each of the two ways to write numbers. "1,234" has both values.
struct WrittenNumber {
    std::optional<double> withPoint;
    std::optional<double> withComma;

    bool isAmbiguous() const { return withPoint && withComma && *withPoint != *withComma; }
};

/// Accepts full-width digits, a typographic minus, and thousands set apart by blanks, apostrophes or the other one of
/// point and comma.
WrittenNumber readWrittenNumber(std::string_view text);

} // namespace mathprog
