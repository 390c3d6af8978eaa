#pragma once

#include <QCoreApplication>
#include <QThread>

#include <ctime>
#include <functional>

namespace mathprog::ui {

/// Does something in the window, turns the event loop until that is done and painted, and prints a line with, between
/// tabs: the step, its kind, the milliseconds that it took, and the longest that the UI thread was held, by the clock
/// and by its CPU.
inline void timeStep(const char* step, const char* kind, const std::function<void()>& act,
                     const std::function<bool()>& isDone) {
    const auto milliseconds = [](clockid_t clock) {
        timespec now{};
        clock_gettime(clock, &now);
        return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
    };
    double held = 0;
    double computed = 0;
    const auto hold = [&](const std::function<void()>& work) {
        const double wall = milliseconds(CLOCK_MONOTONIC);
        const double cpu = milliseconds(CLOCK_THREAD_CPUTIME_ID);
        work();
        held = std::max(held, milliseconds(CLOCK_MONOTONIC) - wall);
        computed = std::max(computed, milliseconds(CLOCK_THREAD_CPUTIME_ID) - cpu);
    };
    const double start = milliseconds(CLOCK_MONOTONIC);
    hold(act);
    // The last few rounds lay out and paint.
    for (int idleRounds = 0; idleRounds < 4; idleRounds = isDone() ? idleRounds + 1 : 0) {
        hold([] { QCoreApplication::processEvents(); });
        QThread::usleep(500);
    }
    std::printf("%s\t%s\t%.0f\t%.0f\t%.0f\n", step, kind, milliseconds(CLOCK_MONOTONIC) - start, held, computed);
    std::fflush(stdout);
}

/// Each benchmark of the window defines this, and window_main.cpp calls it.
void timeSteps();

} // namespace mathprog::ui
