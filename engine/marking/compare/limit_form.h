#pragma once

#include "engine/marking/compare/linear_model.h"

namespace mathprog::marking {

/// One side of a row or of a variable's bounds, as "the sum of the terms is at most the value". The largest factor has
/// the magnitude 1, so two limits that say the same have the same numbers.
struct Limit {
    std::vector<LinearModel::Term> terms;
    double value = 0;
    /// Times this, the numbers are those of the model. It is negative for a lower limit.
    double scale = 1;
    LinearModel::Source source;
    /// It comes from a variable's declaration.
    bool isBound = false;

    double activity(const std::vector<double>& point) const;
    /// By more than a solver's answer can be trusted.
    bool isBrokenAt(const std::vector<double>& point) const;
    bool isNonNegativity() const { return terms.size() == 1 && terms[0].factor < 0 && value == 0; }
    bool hasTermsOf(const Limit& other) const;
    Limit opposite() const;
};

/// A model in which it no longer shows how it was written: every bound and row is a limit, of limits with the same
/// terms only the tightest is left, and the objective is minimized.
struct LimitForm {
    /// Their bounds are among the limits, and their costs are those of minimizing.
    std::vector<LinearModel::Variable> variables;
    std::vector<Limit> limits;
    double constant = 0;
    std::vector<double> plan;

    bool hasIntegers() const;
};

LimitForm makeLimitForm(const LinearModel& model);

/// For each variable of a submission, the variable of the key that it stands for. It is a permutation.
using Matching = std::vector<std::size_t>;

/// The same form with variable v at the place matching[v].
LimitForm rearranged(const LimitForm& form, const Matching& matching);

/// The same form for variables that are `units[v]` times its own.
LimitForm inOtherUnits(const LimitForm& form, const std::vector<double>& units);

/// Finds the limits of a form by their terms. The form must outlive it.
class LimitIndex {
public:
    explicit LimitIndex(const std::vector<Limit>& limits);

    /// Null when no limit has the terms of `limit`.
    const Limit* parallelTo(const Limit& limit) const;
    /// Whether there is a limit with the same terms and the same value.
    bool has(const Limit& limit) const;
    /// Whether there is one with the same terms that is at least as tight.
    bool covers(const Limit& limit) const;

private:
    const std::vector<Limit>& limits_;
    /// By a weighted sum of the factors, which is close for limits whose factors are.
    std::vector<std::pair<double, std::size_t>> byWeight_;
};

} // namespace mathprog::marking
