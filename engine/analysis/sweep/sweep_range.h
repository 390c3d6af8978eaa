#pragma once

#include "engine/data/override.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace mathprog {

/// Evenly spaced values. They are counted in decimal digits, so the third step of 0.1 is the 0.3 that a user would
/// type, and the last value is met exactly when it lies on a step.
class SweepRange {
public:
    static constexpr std::size_t mostValues = 100'000;

    // These throw a Failure, without a span. A range may fall, with a step of either sign.

    SweepRange(double from, double to, double step);
    static SweepRange parse(std::string_view from, std::string_view to, std::string_view step);
    /// "FROM:TO:STEP".
    static SweepRange parse(std::string_view text);

    /// A round range about a parameter's value, for a slider or a first sweep, in at most about `steps` steps.
    /// It keeps to `integer`, `binary` and the plain bounds in the text of a parameter's or variable's declaration.
    static SweepRange around(double value, std::string_view declaration, int steps);

    /// The same for any kind of override. `before` is what its target is without it, and `value` is one that the range
    /// should reach. A factor goes about 1, and an increment about 0.
    static SweepRange forChange(Override::Kind kind, std::optional<double> before, std::optional<double> value,
                                std::string_view declaration, int steps);

    std::size_t size() const { return size_; }
    double at(std::size_t number) const;
    double front() const { return at(0); }
    double back() const { return at(size_ - 1); }
    double step() const { return valueOf(step_); }
    /// The number of the nearest value. Nothing when `value` lies beyond either end.
    std::optional<std::size_t> nearest(double value) const;

private:
    double valueOf(std::int64_t units) const;

    /// In units of ten to the power of `exponent_`.
    std::int64_t from_ = 0;
    std::int64_t step_ = 0;
    int exponent_ = 0;
    std::size_t size_ = 0;
};

} // namespace mathprog
