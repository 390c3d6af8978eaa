#include "engine/lessons/exact/fraction.h"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <stdexcept>

namespace mathprog {

Fraction::Fraction(std::int64_t numerator, std::int64_t denominator) : Fraction(numerator) {
    *this /= denominator;
}

mpq_class Fraction::exactly(std::int64_t whole) {
    if (std::in_range<long>(whole))
        return static_cast<long>(whole);
    return mpq_class(std::to_string(whole), 10);
}

Fraction Fraction::of(mpq_class value) {
    Fraction result;
    result.value_ = std::move(value);
    return result;
}

Fraction Fraction::ofDigits(double value, int digits) {
    std::array<char, 40> room{};
    char* end =
        std::to_chars(room.data(), room.data() + room.size(), value, std::chars_format::scientific, digits - 1).ptr;
    std::string text(room.data(), end);
    std::erase(text, '.');
    const std::size_t mark = text.find('e');
    const int exponent = std::stoi(text.substr(mark + 1)) - (digits - 1);
    const mpq_class mantissa(text.substr(0, mark), 10);
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
    return exponent < 0 ? of(mantissa / scale) : of(mantissa * scale);
}

Fraction Fraction::meant(double value) {
    if (!std::isfinite(value))
        throw std::domain_error("a fraction must be finite");
    Fraction exact = of(value);
    if (value == 0 || (exact.isInteger() && std::abs(value) < 0x1p53))
        return exact;
    const auto errorOf = [&](const Fraction& guess) { return ((guess - exact) / exact).abs().toDouble(); };
    if (Fraction typed = ofDigits(value, 12); errorOf(typed) <= 0x1p-53)
        return typed;

    // Any number has convergents p/q with a relative error near 1/(pq). One that is far closer is no accident.
    std::array<Fraction, 2> numerators{0, 1};
    std::array<Fraction, 2> denominators{1, 0};
    for (Fraction rest = exact.abs();;) {
        const Fraction whole = rest.floor();
        numerators = {numerators[1], whole * numerators[1] + numerators[0]};
        denominators = {denominators[1], whole * denominators[1] + denominators[0]};
        const double size = (numerators[1] * denominators[1]).toDouble();
        if (size > 1e13)
            break;
        Fraction guess = numerators[1] / denominators[1] * exact.sign();
        if (const double error = errorOf(guess); error <= 1e-12 && error * size <= 1e-3)
            return guess;
        rest = 1 / (rest - whole);
    }
    return ofDigits(value, 15);
}

bool Fraction::isInteger() const {
    return value_.get_den() == 1;
}

Fraction Fraction::abs() const {
    return sign() < 0 ? -*this : *this;
}

Fraction Fraction::floor() const {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value_.get_num_mpz_t(), value_.get_den_mpz_t());
    return of(whole);
}

Fraction Fraction::ceil() const {
    return -(-*this).floor();
}

Fraction Fraction::numerator() const {
    return of(value_.get_num());
}

Fraction Fraction::denominator() const {
    return of(value_.get_den());
}

double Fraction::toDouble() const {
    // GMP cuts where the division of two exact doubles rounds, and 1/10 should be 0.1.
    if (mpz_sizeinbase(value_.get_num_mpz_t(), 2) <= 53 && mpz_sizeinbase(value_.get_den_mpz_t(), 2) <= 53)
        return value_.get_num().get_d() / value_.get_den().get_d();
    return value_.get_d();
}

std::string Fraction::text() const {
    return value_.get_str();
}

std::string Fraction::typeset() const {
    return sign() < 0 ? "−" + abs().text() : text();
}

Fraction Fraction::operator-() const {
    return of(-value_);
}

Fraction& Fraction::operator+=(const Fraction& other) {
    value_ += other.value_;
    return *this;
}

Fraction& Fraction::operator-=(const Fraction& other) {
    value_ -= other.value_;
    return *this;
}

Fraction& Fraction::operator*=(const Fraction& other) {
    value_ *= other.value_;
    return *this;
}

Fraction& Fraction::operator/=(const Fraction& other) {
    if (other.isZero())
        throw std::domain_error("a fraction was divided by zero");
    value_ /= other.value_;
    return *this;
}

} // namespace mathprog
