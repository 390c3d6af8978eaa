#pragma once

#include "engine/lessons/simplex/simplex_steps.h"

namespace mathprog {

/// What is said at each step of a trace that is being made, about its tableau as it stands. The sentences hold for a
/// tableau and for a dictionary alike.
class SimplexWords {
public:
    SimplexWords(const SimplexTrace& trace, const ExactTableau& tableau)
        : trace_(trace), form_(trace.form), tableau_(tableau) {}

    /// `original` has the model's own names.
    StepWords problem(const SmallProblem& original) const;
    /// Has no sentence when every variable stays as it is.
    StepWords substitutions() const;
    StepWords slacks(SimplexMethod method) const;
    StepWords artificials() const;

    StepWords penalties() const;
    StepWords penalised() const;
    StepWords penaltiesCleared() const;
    StepWords firstBasis() const;
    StepWords firstDualBasis() const;
    StepWords phaseOne() const;
    StepWords dualPhaseOne() const;
    StepWords artificialLeft(std::size_t row, std::optional<std::size_t> replacement) const;
    StepWords rowDropped(std::size_t artificial) const;
    StepWords phaseTwo() const;

    StepWords entering(std::size_t column, std::size_t byRule) const;
    StepWords ratioTest(std::size_t row, std::size_t column, const std::vector<std::size_t>& tied) const;
    StepWords dualLeaving(std::size_t row, std::size_t byRule) const;
    StepWords dualRatioTest(std::size_t row, std::size_t column, const std::vector<std::size_t>& tied) const;
    StepWords pivoted(std::size_t row, std::size_t leaving, const LinearNumber& before) const;

    StepWords optimal(SimplexMethod method) const;
    StepWords unbounded(std::size_t column) const;
    StepWords infeasible() const;
    StepWords dualInfeasible(std::size_t row) const;
    StepWords cycling(std::size_t length, bool byRule) const;
    StepWords tooLong() const;
    StepWords ranges() const;

private:
    const std::string& name(std::size_t column) const { return form_.columnNames[column]; }
    const std::string& basicName(std::size_t row) const { return name(tableau_.basis[row]); }
    const std::string& goalName() const { return tableau_.standIn ? form_.standInName : form_.objectiveName; }
    Message point() const;
    std::size_t nextPivot() const { return trace_.pivotCount + 1; }
    /// A column that leads to another optimal point.
    std::optional<std::size_t> alternative() const;

    const SimplexTrace& trace_;
    const StandardForm& form_;
    const ExactTableau& tableau_;
};

} // namespace mathprog
