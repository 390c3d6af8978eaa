#include "engine/analysis/plot/plot.h"

#include "engine/analysis/grid/selection.h"
#include "engine/analysis/members/index_heading.h"
#include "engine/analysis/members/lookup.h"
#include "engine/analysis/plot/label_colours.h"
#include "engine/system/function_ref.h"
#include "engine/system/one_of.h"
#include "engine/text/words.h"

#include <cmath>
#include <numeric>

namespace mathprog {
namespace {

constexpr std::size_t mostColours = 10;
constexpr std::size_t mostPanels = 24;
constexpr std::size_t mostTiles = 200;

/// The labels that a zone of a grid has, each known by a member.
struct PlotAxis {
    PlotAxis(const Grid& shown, Zone which) : grid(shown), zone(which) {
        const bool isShared = zone != Zone::Columns && grid.layout().panelCount > 0;
        if (zone == Zone::Columns) {
            for (std::size_t column = 0; column < grid.bodyColumns() && grid.layout().isPivot(); ++column)
                members.push(grid.memberOfColumn(grid.labelColumns() + column));
        } else if (isShared) {
            shareRows();
        } else if (zone == Zone::Rows) {
            for (std::size_t row = 0; row < grid.bodyRows(); ++row)
                members.push(grid.memberOfRow(row));
        }
    }

    /// The panels have the same rows. Their labels keep the model's order unless the grid is sorted.
    void shareRows() {
        const auto keysOf = [&](std::size_t row) {
            std::vector<std::uint32_t> keys;
            for (const std::size_t index : dimensions())
                keys.push_back(grid.table().dimensions[index].keys[grid.memberOfRow(row)]);
            return keys;
        };
        std::map<std::vector<std::uint32_t>, std::uint32_t> places;
        Numbers firstRows;
        for (std::uint32_t row = 0; row < grid.bodyRows(); ++row)
            if (places.try_emplace(keysOf(row)).second)
                firstRows.push(row);
        if (!grid.sortedColumn() || zone == Zone::Panels || isTime())
            std::ranges::sort(firstRows, {}, keysOf);
        for (const std::uint32_t row : firstRows) {
            places[keysOf(row)] = static_cast<std::uint32_t>(members.size());
            members.push(grid.memberOfRow(row));
        }
        for (std::size_t row = 0; row < grid.bodyRows(); ++row)
            placeOfRow.push(places[keysOf(row)]);
    }

    std::span<const std::size_t> dimensions() const { return grid.layout().in(zone); }
    std::size_t size() const { return dimensions().empty() ? 1 : members.size(); }
    std::size_t placeOf(std::size_t row, std::uint32_t member) const {
        return zone == Zone::Columns ? grid.bodyColumnOf(member)
               : !placeOfRow.empty() ? placeOfRow[row]
               : zone == Zone::Rows  ? row
                                     : 0;
    }
    bool isTime() const {
        return std::ranges::any_of(dimensions(),
                                   [&](std::size_t index) { return grid.table().dimensions[index].isTime(); });
    }
    bool hasScenarios() const {
        return std::ranges::any_of(dimensions(), [&](std::size_t index) {
            return grid.table().dimensions[index].isScenario && grid.table().dimensions[index].labels.size() > 1;
        });
    }

    /// Those of its indexes that labels mention.
    std::vector<std::size_t> named() const {
        std::vector<std::size_t> several;
        std::ranges::copy_if(dimensions(), std::back_inserter(several),
                             [&](std::size_t index) { return grid.table().dimensions[index].labels.size() != 1; });
        return several.empty() ? std::vector(dimensions().begin(), dimensions().end()) : several;
    }
    std::string title(const Translate& translate) const {
        std::vector<std::string> names;
        for (const std::size_t dimension : named())
            names.push_back(cellText(readableHeading(grid.table().dimensionName(dimension)), translate));
        return joined(names, ", ");
    }
    std::string label(std::size_t at, const std::string& fallback) const {
        return dimensions().empty() ? fallback : grid.labels(members[at], zone);
    }
    /// Empty unless the first `count` labels are ascending numbers.
    std::vector<double> numbers(std::size_t count) const {
        std::vector<double> found;
        const std::vector<std::size_t> indexes = named();
        for (std::size_t at = 0; at < std::min(count, size()) && indexes.size() == 1; ++at) {
            const Dimension& dimension = grid.table().dimensions[indexes.front()];
            const Cell label = dimension.label(dimension.keys[members[at]]);
            const auto* number = std::get_if<double>(&label);
            if (!number || std::abs(*number) == noBound || (at > 0 && *number <= found.back()))
                return {};
            found.push_back(*number);
        }
        return found;
    }

