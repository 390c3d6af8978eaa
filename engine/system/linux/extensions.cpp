#include "engine/system/posix/extensions.h"

#include <csignal>

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace mathprog {

std::filesystem::path ownProgram() {
    std::error_code unknown;
    return std::filesystem::read_symlink("/proc/self/exe", unknown);
}

char* const* environment() {
    return environ;
}

bool closeAtOnceFrom(int first) {
    return close_range(first, ~0U, 0) == 0;
}

void closeOnSpawnFrom(posix_spawn_file_actions_t& files, int first) {
    posix_spawn_file_actions_addclosefrom_np(&files, first);
}

bool openSocketPair(std::array<int, 2>& ends) {
    return socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0;
}

void nameThisProcess(const char* name) {
    prctl(PR_SET_NAME, name);
}

void endWithParent() {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

int openMemoryFile(std::string& path) {
    const int descriptor = memfd_create("mathprog", MFD_CLOEXEC);
    if (descriptor < 0)
        return -1;
    path = "/proc/self/fd/" + std::to_string(descriptor);
    if (access(path.c_str(), R_OK | W_OK) == 0)
        return descriptor;
    close(descriptor);
    return -1;
}

} // namespace mathprog
