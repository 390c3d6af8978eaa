#pragma once

#include <cstdio>
#include <filesystem>
#include <string>

namespace mathprog {

/// std::fopen for a path in any script. Returns null and sets errno on failure.
std::FILE* openFile(const std::filesystem::path& path, const char* mode);

/// Waits until what was written has reached the disk. Returns false and sets errno on failure.
bool syncFile(std::FILE* file);

/// Whether this process may write to an existing file.
bool isWritable(const std::filesystem::path& path);

/// Makes room for a large file in `bytes`, in memory that is cheap to fill.
void reserveLarge(std::string& bytes, std::size_t size);

} // namespace mathprog
