#pragma once

#include "engine/lessons/simplex/simplex_steps.h"
#include "engine/lessons/steps/step_question.h"

// These functions take a step that is a choice, and ignore what it chose.

namespace mathprog {

/// Asks the student to make the step's choice.
StepRemark questionFor(const StandardForm& form, const SimplexStep& step);
/// The same with a list of the non-basic or the basic variables to choose from.
StepQuestion listedQuestionFor(const StandardForm& form, const SimplexStep& step);

/// What the student is told about a choice.
StepRemark verdictOn(const StandardForm& form, const SimplexStep& step, std::size_t choice);

/// Why a column or a row of the tableau would be a wrong choice. None for any valid one, whatever a rule would take.
std::optional<Message> faultOfChoice(const StandardForm& form, const SimplexStep& step, std::size_t choice);

} // namespace mathprog
