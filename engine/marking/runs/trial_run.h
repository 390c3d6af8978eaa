#pragma once

#include "engine/data/override.h"
#include "engine/marking/compare/finding.h"
#include "engine/marking/compare/linear_model.h"
#include "engine/marking/runs/model_inputs.h"
#include "engine/marking/submissions/named_file.h"

#include <filesystem>

namespace mathprog::marking {

/// For each run, and for each comparison.
struct TrialLimits {
    int seconds = 10;
    int megabytes = 512;
};

struct Trial {
    NamedFile model;
    std::vector<NamedFile> data;
    /// The files that its table statements may read. Of two with one name, the first counts.
    std::vector<NamedFile> tables;
    /// For the user's own model: where it reads its tables, in place of `tables`.
    std::filesystem::path folder;
    std::vector<Override> overrides;
    bool listsInputs = false;
};

struct TrialResult {
    /// The run's first error, or the limit that it has met.
    std::optional<Finding> error;
    bool ranOutOfMemory = false;
    LinearModel model;
    /// With Trial::listsInputs, also after an error that came once the texts were read.
    std::vector<ModelInput> inputs;
    bool hasDataSection = false;
};

/// Runs a model that nobody has vouched for. It writes nothing, connects to nothing, and reads only its tables, which
/// are put into a private folder for the while. Throws Stopped, and only for `stop`.
TrialResult runTrial(const Trial& trial, const TrialLimits& limits, const std::stop_token& stop);

} // namespace mathprog::marking
