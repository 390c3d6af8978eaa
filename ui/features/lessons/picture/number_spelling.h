#pragma once

#include "engine/lessons/exact/fraction.h"

#include <QString>

#include <vector>

namespace mathprog::ui {

/// Writes the numbers of one sentence alike: all as fractions, or all as decimals. It takes a way that is exact and
/// short for all of them, and rounds only when there is none.
class NumberSpelling {
public:
    /// Where both ways would do, halves and fifths are fractions if that is preferred, as in a tableau.
    enum class Preference { Decimals, Fractions };

    explicit NumberSpelling(const std::vector<Fraction>& numbers, Preference preference = Preference::Decimals);

    /// "7/2", "3.5" or "≈2.33".
    QString operator()(const Fraction& value) const;
    /// "= 7/2" or "≈ 2.33".
    QString equals(const Fraction& value) const;

private:
    bool asFractions_;
};

} // namespace mathprog::ui
