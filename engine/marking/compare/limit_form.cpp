#include "engine/marking/compare/limit_form.h"

#include <algorithm>
#include <cmath>

namespace mathprog::marking {
namespace {

/// What is left of a number that has cancelled out, beside factors of at most 1.
constexpr double cancelled = 1e-13;

void normalise(Limit& limit) {
    double largest = 0;
    for (const LinearModel::Term& term : limit.terms)
        largest = std::max(largest, std::fabs(term.factor));
    if (largest == 0)
        return;
    for (LinearModel::Term& term : limit.terms)
        term.factor /= largest;
    limit.value = std::fabs(limit.value / largest) < cancelled ? 0 : limit.value / largest;
    limit.scale *= largest;
}

void addSides(std::vector<Limit>& limits, Limit upper, Bounds bounds) {
    const auto add = [&](Limit side) {
        normalise(side);
        if (!side.terms.empty() || side.value < -cancelled)
            limits.push_back(std::move(side));
    };
    if (bounds.hasLower()) {
        upper.value = bounds.lower;
        add(upper.opposite());
    }
    if (bounds.hasUpper()) {
        upper.value = bounds.upper;
        add(std::move(upper));
    }
}

double weightOf(const Limit& limit) {
    double sum = 0;
    for (const LinearModel::Term& term : limit.terms)
        sum += term.factor * (2 + std::sin(static_cast<double>(term.variable + 1)));
    return sum;
}

} // namespace

double Limit::activity(const std::vector<double>& point) const {
    double sum = 0;
    for (const LinearModel::Term& term : terms)
        sum += term.factor * point[term.variable];
    return sum;
}

bool Limit::isBrokenAt(const std::vector<double>& point) const {
    double smallest = 1;
    double size = std::fabs(value);
    for (const LinearModel::Term& term : terms) {
        smallest = std::min(smallest, std::fabs(term.factor));
        size += std::fabs(term.factor * point[term.variable]);
    }
    return activity(point) - value > 1e-8 * smallest + 1e-9 * size;
}

bool Limit::hasTermsOf(const Limit& other) const {
    return std::ranges::equal(terms, other.terms, [](const LinearModel::Term& a, const LinearModel::Term& b) {
        return a.variable == b.variable && areAlike(a.factor, b.factor);
    });
}

Limit Limit::opposite() const {
    Limit turned = *this;
    for (LinearModel::Term& term : turned.terms)
        term.factor = -term.factor;
    turned.value = -value;
    turned.scale = -scale;
    return turned;
}

bool LimitForm::hasIntegers() const {
    return std::ranges::any_of(variables, &LinearModel::Variable::isInteger);
}

LimitForm makeLimitForm(const LinearModel& model) {
    const double sign = model.sense == Sense::Minimize ? 1 : -1;
    LimitForm form = {.variables = model.variables, .constant = sign * model.constant, .plan = model.plan};
    std::vector<Limit> all;
    for (std::size_t at = 0; at < form.variables.size(); ++at) {
        LinearModel::Variable& variable = form.variables[at];
        variable.cost *= sign;
        addSides(all, {.terms = {{at, 1}}, .source = variable.source, .isBound = true}, variable.bounds);
    }
    for (const LinearModel::Row& row : model.rows)
        addSides(all, {.terms = row.terms, .source = row.source}, row.bounds);

    const LimitIndex index(all);
    for (const Limit& limit : all)
        if (index.parallelTo(limit) == &limit || !index.covers(limit))
            form.limits.push_back(limit);
    return form;
}

LimitForm rearranged(const LimitForm& form, const Matching& matching) {
    LimitForm moved = form;
    for (std::size_t at = 0; at < matching.size(); ++at) {
        moved.variables[matching[at]] = form.variables[at];
        if (!form.plan.empty())
            moved.plan[matching[at]] = form.plan[at];
    }
    for (Limit& limit : moved.limits) {
        for (LinearModel::Term& term : limit.terms)
            term.variable = matching[term.variable];
        std::ranges::sort(limit.terms, {}, &LinearModel::Term::variable);
    }
    return moved;
}

LimitForm inOtherUnits(const LimitForm& form, const std::vector<double>& units) {
    LimitForm scaled = form;
    for (std::size_t at = 0; at < units.size(); ++at) {
        scaled.variables[at].cost /= units[at];
        if (!form.plan.empty())
            scaled.plan[at] *= units[at];
    }
    for (Limit& limit : scaled.limits) {
        for (LinearModel::Term& term : limit.terms)
            term.factor /= units[term.variable];
        normalise(limit);
    }
    return scaled;
}

LimitIndex::LimitIndex(const std::vector<Limit>& limits) : limits_(limits) {
    byWeight_.reserve(limits.size());
    for (std::size_t at = 0; at < limits.size(); ++at)
        byWeight_.emplace_back(weightOf(limits[at]), at);
    std::ranges::sort(byWeight_);
}

const Limit* LimitIndex::parallelTo(const Limit& limit) const {
    const double weight = weightOf(limit);
    const double reach = 4e-9 * static_cast<double>(limit.terms.size());
    const Limit* tightest = nullptr;
    for (auto at = std::ranges::lower_bound(byWeight_, std::pair(weight - reach, std::size_t{0}));
         at != byWeight_.end() && at->first <= weight + reach; ++at) {
        const Limit& other = limits_[at->second];
        const bool isBetter =
            !tightest || other.value < tightest->value || (other.value == tightest->value && &other < tightest);
        if (isBetter && other.hasTermsOf(limit))
            tightest = &other;
    }
    return tightest;
}

bool LimitIndex::has(const Limit& limit) const {
    const Limit* const parallel = parallelTo(limit);
    return parallel && areAlike(parallel->value, limit.value);
}

bool LimitIndex::covers(const Limit& limit) const {
    const Limit* const parallel = parallelTo(limit);
    return parallel && (parallel->value <= limit.value || areAlike(parallel->value, limit.value));
}

} // namespace mathprog::marking
