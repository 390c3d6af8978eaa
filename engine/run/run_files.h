#pragma once

#include "engine/run/run.h"
#include "engine/text/output_file.h"

namespace mathprog {

/// Where a path of RunFiles leads.
std::filesystem::path locate(const RunRequest& request, const std::filesystem::path& path);

/// Throws a Failure when `output` is the run's model or one of its data files.
void refuseToOverwriteInput(const RunRequest& request, const std::filesystem::path& output);

/// Deletes the files that a run is going to write. Throws a Failure, and deletes nothing, when one of them is the
/// model or a data file. A saved solution that the run reads first is spared.
void deleteOldOutputs(const RunRequest& request);

/// One of RunFiles, which is created at its first write. "/dev/stdout" and "/dev/stderr" lead to the listener.
class RunOutput {
public:
    RunOutput(std::filesystem::path path, RunListener& listener) : path_(std::move(path)), listener_(listener) {}

    void write(std::string_view bytes);
    /// Returns whether there is a file now.
    bool close();
    /// Deletes what has been written, which could be mistaken for the whole.
    void discard();

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
    RunListener& listener_;
    std::optional<OutputFile> file_;
};

} // namespace mathprog
