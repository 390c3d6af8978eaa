#include "engine/text/exact_number.h"

#include <array>
#include <charconv>
#include <cmath>

namespace mathprog {

void appendExactNumber(std::string& out, double value) {
    const double size = std::abs(value);
    const bool plain = size == 0 || (size >= 1e-5 && size < 1e16);
    std::array<char, 32> digits;
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value + 0.0,
                                            plain ? std::chars_format::fixed : std::chars_format::scientific)
                                  .ptr);
}

std::string exactNumber(double value) {
    std::string text;
    appendExactNumber(text, value);
    return text;
}

} // namespace mathprog
