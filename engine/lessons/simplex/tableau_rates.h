#pragma once

#include "engine/lessons/simplex/tableau.h"

namespace mathprog {

/// How an optimal tableau changes for each unit of a change in the limits, or in the costs.
struct TableauRates {
    /// Of each row's value.
    std::vector<Fraction> values;
    /// Of the objective's row.
    ExactTableau::Row objective;
    /// Any change contradicts a redundant equation.
    bool isPinned = false;
};

/// `rates` has one number for each equation: that of its limit as the model states it.
TableauRates ratesOfLimits(const StandardForm& form, const ExactTableau& tableau, const std::vector<Fraction>& rates);
/// `rates` has one number for each variable of the model.
TableauRates ratesOfCosts(const StandardForm& form, const ExactTableau& tableau, const std::vector<Fraction>& rates);

/// A value or an entry of the objective's row that depends on the change, and must keep its sign.
struct BasisCondition {
    LinearNumber amount;
    /// 1 when it must be at least 0, and -1 when at most.
    int sign = 1;
    std::optional<std::size_t> row;
    std::optional<std::size_t> column;

    /// The change at which it is 0.
    Fraction root() const { return -amount.plain / amount.times; }
    /// 1 when it limits a rise, and -1 when a fall.
    int way() const { return -sign * amount.times.sign(); }
};

/// What keeps the basis optimal, in the order of the variables.
std::vector<BasisCondition> conditionsOf(const StandardForm& form, const ExactTableau& tableau,
                                         const TableauRates& rates);
/// The first of those that fail first as the change rises (1) or falls (-1). Null when none ever does.
const BasisCondition* tightestCondition(const std::vector<BasisCondition>& conditions, int way);
/// The changes for which all of them hold.
ExactBounds reachOf(const std::vector<BasisCondition>& conditions);

} // namespace mathprog
