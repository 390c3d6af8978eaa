#pragma once

#include "engine/lessons/simplex/simplex_steps.h"

namespace mathprog {

enum class SimplexLayout { Tableau, Dictionary, Revised };

/// How a basis is written down.
struct SimplexStyle {
    SimplexLayout layout = SimplexLayout::Tableau;
    /// Of a tableau or a dictionary.
    bool objectiveOnTop = false;
    /// Beside each row of a tableau, how the pivot has made it.
    bool rowOperations = false;
};

/// The basis of a step, with the step's marks and ratios. A tableau has a line of headings, and the columns Basis, one
/// for each variable in play, and Value.
StepTable basisTable(const StandardForm& form, const SimplexStep& step, const SimplexStyle& style = {});

/// "R2": the rows count from 1, and the objective's is R0. The new row has a prime.
std::string markedRowName(std::optional<std::size_t> row, bool isNew);

} // namespace mathprog
