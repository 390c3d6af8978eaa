#pragma once

#include "engine/problem/file_names.h"
#include "engine/problem/problem_files.h"
#include "engine/text/number_text.h"

#include <charconv>
#include <concepts>

namespace mathprog {

/// A piece of a problem file that is being laid out.
class FileText {
public:
    /// Line ends go through endLine(), so that they are counted.
    FileText& operator<<(std::string_view text) {
        std::copy_n(text.data(), text.size(), bytes_.extend(text.size()));
        return *this;
    }
    FileText& operator<<(char character) {
        bytes_.push(character);
        return *this;
    }
    FileText& operator<<(double number) { return trim(writeNumber(bytes_.extend(numberTextSize), number)); }
    template <std::unsigned_integral Whole>
    FileText& operator<<(Whole number) {
        char* const room = bytes_.extend(numberTextSize);
        return trim(std::to_chars(room, room + numberTextSize, number).ptr);
    }

    void endLine() {
        bytes_.push('\n');
        ++lineCount_;
    }
    /// Ends a line before the byte at `position`.
    void breakLine(std::size_t position) {
        endLine();
        std::copy_backward(bytes_.begin() + position, bytes_.end() - 1, bytes_.end());
        bytes_[position] = '\n';
    }
    /// Adds all the parts and ends the line.
    template <class... Parts>
    void line(const Parts&... parts) {
        (*this << ... << parts).endLine();
    }
    void blanks(std::size_t count) { bytes_.resize(size() + count, ' '); }
    void clear() {
        bytes_.clear();
        lineCount_ = 0;
    }

    std::size_t size() const { return bytes_.size(); }
    std::size_t lineCount() const { return lineCount_; }
    std::string_view view() const { return {bytes_.data(), bytes_.size()}; }

private:
    FileText& trim(const char* end) {
        bytes_.truncate(end - bytes_.data());
        return *this;
    }

    Buffer<char> bytes_;
    std::size_t lineCount_ = 0;
};

/// Names that a file uses many times, made once.
class NameTable {
public:
    /// Appends the name with an index.
    using Maker = FunctionRef<void(std::string&, std::size_t)>;

    NameTable(std::size_t count, Maker make, const ProblemContext& context);

    std::string_view operator[](std::size_t index) const {
        const Part& part = parts_[index / partSize];
        const std::uint32_t* const start = part.starts.data() + index % partSize;
        return {part.text.data() + start[0], start[1] - start[0]};
    }

private:
    static constexpr std::size_t partSize = 1 << 14;

    struct Part {
        std::string text;
        std::vector<std::uint32_t> starts;
    };

    std::vector<Part> parts_;
};

/// Lays out the sections of a problem file on all threads, and writes them in order.
class ProblemOutput {
public:
    /// Adds the whole lines of the items from `first` up to `last`.
    using Layout = FunctionRef<void(FileText&, std::size_t first, std::size_t last)>;

    ProblemOutput(const FileNames& names, ByteSink sink, const ProblemContext& context)
        : names_(names), sink_(sink), context_(context) {}

    /// Writes `count` items. For rows or columns of the matrix, `entriesBefore` lets the threads share them evenly.
    void write(std::size_t count, Layout layout, const std::uint32_t* entriesBefore = nullptr);

    /// Writes what `layout(text, index)` adds for each index.
    template <class ItemLayout>
    void each(std::size_t count, const ItemLayout& layout, const std::uint32_t* entriesBefore = nullptr) {
        const auto items = [&](FileText& text, std::size_t first, std::size_t last) {
            for (std::size_t index = first; index < last; ++index)
                layout(text, index);
        };
        write(count, items, entriesBefore);
    }

    template <class... Parts>
    void line(const Parts&... parts) {
        FileText text;
        text.line(parts...);
        emit(text);
    }

    const ProblemContext& context() const { return context_; }
    std::size_t lineCount() const { return lineCount_; }

private:
    void emit(const FileText& text);

    const FileNames& names_;
    ByteSink sink_;
    const ProblemContext& context_;
    std::size_t lineCount_ = 0;
};

} // namespace mathprog
