#include "ui/features/why/why_search.h"

#include "ui/session/runs/run_session.h"

namespace mathprog::ui {

WhySearch::WhySearch() {
    connect(&task_, &LatestTask::failed, this, &WhySearch::failed);
}

void WhySearch::perform(LatestTask::Attempt step) {
    task_.start([this, step = std::move(step), own = stop_](const std::stop_token& dropped) -> LatestTask::Delivery {
        const std::stop_callback forward(dropped, [stop = own]() mutable { stop.request_stop(); });
        try {
            return step(own.get_token());
        } catch (const Stopped&) {
            return [this] { emit stopped(); };
        }
    });
}

void WhySearch::start(const FinishedRun& run) {
    cancel();
    stop_ = {};
    suspects_ = std::make_shared<std::atomic<std::size_t>>(0);
    const std::shared_ptr<const Problem> problem = run.result.problem;
    if (run.result.solution->status == SolutionStatus::Unbounded) {
        perform([this, problem](const std::stop_token& stop) {
            return [this, ray = findRay(*problem, stop)] { emit rayFound(ray); };
        });
        return;
    }
    const auto relaxation = run.options.solver.find("relax-integers");
    const WhyOptions options = {relaxation == run.options.solver.end() || relaxation->second != "true",
                                run.result.solvingSeconds,
                                [suspects = suspects_](std::size_t count) { *suspects = count; }};
    const std::shared_ptr<const Inspector> inspector = run.result.inspector;
    const auto repairData = [this, problem, options, inspector](const Conflict& conflict, const Causes& causes,
                                                                const Repair& smallest) {
        perform([=, this](const std::stop_token& stop) {
            return [this, found = findDataRepair(*problem, conflict, causes, smallest, *inspector, options, stop)] {
                emit dataRepairFound(found);
            };
        });
    };
    const auto repair = [this, problem, options, repairData](const Conflict& conflict, const Causes& causes) {
        perform([=, this](const std::stop_token& stop) {
            return [=, this, found = findRepair(*problem, conflict, options, stop)] {
                if (found && !causes.data.empty())
                    repairData(conflict, causes, *found);
                emit repairFound(found);
            };
        });
    };
    perform([this, problem, options, inspector, repair](const std::stop_token& stop) {
        const std::optional<Conflict> conflict = findConflict(*problem, options, stop);
        Causes causes;
        try {
            causes = conflict ? causesOf(*problem, *conflict, inspector.get(), stop) : causes;
        } catch (const Stopped&) {
            causes = causesOf(*problem, *conflict, nullptr, stop);
        }
        return [this, repair, conflict, causes] {
            if (conflict)
                repair(*conflict, causes);
            emit conflictFound(conflict, causes);
        };
    });
}

} // namespace mathprog::ui
