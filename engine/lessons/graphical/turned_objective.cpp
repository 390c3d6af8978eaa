#include "engine/lessons/graphical/turned_objective.h"

#include <cmath>
#include <complex>
#include <numbers>

namespace mathprog {
namespace {

/// To two or three digits of `size`.
Fraction roundCost(double value, double size) {
    const Fraction step = exactStep(size / 250);
    return (Fraction::meant(value) / step + Fraction(1, 2)).floor() * step;
}

} // namespace

ExactPoint turnedCosts(const SmallProblem& problem, const RegionWindow& window, int degrees) {
    constexpr double degree = std::numbers::pi / 180;
    const auto inPicture = [&](const ExactPoint& form) {
        return std::complex(form[0].toDouble() * window.size(0), form[1].toDouble() * window.size(1));
    };
    ExactPoint costs;
    for (const SmallProblem::Variable& variable : problem.variables)
        costs.push_back(variable.cost);
    const std::complex<double> turned = inPicture(costs) * std::polar(1.0, degrees * degree);
    const double length = std::abs(turned);
    if (degrees % 360 == 0 || !std::isnormal(length))
        return {};
    for (const Limit& limit : costs.size() == 2 ? limitsOf(problem) : std::vector<Limit>()) {
        const std::complex<double> factor = turned / inPicture(limit.normal);
        if (std::isnormal(factor.real()) && std::abs(factor.imag() / factor.real()) <= std::tan(degree / 2)) {
            const Fraction times = roundCost(factor.real(), 10 * std::abs(factor.real()));
            return {limit.normal[0] * times, limit.normal[1] * times};
        }
    }
    costs[0] = roundCost(turned.real() / window.size(0), length / window.size(0));
    costs[1] = roundCost(turned.imag() / window.size(1), length / window.size(1));
    return costs;
}

} // namespace mathprog
