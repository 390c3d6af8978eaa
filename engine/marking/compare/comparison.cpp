#include "engine/marking/compare/comparison.h"

#include "engine/marking/compare/differences.h"
#include "engine/marking/compare/equivalence.h"
#include "engine/marking/compare/helper_variables.h"
#include "engine/marking/compare/likely_matching.h"
#include "engine/text/diagnostic.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog::marking {
namespace {

Message outcomeOf(const LinearModel& model) {
    switch (model.status) {
    case SolutionStatus::Infeasible: return Message::tr("no feasible plan");
    case SolutionStatus::Unbounded: return Message::tr("an unbounded objective");
    default: return Message::tr("the optimum %1").with(withoutNoise(model.optimum));
    }
}

/// The two models with equally many variables.
struct EvenPair {
    LimitForm submitted;
    LimitForm key;
    int objectiveLine = 0;
    /// The submission's helper variables, if it was the longer one.
    std::vector<std::string> removed;
    LikelyMatching likely;
};

class ModelComparer {
public:
    ModelComparer(const LinearModel& submitted, const LinearModel& key, const std::stop_token& stop)
        : submitted_(submitted), key_(key), stop_(stop), result(compareOptima(submitted, key)) {}

    void run() {
        std::vector<EvenPair> pairs = evenPairs();
        if (pairs.empty())
            return tellOfCounts();
        const bool mayBeEquivalent = submitted_.status == key_.status;
        for (EvenPair& pair : pairs) {
            if (mayBeEquivalent && accept(pair, searchIn(pair).byStructure()))
                return;
            pair.likely = findLikelyMatching(pair.submitted, pair.key, stop_);
            if (mayBeEquivalent && accept(pair, searchIn(pair).under(pair.likely.matching)))
                return;
        }
        const EvenPair& pair =
            *std::ranges::min_element(pairs, {}, [](const EvenPair& one) { return one.likely.distance; });
        noteMatching(pair, pair.likely.matching);
        const LimitForm arranged = rearranged(pair.submitted, pair.likely.matching);
        findDifferences(
            {arranged, pair.key, submitted_.sense, pair.objectiveLine, key_.status != SolutionStatus::Infeasible},
            result.findings, stop_);
        // With all limits among the key's and a plan more, the set is larger, and no other matching can make it equal.
        const bool isShownLarger =
            pair.likely.distance == 0 &&
            std::ranges::any_of(result.findings, [](const Finding& one) { return one.evidence.has_value(); });
        if (mayBeEquivalent && !isShownLarger && haveProportionalOptima(pair))
            accept(pair, searchIn(pair).byGeometry());
    }

private:
    std::vector<EvenPair> evenPairs() const {
        const std::size_t own = submitted_.variables.size();
        const std::size_t wanted = key_.variables.size();
        std::vector<EvenPair> pairs;
        if (own == wanted)
            pairs.push_back({makeLimitForm(submitted_), makeLimitForm(key_), submitted_.objectiveLine});
        else if (own > wanted)
            for (ShortenedModel& way : withoutHelperVariables(submitted_, key_, stop_))
                pairs.push_back(
                    {makeLimitForm(way.model), makeLimitForm(key_), way.model.objectiveLine, std::move(way.removed)});
        else if (own > 0)
            for (const ShortenedModel& way : withoutHelperVariables(key_, submitted_, stop_))
                pairs.push_back({makeLimitForm(submitted_), makeLimitForm(way.model), submitted_.objectiveLine});
        return pairs;
    }

    EquivalenceSearch searchIn(const EvenPair& pair) const {
        return {pair.submitted, pair.key, key_.status != SolutionStatus::Infeasible, stop_};
    }

    /// Equivalent models have them, so the others are spared the long search.
    bool haveProportionalOptima(const EvenPair& pair) const {
        const double factor = likelyCostFactor(pair.submitted, pair.key) * (submitted_.sense == key_.sense ? 1 : -1);
        return result.verdict == Verdict::SameOptimum || areAlike(submitted_.optimum, factor * key_.optimum, 1e-7);
    }

    void noteMatching(const EvenPair& pair, const Matching& matching) {
        result.matched.clear();
        for (std::size_t at = 0; at < matching.size(); ++at)
            result.matched.emplace_back(pair.submitted.variables[at].source.name,
                                        pair.key.variables[matching[at]].source.name);
    }

    bool accept(const EvenPair& pair, const std::optional<Equivalence>& proof) {
        if (!proof)
            return false;
        Message summary =
            proof->objectiveFactor != 1 ? Message::tr("the same feasible set as the key, and %1 times its objective")
                                              .with(withoutNoise(proof->objectiveFactor))
            : proof->hasOtherUnits ? Message::tr("the same feasible set and objective as the key, in other units")
                                   : Message::tr("the same feasible set and objective as the key");
        if (!pair.removed.empty())
            summary = Message::tr("%1, after substituting for %2").with(summary, joined(pair.removed, ", "));
        result = {Verdict::Equivalent, summary, summary};
        noteMatching(pair, proof->matching);
        return true;
    }

    void tellOfCounts() {
        const std::size_t own = submitted_.variables.size();
        const std::size_t wanted = key_.variables.size();
        result.findings.push_back(
            {.reason = Message::tr("%1; the number of variables is %2, and the key's is %3")
                           .with(result.summary, own, wanted),
             .hint = own < wanted ? Message::tr("the key has more variables; check what has to be decided")
                                  : Message::tr("the key has fewer variables; check what has to be decided"),
             .mistake = own < wanted ? Message::tr("fewer variables than the key")
                                     : Message::tr("more variables than the key")});
    }

    const LinearModel& submitted_;
    const LinearModel& key_;
    const std::stop_token& stop_;

public:
    ModelComparison result;
};

} // namespace

Message ModelComparison::reason() const {
    return findings.empty() ? summary : atLine(findings.front().line, findings.front().reason);
}

ModelComparison compareOptima(const LinearModel& submitted, const LinearModel& key) {
    if (haveSameOptimum(submitted, key)) {
        const Message same =
            Message::tr("the model has %1, like the key, but is not shown to be equivalent").with(outcomeOf(submitted));
        return {Verdict::SameOptimum, same, same};
    }
    return {Verdict::Different,
            Message::tr("the model has %1, but the key has %2").with(outcomeOf(submitted), outcomeOf(key)),
            Message::tr("the model has %1, unlike the key").with(outcomeOf(submitted))};
}

ModelComparison compareModels(const LinearModel& submitted, const LinearModel& key, const std::stop_token& stop) {
    ModelComparer comparer(submitted, key, stop);
    ModelComparison& result = comparer.result;
    if (submitted.isTooLarge || key.isTooLarge) {
        result.summary = Message::tr("%1; a model of this size is compared by its optimum only").with(result.summary);
        return std::move(result);
    }
    try {
        comparer.run();
    } catch (const Stopped&) {
        // The findings rest on a matching that the rest of the search might have bettered.
        if (result.verdict == Verdict::SameOptimum)
            result.findings.clear();
        result.summary = Message::tr("%1; the comparison ran out of time").with(result.summary);
    }
    return std::move(result);
}

} // namespace mathprog::marking
