#pragma once

#include "engine/marking/compare/finding.h"
#include "engine/marking/compare/limit_form.h"

namespace mathprog::marking {

/// A small change that turns a limit of the submission into one of the key. The variables are in the same order.
struct LimitEdit {
    /// The numbers are as the submission has written them.
    struct Change {
        /// Nothing for the right-hand side.
        std::optional<std::size_t> variable;
        double is = 0;
        double shouldBe = 0;
    };

    bool turnsRound = false;
    std::vector<Change> changes;
    /// The less, the likelier it is that one limit was meant as the other.
    double size = 0;
};

/// Nothing unless the two have more in common than not.
std::optional<LimitEdit> editBetween(const Limit& own, const Limit& wanted);

/// The finding for an edit. It has no evidence yet.
Finding describeEdit(const LimitEdit& edit, const Limit& own, const Limit& wanted, const LimitForm& submitted);

/// The finding for a coefficient, in a constraint or the objective.
Finding describeCoefficient(const std::string& variable, double is, double shouldBe);

} // namespace mathprog::marking
