#pragma once

#include "engine/run/run.h"

namespace mathprog {

/// Where the files go that a scenario's model writes: "scenarios/NAME" beside the model. Two scenarios among `names`
/// never get the same folder, even where the system ignores case.
std::filesystem::path outputFolderOf(const RunRequest& request, const std::vector<std::string>& names,
                                     std::size_t which);

/// Runs the requests side by side, on `threads` threads in all, or on all cores for 0. They ask for a password only
/// once. `take` gets each result with its place, on any thread but one at a time. After a stop it returns without the
/// rest.
void runSideBySide(std::vector<RunRequest> requests, unsigned threads,
                   const std::function<void(std::size_t, RunResult)>& take, const std::stop_token& stop);

} // namespace mathprog
