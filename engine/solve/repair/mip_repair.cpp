#include "engine/solve/check/smaller_m.h"
#include "engine/solve/repair/branching.h"
#include "engine/solve/repair/exact.h"
#include "engine/solve/repair/repair.h"
#include "engine/solve/session/completion.h"

namespace mathprog {
namespace {

/// From this M on, a solver may pass over better solutions whatever its tolerances are.
constexpr double untrustedM = 1e7;

bool hasUntrustedM(const Problem& problem) {
    const std::optional<BigM> big = largestM(problem);
    return big && big->ratio >= untrustedM;
}

/// The check shows that a solution is feasible, but not that it is the best. So where the numbers give cause for
/// doubt, the problem is solved again in a way that is safe: with each M cut down, and by splitting bounds.
class MipRepair {
public:
    explicit MipRepair(const AnswerRepair& repair)
        : repair_(repair), task_(repair.task), problem_(*task_.problem), first_(repair.first), exact_(repair.watch),
          isSmall_(suitsExactArithmetic(problem_)) {}

    std::optional<Answer> run() {
        if (first_.ending == Ending::BadBounds || (isUnproved() && !repair_.isFlawed))
            return std::nullopt;
        if (first_.wasCutShort())
            return Answer{first_.ending == Ending::Stopped ? Solution() : complete(first_.solution), first_.ending,
                          first_.solvedBy};
        const bool isClaim = first_.isProof() && !repair_.isFlawed && !repair_.lacksOptimum(first_);
        if (isClaim && !isInDoubt())
            return std::nullopt;
        if (repair_.lacksOptimum(first_))
            if (Answer decided = repair_.decideMissingOptimum(false); decided.ending != Ending::Failed)
                return decided;

        Answer answer = {first_.solution.hasValues() ? complete(first_.solution) : Solution(), Ending::Failed};
        if (!answer.solution.hasValues() && repair_.isWithinRounding())
            answer.solution = first_.solution;
        // In a race, the others are already at work on what this solver could not do.
        if (isSmall_ && (first_.ending != Ending::Failed || repair_.fallback == Fallback::OtherSolvers))
            answer = searchExactly(std::move(answer.solution));
        const auto isOver = [&] {
            return answer.isProof() || answer.ending == Ending::Stopped || task_.deadline.hasPassed();
        };
        if (!answer.isProof() && isClaim && !hasUntrustedM(problem_) && !beatsFirst(answer.solution))
            return firstWith(std::move(answer.solution));
        std::vector<SolveTask> tasks = repair_.carefulTasks();
        // Where other solvers can take over, GLPK gets a few seconds' work.
        constexpr std::size_t glpkWork = 300'000'000;
        if (tasks.size() > 1)
            tasks.front().workLimit =
                task_.workLimit > 0 ? task_.workLimit : static_cast<std::int64_t>(1 + glpkWork / sizeOf(problem_));
        for (const SolveTask& careful : tasks)
            if (!isOver())
                answer = searchWith(careful, std::move(answer.solution));
        if (!answer.isProof() && answer.ending != Ending::Stopped)
            answer.ending = task_.deadline.hasPassed() ? Ending::TimeLimit : Ending::Unverified;
        return answer;
    }

private:
    bool isUnproved() const { return first_.wasCutShort() || first_.ending == Ending::GapReached; }

    bool isInDoubt() const {
        constexpr std::size_t tiny = 150;
        if (hasUntrustedM(problem_))
            return true;
        // The preprocessors of the other solvers have erred on small and harmless problems.
        return isSmall_ && (isBadlyScaled(problem_) ||
                            (first_.solvedBy != SolverOptions::Program::Glpk && sizeOf(problem_) <= tiny) ||
                            (first_.solution.hasValues() && !task_.options.feasibilityTolerance &&
                             !isBeyondDoubt(problem_, first_.solution, true)));
    }

    bool beatsFirst(const Solution& solution) const {
        return solution.hasValues() &&
               (!first_.solution.hasValues() || signOf(problem_) * (first_.solution.objective - solution.objective) >
                                                    objectiveMargin(problem_, solution));
    }

    /// The first answer with a cleaner solution that is as good. Nothing where this is not one.
    std::optional<Answer> firstWith(Solution solution) const {
        if (!solution.hasValues() || !first_.solution.hasValues() ||
            std::abs(solution.objective - first_.solution.objective) > objectiveMargin(problem_, solution))
            return std::nullopt;
        solution.status = first_.solution.status;
        return Answer{std::move(solution), first_.ending, first_.solvedBy};
    }

    /// The best checked solution of the user's problem that has a point's whole numbers.
    Solution complete(const Solution& point) {
        constexpr double spareSeconds = 0.5;
        SolveTask rest = task_.about(withIntegersFixed(problem_, point));
        rest.options = {.memoryLimit = task_.options.memoryLimit, .presolve = false, .relaxIntegers = true};
        if (rest.deadline.secondsLeft() < spareSeconds)
            rest.deadline = Deadline(spareSeconds);
        Answer found;
        try {
            found = isSmall_ ? exact_.solve(rest)
                             : solveChecked(rest, reductionFor(rest, repair_.watch.stop), repair_.watch.silent());
        } catch (const SolverAbort&) {
            return {};
        } catch (const Stopped&) {
            return {};
        }
        if (!found.solution.hasValues())
            return {};
        Solution whole = solutionAt(problem_, std::move(found.solution.columns.values), true);
        return repair_.passes(whole) ? whole : Solution();
    }

    Answer search(Branching how, Solution best) {
        how.task.problem = withSmallerM(task_.problem, best);
        how.complete = [this](const Solution& point) { return complete(point); };
        Answer answer = branchOnBounds(how, std::move(best));
        answer.solvedBy = how.task.options.program;
        if (answer.ending != Ending::InfeasibleOrUnbounded)
            return answer;
        Answer decided = repair_.decideMissingOptimum(false);
        return decided.isProof() ? decided : answer;
    }

    /// With LPs that leave no doubt, for about a second.
    Answer searchExactly(Solution best) {
        constexpr std::size_t work = 1'500'000;
        constexpr std::size_t workOfAnyPart = 150;
        constexpr double mostSeconds = 5;
        return search({.task = {.deadline = task_.deadline.within(mostSeconds)},
                       .solvePart = [this](const SolveTask& part) { return exact_.solve(part); },
                       .mostParts = work / (workOfAnyPart + sizeOf(problem_))},
                      std::move(best));
    }

    /// With a MIP solver, which needs more than one part only where a variable still leaks.
    Answer searchWith(const SolveTask& careful, Solution best) {
        constexpr std::size_t mostParts = 200;
        const auto solvePart = [this](const SolveTask& part) {
            Answer answer = repair_.retry(part, repair_.watch);
            if (repair_.lacksOptimum(answer) && answer.solution.status != SolutionStatus::Infeasible)
                answer.solution.status = SolutionStatus::Unbounded;
            return answer;
        };
        return search({.task = careful, .solvePart = solvePart, .mostParts = mostParts}, std::move(best));
    }

    const AnswerRepair& repair_;
    const SolveTask& task_;
    const Problem& problem_;
    const Answer& first_;
    ExactSolver exact_;
    bool isSmall_;
};

} // namespace

std::optional<Answer> repairMip(const AnswerRepair& repair) {
    return MipRepair(repair).run();
}

} // namespace mathprog
