#pragma once

#include "engine/problem/problem_files.h"
#include "engine/problem/solution.h"
#include "engine/solve/progress_sample.h"
#include "engine/solve/solver_options.h"

#include <filesystem>

namespace mathprog {

/// A file that was written with -w.
struct SavedSolution {
    /// The path as the user gave it.
    std::string name;
    DecodedText content;
};

struct SolveRequest {
    std::shared_ptr<const Problem> problem;
    SolverOptions options;
    /// Taken as the answer, without solving.
    std::optional<SavedSolution> givenSolution;
    /// Where the simplex method starts. It turns the LP presolver off.
    std::optional<SavedSolution> initialBasis;
    /// The integer solution that branch-and-bound has to beat.
    std::optional<SavedSolution> initialIncumbent;
    /// Where to save each better integer solution as it is found. A `*` in the name stands for its number.
    std::filesystem::path incumbentFile;
    /// Whether the solution will be written to a file. The log then says so when it has no values to write.
    bool willBeWritten = false;
    int simplexLogMilliseconds = 250;
    /// When set, it hears how the solver is getting on, within solve() and on its caller's thread.
    SampleSink progress;
    /// Empty means the `highs` on the search path.
    std::filesystem::path highsProgram;
};

struct SolveResult {
    /// Primal and dual values below 1e-9 in magnitude are 0, as in glpsol.
    Solution solution;
    /// Why the solution is Undefined or only Feasible, or which bounds cross.
    std::optional<Diagnostic> explanation;
    bool stopped = false;
    /// After a race, the winner.
    SolverOptions::Program solvedBy = SolverOptions::Program::Glpk;
    /// Whether a Feasible solution is proved to be within the allowed gap.
    bool reachedGap = false;
};

/// glpsol's -o, -w and --ranges.
enum class SolutionFile { Report, Plain, Ranges };

/// One problem in the hands of one solver. Its members throw Failure.
class Solver {
public:
    virtual ~Solver() = default;

    /// Call this once. A stop makes it return with the best integer solution found: at once, or when CBC has written
    /// that.
    virtual SolveResult solve() = 0;

    /// Writes the solution, for a file that the log calls `name`. Where there is nothing to write, it says why in
    /// the log and does not call `sink`. It throws Stopped, except for a stop that solve() has already obeyed.
    virtual void write(SolutionFile file, const std::string& name, ByteSink sink) = 0;
};

/// The solver that the options choose. A given solution, and a problem without columns, always go to GLPK.
std::unique_ptr<Solver> makeSolver(SolveRequest request, const ProblemContext& context);

/// Such as "5.0".
std::string glpkVersion();

} // namespace mathprog
