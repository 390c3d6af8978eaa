#include "engine/system/worker_process.h"

#include "engine/system/child_process.h"
#include "engine/system/posix/extensions.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <thread>
#include <vector>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t pieceSize = 1 << 16;

bool isReady(int socket, short event, std::chrono::milliseconds patience) {
    pollfd wanted = {socket, event, 0};
    return poll(&wanted, 1, static_cast<int>(patience.count())) > 0;
}

bool mayTryAgain() {
    return errno == EINTR || errno == EAGAIN;
}

/// Returns an error number, or 0.
int spawn(const fs::path& program, int socket, pid_t& id) {
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, socket, STDIN_FILENO);
    for (const int unused : {STDOUT_FILENO, STDERR_FILENO})
        posix_spawn_file_actions_addopen(&files, unused, "/dev/null", O_WRONLY, 0);
    // Another thread may just have opened a pipe, whose reader would then wait for this worker to end.
    closeOnSpawnFrom(files, STDERR_FILENO + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    std::string name = program.string();
    const std::array<char*, 2> arguments = {name.data(), nullptr};
    const int error = posix_spawn(&id, name.c_str(), &files, &attributes, arguments.data(), environment());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return error;
}

} // namespace

std::optional<fs::path> findWorker(const std::string& name) {
    const fs::path self = ownProgram();
    const fs::path path = self.parent_path().parent_path() / "libexec" / "mathprog-studio" / name;
    return !self.empty() && isProgram(path) ? std::optional(path) : std::nullopt;
}

struct WorkerProcess::Handles {
    int socket = -1;
};

WorkerProcess::WorkerProcess(const fs::path& program) : handles_(std::make_unique<Handles>()) {
    std::array<int, 2> ends = {};
    if (!openSocketPair(ends))
        throw std::system_error(errno, std::generic_category());
    const int error = spawn(program, ends[1], id_);
    close(ends[1]);
    if (error != 0) {
        close(ends[0]);
        throw std::system_error(error, std::generic_category());
    }
    handles_->socket = ends[0];
}

WorkerProcess::~WorkerProcess() {
    kill(id_, SIGKILL);
    close(handles_->socket);
    while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
    }
}

bool WorkerProcess::send(std::string_view& bytes, std::chrono::milliseconds patience) const {
    if (!isReady(handles_->socket, POLLOUT, patience))
        return true;
    const ssize_t count = ::send(handles_->socket, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count < 0)
        return mayTryAgain();
    bytes.remove_prefix(count);
    return true;
}

bool WorkerProcess::receive(std::string& bytes, std::chrono::milliseconds patience) const {
    if (!isReady(handles_->socket, POLLIN, patience))
        return true;
    std::array<char, pieceSize> piece;
    const ssize_t count = read(handles_->socket, piece.data(), piece.size());
    if (count <= 0)
        return count < 0 && mayTryAgain();
    bytes.append(piece.data(), count);
    return true;
}

ParentLink::ParentLink(std::function<void(std::string_view)> hear) : output_(STDIN_FILENO) {
    const rlimit noCoreFile = {0, 0};
    setrlimit(RLIMIT_CORE, &noCoreFile);
    std::thread([hear = std::move(hear)] {
        std::vector<char> piece(pieceSize);
        for (ssize_t count = 0; (count = read(STDIN_FILENO, piece.data(), piece.size())) != 0;)
            if (count > 0)
                hear({piece.data(), static_cast<std::size_t>(count)});
            else if (errno != EINTR)
                break;
        _exit(EXIT_SUCCESS);
    }).detach();
}

void ParentLink::send(std::string_view bytes) const {
    while (!bytes.empty())
        if (const ssize_t count = ::send(static_cast<int>(output_), bytes.data(), bytes.size(), MSG_NOSIGNAL);
            count >= 0)
            bytes.remove_prefix(count);
        else if (errno != EINTR)
            _exit(EXIT_FAILURE);
}

} // namespace mathprog
