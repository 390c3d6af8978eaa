#pragma once

#include "engine/text/digit_format.h"

#include <QString>

namespace mathprog::ui {

/// How the numbers of a table are written. Copies and exports ignore it.
struct NumberFormat : DigitFormat {
    QString text(double value) const { return QString::fromStdString(written(value)); }
};

} // namespace mathprog::ui
