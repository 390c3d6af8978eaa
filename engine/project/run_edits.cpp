#include "engine/project/run_edits.h"

#include <algorithm>

namespace mathprog {
namespace {

/// Nothing when both sides have changed one part, and not alike.
std::optional<RunConfiguration> merged(const RunConfiguration& original, const RunConfiguration& edited,
                                       RunConfiguration stored) {
    const auto merge = [&](auto part) {
        if (stored.*part == original.*part)
            stored.*part = edited.*part;
        return edited.*part == original.*part || edited.*part == stored.*part;
    };
    using Run = RunConfiguration;
    const bool agree = merge(&Run::name) && merge(&Run::model) && merge(&Run::data) && merge(&Run::seed) &&
                       merge(&Run::options) && merge(&Run::overrides) && merge(&Run::dialect) && merge(&Run::base);
    return agree ? std::optional(std::move(stored)) : std::nullopt;
}

} // namespace

std::vector<std::string> applyRunEdits(std::vector<RunConfiguration>& runs, const std::vector<RunConfiguration>& opened,
                                       const std::vector<RunEdit>& edits) {
    std::erase_if(runs, [&](const RunConfiguration& run) {
        return std::ranges::count(opened, run) > 0 && std::ranges::count(edits, run, &RunEdit::original) == 0;
    });
    // The editor may have swapped names, so runs are found by those that they had.
    const std::vector<RunConfiguration> stored = runs;
    std::vector<std::optional<std::size_t>> places;
    for (const auto& [run, original] : edits) {
        const auto same = original ? std::ranges::find(stored, original->name, &RunConfiguration::name) : stored.end();
        const auto both = same != stored.end() ? merged(*original, run, *same) : std::nullopt;
        if (both) {
            runs[*places.emplace_back(same - stored.begin())] = *both;
        } else if (run == original || (!original && std::ranges::count(runs, run) > 0)) {
            places.emplace_back();
        } else {
            places.emplace_back(runs.size());
            runs.push_back(run);
        }
    }

    std::vector<std::string> names;
    for (std::size_t at = 0; at < edits.size(); ++at) {
        std::string& name = names.emplace_back(edits[at].run.name);
        if (!places[at])
            continue;
        RunConfiguration& run = runs[*places[at]];
        const bool keepsItsName = *places[at] < stored.size() && stored[*places[at]].name == name;
        for (int number = 2; !keepsItsName && std::ranges::count(runs, run.name, &RunConfiguration::name) > 1; ++number)
            run.name = name + ' ' + std::to_string(number);
        name = run.name;
    }
    return names;
}

} // namespace mathprog
