#include "engine/system/posix/extensions.h"

#include <fcntl.h>
#include <sys/socket.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

extern "C" char** environ;

namespace mathprog {

std::filesystem::path ownProgram() {
#ifdef __APPLE__
    std::array<char, 4096> path{};
    std::error_code unknown;
    if (std::uint32_t size = path.size(); _NSGetExecutablePath(path.data(), &size) == 0)
        return std::filesystem::canonical(path.data(), unknown);
#endif
    return {};
}

char* const* environment() {
    return environ;
}

bool closeAtOnceFrom(int /*first*/) {
    return false;
}

void closeOnSpawnFrom(posix_spawn_file_actions_t& /*files*/, int /*first*/) {}

bool openSocketPair(std::array<int, 2>& ends) {
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
        return false;
    for (const int end : ends)
        fcntl(end, F_SETFD, FD_CLOEXEC);
    return true;
}

void nameThisProcess(const char* /*name*/) {}

void endWithParent() {}

int openMemoryFile(std::string& /*path*/) {
    return -1;
}

} // namespace mathprog
