#pragma once

#include "engine/lessons/methods/trace/method_recorder.h"

namespace mathprog {

/// The forward pass, the backward pass, the floats and the critical path. Throws a Misfit.
MethodTrace traceCriticalPath(MethodRecorder& recorder);

} // namespace mathprog
