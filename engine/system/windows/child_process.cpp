#include "engine/system/child_process.h"

#include "engine/system/draft.h"
#include "engine/system/file_rules.h"
#include "engine/system/windows/job.h"

#include <algorithm>
#include <csignal>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

constexpr int killSignal = 9;

ChildProcess::Exit exitOf(DWORD code) {
    constexpr DWORD errorStatus = 0xC0000000;
    switch (code) {
    case Job::killed: return {.signal = killSignal};
    case STATUS_CONTROL_C_EXIT: return {.signal = SIGINT};
    case STATUS_ACCESS_VIOLATION:
    case STATUS_STACK_OVERFLOW: return {.signal = SIGSEGV};
    case STATUS_ILLEGAL_INSTRUCTION: return {.signal = SIGILL};
    case STATUS_INTEGER_DIVIDE_BY_ZERO: return {.signal = SIGFPE};
    default: break;
    }
    if ((code & 0xF0000000) == errorStatus)
        return {.signal = SIGABRT};
    return {.code = static_cast<int>(code)};
}

} // namespace

// A batch file is none, since cmd.exe would read its arguments as commands.
bool isProgram(const fs::path& path) {
    std::error_code missing;
    return fs::is_regular_file(path, missing) && isSameName(path.extension(), ".exe");
}

std::optional<fs::path> findProgram(const std::string& name) {
    const std::wstring variable =
        textFrom([](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(L"PATH", text, size); });
    const std::string file = isSameName(fs::path(name).extension(), ".exe") ? name : name + ".exe";
    for (std::wstring_view rest = variable; !rest.empty();) {
        std::wstring entry(rest.substr(0, rest.find(L';')));
        rest.remove_prefix(std::min(entry.size() + 1, rest.size()));
        std::erase(entry, L'"');
        if (fs::path path = fs::path(entry) / file;
            (path.is_absolute() || shareLength(path.native()) > 0) && isProgram(path))
            return path;
    }
    return std::nullopt;
}

std::string signalName(int signal) {
    switch (signal) {
    case killSignal: return "Killed";
    case SIGINT: return "Interrupt";
    case SIGSEGV: return "Access violation";
    case SIGILL: return "Illegal instruction";
    case SIGFPE: return "Division by zero";
    default: return "Aborted";
    }
}

/// The user's temporary folder is private already.
struct ChildProcess::Handles {
    Draft folder{fs::temp_directory_path() / "mathprog-solver-", Draft::Kind::Folder};
    Pipe output{Pipe::Direction::ToUs};
    std::optional<Job> job;
};

ChildProcess::ChildProcess() : handles_(std::make_unique<Handles>()) {
    folder_ = handles_->folder.path();
}

ChildProcess::~ChildProcess() {
    end();
}

void ChildProcess::end() noexcept {
    handles_.reset();
}

void ChildProcess::start(const fs::path& program, const std::vector<std::string>& arguments) {
    handles_->job.emplace(Job::Start{.program = program,
                                     .arguments = arguments,
                                     .folder = folder_,
                                     .output = handles_->output.takeOtherEnd(),
                                     .hasConsole = true});
    program_ = handles_->job->id();
}

std::optional<ChildProcess::Exit> ChildProcess::listen(FunctionRef<void(std::string_view)> hear,
                                                       std::chrono::milliseconds patience) {
    const auto pass = [&](std::chrono::milliseconds wait) {
        const std::optional<std::string_view> piece = handles_->output.read(wait);
        if (!piece) // The output is closed, and the end is most likely a moment away.
            Sleep(wait.count() > 0 ? 1 : 0);
        else if (!piece->empty())
            hear(*piece);
        return piece && !piece->empty();
    };
    if (exit_)
        return exit_;
    pass(patience);
    const std::optional<DWORD> code = handles_->job->exitCode();
    if (!code)
        return std::nullopt;
    exit_ = exitOf(*code);
    // What it has started may go on writing for ever.
    constexpr int mostLastPieces = 256;
    for (int piece = 0; piece < mostLastPieces && pass({}); ++piece) {
    }
    return exit_;
}

void ChildProcess::interrupt() const {
    std::wstring command = std::wstring(interruptArgument) + std::to_wstring(program_);
    STARTUPINFOW startup{.cb = sizeof(STARTUPINFOW)};
    PROCESS_INFORMATION sender{};
    if (program_ > 0 && CreateProcessW(ownProgram().c_str(), command.data(), nullptr, nullptr, FALSE, DETACHED_PROCESS,
                                       nullptr, nullptr, &startup, &sender)) {
        CloseHandle(sender.hThread);
        CloseHandle(sender.hProcess);
    }
}

void ChildProcess::kill() const {
    if (handles_->job)
        handles_->job->kill();
}

} // namespace mathprog
