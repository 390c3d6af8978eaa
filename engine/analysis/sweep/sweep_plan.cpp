#include "engine/analysis/sweep/sweep_plan.h"

#include "engine/data/member_pattern.h"
#include "engine/solve/series/series_plan.h"
#include "engine/text/diagnostic.h"
#include "engine/text/exact_number.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog {

SweepAxis SweepAxis::parse(std::string_view text) {
    const Override given = parseOverride(text);
    if (given.kind == Override::Kind::Overlay)
        throw Failure({}, Message::tr("an overlay file has no value to sweep"));
    return {given.target, SweepRange::parse(given.value), given.kind};
}

std::string SweepAxis::text() const {
    return overrideText(
        {target, exactNumber(range.front()) + ':' + exactNumber(range.back()) + ':' + exactNumber(range.step()), kind});
}

Override SweepAxis::with(double value) const {
    return {target, exactNumber(value), kind};
}

std::string SweepAxis::title() const {
    return kind == Override::Kind::Set ? target : target + ' ' + std::string(readableSign(kind));
}

TradeOff TradeOff::parse(std::string_view text) {
    TradeOff tradeOff;
    std::string_view names = text;
    if (const std::size_t colon = text.rfind(':'); colon != text.npos && text.find(']', colon) == text.npos) {
        tradeOff.points = parseCount(trimmed(text.substr(colon + 1))).value_or(0);
        names = text.substr(0, colon);
    }
    const std::vector<Priority> both = parsePriorities(names);
    if (both.size() != 2 || both[0].loss != 0 || both[1].loss != 0)
        throw Failure({}, Message::tr("'%1' does not name two objectives, as in cost,co2 or cost,co2:21").with(text));
    tradeOff.first = both[0].objective;
    tradeOff.second = both[1].objective;
    return tradeOff;
}

std::string TradeOff::text() const {
    return first + ',' + second + ':' + std::to_string(points);
}

std::size_t Sweep::size() const {
    std::size_t runs = tradeOff ? tradeOff->points : 1;
    for (const SweepAxis& axis : axes)
        runs *= axis.range.size();
    return runs;
}

std::vector<double> Sweep::valuesAt(std::size_t number) const {
    std::vector<double> values(axes.size());
    for (std::size_t axis = axes.size(); axis-- > 0; number /= axes[axis].range.size())
        values[axis] = axes[axis].range.at(number % axes[axis].range.size());
    return values;
}

bool Sweep::varies(const Override& one) const {
    return std::ranges::any_of(axes, [&](const SweepAxis& axis) { return isSameChange(one, axis.with(0)); }) ||
           (tradeOff && (isSameTarget(one.target, tradeOff->first) || isSameTarget(one.target, tradeOff->second)));
}

void Sweep::check() const {
    if (axes.empty() != tradeOff.has_value() || axes.size() > 2)
        throw Failure({}, Message::tr("a sweep takes one parameter, two parameters, or a trade-off"));
    for (const SweepAxis& axis : axes)
        MemberPattern::parse(axis.target);
    for (const std::string& text : shown)
        MemberPattern::parse(text);
    if (axes.size() == 2 && isSameChange(axes[0].with(0), axes[1].with(0)))
        throw Failure({}, Message::tr("%1 cannot be swept against itself").with(axes[0].target));
    if (tradeOff && isSameTarget(tradeOff->first, tradeOff->second))
        throw Failure({}, Message::tr("a trade-off needs two different objectives"));
    if (tradeOff && (tradeOff->points < 2 || tradeOff->points > TradeOff::mostPoints))
        throw Failure({}, Message::tr("a trade-off has from 2 to %1 points").with(TradeOff::mostPoints));
    if (size() > SweepRange::mostValues)
        throw Failure({}, Message::tr("those ranges have %1 pairs of values, and the most is %2; take longer steps")
                              .with(size(), SweepRange::mostValues));
}

} // namespace mathprog
