#include "engine/marking/assignment/assignment_check.h"

#include "engine/marking/compare/comparison.h"
#include "engine/marking/runs/time_limit.h"
#include "engine/text/diagnostic.h"

namespace mathprog::marking {

CheckResult checkAgainst(const Assignment& assignment, std::string_view student, const Trial& work,
                         const std::stop_token& stop) {
    constexpr std::size_t mostHints = 3;
    const TrialLimits limits;
    const TrialResult ran = runTrial(work, limits, stop);
    if (ran.error)
        return {Verdict::Error, false, Message::tr("the model does not run"), {{ran.error->line, ran.error->hint}}};
    const LinearModel& answer = assignment.versions[assignment.versionFor(student)].answer;
    if (assignment.checking == Assignment::Checking::Optimum) {
        const ModelComparison compared = compareOptima(ran.model, answer);
        if (compared.verdict == Verdict::Different)
            return {compared.verdict, false, compared.hint};
        return {compared.verdict, true, Message::tr("the result is the key's; this assignment checks nothing else")};
    }
    const ModelComparison compared = compareModels(ran.model, answer, TimeLimit(limits.seconds, stop).token());
    throwIfStopped(stop);
    CheckResult result = {compared.verdict, compared.verdict == Verdict::Equivalent, compared.hint};
    for (const Finding& finding : compared.findings)
        if (result.hints.size() < mostHints)
            result.hints.push_back({finding.line, finding.hint});
    return result;
}

} // namespace mathprog::marking
