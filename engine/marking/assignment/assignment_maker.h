#pragma once

#include "engine/analysis/sweep/sweep_range.h"
#include "engine/marking/assignment/assignment.h"
#include "engine/marking/runs/answer_key.h"

namespace mathprog::marking {

/// What a lecturer asks for.
struct AssignmentPlan {
    struct Varied {
        std::string parameter;
        SweepRange values;
    };

    std::string title;
    std::string task;
    std::vector<NamedFile> files;
    std::vector<Varied> varied;
    /// There are fewer where the ranges have fewer combinations.
    std::size_t versions = 200;
    Assignment::Checking checking = Assignment::Checking::Hints;
};

/// Draws different numbers for each version, and keeps those with which the key has the status that it has with its
/// own. The same plan gives the same assignment. Throws a Failure that says what to change, or Stopped.
Assignment makeAssignment(const AssignmentPlan& plan, const AnswerKey& key, const std::stop_token& stop);

/// The numeric parameters and members that can vary, each with its value. There are at most `most`.
std::vector<std::pair<std::string, double>> numbersOfKey(const AnswerKey& key, std::size_t most);

} // namespace mathprog::marking
