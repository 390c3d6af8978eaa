#pragma once

#include "engine/analysis/sweep/sweep_plot.h"
#include "engine/project/view.h"

#include <stop_token>

// A view of the kind Curve has the roles "sweep" and perhaps "second", each as for --sweep, or else "trade-off" as for
// --trade-off. The roles "plot" and "against" are those of a SweepChoice.

namespace mathprog {

struct RunRequest;

/// It has no name yet.
View viewOfSweep(const Sweep& sweep, const SweepChoice& choice);

/// Does the view's sweep or trade-off on top of the request. Throws Stopped, and a Failure without a span.
Plot curveOf(const View& view, RunRequest request, const Translate& translate, const std::stop_token& stop);

} // namespace mathprog