    const Grid& grid;
    Zone zone;
    Numbers members;
    Numbers placeOfRow;
};

bool isTurned(const PlotAxis& rows, const PlotAxis& columns, PlotKind kind) {
    if (kind == PlotKind::HeatMap)
        return rows.isTime() && !columns.isTime() && rows.grid.layout().isPivot();
    if (!rows.grid.layout().isPivot() || rows.isTime() != columns.isTime())
        return columns.isTime();
    if (isOneOf(kind, PlotKind::StackedBars, PlotKind::Areas) && rows.hasScenarios() != columns.hasScenarios())
        return columns.hasScenarios();
    const bool overNumbers = rows.numbers(2).empty() && !columns.numbers(2).empty();
    const bool rowsFit = rows.size() <= mostColours;
    return rows.size() == 1 || (columns.size() > mostColours && rowsFit) ||
           (overNumbers && (isOneOf(kind, PlotKind::Lines, PlotKind::Areas) || rowsFit));
}

class PlotMaker {
public:
    PlotMaker(const Grid& grid, PlotKind kind, const Translate& translate, const PlotOptions& options)
        : grid_(grid), translate_(translate), options_(options), rows_(grid, Zone::Rows), columns_(grid, Zone::Columns),
          panels_(grid, Zone::Panels), along_(isTurned(rows_, columns_, kind) ? columns_ : rows_),
          across_(&along_ == &rows_ ? columns_ : rows_) {
        const std::vector<std::string> filters = filterWords(grid.table(), grid.layout(), translate);
        // Scenarios are alternatives, so the height of their stack would mean nothing.
        if (across_.hasScenarios())
            kind = kind == PlotKind::StackedBars ? PlotKind::Bars : kind == PlotKind::Areas ? PlotKind::Lines : kind;
        plot_ = {.kind = kind,
                 .title = grid.table().name + (filters.empty() ? "" : " (" + joined(filters, ", ") + ')'),
                 .valueTitle = grid.table().fieldName(grid.layout().field).text(translate),
                 .categoryTitle = along_.title(translate),
                 .seriesTitle = across_.title(translate)};
    }

    Plot make() {
        chooseSeries();
        chooseCategories();
        for (std::size_t at = 0; at < std::min(panels_.members.size(), mostPanels); ++at)
            plot_.panels.push_back(panels_.label(at, {}));
        noteFirst(panels_.title(translate_), plot_.panelCount(), panels_.size());
        fill();
        if (const std::optional<Message>& shortfall = grid_.table().shortfall)
            note(*shortfall);
        return std::move(plot_);
    }

private:
    void note(const Message& words) { plot_.notes.push_back(words.text(translate_)); }
    void noteFirst(const std::string& title, std::size_t drawn, std::size_t all) {
        if (drawn < all)
            note(Message::tr("%1: the chart has the first %2 of %3").with(title, drawn, all));
    }

    void forEachCell(FunctionRef<void(std::size_t row, std::uint32_t member, std::optional<double>)> visit) const {
        const Field field = grid_.layout().field;
        for (std::size_t row = 0; row < grid_.bodyRows() && grid_.bodyColumns() > 0; ++row)
            for (const std::uint32_t member : grid_.membersOfRow(row))
                visit(row, member,
                      isOneOf(field, Field::Status, Field::Kind) ? std::nullopt : grid_.numberOf(member, field));
    }

    void chooseSeries() {
        std::vector<double> sizes(across_.size());
        forEachCell([&](std::size_t row, std::uint32_t member, std::optional<double> value) {
            sizes[across_.placeOf(row, member)] += std::abs(value.value_or(0));
        });
        std::vector<std::size_t> ranked(sizes.size());
        std::iota(ranked.begin(), ranked.end(), 0);
        const bool isMap = plot_.kind == PlotKind::HeatMap;
        if (!isMap)
            std::ranges::stable_sort(ranked, std::greater(), [&](std::size_t series) { return sizes[series]; });
        const std::size_t moving = sizes.size() - std::ranges::count(sizes, 0.0);
        // A stack that lacks some of its parts would have the wrong height.
        const bool sumsRest = isOneOf(plot_.kind, PlotKind::StackedBars, PlotKind::Areas) && moving > mostColours &&
                              grid_.addsUpAlong(across_.zone);
        const std::size_t most = isMap ? mostTiles : sumsRest ? mostColours - 1 : mostColours;
        ranked.resize(ranked.size() <= most ? ranked.size() : isMap ? most : std::clamp<std::size_t>(moving, 1, most));
        if (isMap)
            noteFirst(plot_.seriesTitle, ranked.size(), sizes.size());
        else if (moving > ranked.size() && !sumsRest)
            note(Message::tr("%1: the chart has the %2 largest of %3")
                     .with(plot_.seriesTitle, ranked.size(), sizes.size()));
        else if (ranked.size() < sizes.size() && moving < sizes.size())
            note(Message::tr("%1: %2 of %3 are zero throughout")
                     .with(plot_.seriesTitle, sizes.size() - moving, sizes.size()));

        std::vector<std::string> labels;
        labels.reserve(ranked.size());
        for (const std::size_t series : ranked)
            labels.push_back(across_.label(series, plot_.valueTitle));
        LabelColours own;
        const bool remembers = options_.colours && !isMap && !across_.dimensions().empty();
        const std::vector<int> colours = (remembers ? *options_.colours : own).assign(labels);
        seriesOf_.assign(sizes.size(), std::nullopt);
        for (std::size_t series = 0; series < sizes.size(); ++series) {
            if (const std::size_t rank = std::ranges::find(ranked, series) - ranked.begin(); rank < ranked.size()) {
                seriesOf_[series] = plot_.series.size();
                plot_.series.push_back(labels[rank]);
                plot_.colours.push_back(colours[rank]);
            }
        }
        if (sumsRest) {
            std::ranges::replace(seriesOf_, std::optional<std::size_t>(), std::optional(plot_.series.size()));
            plot_.series.push_back(Message::tr("%1 others").with(moving - ranked.size()).text(translate_));
            plot_.colours.push_back(colourOfOthers);
        }
    }

