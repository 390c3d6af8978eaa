#pragma once

#include "engine/analysis/grid/grid.h"

namespace mathprog {

class LabelColours;

enum class PlotKind { Bars, StackedBars, Lines, HeatMap, Areas, Points };

/// The numbers of a grid's body, as a chart shows them. The grid's rows are the categories, and the columns of a pivot
/// table are the series. It is the other way round where that reads better: when only the columns are times or numbers,
/// or only the rows are few enough for a colour each.
struct Plot {
    enum class Stroke { Line, Steps, Marks };
    /// A part of the positions where there are no values, for a reason. Lines are broken there.
    struct Stretch {
        double from = 0;
        double to = 0;
        std::string reason;
        /// Drawn in the colour of a failure, and not that of a warning.
        bool isBad = false;
    };

    PlotKind kind = PlotKind::Bars;
    /// The declaration, and the labels that its filters let through.
    std::string title;
    std::string valueTitle;
    std::string categoryTitle;
    /// Empty for a list, which has one series.
    std::string seriesTitle;
    std::vector<std::string> categories;
    /// For lines over ascending numbers: each category's number. Otherwise empty.
    std::vector<double> positions;
    std::vector<std::string> series;
    /// By series and category, for one panel after another. Nothing where the grid has no finite number.
    std::vector<std::vector<std::optional<double>>> values;
    /// For lines: how each series is drawn. Empty means all as lines.
    std::vector<Stroke> strokes;
    bool includesZero = true;
    /// In ascending order.
    std::vector<Stretch> stretches;

    /// A line below the title.
    std::string subtitle;
    /// The titles of small charts that share their axes. Empty for one chart.
    std::vector<std::string> panels;
    /// For Points, arranged as `values`: where each lies along the axis that `categoryTitle` names.
    std::vector<std::vector<std::optional<double>>> xs;
    /// Arranged as `values`, or empty: the member of the grid's table that each stands for.
    std::vector<std::vector<std::optional<std::uint32_t>>> members;
    /// By series; see LabelColours. Empty means the first ones.
    std::vector<int> colours;
    /// All that the plot leaves out, since it takes only the first categories and the largest series. They are drawn
    /// with it.
    std::vector<std::string> notes;

    bool hasNumbers() const;
    std::size_t panelCount() const { return std::max<std::size_t>(panels.size(), 1); }
};

struct PlotOptions {
    /// Null gives the first colours to the largest series.
    LabelColours* colours = nullptr;
    /// For Points: the table whose values go along the axis. Without it the labels do, if they are numbers.
    const MemberTable* against = nullptr;
};

Plot plotOf(const Grid& grid, PlotKind kind, const Translate& translate = {}, const PlotOptions& options = {});

} // namespace mathprog
