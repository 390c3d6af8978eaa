#include "engine/lessons/methods/trace/method_trace.h"

#include <algorithm>

namespace mathprog {

const MethodQuestion::Offer* MethodQuestion::offerFor(std::size_t target) const {
    const auto found = std::ranges::find(offers, target, &Offer::target);
    return found == offers.end() ? nullptr : &*found;
}

StepPage MethodStep::page() const {
    return {words, cells ? tableOfBoard(*cells) : table};
}

std::vector<std::size_t> MethodTrace::answersBefore(std::size_t step) const {
    std::vector<std::size_t> answers;
    for (std::size_t earlier = 0; earlier < step; ++earlier)
        if (steps[earlier].question)
            answers.push_back(steps[earlier].question->answer);
    return answers;
}

} // namespace mathprog
