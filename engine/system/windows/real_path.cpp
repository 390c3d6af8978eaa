#include "engine/system/real_path.h"

#include "engine/system/file_rules.h"
#include "engine/system/windows/win32.h"

#include <algorithm>
#include <array>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

bool equalButForCase(std::wstring_view a, std::wstring_view b) {
    return CompareStringOrdinal(a.data(), static_cast<int>(a.size()), b.data(), static_cast<int>(b.size()), TRUE) ==
           CSTR_EQUAL;
}

/// The versions of Windows differ in whether `nul.txt` is a device, so it counts as one.
bool isReservedName(std::wstring_view name) {
    name = name.substr(0, name.find(L'.'));
    name = name.substr(0, name.find_last_not_of(L' ') + 1);
    const auto isAmong = [](std::wstring_view word, std::initializer_list<std::wstring_view> words) {
        return std::ranges::any_of(words, [&](std::wstring_view other) { return equalButForCase(word, other); });
    };
    constexpr std::wstring_view digits = L"0123456789\u00B9\u00B2\u00B3";
    return isAmong(name, {L"CON", L"PRN", L"AUX", L"NUL", L"CONIN$", L"CONOUT$"}) ||
           (name.size() == 4 && digits.find(name[3]) != digits.npos && isAmong(name.substr(0, 3), {L"COM", L"LPT"}));
}

} // namespace

// A device, a raw path such as `\\?\C:\x`, and an alternate stream such as `x.txt:s` have no place in a folder.
std::optional<fs::path> realPath(const fs::path& path) {
    const std::wstring full = fullPath(path);
    const std::size_t root = std::max<std::size_t>(shareLength(full), 2);
    if (full.size() < root || full.starts_with(LR"(\\.\)") || full.find(L'?') != full.npos ||
        full.find(L':', 2) != full.npos || isReservedName(fs::path(full).filename().native()))
        return std::nullopt;
    for (std::size_t known = full.size();; known = full.rfind(L'\\', known - 1)) {
        if (known == full.npos || known < root)
            return std::nullopt;
        const std::wstring start = full.substr(0, known == root ? root + 1 : known);
        if (const Handle found = openExisting(start, 0)) {
            std::wstring real = finalPath(found);
            if (real.empty())
                real = start;
            const std::size_t rest = full.find_first_not_of(L'\\', known);
            return rest == full.npos ? fs::path(real) : fs::path(real) / full.substr(rest);
        }
        // What has attributes and cannot be opened is a link that leads nowhere, or is closed to us.
        if (GetFileAttributesW(start.c_str()) != INVALID_FILE_ATTRIBUTES)
            return std::nullopt;
    }
}

bool isSameName(const fs::path& a, const fs::path& b) {
    return equalButForCase(a.native(), b.native());
}

bool holdsSettings(const fs::path& inHome) {
    return inHome.native().starts_with(L'.') ||
           (!inHome.empty() && equalButForCase(inHome.begin()->native(), L"AppData"));
}

std::string withForwardSlashes(const fs::path& path) {
    std::string text = path.string();
    std::ranges::replace(text, '\\', '/');
    return text;
}

fs::path homeFolder() {
    return textFrom([](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(L"USERPROFILE", text, size); });
}

} // namespace mathprog
