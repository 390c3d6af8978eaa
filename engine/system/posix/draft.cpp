#include "engine/system/draft.h"

#include <cerrno>
#include <utility>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

constexpr int openingFlags = O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK;

/// Between opening and locking, another process may have removed the file and made a new one of its name.
bool isStillAt(int descriptor, const fs::path& path) {
    struct stat held = {};
    struct stat named = {};
    return fstat(descriptor, &held) == 0 && lstat(path.c_str(), &named) == 0 && held.st_dev == named.st_dev &&
           held.st_ino == named.st_ino;
}

} // namespace

/// On a file system without locks, nothing counts as abandoned.
void Draft::removeIfAbandoned(const fs::path& path) {
    // NFS locks only what is open for writing, which a folder cannot be.
    int descriptor = ::open(path.c_str(), O_RDWR | openingFlags);
    if (descriptor < 0)
        descriptor = ::open(path.c_str(), O_RDONLY | openingFlags);
    if (descriptor < 0)
        return;
    std::error_code staysThen;
    if (flock(descriptor, LOCK_EX | LOCK_NB) == 0 && isStillAt(descriptor, path))
        fs::remove_all(path, staysThen);
    close(descriptor);
}

/// It gets no descriptor when the name is another's, or when another process takes the new draft for an abandoned one.
void Draft::create(Kind kind) {
    if (kind == Kind::File) {
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } else if (mkdir(path_.c_str(), 0777) == 0) {
        descriptor_ = ::open(path_.c_str(), O_RDONLY | openingFlags);
        if (descriptor_ < 0 && errno == ENOENT)
            return;
    }
    if (descriptor_ < 0 && errno == EEXIST)
        return;
    if (descriptor_ < 0)
        throw std::system_error(errno, std::generic_category());
    const bool isTaken = flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    if (isTaken || !isStillAt(descriptor_, path_))
        close(std::exchange(descriptor_, -1));
}

Draft::~Draft() {
    std::error_code leftToTheNext;
    if (!path_.empty())
        fs::remove_all(path_, leftToTheNext);
    close(descriptor_);
}

std::FILE* Draft::open() const {
    const int copy = fcntl(descriptor_, F_DUPFD_CLOEXEC, 0);
    std::FILE* const stream = copy < 0 ? nullptr : fdopen(copy, "wb");
    if (copy >= 0 && !stream)
        close(copy);
    return stream;
}

std::error_code Draft::moveTo(const fs::path& target) {
    std::error_code error;
    fs::rename(path_, target, error);
    if (!error)
        path_.clear();
    return error;
}

} // namespace mathprog
