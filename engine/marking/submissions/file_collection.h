#pragma once

#include "engine/marking/submissions/named_file.h"

#include <filesystem>
#include <stop_token>
#include <vector>

namespace mathprog::marking {

/// The files below a folder or in a zip file, by name. A zip file among them counts as a folder of its name, two levels
/// deep. Hidden files, links and the `skipped` files are left out. Nothing is unpacked to the disk.
/// Throws a Failure when the place itself cannot be read or holds too much, or Stopped.
std::vector<NamedFile> collectFiles(const std::filesystem::path& place,
                                    const std::vector<std::filesystem::path>& skipped, const std::stop_token& stop);

/// The same for the bytes of a zip file, which messages call `name`.
std::vector<NamedFile> collectZippedFiles(const std::string& name, std::string_view bytes, const std::stop_token& stop);

constexpr std::size_t mostSubmittedMegabytes = 16;

} // namespace mathprog::marking
