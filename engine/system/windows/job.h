#pragma once

#include "engine/system/windows/win32.h"

#include <chrono>
#include <optional>
#include <vector>

namespace mathprog {

/// Our end of a pipe to another program, on which we can wait for a limited time. Members throw std::system_error.
class Pipe {
public:
    enum class Direction { ToUs, FromUs };

    explicit Pipe(Direction direction);
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;
    ~Pipe();

    /// The end that the other program inherits. Call this once.
    Handle takeOtherEnd() { return std::move(otherEnd_); }

    /// What has come, which is valid until the next call. Nothing once the other end is closed.
    std::optional<std::string_view> read(std::chrono::milliseconds patience);
    /// Takes what it can off `bytes`. Returns false once the other end is closed.
    bool write(std::string_view& bytes, std::chrono::milliseconds patience);

private:
    /// The bytes that the pending operation has moved, 0 while it goes on, or nothing after a failure.
    std::optional<DWORD> await(std::chrono::milliseconds patience);

    Handle pipe_;
    Handle otherEnd_;
    Handle done_;
    OVERLAPPED operation_{};
    bool isPending_ = false;
    std::vector<char> buffer_;
};

/// A program in a job object, which ends it and all that it starts when this object or this process ends.
class Job {
public:
    struct Start {
        std::filesystem::path program;
        std::vector<std::string> arguments;
        /// Empty for our own working directory.
        std::filesystem::path folder;
        /// Where one is none, the program gets NUL. Errors go to the output only for a program with a console.
        Handle input;
        Handle output;
        /// A hidden one of its own, through which it can be sent Ctrl-C.
        bool hasConsole = false;
    };

    /// Throws std::system_error.
    explicit Job(Start start);
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    /// Waits until the program has gone, and its files are closed.
    ~Job();

    int id() const { return static_cast<int>(GetProcessId(process_.get())); }
    /// Nothing while it runs.
    std::optional<DWORD> exitCode() const;
    void kill() const;

    /// The exit code after kill().
    static constexpr DWORD killed = 0xE0000009;

private:
    Handle job_;
    Handle process_;
};

} // namespace mathprog
