#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace mathprog {

/// A program of ours that is installed with this one: in `../libexec/mathprog-studio`, or on Windows beside it.
std::optional<std::filesystem::path> findWorker(const std::string& name);

/// A worker program, and the two streams of bytes between it and us. It is killed with this object, and it ends by
/// itself when this process does. Ctrl-C does not reach it. One thread uses this at a time.
class WorkerProcess {
public:
    /// Throws std::system_error.
    explicit WorkerProcess(const std::filesystem::path& program);
    WorkerProcess(const WorkerProcess&) = delete;
    WorkerProcess& operator=(const WorkerProcess&) = delete;
    ~WorkerProcess();

    // These wait up to `patience`, and return false once the worker has ended.

    /// Sends what it can, and removes that from `bytes`.
    bool send(std::string_view& bytes, std::chrono::milliseconds patience) const;
    /// Appends what has come.
    bool receive(std::string& bytes, std::chrono::milliseconds patience) const;

    int id() const { return id_; }

private:
    struct Handles;

    int id_ = -1;
    std::unique_ptr<Handles> handles_;
};

/// The worker's own end of the streams. Only a worker's main() makes one.
class ParentLink {
public:
    /// `hear` gets the parent's bytes on a thread of its own. When the parent has gone, this process ends at once.
    explicit ParentLink(std::function<void(std::string_view)> hear);

    void send(std::string_view bytes) const;

private:
    std::intptr_t output_;
};

} // namespace mathprog
