#pragma once

#include "engine/lessons/parametric/parametric_line.h"

namespace mathprog {

/// The same line, in which no bound of a variable moves, and both sides of a row move alike. A side that does not fit
/// has become a row of its own.
ParametricLine withMovingSidesAsRows(ParametricLine line);

/// The target's own value if the problem has an optimum there, or else the nearest that has. None when there is none.
/// The line is one from withMovingSidesAsRows(). Throws Stopped.
std::optional<Fraction> valueWithOptimum(const ParametricLine& line, const std::stop_token& stop);

/// The change of a row's limits, in such a line.
Fraction limitRateOf(const ParametricLine& line, std::size_t row);

} // namespace mathprog
