#pragma once

#include "engine/marking/compare/finding.h"
#include "engine/marking/compare/linear_model.h"

#include <stop_token>

namespace mathprog::marking {

struct ModelComparison {
    Verdict verdict = Verdict::Error;
    /// What was proved about the whole: why it is equivalent, or how the optimum compares.
    Message summary;
    /// The same without the key's numbers.
    Message hint;
    /// The first is the one to tell. Those about lines hold under `matched`, which is a guess unless it is equivalent.
    std::vector<Finding> findings;
    /// The submission's names, each with the key's.
    std::vector<std::pair<std::string, std::string>> matched;

    /// One sentence: the first finding, or else the summary.
    Message reason() const;
};

/// Judges a model by its meaning. A stop cuts the search short, and the result is then what has been proved so far.
ModelComparison compareModels(const LinearModel& submitted, const LinearModel& key, const std::stop_token& stop);

/// Judges by the status and the optimal value alone.
ModelComparison compareOptima(const LinearModel& submitted, const LinearModel& key);

} // namespace mathprog::marking
