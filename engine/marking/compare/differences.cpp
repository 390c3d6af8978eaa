#include "engine/marking/compare/differences.h"

#include "engine/marking/compare/equivalence.h"
#include "engine/marking/compare/implication.h"
#include "engine/marking/compare/likely_matching.h"
#include "engine/marking/compare/limit_edit.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <algorithm>
#include <set>

namespace mathprog::marking {
namespace {

class DifferenceFinder {
public:
    DifferenceFinder(const MatchedPair& pair, std::vector<Finding>& findings, const std::stop_token& stop)
        : pair_(pair), own_(pair.submitted), key_(pair.key), ownIndex_(own_.limits), keyIndex_(key_.limits),
          findings_(findings), stop_(stop) {
        for (const Limit& limit : own_.limits)
            if (!keyIndex_.has(limit))
                ownRest_.push_back(&limit);
        for (const Limit& limit : key_.limits)
            if (!ownIndex_.has(limit))
                keyRest_.push_back(&limit);
    }

    void run() {
        pairLimits();
        if (!isMatchingPlausible())
            return showAnyPlan();
        compareObjectives();
        compareWholeness();
        for (const Paired& paired : paired_)
            reportPair(paired);
        for (const Limit* limit : keyRest_)
            reportMissing(*limit);
        for (const Limit* limit : ownRest_)
            reportSurplus(*limit);
    }

private:
    struct Paired {
        const Limit* own;
        const Limit* wanted;
        LimitEdit edit;
    };

    /// Takes the limits that a small edit explains out of the rests, the smallest edits first.
    void pairLimits() {
        constexpr std::size_t mostPairs = 40'000;
        if (ownRest_.size() * keyRest_.size() > mostPairs)
            return;
        std::vector<Paired> candidates;
        for (const Limit* own : ownRest_)
            for (const Limit* wanted : keyRest_)
                if (std::optional<LimitEdit> edit = editBetween(*own, *wanted); edit && explains(*edit, *own, *wanted))
                    candidates.push_back({own, wanted, std::move(*edit)});
        std::ranges::stable_sort(candidates, {}, [](const Paired& one) { return one.edit.size; });
        for (Paired& candidate : candidates)
            if (std::ranges::count(ownRest_, candidate.own) > 0 && std::erase(keyRest_, candidate.wanted) > 0) {
                std::erase(ownRest_, candidate.own);
                paired_.push_back(std::move(candidate));
            }
    }

    bool explains(const LimitEdit& edit, const Limit& own, const Limit& wanted) const {
        const bool isEquation = isHalfOfEquation(own, ownIndex_);
        const bool wantsEquation = isHalfOfEquation(wanted, keyIndex_);
        if (edit.turnsRound)
            return !isEquation && !wantsEquation;
        // A variable that is fixed does not just have a wrong bound.
        return !edit.changes.empty() && (own.terms.size() > 1 || isEquation == wantsEquation);
    }

    static bool isHalfOfEquation(const Limit& limit, const LimitIndex& index) { return index.has(limit.opposite()); }

    bool isMatchingPlausible() const {
        const auto name = [](const LinearModel::Variable& variable) { return variable.source.name; };
        if (std::ranges::equal(own_.variables, key_.variables, {}, name, name))
            return true;
        const auto isTelling = [](const Limit* limit) { return !limit->isNonNegativity(); };
        const auto all = std::ranges::count_if(key_.limits, [&](const Limit& limit) { return isTelling(&limit); });
        const auto unexplained = std::ranges::count_if(keyRest_, isTelling);
        const std::size_t costs = wrongCosts(likelyCostFactor(own_, key_)).size();
        return 2 * unexplained < all || 2 * costs < key_.variables.size();
    }

    void showAnyPlan() {
        std::vector<std::string> readings;
        for (std::size_t at = 0; at < std::min(own_.variables.size(), mostShown); ++at)
            readings.push_back(own_.variables[at].source.name + " = " + key_.variables[at].source.name);
        const auto show = [&](const std::optional<Message>& plan) {
            if (plan)
                add({.reason =
                         Message::tr("the model is far from the key; with %1, %2")
                             .with(joined(readings, ", ") + (own_.variables.size() > mostShown ? ", …" : ""), *plan),
                     .hint = Message::tr("the model is far from the key; read the task again"),
                     .mistake = Message::tr("a model far from the key")});
            return plan.has_value();
        };
        if (!std::ranges::any_of(key_.limits, [&](const Limit& limit) { return show(planTooLoose(limit)); }))
            std::ignore = std::ranges::any_of(own_.limits, [&](const Limit& one) { return show(planTooStrict(one)); });
    }

    std::vector<std::size_t> wrongCosts(double factor) const {
        std::vector<std::size_t> wrong;
        for (std::size_t at = 0; at < key_.variables.size(); ++at)
            if (!areAlike(own_.variables[at].cost, factor * key_.variables[at].cost))
                wrong.push_back(at);
        return wrong;
    }

