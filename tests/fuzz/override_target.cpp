#include "engine/analysis/sweep/sweep_plan.h"
#include "engine/data/member_pattern.h"
#include "engine/run/run.h"
#include "engine/text/words.h"
#include "tests/fuzz/targets.h"

namespace mathprog::fuzz {
namespace {

const char* const overriddenModel = R"(
set M := {'Jan', 'Feb', 'Mar'};
param n integer >= 0 default 2;
param town symbolic := 'Lyon';
param demand{M, y in 2030..2032} >= 0 default y - 2029;
var open{M} binary;
var x >= 0;
minimize cost: sum{m in M} open[m] + 3 * x + 1;
maximize co2: x;
limit{m in M}: x + open[m] >= n * demand[m, 2031];
band: 1 <= x <= 99;
end;
)";

template <class Parsed>
void parseAndWrite(std::string_view text) {
    try {
        const std::string written = Parsed::parse(text).text();
        if (written.empty())
            throw std::logic_error("a sweep has no text");
    } catch (const Failure& failure) {
        showDiagnostic(failure.diagnostic);
    }
}

} // namespace

// Each line is an override of a small model, and is also read as a sweep and as a trade-off.
bool readOverrides(std::string_view input) {
    RunRequest request{.model = {"fuzzed.mod", DecodedText{overriddenModel}}, .generateOnly = true};
    std::vector<Override> put;
    for (const std::string& line : splitAt(input, '\n')) {
        parseAndWrite<SweepAxis>(line);
        parseAndWrite<TradeOff>(line);
        try {
            const Override one = parseOverride(line);
            if (parseOverride(overrideText(one)) != one)
                throw std::logic_error("an override does not read back from its text");
            putOverride(put, one);
            // An overlay would name any file of this machine.
            if (one.kind != Override::Kind::Overlay)
                request.translator.overrides.push_back(one);
        } catch (const Failure& failure) {
            showDiagnostic(failure.diagnostic);
        }
    }
    const bool isEmpty = withoutHidden(request.translator.overrides).empty();
    RunListener silent;
    const RunResult result = run(std::move(request), silent, {});
    std::ranges::for_each(result.diagnostics, showDiagnostic);
    return !isEmpty && result.outcome == RunResult::Outcome::Done;
}

} // namespace mathprog::fuzz
