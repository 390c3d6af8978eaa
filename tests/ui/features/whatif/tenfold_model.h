#pragma once

#include <QByteArray>

namespace mathprog::ui {

/// z is 10 times a, which must be at least 2.
inline const QByteArray tenfoldModel = "param a >= 0, default 5; var x >= 2; maximize z: 10 * x; top: x <= a;\n"
                                       "solve; printf '%g', z > 'z.txt'; end;\n";

} // namespace mathprog::ui
