#pragma once

#include <cstdint>
#include <deque>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace mathprog {

/// A place in a text. Both numbers count from 1, and the column counts characters.
struct LineColumn {
    int line = 1;
    int column = 1;
};

/// A text that diagnostics can point into: UTF-8, with LF line ends, shorter than 4 GB.
class SourceFile {
public:
    SourceFile(std::string name, std::string text) : name_(std::move(name)), text_(std::move(text)) {}

    /// The path as the user gave it.
    const std::string& name() const { return name_; }
    const std::string& text() const { return text_; }

    LineColumn position(std::size_t offset) const;
    /// The line around an offset, without its line end.
    std::string_view lineAt(std::size_t offset) const;

private:
    std::size_t lineIndex(std::size_t offset) const;

    std::string name_;
    std::string text_;
    mutable std::once_flag indexed_;
    mutable std::vector<std::uint32_t> lineStarts_;
};

/// A range of bytes in a file. Without a file it points nowhere.
struct Span {
    const SourceFile* file = nullptr;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    std::string_view text() const { return std::string_view(file->text()).substr(begin, end - begin); }
    LineColumn position() const { return file->position(begin); }
    /// From the start of this span to the end of `last`.
    Span through(const Span& last) const { return {file, begin, last.end}; }
    friend bool operator==(const Span&, const Span&) = default;
};

/// Owns the files of one run. Spans are valid for as long as it lives.
class Sources {
public:
    const SourceFile& add(std::string name, std::string text) {
        return files_.emplace_back(std::move(name), std::move(text));
    }

private:
    std::deque<SourceFile> files_;
};

} // namespace mathprog
