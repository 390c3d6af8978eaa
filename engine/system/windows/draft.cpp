#include "engine/system/draft.h"

#include "engine/system/windows/win32.h"

#include <fcntl.h>
#include <io.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// Locks keep others from reading, so this one is on a byte that no file reaches.
bool lockFarByte(const Handle& file) {
    OVERLAPPED place{};
    place.OffsetHigh = 1U << 30;
    return LockFileEx(file.get(), LOCKFILE_EXCLUSIVE_LOCK | LOCKFILE_FAIL_IMMEDIATELY, 0, 1, 0, &place);
}

/// A folder cannot be locked, but while it is open in this way, nobody can open it for removal.
Handle holdFolder(const fs::path& folder) {
    return openExisting(folder, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE);
}

} // namespace

void Draft::removeIfAbandoned(const fs::path& path) {
    std::error_code staysThen;
    if (fs::is_directory(path, staysThen)) {
        // GCC's remove_all() would follow a junction, and empty what it leads to.
        const bool isLink = GetFileAttributesW(path.c_str()) & FILE_ATTRIBUTE_REPARSE_POINT;
        if (const Handle folder = isLink ? Handle() : openExisting(path, DELETE))
            fs::remove_all(path, staysThen);
    } else if (const Handle file = openExisting(path, GENERIC_READ); file && lockFarByte(file)) {
        DeleteFileW(path.c_str());
    }
}

void Draft::create(Kind kind) {
    Handle held;
    if (kind == Kind::File) {
        held = Handle(CreateFileW(path_.c_str(), GENERIC_WRITE, shareAll, nullptr, CREATE_NEW, 0, nullptr));
    } else if (CreateDirectoryW(path_.c_str(), nullptr)) {
        // Another process may take the new draft for an abandoned one.
        held = holdFolder(path_);
        if (!held)
            return;
    }
    if (!held) {
        const std::error_code error = errorOf();
        // A name also stays taken while its file is being removed, and is then refused.
        const bool isListed = error == std::errc::permission_denied && [&] {
            WIN32_FIND_DATAW entry;
            const HANDLE search = FindFirstFileW(path_.c_str(), &entry);
            return search != INVALID_HANDLE_VALUE && FindClose(search);
        }();
        if (error == std::errc::file_exists || isListed)
            return;
        throw std::system_error(error);
    }
    if (kind == Kind::File && !lockFarByte(held) && GetLastError() == ERROR_LOCK_VIOLATION)
        return;
    descriptor_ = _open_osfhandle(reinterpret_cast<std::intptr_t>(held.get()), _O_NOINHERIT);
    if (descriptor_ < 0)
        throw std::system_error(std::make_error_code(std::errc::too_many_files_open));
    held.release();
}

Draft::~Draft() {
    _close(descriptor_);
    std::error_code leftToTheNext;
    if (!path_.empty())
        fs::remove_all(path_, leftToTheNext);
}

std::FILE* Draft::open() const {
    const int copy = _dup(descriptor_);
    std::FILE* const stream = copy < 0 ? nullptr : _fdopen(copy, "wb");
    if (copy >= 0 && !stream)
        _close(copy);
    return stream;
}

std::error_code Draft::moveTo(const fs::path& target) {
    const std::error_code error = replaceFile(path_, target);
    if (!error)
        path_.clear();
    return error;
}

} // namespace mathprog
