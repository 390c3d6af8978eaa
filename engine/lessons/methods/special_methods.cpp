#include "engine/lessons/methods/special_methods.h"

#include "engine/lessons/methods/networks/critical_path.h"
#include "engine/lessons/methods/networks/maximum_flow.h"
#include "engine/lessons/methods/networks/shortest_path.h"
#include "engine/lessons/methods/trace/unit_problem.h"
#include "engine/lessons/methods/transport/hungarian.h"
#include "engine/lessons/methods/transport/modi.h"

namespace mathprog {
namespace {

/// The exact problem is dense. These sizes hold the largest tables and networks that the methods draw.
std::optional<Message> whyNoMethod(const Problem& problem) {
    constexpr std::size_t mostColumns = 450;
    constexpr std::size_t mostRows = 900;
    if (problem.columns.size() == 0)
        return Message::tr("There are no steps to show, because no objective or constraint uses a variable.");
    if (problem.columns.size() > mostColumns)
        return Message::tr("Steps are shown for up to %1 variables; this model has %2. Try it with less data.")
            .with(mostColumns, problem.columns.size());
    if (const std::size_t rows = boundedRowCount(problem); rows > mostRows)
        return Message::tr("Steps are shown for up to %1 constraints; this model has %2. Try it with less data.")
            .with(mostRows, rows);
    return std::nullopt;
}

MethodTrace traceExactly(const SmallProblem& problem, SpecialMethod method, const MethodPractice& practice,
                         const std::stop_token& stop) try {
    MethodRecorder recorder(problem, practice, stop);
    switch (method) {
    case SpecialMethod::NorthWest: return traceTransport(recorder, FirstPlanRule::NorthWest);
    case SpecialMethod::LeastCost: return traceTransport(recorder, FirstPlanRule::LeastCost);
    case SpecialMethod::Vogel: return traceTransport(recorder, FirstPlanRule::Vogel);
    case SpecialMethod::Hungarian: return traceHungarian(recorder);
    case SpecialMethod::ShortestPath: return traceShortestPath(recorder);
    case SpecialMethod::MaximumFlow: return traceMaximumFlow(recorder);
    case SpecialMethod::CriticalPath: break;
    }
    return traceCriticalPath(recorder);
} catch (const Misfit& misfit) {
    return {misfit.reason};
}

} // namespace

MethodTrace traceMethod(const Problem& problem, SpecialMethod method, const MethodPractice& practice,
                        const std::stop_token& stop) {
    if (std::optional<Message> reason = whyNoMethod(problem))
        return {std::move(reason)};
    return traceExactly(makeSmallProblem(problem), method, practice, stop);
}

std::optional<SpecialMethod> suitedMethod(const Problem& problem, const std::stop_token& stop) {
    using enum SpecialMethod;
    if (whyNoMethod(problem))
        return std::nullopt;
    const SmallProblem exact = makeSmallProblem(problem);
    for (const SpecialMethod method : {Hungarian, Vogel, CriticalPath, ShortestPath, MaximumFlow})
        if (!traceExactly(exact, method, {}, stop).misfit)
            return method;
    return std::nullopt;
}

Message misfitHeading(SpecialMethod method) {
    switch (method) {
    case SpecialMethod::Hungarian: return Message::tr("The Hungarian method does not apply to this model.");
    case SpecialMethod::ShortestPath: return Message::tr("The shortest path method does not apply to this model.");
    case SpecialMethod::MaximumFlow: return Message::tr("The maximum flow method does not apply to this model.");
    case SpecialMethod::CriticalPath: return Message::tr("The critical path method does not apply to this model.");
    default: return Message::tr("The transportation method does not apply to this model.");
    }
}

} // namespace mathprog
