#include "engine/text/source_file.h"

#include "engine/text/utf8.h"

#include <algorithm>

namespace mathprog {

std::size_t SourceFile::lineIndex(std::size_t offset) const {
    std::call_once(indexed_, [this] {
        lineStarts_.push_back(0);
        for (std::size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1))
            lineStarts_.push_back(static_cast<std::uint32_t>(at + 1));
    });
    return std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) - lineStarts_.begin() - 1;
}

LineColumn SourceFile::position(std::size_t offset) const {
    const std::size_t line = lineIndex(offset);
    const std::string_view before = std::string_view(text_).substr(lineStarts_[line], offset - lineStarts_[line]);
    return {static_cast<int>(line + 1), static_cast<int>(characterCount(before) + 1)};
}

std::string_view SourceFile::lineAt(std::size_t offset) const {
    const std::size_t line = lineIndex(offset);
    const std::string_view rest = std::string_view(text_).substr(lineStarts_[line]);
    return rest.substr(0, rest.find('\n'));
}

} // namespace mathprog
