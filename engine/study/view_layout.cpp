#include "engine/study/view_layout.h"

#include <array>

namespace mathprog {
namespace {

/// In the order of Field.
constexpr std::array<std::string_view, 7> fieldKeys = {"value", "lower", "upper", "slack", "dual", "status", "kind"};

Field fieldNamed(std::string_view key) {
    return static_cast<Field>((std::ranges::find(fieldKeys, key) - fieldKeys.begin()) % std::ssize(fieldKeys));
}

std::size_t indexNamed(const MemberTable& table, std::string_view name) {
    return std::ranges::find(table.dimensions, name, &Dimension::name) - table.dimensions.begin();
}

std::optional<GridSort> sortOf(std::string_view text, const MemberTable& table) {
    GridSort sort{.descending = text.starts_with('-')};
    text.remove_prefix(sort.descending);
    const std::string_view name = text.substr(text.find(':') + 1);
    if (text.starts_with("index:"))
        return GridSort{
            .by = GridSort::By::Dimension, .dimension = indexNamed(table, name), .descending = sort.descending};
    if (text.starts_with("field:"))
        return GridSort{.by = GridSort::By::Field, .field = fieldNamed(name), .descending = sort.descending};
    if (text.starts_with("column:"))
        return GridSort{.by = GridSort::By::Column, .column = std::string(name), .descending = sort.descending};
    return text == "total" ? std::optional(sort) : std::nullopt;
}

std::string sortText(const GridSort& sort, const MemberTable& table) {
    const std::string sign = sort.descending ? "-" : "";
    switch (sort.by) {
    case GridSort::By::Dimension:
        return sort.dimension < table.dimensions.size() ? sign + "index:" + table.dimensions[sort.dimension].name : "";
    case GridSort::By::Field: return sign + "field:" + std::string(fieldKeys[static_cast<std::size_t>(sort.field)]);
    case GridSort::By::Column: return sign + "column:" + sort.column;
    case GridSort::By::Total: break;
    }
    return sign + "total";
}

} // namespace

GridLayout layoutOf(const View& view, const MemberTable& table) {
    GridLayout layout = defaultLayout(table);
    layout.field = fieldNamed(view.field);
    layout.totalsOverTime = view.totalsOverTime;
    layout.hideZeros = view.hideZeros;
    layout.search = view.search;
    layout.sort = sortOf(view.sort, table);
    layout.totals = view.totals || (view.indexes.empty() && layout.totals);
    layout.heat = view.heat || (view.indexes.empty() && layout.heat);
    if (view.indexes.empty())
        return layout;
    layout.panelCount = 0;
    layout.rows.insert(layout.rows.end(), layout.columns.begin(), layout.columns.end());
    layout.columns.clear();
    for (const ViewIndex& index : view.indexes) {
        if (const std::size_t dimension = indexNamed(table, index.name); dimension < table.dimensions.size()) {
            layout.move(dimension, index.zone, table.dimensions.size());
            layout.chosen[dimension] = index.chosen;
            layout.narrow(dimension, index.filter);
        }
    }
    return layout;
}

void recordLayout(View& view, const MemberTable& table, const GridLayout& layout) {
    view.declaration = table.name;
    view.field = fieldKeys[static_cast<std::size_t>(layout.field)];
    view.indexes.clear();
    for (const Zone zone : {Zone::Panels, Zone::Rows, Zone::Columns, Zone::Filters})
        for (const std::size_t dimension : layout.in(zone))
            view.indexes.push_back({table.dimensions[dimension].name, zone,
                                    zone == Zone::Filters ? layout.chosen[dimension] : std::nullopt,
                                    layout.filterOf(dimension)});
    view.totals = layout.totals;
    view.totalsOverTime = layout.totalsOverTime;
    view.heat = layout.heat;
    view.hideZeros = layout.hideZeros;
    view.search = layout.search;
    view.sort = layout.sort ? sortText(*layout.sort, table) : "";
}

} // namespace mathprog
