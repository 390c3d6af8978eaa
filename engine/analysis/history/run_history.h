#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mathprog {

struct RunResult;

/// A run in the history. Its texts are the caller's, in the user's language.
struct PastRun {
    /// From 1, and never given twice.
    int number = 0;
    std::string name;
    std::string model;
    /// Its files, options and overrides.
    std::string description;
    /// Its seed and solver options, the same for two runs that had the same.
    std::string options;
    std::string status;
    std::optional<double> objective;
    std::string objectiveName;
    double seconds = 0;
    /// The history drops nothing of a pinned run.
    bool isPinned = false;
    /// One of a stream, as from a slider. The next such run takes its place, unless it has been pinned or named.
    bool isPreview = false;
    /// Null once it has been dropped to save memory.
    std::shared_ptr<const RunResult> result;
};

struct HistoryLimits {
    /// Not counting those that are pinned.
    std::size_t runs = 50;
    std::size_t bytes = std::size_t{500} << 20;
};

/// The runs of a session, the oldest first. Beyond the limit of runs, the oldest go. Beyond that of memory, they lose
/// their results and keep their lines. The latest two results stay in any case, so that they can be compared.
class RunHistory {
public:
    /// Results that the history has let go of. Freeing them may take a while.
    using Dropped = std::vector<std::shared_ptr<const RunResult>>;

    explicit RunHistory(HistoryLimits limits = {}) : limits_(limits) {}

    const std::vector<PastRun>& runs() const { return runs_; }
    /// Null when it has gone.
    const PastRun* find(int number) const;

    /// Gives the run its number.
    Dropped add(PastRun run);
    /// Gives a result to a run that has only its line.
    void restore(int number, std::shared_ptr<const RunResult> result);
    void rename(int number, std::string name);
    /// Follows a model to its new name.
    void renameModel(const std::string& oldName, const std::string& newName);
    void pin(int number, bool pinned);
    Dropped remove(int number);
    /// Removes all that are not pinned.
    Dropped clear();
    /// Applies the limits again, for listing a run's data makes it grow.
    Dropped trim();

private:
    HistoryLimits limits_;
    std::vector<PastRun> runs_;
    int lastNumber_ = 0;
};

/// About how much memory a result keeps alive.
std::size_t bytesHeldBy(const RunResult& result);

} // namespace mathprog
