#pragma once

#include "engine/marking/assignment/assignment.h"

namespace mathprog::marking {

/// JSON, in which a student can read what is revealed.
std::string assignmentText(const Assignment& assignment);

// These throw a Failure that names the file.

Assignment parseAssignment(std::string_view text, const std::string& fileName);
Assignment loadAssignment(const std::filesystem::path& path);

constexpr std::size_t mostAssignmentMegabytes = 64;

} // namespace mathprog::marking
