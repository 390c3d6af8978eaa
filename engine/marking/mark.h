#pragma once

#include "engine/marking/compare/comparison.h"

#include <array>

namespace mathprog::marking {

/// The judgement of one submission.
struct Mark {
    /// As in Submission.
    std::string path;
    std::string student;
    std::string id;
    bool isLate = false;
    /// For showing. It is empty for a file that is no text.
    std::string modelText;

    ModelComparison comparison;
    /// On the main data set.
    SolutionStatus status = SolutionStatus::Undefined;
    double optimum = 0;
    /// On how many of the key's data sets it was judged.
    std::size_t dataSets = 0;
    /// What else the lecturer should know, such as a data set that could not be tried.
    std::vector<Message> notes;
    bool ranOutOfMemory = false;

    Verdict verdict() const { return comparison.verdict; }
};

/// Those who have made the same mistake.
struct MistakeGroup {
    Message mistake;
    std::vector<std::size_t> marks;
};

/// For each verdict, in the order of the enumeration.
using Points = std::array<double, 4>;
constexpr Points usualPoints = {100, 50, 0, 0};

/// Reads "10,5,2,0". Those that are left out are 0. Throws a Failure.
Points parsePoints(std::string_view text);

struct Marking {
    /// The assignment's title, or else the key's name.
    std::string title;
    /// The names of the key's data sets, the main one first. That of the key's own data is the key's.
    std::vector<std::string> dataSets;
    std::vector<Mark> marks;
    /// The largest first. A mark is in one for each of its mistakes.
    std::vector<MistakeGroup> groups;

    std::size_t count(Verdict verdict) const;
    /// For each student, the mark with the best verdict.
    std::vector<std::size_t> bestOfEachStudent() const;
};

} // namespace mathprog::marking
