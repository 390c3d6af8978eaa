#pragma once

#include "engine/system/function_ref.h"

#include <chrono>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mathprog {

/// The program of that name on the search path. Relative entries of the path are skipped, so that a folder of
/// downloaded models cannot supply it.
std::optional<std::filesystem::path> findProgram(const std::string& name);
bool isProgram(const std::filesystem::path& path);
/// Such as "Segmentation fault".
std::string signalName(int signal);

/// Another program, at work in a private temporary folder. The folder, the program and all that it has started end
/// with this object. They also end when this process is killed; on Windows the folder then stays until the next one is
/// made. One thread uses it, and outlives it. Members throw std::system_error.
class ChildProcess {
public:
    struct Exit {
        int code = 0;
        /// The signal that ended it, or 0. A crash on Windows counts as the signal that is most like it.
        int signal = 0;
    };

    /// Makes the folder, which is empty.
    ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    const std::filesystem::path& folder() const { return folder_; }

    /// Call this once. No shell sees the arguments. The program has no input, and on Unix takes its output for a
    /// terminal, so that it sends each line at once.
    void start(const std::filesystem::path& program, const std::vector<std::string>& arguments);
    /// Waits up to `patience` for output, and passes on what has come. Once the program has ended, and all of its
    /// output has been passed on, it returns how.
    std::optional<Exit> listen(FunctionRef<void(std::string_view)> hear, std::chrono::milliseconds patience);
    /// As Ctrl-C would.
    void interrupt() const;
    void kill() const;
    int id() const { return program_; }

private:
    struct Handles;

    void end() noexcept;

    std::filesystem::path folder_;
    std::unique_ptr<Handles> handles_;
    int program_ = -1;
    std::optional<Exit> exit_;
};

} // namespace mathprog
