#pragma once

#include "engine/marking/compare/limit_form.h"

#include <stop_token>

namespace mathprog::marking {

struct LikelyMatching {
    Matching matching;
    /// How much still differs under it. It is 0 when the forms are the same, and a few points for one wrong number.
    double distance = 0;
};

/// The matching under which two forms with equally many variables differ least, as far as a short search finds it.
/// It starts from the names, from the order, and from the numbers that each variable has. Throws Stopped.
LikelyMatching findLikelyMatching(const LimitForm& submitted, const LimitForm& key, const std::stop_token& stop);

/// The factor that turns most of the key's costs into costs of the submission, in any order. It is negative where the
/// objective is optimized the wrong way.
double likelyCostFactor(const LimitForm& submitted, const LimitForm& key);

} // namespace mathprog::marking
