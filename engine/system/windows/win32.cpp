#include "engine/system/windows/win32.h"

#include <algorithm>

namespace mathprog {

namespace fs = std::filesystem;

Handle openExisting(const fs::path& path, DWORD access, DWORD sharing) {
    return Handle(
        CreateFileW(path.c_str(), access, sharing, nullptr, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr));
}

std::error_code errorOf(DWORD error) {
    using enum std::errc;
    switch (error) {
    case ERROR_SUCCESS: return {};
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME: return make_error_code(no_such_file_or_directory);
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION: return make_error_code(permission_denied);
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return make_error_code(file_exists);
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return make_error_code(no_space_on_device);
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY: return make_error_code(not_enough_memory);
    case ERROR_WRITE_PROTECT: return make_error_code(read_only_file_system);
    case ERROR_FILENAME_EXCED_RANGE: return make_error_code(filename_too_long);
    case ERROR_INVALID_NAME: return make_error_code(invalid_argument);
    case ERROR_DIRECTORY: return make_error_code(not_a_directory);
    case ERROR_NOT_SAME_DEVICE: return make_error_code(cross_device_link);
    case ERROR_BAD_EXE_FORMAT:
    case ERROR_EXE_MACHINE_TYPE_MISMATCH: return make_error_code(executable_format_error);
    default: return make_error_code(io_error);
    }
}

std::wstring widened(std::string_view utf8) {
    const auto size = static_cast<int>(utf8.size());
    std::wstring text(utf8.size(), L'\0');
    text.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, text.data(), size));
    return text;
}

std::string narrowed(std::wstring_view text) {
    const auto size = static_cast<int>(text.size());
    std::string utf8(3 * text.size(), '\0');
    utf8.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), size, utf8.data(), 3 * size, nullptr, nullptr));
    return utf8;
}

std::size_t shareLength(std::wstring_view path) {
    constexpr std::wstring_view slashes = L"\\/";
    if (path.find_first_not_of(slashes) != 2)
        return 0;
    const std::size_t afterServer = path.find_first_of(slashes, 2);
    return afterServer == path.npos ? path.size() : std::min(path.find_first_of(slashes, afterServer + 1), path.size());
}

std::wstring fullPath(const fs::path& path) {
    const wchar_t* const name = *path.c_str() ? path.c_str() : L".";
    return textFrom([&](wchar_t* text, DWORD size) { return GetFullPathNameW(name, size, text, nullptr); });
}

std::wstring finalPath(const Handle& file) {
    const std::wstring path =
        textFrom([&](wchar_t* text, DWORD size) { return GetFinalPathNameByHandleW(file.get(), text, size, 0); });
    constexpr std::wstring_view share = LR"(\\?\UNC\)";
    constexpr std::wstring_view drive = LR"(\\?\)";
    if (path.starts_with(share))
        return LR"(\\)" + path.substr(share.size());
    return path.starts_with(drive) ? path.substr(drive.size()) : path;
}

std::error_code replaceFile(const fs::path& from, const fs::path& to) {
    constexpr DWORD longestPause = 512;
    for (DWORD pause = 1;; pause *= 2) {
        if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING))
            return {};
        const std::error_code error = errorOf();
        if (error != std::errc::permission_denied || pause > longestPause)
            return error;
        Sleep(pause);
    }
}

fs::path ownProgram() {
    return textFrom([](wchar_t* text, DWORD size) { return GetModuleFileNameW(nullptr, text, size); });
}

} // namespace mathprog
