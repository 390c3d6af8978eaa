#pragma once

#include "engine/lessons/exact/small_problem.h"
#include "engine/text/message.h"

namespace mathprog {

/// Thrown while a structure is looked for, when the problem does not have it. The reason is plain text.
struct Misfit {
    Message reason;
};

/// A problem whose coefficients are all 1 or −1 once each row is divided by a number. Every network problem is one.
struct UnitProblem {
    struct Term {
        std::size_t variable = 0;
        int sign = 1;
    };
    struct Row {
        std::string name;
        ExactBounds bounds;
        /// Not empty. At first, the first one is positive.
        std::vector<Term> terms;

        void negate();
    };

    /// Throws a Misfit for other coefficients, and where integer variables could change the optimum.
    explicit UnitProblem(const SmallProblem& problem);

    /// Turns the rows with one term for which `wanted` holds into bounds.
    void absorbRows(const std::function<bool(const Row&)>& wanted);
    /// For each variable, the rows that it stands in.
    std::vector<std::vector<std::size_t>> rowsOfVariables() const;
    /// Throws a Misfit unless the variable's lower bound is 0 and its upper one is not below that.
    void requireStartAtZero(std::size_t variable) const;

    /// Each cost is one to minimize.
    std::vector<SmallProblem::Variable> variables;
    /// Without those that hold no variable.
    std::vector<Row> rows;
};

/// "ship[Arles,'Le Mans']" taken apart.
struct NameParts {
    explicit NameParts(std::string_view name);

    std::string stem;
    /// Without quotes.
    std::vector<std::string> subscripts;
};

/// What tells some names apart: their subscripts if they have those and one stem, and else the names themselves.
std::vector<std::string> shortLabels(const std::vector<std::string>& names);

} // namespace mathprog
