#include "engine/solve/quiet_solve.h"

#include "engine/solve/solver.h"

namespace mathprog {

Solution solveQuietly(std::shared_ptr<const Problem> problem, const SolverOptions& options,
                      const std::stop_token& stop) {
    const ProblemContext quiet = {.log = [](std::string_view) {}, .report = [](const Diagnostic&) {}, .stop = stop};
    SolveResult result = makeSolver({std::move(problem), options}, quiet)->solve();
    throwIfStopped(stop);
    return std::move(result.solution);
}

} // namespace mathprog
