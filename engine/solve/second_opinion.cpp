#include "engine/solve/second_opinion.h"

#include "engine/solve/glpk_session.h"

namespace mathprog {

SolutionStatus secondOpinion(const std::shared_ptr<const Problem>& problem, const SolverOptions& options,
                             bool objectiveHasNoLimit, const std::stop_token& stop) {
    // The MIP presolver ignores the time limit, and tightens the bounds of some infeasible problems for ever.
    const SolverOptions plain = {.timeLimit = options.timeLimit,
                                 .memoryLimit = options.memoryLimit,
                                 .relaxIntegers = options.relaxIntegers,
                                 .mipPresolve = false};
    const auto session = std::make_shared<GlpkSession>(problem, plain, SolveRequest().simplexLogMilliseconds);
    const auto status = std::make_shared<SolutionStatus>(SolutionStatus::Undefined);
    const auto decide = [session, status, objectiveHasNoLimit](Glpk& glpk) {
        session->load(glpk);
        if (!objectiveHasNoLimit) {
            session->optimize(glpk);
            const GlpkVerdict verdict = session->verdict();
            if (verdict.solution.status == SolutionStatus::Infeasible)
                *status = SolutionStatus::Infeasible;
            if (verdict.ending != Ending::InfeasibleOrUnbounded)
                return;
        }
        session->dropObjective(glpk);
        session->optimize(glpk);
        const Solution any = session->verdict().solution;
        *status = any.hasValues() ? SolutionStatus::Unbounded : any.status;
    };
    try {
        GlpkThread().run(decide, [](std::string_view) {}, stop);
    } catch (const Failure&) {
        // The run that the user asked for has succeeded, and this one must not spoil it.
        return SolutionStatus::Undefined;
    }
    return *status;
}

} // namespace mathprog
