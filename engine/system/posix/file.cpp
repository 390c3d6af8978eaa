#include "engine/system/file.h"

#include "engine/system/file_rules.h"
#include "engine/system/platform.h"

#include <cerrno>

#include <sys/stat.h>
#include <unistd.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

std::error_code refusalOf(const fs::path& path, int use) {
    return access(path.c_str(), use) == 0 ? std::error_code() : std::error_code(errno, std::generic_category());
}

} // namespace

std::FILE* openFile(const std::filesystem::path& path, const char* mode) {
    return std::fopen(path.c_str(), mode);
}

bool syncFile(std::FILE* file) {
    return std::fflush(file) == 0 && fsync(fileno(file)) == 0;
}

std::error_code whyNoFile(const fs::path& path) {
    std::error_code missing;
    if (fs::is_directory(path, missing))
        return std::make_error_code(std::errc::is_a_directory);
    if (const std::error_code error = refusalOf(path, W_OK); error != std::errc::no_such_file_or_directory)
        return error;
    // A link that leads nowhere yet makes its file in some other folder.
    return fs::is_symlink(path, missing) ? std::error_code() : refusalOf(parentFolder(path), W_OK | X_OK);
}

std::error_code whyNoFolder(const fs::path& folder) {
    // The dot makes the system refuse a plain file as no directory.
    return refusalOf(nearestFolder(folder) / ".", W_OK | X_OK);
}

bool isKnownMissing(const fs::path& path) {
    return refusalOf(path, F_OK) == std::errc::no_such_file_or_directory;
}

std::optional<FileIdentity> identityOf(const std::filesystem::path& path) {
    struct stat facts{};
    if (stat(path.c_str(), &facts) != 0 || !S_ISREG(facts.st_mode))
        return std::nullopt;
    return FileIdentity{facts.st_dev, facts.st_ino};
}

bool namesDevice(const fs::path& /*path*/) {
    return false;
}

bool isHeldOpen(const fs::path& /*path*/) {
    return false;
}

} // namespace mathprog
