#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include <windows.h>

namespace mathprog {

/// Owns a handle. Both of the values with which Windows reports a failure count as none.
class Handle {
public:
    Handle() = default;
    explicit Handle(HANDLE handle) : handle_(handle == INVALID_HANDLE_VALUE ? nullptr : handle) {}
    Handle(Handle&& other) noexcept : handle_(other.release()) {}
    Handle& operator=(Handle other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Handle() {
        if (handle_)
            CloseHandle(handle_);
    }

    explicit operator bool() const { return handle_ != nullptr; }
    HANDLE get() const { return handle_; }
    HANDLE release() { return std::exchange(handle_, nullptr); }

private:
    HANDLE handle_ = nullptr;
};

constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

/// Opens a file or a folder that exists.
Handle openExisting(const std::filesystem::path& path, DWORD access, DWORD sharing = shareAll);

/// The nearest value of errno, which is what the rest of the engine compares and prints.
std::error_code errorOf(DWORD error = GetLastError());

std::wstring widened(std::string_view utf8);
std::string narrowed(std::wstring_view text);

/// The result of a call that fills a buffer, and returns the size that it needs when that is too small.
/// Empty on failure.
template <class Call>
std::wstring textFrom(Call call) {
    for (std::wstring text(MAX_PATH, L'\0');;) {
        const DWORD size = call(text.data(), static_cast<DWORD>(text.size()));
        const bool fits = size < text.size();
        text.resize(fits ? size : std::size_t{2} * size);
        if (fits)
            return text;
    }
}

/// The length of `\\server\share` at the start of a path, or 0.
std::size_t shareLength(std::wstring_view path);
/// The absolute path as Windows reads it, without `..` and without the dots and spaces that end a name.
std::wstring fullPath(const std::filesystem::path& path);
/// The path of what is open, with links and short names resolved and in the disk's own case. Empty on failure.
std::wstring finalPath(const Handle& file);
/// Renames in one step, in the place of any file. It waits a moment for a virus scanner or an indexer to let go.
std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to);

std::filesystem::path ownProgram();
/// Gives the console back the code page that it had when this program started.
void restoreConsole();
/// With this argument and a process id, any of our programs only sends Ctrl-C to that process's console.
constexpr std::wstring_view interruptArgument = L"--interrupt-console-of=";

} // namespace mathprog
