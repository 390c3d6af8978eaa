#include "engine/analysis/grid/grid_layout.h"

#include "engine/text/words.h"

namespace mathprog {
namespace {

/// The last index where its labels fit a screen, and else the one with the fewest.
std::size_t bestAcross(const MemberTable& table, const std::vector<std::size_t>& dimensions) {
    constexpr std::size_t fewLabels = 12;
    const auto labels = [&](std::size_t dimension) { return table.dimensions[dimension].labels.size(); };
    constexpr std::size_t longestTime = 120;
    for (const std::size_t dimension : dimensions)
        if (dimensions.size() > 1 && table.dimensions[dimension].isTime() && labels(dimension) <= longestTime)
            return dimension;
    std::size_t best = dimensions.back();
    for (auto other = dimensions.rbegin(); other != dimensions.rend() && labels(best) > fewLabels; ++other)
        if (labels(*other) < labels(best) && labels(*other) > 1)
            best = *other;
    return best;
}

bool fillsPivot(const MemberTable& table, const GridLayout& layout) {
    constexpr double fewCells = 400;
    constexpr double leastShare = 0.1;
    const auto members = static_cast<double>(table.size);
    double across = 1;
    double down = 1;
    const std::size_t best = bestAcross(table, layout.rows);
    for (const std::size_t dimension : layout.rows)
        (dimension == best ? across : down) *= static_cast<double>(table.dimensions[dimension].labels.size());
    const double cells = across * std::min(down, members);
    return cells <= fewCells || members >= cells * leastShare;
}

} // namespace

std::span<const std::size_t> GridLayout::in(Zone zone) const {
    if (zone == Zone::Columns || zone == Zone::Filters)
        return zone == Zone::Columns ? columns : filters;
    return zone == Zone::Panels ? std::span(rows).first(panelCount) : std::span(rows).subspan(panelCount);
}

const LabelFilter& GridLayout::filterOf(std::size_t dimension) const {
    static const LabelFilter all;
    return dimension < narrowed.size() ? narrowed[dimension] : all;
}

void GridLayout::narrow(std::size_t dimension, LabelFilter filter) {
    narrowed.resize(std::max(narrowed.size(), dimension + 1));
    narrowed[dimension] = std::move(filter);
}

Zone GridLayout::zoneOf(std::size_t dimension) const {
    for (const Zone zone : {Zone::Rows, Zone::Columns, Zone::Panels})
        if (std::ranges::count(in(zone), dimension) > 0)
            return zone;
    return Zone::Filters;
}

void GridLayout::move(std::size_t dimension, Zone zone, std::size_t position) {
    panelCount -= zoneOf(dimension) == Zone::Panels;
    for (std::vector<std::size_t>* from : {&rows, &columns, &filters})
        std::erase(*from, dimension);
    position = std::min(position, in(zone).size()) + (zone == Zone::Rows ? panelCount : 0);
    std::vector<std::size_t>& to = zone == Zone::Columns ? columns : zone == Zone::Filters ? filters : rows;
    to.insert(to.begin() + static_cast<std::ptrdiff_t>(position), dimension);
    panelCount += zone == Zone::Panels;
}

void GridLayout::makeList() {
    rows.insert(rows.end(), columns.begin(), columns.end());
    columns.clear();
    std::ranges::sort(std::span(rows).subspan(panelCount));
}

void GridLayout::makePivot(const MemberTable& table) {
    if (!isPivot() && !rows.empty())
        move(bestAcross(table, rows), Zone::Columns, 0);
}

bool addsUp(Field field) {
    return field != Field::Dual && field != Field::Status && field != Field::Kind;
}

bool hasWord(std::string_view name, std::initializer_list<std::string_view> words) {
    const auto isSmall = [](char c) { return (c >= 'a' && c <= 'z') || (c & 0x80) != 0; };
    for (std::size_t begin = 0; begin < name.size();) {
        std::size_t end = begin + 1;
        const bool isCapitals = end < name.size() && name[end] >= 'A' && name[end] <= 'Z';
        while (end < name.size() && (isCapitals ? name[end] >= 'A' && name[end] <= 'Z' : isSmall(name[end])))
            ++end;
        if (std::ranges::count(words, looseName(name.substr(begin, end - begin))) > 0)
            return true;
        begin = end;
    }
    return false;
}

GridLayout defaultLayout(const MemberTable& table) {
    GridLayout layout{.field = table.fields.front()};
    layout.chosen.resize(table.dimensions.size());
    const auto isSingle = [](const Dimension& one) { return one.labels.size() == 1 && !one.isScenario; };
    const bool hasOthers = !std::ranges::all_of(table.dimensions, isSingle);
    for (std::size_t dimension = 0; dimension < table.dimensions.size(); ++dimension) {
        const bool staysOut = hasOthers && isSingle(table.dimensions[dimension]);
        (staysOut ? layout.filters : layout.rows).push_back(dimension);
        if (staysOut)
            layout.chosen[dimension] = table.dimensions[dimension].labelText(0);
    }
    const bool hasValues = table.has(Field::Value);
    if (layout.rows.size() > 1 && hasValues && fillsPivot(table, layout))
        layout.makePivot(table);
    if (layout.isPivot() && layout.rows.size() > 1 && table.dimensions[layout.rows.back()].isScenario)
        layout.move(layout.rows.back(), Zone::Panels, 0);
    // Amounts of one variable add up. Prices, moments, and variables with different units do not.
    const bool isAmount = table.subject == Subject::Variable && hasValues && !table.name.empty() && table.size > 1;
    layout.totals = isAmount && !hasWord(table.name, {"price", "begin", "finish", "end", "arrival", "position", "rank",
                                                      "temperature", "angle", "ratio"});
    layout.heat = isAmount || (layout.isPivot() && table.subject != Subject::Set);
    return layout;
}

} // namespace mathprog
