#include "engine/system/worker_process.h"

#include "engine/system/child_process.h"
#include "engine/system/windows/job.h"

#include <cstdio>
#include <thread>

#include <io.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// Unlike an exit, this takes no lock that the solver's threads may hold.
void endAtOnce(UINT code) {
    TerminateProcess(GetCurrentProcess(), code);
}

} // namespace

// Windows looks for a program's libraries in its folder, so all programs share one.
std::optional<fs::path> findWorker(const std::string& name) {
    const fs::path path = ownProgram().parent_path() / (name + ".exe");
    return isProgram(path) ? std::optional(path) : std::nullopt;
}

struct WorkerProcess::Handles {
    explicit Handles(const fs::path& program)
        : job({.program = program, .input = input.takeOtherEnd(), .output = output.takeOtherEnd()}) {}

    Pipe input{Pipe::Direction::FromUs};
    Pipe output{Pipe::Direction::ToUs};
    Job job;
};

WorkerProcess::WorkerProcess(const fs::path& program) : handles_(std::make_unique<Handles>(program)) {
    id_ = handles_->job.id();
}

WorkerProcess::~WorkerProcess() = default;

bool WorkerProcess::send(std::string_view& bytes, std::chrono::milliseconds patience) const {
    return handles_->input.write(bytes, patience);
}

bool WorkerProcess::receive(std::string& bytes, std::chrono::milliseconds patience) const {
    const std::optional<std::string_view> piece = handles_->output.read(patience);
    bytes += piece.value_or("");
    return piece.has_value();
}

ParentLink::ParentLink(std::function<void(std::string_view)> hear) : output_(_get_osfhandle(_dup(_fileno(stdout)))) {
    // What a solver prints must not come between our messages.
    if (!std::freopen("NUL", "wb", stdout))
        endAtOnce(EXIT_FAILURE);
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    std::thread([hear = std::move(hear)] {
        constexpr DWORD pieceSize = 1 << 18;
        std::vector<char> piece(pieceSize);
        for (DWORD count = 0; ReadFile(GetStdHandle(STD_INPUT_HANDLE), piece.data(), pieceSize, &count, nullptr);)
            hear({piece.data(), count});
        endAtOnce(EXIT_SUCCESS);
    }).detach();
}

void ParentLink::send(std::string_view bytes) const {
    constexpr std::size_t mostAtOnce = 1 << 20;
    for (DWORD count = 0; !bytes.empty(); bytes.remove_prefix(count))
        if (!WriteFile(reinterpret_cast<HANDLE>(output_), bytes.data(),
                       static_cast<DWORD>(std::min(bytes.size(), mostAtOnce)), &count, nullptr))
            endAtOnce(EXIT_FAILURE);
}

} // namespace mathprog
