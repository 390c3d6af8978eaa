#include "engine/marking/compare/likely_matching.h"

#include "engine/marking/compare/number_classes.h"
#include "engine/text/diagnostic.h"
#include "engine/text/words.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>
#include <unordered_set>

namespace mathprog::marking {
namespace {

std::vector<double> sortedCosts(const LimitForm& form, double factor) {
    std::vector<double> costs;
    for (const LinearModel::Variable& variable : form.variables)
        if (variable.cost != 0)
            costs.push_back(variable.cost * factor);
    std::ranges::sort(costs);
    return costs;
}

double shareOfValue(const Limit& limit, const LinearModel::Term& term) {
    return limit.value == 0 ? term.factor : term.factor / limit.value;
}

NumberClasses likenessClasses(const LimitForm& submitted, const LimitForm& key, double costFactor) {
    std::vector<double> numbers = sortedCosts(submitted, 1);
    std::ranges::copy(sortedCosts(key, costFactor), std::back_inserter(numbers));
    for (const LimitForm* form : {&submitted, &key})
        for (const Limit& limit : form->limits) {
            numbers.push_back(limit.value);
            for (const LinearModel::Term& term : limit.terms)
                numbers.insert(numbers.end(), {term.factor, shareOfValue(limit, term), term.factor * limit.scale});
        }
    return NumberClasses(std::move(numbers));
}

/// What is known of a form's variables and limits, in labels that the other form shares.
struct Likeness {
    struct Entry {
        std::size_t variable;
        std::uint64_t factor;
        std::uint64_t share;
    };
    struct Row {
        std::uint64_t value;
        std::vector<Entry> entries;
    };

    Likeness(const LimitForm& form, const NumberClasses& classes, double costFactor)
        : traits(form.variables.size()), rowsOf(form.variables.size()) {
        for (std::size_t at = 0; at < form.variables.size(); ++at) {
            const LinearModel::Variable& variable = form.variables[at];
            costs.push_back(classes.of(variable.cost * costFactor));
            isInteger.push_back(variable.isInteger);
            traits[at] = {mixedHash(1, costs.back()), mixedHash(2, costs.back()), mixedHash(3, variable.isInteger)};
        }
        for (const Limit& limit : form.limits) {
            Row row = {classes.of(limit.value), {}};
            std::uint64_t shape = 0;
            for (const LinearModel::Term& term : limit.terms)
                shape += mixedHash(0, classes.of(term.factor));
            for (const LinearModel::Term& term : limit.terms) {
                const Entry& entry = row.entries.emplace_back(term.variable, classes.of(term.factor),
                                                              classes.of(shareOfValue(limit, term)));
                const std::uint64_t inShape = mixedHash(shape, entry.factor);
                std::vector<std::uint64_t>& own = traits[term.variable];
                own.insert(own.end(), {inShape, mixedHash(inShape, row.value), mixedHash(4, entry.share),
                                       mixedHash(5, classes.of(std::fabs(term.factor * limit.scale)))});
                rowsOf[term.variable].push_back(rows.size());
            }
            rows.push_back(std::move(row));
        }
        for (std::vector<std::uint64_t>& own : traits) {
            std::ranges::sort(own);
            own.erase(std::ranges::unique(own).begin(), own.end());
        }
    }

