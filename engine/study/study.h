#pragma once

#include "engine/analysis/members/scenario_table.h"
#include "engine/analysis/plot/label_colours.h"
#include "engine/analysis/plot/plot.h"

namespace mathprog {

/// The results that views draw on. It is a value, so any thread may have a copy.
struct Study {
    /// The run in hand. Its result may be null.
    NamedRun shown;
    /// The latest run of each scenario, in the project's order.
    std::vector<NamedRun> scenarios;
    /// By the name of their view.
    std::map<std::string, std::shared_ptr<const Plot>> curves;
    std::shared_ptr<LabelColours> colours = std::make_shared<LabelColours>();
    Translate translate;

    /// The scenario that a view's differences are taken from, or null.
    const NamedRun* baseOf(const View& view) const {
        const auto named = std::ranges::find(scenarios, view.base, &NamedRun::name);
        return named != scenarios.end() ? &*named : scenarios.empty() ? nullptr : &scenarios.front();
    }
};

} // namespace mathprog
