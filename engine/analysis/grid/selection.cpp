#include "engine/analysis/grid/selection.h"

#include "engine/analysis/members/search.h"
#include "engine/analysis/members/stop_check.h"
#include "engine/text/words.h"

#include <cmath>
#include <unordered_set>

namespace mathprog {
namespace {

void keepLabels(const Dimension& dimension, const LabelFilter& filter, Numbers& members, const std::stop_token& stop) {
    const std::unordered_set<std::string> ticked(filter.ticked.begin(), filter.ticked.end());
    std::vector<bool> passes(dimension.labels.size());
    for (std::uint32_t key = 0; key < passes.size(); ++key) {
        checkStop(stop, key);
        const std::string label = dimension.labelText(key);
        passes[key] = (ticked.empty() || ticked.contains(label)) && matchesPattern(label, filter.pattern);
    }
    keepIf(members, [&](std::uint32_t member) { return passes[dimension.keys[member]]; });
}

void keepTop(const MemberTable& table, const Dimension& dimension, Field field, std::size_t top, Numbers& members) {
    // A label without members comes below one whose values are all 0.
    std::vector<double> sums(dimension.labels.size(), -1);
    for (const std::uint32_t member : members) {
        const Symbol value = table.value(member, field);
        double& sum = sums[dimension.keys[member]];
        sum = std::max(sum, 0.0) + (value.isNumber() ? std::abs(value.number()) : 0);
    }
    Numbers keys = numbersFrom(0, sums.size());
    std::ranges::stable_sort(keys, std::greater(), [&](std::uint32_t key) { return sums[key]; });
    std::vector<bool> passes(sums.size());
    for (std::size_t rank = 0; rank < std::min(top, keys.size()); ++rank)
        passes[keys[rank]] = true;
    keepIf(members, [&](std::uint32_t member) { return passes[dimension.keys[member]]; });
}

} // namespace

Numbers selectMembers(const MemberTable& table, GridLayout& layout, const std::stop_token& stop) {
    Numbers members = numbersFrom(0, table.size);
    for (const std::size_t index : layout.filters) {
        const Dimension& dimension = table.dimensions[index];
        std::optional<std::string>& chosen = layout.chosen[index];
        std::optional<std::uint32_t> key = chosen ? dimension.keyOf(*chosen) : std::nullopt;
        if (!key && dimension.isScenario && !dimension.labels.empty())
            key = 0;
        chosen = key ? std::optional(dimension.labelText(*key)) : std::nullopt;
        if (key)
            keepIf(members, [&](std::uint32_t member) { return dimension.keys[member] == *key; });
    }
    const auto isChosen = [&](std::size_t index) {
        return layout.zoneOf(index) == Zone::Filters && layout.chosen[index];
    };
    for (std::size_t index = 0; index < table.dimensions.size(); ++index)
        if (const LabelFilter& filter = layout.filterOf(index);
            !isChosen(index) && (!filter.ticked.empty() || !filter.pattern.empty()))
            keepLabels(table.dimensions[index], filter, members, stop);
    keepMatching(table, layout.search, members, stop);
    for (std::size_t index = 0; index < table.dimensions.size(); ++index)
        if (const std::size_t top = layout.filterOf(index).top; top > 0)
            keepTop(table, table.dimensions[index], layout.field, top, members);
    return members;
}

std::string narrowingWords(const MemberTable& table, const GridLayout& layout, std::size_t index,
                           const Translate& translate) {
    constexpr std::size_t mostNamed = 4;
    const LabelFilter& filter = layout.filterOf(index);
    const std::size_t count = table.dimensions[index].labels.size();
    const bool isFilter = layout.zoneOf(index) == Zone::Filters;
    std::vector<std::string> parts;
    if (!filter.ticked.empty())
        parts.push_back(isFilter && filter.ticked.size() <= mostNamed
                            ? joined(filter.ticked, ", ")
                            : Message::tr("%1 of %2").with(filter.ticked.size(), count).text(translate));
    if (!filter.pattern.empty())
        parts.push_back(filter.pattern);
    if (filter.top > 0 && filter.top < count)
        parts.push_back(Message::tr("the %1 largest").with(filter.top).text(translate));
    if (isFilter && (layout.chosen[index] || parts.empty()))
        return layout.chosen[index].value_or(Message::tr("all").text(translate));
    return joined(parts, ", ");
}

std::vector<std::string> filterWords(const MemberTable& table, const GridLayout& layout, const Translate& translate) {
    std::vector<std::string> words;
    for (std::size_t index = 0; index < table.dimensions.size(); ++index)
        if (const std::string narrowing = narrowingWords(table, layout, index, translate);
            !narrowing.empty() && (table.dimensions[index].labels.size() > 1 || table.dimensions[index].isScenario))
            words.push_back(cellText(table.dimensionName(index), translate) + ": " + narrowing);
    if (!trimmed(layout.search).empty())
        words.push_back(Message::tr("Filter: %1").with(layout.search).text(translate));
    return words;
}

} // namespace mathprog
