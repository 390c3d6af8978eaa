#pragma once

#include "engine/lessons/methods/trace/method_recorder.h"

namespace mathprog {

/// The Hungarian method as it is done on paper, with lines through the zeros. Throws a Misfit.
MethodTrace traceHungarian(MethodRecorder& recorder);

} // namespace mathprog
