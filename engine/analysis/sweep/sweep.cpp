#include "engine/analysis/sweep/sweep.h"

#include "engine/analysis/members/run_tables.h"
#include "engine/data/member_pattern.h"
#include "engine/eval/inspector.h"
#include "engine/run/run_files.h"
#include "engine/solve/series/series.h"
#include "engine/system/threads.h"
#include "engine/text/exact_number.h"
#include "engine/text/near_name.h"
#include "engine/text/words.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>
#include <mutex>

namespace mathprog {
namespace {

/// Limits for Sweep::recordsVariables.
constexpr std::size_t mostVariablesPerRun = 5'000;
constexpr std::size_t mostValuesInAll = 5'000'000;

SweepStatus sweepStatusOf(const RunResult& result) {
    if (result.outcome != RunResult::Outcome::Done || !result.solution)
        return SweepStatus::Error;
    switch (result.solution->status) {
    case SolutionStatus::Optimal: return SweepStatus::Optimal;
    case SolutionStatus::Feasible: return SweepStatus::Feasible;
    case SolutionStatus::Infeasible: return SweepStatus::Infeasible;
    case SolutionStatus::Unbounded: return SweepStatus::Unbounded;
    case SolutionStatus::Undefined: break;
    }
    return SweepStatus::Undefined;
}

SweepRemark remarkOf(const Diagnostic& found) {
    return {found.severity, found.message, formatDiagnostic(found)};
}

void requireShowable(const Inspector& inspector, const std::string& name) {
    NearName near(name);
    for (const ModelObject& object : inspector.objects()) {
        if (object.kind == ModelObject::Kind::Set)
            continue;
        if (object.name == name)
            return;
        near.offer(object.name);
    }
    if (near.best())
        throw Failure({}, Message::tr("the model has no variable, constraint or parameter '%1'; did you mean '%2'?")
                              .with(name, *near.best()));
    throw Failure({}, Message::tr("the model has no variable, constraint or parameter '%1'").with(name));
}

double lossSign(const Objective& objective) {
    return objective.sense == Sense::Minimize ? 1 : -1;
}

Override limitOn(const std::string& name, const Objective& objective, double value) {
    return {name, exactNumber(value), lossSign(objective) > 0 ? Override::Kind::AtMost : Override::Kind::AtLeast};
}

void endWith(SweepPoint& point, const Diagnostic& reason) {
    point = {.number = point.number,
             .values = point.values,
             .overrides = point.overrides,
             .remarks = {remarkOf(reason)},
             .endsSweep = true};
}

class Sweeper {
public:
    Sweeper(RunRequest request, const Sweep& sweep, const std::function<void(SweepPoint)>& take)
        : request_(std::move(request)), sweep_(sweep), take_(take) {
        sweep.check();
        for (const std::string& text : sweep.shown)
            shown_.push_back(MemberPattern::parse(text));
        loadInputs(request_);
        request_.files = {};
        request_.generateOnly = false;
        request_.translator.writesOutput = false;
        request_.translator.displays = nullptr;
        request_.translator.keepsCache = true;
        sharePasswords(request_.translator.connections);
    }

    void solveAll(const std::stop_token& stop) {
        const std::stop_callback forwardStop(stop, [this] { stopSource_.request_stop(); });
        if (sweep_.tradeOff)
            return solveTradeOff(*sweep_.tradeOff);
        forEach(0, sweep_.size(), [this](std::size_t number, RunRequest& own) {
            SweepPoint point{.number = number, .values = sweep_.valuesAt(number)};
            for (std::size_t axis = 0; axis < sweep_.axes.size(); ++axis)
                point.overrides.push_back(sweep_.axes[axis].with(point.values[axis]));
            solve(point, own);
            deliver(std::move(point));
        });
    }

private:
    /// Each worker has a request of its own.
    void forEach(std::size_t first, std::size_t end, FunctionRef<void(std::size_t, RunRequest&)> work) {
        const unsigned threads = request_.translator.threads ? request_.translator.threads : coreCount();
        const auto workers = static_cast<unsigned>(std::clamp<std::size_t>(end - first, 1, threads));
        std::atomic<std::size_t> next = first;
        inParallel(workers, [&](unsigned /*worker*/) {
            try {
                RunRequest own = request_;
                own.translator.threads = threads / workers;
                for (std::size_t number = next++; number < end; number = next++)
                    work(number, own);
            } catch (const Stopped&) {
                return;
            } catch (...) {
                stopSource_.request_stop();
                throw;
            }
        });
    }

