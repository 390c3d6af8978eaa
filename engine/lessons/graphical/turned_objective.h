#pragma once

#include "engine/lessons/graphical/region_window.h"

namespace mathprog {

/// The problem's costs after its objective's line has turned anticlockwise by an angle, as it looks in a square picture
/// of the window. They are round numbers or, at the nearest whole degree, exactly parallel to a limit. In three
/// dimensions the third cost stays. Empty for no turn, and when the first two costs are 0.
ExactPoint turnedCosts(const SmallProblem& problem, const RegionWindow& window, int degrees);

} // namespace mathprog
