#include "engine/system/temporary_file.h"

#include <cerrno>
#include <filesystem>

#include <sys/mman.h>
#include <unistd.h>

namespace mathprog {

TemporaryFile::TemporaryFile() {
#ifdef __linux__
    descriptor_ = memfd_create("mathprog", MFD_CLOEXEC);
    if (descriptor_ >= 0) {
        path_ = "/proc/self/fd/" + std::to_string(descriptor_);
        if (access(path_.c_str(), R_OK | W_OK) == 0)
            return;
        close(descriptor_);
    }
#endif
    path_ = (std::filesystem::temp_directory_path() / "mathprog-XXXXXX").string();
    descriptor_ = mkstemp(path_.data());
    if (descriptor_ < 0)
        throw std::system_error(errno, std::generic_category(), path_);
    onDisk_ = true;
}

TemporaryFile::~TemporaryFile() {
    close(descriptor_);
    if (onDisk_)
        unlink(path_.c_str());
}

} // namespace mathprog
