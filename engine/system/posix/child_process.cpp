#include "engine/system/child_process.h"

#include "engine/system/posix/extensions.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <random>
#include <thread>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void throwSystemError(int error = errno) {
    throw std::system_error(error, std::generic_category());
}

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {
        if (number >= 0)
            fcntl(number, F_SETFD, FD_CLOEXEC);
    }
    Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
    ~Descriptor() { reset(); }

    int get() const { return number_; }
    int release() { return std::exchange(number_, -1); }
    void reset() {
        if (number_ >= 0)
            close(release());
    }

private:
    int number_;
};

struct Channel {
    Descriptor reader;
    Descriptor writer;
};

Channel openPipe() {
    std::array<int, 2> ends = {};
    if (pipe(ends.data()) != 0)
        throwSystemError();
    return {Descriptor(ends[0]), Descriptor(ends[1])};
}

/// A pipe where the system has no terminal to give.
Channel openTerminal() {
    static std::mutex nameBuffer;
    const std::scoped_lock lock(nameBuffer);
    Descriptor reader(posix_openpt(O_RDWR | O_NOCTTY));
    const bool ready = reader.get() >= 0 && grantpt(reader.get()) == 0 && unlockpt(reader.get()) == 0;
    const char* name = ready ? ptsname(reader.get()) : nullptr;
    Descriptor writer(name ? open(name, O_WRONLY | O_NOCTTY) : -1);
    return writer.get() < 0 ? openPipe() : Channel{std::move(reader), std::move(writer)};
}

/// The child starts with all signals blocked, so that none of our handlers runs in it.
int forkQuietly() {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const int child = fork();
    const int error = errno;
    if (child != 0)
        pthread_sigmask(SIG_SETMASK, &before, nullptr);
    if (child < 0)
        throwSystemError(error);
    return child;
}

void closeFrom(int first) {
    if (closeAtOnceFrom(first))
        return;
    constexpr long mostDescriptors = 1 << 16;
    for (long number = std::min(sysconf(_SC_OPEN_MAX), mostDescriptors); number >= first; --number)
        close(static_cast<int>(number));
}

void reap(int process) {
    while (process > 0 && waitpid(process, nullptr, 0) < 0 && errno == EINTR) {
    }
}

/// The keeper's whole life. It allocates memory, which the C library makes safe after a fork.
[[noreturn]] void keepWatch(int keeperPipe, const fs::path& folder) {
    setpgid(0, 0);
    nameThisProcess("solver-keeper");
    dup2(keeperPipe, STDIN_FILENO);
    closeFrom(STDOUT_FILENO);
    char byte = 0;
    while (read(STDIN_FILENO, &byte, 1) < 0 && errno == EINTR) {
    }
    // The program may be adding a file at this moment.
    std::error_code error;
    for (int attempt = 0; attempt < 10 && (attempt == 0 || error); ++attempt)
        fs::remove_all(folder, error);
    ::kill(-getpid(), SIGKILL);
    _exit(EXIT_FAILURE);
}

/// Runs in the child. A failure's number goes to `report`.
[[noreturn]] void becomeProgram(char* const* arguments, const char* folder, int group, int output, int report) {
    endWithParent();
    for (const int signal : {SIGINT, SIGTERM, SIGPIPE})
        std::signal(signal, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    const rlimit noCoreFile = {0, 0};
    setrlimit(RLIMIT_CORE, &noCoreFile);
    constexpr int reportNumber = STDERR_FILENO + 1;
    if (setpgid(0, group) == 0 && chdir(folder) == 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(output, STDERR_FILENO) >= 0 && dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 &&
        dup2(report, reportNumber) >= 0) {
        report = reportNumber;
        fcntl(report, F_SETFD, FD_CLOEXEC);
        closeFrom(report + 1);
        execv(arguments[0], arguments);
    }
    const int error = errno;
    [[maybe_unused]] const ssize_t written = write(report, &error, sizeof error);
    _exit(EXIT_FAILURE);
}

} // namespace

bool isProgram(const fs::path& path) {
    std::error_code missing;
    return fs::is_regular_file(path, missing) && access(path.c_str(), X_OK) == 0;
}

