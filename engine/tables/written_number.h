#pragma once

#include <optional>
#include <string_view>

namespace mathprog {

/// What a text is worth under each of the two ways to write numbers. "1,234" has both values.
struct WrittenNumber {
    std::optional<double> withPoint;
    std::optional<double> withComma;

    bool isAmbiguous() const { return withPoint && withComma && *withPoint != *withComma; }
};

/// Accepts a typographic minus, and thousands set apart by blanks, apostrophes or the other one of point and comma.
WrittenNumber readWrittenNumber(std::string_view text);

} // namespace mathprog
