#pragma once

#include "engine/lessons/methods/trace/method_recorder.h"

namespace mathprog {

/// Dijkstra's method or, where a length is negative, that of Bellman and Ford. Throws a Misfit.
MethodTrace traceShortestPath(MethodRecorder& recorder);

} // namespace mathprog