    void chooseCategories() {
        constexpr std::size_t mostBars = 240;
        constexpr std::size_t mostPoints = 200'000;
        constexpr std::size_t mostMarks = 20'000;
        const std::size_t lines = std::max<std::size_t>(plot_.series.size(), 1) * std::min(panels_.size(), mostPanels);
        const bool isLine = isOneOf(plot_.kind, PlotKind::Lines, PlotKind::Areas);
        const std::size_t most = plot_.kind == PlotKind::HeatMap ? mostTiles
                                 : plot_.kind == PlotKind::Lines ? mostPoints / std::max<std::size_t>(lines, 1)
                                 : isLine || plot_.kind == PlotKind::Points
                                     ? mostMarks / std::max<std::size_t>(lines, 1)
                                     : mostBars;
        for (std::size_t at = 0; at < std::min(most, along_.size()); ++at)
            plot_.categories.push_back(along_.label(at, grid_.table().name));
        noteFirst(plot_.categoryTitle, plot_.categories.size(), along_.size());
        if (isLine || plot_.kind == PlotKind::Points)
            plot_.positions = along_.numbers(plot_.categories.size());
    }

    void fill() {
        const std::size_t lines = plot_.series.size() * plot_.panelCount();
        plot_.values.assign(lines, std::vector<std::optional<double>>(plot_.categories.size()));
        plot_.members.assign(lines, std::vector<std::optional<std::uint32_t>>(plot_.categories.size()));
        std::optional<Lookup> against;
        if (plot_.kind == PlotKind::Points) {
            plot_.xs = plot_.values;
            plot_.includesZero = false;
        }
        if (plot_.kind == PlotKind::Points && options_.against) {
            against.emplace(*options_.against, grid_.table());
            plot_.categoryTitle = options_.against->name;
        }
        std::size_t undrawn = 0;
        forEachCell([&](std::size_t row, std::uint32_t member, std::optional<double> value) {
            const std::optional<std::size_t> series = seriesOf_[across_.placeOf(row, member)];
            const std::size_t category = along_.placeOf(row, member);
            const std::size_t panel = panels_.placeOf(row, member);
            if (!series || category >= plot_.categories.size() || panel >= plot_.panelCount())
                return;
            const std::size_t line = panel * plot_.series.size() + *series;
            if (plot_.kind == PlotKind::Points) {
                plot_.xs[line][category] = xOf(against, member, category);
                value = plot_.xs[line][category] ? value : std::nullopt;
            }
            undrawn += !value;
            if (std::optional<double>& sum = plot_.values[line][category]; value) {
                sum = sum.value_or(0) + *value;
                if (plot_.colours[*series] != colourOfOthers)
                    plot_.members[line][category] = member;
            }
        });
        if (undrawn > 0)
            note(Message::tr("Cells without a finite number, which are not drawn: %1").with(undrawn));
    }

    std::optional<double> xOf(const std::optional<Lookup>& against, std::uint32_t member, std::size_t category) const {
        if (!against)
            return plot_.positions.empty() ? std::nullopt : std::optional(plot_.positions[category]);
        // A cell that adds up several members has no one value to go with it.
        const GridLayout& layout = grid_.layout();
        if (std::ranges::any_of(layout.filters, [&](std::size_t index) {
                return !layout.chosen[index] && grid_.table().dimensions[index].labels.size() > 1;
            }))
            return std::nullopt;
        const Symbol x = against->at(member);
        return x.isNumber() && std::abs(x.number()) < noBound ? std::optional(x.number()) : std::nullopt;
    }

    const Grid& grid_;
    const Translate& translate_;
    const PlotOptions& options_;
    const PlotAxis rows_;
    const PlotAxis columns_;
    const PlotAxis panels_;
    const PlotAxis& along_;
    const PlotAxis& across_;
    /// By place on `across_`.
    std::vector<std::optional<std::size_t>> seriesOf_;
    Plot plot_;
};

} // namespace

bool Plot::hasNumbers() const {
    return std::ranges::any_of(values, [](const auto& line) {
        return std::ranges::any_of(line, [](const std::optional<double>& value) { return value.has_value(); });
    });
}

Plot plotOf(const Grid& grid, PlotKind kind, const Translate& translate, const PlotOptions& options) {
    return PlotMaker(grid, kind, translate, options).make();
}

} // namespace mathprog
