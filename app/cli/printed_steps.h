#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal.h"

namespace mathprog {

/// Carries out --steps: the simplex method on the problem and then, for a MIP, branch and bound, after Gomory's cuts if
/// the solver is to use them. Returns false when the problem is too large for that, which is reported, or after a stop.
bool printSteps(const CommandLine::Steps& wanted, const SolverOptions& solver, const RunResult& result,
                Terminal& terminal, const std::stop_token& stop);

/// Carries out --parametric, in the same way. `request` is that of the run.
bool printParametric(const CommandLine::Steps& wanted, const RunRequest& request, const RunResult& result,
                     Terminal& terminal, const std::stop_token& stop);

} // namespace mathprog
