#include "app/cli/printed_method.h"

#include "engine/lessons/methods/special_methods.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

std::optional<SpecialMethod> methodNamed(std::string_view name) {
    const auto* found = std::ranges::find(specialMethodNames, name);
    if (found == specialMethodNames.end())
        return std::nullopt;
    return static_cast<SpecialMethod>(found - specialMethodNames.begin());
}

} // namespace

void checkMethodName(const std::string& name) {
    if (name == "auto" || methodNamed(name))
        return;
    std::string names = "auto";
    for (const std::string_view known : specialMethodNames)
        appendListed(names, known);
    throw Failure({}, Message::tr("--steps-by does not know '%1'; it takes %2").with(name, names));
}

bool printMethod(const std::string& name, const RunResult& result, Terminal& terminal,
                 const std::stop_token& stop) try {
    if (name.empty() || result.outcome != RunResult::Outcome::Done || !result.problem)
        return true;
    const std::optional<SpecialMethod> method =
        name == "auto" ? suitedMethod(*result.problem, stop) : methodNamed(name);
    Diagnostic refusal = errorAt({}, Message::tr("--steps-by cannot be carried out"));
    if (!method) {
        terminal.diagnostic(
            refusal.note(Message::tr("None of its methods applies to this model. Name one to see why.")));
        return false;
    }
    const MethodTrace trace = traceMethod(*result.problem, *method, {}, stop);
    if (trace.misfit) {
        refusal.note(misfitHeading(*method)).note(*trace.misfit);
        if (const std::optional<SpecialMethod> suited = suitedMethod(*result.problem, stop))
            refusal.note(Message::tr("Try --steps-by %1.").with(specialMethodNames[static_cast<std::size_t>(*suited)]));
        terminal.diagnostic(refusal);
        return false;
    }
    for (const MethodStep& step : trace.steps)
        terminal.log('\n' + stepPageText(step.page()));
    return true;
} catch (const Stopped&) {
    return false;
}

} // namespace mathprog