    std::vector<std::uint64_t> costs;
    std::vector<bool> isInteger;
    std::vector<Row> rows;
    std::vector<std::vector<std::uint64_t>> traits;
    std::vector<std::vector<std::size_t>> rowsOf;
};

/// Pairs the variables that share the rarest traits first, and those that are left in their order.
Matching pairedByTraits(const std::vector<std::vector<std::uint64_t>>& own,
                        const std::vector<std::vector<std::uint64_t>>& wanted) {
    constexpr std::size_t commonest = 200;
    constexpr std::size_t mostRivals = 40;
    const std::size_t count = own.size();
    std::unordered_map<std::uint64_t, std::vector<std::size_t>> holders;
    for (std::size_t at = 0; at < count; ++at)
        for (const std::uint64_t trait : wanted[at])
            holders[trait].push_back(at);
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    for (std::size_t at = 0; at < count; ++at) {
        std::unordered_map<std::size_t, double> scores;
        for (const std::uint64_t trait : own[at])
            if (const auto found = holders.find(trait); found != holders.end() && found->second.size() <= commonest)
                for (const std::size_t holder : found->second)
                    scores[holder] += 1 / static_cast<double>(found->second.size());
        const std::size_t first = pairs.size();
        for (const auto& [holder, score] : scores)
            pairs.emplace_back(-score, at, holder);
        std::sort(pairs.begin() + static_cast<std::ptrdiff_t>(first), pairs.end());
        pairs.resize(std::min(pairs.size(), first + mostRivals));
    }
    std::ranges::sort(pairs);
    Matching matching(count, count);
    std::vector<bool> isTaken(count);
    for (const auto& [score, from, to] : pairs)
        if (matching[from] == count && !isTaken[to]) {
            matching[from] = to;
            isTaken[to] = true;
        }
    std::size_t free = 0;
    for (std::size_t& to : matching)
        if (to == count) {
            while (isTaken[free])
                ++free;
            to = free++;
        }
    return matching;
}

std::vector<std::vector<std::uint64_t>> nameTraits(const LimitForm& form) {
    const std::hash<std::string> hash;
    std::vector<std::vector<std::uint64_t>> traits;
    for (const LinearModel::Variable& variable : form.variables) {
        const auto& [name, declaration, line] = variable.source;
        const std::string subscripts = name.substr(std::min(declaration.size(), name.size()));
        std::vector<std::uint64_t>& own = traits.emplace_back();
        if (!name.empty())
            own = {hash(name), hash(looseName(name)) + 1, hash(looseName(subscripts.empty() ? name : subscripts)) + 2};
    }
    return traits;
}

/// Measures how far a submission is from the key under a matching, and improves matchings by swaps.
class MatchingJudge {
public:
    MatchingJudge(const Likeness& own, const Likeness& key) : own_(own), key_(key) {
        Matching same(key.costs.size());
        std::iota(same.begin(), same.end(), 0);
        for (const Likeness::Row& row : key.rows) {
            const Hashes hashes = hashesOf(row, same);
            known_.insert({hashes.whole, hashes.terms, hashes.support});
            for (const Likeness::Entry& entry : row.entries)
                known_.insert(entryHash(entry, same));
        }
    }

    LikelyMatching improved(Matching matching, const std::stop_token& stop) {
        double distance = distanceOf(matching);
        work_ = 0;
        for (bool hasGained = true; hasGained;) {
            hasGained = false;
            for (std::size_t one = 0; one < matching.size() && work_ < mostWork && distance > negligible; ++one) {
                throwIfStopped(stop);
                if (distanceAround(one, one, matching) == 0)
                    continue;
                for (std::size_t other = 0; other < matching.size() && work_ < mostWork; ++other) {
                    const double before = distanceAround(one, other, matching);
                    std::swap(matching[one], matching[other]);
                    const double gain = before - distanceAround(one, other, matching);
                    if (gain > negligible) {
                        distance -= gain;
                        hasGained = true;
                    } else {
                        std::swap(matching[one], matching[other]);
                    }
                }
            }
        }
        distance = distanceOf(matching);
        return {std::move(matching), distance};
    }

    static constexpr double negligible = 1e-6;

private:
    struct Hashes {
        std::uint64_t whole = 0;
        std::uint64_t terms = 1;
        std::uint64_t support = 2;
    };

    static std::uint64_t entryHash(const Likeness::Entry& entry, const Matching& matching) {
        return mixedHash(mixedHash(matching[entry.variable], entry.share), 3);
    }

    static Hashes hashesOf(const Likeness::Row& row, const Matching& matching) {
        Hashes hashes;
        for (const Likeness::Entry& entry : row.entries) {
            // A label's lowest bit is its sign. Without it, a limit that points the wrong way is still near.
            hashes.whole += mixedHash(matching[entry.variable], entry.factor);
            hashes.terms += mixedHash(matching[entry.variable], entry.factor | 1);
            hashes.support += mixedHash(matching[entry.variable], 0);
        }
        hashes.whole = mixedHash(hashes.whole, row.value);
        return hashes;
    }

