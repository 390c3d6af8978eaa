#pragma once

#include "engine/analysis/sweep/sweep_plan.h"
#include "engine/text/diagnostic.h"

#include <array>
#include <functional>
#include <memory>

namespace mathprog {

struct RunRequest;

enum class SweepStatus { Optimal, Feasible, Infeasible, Unbounded, Undefined, Error };

inline bool hasSolution(SweepStatus status) {
    return status == SweepStatus::Optimal || status == SweepStatus::Feasible;
}

/// Such as "Infeasible".
Message sweepStatusName(SweepStatus status);

/// A diagnostic that has outlived its run.
struct SweepRemark {
    Severity severity = Severity::Error;
    Message message;
    /// In the terminal's form.
    std::string text;
};

/// What is kept of one run.
struct SweepPoint {
    /// Its place in the sweep.
    std::size_t number = 0;
    /// One for each axis. In a trade-off, the value of the second objective, or its limit where there is no solution.
    std::vector<double> values;
    /// What makes a plain run give this point.
    std::vector<Override> overrides;
    SweepStatus status = SweepStatus::Error;
    /// Nothing without a solution, and in a model without an objective.
    std::optional<double> objective;
    std::string objectiveName;
    /// In a trade-off: both objectives, with the signs that make less better.
    std::array<double, 2> losses = {};
    bool hasIntegers = false;
    /// The recorded members and their values. Null without a solution. Points with the same members share the list.
    std::shared_ptr<const std::vector<std::string>> names;
    std::vector<double> memberValues;
    /// Whether every variable is among them.
    bool hasAllVariables = false;
    /// Errors, warnings, and why the solver did not finish.
    std::vector<SweepRemark> remarks;
    /// The error would be the same at any value, so the sweep ends here.
    bool endsSweep = false;

    /// Such as "supply = 80, demand × 1.2".
    std::string setting() const;
};

/// Solves the request for each point, on as many threads as its translator may use, and writes no file or database.
/// `take` gets the points as they are finished, one at a time, on any thread. After a stop it returns without the
/// rest. Throws a Failure, without a span, when the sweep cannot begin.
void runSweep(RunRequest request, const Sweep& sweep, const std::function<void(SweepPoint)>& take,
              const std::stop_token& stop);

} // namespace mathprog
