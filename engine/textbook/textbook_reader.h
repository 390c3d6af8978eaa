#pragma once

#include "engine/textbook/printed_problem.h"

namespace mathprog::textbook {

/// Reads an objective, constraints and restrictions. Throws a Failure at the first thing that it cannot read.
PrintedProblem readPrintedProblem(const SourceFile& file);

/// Whether a text has a line that starts an objective, and none that starts one of MathProg's declarations.
bool mayBePrintedProblem(const SourceFile& file);

} // namespace mathprog::textbook
