#pragma once

#include <gmpxx.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <string>
#include <utility>

namespace mathprog {

/// An exact rational number of any size, always in lowest terms. Unlike a bare mpq_class, it throws where GMP would end
/// the program, takes no double by accident, and is safe with `auto`. Only GMP's stream operators need libgmpxx, so
/// leave them alone: the programs would start more slowly.
class Fraction {
public:
    Fraction() = default;
    template <std::integral Whole>
    Fraction(Whole whole) : value_(exactly(static_cast<std::int64_t>(whole))) {}
    Fraction(std::int64_t numerator, std::int64_t denominator);
    Fraction(const Fraction&) = default;
    /// GMP does not promise this, and without it a growing vector would copy its fractions.
    Fraction(Fraction&&) noexcept = default;
    Fraction& operator=(const Fraction&) = default;
    Fraction& operator=(Fraction&&) noexcept = default;

    /// The fraction that a finite double stands for in a model: 0.1 is 1/10, and the result of 1/3 or of 0.1 + 0.2 is
    /// 1/3 or 3/10. A number that is near no simple fraction is taken as its first 15 digits.
    static Fraction meant(double value);

    int sign() const { return sgn(value_); }
    bool isZero() const { return sign() == 0; }
    bool isInteger() const;
    Fraction abs() const;
    Fraction floor() const;
    Fraction ceil() const;
    Fraction numerator() const;
    Fraction denominator() const;
    double toDouble() const;
    /// "3", "-7/2".
    std::string text() const;
    /// The same with a true minus sign, for the window.
    std::string typeset() const;

    Fraction operator-() const;
    Fraction& operator+=(const Fraction& other);
    Fraction& operator-=(const Fraction& other);
    Fraction& operator*=(const Fraction& other);
    /// Throws std::domain_error for a divisor of zero.
    Fraction& operator/=(const Fraction& other);

    friend Fraction operator+(Fraction left, const Fraction& right) { return std::move(left += right); }
    friend Fraction operator-(Fraction left, const Fraction& right) { return std::move(left -= right); }
    friend Fraction operator*(Fraction left, const Fraction& right) { return std::move(left *= right); }
    friend Fraction operator/(Fraction left, const Fraction& right) { return std::move(left /= right); }
    friend bool operator==(const Fraction& left, const Fraction& right) { return left.value_ == right.value_; }
    friend std::strong_ordering operator<=>(const Fraction& left, const Fraction& right) {
        return cmp(left.value_, right.value_) <=> 0;
    }

private:
    /// GMP takes only a `long`, which has 32 bits on Windows.
    static mpq_class exactly(std::int64_t whole);
    static Fraction of(mpq_class value);
    static Fraction ofDigits(double value, int digits);

    mpq_class value_;
};

} // namespace mathprog
