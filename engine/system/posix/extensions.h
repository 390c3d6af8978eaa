#pragma once

#include <array>
#include <filesystem>
#include <string>

#include <spawn.h>

// What POSIX has no call for. The folders `linux` and `other_unix` each define these.

namespace mathprog {

/// Empty where the system does not tell.
std::filesystem::path ownProgram();
char* const* environment();

/// Returns false where the system cannot close all descriptors from `first` on in one call.
bool closeAtOnceFrom(int first);
void closeOnSpawnFrom(posix_spawn_file_actions_t& files, int first);
/// Neither end passes to another program. Returns false and sets errno on failure.
bool openSocketPair(std::array<int, 2>& ends);

void nameThisProcess(const char* name);
void endWithParent();

/// Returns the descriptor of a file that is kept in memory, and gives its path, or returns -1.
int openMemoryFile(std::string& path);

} // namespace mathprog
