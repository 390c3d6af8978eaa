#pragma once

#include "engine/lessons/exact/linear_number.h"
#include "engine/lessons/exact/small_problem.h"
#include "engine/text/message.h"

#include <string_view>

// The sentences and tables of the step-by-step lessons hold *marked* text: control characters around each name and
// fraction, so that the window can set them as mathematics after a sentence has been translated.

namespace mathprog {

struct StepTextRun {
    enum class Kind { Words, Name, Subscript, Fraction };

    Kind kind = Kind::Words;
    /// A fraction is "7/2", without a sign.
    std::string text;
};

std::vector<StepTextRun> stepTextRuns(std::string_view marked);
/// For a terminal or a screen reader: "s_timber", "ship[Arles,Lyon]", "-7/2".
std::string plainStepText(std::string_view marked);

/// A name of the model. An accent, such as a prime, goes before its subscripts.
std::string markedName(std::string_view name, std::string_view accent = {});
/// A letter with a name of the model as its subscript.
std::string markedLetter(std::string_view letter, std::string_view subscript);
std::string markedNumber(const Fraction& value);
/// "3 − 2 M", without a part that is 0.
std::string markedLinear(const LinearNumber& value, std::string_view symbol = "M");
/// The same as a factor: in brackets when it is a sum or negative.
std::string markedFactor(const LinearNumber& value, std::string_view symbol = "M");
/// "3 x − y", or "0".
std::string markedSum(const std::vector<Fraction>& coefficients, const std::vector<std::string>& names);
/// "2 ≤ x ≤ 5", "x ≥ 0", "x = 1" or "−∞ < x < ∞".
std::string markedBounds(const ExactBounds& bounds, const std::string& name);
/// Adds a sentence that gives a value as a decimal, unless it is whole. It stands apart, so that no sentence mixes
/// fractions and decimals.
void addAsDecimal(std::vector<Message>& sentences, const std::string& name, const Fraction& value);
/// Two decimals, or four where two would look whole, or four digits of a number below 1. Three decimals would read as
/// thousands in many languages.
std::string roundedText(const Fraction& value);
/// Whether roundedText() loses nothing.
bool roundsExactly(const Fraction& value);
/// "+ 3 x", "− x", or without the plus when it comes first. Empty for a coefficient of 0.
std::string markedTerm(const Fraction& coefficient, std::string_view name, bool first);
/// "x = 3, y = 1/2". Of many variables, those that are 0 are not named.
Message markedPoint(const SmallProblem& problem, const ExactPoint& point);
/// The objective's name, or z when there is none.
std::string markedObjective(const SmallProblem& problem);
/// Adds an entry to a list with commas.
void appendListed(std::string& list, std::string_view entry);

} // namespace mathprog
