#pragma once

#include "engine/data/override.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace mathprog::ui {

/// What a run takes besides its files, in the terms of a project's run configuration.
struct RunOptions {
    std::optional<int> seed;
    /// By name. Those that are not here keep their defaults.
    std::map<std::string, std::string> solver;
    std::vector<Override> overrides;
    /// Those of the scenarios below the chosen one. They act first, and have no sliders.
    std::vector<Override> inherited;

    std::vector<Override> allOverrides() const {
        std::vector<Override> all = inherited;
        all.insert(all.end(), overrides.begin(), overrides.end());
        return all;
    }

    /// What a model has until the user chooses otherwise. A saved configuration that names no solver has GLPK.
    static RunOptions automatic() { return {.solver = {{"solver", "auto"}}}; }

    friend bool operator==(const RunOptions&, const RunOptions&) = default;
};

} // namespace mathprog::ui