    /// At each end one objective has priority. Between them the second is limited, and then made as good as the first
    /// allows, so that no point is dominated.
    void solveTradeOff(const TradeOff& wanted) {
        std::array<SweepPoint, 2> ends;
        std::array<Objective, 2> seconds;
        forEach(0, 2, [&](std::size_t end, RunRequest& own) {
            SweepPoint& point = ends[end];
            point = {.number = end * (wanted.points - 1), .values = {0}};
            seconds[end] = solveByPriorities(point, own, end == 1);
            if (point.status != SweepStatus::Error && !hasSolution(point.status))
                endWith(point,
                        errorAt({}, Message::tr("there is no trade-off, because %1 has no best value: %2")
                                        .with(end == 0 ? wanted.first : wanted.second, sweepStatusName(point.status))));
            point.endsSweep = !hasSolution(point.status);
            if (!point.endsSweep)
                deliver(point);
        });
        if (const auto* failed = std::ranges::find_if(ends, &SweepPoint::endsSweep); failed != ends.end())
            deliver(*failed);
        if (stopSource_.stop_requested())
            return;
        const double from = ends[0].values[0];
        const double step = (ends[1].values[0] - from) / static_cast<double>(wanted.points - 1);
        forEach(1, wanted.points - 1, [&](std::size_t number, RunRequest& own) {
            SweepPoint point = ends[0];
            if (step != 0) {
                const double limit = from + static_cast<double>(number) * step;
                point = {.values = {limit}, .overrides = {limitOn(wanted.second, seconds[0], limit)}};
                solveByPriorities(point, own, false);
            }
            point.number = number;
            deliver(std::move(point));
        });
    }

    /// Returns the trade-off's second objective, where there is a solution.
    Objective solveByPriorities(SweepPoint& point, RunRequest& own, bool secondLeads) const {
        const std::array names = {sweep_.tradeOff->first, sweep_.tradeOff->second};
        own.series = {.priorities = {{names[secondLeads]}, {names[!secondLeads]}}};
        const RunResult result = solve(point, own);
        if (point.status != SweepStatus::Error && (!result.series || result.series->stages.size() != 2))
            endWith(point, errorAt({}, Message::tr("each side of a trade-off must name one objective, with its "
                                                   "subscripts if it has any")));
        if (!hasSolution(point.status))
            return {};
        const std::vector<Series::Stage>& stages = result.series->stages;
        const std::array objectives = {stages[secondLeads].objective, stages[!secondLeads].objective};
        point.overrides.clear();
        for (std::size_t side = 0; side < 2; ++side) {
            const double value = valueOf(objectives[side], *result.solution);
            point.losses[side] = lossSign(objectives[side]) * value;
            if (objectives[side].row != stages[0].answer->generated->objectiveRow)
                point.overrides.push_back(limitOn(names[side], objectives[side], value));
        }
        point.objective = valueOf(objectives[0], *result.solution);
        point.objectiveName = result.problem->rows.name(objectives[0].row);
        point.values = {valueOf(objectives[1], *result.solution)};
        return objectives[1];
    }

    /// Runs with the point's overrides. Leaves the translation and the solution in `own`, for the next to start from.
    RunResult solve(SweepPoint& point, RunRequest& own) const {
        throwIfStopped(stopSource_.get_token());
        RunRequest request = own;
        std::ranges::copy(point.overrides, std::back_inserter(request.translator.overrides));
        RunListener silent;
        RunResult result = run(std::move(request), silent, stopSource_.get_token());
        if (result.outcome == RunResult::Outcome::Stopped)
            throw Stopped();
        own.translator.cache = result.cache;
        point.status = sweepStatusOf(result);
        point.endsSweep = point.status == SweepStatus::Error && result.phase == RunPhase::Reading;
        for (const Diagnostic& found : result.diagnostics)
            if (found.severity != Severity::Note)
                point.remarks.push_back(remarkOf(found));
        if (result.explanation)
            point.remarks.push_back(remarkOf(*result.explanation));
        if (!hasSolution(point.status))
            return result;
        if (sweep_.startsWarm) {
            own.earlierProblem = result.problem;
            own.earlierSolution = result.solution;
        }
        try {
            record(result, point);
        } catch (const Failure& failure) {
            endWith(point, failure.diagnostic);
        }
        return result;
    }

