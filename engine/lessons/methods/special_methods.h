#pragma once

#include "engine/lessons/methods/trace/method_trace.h"

#include <array>
#include <stop_token>

namespace mathprog {

/// The methods that need a problem of a certain structure. The first three are the transportation method, each with its
/// own first plan.
enum class SpecialMethod { NorthWest, LeastCost, Vogel, Hungarian, ShortestPath, MaximumFlow, CriticalPath };

/// Their names on the command line, in that order.
constexpr std::array<std::string_view, 7> specialMethodNames = {
    "north-west", "least-cost", "vogel", "hungarian", "shortest-path", "maximum-flow", "critical-path"};

/// Carries the method out, or says why the problem does not suit it. The problem may be of any size. Throws Stopped.
MethodTrace traceMethod(const Problem& problem, SpecialMethod method, const MethodPractice& practice = {},
                        const std::stop_token& stop = {});

/// The most specific method that the problem suits. Throws Stopped.
std::optional<SpecialMethod> suitedMethod(const Problem& problem, const std::stop_token& stop = {});

/// A sentence that says that the method does not apply.
Message misfitHeading(SpecialMethod method);

} // namespace mathprog
