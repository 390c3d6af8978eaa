#pragma once

#include "engine/textbook/printed_problem.h"
#include "engine/textbook/textbook_scanner.h"

namespace mathprog::textbook {

/// A linear expression in MathProg's spelling.
struct PrintedSum {
    std::string text;
    bool hasVariables = false;
};

/// Where a sum stands, which decides whether the next line belongs to it.
enum class SumPlace { Objective, Left, Right };

/// Reads terms such as `3x1`, `x/2` and `0.4(x + y)`, and adds their variables to the problem.
/// Throws a Failure for one that is not linear.
PrintedSum readSum(Scanner& scanner, PrintedProblem& problem, SumPlace place);

/// Reads a number with its sign, which may be a fraction. Without one there it reads nothing and returns nothing.
std::optional<std::string> readConstant(Scanner& scanner, PrintedProblem& problem);

/// The number of pieces in a "subject to" that starts `ahead` pieces on, in any of its spellings, or 0.
std::size_t subjectToSize(const Scanner& scanner, std::size_t ahead = 0);

/// The number of pieces in a remark such as "(labour hours)" that starts here, or 0.
std::size_t remarkSize(const Scanner& scanner, PrintedProblem& problem);

} // namespace mathprog::textbook
