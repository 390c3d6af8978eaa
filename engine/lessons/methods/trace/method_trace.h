#pragma once

#include "engine/lessons/exact/small_problem.h"
#include "engine/lessons/methods/trace/cell_board.h"
#include "engine/lessons/methods/trace/network_board.h"
#include "engine/lessons/steps/step_question.h"

namespace mathprog {

/// What a student is asked in practice. It is answered by picking a target on the board of its step.
struct MethodQuestion {
    struct Offer {
        std::size_t target = 0;
        bool isValid = false;
        /// Why it is right or wrong.
        Message verdict;
    };

    Message prompt;
    std::vector<Offer> offers;
    /// The target that the following steps take.
    std::size_t answer = 0;

    /// Null for a target that is not on offer.
    const Offer* offerFor(std::size_t target) const;
};

/// It has one of the two boards.
struct MethodStep {
    StepWords words;
    std::optional<CellBoard> cells;
    std::optional<NetworkBoard> network;
    /// Goes with a network.
    StepTable table;
    std::optional<MethodQuestion> question;
    /// A number to work out, in place of that question.
    std::optional<StepQuestion> sum;
    /// It exists only in practice, to ask its question.
    bool isDetail = false;
    /// The table only repeats the network, for those who cannot see that.
    bool tableIsSpare = false;

    /// As text, with a table in place of the board.
    StepPage page() const;
};

/// A method carried out on a problem.
struct MethodTrace {
    enum class Ending { Optimal, Infeasible, Unbounded };

    /// Why the problem does not suit the method, in plain text. There are then no steps.
    std::optional<Message> misfit;
    std::vector<MethodStep> steps;
    Ending ending = Ending::Optimal;
    /// The optimum, in the model's own variables.
    ExactPoint point;

    /// The answers to the questions of the steps before this one.
    std::vector<std::size_t> answersBefore(std::size_t step) const;
};

struct MethodPractice {
    /// Adds the questions, and the steps that only they need.
    bool isOn = false;
    /// The student's answers so far. From the first that is not valid, the method's own rule answers.
    std::vector<std::size_t> answers;
};

} // namespace mathprog
