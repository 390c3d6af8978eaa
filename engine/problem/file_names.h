#pragma once

#include "engine/problem/problem.h"

namespace mathprog {

/// A problem's names as glpsol holds them: at most 255 bytes, with no control characters, and in the model's legacy
/// encoding if it has one. A file that is laid out with these goes through decoded() before it is written.
class FileNames {
public:
    explicit FileNames(const Problem& problem);

    const Problem& problem() const { return problem_; }
    std::string problemName() const { return spelt(problem_.name); }
    std::string objectiveName() const;
    /// Appends nothing for a row or column that has no name.
    void append(std::string& out, const Lines& lines, std::size_t index) const;

    /// The UTF-8 form of whole lines. Returns nothing when they need no change.
    std::optional<std::string> decoded(std::string_view lines) const;

private:
    std::string spelt(std::string name) const;
    void respell(std::string& text, std::size_t start, bool isMember) const;

    const Problem& problem_;
    std::optional<std::string> codePage_;
};

} // namespace mathprog
