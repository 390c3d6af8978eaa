#include "engine/system/temporary_file.h"

#include "engine/system/posix/extensions.h"

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include <unistd.h>

namespace mathprog {

TemporaryFile::TemporaryFile() {
    descriptor_ = openMemoryFile(path_);
    if (descriptor_ >= 0)
        return;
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
