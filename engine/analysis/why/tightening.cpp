#include "engine/analysis/why/tightening.h"

#include "engine/text/diagnostic.h"

#include <cmath>
#include <numeric>

namespace mathprog {

Tightening::Tightening(const Problem& problem, bool withIntegrality, const std::stop_token& stop)
    : original_(problem), withIntegrality_(withIntegrality), reduced_(problem),
      lastStep_(problem.columns.size(), {none, none}) {
    // Bounds can go on creeping for ever.
    constexpr int mostPasses = 30;
    for (std::size_t column = 0; withIntegrality && column < problem.columns.size(); ++column)
        if (Bounds& bounds = reduced_.columns.bounds[column]; problem.isInteger[column])
            bounds = {std::ceil(bounds.lower), std::floor(bounds.upper)};
    const auto rows = static_cast<std::uint32_t>(problem.rows.size());
    bool changed = true;
    for (int pass = 0; changed && pass < mostPasses; ++pass) {
        throwIfStopped(stop);
        changed = false;
        // Each way in turn, so that a chain of rows is followed to its end whichever way it runs.
        for (std::uint32_t at = 0; at < rows; ++at) {
            for (const bool isUpper : {false, true}) {
                changed |= visit(pass % 2 == 0 ? at : rows - 1 - at, isUpper);
                if (hasContradiction_)
                    return;
            }
        }
    }
    dropIdleLimits();
    changed = true;
    for (int pass = 0; changed && pass < mostPasses; ++pass) {
        throwIfStopped(stop);
        changed = settleOneWayColumns();
        changed |= dropIdleLimits();
    }
}

Tightening::Least Tightening::least(std::uint32_t row, double sign) const {
    Least sum;
    for (std::size_t entry = reduced_.rowStarts[row]; entry < reduced_.rowStarts[row + 1]; ++entry) {
        const double coefficient = sign * reduced_.entryValues[entry];
        const Bounds& bounds = reduced_.columns.bounds[reduced_.entryColumns[entry]];
        if (const double bound = coefficient > 0 ? bounds.lower : bounds.upper; std::abs(bound) == noBound) {
            ++sum.infiniteTerms;
        } else {
            sum.finite += coefficient * bound;
            sum.magnitude += std::abs(coefficient * bound);
        }
    }
    return sum;
}

/// Reads the limit as "sign * terms <= limit". Returns whether a bound has changed.
bool Tightening::visit(std::uint32_t row, bool isUpper) {
    constexpr double largestBound = 1e9;
    const double sign = isUpper ? 1 : -1;
    const double limit = isUpper ? reduced_.rows.bounds[row].upper : -reduced_.rows.bounds[row].lower;
    if (limit == noBound)
        return false;
    const Least sum = least(row, sign);
    const Visit here = {row, isUpper, static_cast<std::uint32_t>(steps_.size())};
    if (sum.infiniteTerms == 0 && sum.finite - limit > 1e-6 * (1 + std::abs(limit)) + 1e-12 * sum.magnitude) {
        visits_.push_back(here);
        hasContradiction_ = true;
    }
    if (hasContradiction_ || sum.infiniteTerms > 1 || sum.magnitude > largestBound)
        return false;
    for (std::size_t entry = reduced_.rowStarts[row]; entry < reduced_.rowStarts[row + 1]; ++entry) {
        const std::uint32_t column = reduced_.entryColumns[entry];
        const double coefficient = sign * reduced_.entryValues[entry];
        const bool caps = coefficient > 0;
        Bounds& bounds = reduced_.columns.bounds[column];
        // With the column turned so that its coefficient is positive, this derives an upper bound.
        const double floor = caps ? bounds.lower : -bounds.upper;
        const double cap = caps ? bounds.upper : -bounds.lower;
        if (coefficient == 0 || (sum.infiniteTerms == 1 && floor != -noBound))
            continue;
        double derived = (limit - sum.finite) / std::abs(coefficient) + (floor == -noBound ? 0 : floor);
        if (withIntegrality_ && reduced_.isInteger[column])
            derived = std::floor(derived + 1e-5);
        derived = std::max(derived, floor);
        if (std::abs(derived) > largestBound || derived > cap - 1e-4 * (1 + std::abs(derived)))
            continue;
        (caps ? bounds.upper : bounds.lower) = caps ? derived : -derived;
        std::uint32_t& last = lastStep_[column][caps];
        steps_.push_back({static_cast<std::uint32_t>(visits_.size()), last});
        last = static_cast<std::uint32_t>(steps_.size() - 1);
    }
    if (steps_.size() == here.firstStep)
        return false;
    visits_.push_back(here);
    return true;
}

/// Those that hold wherever the columns are within their bounds.
bool Tightening::dropIdleLimits() {
    bool changed = false;
    for (std::uint32_t row = 0; row < reduced_.rows.size(); ++row) {
        for (const double sign : {1.0, -1.0}) {
            double& limit = sign > 0 ? reduced_.rows.bounds[row].lower : reduced_.rows.bounds[row].upper;
            if (std::abs(limit) == noBound)
                continue;
            const Least sum = least(row, sign);
            if (sum.infiniteTerms == 0 && sum.finite >= sign * limit - 1e-10 * (1 + std::abs(limit))) {
                limit = -sign * noBound;
                changed = true;
            }
        }
    }
    return changed;
}

/// A column that no row minds going one way might as well go there: to its bound, or so far that all its rows hold.
bool Tightening::settleOneWayColumns() {
    constexpr std::uint8_t mindsRising = 1;
    constexpr std::uint8_t mindsFalling = 2;
    std::vector<std::uint8_t> minded(reduced_.columns.size());
    for (std::size_t row = 0; row < reduced_.rows.size(); ++row) {
        const Bounds& limits = reduced_.rows.bounds[row];
        for (std::size_t entry = reduced_.rowStarts[row]; entry < reduced_.rowStarts[row + 1]; ++entry) {
            const bool isPositive = reduced_.entryValues[entry] > 0;
            if (limits.hasUpper())
                minded[reduced_.entryColumns[entry]] |= isPositive ? mindsRising : mindsFalling;
            if (limits.hasLower())
                minded[reduced_.entryColumns[entry]] |= isPositive ? mindsFalling : mindsRising;
        }
    }
    bool changed = false;
    std::vector<bool> escapes(minded.size());
    for (std::size_t column = 0; column < minded.size(); ++column) {
        Bounds& bounds = reduced_.columns.bounds[column];
        if ((minded[column] != mindsRising && minded[column] != mindsFalling) || bounds.lower == bounds.upper)
            continue;
        const double end = minded[column] == mindsRising ? bounds.lower : bounds.upper;
        escapes[column] = std::abs(end) == noBound;
        if (!escapes[column])
            bounds = {end, end};
        changed = true;
    }
    for (std::size_t row = 0; changed && row < reduced_.rows.size(); ++row)
        for (std::size_t entry = reduced_.rowStarts[row]; entry < reduced_.rowStarts[row + 1]; ++entry)
            if (escapes[reduced_.entryColumns[entry]])
                reduced_.rows.bounds[row] = {};
    return changed;
}

std::vector<std::vector<std::uint32_t>> Tightening::independentRows() const {
    // Fewer rows are not worth a solve of their own.
    constexpr std::size_t fewRows = 200;
    std::vector<std::uint32_t> leader(reduced_.rows.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto leaderOf = [&](std::uint32_t row) {
        while (leader[row] != row)
            row = leader[row] = leader[leader[row]];
        return row;
    };
    std::vector<std::uint32_t> firstRow(reduced_.columns.size(), none);
    std::vector<std::uint32_t> limited;
    for (std::uint32_t row = 0; row < leader.size(); ++row) {
        if (reduced_.rows.bounds[row].kind() == Bounds::Kind::Free)
            continue;
        limited.push_back(row);
        for (std::size_t entry = reduced_.rowStarts[row]; entry < reduced_.rowStarts[row + 1]; ++entry) {
            const std::uint32_t column = reduced_.entryColumns[entry];
            if (firstRow[column] == none)
                firstRow[column] = row;
            else if (reduced_.columns.bounds[column].kind() != Bounds::Kind::Fixed)
                leader[leaderOf(row)] = leaderOf(firstRow[column]);
        }
    }
    std::vector<std::uint32_t> sizes(leader.size());
    for (const std::uint32_t row : limited)
        ++sizes[leader[row] = leaderOf(row)];
    std::ranges::stable_sort(limited, {},
                             [&](std::uint32_t row) { return std::pair(sizes[leader[row]], leader[row]); });

    std::vector<std::vector<std::uint32_t>> groups;
    for (auto first = limited.begin(); first != limited.end(); first += sizes[leader[*first]]) {
        const std::uint32_t size = sizes[leader[*first]];
        if (groups.empty() || groups.back().size() + size > fewRows)
            groups.emplace_back();
        groups.back().insert(groups.back().end(), first, first + size);
    }
    return groups;
}

std::optional<Requirements> Tightening::contradiction() const {
    if (!hasContradiction_)
        return std::nullopt;
    return trace({}, {static_cast<std::uint32_t>(visits_.size() - 1)});
}

Requirements Tightening::trace(const Requirements& requirements, std::vector<std::uint32_t> visits) const {
    using enum Requirement::Part;
    Requirements reasons;
    std::vector<bool> seen(visits_.size());
    const auto explainBound = [&](std::uint32_t column, bool isUpper, std::uint32_t beforeStep) {
        std::uint32_t step = lastStep_[column][isUpper];
        while (step != none && step >= beforeStep)
            step = steps_[step].previous;
        const Bounds& given = original_.columns.bounds[column];
        if (step == none && (isUpper ? given.hasUpper() : given.hasLower()))
            reasons.push_back({Side::Variables, column, isUpper ? Upper : Lower});
        if (step != none && !seen[steps_[step].visit]) {
            seen[steps_[step].visit] = true;
            visits.push_back(steps_[step].visit);
        }
        if (withIntegrality_ && original_.isInteger[column])
            reasons.push_back({Side::Variables, column, Integrality});
    };
    for (const Requirement& one : requirements) {
        if (one.isRow() || one.part == Integrality)
            reasons.push_back(one);
        if (!one.isRow() && (one.part == Lower || one.part == Value))
            explainBound(one.line, false, none);
        if (!one.isRow() && (one.part == Upper || one.part == Value))
            explainBound(one.line, true, none);
    }
    while (!visits.empty()) {
        const Visit next = visits_[visits.back()];
        visits.pop_back();
        reasons.push_back({Side::Constraints, next.row, next.isUpper ? Upper : Lower});
        for (std::size_t entry = original_.rowStarts[next.row]; entry < original_.rowStarts[next.row + 1]; ++entry)
            explainBound(original_.entryColumns[entry], (original_.entryValues[entry] > 0) != next.isUpper,
                         next.firstStep);
    }
    return tidied(original_, std::move(reasons));
}

} // namespace mathprog
