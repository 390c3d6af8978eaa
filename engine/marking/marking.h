#pragma once

#include "engine/marking/mark.h"
#include "engine/marking/runs/trial_run.h"

namespace mathprog::marking {

struct MarkingRequest {
    /// A folder, a zip file or one model.
    std::filesystem::path submissions;
    std::filesystem::path key;
    /// See loadAnswerKey().
    std::vector<std::filesystem::path> data;
    /// With it, each student is judged by their own numbers.
    std::filesystem::path assignment;
    /// Files and folders among the submissions that are none, such as the feedback of an earlier marking.
    std::vector<std::filesystem::path> skipped;
    TrialLimits limits;
    /// 0 means one for each core.
    unsigned threads = 0;
    /// Hears how many are done, and of how many. It may be empty, and is called on any thread.
    std::function<void(std::size_t, std::size_t)> progress;
};

/// Judges all submissions, side by side. What is wrong with one of them is in its mark. Throws a Failure for what is
/// wrong with the key, the assignment or the place of the submissions, or Stopped.
Marking markSubmissions(const MarkingRequest& request, const std::stop_token& stop);

} // namespace mathprog::marking
