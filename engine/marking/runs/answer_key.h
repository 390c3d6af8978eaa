#pragma once

#include "engine/marking/runs/trial_run.h"

namespace mathprog::marking {

/// The key on one data set.
struct KeyCase {
    /// Empty when the key's own text has the data.
    std::vector<NamedFile> data;
    std::vector<Override> overrides;
    LinearModel model;
    std::vector<ModelInput> inputs;

    /// The names of the data files.
    std::string name() const;
};

/// The lecturer's model, solved on each of its data sets.
struct AnswerKey {
    std::filesystem::path path;
    NamedFile model;
    /// The tables beside it that its text names. Submissions may read them too.
    std::vector<NamedFile> tables;
    /// The one that the students were given.
    KeyCase main;
    std::vector<KeyCase> others;
    /// All of the above on the disk, so that none is taken for a submission.
    std::vector<std::filesystem::path> files;
};

/// Each of the `data` files is a data set, the first being the students'. If the key cannot run on the first alone,
/// they are one set together. Without any, the data sets are the key's own data section, then the .dat file with its
/// stem, and then the other .dat files beside it that it runs on. With `isAmongSubmissions`, only those count whose
/// names start with the key's stem. Throws a Failure when the key does not run, or Stopped.
AnswerKey loadAnswerKey(const std::filesystem::path& path, const std::vector<std::filesystem::path>& data,
                        bool isAmongSubmissions, const TrialLimits& limits, const std::stop_token& stop);

/// The main case with other numbers. Throws a Failure when the key does not run with them, or Stopped.
KeyCase runKeyWith(const AnswerKey& key, std::vector<Override> overrides, const TrialLimits& limits,
                   const std::stop_token& stop);

} // namespace mathprog::marking
