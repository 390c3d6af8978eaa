#pragma once

#include "engine/marking/compare/finding.h"
#include "engine/marking/compare/limit_form.h"

#include <stop_token>

namespace mathprog::marking {

/// A submission whose variables are in the order of the key's.
struct MatchedPair {
    const LimitForm& submitted;
    const LimitForm& key;
    /// Of the submission.
    Sense sense = Sense::Minimize;
    int objectiveLine = 0;
    bool isKeyFeasible = true;
};

/// Appends what differs, one finding for each kind of mistake in each declaration. A limit is mentioned only with a
/// plan that one model allows and the other forbids. Where most numbers differ, the matching says little, and there is
/// then only such a plan. Throws Stopped, and keeps what it has appended.
void findDifferences(const MatchedPair& pair, std::vector<Finding>& findings, const std::stop_token& stop);

} // namespace mathprog::marking
