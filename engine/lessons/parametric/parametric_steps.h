#pragma once

#include "engine/lessons/graphical/pictured_step.h"
#include "engine/lessons/parametric/parametric_line.h"

namespace mathprog {

/// The optimum of the relaxation as a function of one number.
struct ValueCurve {
    /// Between two breakpoints, the optimum and its plan are linear in the number.
    struct Piece {
        ExactBounds range;
        LinearNumber objective;
        std::vector<LinearNumber> point;
    };

    /// Marked text.
    std::string name;
    std::string objectiveName;
    /// What the model has.
    Fraction own;
    /// From left to right, without gaps. Empty when no value has an optimum.
    std::vector<Piece> pieces;
    /// Why there is no optimum beyond them: Infeasible or Unbounded.
    SolutionStatus beyond = SolutionStatus::Infeasible;

    /// Null where there is no optimum.
    const Piece* pieceAt(const Fraction& value) const;
    /// The pieces' ends, ascending.
    std::vector<Fraction> breakpoints() const;
};

struct ParametricTrace {
    ValueCurve curve;
    std::vector<PicturedStep> steps;
    /// For each step, the values that have been accounted for. None before the first optimum.
    std::vector<std::optional<ExactBounds>> known;
    /// False when there were too many pivots. The curve then has only the pieces that were found.
    bool isComplete = true;
};

/// Follows the last tableau upwards and then downwards: by dual pivots for limits, and by primal ones for costs. The
/// line moves only one of the two. Throws Stopped after a stop request.
ParametricTrace traceParametric(const ParametricLine& line, bool objectiveOnTop = false,
                                const std::stop_token& stop = {});

/// The same for a target, with a single step that says why, if it has no line.
ParametricTrace traceParametric(const SmallProblem& problem, const ParametricTarget& target, const RunRequest* request,
                                bool objectiveOnTop = false, const std::stop_token& stop = {});

} // namespace mathprog
