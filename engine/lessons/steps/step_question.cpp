#include "engine/lessons/steps/step_question.h"

namespace mathprog {

StepRemark StepQuestion::verdictOn(const Choice& choice) const {
    if (choice.fault)
        return {StepRemark::Tone::Bad, Message::tr("Not that one"), *choice.fault};
    return {StepRemark::Tone::Good, Message::tr("Correct"), choice.label};
}

StepRemark StepQuestion::verdictOn(std::string_view typed) const {
    const std::optional<LinearNumber> answer = readLinearNumber(typed);
    if (!answer)
        return {StepRemark::Tone::Warning, Message::tr("Not a number"),
                Message::tr("Type a whole number, a decimal, or a fraction such as -7/2.")};
    if (*answer == number)
        return {StepRemark::Tone::Good, Message::tr("Correct"), solution};
    const bool isRounded = !number.plain.isInteger() && answer->times == number.times &&
                           (answer->plain - number.plain).abs() < Fraction(1, 100);
    if (isRounded)
        return {StepRemark::Tone::Warning, Message::tr("Nearly"),
                Message::tr("That is close, but not exact. Give it as a fraction.")};
    return {StepRemark::Tone::Bad, *answer == -number ? Message::tr("Mind the sign") : Message::tr("Not that number"),
            hint};
}

} // namespace mathprog
