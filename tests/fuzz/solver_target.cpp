#include "engine/solve/external/cbc_output.h"
#include "engine/solve/external/highs_output.h"
#include "tests/fuzz/targets.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace mathprog::fuzz {
namespace {

constexpr ForeignSize fuzzedSize = {.rows = 2, .columns = 3};

/// Holds an answer to its contract, and returns whether it says anything.
bool isReadable(const ForeignAnswer& answer) {
    const auto fits = [](const auto& list, std::size_t size) {
        return (list.empty() || list.size() == size) &&
               std::ranges::all_of(list, [](double number) { return std::isfinite(number); });
    };
    if (!fits(answer.values, fuzzedSize.columns) || !fits(answer.rowDuals, fuzzedSize.rows) ||
        !fits(answer.basicColumns, fuzzedSize.columns) || !fits(answer.basicRows, fuzzedSize.rows))
        throw std::logic_error("an answer has the wrong size, or a number that is not finite");
    return answer.status != ForeignAnswer::Status::Unreadable;
}

std::string_view takeUpTo(std::string_view& input, char end) {
    const std::string_view part = input.substr(0, input.find(end));
    input.remove_prefix(std::min(part.size() + 1, input.size()));
    return part;
}

} // namespace

bool readSolverOutput(std::string_view input) {
    bool understood = isReadable(readHighsAnswer(input, fuzzedSize));
    const ForeignAnswer incumbent = readHighsIncumbent(input, fuzzedSize);
    understood |= isReadable(incumbent) && !incumbent.values.empty();

    std::string_view values = input;
    const std::string_view status = takeUpTo(values, '\f');
    const std::string_view basis = takeUpTo(values, '\f');
    understood |= isReadable(readCbcAnswer(status, values, basis, fuzzedSize));

    for (const auto read : {readCbcProgress, readHighsProgress}) {
        std::optional<ProgressSample> last;
        for (std::string_view log = input; !log.empty();) {
            if (const auto sample = read(takeUpTo(log, '\n'), last.value_or(ProgressSample())))
                last = sample;
        }
        understood |= last.has_value();
    }
    return understood;
}

} // namespace mathprog::fuzz
