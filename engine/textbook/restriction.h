#pragma once

#include "engine/textbook/printed_problem.h"
#include "engine/textbook/textbook_scanner.h"

namespace mathprog::textbook {

/// Reads what a problem says of its variables' signs and kinds, such as "x1, x2 >= 0 and integer", "x3 urs" or
/// "xj in {0, 1} for all j". When something else starts here, it reads nothing and returns false.
bool readRestriction(Scanner& scanner, PrintedProblem& problem);

/// Reads one of the commands that follow LINDO's END: GIN, INT, FREE, SLB, SUB or TITLE. Throws a Failure for another.
void readLindoCommand(Scanner& scanner, PrintedProblem& problem);

} // namespace mathprog::textbook
