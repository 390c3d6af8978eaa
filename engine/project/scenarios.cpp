#include "engine/project/scenarios.h"

#include <algorithm>

namespace mathprog {

std::vector<const RunConfiguration*> lineOf(const std::vector<RunConfiguration>& runs, const RunConfiguration& run) {
    std::vector<const RunConfiguration*> line = {&run};
    while (!line.front()->base.empty()) {
        const auto base = std::ranges::find(runs, line.front()->base, &RunConfiguration::name);
        if (base == runs.end() || std::ranges::count(line, base->name, &RunConfiguration::name) > 0)
            break;
        line.insert(line.begin(), &*base);
    }
    return line;
}

std::vector<Override> inheritedOverrides(const std::vector<RunConfiguration>& runs, const RunConfiguration& run) {
    std::vector<Override> overrides;
    for (const RunConfiguration* below : lineOf(runs, run))
        if (below != &run)
            overrides.insert(overrides.end(), below->overrides.begin(), below->overrides.end());
    return overrides;
}

RunConfiguration asScenario(const std::vector<RunConfiguration>& runs, RunConfiguration run) {
    std::size_t shared = 0;
    for (const RunConfiguration& other : runs) {
        std::vector<Override> all = inheritedOverrides(runs, other);
        all.insert(all.end(), other.overrides.begin(), other.overrides.end());
        const bool hasSameInputs = std::tie(other.model, other.data, other.seed, other.options) ==
                                   std::tie(run.model, run.data, run.seed, run.options);
        if (hasSameInputs && all.size() < run.overrides.size() &&
            std::equal(all.begin(), all.end(), run.overrides.begin()) && (run.base.empty() || all.size() > shared)) {
            run.base = other.name;
            shared = all.size();
        }
    }
    run.overrides.erase(run.overrides.begin(), run.overrides.begin() + static_cast<std::ptrdiff_t>(shared));
    return run;
}

void inheritFromBases(std::vector<RunConfiguration>& runs) {
    for (RunConfiguration& run : runs) {
        RunConfiguration whole = *lineOf(runs, run).front();
        whole.name = run.name;
        whole.base = run.base;
        whole.overrides = run.overrides;
        run = std::move(whole);
    }
}

void adoptOrphans(std::vector<RunConfiguration>& runs, const std::vector<RunConfiguration>& before) {
    for (RunConfiguration& run : runs) {
        for (std::size_t left = before.size();
             !run.base.empty() && std::ranges::count(runs, run.base, &RunConfiguration::name) == 0; --left) {
            const auto gone = std::ranges::find(before, run.base, &RunConfiguration::name);
            if (gone == before.end() || left == 0) {
                run.base.clear();
                break;
            }
            run.overrides.insert(run.overrides.begin(), gone->overrides.begin(), gone->overrides.end());
            run.base = gone->base;
        }
    }
}

void followRename(Project& project, const std::string& oldName, const std::string& newName) {
    const auto follow = [&](std::string& name) { name = name == oldName ? newName : name; };
    for (RunConfiguration& run : project.runs)
        follow(run.base);
    for (View& view : project.views) {
        follow(view.base);
        for (ViewIndex& index : view.indexes) {
            if (index.name != scenarioIndex)
                continue;
            std::ranges::for_each(index.filter.ticked, follow);
            if (index.chosen)
                follow(*index.chosen);
        }
    }
    for (ReportPlan& report : project.reports)
        std::ranges::for_each(report.scenarios, follow);
}

} // namespace mathprog
