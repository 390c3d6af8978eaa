#pragma once

#include <cstdio>
#include <filesystem>

namespace mathprog {

/// A new file or folder under a hidden name, in which output is prepared. It is locked while it lives. The system
/// frees the lock of a process that is killed, and by that the next draft tells what is abandoned from what is in use.
class Draft {
public:
    enum class Kind { File, Folder };

    /// Takes the name `stem` with the lowest free number after it, and first removes the abandoned drafts of that stem.
    /// Throws std::system_error.
    Draft(const std::filesystem::path& stem, Kind kind);
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    /// Removes it, unless it has been moved.
    ~Draft();

    const std::filesystem::path& path() const { return path_; }
    /// A stream that writes to a file. Returns null and sets errno on failure.
    std::FILE* open() const;
    /// Gives it its real name, in the place of any file that has it.
    std::error_code moveTo(const std::filesystem::path& target);

private:
    static void removeAbandoned(const std::filesystem::path& stem, std::filesystem::file_type type);
    static void removeIfAbandoned(const std::filesystem::path& path);
    /// It gets no descriptor when the name is taken.
    void create(Kind kind);

    std::filesystem::path path_;
    int descriptor_ = -1;
};

} // namespace mathprog
