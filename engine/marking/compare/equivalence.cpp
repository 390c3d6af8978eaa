#include "engine/marking/compare/equivalence.h"

#include "engine/marking/compare/implication.h"
#include "engine/marking/compare/isomorphism.h"

#include <algorithm>
#include <cmath>

namespace mathprog::marking {
namespace {

double largestCost(const LimitForm& form) {
    double largest = 0;
    for (const LinearModel::Variable& variable : form.variables)
        largest = std::max(largest, std::fabs(variable.cost));
    return largest;
}

bool impliesAll(const LimitForm& form, const std::vector<Limit>& limits, bool mayUseSolver,
                const std::stop_token& stop) {
    const LimitIndex index(form.limits);
    return std::ranges::all_of(limits, [&](const Limit& limit) {
        return index.covers(limit) ||
               (mayUseSolver && testImplication(form, limit, stop).kind == Implication::Kind::Holds);
    });
}

bool breaksAny(const std::vector<double>& plan, const std::vector<Limit>& limits) {
    return !plan.empty() && std::ranges::any_of(limits, [&](const Limit& limit) { return limit.isBrokenAt(plan); });
}

/// For each variable, a unit that does not depend on the one it was written in: what costs 1, or else what fills the
/// limit that it weighs most in. Whole variables keep theirs.
std::vector<double> naturalUnits(const LimitForm& form) {
    std::vector<double> units;
    units.reserve(form.variables.size());
    for (const LinearModel::Variable& variable : form.variables)
        units.push_back(variable.isInteger ? 1 : std::fabs(variable.cost));
    for (std::vector<double> known; known != units;) {
        known = units;
        for (const Limit& limit : form.limits) {
            double size = std::fabs(limit.value);
            for (const auto& [variable, factor] : limit.terms)
                if (known[variable] > 0)
                    size = std::max(size, std::fabs(factor) / known[variable]);
            for (const auto& [variable, factor] : limit.terms)
                if (known[variable] == 0 && size > 0)
                    units[variable] = std::max(units[variable], std::fabs(factor) / size);
        }
    }
    std::ranges::replace(units, 0.0, 1.0);
    return units;
}

/// How many numbers of a form would change with each variable's unit.
std::vector<int> numbersInUnits(const LimitForm& form) {
    std::vector<int> counts;
    counts.reserve(form.variables.size());
    for (const LinearModel::Variable& variable : form.variables)
        counts.push_back(variable.cost != 0 ? 1 : 0);
    const LimitIndex index(form.limits);
    for (const Limit& limit : form.limits) {
        const bool repeatsEquation = !limit.terms.empty() && limit.terms[0].factor < 0 && index.has(limit.opposite());
        if (!repeatsEquation && (limit.terms.size() > 1 || limit.value != 0))
            for (const LinearModel::Term& term : limit.terms)
                ++counts[term.variable];
    }
    return counts;
}

} // namespace

std::optional<double> factorOfObjectives(const LimitForm& submitted, const LimitForm& key, bool mayUseSolver,
                                         const std::stop_token& stop) {
    const double own = largestCost(submitted);
    const double wanted = largestCost(key);
    const double factor = own == 0 || wanted == 0 || areAlike(own, wanted) ? 1 : own / wanted;
    const auto isProportional = [&](const LinearModel::Variable& one, const LinearModel::Variable& other) {
        return areAlike(one.cost, factor * other.cost);
    };
    if (std::ranges::equal(submitted.variables, key.variables, isProportional) &&
        areAlike(submitted.constant, factor * key.constant))
        return factor;

    // Equations can make other costs give the same values. No factor is allowed here, since one fits any single plan.
    Limit gap = {.value = key.constant - submitted.constant};
    for (std::size_t at = 0; at < key.variables.size(); ++at)
        if (!areAlike(submitted.variables[at].cost, key.variables[at].cost))
            gap.terms.push_back({at, submitted.variables[at].cost - key.variables[at].cost});
    if (mayUseSolver && impliesAll(key, {gap, gap.opposite()}, true, stop))
        return 1;
    return std::nullopt;
}

std::optional<Equivalence> EquivalenceSearch::prove(const LimitForm& submitted, const Matching& matching) const {
    const LimitForm own = rearranged(submitted, matching);
    if (!std::ranges::equal(own.variables, key_.variables, {}, &LinearModel::Variable::isInteger,
                            &LinearModel::Variable::isInteger) ||
        breaksAny(own.plan, key_.limits) || breaksAny(key_.plan, own.limits))
        return std::nullopt;
    const std::optional<double> factor = factorOfObjectives(own, key_, mayUseSolver_, stop_);
    if (!factor || !impliesAll(own, key_.limits, mayUseSolver_, stop_) ||
        !impliesAll(key_, own.limits, mayUseSolver_, stop_))
        return std::nullopt;
    return Equivalence{matching, *factor};
}

std::optional<Equivalence> EquivalenceSearch::under(const Matching& matching) const {
    return prove(submitted_, matching);
}

std::optional<Equivalence> EquivalenceSearch::proveByShapes(const LimitForm& submitted, const LimitForm& key) const {
    std::optional<Equivalence> found;
    findIsomorphism(
        submitted, key, [&](const Matching& matching) { return (found = under(matching)).has_value(); }, stop_);
    return found;
}

std::optional<Equivalence> EquivalenceSearch::byStructure() const {
    return proveByShapes(submitted_, key_);
}

std::optional<Equivalence> EquivalenceSearch::proveInOtherUnits(const LimitForm& submitted,
                                                                const LimitForm& key) const {
    const std::vector<double> own = naturalUnits(submitted);
    const std::vector<double> wanted = naturalUnits(key);
    const std::vector<int> numbers = numbersInUnits(submitted);
    std::optional<Equivalence> found;
    const auto accept = [&](const Matching& matching) {
        std::vector<double> units(own.size());
        for (std::size_t at = 0; at < own.size(); ++at) {
            units[at] = own[at] / wanted[matching[at]];
            // Where only one number differs, that is a mistake and no choice of unit.
            if (!areAlike(units[at], 1) && numbers[at] < 2)
                return false;
        }
        found = prove(inOtherUnits(submitted_, units), matching);
        return found && found->objectiveFactor == 1;
    };
    if (!findIsomorphism(inOtherUnits(submitted, own), inOtherUnits(key, wanted), accept, stop_))
        return std::nullopt;
    found->hasOtherUnits = true;
    return found;
}

std::optional<Equivalence> EquivalenceSearch::byGeometry() const {
    if (!mayUseSolver_)
        return std::nullopt;
    const LimitForm own = withoutImpliedLimits(submitted_, stop_);
    const LimitForm wanted = withoutImpliedLimits(key_, stop_);
    if (std::optional<Equivalence> found = proveByShapes(own, wanted))
        return found;
    if (std::optional<Equivalence> found = proveInOtherUnits(own, wanted))
        return found;

    // Only equations and whole numbers let one feasible set have several shortest descriptions.
    const auto hasEquation = [](const LimitForm& form) {
        const LimitIndex index(form.limits);
        return std::ranges::any_of(form.limits, [&](const Limit& limit) { return index.has(limit.opposite()); });
    };
    constexpr std::size_t mostRanged = 60;
    if (key_.variables.size() > mostRanged || !(key_.hasIntegers() || hasEquation(key_) || hasEquation(submitted_)))
        return std::nullopt;
    LimitForm ownRanges = rangesOfVariables(submitted_, stop_);
    LimitForm wantedRanges = rangesOfVariables(key_, stop_);
    if (std::optional<Equivalence> found = proveByShapes(ownRanges, wantedRanges))
        return found;
    for (LimitForm* ranges : {&ownRanges, &wantedRanges})
        for (LinearModel::Variable& variable : ranges->variables)
            variable.cost = 0;
    return proveByShapes(ownRanges, wantedRanges);
}

} // namespace mathprog::marking
