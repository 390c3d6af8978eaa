#pragma once

#include <filesystem>
#include <vector>

namespace mathprog {

struct RunResult;

/// The files that hold a run's tables or its output, as far as can be told: those that it wrote, and those whose names
/// stand as strings in a model that has a table statement. Relative names start at `baseFolder`.
std::vector<std::filesystem::path> filesOfModel(const RunResult& run, const std::filesystem::path& baseFolder);

} // namespace mathprog
