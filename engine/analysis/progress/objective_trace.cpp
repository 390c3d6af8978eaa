#include "engine/analysis/progress/objective_trace.h"

#include "engine/run/script_solves.h"

#include <algorithm>

namespace mathprog {

void ObjectiveTrace::add(const SolvedObjective& solved) {
    ++solves_;
    if (!solved.value) {
        ++unsolved_;
        return;
    }
    const auto known = std::ranges::find(series_, solved.name, &Series::name);
    if (known == series_.end() && series_.size() == mostSeries) {
        ++leftOut_;
        return;
    }
    Series& series = known == series_.end() ? series_.emplace_back(Series{solved.name}) : *known;
    auto& points = series.points;
    if (points.size() == mostPoints) {
        series.stride *= 2;
        std::size_t kept = 0;
        for (std::size_t at = 0; at < points.size(); at += 2)
            points[kept++] = points[at];
        points.resize(kept);
    } else if (series.heard > 0 && (series.heard - 1) % series.stride != 0) {
        // It was kept only as the latest.
        points.pop_back();
    }
    points.emplace_back(solved.number, *solved.value);
    ++series.heard;
}

std::vector<std::string> ObjectiveTrace::names() const {
    std::vector<std::string> all(series_.size());
    std::ranges::transform(series_, all.begin(), &Series::name);
    return all;
}

Plot ObjectiveTrace::plot(std::optional<std::size_t> only, const Translate& translate) const {
    Plot plot = {.kind = PlotKind::Lines,
                 .title = cellText(Message::tr("Objective of each solve"), translate),
                 .valueTitle = cellText(Message::tr("Objective"), translate),
                 .categoryTitle = cellText(Message::tr("Solve number"), translate),
                 .seriesTitle = cellText(Message::tr("Problem"), translate),
                 .includesZero = false};
    const std::span<const Series> shown = only ? std::span(series_).subspan(*only, 1) : std::span(series_);
    for (const Series& series : shown)
        for (const auto& [number, value] : series.points)
            plot.positions.push_back(static_cast<double>(number));
    std::ranges::sort(plot.positions);
    for (const double position : plot.positions)
        plot.categories.push_back(cellText(position));
    for (const Series& series : shown) {
        plot.series.push_back(series.name.empty() ? plot.valueTitle : series.name);
        plot.strokes.push_back(Plot::Stroke::Line);
        auto& values = plot.values.emplace_back(plot.positions.size());
        for (const auto& [number, value] : series.points)
            values[std::ranges::lower_bound(plot.positions, static_cast<double>(number)) - plot.positions.begin()] =
                value;
    }
    return plot;
}

} // namespace mathprog
