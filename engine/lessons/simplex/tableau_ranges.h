#pragma once

#include "engine/lessons/simplex/tableau_rates.h"
#include "engine/lessons/steps/step_page.h"

namespace mathprog {

/// How far one cost or one limit can go while the last tableau's basis stays optimal.
struct TableauRange {
    bool isCost = true;
    /// Of a variable, or of a constraint or one of its ends.
    std::string name;
    /// The variable of the model, or the first equation that has the limit.
    std::size_t index = 0;
    Fraction value;
    ExactBounds range;
    /// The objective's change for each unit within the range.
    Fraction rate;
    /// For the reader: where in the tableau it is read, and from what.
    std::optional<std::size_t> row;
    std::optional<std::size_t> column;
    std::vector<BasisCondition> conditions;
    bool isPinned = false;
};

/// The costs, and then the limits of the rows. The tableau is optimal.
std::vector<TableauRange> rangesOf(const SmallProblem& problem, const StandardForm& form, const ExactTableau& tableau);

StepWords rangeWords(const StandardForm& form, const TableauRange& range);
StepTable rangesTable(const std::vector<TableauRange>& ranges);

} // namespace mathprog
