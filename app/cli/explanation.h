#pragma once

#include "app/cli/terminal.h"

namespace mathprog {

/// What --explain asks for: the conflict and the repair of an infeasible problem, the direction of an unbounded one,
/// or the sensitivity report of a solved one. Returns false after a failure or a stop.
bool printExplanation(const RunResult& result, bool withIntegrality, Terminal& terminal, const std::stop_token& stop);

} // namespace mathprog
