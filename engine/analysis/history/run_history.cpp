#include "engine/analysis/history/run_history.h"

#include "engine/eval/inspector.h"
#include "engine/run/run.h"

#include <algorithm>

namespace mathprog {
namespace {

template <class Test>
RunHistory::Dropped dropRunsIf(std::vector<PastRun>& runs, Test isUnwanted) {
    RunHistory::Dropped dropped;
    std::vector<PastRun> kept;
    for (PastRun& run : runs) {
        if (isUnwanted(run))
            dropped.push_back(std::move(run.result));
        else
            kept.push_back(std::move(run));
    }
    runs = std::move(kept);
    return dropped;
}

} // namespace

const PastRun* RunHistory::find(int number) const {
    const auto found = std::ranges::find(runs_, number, &PastRun::number);
    return found == runs_.end() ? nullptr : &*found;
}

RunHistory::Dropped RunHistory::add(PastRun run) {
    const bool replaces = run.isPreview && !runs_.empty() && runs_.back().isPreview;
    run.number = replaces ? runs_.back().number : ++lastNumber_;
    Dropped dropped = replaces ? remove(run.number) : Dropped();
    runs_.push_back(std::move(run));
    std::ranges::move(trim(), std::back_inserter(dropped));
    return dropped;
}

void RunHistory::restore(int number, std::shared_ptr<const RunResult> result) {
    if (const auto run = std::ranges::find(runs_, number, &PastRun::number); run != runs_.end())
        run->result = std::move(result);
}

void RunHistory::rename(int number, std::string name) {
    if (const auto run = std::ranges::find(runs_, number, &PastRun::number); run != runs_.end()) {
        run->name = std::move(name);
        run->isPreview = false;
    }
}

void RunHistory::renameModel(const std::string& oldName, const std::string& newName) {
    for (PastRun& run : runs_)
        if (run.model == oldName)
            run.model = newName;
}

void RunHistory::pin(int number, bool pinned) {
    if (const auto run = std::ranges::find(runs_, number, &PastRun::number); run != runs_.end()) {
        run->isPinned = pinned;
        run->isPreview = false;
    }
}

RunHistory::Dropped RunHistory::remove(int number) {
    return dropRunsIf(runs_, [number](const PastRun& run) { return run.number == number; });
}

RunHistory::Dropped RunHistory::clear() {
    return dropRunsIf(runs_, [](const PastRun& run) { return !run.isPinned; });
}

RunHistory::Dropped RunHistory::trim() {
    auto unpinned = static_cast<std::size_t>(std::ranges::count(runs_, false, &PastRun::isPinned));
    Dropped dropped = dropRunsIf(runs_, [&](const PastRun& run) { return !run.isPinned && unpinned-- > limits_.runs; });
    std::vector<std::size_t> sizes(runs_.size());
    std::size_t total = 0;
    for (std::size_t at = 0; at < runs_.size(); ++at)
        total += sizes[at] = runs_[at].result ? bytesHeldBy(*runs_[at].result) : 0;
    for (std::size_t at = 0; at + 2 < runs_.size() && total > limits_.bytes; ++at) {
        if (runs_[at].result && !runs_[at].isPinned) {
            dropped.push_back(std::move(runs_[at].result));
            total -= sizes[at];
        }
    }
    return dropped;
}

std::size_t bytesHeldBy(const RunResult& result) {
    std::size_t bytes = result.inspector ? result.inspector->bytesHeld() : 0;
    if (const Problem* problem = result.problem.get()) {
        // Its bounds, its subscripts or its name, and its value, dual and status.
        constexpr std::size_t perLine = sizeof(Bounds) + 3 * sizeof(double) + 8;
        bytes += (problem->rows.size() + problem->columns.size()) * perLine +
                 problem->entryValues.size() * (sizeof(double) + sizeof(std::uint32_t));
    }
    return bytes;
}

} // namespace mathprog
