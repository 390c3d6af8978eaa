#pragma once

#include "engine/lessons/exact/fraction.h"

#include <optional>
#include <string_view>

namespace mathprog {

/// A number plus a multiple of a symbol, such as the M of the big-M method, or a parameter.
struct LinearNumber {
    LinearNumber() = default;
    LinearNumber(Fraction alone, Fraction multiple = {}) : times(std::move(multiple)), plain(std::move(alone)) {}

    /// Both the sign and the order take the symbol to be larger than any number.
    int sign() const { return times.isZero() ? plain.sign() : times.sign(); }
    bool isZero() const { return sign() == 0; }
    Fraction at(const Fraction& symbol) const { return plain + times * symbol; }

    LinearNumber operator-() const { return {-plain, -times}; }
    friend LinearNumber operator+(const LinearNumber& left, const LinearNumber& right) {
        return {left.plain + right.plain, left.times + right.times};
    }
    friend LinearNumber operator*(const LinearNumber& left, const Fraction& right) {
        return {left.plain * right, left.times * right};
    }
    friend std::strong_ordering operator<=>(const LinearNumber&, const LinearNumber&) = default;

    Fraction times;
    Fraction plain;
};

/// What a student types: "3", "-7/2", "2.5", "2,5", "3 - 2M", "M/2" or "5/2 M". Nothing for any other text, or one of
/// more than 200 bytes.
std::optional<LinearNumber> readLinearNumber(std::string_view text);

} // namespace mathprog
