#include "engine/solve/race.h"

#include "engine/solve/external/external_solver.h"
#include "engine/solve/glpk_solver.h"
#include "engine/solve/output_words.h"
#include "engine/solve/programs.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace mathprog {
namespace {

/// Each solver has a thread, and posts what it has to say to the thread that called.
class Race {
public:
    Race(const SolveRequest& request, const ProblemContext& context)
        : request_(request), context_(context), sign_(request.problem->sense == Sense::Minimize ? 1 : -1) {
        for (const SolverOptions::Program program : availablePrograms(request.highsProgram))
            entrants_.push_back({program});
    }
    Race(const Race&) = delete;
    ~Race() {
        abandon_.request_stop();
        stop_.request_stop();
        for (std::thread& thread : threads_)
            thread.join();
    }

    SolveResult perform() {
        std::string line = "Racing";
        for (const Entrant& entrant : entrants_)
            line.append(&entrant == entrants_.data() ? " " : ", ").append(programTitle(entrant.program));
        context_.log(line + '\n');
        const std::stop_callback passOn(context_.stop, [this] { stop_.request_stop(); });
        for (Entrant& entrant : entrants_)
            threads_.emplace_back([this, &entrant] { compete(entrant); });
        while (!winner_ && finished_ < entrants_.size())
            for (const std::function<void()>& event : takeEvents())
                if (!winner_)
                    event();
        return verdict();
    }

private:
    struct Entrant {
        SolverOptions::Program program;
        ProgressSample sample;
        std::optional<SolveResult> result;
        std::optional<Diagnostic> failure;
    };

    void post(std::function<void()> event) {
        const std::scoped_lock lock(mutex_);
        events_.push_back(std::move(event));
        posted_.notify_one();
    }

    std::vector<std::function<void()>> takeEvents() {
        std::unique_lock lock(mutex_);
        posted_.wait(lock, [this] { return !events_.empty(); });
        return std::exchange(events_, {});
    }

    /// On the entrant's own thread.
    void compete(Entrant& entrant) {
        try {
            entrant.result = solveWith(entrant);
        } catch (const Failure& failure) {
            entrant.failure = failure.diagnostic;
        } catch (const std::exception& error) {
            entrant.failure = errorAt({}, Message::tr("the run failed: %1").with(error.what()));
        }
        post([this, &entrant] { finish(entrant); });
    }

    SolveResult solveWith(Entrant& entrant) {
        SolveRequest request = request_;
        request.options.program = entrant.program;
        if (request.progress)
            request.progress = [this, &entrant](const ProgressSample& sample) {
                post([this, &entrant, sample] { hear(entrant, sample); });
            };
        ProblemContext context = context_;
        context.stop = stop_.get_token();
        context.report = [this](const Diagnostic& found) { post([this, found] { context_.report(found); }); };
        context.log = [this, lead = '[' + std::string(programTitle(entrant.program)) + "] "](std::string_view text) {
            std::string lines;
            while (!text.empty())
                lines.append(lead).append(takeLine(text)) += '\n';
            post([this, lines = std::move(lines)] { context_.log(lines); });
        };
        if (entrant.program == SolverOptions::Program::Glpk)
            return makeGlpkSolver(std::move(request), context)->solve();
        return solveExternally(request, context, abandon_.get_token());
    }

    void finish(Entrant& entrant) {
        ++finished_;
        if (entrant.failure)
            dropouts_.push_back(&entrant);
        else if (const SolutionStatus status = entrant.result->solution.status;
                 entrant.result->reachedGap ||
                 (status != SolutionStatus::Undefined && status != SolutionStatus::Feasible))
            winner_ = &entrant;
    }

    /// Simplex steps of different solvers make no one curve, so the graph follows the first that reports any. Searches
    /// add up: the best solution and the best bound of any hold for all.
    void hear(Entrant& entrant, ProgressSample sample) {
        entrant.sample = sample;
        if (sample.phase == SolvePhase::Search) {
            search_.isNewSolution =
                sample.objective && (!search_.objective || isBetter(*sample.objective, *search_.objective));
            if (search_.isNewSolution)
                search_.objective = sample.objective;
            if (sample.bound && (!search_.bound || isBetter(*search_.bound, *sample.bound)))
                search_.bound = sample.bound;
            if (search_.objective && search_.bound && isBetter(*search_.objective, *search_.bound))
                search_.bound = search_.objective;
            search_.phase = SolvePhase::Search;
            for (const auto count :
                 {&ProgressSample::iteration, &ProgressSample::finishedNodes, &ProgressSample::openNodes}) {
                search_.*count = 0;
                for (const Entrant& each : entrants_)
                    search_.*count += each.sample.*count;
            }
            sample = search_;
        } else {
            followed_ = followed_ ? followed_ : &entrant;
            if (search_.phase == SolvePhase::Search || followed_ != &entrant)
                return;
        }
        sample.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
        request_.progress(sample);
    }

    bool isBetter(double objective, double other) const {
        return objectivesDiffer(objective, other) && sign_ * objective < sign_ * other;
    }

    /// Of those that have ended without a proof. Null when all have failed.
    Entrant* runnerUp() {
        Entrant* best = nullptr;
        for (Entrant& entrant : entrants_) {
            if (!entrant.result)
                continue;
            const Solution& found = entrant.result->solution;
            if (!best || (found.hasValues() && (!best->result->solution.hasValues() ||
                                                isBetter(found.objective, best->result->solution.objective))))
                best = &entrant;
        }
        return best;
    }

    SolveResult verdict() {
        Entrant* chosen = winner_ ? winner_ : runnerUp();
        for (const Entrant* dropout : dropouts_) {
            if (!chosen && dropout == dropouts_.back())
                throw Failure(*dropout->failure);
            Diagnostic warning = *dropout->failure;
            warning.severity = Severity::Warning;
            warning.message =
                Message::tr("%1 dropped out of the race: %2").with(programTitle(dropout->program), warning.message);
            context_.report(warning);
        }
        chosen->result->stopped = !winner_ && context_.stop.stop_requested();
        return std::move(*chosen->result);
    }

    const SolveRequest& request_;
    const ProblemContext& context_;
    double sign_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    std::vector<Entrant> entrants_;
    std::size_t finished_ = 0;
    Entrant* winner_ = nullptr;
    std::vector<const Entrant*> dropouts_;
    const Entrant* followed_ = nullptr;
    ProgressSample search_;

    std::stop_source stop_;
    std::stop_source abandon_;
    std::mutex mutex_;
    std::condition_variable posted_;
    std::vector<std::function<void()>> events_;
    std::vector<std::thread> threads_;
};

} // namespace

SolveResult race(const SolveRequest& request, const ProblemContext& context) {
    return Race(request, context).perform();
}

} // namespace mathprog
