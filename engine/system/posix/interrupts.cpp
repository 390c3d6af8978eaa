#include "engine/system/interrupts.h"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <thread>

#include <fcntl.h>
#include <unistd.h>

namespace mathprog {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<int> received = 0;
std::array<int, 2> wakePipe;

void noteSignal(int signal) {
    const int interruptedError = errno;
    received = signal;
    // Whoever reads the log through a pipe is often ended too, and the best solution must still be written.
    std::signal(SIGPIPE, SIG_IGN);
    [[maybe_unused]] const ssize_t written = write(wakePipe[1], "", 1);
    errno = interruptedError;
}

} // namespace

void onInterrupt(std::function<void()> handler) {
    if (pipe(wakePipe.data()) != 0)
        return;
    for (const int end : wakePipe)
        fcntl(end, F_SETFD, FD_CLOEXEC);
    std::thread([handler = std::move(handler)] {
        char byte = 0;
        if (read(wakePipe[0], &byte, 1) == 1)
            handler();
    }).detach();
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction action = {};
        // A shell makes its background jobs ignore Ctrl-C, and nohup a hang-up. They must go on doing so.
        if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler == SIG_IGN)
            continue;
        action.sa_handler = noteSignal;
        // A terminal that closes can send its hang-up twice, once through the shell.
        action.sa_flags = signal == SIGHUP ? SA_RESTART : SA_RESTART | SA_RESETHAND;
        sigaction(signal, &action, nullptr);
    }
}

void exitIfInterrupted() {
    if (const int signal = received) {
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
}

} // namespace mathprog
