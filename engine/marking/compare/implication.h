#pragma once

#include "engine/marking/compare/limit_form.h"

#include <stop_token>

// What the solver can prove about a feasible set. All of these throw Stopped.

namespace mathprog::marking {

/// Whether every plan that a form allows keeps to a limit.
struct Implication {
    enum class Kind { Holds, Broken, Unknown };

    Kind kind = Kind::Unknown;
    /// For Broken: a plan that the form allows, with whole numbers where it asks for them, and that breaks the limit.
    std::vector<double> plan;
};

Implication testImplication(const LimitForm& form, const Limit& limit, const std::stop_token& stop);

/// Without each inequality that the other limits imply. Two that imply each other both go, so that the order of the
/// limits does not matter. The result serves to match variables, and proves nothing.
LimitForm withoutImpliedLimits(const LimitForm& form, const std::stop_token& stop);

/// A form whose limits are each variable's range over all plans and over the optimal ones. Those are the same however
/// a feasible set is written. It too only serves to match variables.
LimitForm rangesOfVariables(const LimitForm& form, const std::stop_token& stop);

} // namespace mathprog::marking
