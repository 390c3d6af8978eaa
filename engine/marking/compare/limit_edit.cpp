#include "engine/marking/compare/limit_edit.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace mathprog::marking {
namespace {

/// The scale in which a limit is shown. `96 >= 2*x` is generated as -2x >= -96, but its writer thinks of 96.
double shownScale(const Limit& limit) {
    const bool isAllNegative =
        std::ranges::all_of(limit.terms, [&](const LinearModel::Term& term) { return term.factor * limit.scale < 0; });
    return isAllNegative ? -limit.scale : limit.scale;
}

Finding describeChange(const LimitEdit::Change& change, const Limit& own, const LimitForm& submitted) {
    const double is = withoutNoise(change.is);
    const double shouldBe = withoutNoise(change.shouldBe);
    const bool isMember = own.source.name != own.source.declaration;
    if (change.variable) {
        Finding found = describeCoefficient(submitted.variables[*change.variable].source.name, is, shouldBe);
        if (isMember) {
            found.reason = Message::tr("in %1, %2").with(own.source.name, found.reason);
            found.hint = Message::tr("in %1, %2").with(own.source.name, found.hint);
        }
        return found;
    }
    if (own.isBound || isMember)
        return {.reason = Message::tr("the limit of %1 is %2, and should be %3").with(own.source.name, is, shouldBe),
                .hint = Message::tr("check the limit of %1").with(own.source.name)};
    return {.reason = Message::tr("the limit is %1, and should be %2").with(is, shouldBe),
            .hint = Message::tr("check the limit of %1").with(own.source.name)};
}

} // namespace

std::optional<LimitEdit> editBetween(const Limit& own, const Limit& wanted) {
    constexpr std::size_t rightSide = SIZE_MAX;
    constexpr std::size_t mostRatios = 4;
    std::map<std::size_t, std::pair<double, double>> numbers = {{rightSide, {own.value, wanted.value}}};
    for (const auto& [variable, factor] : own.terms)
        numbers[variable].first = factor;
    for (const auto& [variable, factor] : wanted.terms)
        numbers[variable].second = factor;
    const std::size_t sharedVariables = own.terms.size() + wanted.terms.size() + 1 - numbers.size();
    const bool hasSameVariables = sharedVariables + 1 == numbers.size();
    if (sharedVariables == 0 || ((own.isBound || wanted.isBound) && !hasSameVariables))
        return std::nullopt;

    // A plain >= 0 and a constraint of the other model were not meant as each other.
    if (own.isBound != wanted.isBound && (own.isBound ? own : wanted).isNonNegativity())
        return std::nullopt;

    std::vector<double> ratios;
    for (const auto& [variable, pair] : numbers)
        if (pair.first != 0 && pair.second != 0 && ratios.size() < mostRatios)
            ratios.push_back(pair.first / pair.second);
    const double scale = shownScale(own);
    std::optional<LimitEdit> best;
    for (const double ratio : ratios) {
        LimitEdit edit = {.turnsRound = ratio < 0};
        std::size_t agreeing = 0;
        for (const auto& [variable, pair] : numbers)
            if (!areAlike(pair.first, ratio * pair.second))
                edit.changes.push_back({variable == rightSide ? std::nullopt : std::optional(variable),
                                        scale * pair.first, scale * ratio * pair.second});
            else if (pair.first != 0)
                ++agreeing;
        const bool isAsWritten = areAlike(std::fabs(own.scale * ratio), std::fabs(wanted.scale));
        const std::size_t count = edit.changes.size() + (edit.turnsRound ? 1 : 0);
        // Some ratio makes any one number agree, so that alone shows nothing.
        const std::size_t support = agreeing + (hasSameVariables ? 1 : 0) + (isAsWritten && hasSameVariables ? 1 : 0);
        if (count > 2 || support <= count || (edit.turnsRound && count > 1))
            continue;
        edit.size = static_cast<double>(count) + (isAsWritten ? 0 : 0.25) + (hasSameVariables ? 0 : 0.5);
        if (!best || edit.size < best->size)
            best = std::move(edit);
    }
    return best;
}

Finding describeCoefficient(const std::string& variable, double is, double shouldBe) {
    if (is == 0)
        return {.reason = Message::tr("%1 is missing, and should have the coefficient %2").with(variable, shouldBe),
                .hint = Message::tr("a variable is missing")};
    if (shouldBe == 0)
        return {.reason = Message::tr("%1 does not belong here").with(variable),
                .hint = Message::tr("check whether %1 belongs here").with(variable)};
    return {.reason = Message::tr("the coefficient of %1 is %2, and should be %3").with(variable, is, shouldBe),
            .hint = Message::tr("check the coefficient of %1").with(variable)};
}

Finding describeEdit(const LimitEdit& edit, const Limit& own, const Limit& wanted, const LimitForm& submitted) {
    const std::string& subject = wanted.source.declaration;
    if (edit.turnsRound)
        return {own.source.line, Message::tr("the inequality of %1 points the wrong way").with(own.source.name),
                Message::tr("check the direction of %1").with(own.source.name),
                Message::tr("%1 points the wrong way").with(subject)};
    Finding found = describeChange(edit.changes.front(), own, submitted);
    if (edit.changes.size() > 1)
        found.reason =
            Message::tr("%1; %2").with(found.reason, describeChange(edit.changes.back(), own, submitted).reason);
    found.line = own.source.line;
    found.mistake = edit.changes.front().variable ? Message::tr("a wrong coefficient in %1").with(subject)
                                                  : Message::tr("a wrong limit in %1").with(subject);
    return found;
}

} // namespace mathprog::marking
