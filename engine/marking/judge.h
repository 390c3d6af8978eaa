#pragma once

#include "engine/marking/mark.h"
#include "engine/marking/runs/answer_key.h"
#include "engine/marking/submissions/submission.h"

namespace mathprog::marking {

/// Runs a submission with its own data, or else with the key's, and compares it with `main`. One that gets the key's
/// optimum is then tried on the key's other data sets, and keeps its worst verdict. Throws Stopped.
Mark judgeSubmission(const Submission& submission, const AnswerKey& key, const KeyCase& main, const TrialLimits& limits,
                     const std::stop_token& stop);

} // namespace mathprog::marking
