#pragma once

#include "engine/lessons/methods/transport/first_plan.h"

namespace mathprog {

/// The transportation method: a first plan, improved by the modified distribution method. Throws a Misfit.
MethodTrace traceTransport(MethodRecorder& recorder, FirstPlanRule rule);

} // namespace mathprog
