#pragma once

#include "engine/study/kept/packed_parts.h"

#include <filesystem>

namespace mathprog {

struct RunResult;

/// Stands for the project's folder in the names of a run's files, so that the project can be moved.
constexpr std::string_view folderMark = "<project>/";

/// All that the views show of a run: its problem, solution, warnings and profile, the texts that those point into, and
/// its sets and parameters. Of a parameter with over a million members it has those that the data give. Messages are
/// put into words. The run must have a problem and a solution. Throws Stopped.
PackedParts packRun(const RunResult& run, const std::filesystem::path& folder, const Translate& translate,
                    const std::stop_token& stop);

/// The run's Inspector lists sets and parameters, and evaluates nothing. Throws Stopped and DamagedRun.
RunResult unpackRun(PackedParts parts, const std::filesystem::path& folder, const std::stop_token& stop);

} // namespace mathprog
