#include "engine/solve/repair/checked_solve.h"

#include "engine/solve/check/coefficients.h"
#include "engine/solve/check/flaw_warning.h"
#include "engine/solve/repair/repair.h"
#include "engine/solve/session/programs.h"

namespace mathprog {
namespace {

/// CBC and HiGHS need not give glpsol's answer, so a large M gets an integer tolerance that suits it at once.
SolveTask withFittingTolerance(SolveTask task) {
    SolverOptions& options = task.options;
    if (!options.check || options.program == SolverOptions::Program::Glpk || options.integerTolerance || !task.isMip())
        return task;
    if (const std::optional<BigM> big = largestM(*task.problem); big && big->ratio >= leakingM)
        options.integerTolerance = std::max(1e-3 / big->ratio, 1e-9);
    return task;
}

/// A solver measures the errors of its duals against the largest cost, in a problem that it has scaled. Such an error
/// may hide a better solution or nothing at all, and only solving on can tell.
bool isSlight(const SolveTask& task, const Solution& solution) {
    Tolerances lenient = Tolerances::of(task.options);
    lenient.dual = {1000 * lenient.dual.relative, 1000 * lenient.dual.absolute};
    return !findFlaw(*task.problem, solution, task.isMip(), lenient);
}

/// Whether the repair has only confirmed the first answer.
bool confirms(const SolveTask& task, const Answer& first, const Answer& last, bool hasSlightFlaw) {
    if (first.solution.status != last.solution.status)
        return false;
    const bool isRough = hasSlightFlaw || task.options.method == SolverOptions::Method::Interior;
    return !first.solution.hasValues() || std::abs(first.solution.objective - last.solution.objective) <=
                                              (isRough ? objectiveMargin(*task.problem, last.solution, {1e-6, 1e-6})
                                                       : objectiveMargin(*task.problem, last.solution));
}

} // namespace

Answer solveChecked(const SolveTask& task, std::shared_ptr<const Reduction> reduction, const SolveWatch& watch,
                    Fallback fallback) {
    const auto began = std::chrono::steady_clock::now();
    Answer first = {{}, Ending::Failed, task.options.program};
    std::optional<Diagnostic> abort;
    try {
        first = attempt(withFittingTolerance(task), reduction.get(), watch);
    } catch (const SolverAbort& failure) {
        if (!task.options.check)
            throw;
        abort = failure.diagnostic;
    }
    const Problem& problem = *task.problem;
    const bool isMip = task.isMip();
    const std::optional<Flaw> flaw = task.options.check && first.solution.hasValues()
                                         ? findFlaw(problem, first.solution, isMip, Tolerances::of(task.options))
                                         : std::nullopt;
    const bool hasSlightFlaw = flaw && isSlight(task, first.solution);
    const SolveWatch follow = hasSlightFlaw ? watch.silent() : watch;
    const AnswerRepair repair = {
        task, std::move(reduction), follow, fallback, first, flaw.has_value(), secondsSince(began)};
    std::optional<Answer> last = !task.options.check ? repair.nameMissingOptimum()
                                 : isMip             ? repairMip(repair)
                                                     : repairLp(repair);
    if (!last)
        return first;
    if ((!flaw || hasSlightFlaw) && !abort && confirms(task, first, *last, hasSlightFlaw)) {
        // A solver may use up its tolerance, and give 54.999999 for 55. GLPK's answer stays, since it is glpsol's.
        if (isMip && first.solvedBy != SolverOptions::Program::Glpk && first.solution.hasValues() &&
            !isBeyondDoubt(problem, first.solution, true))
            first.solution = std::move(last->solution);
        return first;
    }
    if (!abort && !first.isProof() && !first.solution.hasValues() && !last->solution.hasValues()) {
        // The solver has claimed nothing, so its files stay as they are.
        first.solution.status = last->solution.status;
        first.ending = last->ending == Ending::Stopped ? last->ending : first.ending;
        return first;
    }
    if (abort && !last->isProof() && !last->solution.hasValues() && !last->wasCutShort())
        throw SolverAbort(*abort);
    if (abort) {
        abort->severity = Severity::Warning;
        last->warnings = {abort->note(
            Message::tr("the problem was solved again in another way, by %1").with(programTitle(last->solvedBy)))};
    } else if (flaw || last->isProof() || !first.solution.hasValues() || !last->wasCutShort()) {
        last->warnings = {flawWarning(problem, isMip, first, flaw, *last)};
    }
    last->wasRepaired = !last->warnings.empty();
    last->author = nullptr;
    return std::move(*last);
}

} // namespace mathprog
