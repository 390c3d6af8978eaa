#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal.h"

namespace mathprog {

/// Carries out --steps: the simplex method on the problem and then, for a MIP, branch and bound.
/// Returns false when the problem is too large for that, which is reported, or after a stop.
bool printSteps(const CommandLine::Steps& wanted, const SolverOptions& solver, const RunResult& result,
                Terminal& terminal, const std::stop_token& stop);

} // namespace mathprog
