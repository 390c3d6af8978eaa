#pragma once

#include "engine/marking/mark.h"

// Both are CSV. The headings and verdicts are the same in every language. A text that a spreadsheet would take for a
// formula gets an apostrophe in front.

namespace mathprog::marking {

/// A row for each submission.
std::string markTable(const Marking& marking, const Translate& translate = {});

/// A row for each student, with the points of their best submission.
std::string gradebook(const Marking& marking, const Points& points, const Translate& translate = {});

} // namespace mathprog::marking
