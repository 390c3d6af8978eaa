#pragma once

#include <filesystem>
#include <string>

// Where the systems differ in what the name of a file means.

namespace mathprog {

/// Whether openFile() takes it for a device although the file system does not show one: NUL or /dev/null on Windows.
bool namesDevice(const std::filesystem::path& path);

/// Whether another program keeps the file from being written or replaced, as Excel does on Windows.
bool isHeldOpen(const std::filesystem::path& path);

/// Whether two real paths name one file, which need not exist. Windows ignores case.
bool isSameName(const std::filesystem::path& a, const std::filesystem::path& b);

/// Whether programs keep their settings there. The path is relative to the home folder.
bool holdsSettings(const std::filesystem::path& inHome);

/// As path::generic_string(), which would drop one of the two slashes in front of a server's name.
std::string withForwardSlashes(const std::filesystem::path& path);

} // namespace mathprog
