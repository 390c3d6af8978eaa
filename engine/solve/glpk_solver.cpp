#include "engine/solve/glpk_solver.h"

#include "engine/problem/file_names.h"
#include "engine/problem/glpk_input.h"
#include "engine/solve/glpk_session.h"
#include "engine/solve/saved_form.h"
#include "engine/solve/second_opinion.h"
#include "engine/text/input_file.h"

#include <chrono>
#include <climits>
#include <utility>

#include <glpk.h>

namespace mathprog {
namespace {

using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

class GlpkSolver : public Solver {
public:
    GlpkSolver(SolveRequest request, const ProblemContext& context) : request_(std::move(request)), context_(context) {
        if (request_.initialBasis)
            request_.options.presolve = false;
    }

    SolveResult solve() override {
        GlpkVerdict verdict;
        try {
            verdict = request_.givenSolution ? readVerdict() : optimize();
        } catch (const Stopped&) {
            thread_.reset();
            stoppedAt_ = session_->incumbent();
            verdict = {*stoppedAt_, Ending::Stopped};
        }
        auto explanation = explain(verdict.solution.status, verdict.ending, *request_.problem, request_.options);
        return {std::move(verdict.solution), std::move(explanation), stoppedAt_.has_value(),
                SolverOptions::Program::Glpk, verdict.ending == Ending::GapReached};
    }

    void write(SolutionFile file, const std::string& name, ByteSink sink) override {
        if (stoppedAt_ && !stoppedAt_->hasValues())
            return;
        if (!thread_)
            restoreIncumbent();
        const auto copy = std::make_shared<TemporaryFile>();
        const auto written = std::make_shared<bool>();
        thread_->run([=, session = session_](Glpk& glpk) { *written = session->write(glpk, file, copy->path()); },
                     [&](std::string_view line) { context_.log(withUsersName(line, *copy, name)); }, context_.stop);
        if (!*written)
            return;
        const std::string bytes = readBytes(copy->path());
        const std::optional<std::string> decoded = FileNames(*request_.problem).decoded(bytes);
        sink(decoded ? *decoded : bytes);
    }

private:
    using Step = std::function<void(GlpkSession&, Glpk&)>;

    void perform(Step step) {
        thread_->run([step = std::move(step), session = session_](Glpk& glpk) { step(*session, glpk); }, context_.log,
                     context_.stop);
    }

    void load() {
        session_ = std::make_shared<GlpkSession>(request_.problem, request_.options, request_.simplexLogMilliseconds);
        if (session_->kind() == SolutionKind::Integer && request_.options.method == SolverOptions::Method::Interior) {
            context_.log("Interior-point method is not able to solve MIP problem; use --simplex\n");
            throw Failure({}, Message::tr("the interior-point method cannot solve a problem with integer variables"));
        }
        if (request_.progress)
            session_->sampleProgress(request_.progress);
        thread_.emplace();
        perform(&GlpkSession::load);
    }

    void read(SavedSolution saved, bool (GlpkSession::*reader)(Glpk&, const std::string&), const char* failureLine) {
        GlpkInput input(std::move(saved.name), std::move(saved.content), context_);
        const auto succeeded = std::make_shared<bool>();
        thread_->run([=, session = session_,
                      file = input.file()](Glpk& glpk) { *succeeded = (*session.*reader)(glpk, file->path()); },
                     [&](std::string_view line) { input.hear(line); }, context_.stop);
        if (*succeeded)
            return;
        context_.log(failureLine);
        throw input.failure();
    }

    GlpkVerdict currentVerdict() {
        const auto verdict = std::make_shared<GlpkVerdict>();
        perform([verdict](GlpkSession& session, Glpk&) { *verdict = session.verdict(); });
        return std::move(*verdict);
    }

    GlpkVerdict readVerdict() {
        load();
        read(std::move(*request_.givenSolution), &GlpkSession::readSolution, "Unable to read problem solution\n");
        return {currentVerdict().solution, Ending::Given};
    }

    GlpkVerdict optimize() {
        load();
        const bool improve = request_.initialIncumbent && session_->kind() == SolutionKind::Integer;
        if (improve)
            read(std::move(*request_.initialIncumbent), &GlpkSession::readSolution,
                 "Unable to read initial MIP solution\n");
        perform(&GlpkSession::scale);
        if (request_.initialBasis && session_->startsFromOwnBasis())
            read(std::move(*request_.initialBasis), &GlpkSession::readBasis, "Unable to read initial basis\n");
        else
            perform(&GlpkSession::constructBasis);

        const Clock::time_point start = Clock::now();
        perform([improve, start, file = request_.incumbentFile.string(),
                 willBeWritten = request_.willBeWritten](GlpkSession& session, Glpk& glpk) {
            session.optimize(glpk, improve, file);
            if (willBeWritten && session.presolverHidResult())
                glpk.print("If you need actual output for non-optimal solution, use --nopresol\n");
            glpk.call([&] {
                std::size_t peak = 0;
                glp_mem_usage(nullptr, nullptr, nullptr, &peak);
                const auto bytes = static_cast<double>(peak);
                glp_printf("Time used:   %.1f secs\n", secondsSince(start));
                glp_printf("Memory used: %.1f Mb (%.0f bytes)\n", bytes / (1 << 20), bytes);
            });
        });
        GlpkVerdict verdict = currentVerdict();
        const bool noLimit = verdict.ending == Ending::InfeasibleOrUnbounded;
        if (!verdict.solution.hasValues() && (noLimit || verdict.ending == Ending::NoConvergence))
            verdict.solution.status =
                secondOpinion(request_.problem, secondOptions(secondsSince(start)), noLimit, context_.stop);
        return verdict;
    }

    /// A search for any integer point in an unbounded region need not end, so the second opinion gets little more
    /// time than the first took.
    SolverOptions secondOptions(double secondsTaken) const {
        constexpr int spareSeconds = 2;
        SolverOptions options = request_.options;
        const int taken = static_cast<int>(secondsTaken);
        options.timeLimit = std::min(taken + spareSeconds, std::max(options.timeLimit.value_or(INT_MAX) - taken, 1));
        return options;
    }

    /// A stop has left the problem with the abandoned thread, so a new one is given the problem and the solution.
    void restoreIncumbent() {
        context_.stop = {};
        const auto log = std::exchange(context_.log, [](std::string_view) {});
        load();
        read({"", {savedForm(*stoppedAt_)}}, &GlpkSession::readSolution, "");
        context_.log = log;
    }

    SolveRequest request_;
    ProblemContext context_;
    std::optional<GlpkThread> thread_;
    std::shared_ptr<GlpkSession> session_;
    std::optional<Solution> stoppedAt_;
};

} // namespace

std::unique_ptr<Solver> makeGlpkSolver(SolveRequest request, const ProblemContext& context) {
    return std::make_unique<GlpkSolver>(std::move(request), context);
}

std::string glpkVersion() {
    return std::to_string(GLP_MAJOR_VERSION) + '.' + std::to_string(GLP_MINOR_VERSION);
}

} // namespace mathprog
