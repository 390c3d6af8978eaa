#pragma once

#include "engine/text/source_file.h"

#include <filesystem>
#include <stop_token>
#include <vector>

namespace mathprog {

class Confinement;

/// Leads the files that a run writes into a folder of its own, so that runs of one model can go side by side. The run
/// reads back its own copies. Without a folder, each name leads to its usual place.
struct OutputFolder {
    const std::filesystem::path& baseFolder;
    const std::filesystem::path& folder;
    const std::vector<std::filesystem::path>& writtenFiles;

    std::filesystem::path toRead(const std::string& name) const;
    /// A file that is changed in part, and so `keepsContent`, starts as a copy of the usual one. `confinement` may be
    /// null. Throws a Failure at `where`.
    std::filesystem::path toWrite(const std::string& name, bool keepsContent, Confinement* confinement, Span where,
                                  const std::stop_token& stop) const;
};

} // namespace mathprog
