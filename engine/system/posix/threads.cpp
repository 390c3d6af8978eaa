#include "engine/system/platform.h"

#include <memory>

#include <pthread.h>
#include <unistd.h>

namespace mathprog {

std::function<void()> startThread(std::size_t stackSize, std::function<void()> work) {
    struct Running {
        std::function<void()> work;
        pthread_t thread{};
    };
    const auto running = std::make_shared<Running>(Running{std::move(work)});
    std::function<void()> join = [running] { pthread_join(running->thread, nullptr); };
    const auto entry = [](void* started) -> void* {
        static_cast<Running*>(started)->work();
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stackSize);
    if (pthread_create(&running->thread, &attributes, entry, running.get()) != 0)
        join = nullptr;
    pthread_attr_destroy(&attributes);
    return join;
}

std::size_t physicalMemory() {
    return static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

} // namespace mathprog
