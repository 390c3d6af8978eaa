#include "engine/study/view_content.h"

#include "engine/analysis/grid/selection.h"
#include "engine/analysis/members/lookup.h"
#include "engine/analysis/members/run_tables.h"
#include "engine/pictures/chart.h"
#include "engine/pictures/figure.h"
#include "engine/pictures/side_by_side.h"
#include "engine/run/run.h"
#include "engine/study/solution_pictures.h"
#include "engine/study/view_layout.h"
#include "engine/text/words.h"

#include <cmath>
#include <ranges>
#include <set>

namespace mathprog {
namespace {

std::shared_ptr<const Picture> chartOf(const View& view, const Grid& grid, const Study& study,
                                       const std::stop_token& stop) {
    // In the order of ViewKind, from Bars on.
    constexpr std::array kinds = {PlotKind::Bars,    PlotKind::StackedBars, PlotKind::Lines,
                                  PlotKind::HeatMap, PlotKind::Areas,       PlotKind::Points};
    const PlotKind kind = kinds.at(static_cast<std::size_t>(view.kind) - 1);
    const std::string along = kind == PlotKind::Points ? view.role("against") : "";
    const auto against = along.empty() ? nullptr : tableOfView(view, along, study, stop);
    const auto plot = std::make_shared<Plot>(plotOf(grid, kind, study.translate, {study.colours.get(), against.get()}));
    if (!plot->hasNumbers())
        throw Failure(
            {}, kind == PlotKind::Points
                    ? Message::tr(
                          "an X-Y plot needs a declaration with the same indexes for its x axis; choose one in Set Up")
                    : Message::tr("a chart needs numbers, and this grid shows none"));
    const Caption caption = captionOf(view, grid, study);
    plot->title = caption.title;
    plot->subtitle = caption.subtitle;
    if (!view.unit.empty() || grid.table().holdsShares)
        plot->valueTitle = grid.table().holdsShares ? "%" : view.unit;
    else if (against)
        plot->valueTitle = grid.table().name;
    return std::make_shared<ChartPicture>(plot);
}

struct GridSum {
    double sum = 0;
    std::size_t count = 0;
    bool isBinary = true;
};

/// Nothing where the run has no such numbers.
std::optional<GridSum> sumIn(const NamedRun& run, View view, const Study& study, const std::stop_token& stop) {
    Study single = study;
    single.shown = run;
    view.across = Across::OneRun;
    const auto table = run.result ? tableOfRun(*run.result, view.declaration, stop) : nullptr;
    if (!table || !table->has(layoutOf(view, *table).field))
        return std::nullopt;
    const auto grid = gridOfView(view, single, stop);
    GridSum total{.isBinary = table->has(Field::Kind) && table->size > 1 && grid->layout().field == Field::Value};
    for (std::size_t row = 0; row < grid->bodyRows(); ++row) {
        for (const std::uint32_t member : grid->membersOfRow(row)) {
            total.sum += grid->numberOf(member, grid->layout().field).value_or(0);
            total.isBinary = total.isBinary && grid->numberOf(member, Field::Lower).value_or(-1) >= 0 &&
                             grid->numberOf(member, Field::Upper).value_or(2) <= 1;
            ++total.count;
        }
    }
    if (total.count > 1 && !addsUp(grid->layout().field))
        throw Failure({}, Message::tr("these values cannot be added up, so filter them down to one"));
    return total;
}

std::shared_ptr<const Picture> figureOf(const View& view, const Study& study, const std::stop_token& stop) {
    const NamedRun* const base = study.baseOf(view);
    const std::optional<GridSum> inBase = sumIn(base ? *base : NamedRun(), view, study, stop);
    const double baseSum = inBase.value_or(GridSum()).sum;
    const auto written = [&](double value) {
        return view.digits == DigitFormat() ? briefNumber(value) : view.digits.written(value);
    };
    std::vector<FigurePicture::Entry> entries;
    for (const NamedRun& run : view.across == Across::OneRun ? std::vector{study.shown} : study.scenarios) {
        FigurePicture::Entry& entry =
            entries.emplace_back(FigurePicture::Entry{view.across == Across::OneRun ? "" : run.name, "–"});
        const std::optional<GridSum> total = sumIn(run, view, study, stop);
        if (!total) {
            entry.remark = Message::tr("No solution").text(study.translate);
            continue;
        }
        entry.value = total->sum;
        entry.number = total->isBinary ? Message::tr("%1 of %2").with(total->sum, total->count).text(study.translate)
                                       : written(total->sum) + (view.unit.empty() ? "" : ' ' + view.unit);
        if (!inBase || run.result->solution == base->result->solution)
            continue;
        const double change = total->sum - baseSum;
        if (std::abs(change) <= 1e-9 * std::abs(baseSum)) {
            entry.remark = Message::tr("as in %1").with(base->name).text(study.translate);
            continue;
        }
        const std::string amount = total->isBinary || baseSum == 0
                                       ? written(change)
                                       : DigitFormat{DigitFormat::Style::Percent}.written(change / std::abs(baseSum));
        entry.remark = Message::tr("%1 from %2")
                           .with((amount.starts_with("−") ? "" : "+") + amount, base->name)
                           .text(study.translate);
    }
    const auto figure = std::make_shared<FigurePicture>(std::move(entries));
    figure->caption.title = view.name.empty() ? view.declaration : view.name;
    return figure;
}

/// Null unless the grid shows several scenarios, which come last among its indexes.
std::shared_ptr<const Picture> pictureForEachScenario(const View& view, const Grid& grid, const Study& study,
                                                      const std::stop_token& stop) {
    constexpr std::size_t most = 12;
    const std::size_t index = grid.table().dimensions.size() - 1;
    if (grid.table().dimensions.empty() || !grid.table().dimensions[index].isScenario ||
        grid.layout().zoneOf(index) == Zone::Filters)
        return nullptr;
    const Dimension& scenarios = grid.table().dimensions[index];
    std::set<std::uint32_t> keys;
    for (std::size_t row = 0; row < grid.bodyRows(); ++row)
        for (const std::uint32_t member : grid.membersOfRow(row))
            keys.insert(scenarios.keys[member]);
    Caption caption = captionOf(view, grid, study);
    GridLayout layout = grid.layout();
    layout.move(index, Zone::Filters, 0);
    std::vector<std::shared_ptr<const Picture>> parts;
    for (const std::uint32_t key : keys | std::views::take(most)) {
        const std::string name = layout.chosen[index].emplace(scenarios.labelText(key));
        try {
            const auto part = std::const_pointer_cast<Picture>(
                pictureOfGrid(view, Grid(grid.sharedTable(), layout, stop), study, stop));
            part->caption = {name, {}, part->caption.notes};
            parts.push_back(part);
        } catch (const Failure& failure) {
            caption.notes.push_back(Message::tr("%1: %2").with(name, failure.diagnostic.message).text(study.translate));
        }
    }
    if (parts.empty())
        return nullptr;
    if (view.kind != ViewKind::Roster)
        caption.subtitle += (caption.subtitle.empty() ? "" : " · ") +
                            Message::tr("Each picture has its own scale").text(study.translate);
    if (keys.size() > most)
        caption.notes.push_back(Message::tr("%1: the chart has the first %2 of %3")
                                    .with(Message::tr("Scenario"), most, keys.size())
                                    .text(study.translate));
    const auto picture = std::make_shared<SideBySide>(std::move(parts));
    picture->caption = std::move(caption);
    return picture;
}

std::shared_ptr<const Picture> curveOf(const View& view, const Study& study) {
    const auto curve = study.curves.find(view.name);
    if (curve == study.curves.end())
        throw Failure({}, Message::tr("this curve is worked out when all scenarios are run"));
    if (!curve->second->hasNumbers())
        throw Failure({}, Message::tr("no point of this curve has a solution"));
    const auto plot = std::make_shared<Plot>(*curve->second);
    plot->title = view.name;
    plot->subtitle += (plot->subtitle.empty() || view.unit.empty() ? "" : " · ") + view.unit;
    return std::make_shared<ChartPicture>(plot);
}

} // namespace

std::shared_ptr<const MemberTable> tableOfView(const View& view, const std::string& declaration, const Study& study,
                                               const std::stop_token& stop) {
    const std::size_t needed = view.across == Across::Scenarios ? 1 : 2;
    if (view.across == Across::OneRun ? !study.shown.result : study.scenarios.size() < needed)
        throw Failure({}, view.across == Across::OneRun ? Message::tr("run the model to fill this view")
                                                        : Message::tr("run all scenarios to fill this view"));
    auto table = view.across == Across::OneRun
                     ? tableOfRun(*study.shown.result, declaration, stop)
                     : tableOfScenarios(study.scenarios, declaration, view.across, view.base, stop);
    if (!table)
        throw Failure({}, Message::tr("this run has nothing named '%1'").with(declaration));
    return table;
}

std::shared_ptr<const Grid> groupedGrid(std::shared_ptr<const MemberTable> table, const GridLayout& layout,
                                        const Study& study, const std::stop_token& stop) {
    const NamedRun& run = study.shown.result || study.scenarios.empty() ? study.shown : study.scenarios.front();
    for (std::size_t index = 0; index < table->dimensions.size(); ++index) {
        const std::string& name = layout.filterOf(index).groupBy;
        const auto lookup = name.empty() || !run.result ? nullptr : tableOfRun(*run.result, name, stop);
        if (lookup && canGroup(*lookup, table->dimensions[index]))
            table = groupedBy(table, index, *lookup);
    }
    return std::make_shared<Grid>(std::move(table), layout, stop);
}

std::shared_ptr<const Grid> gridOfView(const View& view, const Study& study, const std::stop_token& stop) {
    auto table = tableOfView(view, view.declaration, study, stop);
    const GridLayout layout = layoutOf(view, *table);
    // A grid would show the bounds in their place.
    if (!table->has(layout.field))
        throw Failure({}, layout.field == Field::Value
                              ? Message::tr("the run has no solution")
                              : Message::tr("this run has nothing named '%1'").with(table->fieldName(layout.field)));
    return groupedGrid(std::move(table), layout, study, stop);
}

Caption captionOf(const View& view, const Grid& grid, const Study& study) {
    const MemberTable& table = grid.table();
    std::vector<std::string> parts;
    const bool hasAxis = view.kind >= ViewKind::Bars && view.kind <= ViewKind::Points && view.kind != ViewKind::HeatMap;
    if (!view.unit.empty() && !hasAxis && !table.holdsShares)
        parts.push_back(view.unit);
    if (grid.layout().field != Field::Value && (!hasAxis || !view.unit.empty()))
        parts.push_back(table.fieldName(grid.layout().field).text(study.translate));
    if (view.across == Across::OneRun && study.scenarios.size() > 1 && !study.shown.name.empty())
        parts.push_back(study.shown.name);
    if (const NamedRun* base = study.baseOf(view); base && isOneOf(view.across, Across::Difference, Across::Percent))
        parts.push_back((view.across == Across::Percent ? Message::tr("Difference from %1, in percent")
                                                        : Message::tr("Difference from %1"))
                            .with(base->name)
                            .text(study.translate));
    std::ranges::move(filterWords(table, grid.layout(), study.translate), std::back_inserter(parts));
    return {view.name.empty() ? table.name : view.name, joined(parts, " · ")};
}

std::shared_ptr<const Picture> pictureOfGrid(const View& view, const Grid& grid, const Study& study,
                                             const std::stop_token& stop) {
    if (isOneOf(view.kind, ViewKind::Network, ViewKind::Sankey, ViewKind::Gantt, ViewKind::Roster))
        if (auto several = pictureForEachScenario(view, grid, study, stop))
            return several;
    switch (view.kind) {
    case ViewKind::Network:
    case ViewKind::Sankey: return flowPictureOf(view, grid, study, stop);
    case ViewKind::Gantt: return ganttOf(view, grid, study, stop);
    case ViewKind::Roster: return rosterOf(view, grid, study, stop);
    case ViewKind::Figure: return figureOf(view, study, stop);
    case ViewKind::Curve: return curveOf(view, study);
    default: return chartOf(view, grid, study, stop);
    }
}

std::shared_ptr<const Picture> pictureOfView(const View& view, const Study& study, const std::stop_token& stop) {
    return view.kind == ViewKind::Curve ? curveOf(view, study)
                                        : pictureOfGrid(view, *gridOfView(view, study, stop), study, stop);
}

Message kindName(ViewKind kind) {
    switch (kind) {
    case ViewKind::Table: return Message::tr("Table");
    case ViewKind::Bars: return Message::tr("Bars");
    case ViewKind::StackedBars: return Message::tr("Stacked bars");
    case ViewKind::Lines: return Message::tr("Lines");
    case ViewKind::HeatMap: return Message::tr("Heat map");
    case ViewKind::Areas: return Message::tr("Stacked areas");
    case ViewKind::Points: return Message::tr("X-Y plot");
    case ViewKind::Network: return Message::tr("Network or map");
    case ViewKind::Gantt: return Message::tr("Gantt chart");
    case ViewKind::Roster: return Message::tr("Roster");
    case ViewKind::Sankey: return Message::tr("Sankey diagram");
    case ViewKind::Figure: return Message::tr("Single figure");
    case ViewKind::Curve: break;
    }
    return Message::tr("Curve");
}

} // namespace mathprog
