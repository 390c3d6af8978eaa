#include "engine/lessons/methods/trace/method_recorder.h"

#include "engine/lessons/steps/step_text.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

MethodRecorder::MethodRecorder(const SmallProblem& problem, MethodPractice practice, std::stop_token stop)
    : problem_(problem), practice_(std::move(practice)), stop_(std::move(stop)) {}

void MethodRecorder::add(MethodStep step) {
    throwIfStopped(stop_);
    trace_.steps.push_back(std::move(step));
}

void MethodRecorder::addDetail(FunctionRef<MethodStep()> make) {
    if (!practice_.isOn)
        return;
    add(make());
    trace_.steps.back().isDetail = true;
}

std::size_t MethodRecorder::ask(Message prompt, std::size_t usual, Judge judge) {
    if (!practice_.isOn)
        return usual;
    MethodStep& step = trace_.steps.back();
    MethodQuestion& question = step.question.emplace(MethodQuestion{std::move(prompt), {}, usual});
    const std::size_t targets =
        step.cells ? step.cells->targetCount() : step.network->nodes.size() + step.network->arcs.size();
    for (std::size_t target = 0; target < targets; ++target)
        if (std::optional<Verdict> verdict = judge(target))
            question.offers.push_back({target, verdict->isValid, std::move(verdict->text)});
    if (asked_ < practice_.answers.size()) {
        const MethodQuestion::Offer* given = question.offerFor(practice_.answers[asked_++]);
        if (given && given->isValid)
            question.answer = given->target;
        else
            practice_.answers.clear();
    }
    return question.answer;
}

void MethodRecorder::askNumber(FunctionRef<MethodStep()> make, Message prompt, const LinearNumber& number,
                               Message hint) {
    addDetail([&] {
        MethodStep step = make();
        step.sum = {.name = Message::tr("Your turn"),
                    .text = std::move(prompt),
                    .number = number,
                    .hint = std::move(hint),
                    .solution = Message::tr("It is %1.").with(markedLinear(number))};
        return step;
    });
}

StepRemark MethodRecorder::optimumRemark(const ExactPoint& point) const {
    return {StepRemark::Tone::Good, Message::tr("Optimal"),
            Message::tr("%1 is %2.").with(markedObjective(problem_), markedNumber(problem_.objective(point)))};
}

MethodTrace MethodRecorder::finish(MethodTrace::Ending ending, ExactPoint point) {
    trace_.ending = ending;
    trace_.point = std::move(point);
    return std::move(trace_);
}

} // namespace mathprog
