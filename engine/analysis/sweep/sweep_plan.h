#pragma once

#include "engine/analysis/sweep/sweep_range.h"
#include "engine/data/override.h"

#include <vector>

namespace mathprog {

/// An override whose value goes through a range.
struct SweepAxis {
    std::string target;
    SweepRange range;
    Override::Kind kind = Override::Kind::Set;

    /// Reads "NAME=FROM:TO:STEP", with any sign of an override. Throws a Failure, without a span.
    static SweepAxis parse(std::string_view text);
    std::string text() const;

    Override with(double value) const;
    /// Such as "supply[Colmar]" or "demand ×".
    std::string title() const;
};

/// The best that `first` can be for each limit on `second`. Each names one objective.
struct TradeOff {
    static constexpr std::size_t mostPoints = 1000;

    std::string first;
    std::string second;
    /// How many limits are tried, with both ends.
    std::size_t points = 11;

    /// Reads "cost,co2" or "cost,co2:21". Throws a Failure, without a span.
    static TradeOff parse(std::string_view text);
    std::string text() const;
};

/// One run for each value of an override, for each pair of values of two, or for each point of a trade-off.
struct Sweep {
    /// One or two, or none for a trade-off. The last changes fastest.
    std::vector<SweepAxis> axes;
    /// The variables, constraints and parameters whose values are recorded, each as a MemberPattern.
    std::vector<std::string> shown;
    /// Records all variables and objectives as well, where that takes little memory.
    bool recordsVariables = false;
    /// Lets each solve start from the one before it. Of tied optima it may then find another than glpsol would.
    bool startsWarm = true;
    std::optional<TradeOff> tradeOff;

    /// The number of runs.
    std::size_t size() const;
    /// What each axis has in a run.
    std::vector<double> valuesAt(std::size_t number) const;
    /// Whether it tries other values for what an override changes, or is a trade-off of what that limits.
    bool varies(const Override& one) const;
    /// Throws a Failure, without a span, when the sweep cannot begin with any model.
    void check() const;
};

} // namespace mathprog
