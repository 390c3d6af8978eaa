#pragma once

#include "engine/analysis/plot/plot.h"

namespace mathprog {

/// The plot of a sweep, as JSON. Reading throws DamagedRun.
std::string curveText(const Plot& plot);
Plot readCurve(std::string_view text);

} // namespace mathprog
