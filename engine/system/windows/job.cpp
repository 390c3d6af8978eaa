#include "engine/system/windows/job.h"

#include <algorithm>
#include <array>
#include <atomic>

namespace mathprog {
namespace {

constexpr DWORD pipeSize = 1 << 18;

template <class Result>
Result required(Result result) {
    if (!result)
        throw std::system_error(errorOf());
    return result;
}

Handle openInheritable(const wchar_t* name, DWORD access) {
    SECURITY_ATTRIBUTES inheritable = {sizeof(SECURITY_ATTRIBUTES), nullptr, TRUE};
    return required(Handle(CreateFileW(name, access, shareAll, &inheritable, OPEN_EXISTING, 0, nullptr)));
}

/// As the C library splits a command line: backslashes are doubled only in front of a quotation mark.
std::wstring quotedArgument(std::wstring_view word) {
    std::wstring text = L"\"";
    std::size_t backslashes = 0;
    for (const wchar_t c : word) {
        if (c == L'"')
            text.append(backslashes + 1, L'\\');
        backslashes = c == L'\\' ? backslashes + 1 : 0;
        text += c;
    }
    return text.append(backslashes, L'\\') + L'"';
}

} // namespace

// Only a named pipe can be waited on with a timeout. It has one instance, so nobody else can come between the ends.
Pipe::Pipe(Direction direction)
    : done_(required(Handle(CreateEventW(nullptr, TRUE, FALSE, nullptr)))), buffer_(pipeSize) {
    static std::atomic<unsigned> count = 0;
    const std::wstring name =
        LR"(\\.\pipe\mathprog-)" + std::to_wstring(GetCurrentProcessId()) + L'-' + std::to_wstring(++count);
    const bool toUs = direction == Direction::ToUs;
    const DWORD mode =
        (toUs ? PIPE_ACCESS_INBOUND : PIPE_ACCESS_OUTBOUND) | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE;
    pipe_ = required(
        Handle(CreateNamedPipeW(name.c_str(), mode, PIPE_REJECT_REMOTE_CLIENTS, 1, pipeSize, pipeSize, 0, nullptr)));
    otherEnd_ = openInheritable(name.c_str(), toUs ? GENERIC_WRITE | FILE_READ_ATTRIBUTES : GENERIC_READ);
    operation_.hEvent = done_.get();
}

Pipe::~Pipe() {
    if (DWORD moved = 0; isPending_) {
        CancelIoEx(pipe_.get(), &operation_);
        GetOverlappedResult(pipe_.get(), &operation_, &moved, TRUE);
    }
}

std::optional<DWORD> Pipe::await(std::chrono::milliseconds patience) {
    if (WaitForSingleObject(done_.get(), static_cast<DWORD>(patience.count())) == WAIT_TIMEOUT)
        return 0;
    isPending_ = false;
    DWORD moved = 0;
    return GetOverlappedResult(pipe_.get(), &operation_, &moved, TRUE) ? std::optional(moved) : std::nullopt;
}

std::optional<std::string_view> Pipe::read(std::chrono::milliseconds patience) {
    if (!isPending_ && !ReadFile(pipe_.get(), buffer_.data(), pipeSize, nullptr, &operation_) &&
        GetLastError() != ERROR_IO_PENDING)
        return std::nullopt;
    isPending_ = true;
    const std::optional<DWORD> count = await(patience);
    return count ? std::optional(std::string_view(buffer_.data(), *count)) : std::nullopt;
}

bool Pipe::write(std::string_view& bytes, std::chrono::milliseconds patience) {
    if (isPending_ && !await(patience))
        return false;
    if (isPending_)
        return true;
    const auto count = static_cast<DWORD>(bytes.copy(buffer_.data(), pipeSize));
    bytes.remove_prefix(count);
    isPending_ =
        WriteFile(pipe_.get(), buffer_.data(), count, nullptr, &operation_) || GetLastError() == ERROR_IO_PENDING;
    return isPending_;
}

Job::Job(Start start) : job_(required(Handle(CreateJobObjectW(nullptr, nullptr)))) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    required(SetInformationJobObject(job_.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits));

    const Handle nowhere = openInheritable(L"NUL", GENERIC_READ | GENERIC_WRITE);
    STARTUPINFOEXW startup{};
    startup.StartupInfo.cb = sizeof startup;
    startup.StartupInfo.dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK;
    startup.StartupInfo.hStdInput = (start.input ? start.input : nowhere).get();
    startup.StartupInfo.hStdOutput = (start.output ? start.output : nowhere).get();
    startup.StartupInfo.hStdError = start.hasConsole ? startup.StartupInfo.hStdOutput : nowhere.get();

    // Another thread may just have opened a pipe, whose reader would then wait for this program to end.
    std::vector<HANDLE> inherited = {nowhere.get(), start.input.get(), start.output.get()};
    std::erase(inherited, nullptr);
    SIZE_T size = 0;
    InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
    std::vector<char> attributes(size);
    startup.lpAttributeList = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(attributes.data());
    required(InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &size));
    required(UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, inherited.data(),
                                       inherited.size() * sizeof(HANDLE), nullptr, nullptr));

    const std::wstring program = fullPath(start.program);
    std::wstring command = quotedArgument(program);
    for (const std::string& argument : start.arguments)
        command.append(L" ").append(quotedArgument(widened(argument)));
    // It is suspended until it is in the job, so that nothing that it starts can escape.
    const DWORD flags =
        EXTENDED_STARTUPINFO_PRESENT | CREATE_SUSPENDED | (start.hasConsole ? CREATE_NO_WINDOW : DETACHED_PROCESS);
    PROCESS_INFORMATION started{};
    const bool runs =
        CreateProcessW(program.c_str(), command.data(), nullptr, nullptr, TRUE, flags, nullptr,
                       start.folder.empty() ? nullptr : start.folder.c_str(), &startup.StartupInfo, &started);
    const std::error_code error = errorOf();
    DeleteProcThreadAttributeList(startup.lpAttributeList);
    if (!runs)
        throw std::system_error(error);
    process_ = Handle(started.hProcess);
    const Handle thread(started.hThread);
    if (!AssignProcessToJobObject(job_.get(), process_.get())) {
        const std::error_code refusal = errorOf();
        TerminateProcess(process_.get(), killed);
        throw std::system_error(refusal);
    }
    ResumeThread(thread.get());
}

Job::~Job() {
    kill();
    WaitForSingleObject(process_.get(), INFINITE);
}

std::optional<DWORD> Job::exitCode() const {
    DWORD code = 0;
    const bool hasEnded = WaitForSingleObject(process_.get(), 0) == WAIT_OBJECT_0;
    return hasEnded && GetExitCodeProcess(process_.get(), &code) ? std::optional(code) : std::nullopt;
}

void Job::kill() const {
    TerminateJobObject(job_.get(), killed);
}

} // namespace mathprog
