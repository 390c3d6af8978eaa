#pragma once

#include "engine/lessons/methods/trace/method_recorder.h"

namespace mathprog {

/// Ford and Fulkerson's augmenting paths, each with the fewest arcs, and then the minimum cut. Throws a Misfit.
MethodTrace traceMaximumFlow(MethodRecorder& recorder);

} // namespace mathprog
