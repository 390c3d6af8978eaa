#pragma once

#include "engine/problem/glpk_thread.h"
#include "engine/solve/explanation.h"
#include "engine/solve/glpk_progress.h"
#include "engine/solve/solver.h"

#include <mutex>

#include <glpk.h>

namespace mathprog {

enum class SolutionKind { Basic, Interior, Integer };

/// How GLPK left a problem.
struct GlpkVerdict {
    Solution solution;
    Ending ending = Ending::Finished;
};

/// A problem inside GLPK, and the calls that glpsol makes on it. But for incumbent(), its members are called in the
/// jobs of one GlpkThread.
class GlpkSession {
public:
    GlpkSession(std::shared_ptr<const Problem> problem, const SolverOptions& options, int simplexLogMilliseconds);

    SolutionKind kind() const { return kind_; }
    /// False when a presolver takes over, which scales and finds a basis by itself.
    bool startsFromOwnBasis() const;

    /// Makes optimize() send samples. Call it before the first job.
    void sampleProgress(SampleSink sink);

    void load(Glpk& glpk);
    void dropObjective(Glpk& glpk);
    void scale(Glpk& glpk);
    void constructBasis(Glpk& glpk);
    /// These take a file written with -w, and return whether it could be read.
    bool readBasis(Glpk& glpk, const std::string& path);
    bool readSolution(Glpk& glpk, const std::string& path);

    /// `improve` means that a solution has been read, which branch-and-bound is to beat.
    void optimize(Glpk& glpk, bool improve = false, const std::string& incumbentFile = {});
    bool presolverHidResult() const;
    GlpkVerdict verdict() const;

    /// Returns false where glpsol writes no such file either.
    bool write(Glpk& glpk, SolutionFile file, const std::string& path);

    /// The best integer solution so far; Undefined when there is none. Any thread may ask at any time.
    Solution incumbent() const;

private:
    void hear(Glpk& glpk, std::string_view line);
    int simplex(Glpk& glpk);
    int interior(Glpk& glpk);
    int branchAndBound(Glpk& glpk, bool improve, const std::string& incumbentFile);
    void keepIncumbent();
    Solution solution(SolutionStatus status) const;
    bool canAnalyse(Glpk& glpk);

    std::shared_ptr<const Problem> problem_;
    SolverOptions options_;
    glp_smcp simplexParameters_;
    SolutionKind kind_;
    std::optional<GlpkProgress> progress_;
    glp_prob* loaded_ = nullptr;
    bool hasNames_ = false;
    /// What the last solving routine returned.
    int code_ = 0;

    mutable std::mutex incumbentMutex_;
    Solution incumbent_;
};

} // namespace mathprog
