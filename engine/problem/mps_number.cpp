#include "engine/problem/mps_number.h"

#include "engine/text/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace mathprog {
namespace {

/// Smaller magnitudes are written with an exponent.
constexpr double smallestPlain = 0.002;
constexpr int width = mpsNumberWidth;

/// Rounds to the decimals that fit with one multiplication. Returns null where that might round the wrong way.
char* writePlain(char* out, double value) {
    static constexpr std::array<std::int64_t, 11> powers = {
        1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000, 1'000'000'000, 10'000'000'000};
    const double magnitude = std::fabs(value);
    if (!(magnitude >= smallestPlain && magnitude < 1e9))
        return nullptr;
    if (value < 0)
        *out++ = '-';
    const auto whole = static_cast<std::int64_t>(magnitude);
    if (static_cast<double>(whole) == magnitude)
        return std::to_chars(out, out + width, whole).ptr;
    int wholeDigits = 1;
    while (whole >= powers[wholeDigits])
        ++wholeDigits;
    const std::int64_t scale = powers[width - 1 - wholeDigits - (value < 0)];
    const double shifted = magnitude * static_cast<double>(scale) + 0.5;
    const auto rounded = static_cast<std::int64_t>(shifted);
    if (const double excess = shifted - static_cast<double>(rounded); excess < 0.001 || excess > 0.999)
        return nullptr;
    char* const point = std::to_chars(out, out + width, rounded / scale).ptr;
    char* end = std::to_chars(point, point + width, rounded % scale + scale).ptr;
    *point = '.';
    while (end[-1] == '0')
        --end;
    return end[-1] == '.' ? point : end;
}

/// C's "%.*E" or "%.*G", with no plus sign and no leading zero in the exponent.
char* writeDigits(char* out, double value, int digits, bool scientific) {
    char* const limit = out + numberTextSize;
    char* const end = scientific ? std::to_chars(out, limit, value, std::chars_format::scientific, digits - 1).ptr
                                 : std::to_chars(out, limit, value, std::chars_format::general, digits).ptr;
    char* exponent = std::find(out, end, 'e');
    if (exponent == end)
        return end;
    const char* const firstDigit = exponent + (exponent[2] == '0' ? 3 : 2);
    *exponent++ = 'E';
    if (*exponent == '-')
        ++exponent;
    for (const char* digit = firstDigit; digit != end; ++digit)
        *exponent++ = *digit;
    return exponent;
}

} // namespace

char* writeMpsNumber(char* out, double value) {
    if (value == 0)
        return writeNumber(out, value);
    if (char* const end = writePlain(out, value))
        return end;
    const bool scientific = std::fabs(value) < smallestPlain;
    // The point and the shortest exponent take four places.
    for (int digits = scientific ? width - 4 - (value < 0) : width;; --digits)
        if (char* const end = writeDigits(out, value, digits, scientific); end - out <= width)
            return end;
}

} // namespace mathprog
