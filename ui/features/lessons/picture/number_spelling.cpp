#include "ui/features/lessons/picture/number_spelling.h"

#include "engine/lessons/steps/step_text.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <algorithm>

namespace mathprog::ui {
namespace {

/// Up to five digits, as in 45/26, can be read at a glance.
bool isShortFraction(const Fraction& value) {
    return value.isInteger() || value.abs().text().size() <= 6;
}

double inTwelveDigits(const Fraction& value) {
    return QString::number(value.toDouble(), 'g', 12).toDouble();
}

bool isShortDecimal(const Fraction& value) {
    return value.abs() < 1'000'000'000'000 && (value * 1'000'000'000).isInteger() &&
           Fraction::meant(inTwelveDigits(value)) == value;
}

} // namespace

NumberSpelling::NumberSpelling(const std::vector<Fraction>& numbers, Preference preference) {
    const auto hasSmallParts = [](const Fraction& value) { return value.denominator() < 100; };
    const auto needsNoFraction = [](const Fraction& value) { return value.isInteger() || isShortDecimal(value); };
    asFractions_ = std::ranges::all_of(numbers, isShortFraction) &&
                   (!std::ranges::all_of(numbers, needsNoFraction) ||
                    (preference == Preference::Fractions && std::ranges::all_of(numbers, hasSmallParts)));
}

QString NumberSpelling::operator()(const Fraction& value) const {
    if (asFractions_ && !value.isInteger())
        return fromUtf8(value.typeset());
    if (isShortDecimal(value))
        return shownNumber(inTwelveDigits(value), 12);
    return "≈" + (value.isInteger() ? shownNumber(value.toDouble(), 5) : fromUtf8(roundedText(value)));
}

QString NumberSpelling::equals(const Fraction& value) const {
    const QString text = (*this)(value);
    return text.startsWith("≈") ? "≈ " + text.mid(1) : "= " + text;
}

} // namespace mathprog::ui
