#pragma once

#include <cstdlib>
#include <filesystem>
#include <string>

// The tables' tests check what is written with other programs. Under Wine, those are the ones of the system below.

namespace mathprog {

#ifdef _WIN32
std::string unixName(const std::filesystem::path& path);
int runInUnixShell(const std::string& line);
#else
inline std::string unixName(const std::filesystem::path& path) {
    return path.string();
}

inline int runInUnixShell(const std::string& line) {
    return std::system(line.c_str());
}
#endif

} // namespace mathprog
