#pragma once

#include <string>

namespace mathprog {

/// How numbers are written for people, on the screen and in reports alike.
struct DigitFormat {
    enum class Style { Automatic, Fixed, Percent, Scientific, Full };

    Style style = Style::Automatic;
    /// For Fixed.
    int decimals = 0;
    /// A narrow space after the thousands.
    bool grouped = false;

    /// With a true minus sign, and ∞ for MathProg's Infinity.
    std::string written(double value) const;

    friend bool operator==(const DigitFormat&, const DigitFormat&) = default;
};

/// So many significant digits, or more where the number has that many before its point.
std::string readableNumber(double value, int digits = 7);
/// For an axis or a headline, such as "3.61 M".
std::string briefNumber(double value);

} // namespace mathprog
