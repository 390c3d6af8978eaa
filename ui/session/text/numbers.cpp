#include "ui/session/text/numbers.h"

#include "engine/problem/problem.h"
#include "engine/text/digit_format.h"
#include "engine/text/number_text.h"

#include <QLocale>

#include <cmath>

namespace mathprog::ui {

double withoutNoise(double value) {
    return std::abs(value) < 1e-9 ? 0 : value;
}

QString shownNumber(double value, int digits) {
    return QString::fromStdString(readableNumber(value, digits));
}

QString shownCount(std::size_t count) {
    return QLocale().toString(static_cast<qulonglong>(count));
}

QString copiedNumber(double value) {
    if (std::abs(value) >= noBound)
        return {};
    QString text = QString::fromStdString(numberText(value));
    return text.contains('.') ? text.replace('.', QLocale().decimalPoint()) : text;
}

} // namespace mathprog::ui