    void compareObjectives() {
        if (factorOfObjectives(own_, key_, pair_.isKeyFeasible, stop_))
            return;
        const int line = pair_.objectiveLine;
        const auto isFree = [](const LinearModel::Variable& variable) { return variable.cost == 0; };
        if (line == 0 && std::ranges::all_of(own_.variables, isFree)) {
            const Message none = Message::tr("the model has no objective");
            return add({0, none, none, none});
        }
        const double factor = likelyCostFactor(own_, key_);
        const bool isMinimized = pair_.sense == Sense::Minimize;
        if (factor < 0)
            add({line,
                 isMinimized ? Message::tr("the objective is minimized, and should be maximized")
                             : Message::tr("the objective is maximized, and should be minimized"),
                 Message::tr("check the direction of the objective"),
                 Message::tr("the objective is optimized the wrong way")});
        const auto written = [&](double cost) { return withoutNoise(isMinimized ? cost : -cost); };
        const auto addInObjective = [&](const Finding& found, Message mistake) {
            findings_.push_back({line, Message::tr("in the objective, %1").with(found.reason),
                                 Message::tr("in the objective, %1").with(found.hint), std::move(mistake)});
        };
        std::vector<std::size_t> wrong = wrongCosts(factor);
        wrong.resize(std::min<std::size_t>(wrong.size(), 3));
        for (const std::size_t at : wrong)
            addInObjective(describeCoefficient(own_.variables[at].source.name, written(own_.variables[at].cost),
                                               written(factor * key_.variables[at].cost)),
                           Message::tr("a wrong coefficient in the objective"));
        if (!areAlike(own_.constant, factor * key_.constant))
            addInObjective({.reason = Message::tr("the constant term is %1, and should be %2")
                                          .with(written(own_.constant), written(factor * key_.constant)),
                            .hint = Message::tr("check the constant term")},
                           Message::tr("a wrong constant in the objective"));
    }

    void compareWholeness() {
        for (std::size_t at = 0; at < key_.variables.size(); ++at) {
            const LinearModel::Source& own = own_.variables[at].source;
            const std::string& wanted = key_.variables[at].source.declaration;
            const Message hint = Message::tr("check whether %1 must be a whole number").with(own.declaration);
            if (key_.variables[at].isInteger && !own_.variables[at].isInteger)
                add({own.line, Message::tr("%1 is not declared integer, as it is in the key").with(own.declaration),
                     hint, Message::tr("%1 is not integer").with(wanted)});
            else if (!key_.variables[at].isInteger && own_.variables[at].isInteger)
                add({own.line, Message::tr("%1 is integer, but the key allows fractions").with(own.declaration), hint,
                     Message::tr("%1 is integer without need").with(wanted)});
        }
    }

    void reportPair(const Paired& paired) {
        Finding found = describeEdit(paired.edit, *paired.own, *paired.wanted, own_);
        if (isKnown(found))
            return;
        found.evidence = planTooLoose(*paired.wanted);
        if (!found.evidence)
            found.evidence = planTooStrict(*paired.own);
        if (found.evidence)
            add(std::move(found));
    }

    /// For a limit of the key that has no counterpart.
    Finding missing(const Limit& limit) const {
        const std::string& subject = limit.source.declaration;
        if (const Limit other = limit.opposite(); keyIndex_.has(other) && ownIndex_.has(other)) {
            const LinearModel::Source& own = ownIndex_.parallelTo(other)->source;
            return {own.line, Message::tr("%1 is an inequality, and should be an equation").with(own.name),
                    Message::tr("check whether %1 should be an equation").with(own.name),
                    Message::tr("%1 is not an equation").with(subject)};
        }
        if (limit.terms.size() == 1 && (limit.isBound || limit.isNonNegativity())) {
            const LinearModel::Source& own = own_.variables[limit.terms[0].variable].source;
            const double end = withoutNoise(limit.value / limit.terms[0].factor);
            return {own.line,
                    limit.isNonNegativity()     ? Message::tr("%1 can be negative, and needs >= 0").with(own.name)
                    : limit.terms[0].factor < 0 ? Message::tr("%1 should be at least %2").with(own.name, end)
                                                : Message::tr("%1 should be at most %2").with(own.name, end),
                    Message::tr("check the bounds of %1").with(own.name),
                    Message::tr("a bound of %1 is missing").with(subject)};
        }
        const std::string& name = limit.source.name;
        const Message reason = limit.scale > 0 && !isHalfOfEquation(limit, keyIndex_)
                                   ? Message::tr("nothing limits %1").with(name)
                                   : Message::tr("nothing ensures %1").with(name);
        return {0, reason, name.empty() ? Message::tr("a constraint is missing") : reason,
                Message::tr("%1 is missing").with(subject)};
    }

