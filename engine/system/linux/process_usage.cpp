#include "engine/system/process_usage.h"

#include "engine/system/platform.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <ctime>
#include <fstream>

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

namespace mathprog {

std::size_t residentBytesOf(int process) {
    std::size_t mapped = 0;
    std::size_t resident = 0;
    std::ifstream("/proc/" + std::to_string(process) + "/statm") >> mapped >> resident;
    return resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

double processorSecondsOf(int process) {
    clockid_t clock = {};
    timespec used = {};
    if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &used) != 0)
        return 0;
    return static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) * 1e-9;
}

std::size_t heldMemory() {
    const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return 0;
    std::array<char, 128> text{};
    const bool known = read(file, text.data(), text.size() - 1) > 0;
    close(file);
    std::array<std::size_t, 3> pages{};
    char* at = text.data();
    for (std::size_t& count : pages)
        count = std::strtoull(at, &at, 10);
    const auto [mapped, resident, shared] = pages;
    return known && resident > shared ? (resident - shared) * sysconf(_SC_PAGESIZE) : 0;
}

unsigned allowedCores() {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? std::max(1, CPU_COUNT(&allowed)) : 0;
}

} // namespace mathprog
