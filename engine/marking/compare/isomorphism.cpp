#include "engine/marking/compare/isomorphism.h"

#include "engine/marking/compare/number_classes.h"
#include "engine/text/diagnostic.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mathprog::marking {
namespace {

using Colours = std::vector<std::uint64_t>;

std::vector<double> relativeCosts(const LimitForm& form) {
    double largest = 0;
    for (const LinearModel::Variable& variable : form.variables)
        largest = std::max(largest, std::fabs(variable.cost));
    std::vector<double> costs;
    costs.reserve(form.variables.size());
    for (const LinearModel::Variable& variable : form.variables)
        costs.push_back(largest == 0 ? 0 : variable.cost / largest);
    return costs;
}

NumberClasses classesOfBoth(const LimitForm& one, const LimitForm& other) {
    std::vector<double> numbers;
    for (const LimitForm* form : {&one, &other}) {
        std::ranges::copy(relativeCosts(*form), std::back_inserter(numbers));
        for (const Limit& limit : form->limits) {
            numbers.push_back(limit.value);
            for (const LinearModel::Term& term : limit.terms)
                numbers.push_back(term.factor);
        }
    }
    return NumberClasses(std::move(numbers));
}

Colours inOrder(Colours colours) {
    std::ranges::sort(colours);
    return colours;
}

std::size_t distinctCount(const Colours& colours) {
    Colours sorted = inOrder(colours);
    return static_cast<std::size_t>(std::ranges::unique(sorted).begin() - sorted.begin());
}

/// A form with labels in the place of its numbers.
class LabelledForm {
public:
    LabelledForm(const LimitForm& form, const NumberClasses& classes) {
        const std::vector<double> costs = relativeCosts(form);
        for (std::size_t at = 0; at < costs.size(); ++at)
            start.push_back(mixedHash(classes.of(costs[at]), form.variables[at].isInteger));
        for (const Limit& limit : form.limits) {
            Row& row = rows_.emplace_back(classes.of(limit.value));
            for (const LinearModel::Term& term : limit.terms)
                row.entries.emplace_back(term.variable, classes.of(term.factor));
        }
    }

    Colours limitColours(const Colours& variables) const {
        Colours colours;
        colours.reserve(rows_.size());
        for (const Row& row : rows_) {
            std::uint64_t sum = 0;
            for (const auto& [variable, label] : row.entries)
                sum += mixedHash(variables[variable], label);
            colours.push_back(mixedHash(sum, row.value));
        }
        return colours;
    }

    /// Until no colour splits any more.
    void refine(Colours& variables) const {
        for (std::size_t before = 0, count = distinctCount(variables); count > before;) {
            const Colours limits = limitColours(variables);
            for (std::uint64_t& colour : variables)
                colour = mixedHash(colour, 1);
            for (std::size_t at = 0; at < rows_.size(); ++at)
                for (const auto& [variable, label] : rows_[at].entries)
                    variables[variable] += mixedHash(limits[at], label);
            before = std::exchange(count, distinctCount(variables));
        }
    }

    Colours start;

private:
    struct Row {
        std::uint64_t value;
        std::vector<std::pair<std::size_t, std::uint64_t>> entries;
    };

    std::vector<Row> rows_;
};

class IsomorphismSearch {
public:
    IsomorphismSearch(const LimitForm& submitted, const LimitForm& key, FunctionRef<bool(const Matching&)> accept,
                      const std::stop_token& stop)
        : classes_(classesOfBoth(submitted, key)), submitted_(submitted, classes_), key_(key, classes_),
          accept_(accept), stop_(stop), keyPlaces_(key.variables.size()) {
        std::iota(keyPlaces_.begin(), keyPlaces_.end(), 0);
        keyLimits_ = inOrder(key_.limitColours(keyPlaces_));
    }

    bool run() { return descend(submitted_.start, key_.start); }

private:
    bool descend(Colours own, Colours wanted) {
        throwIfStopped(stop_);
        --stepsLeft_;
        submitted_.refine(own);
        key_.refine(wanted);
        const Colours sorted = inOrder(own);
        if (sorted != inOrder(wanted))
            return false;
        if (offer(pairedInOrder(own, wanted)))
            return true;
        const auto shared = std::ranges::adjacent_find(sorted);
        if (shared == sorted.end())
            return false;
        const std::uint64_t singled = mixedHash(*shared, 2);
        *std::ranges::find(own, *shared) = singled;
        for (std::size_t at = 0; at < wanted.size() && stepsLeft_ > 0 && offered_.size() < mostOffers; ++at) {
            if (wanted[at] != *shared)
                continue;
            Colours chosen = wanted;
            chosen[at] = singled;
            if (descend(own, std::move(chosen)))
                return true;
        }
        return false;
    }

    static Matching pairedInOrder(const Colours& own, const Colours& wanted) {
        const auto byColour = [](const Colours& colours) {
            std::vector<std::size_t> order(colours.size());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::stable_sort(order, {}, [&](std::size_t at) { return colours[at]; });
            return order;
        };
        const std::vector<std::size_t> from = byColour(own);
        const std::vector<std::size_t> to = byColour(wanted);
        Matching matching(own.size());
        for (std::size_t at = 0; at < from.size(); ++at)
            matching[from[at]] = to[at];
        return matching;
    }

    bool offer(const Matching& matching) {
        if (inOrder(submitted_.limitColours({matching.begin(), matching.end()})) != keyLimits_ ||
            std::ranges::find(offered_, matching) != offered_.end())
            return false;
        offered_.push_back(matching);
        return accept_(matching);
    }

    static constexpr std::size_t mostOffers = 48;

    NumberClasses classes_;
    LabelledForm submitted_;
    LabelledForm key_;
    FunctionRef<bool(const Matching&)> accept_;
    const std::stop_token& stop_;
    Colours keyPlaces_;
    Colours keyLimits_;
    std::vector<Matching> offered_;
    /// This also bounds the depth of the recursion.
    int stepsLeft_ = 1'500;
};

} // namespace

bool findIsomorphism(const LimitForm& submitted, const LimitForm& key, FunctionRef<bool(const Matching&)> accept,
                     const std::stop_token& stop) {
    return submitted.variables.size() == key.variables.size() && submitted.limits.size() == key.limits.size() &&
           IsomorphismSearch(submitted, key, accept, stop).run();
}

} // namespace mathprog::marking
