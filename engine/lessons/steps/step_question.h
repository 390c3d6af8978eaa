#pragma once

#include "engine/lessons/exact/linear_number.h"
#include "engine/lessons/steps/step_page.h"

namespace mathprog {

/// What Practice asks: to take one of some choices or, when there are none, to work out a number.
struct StepQuestion {
    struct Choice {
        Message label;
        /// Why it is wrong. None for any valid choice.
        std::optional<Message> fault;
        /// What the lesson knows it by.
        std::size_t id = 0;
    };

    Message name;
    Message text;
    std::vector<Choice> choices;
    LinearNumber number;
    /// How to find the number. It is said after a wrong answer.
    Message hint;
    /// What is said of a right number.
    Message solution;
    /// As the last question of a step, its answer leads to the next step.
    bool leadsOn = true;

    StepRemark asked() const { return {StepRemark::Tone::Question, name, text}; }
    /// The tone of these two is Good for a right answer, and only then.
    StepRemark verdictOn(const Choice& choice) const;
    StepRemark verdictOn(std::string_view typed) const;
};

} // namespace mathprog
