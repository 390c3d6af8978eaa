#include "engine/text/digit_format.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <charconv>
#include <cmath>

namespace mathprog {
namespace {

constexpr int allDigits = 15;
constexpr double tooLongInFull = 1e15;

std::string inForm(double size, std::chars_format form, int precision) {
    std::array<char, 64> room{};
    return {room.data(), std::to_chars(room.data(), room.data() + room.size(), size, form, precision).ptr};
}

} // namespace

std::string readableNumber(double value, int digits) {
    const double size = std::abs(value);
    if (size >= 1 && size < tooLongInFull)
        digits = std::clamp(static_cast<int>(std::log10(size)) + 3, digits, allDigits);
    const std::string text = size >= DBL_MAX ? "∞" : inForm(size, std::chars_format::general, digits);
    return value < 0 ? "−" + text : text;
}

std::string briefNumber(double value) {
    const double size = std::abs(value);
    if (size < 1e6 || size >= tooLongInFull)
        return DigitFormat{.grouped = size >= 1e4}.written(size >= 1000 && size < 1e6 ? std::round(value * 10) / 10
                                                                                      : value);
    const std::size_t step = size < 1e9 ? 0 : size < 1e12 ? 1 : 2;
    constexpr std::array units = {std::pair(1e6, " M"), std::pair(1e9, " G"), std::pair(1e12, " T")};
    return readableNumber(value / units[step].first, 3) + units[step].second;
}

std::string DigitFormat::written(double value) const {
    const double size = std::abs(value);
    std::string digits;
    switch (size < tooLongInFull || (style == Style::Scientific && size < 1e308) ? style : Style::Automatic) {
    case Style::Automatic: digits = readableNumber(size); break;
    case Style::Fixed: digits = inForm(size, std::chars_format::fixed, std::clamp(decimals, 0, allDigits)); break;
    case Style::Percent: digits = inForm(size * 100, std::chars_format::fixed, 1) + '%'; break;
    case Style::Scientific: digits = inForm(size, std::chars_format::scientific, 3); break;
    case Style::Full: digits = readableNumber(size, allDigits); break;
    }
    const bool roundsToZero = std::ranges::none_of(digits, [](unsigned char c) { return c > '0'; });
    const auto whole = static_cast<std::ptrdiff_t>(std::min(digits.find_first_not_of("0123456789"), digits.size()));
    for (std::ptrdiff_t at = whole - 3; grouped && at > 0; at -= 3)
        digits.insert(at, "\u202F");
    return value < 0 && !roundsToZero ? "−" + digits : digits;
}

} // namespace mathprog
