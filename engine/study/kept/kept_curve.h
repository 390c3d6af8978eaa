#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/project/view.h"

namespace mathprog {

/// The plot of a sweep, as JSON. Reading throws DamagedRun.
std::string curveText(const Plot& plot);
Plot readCurve(std::string_view text);

/// What tells one curve from another: its view's roles, and its scenario as "@base".
inline std::map<std::string, std::string> curveKeyOf(const View& view) {
    std::map<std::string, std::string> key = view.roles;
    key["@base"] = view.base;
    return key;
}

} // namespace mathprog
