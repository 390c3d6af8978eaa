#pragma once

#include "engine/lessons/methods/trace/method_trace.h"
#include "engine/system/function_ref.h"

#include <stop_token>

namespace mathprog {

/// Collects the steps of a method as it runs, and lets a student make its choices.
class MethodRecorder {
public:
    struct Verdict {
        bool isValid = false;
        Message text;
    };
    /// Nothing for a target that makes no sense as an answer.
    using Judge = FunctionRef<std::optional<Verdict>(std::size_t target)>;

    MethodRecorder(const SmallProblem& problem, MethodPractice practice, std::stop_token stop);

    const SmallProblem& problem() const { return problem_; }

    /// Throws Stopped.
    void add(MethodStep step);
    /// Adds a step that is only there to be asked about. It is made only in practice.
    void addDetail(FunctionRef<MethodStep()> make);
    /// Asks about the last step, and returns the student's answer or else the `usual` one.
    std::size_t ask(Message prompt, std::size_t usual, Judge judge);

    /// In practice, adds a step that asks for a number. `hint` says how to find it.
    void askNumber(FunctionRef<MethodStep()> make, Message prompt, const LinearNumber& number, Message hint);

    /// A remark that gives the objective's value at an optimal point.
    StepRemark optimumRemark(const ExactPoint& point) const;
    /// The point is given for an optimum.
    MethodTrace finish(MethodTrace::Ending ending, ExactPoint point = {});

private:
    const SmallProblem& problem_;
    MethodPractice practice_;
    std::stop_token stop_;
    std::size_t asked_ = 0;
    MethodTrace trace_;
};

} // namespace mathprog
