#include "engine/system/file.h"

#include "engine/system/file_rules.h"
#include "engine/system/platform.h"
#include "engine/system/temporary_file.h"
#include "engine/system/windows/win32.h"

#include <array>
#include <cerrno>

#include <fcntl.h>
#include <io.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// The descriptor of a standard stream that is named as on Unix, or -1.
int standardStreamOf(const fs::path& path) {
    constexpr std::array names = {L"/dev/stdin", L"/dev/stdout", L"/dev/stderr"};
    for (int number = 0; number < std::ssize(names); ++number)
        if (path.native() == names[number])
            return number;
    return -1;
}

/// Another program's hold is no refusal, since it may be over when the file is written.
std::error_code refusalOf(const fs::path& path, DWORD access) {
    return openExisting(path, access) || GetLastError() == ERROR_SHARING_VIOLATION ? std::error_code() : errorOf();
}

std::error_code refusalOfFolder(const fs::path& folder) {
    const DWORD attributes = GetFileAttributesW(folder.c_str());
    if (attributes == INVALID_FILE_ATTRIBUTES)
        return errorOf();
    if (!(attributes & FILE_ATTRIBUTE_DIRECTORY))
        return std::make_error_code(std::errc::not_a_directory);
    return refusalOf(folder, FILE_ADD_FILE);
}

} // namespace

std::FILE* openFile(const fs::path& path, const char* mode) {
    if (const int stream = standardStreamOf(path); stream >= 0) {
        const int copy = _dup(stream);
        return copy < 0 ? nullptr : _fdopen(copy, mode);
    }
    // With N, no program that we start holds on to the file.
    std::FILE* const file =
        _wfopen(path.native() == L"/dev/null" ? L"NUL" : path.c_str(), (widened(mode) + L'N').c_str());
    if (std::error_code missing; !file) {
        const int cause = errno;
        errno = fs::is_directory(path, missing) ? EISDIR : cause;
    }
    return file;
}

bool syncFile(std::FILE* file) {
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

std::error_code whyNoFile(const fs::path& path) {
    if (namesDevice(path))
        return {};
    if (std::error_code missing; fs::is_directory(path, missing))
        return std::make_error_code(std::errc::is_a_directory);
    const std::error_code error = refusalOf(path, FILE_WRITE_DATA);
    return error == std::errc::no_such_file_or_directory ? refusalOfFolder(parentFolder(path)) : error;
}

std::error_code whyNoFolder(const fs::path& folder) {
    return refusalOfFolder(nearestFolder(folder));
}

bool isKnownMissing(const fs::path& path) {
    return GetFileAttributesW(path.c_str()) == INVALID_FILE_ATTRIBUTES &&
           errorOf() == std::errc::no_such_file_or_directory;
}

std::optional<FileIdentity> identityOf(const fs::path& path) {
    const Handle file = namesDevice(path) ? Handle() : openExisting(path, 0);
    BY_HANDLE_FILE_INFORMATION facts{};
    if (!file || GetFileType(file.get()) != FILE_TYPE_DISK || !GetFileInformationByHandle(file.get(), &facts) ||
        facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY)
        return std::nullopt;
    return FileIdentity{facts.dwVolumeSerialNumber, std::uint64_t{facts.nFileIndexHigh} << 32 | facts.nFileIndexLow};
}

bool namesDevice(const fs::path& path) {
    return standardStreamOf(path) >= 0 || path.native() == L"/dev/null" || fullPath(path).starts_with(LR"(\\.\)");
}

bool isHeldOpen(const fs::path& path) {
    return !namesDevice(path) && !openExisting(path, FILE_WRITE_DATA | DELETE) &&
           GetLastError() == ERROR_SHARING_VIOLATION;
}

TemporaryFile::TemporaryFile() {
    std::array<wchar_t, MAX_PATH> name{};
    if (!GetTempFileNameW(fs::temp_directory_path().c_str(), L"mpg", 0, name.data()))
        throw std::system_error(errorOf());
    path_ = narrowed(name.data());
    onDisk_ = true;
}

TemporaryFile::~TemporaryFile() {
    DeleteFileW(widened(path_).c_str());
}

} // namespace mathprog
