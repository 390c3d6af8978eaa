#pragma once

#include "engine/lessons/exact/small_problem.h"

namespace mathprog {

enum class SimplexMethod { Primal, Dual };

/// A problem as equations over variables that are all at least 0. It keeps the model's sense.
struct StandardForm {
    /// How a variable of the model is written in the columns.
    struct Substitution {
        enum class Kind { Same, Shifted, Mirrored, Split, Fixed };

        Kind kind = Kind::Same;
        Fraction offset;
        /// Columns, each with a factor of 1 or -1.
        std::vector<std::pair<std::size_t, int>> terms;
    };
    struct Equation {
        /// The model's name for it, with .lb or .ub for one side of a range, or for a variable's bound.
        std::string name;
        /// The row of the problem. None for the upper bound of a variable.
        std::optional<std::size_t> row;
        /// Before the slack: -1 for ≤, 0 for = and 1 for ≥.
        int relation = 0;
        bool isOneOfTwo = false;
        /// Multiplied by -1, to give its slack a plus or its right side no minus.
        bool negated = false;
        /// One for each column.
        std::vector<Fraction> coefficients;
        Fraction right;
        /// Its slack or artificial variable, which has the coefficient 1 here and 0 elsewhere.
        std::size_t firstBasic = 0;
    };

    /// Marked text. The model's variables come first, then the slacks, then the artificial variables.
    std::vector<std::string> columnNames;
    std::size_t firstSlack = 0;
    std::size_t firstArtificial = 0;
    std::vector<Substitution> substitutions;
    std::vector<Equation> equations;
    std::vector<Fraction> costs;
    Fraction constant;
    Sense sense = Sense::Minimize;
    /// Marked text: the objective, and the one that stands in for it in phase one.
    std::string objectiveName;
    std::string standInName;

    bool hasArtificials() const { return firstArtificial < columnNames.size(); }
    /// The model's variables for the given values of the columns.
    ExactPoint pointOf(const std::vector<Fraction>& columns) const;
    /// The change in the model's variables for a change in the columns.
    ExactPoint directionOf(const std::vector<Fraction>& columns) const;
};

/// For the primal method, no right side is negative, and there are artificial variables where that needs them.
/// For the dual method, every equation has a slack with a plus, and an equality becomes two inequalities for that.
/// Slack and artificial variables take the name of their equation or, when `numbered`, its number.
StandardForm standardFormOf(const SmallProblem& problem, SimplexMethod method, bool numbered = false);

/// The problem with a textbook's names: z, the variables x[1], x[2] and so on, and the constraints (1), (2).
SmallProblem withShortNames(SmallProblem problem);

} // namespace mathprog