    void reportMissing(const Limit& limit) {
        Finding found = missing(limit);
        if (!isKnown(found))
            found.evidence = planTooLoose(limit);
        if (!found.evidence)
            return;
        // A constraint of the submission that is not understood may be its attempt at this one.
        if (found.line == 0 &&
            std::ranges::any_of(ownRest_, [&](const Limit* own) { return mayStandFor(*own, limit); }))
            found = {0, *found.evidence,
                     limit.source.name.empty() ? Message::tr("a constraint is missing or too loose")
                                               : Message::tr("check how you model %1").with(limit.source.name),
                     Message::tr("%1 is modelled otherwise").with(limit.source.declaration)};
        add(std::move(found));
    }

    static bool mayStandFor(const Limit& own, const Limit& wanted) {
        return !own.isBound && std::ranges::find_first_of(own.terms, wanted.terms, {}, &LinearModel::Term::variable,
                                                          &LinearModel::Term::variable) != own.terms.end();
    }

    void reportSurplus(const Limit& limit) {
        const LinearModel::Source& own = limit.source;
        const Limit other = limit.opposite();
        const bool isEquation = ownIndex_.has(other) && keyIndex_.has(other);
        Finding found = {own.line, Message::tr("%1 is an equation, and should be an inequality").with(own.name),
                         Message::tr("check whether %1 should be an equation").with(own.name),
                         isEquation
                             ? Message::tr("%1 is an equation").with(keyIndex_.parallelTo(other)->source.declaration)
                             : Message::tr("a constraint that is too strict")};
        if (isKnown(found))
            return;
        const std::optional<Message> plan = planTooStrict(limit);
        if (!plan)
            return;
        if (isEquation) {
            found.evidence = plan;
        } else {
            found.reason = *plan;
            found.hint = Message::tr("%1 forbids a plan that the task allows").with(own.name);
        }
        add(std::move(found));
    }

    std::optional<Message> planTooLoose(const Limit& wanted) const {
        const std::optional<Message> plan = planAgainst(own_, ownIndex_, wanted);
        if (!plan)
            return std::nullopt;
        return wanted.isBound
                   ? Message::tr("the model allows %1, which breaks the key's bound on %2")
                         .with(*plan, wanted.source.name)
                   : Message::tr("the model allows %1, which the key's %2 forbids").with(*plan, wanted.source.name);
    }

    std::optional<Message> planTooStrict(const Limit& own) const {
        const std::optional<Message> plan = planAgainst(key_, keyIndex_, own);
        if (!plan)
            return std::nullopt;
        return own.isBound
                   ? Message::tr("the bound on %1 forbids %2, which the key allows").with(own.source.name, *plan)
                   : Message::tr("%1 forbids %2, which the key allows").with(own.source.name, *plan);
    }

    std::optional<Message> planAgainst(const LimitForm& form, const LimitIndex& index, const Limit& limit) const {
        if (index.covers(limit))
            return std::nullopt;
        const Implication found = testImplication(form, limit, stop_);
        if (found.kind != Implication::Kind::Broken)
            return std::nullopt;
        return planText(found.plan, limit);
    }

    /// In the submission's names. Of a long plan, it gives the values that the limit is about.
    Message planText(const std::vector<double>& plan, const Limit& limit) const {
        std::vector<std::string> values;
        const auto addValue = [&](std::size_t at) {
            values.push_back(own_.variables[at].source.name + " = " + numberText(withoutNoise(plan[at])));
        };
        for (std::size_t at = 0; at < plan.size(); ++at)
            if (plan[at] != 0 || plan.size() <= mostShown)
                addValue(at);
        if (plan.size() <= mostShown)
            return Message::verbatim(joined(values, ", "));
        if (values.empty())
            return Message::tr("the plan in which all variables are 0");
        if (values.size() <= mostShown)
            return Message::tr("%1 with all else 0").with(joined(values, ", "));
        values.clear();
        for (const LinearModel::Term& term : limit.terms)
            if (values.size() < mostShown && (plan[term.variable] != 0 || limit.terms.size() <= mostShown))
                addValue(term.variable);
        if (values.empty())
            addValue(limit.terms.empty() ? 0 : limit.terms.front().variable);
        return Message::tr("a plan with %1").with(joined(values, ", "));
    }

    bool isKnown(const Finding& found) const { return known_.contains({found.line, found.mistake.text()}); }

    void add(Finding found) {
        if (known_.emplace(found.line, found.mistake.text()).second)
            findings_.push_back(std::move(found));
    }

    static constexpr std::size_t mostShown = 6;

    const MatchedPair& pair_;
    const LimitForm& own_;
    const LimitForm& key_;
    LimitIndex ownIndex_;
    LimitIndex keyIndex_;
    std::vector<Finding>& findings_;
    const std::stop_token& stop_;
    /// The limits that the other form does not have, and that no edit explains.
    std::vector<const Limit*> ownRest_;
    std::vector<const Limit*> keyRest_;
    std::vector<Paired> paired_;
    std::set<std::pair<int, std::string>> known_;
};

} // namespace

void findDifferences(const MatchedPair& pair, std::vector<Finding>& findings, const std::stop_token& stop) {
    DifferenceFinder(pair, findings, stop).run();
}

} // namespace mathprog::marking
