#pragma once

#include "engine/lessons/simplex/tableau_ranges.h"

#include <memory>
#include <stop_token>

namespace mathprog {

/// Why a problem is too large, or too empty, to be worked step by step. None when it is fit.
std::optional<Message> whyNoSteps(const Problem& problem);

struct SimplexOptions {
    SimplexMethod method = SimplexMethod::Primal;
    PivotRule rule = PivotRule::Dantzig;
    /// The first choices, in place of the rule's: a column or a row for each step that is a choice. They are followed
    /// for as long as they are valid.
    std::vector<std::size_t> choices;
    /// In the primal method, artificial variables cost M, in place of a phase one.
    bool bigM = false;
    bool shortNames = false;
    /// After the optimum, reads the range of each cost and limit from the last tableau.
    bool ranges = false;
};

/// The pivot that has led to a tableau.
struct SimplexPivot {
    std::shared_ptr<const ExactTableau> before;
    std::size_t row = 0;
    std::size_t column = 0;
};

struct SimplexStep {
    enum class Kind {
        Problem,
        Substitutions,
        Slacks,
        Artificials,
        /// A tableau that differs from the one before.
        Basis,
        /// The first half of a pivot: a column enters or, in the dual method, a row leaves.
        Candidate,
        /// The second half.
        RatioTest,
        /// Any other step on the tableau before it.
        Remark,
        /// One range, read from the last tableau, and then the table of all.
        Range,
        Ranges,
    };

    Kind kind = Kind::Problem;
    StepWords words;
    /// Null before the first basis.
    std::shared_ptr<const ExactTableau> tableau;
    /// The method of this step. The dual method's phase two is primal.
    SimplexMethod method = SimplexMethod::Primal;
    std::optional<std::size_t> row;
    std::optional<std::size_t> column;
    /// How much of the trace's path has been gone.
    std::size_t pathLength = 0;
    /// Of a Basis that follows a pivot.
    std::optional<SimplexPivot> pivot;

    bool isChoice() const { return kind == Kind::Candidate || kind == Kind::RatioTest; }
    bool choosesColumn() const { return (kind == Kind::Candidate) == (method == SimplexMethod::Primal); }
    std::size_t choice() const { return choosesColumn() ? *column : *row; }
};

/// The simplex method on a problem's LP relaxation, from the model to the answer.
struct SimplexTrace {
    enum class Ending { Optimal, Unbounded, Infeasible, Cycling, TooLong };

    SmallProblem problem;
    StandardForm form;
    PivotRule rule = PivotRule::Dantzig;
    std::vector<SimplexStep> steps;
    /// The model's variables at each basis, without repeats in a row.
    std::vector<ExactPoint> path;
    Ending ending = Ending::Optimal;
    std::size_t pivotCount = 0;
    /// The big-M method was asked for, and there are artificial variables.
    bool usesBigM = false;
    /// When they were asked for, and there is an optimum.
    std::vector<TableauRange> ranges;

    /// The choices of the steps before the given one.
    std::vector<std::size_t> choicesBefore(std::size_t step) const;
};

/// Throws Stopped after a stop request.
SimplexTrace traceSimplex(const SmallProblem& problem, const SimplexOptions& options = {},
                          const std::stop_token& stop = {});

} // namespace mathprog