    void record(const RunResult& result, SweepPoint& point) const {
        const Problem& problem = *result.problem;
        if (problem.objectiveRow) {
            point.objective = LineSet(Side::Constraints, result.problem, result.solution).value(*problem.objectiveRow);
            point.objectiveName = problem.objectiveName();
        }
        point.hasIntegers = problem.hasIntegers();
        std::vector<MemberPattern> wanted = shown_;
        point.hasAllVariables = sweep_.recordsVariables && problem.columns.size() <= mostVariablesPerRun &&
                                problem.columns.size() * sweep_.size() <= mostValuesInAll;
        for (const MemberPattern& pattern : shown_)
            requireShowable(*result.inspector, pattern.name);
        if (point.hasAllVariables)
            for (const Block& block : problem.columns.blocks)
                wanted.push_back({block.name});
        for (const Block& block : problem.rows.blocks)
            if (point.hasAllVariables && block.isObjective)
                wanted.push_back({block.name});

        std::vector<std::string> names;
        for (const ModelObject& object : result.inspector->objects()) {
            const bool isWanted = std::ranges::count(wanted, object.name, &MemberPattern::name) > 0;
            const auto table = isWanted ? tableOfRun(result, object.name, stopSource_.get_token()) : nullptr;
            const bool isWhole = std::ranges::count(wanted, MemberPattern{object.name}) > 0;
            for (std::size_t member = 0; table && member < table->size; ++member) {
                std::string name = table->memberName(member);
                const Symbol value = table->value(member, Field::Value);
                if (value.isNumber() && (isWhole || isAmong(wanted, name))) {
                    names.push_back(std::move(name));
                    point.memberValues.push_back(value.number());
                }
            }
        }
        point.names = std::make_shared<const std::vector<std::string>>(std::move(names));
    }

    static bool isAmong(const std::vector<MemberPattern>& patterns, const std::string& name) {
        const std::optional<MemberPattern> member = MemberPattern::tryParse(name);
        return member && std::ranges::any_of(patterns, [&](const MemberPattern& one) { return one.covers(*member); });
    }

    void deliver(SweepPoint point) {
        const std::lock_guard lock(delivering_);
        if (hasEnded_)
            return;
        if (point.names && lastNames_ && *point.names == *lastNames_)
            point.names = lastNames_;
        else if (point.names)
            lastNames_ = point.names;
        hasEnded_ = point.endsSweep;
        if (hasEnded_)
            stopSource_.request_stop();
        take_(std::move(point));
    }

    RunRequest request_;
    const Sweep& sweep_;
    const std::function<void(SweepPoint)>& take_;
    std::vector<MemberPattern> shown_;
    std::stop_source stopSource_;
    std::mutex delivering_;
    bool hasEnded_ = false;
    std::shared_ptr<const std::vector<std::string>> lastNames_;
};

} // namespace

Message sweepStatusName(SweepStatus status) {
    switch (status) {
    case SweepStatus::Optimal: return Message::tr("Optimal");
    case SweepStatus::Feasible: return Message::tr("Feasible");
    case SweepStatus::Infeasible: return Message::tr("Infeasible");
    case SweepStatus::Unbounded: return Message::tr("Unbounded");
    case SweepStatus::Undefined: return Message::tr("Not solved");
    case SweepStatus::Error: break;
    }
    return Message::tr("Error");
}

std::string SweepPoint::setting() const {
    std::vector<std::string> texts(overrides.size());
    std::ranges::transform(overrides, texts.begin(), readableOverride);
    return joined(texts, ", ");
}

void runSweep(RunRequest request, const Sweep& sweep, const std::function<void(SweepPoint)>& take,
              const std::stop_token& stop) {
    Sweeper(std::move(request), sweep, take).solveAll(stop);
}

} // namespace mathprog
