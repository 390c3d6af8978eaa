#include "engine/lessons/steps/step_text.h"
#include "tests/fuzz/targets.h"

#include <stdexcept>

namespace mathprog::fuzz {

bool readPracticeAnswer(std::string_view input) {
    const std::optional<LinearNumber> number = readLinearNumber(input);
    if (!number)
        return false;
    const std::string written = plainStepText(markedLinear(*number));
    if (written.size() <= 200 && readLinearNumber(written) != number)
        throw std::logic_error("a number does not read back as it is written");
    return true;
}

} // namespace mathprog::fuzz
