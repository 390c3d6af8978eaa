#pragma once

#include "engine/analysis/why/data_repair.h"
#include "engine/solve/ray.h"
#include "ui/session/tasks/latest_task.h"

#include <atomic>

namespace mathprog::ui {

struct FinishedRun;

/// Looks in the background for why a run is infeasible or unbounded. A conflict is followed by its repair, and
/// where data are behind it, by a repair in those.
class WhySearch : public QObject {
    Q_OBJECT

public:
    WhySearch();

    /// Drops the search that is going, if any.
    void start(const FinishedRun& run);
    void cancel() { task_.cancel(); }
    /// Unlike cancel(), this still delivers what the search has found.
    void stop() { stop_.request_stop(); }
    bool isBusy() const { return task_.isBusy(); }
    /// How many requirements are still suspected, or 0 before the first are.
    std::size_t suspects() const { return *suspects_; }

signals:
    void conflictFound(const std::optional<mathprog::Conflict>& conflict, const mathprog::Causes& causes);
    void dataRepairFound(const std::optional<mathprog::DataRepair>& repair);
    void repairFound(const std::optional<mathprog::Repair>& repair);
    void rayFound(const std::optional<mathprog::Ray>& ray);
    void stopped();
    void failed(const QString& why);

private:
    void perform(LatestTask::Attempt step);

    std::stop_source stop_;
    std::shared_ptr<std::atomic<std::size_t>> suspects_ = std::make_shared<std::atomic<std::size_t>>(0);
    LatestTask task_;
};

} // namespace mathprog::ui
