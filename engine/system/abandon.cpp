#include "engine/system/abandon.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace mathprog {

bool waitOrAbandon(std::function<void()> call, const std::stop_token& stop) {
    struct Progress {
        std::mutex mutex;
        std::condition_variable_any changed;
        bool done = false;
    };
    const auto progress = std::make_shared<Progress>();
    std::thread thread([progress, call = std::move(call)] {
        call();
        const std::scoped_lock lock(progress->mutex);
        progress->done = true;
        progress->changed.notify_all();
    });
    std::unique_lock lock(progress->mutex);
    const bool done = progress->changed.wait(lock, stop, [&] { return progress->done; });
    lock.unlock();
    if (done)
        thread.join();
    else
        thread.detach();
    return done;
}

} // namespace mathprog
