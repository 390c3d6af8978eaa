#include "engine/reports/solver_files.h"

#include "engine/run/run.h"
#include "engine/solve/saved_form.h"
#include "engine/tables/words.h"
#include "engine/text/output_file.h"

namespace mathprog {

void writeSolutionFile(const RunResult& run, SolutionFile kind, const std::filesystem::path& path,
                       const ExportContext& context) {
    const Solution& solution = *run.solution;
    OutputFile file(path, OutputFile::Mode::Replace);
    SolveRequest request{.problem = run.problem, .givenSolution = SavedSolution{"", {savedForm(solution)}}};
    request.options.relaxIntegers = !solution.columns.duals.empty();
    if (request.options.relaxIntegers && solution.columns.statuses.empty())
        request.options.method = SolverOptions::Method::Interior;
    std::string lastLine;
    const std::unique_ptr<Solver> solver =
        makeSolver(std::move(request), {.log = [&](std::string_view line) { lastLine = line; }, .stop = context.stop});
    if (solver->solve().stopped)
        throw Stopped();
    bool written = false;
    solver->write(kind, path.string(), [&](std::string_view bytes) {
        file.write(bytes);
        written = true;
    });
    if (!written)
        throw Failure({}, Message::verbatim(trimmed(lastLine)));
    throwIfStopped(context.stop);
    file.close();
}

void writeProblemFile(const Problem& problem, ProblemFormat format, const std::filesystem::path& path,
                      const ExportContext& context) {
    OutputFile file(path, OutputFile::Mode::Replace);
    writeProblem(problem, format, [&](std::string_view bytes) { file.write(bytes); }, {.stop = context.stop});
    throwIfStopped(context.stop);
    file.close();
}

} // namespace mathprog
