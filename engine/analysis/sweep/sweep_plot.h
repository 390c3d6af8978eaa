#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/analysis/sweep/sweep_table.h"

namespace mathprog {

/// What a sweep's chart shows. Both are MemberPatterns.
struct SweepChoice {
    /// Empty for the objective.
    std::string plotted;
    /// One member, whose values go along the axis. Empty for the swept values.
    std::string against;

    /// What the sweep must record, and its table show.
    std::vector<std::string> shown() const;
};

/// A line for each member, or with two axes a panel for each member and a line for each value of the second axis. Of
/// many members it has those that move most, and then the largest, and none that is zero throughout unless all are.
/// Throws a Failure, without a span, where the table lacks what is chosen.
Plot plotOfSweep(const SweepTable& table, const SweepChoice& choice = {}, const Translate& translate = {});

} // namespace mathprog
