#include "engine/solve/solver.h"

#include "engine/solve/external/external_solver.h"
#include "engine/solve/glpk_solver.h"
#include "engine/solve/programs.h"
#include "engine/solve/race.h"
#include "engine/solve/saved_form.h"
#include "engine/text/number_text.h"

#include <utility>

namespace mathprog {
namespace {

/// Gets the solution from other programs, and has GLPK write the files about it, so that they are always the same.
class DelegatingSolver : public Solver {
public:
    DelegatingSolver(SolveRequest request, ProblemContext context)
        : request_(std::move(request)), context_(std::move(context)) {}

    SolveResult solve() override {
        const bool isRace = request_.options.program == SolverOptions::Program::Race;
        if (!isRace)
            warnOfGlpkOptions(request_, context_);
        SolveResult result = isRace ? race(request_, context_) : solveExternally(request_, context_);
        context_.log(closingLine(result));
        solution_ = result.solution;
        stopped_ = result.stopped;
        return result;
    }

    void write(SolutionFile file, const std::string& name, ByteSink sink) override {
        if (stopped_ && !solution_.hasValues())
            return;
        if (!scribe_)
            briefScribe();
        scribe_->write(file, name, sink);
    }

private:
    static std::string closingLine(const SolveResult& result) {
        const std::string lead = std::string(programTitle(result.solvedBy)) + ": ";
        const std::string objective = "; objective = " + numberText(result.solution.objective) + '\n';
        switch (result.solution.status) {
        case SolutionStatus::Optimal: return lead + "OPTIMAL SOLUTION FOUND" + objective;
        case SolutionStatus::Feasible: return lead + "FEASIBLE SOLUTION FOUND" + objective;
        case SolutionStatus::Infeasible: return lead + "PROBLEM HAS NO FEASIBLE SOLUTION\n";
        case SolutionStatus::Unbounded: return lead + "PROBLEM HAS UNBOUNDED SOLUTION\n";
        case SolutionStatus::Undefined: break;
        }
        return "NO SOLUTION FOUND\n";
    }

    void briefScribe() {
        const Problem& problem = *request_.problem;
        const bool isMip = !request_.options.relaxIntegers && problem.hasIntegers();
        const bool isInterior = !isMip && solution_.hasValues() && solution_.columns.statuses.empty();
        SolveRequest given = {request_.problem,
                              {.method = isInterior ? SolverOptions::Method::Interior : SolverOptions::Method::Simplex,
                               .relaxIntegers = !isMip}};
        given.givenSolution = {
            "", {solution_.hasValues() ? savedForm(solution_) : savedVerdict(solution_.status, problem, isMip)}};
        ProblemContext context = context_;
        context.log = [this](std::string_view line) {
            if (scribe_)
                context_.log(line);
        };
        if (stopped_)
            context.stop = {};
        std::unique_ptr<Solver> scribe = makeGlpkSolver(std::move(given), context);
        if (scribe->solve().stopped)
            throw Stopped();
        scribe_ = std::move(scribe);
    }

    SolveRequest request_;
    ProblemContext context_;
    Solution solution_;
    bool stopped_ = false;
    std::unique_ptr<Solver> scribe_;
};

} // namespace

std::unique_ptr<Solver> makeSolver(SolveRequest request, const ProblemContext& context) {
    const bool nothingToSolve = request.givenSolution || request.problem->columns.size() == 0;
    if (request.options.program == SolverOptions::Program::Glpk || nothingToSolve)
        return makeGlpkSolver(std::move(request), context);
    return std::make_unique<DelegatingSolver>(std::move(request), context);
}

} // namespace mathprog
