// GCC's std::filesystem does not know that `\\server\share` is the root of a path, follows no link, and gives up at
// once on a file that is held. The linker sends the calls of all our code here instead: ../platform.cmake reads the
// names after `__wrap_` from this file. A member function takes its object as the first argument.

#include "engine/system/windows/win32.h"

namespace mathprog::standard_paths {

namespace fs = std::filesystem;

// clang-format off
fs::path& plainAppend(fs::path&, const fs::path&) asm("__real__ZNSt10filesystem7__cxx114pathdVERKS1_");
fs::path plainNormal(const fs::path&) asm("__real__ZNKSt10filesystem7__cxx114path16lexically_normalEv");

fs::path& append(fs::path&, const fs::path&) asm("__wrap__ZNSt10filesystem7__cxx114pathdVERKS1_");
fs::path normal(const fs::path&) asm("__wrap__ZNKSt10filesystem7__cxx114path16lexically_normalEv");
fs::path proximate(const fs::path&, const fs::path&) asm("__wrap__ZNKSt10filesystem7__cxx114path19lexically_proximateERKS1_");
fs::path absolute(const fs::path&) asm("__wrap__ZNSt10filesystem8absoluteERKNS_7__cxx114pathE");
fs::path absolute(const fs::path&, std::error_code&) asm("__wrap__ZNSt10filesystem8absoluteERKNS_7__cxx114pathERSt10error_code");
fs::path canonical(const fs::path&) asm("__wrap__ZNSt10filesystem9canonicalERKNS_7__cxx114pathE");
fs::path canonical(const fs::path&, std::error_code&) asm("__wrap__ZNSt10filesystem9canonicalERKNS_7__cxx114pathERSt10error_code");
fs::path weaklyCanonical(const fs::path&) asm("__wrap__ZNSt10filesystem16weakly_canonicalERKNS_7__cxx114pathE");
fs::path weaklyCanonical(const fs::path&, std::error_code&) asm("__wrap__ZNSt10filesystem16weakly_canonicalERKNS_7__cxx114pathERSt10error_code");
void rename(const fs::path&, const fs::path&) asm("__wrap__ZNSt10filesystem6renameERKNS_7__cxx114pathES3_");
void rename(const fs::path&, const fs::path&, std::error_code&) asm("__wrap__ZNSt10filesystem6renameERKNS_7__cxx114pathES3_RSt10error_code");
fs::file_time_type writeTime(const fs::path&, std::error_code&) asm("__wrap__ZNSt10filesystem15last_write_timeERKNS_7__cxx114pathERSt10error_code");
std::codecvt_base::result widen(const void*, int&, const char*, const char*, const char*&, wchar_t*, wchar_t*, wchar_t*&) asm("__wrap__ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_");
// clang-format on

namespace {

/// Models name the standard streams as on Unix, and openFile() knows those names.
bool isUnixDevice(const fs::path& path) {
    return path.native().starts_with(L"/dev/");
}

fs::path shareOf(const fs::path& path) {
    return path.native().substr(0, shareLength(path.native()));
}

} // namespace

/// GCC 12 reads a narrow path byte by byte, although path::string() writes UTF-8.
std::codecvt_base::result widen(const void* /*facet*/, int& /*state*/, const char* from, const char* fromEnd,
                                const char*& fromNext, wchar_t* to, wchar_t* toEnd, wchar_t*& toNext) {
    const int count =
        MultiByteToWideChar(CP_UTF8, 0, from, static_cast<int>(fromEnd - from), to, static_cast<int>(toEnd - to));
    const bool fits = from == fromEnd || (count > 0 && to != toEnd);
    fromNext = fits ? fromEnd : from;
    toNext = fits ? to + count : to;
    return fits ? std::codecvt_base::ok : std::codecvt_base::partial;
}

fs::path& append(fs::path& path, const fs::path& more) {
    return shareLength(more.native()) > 0 || isUnixDevice(more) ? path = more : plainAppend(path, more);
}

fs::path normal(const fs::path& path) {
    const std::size_t root = shareLength(path.native());
    if (root == 0)
        return isUnixDevice(path) ? path : plainNormal(path);
    return shareOf(path).make_preferred() += plainNormal(path.native().substr(root));
}

fs::path proximate(const fs::path& path, const fs::path& base) {
    const fs::path relative = shareOf(path) == shareOf(base) ? path.lexically_relative(base) : fs::path();
    return relative.empty() ? path : relative;
}

fs::path absolute(const fs::path& path, std::error_code& error) {
    const fs::path full = isUnixDevice(path) ? path.native() : fullPath(path);
    error = full.empty() ? errorOf() : std::error_code();
    return full;
}

fs::path absolute(const fs::path& path) {
    std::error_code error;
    const fs::path full = standard_paths::absolute(path, error);
    return error ? throw fs::filesystem_error("cannot make absolute path", path, error) : full;
}

fs::path canonical(const fs::path& path, std::error_code& error) {
    const Handle file = openExisting(path, 0);
    error = file ? std::error_code() : errorOf();
    // Some drivers of virtual disks cannot name what is open.
    const std::wstring real = file ? finalPath(file) : L"";
    return file && real.empty() ? fullPath(path) : real;
}

fs::path canonical(const fs::path& path) {
    std::error_code error;
    const fs::path real = standard_paths::canonical(path, error);
    return error ? throw fs::filesystem_error("cannot make canonical path", path, error) : real;
}

fs::path weaklyCanonical(const fs::path& path, std::error_code& error) {
    const fs::path real = standard_paths::canonical(path, error);
    return error ? standard_paths::absolute(path, error) : real;
}

fs::path weaklyCanonical(const fs::path& path) {
    std::error_code error;
    const fs::path real = weaklyCanonical(path, error);
    return error ? throw fs::filesystem_error("cannot make canonical path", path, error) : real;
}

void rename(const fs::path& from, const fs::path& to, std::error_code& error) {
    error = replaceFile(from, to);
}

void rename(const fs::path& from, const fs::path& to) {
    if (const std::error_code error = replaceFile(from, to))
        throw fs::filesystem_error("cannot rename", from, to, error);
}

/// GCC's has whole seconds, in which a file can change twice.
fs::file_time_type writeTime(const fs::path& path, std::error_code& error) {
    const Handle file = openExisting(path, FILE_READ_ATTRIBUTES);
    FILETIME written{};
    error = file && GetFileTime(file.get(), nullptr, nullptr, &written) ? std::error_code() : errorOf();
    if (error)
        return fs::file_time_type::min();
    using Ticks = std::chrono::duration<std::int64_t, std::ratio<1, 10'000'000>>;
    constexpr std::chrono::seconds from1601To1970(11'644'473'600);
    const Ticks since1601(std::int64_t{written.dwHighDateTime} << 32 | written.dwLowDateTime);
    return std::chrono::file_clock::from_sys(std::chrono::sys_time<Ticks>(since1601 - from1601To1970));
}

} // namespace mathprog::standard_paths
