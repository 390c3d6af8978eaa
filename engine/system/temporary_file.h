#pragma once

#include <string>

namespace mathprog {

/// A private, empty file for a library that takes only paths. It is kept in memory where the system can do that,
/// so that nothing is left behind when the process is killed.
class TemporaryFile {
public:
    /// Throws std::system_error.
    TemporaryFile();
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;
    ~TemporaryFile();

    /// It may be valid in this process only.
    const std::string& path() const { return path_; }

private:
    std::string path_;
    int descriptor_ = -1;
    bool onDisk_ = false;
};

} // namespace mathprog
