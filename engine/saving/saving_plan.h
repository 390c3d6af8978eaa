#pragma once

#include "engine/run/run.h"
#include "engine/tables/setup/model_outline.h"

namespace mathprog {

/// A member of a parameter whose source does not have the value that the overrides give it.
struct ValueChange {
    std::string parameter;
    /// These three are exact texts. `before` is empty where it is not known.
    std::string member;
    std::string before;
    std::string after;
    /// Where the value will be written, or else why it cannot be.
    Message place;
    /// Its number among the plan's destinations. Nothing for a change that cannot be saved.
    std::optional<std::size_t> destination;
};

/// A file or a database, which takes all of its changes or none.
struct Destination {
    /// As the run or the model names it.
    std::string name;
    /// For a text, which an editor may hold: what it must still be, and ascending edits that do not overlap.
    struct Revision {
        std::filesystem::path path;
        std::string before;
        std::vector<TextEdit> edits;

        std::string after() const;
    };
    std::optional<Revision> text;
    /// Writes the changes, to the file itself in the case of a text. It blocks, and throws Failure or Stopped.
    /// A file that has changed since the plan was made is left alone.
    std::function<void(const std::stop_token&)> write;
    /// What the user should know beforehand.
    std::vector<Message> remarks;
};

/// What it takes to give the sources of a run the values that its overrides have led to.
struct SavingPlan {
    /// Those that are planned, in the order of the model.
    std::vector<std::string> parameters;
    std::vector<ValueChange> changes;
    std::vector<Destination> destinations;
    /// Overrides that are no values of parameters, or that cannot be worked out, each with the reason.
    std::vector<Message> remarks;
    /// Those of the run.
    std::vector<Override> overrides;

    /// The overrides that give the same values as before, once the destinations that are true here have been written.
    std::vector<Override> overridesAfter(const std::vector<bool>& written) const;
};

/// `result` must be that of `request`. It reads files and databases, and changes nothing. The parameters in `leftOut`
/// keep their overrides. Throws Stopped, or a Failure for a run that has no values to give.
SavingPlan planSaving(const RunRequest& request, const RunResult& result, const NameSet& leftOut,
                      const std::stop_token& stop);

} // namespace mathprog
