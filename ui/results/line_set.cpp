#include "ui/results/line_set.h"

#include "ui/widgets/numbers.h"

#include <cmath>

namespace mathprog::ui {

double LineSet::value(std::size_t line) const {
    const bool isObjective = side == Side::Constraints && line == problem->objectiveRow;
    return withoutNoise(isObjective ? solution->objective : values().values[line]);
}

double LineSet::dual(std::size_t line) const {
    return withoutNoise(values().duals[line]);
}

std::optional<double> LineSet::slack(std::size_t line) const {
    const Bounds& bounds = lines().bounds[line];
    if (!bounds.hasLower() && !bounds.hasUpper())
        return std::nullopt;
    const double activity = value(line);
    const double distance = std::min(activity - bounds.lower, bounds.upper - activity);
    return distance <= 1e-9 * (1 + std::abs(activity)) ? 0 : distance;
}

std::optional<double> LineSet::use(std::size_t line) const {
    if (slack(line) == 0.0)
        return 1;
    const Bounds& bounds = lines().bounds[line];
    const double activity = value(line);
    if (bounds.hasUpper() && !bounds.hasLower() && bounds.upper > 0 && activity >= 0)
        return activity / bounds.upper;
    if (bounds.hasLower() && !bounds.hasUpper() && bounds.lower > 0)
        return bounds.lower / activity;
    return std::nullopt;
}

} // namespace mathprog::ui