    double distanceOfRow(std::size_t at, const Matching& matching) {
        const Likeness::Row& row = own_.rows[at];
        work_ += row.entries.size() + 1;
        const Hashes hashes = hashesOf(row, matching);
        if (known_.contains(hashes.whole))
            return 0;
        if (known_.contains(hashes.terms))
            return 2;
        const auto strange = std::ranges::count_if(
            row.entries, [&](const Likeness::Entry& entry) { return !known_.contains(entryHash(entry, matching)); });
        return (known_.contains(hashes.support) ? 2 : 3) +
               3 * static_cast<double>(strange) / static_cast<double>(row.entries.size() + 1);
    }

    double distanceOfVariable(std::size_t at, const Matching& matching) const {
        return (own_.costs[at] != key_.costs[matching[at]] ? 2 : 0) +
               (own_.isInteger[at] != key_.isInteger[matching[at]] ? 1 : 0);
    }

    double distanceAround(std::size_t one, std::size_t other, const Matching& matching) {
        double sum = distanceOfVariable(one, matching) + distanceOfVariable(other, matching);
        touched_.clear();
        std::ranges::set_union(own_.rowsOf[one], own_.rowsOf[other], std::back_inserter(touched_));
        for (const std::size_t row : touched_)
            sum += distanceOfRow(row, matching);
        ++work_;
        return sum;
    }

    double distanceOf(const Matching& matching) {
        double sum = 0;
        for (std::size_t at = 0; at < matching.size(); ++at)
            sum += distanceOfVariable(at, matching);
        for (std::size_t at = 0; at < own_.rows.size(); ++at)
            sum += distanceOfRow(at, matching);
        return sum;
    }

    static constexpr std::size_t mostWork = 1'500'000;

    const Likeness& own_;
    const Likeness& key_;
    std::unordered_set<std::uint64_t> known_;
    std::vector<std::size_t> touched_;
    std::size_t work_ = 0;
};

} // namespace

double likelyCostFactor(const LimitForm& submitted, const LimitForm& key) {
    const std::vector<double> own = sortedCosts(submitted, 1);
    const std::vector<double> wanted = sortedCosts(key, 1);
    if (own.empty() || wanted.empty())
        return 1;
    const auto sharedWith = [&](double factor) {
        const std::vector<double> scaled = sortedCosts(key, factor);
        std::vector<double> shared;
        std::ranges::set_intersection(own, scaled, std::back_inserter(shared),
                                      [](double a, double b) { return a < b && !areAlike(a, b); });
        return shared.size();
    };
    double best = 1;
    std::size_t most = sharedWith(1);
    for (const double factor : {-1.0, own.front() / wanted.front(), own.back() / wanted.back(),
                                own.front() / wanted.back(), own.back() / wanted.front()}) {
        // Any factor fits one cost, so that is no evidence unless it is the only one.
        const std::size_t shared = sharedWith(factor);
        if (shared > most && (shared > 1 || factor == -1 || (own.size() == 1 && wanted.size() == 1))) {
            best = factor;
            most = shared;
        }
    }
    return best;
}

LikelyMatching findLikelyMatching(const LimitForm& submitted, const LimitForm& key, const std::stop_token& stop) {
    const double costFactor = likelyCostFactor(submitted, key);
    const NumberClasses classes = likenessClasses(submitted, key, costFactor);
    const Likeness own(submitted, classes, 1);
    const Likeness wanted(key, classes, costFactor);
    MatchingJudge judge(own, wanted);
    LikelyMatching best = judge.improved(pairedByTraits(nameTraits(submitted), nameTraits(key)), stop);
    if (best.distance > 0)
        if (LikelyMatching other = judge.improved(pairedByTraits(own.traits, wanted.traits), stop);
            other.distance < best.distance - MatchingJudge::negligible)
            best = std::move(other);
    return best;
}

} // namespace mathprog::marking
