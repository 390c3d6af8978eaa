#pragma once

#include "engine/lessons/exact/small_problem.h"
#include "engine/run/run.h"

#include <variant>

namespace mathprog {

class Inspector;

/// A number of a model that can be varied.
struct ParametricTarget {
    enum class Kind { Parameter, Limit, Bound, Cost };

    Kind kind = Kind::Limit;
    /// "budget", "price[rye]", "labour", "mix.lb", "x.ub" or "x.cost".
    std::string name;
    Fraction value;
    /// Of the row or the variable, and the sides of it that are meant.
    std::size_t index = 0;
    bool lower = false;
    bool upper = false;
};

/// The limits, the costs, the bounds other than 0, and then up to 500 members of numeric parameters. The inspector may
/// be null. Throws Stopped.
std::vector<ParametricTarget> parametricTargets(const SmallProblem& problem, const Inspector* inspector,
                                                const std::stop_token& stop = {});

/// A problem whose limits and costs are linear in one number.
struct ParametricLine {
    ParametricTarget target;
    /// At the target's value.
    SmallProblem problem;
    /// In place of each bound, each cost and the constant: its change for each unit of the target.
    SmallProblem rates;
    /// For a parameter: at how many other values the model was generated, and found to be on the line.
    std::size_t checks = 0;

    SmallProblem at(const Fraction& value) const;
    bool movesCosts() const;
    bool movesLimits() const;
};

/// The line of a target, or why there is none. For a parameter, `request` is what has given the problem, and is
/// generated again with other values; it may be null. Throws Stopped.
std::variant<ParametricLine, Message> parametricLine(const SmallProblem& problem, const ParametricTarget& target,
                                                     const RunRequest* request, const std::stop_token& stop = {});

} // namespace mathprog
