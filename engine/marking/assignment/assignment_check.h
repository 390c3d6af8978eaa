#pragma once

#include "engine/marking/assignment/assignment.h"
#include "engine/marking/runs/trial_run.h"

namespace mathprog::marking {

/// What the Check button says. None of it has a number of the key's.
struct CheckResult {
    struct Hint {
        /// In the model, or 0.
        int line = 0;
        Message text;
    };

    Verdict verdict = Verdict::Error;
    /// Whether the model has passed all that the assignment can check.
    bool hasPassed = false;
    Message summary;
    std::vector<Hint> hints;
};

/// The assignment's checking must not be None. Throws Stopped.
CheckResult checkAgainst(const Assignment& assignment, std::string_view student, const Trial& work,
                         const std::stop_token& stop);

} // namespace mathprog::marking
