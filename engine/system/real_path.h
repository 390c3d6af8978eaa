#pragma once

#include <filesystem>
#include <optional>

namespace mathprog {

/// The absolute path of the file that opening `path` would reach or create. Unlike std::filesystem::weakly_canonical,
/// it follows a link whose target does not exist yet. Nothing when links go round in a circle or cannot be read.
std::optional<std::filesystem::path> realPath(const std::filesystem::path& path);

/// Whether a real path is somewhere below a real folder.
bool liesBelow(const std::filesystem::path& path, const std::filesystem::path& folder);

/// Empty when the system names none.
std::filesystem::path homeFolder();

} // namespace mathprog
