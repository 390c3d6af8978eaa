#pragma once

#include "engine/reports/export_table.h"

namespace mathprog {

/// Files that are written out of sight and then put into a folder together. Without commit() nothing is left of them.
/// Members throw a Failure.
class StagedFiles {
public:
    /// The folder is made at commit(), if it is missing.
    StagedFiles(std::filesystem::path folder, const ExportContext& context);
    StagedFiles(const StagedFiles&) = delete;
    StagedFiles& operator=(const StagedFiles&) = delete;
    ~StagedFiles();

    /// Where to write the file that is to have this name. It refuses a name whose present file cannot be replaced.
    std::filesystem::path add(const std::string& name);
    /// Replaces the files of the same names, keeping their permissions. If one move fails, the others are undone.
    void commit();

private:
    void moveIn(const std::string& name);

    std::filesystem::path folder_;
    const ExportContext& context_;
    std::filesystem::path stage_;
    std::vector<std::string> names_;
};

/// Throws a Failure unless a file of that name can be made or replaced.
void requireWritableFile(const std::filesystem::path& path);
/// Throws a Failure unless files can be put into a folder of that name, which need not exist yet.
/// Returns the folder, or the nearest one above it that exists.
std::filesystem::path requireWritableFolder(const std::filesystem::path& folder);

} // namespace mathprog
