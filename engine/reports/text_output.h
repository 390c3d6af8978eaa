#pragma once

#include "engine/text/output_file.h"

namespace mathprog {

/// A text that goes to its file in pieces, and replaces the old file at close().
class TextOutput {
public:
    explicit TextOutput(const std::filesystem::path& path) : file_(path, OutputFile::Mode::Replace) {}

    /// Call this now and then.
    void spill() {
        constexpr std::size_t pieceSize = 1 << 16;
        if (text.size() >= pieceSize) {
            file_.write(text);
            text.clear();
        }
    }

    void close() {
        file_.write(text);
        file_.close();
    }

    /// What is yet to be written.
    std::string text;

private:
    OutputFile file_;
};

} // namespace mathprog
