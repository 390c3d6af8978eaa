#pragma once

#include "engine/marking/compare/limit_form.h"

#include <optional>
#include <stop_token>

namespace mathprog::marking {

/// Proof that two forms allow the same plans and rank them alike.
struct Equivalence {
    Matching matching;
    /// The submission's objective is this many times the key's, when both are minimized. It is positive.
    double objectiveFactor = 1;
    /// Some continuous variables are constant multiples of the key's, as kilograms are of tonnes.
    bool hasOtherUnits = false;
};

/// Two forms with equally many variables, and what is known about them. All members throw Stopped.
class EquivalenceSearch {
public:
    /// Where a model is infeasible it implies anything, so `mayUseSolver` must then be false, and only limits with the
    /// same terms are compared.
    EquivalenceSearch(const LimitForm& submitted, const LimitForm& key, bool mayUseSolver, std::stop_token stop)
        : submitted_(submitted), key_(key), mayUseSolver_(mayUseSolver), stop_(std::move(stop)) {}

    /// Finds it when the limits and costs are the same but for their order and scale. It needs no solver.
    std::optional<Equivalence> byStructure() const;
    /// Shows that each limit of one form follows from the other form, and that the objectives agree on all plans.
    std::optional<Equivalence> under(const Matching& matching) const;
    /// Looks past redundant limits, other units and other ways to write equations. It solves a few problems for each
    /// limit and each variable.
    std::optional<Equivalence> byGeometry() const;

private:
    std::optional<Equivalence> prove(const LimitForm& submitted, const Matching& matching) const;
    std::optional<Equivalence> proveByShapes(const LimitForm& submitted, const LimitForm& key) const;
    std::optional<Equivalence> proveInOtherUnits(const LimitForm& submitted, const LimitForm& key) const;

    const LimitForm& submitted_;
    const LimitForm& key_;
    bool mayUseSolver_;
    std::stop_token stop_;
};

/// The positive factor between two objectives whose variables are in the same order, if their costs are proportional
/// or their values are the same on each plan that `key` allows.
std::optional<double> factorOfObjectives(const LimitForm& submitted, const LimitForm& key, bool mayUseSolver,
                                         const std::stop_token& stop);

} // namespace mathprog::marking