std::optional<fs::path> findProgram(const std::string& name) {
    const char* variable = std::getenv("PATH");
    for (std::string_view rest = variable ? variable : ""; !rest.empty();) {
        const std::string_view entry = rest.substr(0, rest.find(':'));
        rest.remove_prefix(std::min(entry.size() + 1, rest.size()));
        if (fs::path path = fs::path(entry) / name; path.is_absolute() && isProgram(path))
            return path;
    }
    return std::nullopt;
}

std::string signalName(int signal) {
    return strsignal(signal);
}

struct ChildProcess::Handles {
    /// It leads the process group that the program joins.
    int keeper = -1;
    /// A pipe to the keeper, which acts when this end closes.
    int keeperPipe = -1;
    int output = -1;
};

ChildProcess::ChildProcess() : handles_(std::make_unique<Handles>()) {
    std::random_device random;
    std::string name = "mathprog";
    for (int part = 0; part < 4; ++part)
        name += '-' + std::to_string(random());
    folder_ = fs::absolute(fs::temp_directory_path()) / name;

    // The keeper comes first, so that the folder is never without it.
    Channel keeperPipe = openPipe();
    handles_->keeper = forkQuietly();
    if (handles_->keeper == 0)
        keepWatch(keeperPipe.reader.get(), folder_);
    setpgid(handles_->keeper, handles_->keeper);
    handles_->keeperPipe = keeperPipe.writer.release();
    if (mkdir(folder_.c_str(), S_IRWXU) != 0) {
        const int error = errno;
        folder_.clear();
        end();
        throwSystemError(error);
    }
}

ChildProcess::~ChildProcess() {
    end();
}

void ChildProcess::end() noexcept {
    std::error_code ignored;
    if (program_ > 0 && !exit_) {
        kill();
        reap(program_);
    }
    fs::remove_all(folder_, ignored);
    ::kill(-handles_->keeper, SIGKILL);
    reap(handles_->keeper);
    fs::remove_all(folder_, ignored);
    for (const int descriptor : {handles_->keeperPipe, handles_->output})
        if (descriptor >= 0)
            close(descriptor);
}

void ChildProcess::start(const fs::path& program, const std::vector<std::string>& arguments) {
    std::vector<std::string> words = arguments;
    words.insert(words.begin(), fs::absolute(program).string());
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });

    Channel output = openTerminal();
    Channel report = openPipe();
    program_ = forkQuietly();
    if (program_ == 0)
        becomeProgram(pointers.data(), folder_.c_str(), handles_->keeper, output.writer.get(), report.writer.get());
    handles_->output = output.reader.release();
    report.writer.reset();
    int error = 0;
    while (read(report.reader.get(), &error, sizeof error) < 0 && errno == EINTR) {
    }
    if (error != 0)
        throwSystemError(error);
}

std::optional<ChildProcess::Exit> ChildProcess::listen(FunctionRef<void(std::string_view)> hear,
                                                       std::chrono::milliseconds patience) {
    const auto pass = [&](int milliseconds) {
        pollfd wanted = {handles_->output, POLLIN, 0};
        if (poll(&wanted, 1, milliseconds) <= 0)
            return false;
        std::array<char, 4096> bytes;
        const ssize_t count = read(handles_->output, bytes.data(), bytes.size());
        if (count > 0)
            hear({bytes.data(), static_cast<std::size_t>(count)});
        else // The output is closed, and the end is most likely a moment away.
            std::this_thread::sleep_for(std::chrono::milliseconds(std::min(milliseconds, 1)));
        return count > 0;
    };
    if (exit_)
        return exit_;
    pass(static_cast<int>(patience.count()));
    int status = 0;
    if (waitpid(program_, &status, WNOHANG) == 0)
        return std::nullopt;
    exit_ = WIFSIGNALED(status) ? Exit{.signal = WTERMSIG(status)} : Exit{.code = WEXITSTATUS(status)};
    // What it has started may go on writing for ever.
    constexpr int mostLastPieces = 256;
    for (int piece = 0; piece < mostLastPieces && pass(0); ++piece) {
    }
    return exit_;
}

void ChildProcess::interrupt() const {
    ::kill(-handles_->keeper, SIGINT);
}

void ChildProcess::kill() const {
    if (program_ > 0 && !exit_)
        ::kill(program_, SIGKILL);
}

} // namespace mathprog
