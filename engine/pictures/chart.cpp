#include "engine/pictures/chart.h"

#include "engine/analysis/plot/plot_drawing.h"
#include "engine/pictures/chart_parts.h"
#include "engine/system/one_of.h"

#include <cmath>

namespace mathprog {
namespace {

using Anchor = SceneMark::Anchor;

bool isStacked(const Plot& plot) {
    return isOneOf(plot.kind, PlotKind::StackedBars, PlotKind::Areas);
}

Tint seriesTint(const Plot& plot, std::size_t series) {
    return Tint::of(plot.colours.empty() ? static_cast<int>(series) : plot.colours[series]);
}

Plot::Stroke strokeOf(const Plot& plot, std::size_t series) {
    if (!plot.strokes.empty())
        return plot.strokes[series];
    return plot.kind == PlotKind::Points ? Plot::Stroke::Marks : Plot::Stroke::Line;
}

struct ValueRange {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    bool isWhole = true;

    void add(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
        isWhole = isWhole && value == std::floor(value);
    }
};

/// All panels have the same.
ValueRange rangeOfValues(const Plot& plot) {
    ValueRange range;
    if (plot.includesZero || isStacked(plot))
        range.add(0);
    for (std::size_t panel = 0; panel < plot.panelCount(); ++panel) {
        for (std::size_t category = 0; category < plot.categories.size(); ++category) {
            std::array<double, 2> ends = {};
            for (std::size_t series = 0; series < plot.series.size(); ++series)
                if (const auto& value = plot.values[panel * plot.series.size() + series][category])
                    range.add(isStacked(plot) ? ends[*value < 0] += *value : *value);
        }
    }
    return range;
}

/// Nothing where the categories are only labels.
std::optional<ValueRange> rangeOfPlaces(const Plot& plot) {
    ValueRange range;
    for (const auto& line : plot.xs)
        for (const std::optional<double>& x : line)
            if (x)
                range.add(*x);
    if (plot.xs.empty() && isOneOf(plot.kind, PlotKind::Lines, PlotKind::Areas))
        for (const double position : plot.positions)
            range.add(position);
    return range.low <= range.high ? std::optional(range) : std::nullopt;
}

/// Draws one panel.
class PanelDrawing {
public:
    PanelDrawing(PictureScene& scene, const PictureFrame& frame, const Plot& plot, std::size_t panel, Scale values)
        : scene_(scene), frame_(frame), plot_(plot), first_(panel * plot.series.size()), y_(std::move(values)) {}

    void draw(const Region2d& room, bool hasValueLabels) {
        area_ = room;
        area_.top += 6;
        drawPlaces();
        y_.place(area_.bottom, area_.top);
        for (std::size_t tick = 0; tick < y_.ticks().size(); ++tick) {
            const double y = y_.at(y_.ticks()[tick]);
            scene_.line({{area_.left, y}, {area_.right, y}},
                        y_.ticks()[tick] == 0 ? Tint{Tint::Tone::Muted, 0, 0.6} : ruleTint);
            if (hasValueLabels)
                scene_.words({area_.left - 6, y}, y_.labels()[tick], Anchor::End);
        }
        for (const Plot::Stretch& stretch : plot_.stretches)
            drawStretch(stretch);
        if (plot_.kind == PlotKind::Areas && plot_.categories.size() > 1)
            drawAreas();
        else if (isOneOf(plot_.kind, PlotKind::Lines, PlotKind::Points))
            for (std::size_t series = 0; series < plot_.series.size(); ++series)
                drawLine(series);
        else
            drawBars();
    }

private:
    double slot() const { return area_.width() / static_cast<double>(plot_.categories.size()); }
    double xOf(std::size_t series, std::size_t category) const {
        if (x_)
            return x_->at(plot_.xs.empty() ? plot_.positions[category] : *plot_.xs[first_ + series][category]);
        return area_.left + (static_cast<double>(category) + 0.5) * slot();
    }

    void drawPlaces() {
        std::optional<ValueRange> range = rangeOfPlaces(plot_);
        if (range && !plot_.xs.empty()) {
            const double margin = (range->high / 2 - range->low / 2) / 12;
            range = {range->low - margin, range->high + margin, range->isWhole};
        }
        area_.right -= (range ? 8 : 0) + (plot_.panels.empty() ? 0 : 12);
        if (range) {
            x_.emplace(range->low, range->high, area_.width() / 75, false, range->isWhole);
            x_->place(area_.left, area_.right);
        }
        const BottomLabels labels(x_ ? x_->labels() : plot_.categories, area_, frame_);
        area_.bottom = std::max(area_.bottom - labels.height(), area_.top + 1);
        labels.draw(scene_, area_.bottom, [&](std::size_t at) { return x_ ? x_->at(x_->ticks()[at]) : xOf(0, at); });
    }

    void drawStretch(const Plot::Stretch& stretch) {
        constexpr double spacing = 9;
        if (!x_)
            return;
        const Tint::Tone tone = stretch.isBad ? Tint::Tone::Bad : Tint::Tone::Warning;
        const Region2d band{x_->at(stretch.from) - 1, area_.top, x_->at(stretch.to) + 1, area_.bottom};
        scene_.box(band, {tone, 0, 0.07}).text = stretch.reason;
        for (int stroke = 0; stroke * spacing < band.width() + band.height(); ++stroke) {
            const double reach = stroke * spacing;
            scene_.line({{band.left + std::max(reach - band.height(), 0.0), band.top + std::min(reach, band.height())},
                         {band.left + std::min(reach, band.width()), band.top + std::max(reach - band.width(), 0.0)}},
                        {tone, 0, 0.22});
        }
        if (band.width() < labelHeight)
            return;
        const bool lies = frame_.measure(stretch.reason, labelSize, true) + 6 < band.width();
        SceneMark& words = scene_.words(band.centre(), stretch.reason, Anchor::Middle, {tone});
        words.isBold = true;
        words.turn = lies ? 0 : -90;
    }

    void drawBars() {
        constexpr double widestBar = 64;
        const bool stacks = isStacked(plot_);
        const double barsPerCategory = stacks ? 1 : static_cast<double>(plot_.series.size());
        const double wide = std::min(widestBar, 0.78 * slot() / barsPerCategory);
        for (std::size_t category = 0; category < plot_.categories.size(); ++category) {
            std::array<double, 2> ends = {};
            for (std::size_t series = 0; series < plot_.series.size(); ++series) {
                const double value = plot_.values[first_ + series][category].value_or(0);
                if (value == 0)
                    continue;
                const double from = y_.at(stacks ? ends[value < 0] : 0);
                const double to = y_.at(stacks ? ends[value < 0] += value : value);
                const double x =
                    xOf(series, category) + wide * ((stacks ? 0 : static_cast<double>(series)) - barsPerCategory / 2);
                describeValue(scene_.box({x, from, x + wide, to}, seriesTint(plot_, series)), plot_, first_ + series,
                              category);
            }
        }
    }

    void drawAreas() {
        const std::size_t count = plot_.categories.size();
        std::vector<SceneMark> tips;
        for (const double sign : {1.0, -1.0}) {
            std::vector<double> below(count);
            for (std::size_t series = 0; series < plot_.series.size(); ++series) {
                std::vector<Point2d> outline(2 * count);
                bool hasHeight = false;
                for (std::size_t at = 0; at < count; ++at) {
                    const double value = sign * std::max(sign * plot_.values[first_ + series][at].value_or(0), 0.0);
                    const Point2d foot = outline[2 * count - 1 - at] = {xOf(series, at), y_.at(below[at])};
                    outline[at] = {foot.x, y_.at(below[at] += value)};
                    hasHeight |= value != 0;
                    if (value == 0)
                        continue;
                    tips.push_back({.spots = {{foot.x - slot() / 2, std::min(foot.y, outline[at].y)},
                                              {foot.x + slot() / 2, std::max(foot.y, outline[at].y)}}});
                    describeValue(tips.back(), plot_, first_ + series, at);
                }
                if (hasHeight)
                    scene_.area(std::move(outline), seriesTint(plot_, series));
            }
        }
        std::ranges::move(tips, std::back_inserter(scene_.marks));
    }

    void drawLine(std::size_t series) {
        constexpr std::size_t mostPoints = 1200;
        constexpr std::size_t mostDots = 60;
        const std::vector<std::optional<double>>& values = plot_.values[first_ + series];
        const Plot::Stroke stroke = strokeOf(plot_, series);
        const Tint tint = seriesTint(plot_, series);
        const std::vector<std::size_t> points = pointsToDraw(values, plot_.xs.empty() ? mostPoints : values.size());
        const auto spotOf = [&](std::size_t at) { return Point2d{xOf(series, at), y_.at(*values[at])}; };
        const auto isBroken = [&](std::size_t before, std::size_t after) {
            return !plot_.stretches.empty() &&
                   std::any_of(values.begin() + static_cast<std::ptrdiff_t>(before),
                               values.begin() + static_cast<std::ptrdiff_t>(after), std::logical_not());
        };
        for (std::size_t at = 0; at < points.size() && stroke != Plot::Stroke::Marks; ++at) {
            if (at == 0 || isBroken(points[at - 1], points[at]))
                scene_.line({}, tint, 2);
            std::vector<Point2d>& line = scene_.marks.back().spots;
            if (stroke == Plot::Stroke::Steps && !line.empty())
                line.push_back({spotOf(points[at]).x, line.back().y});
            line.push_back(spotOf(points[at]));
        }
        const bool showsDots = stroke == Plot::Stroke::Marks || points.size() == 1 ||
                               (stroke == Plot::Stroke::Line && points.size() <= mostDots && slot() > 7);
        const double radius = plot_.kind == PlotKind::Points || stroke == Plot::Stroke::Marks ? 4 : 2.5;
        for (const std::size_t at : points)
            describeValue(scene_.dot(spotOf(at), radius, showsDots ? tint : Tint()), plot_, first_ + series, at);
        if (plot_.kind == PlotKind::Points && stroke == Plot::Stroke::Marks &&
            points.size() * plot_.series.size() <= 16)
            for (const std::size_t at : points)
                labelPoint(spotOf(at), plot_.categories[at]);
    }

    void labelPoint(Point2d spot, const std::string& label) {
        const bool isLeft = spot.x > area_.centre().x;
        scene_.words(spot + Point2d{isLeft ? -8.0 : 8.0, -8}, fitted(label, area_.width() / 3, frame_),
                     isLeft ? Anchor::End : Anchor::Start);
    }

    PictureScene& scene_;
    const PictureFrame& frame_;
    const Plot& plot_;
    std::size_t first_;
    Region2d area_;
    Scale y_;
    std::optional<Scale> x_;
};

std::vector<LegendEntry> legendOf(const Plot& plot) {
    std::vector<LegendEntry> legend;
    for (std::size_t series = 0; series < plot.series.size() && (plot.series.size() > 1 || !plot.seriesTitle.empty());
         ++series) {
        const bool isFilled = !isOneOf(plot.kind, PlotKind::Lines, PlotKind::Points);
        legend.push_back({plot.series[series], seriesTint(plot, series),
                          isFilled                                        ? LegendEntry::Key::Square
                          : strokeOf(plot, series) == Plot::Stroke::Marks ? LegendEntry::Key::Dot
                                                                          : LegendEntry::Key::Line});
    }
    return legend;
}

} // namespace

ChartPicture::ChartPicture(std::shared_ptr<const Plot> plot) : plot_(std::move(plot)) {
    caption = {plot_->title, plot_->subtitle, plot_->notes};
}

double ChartPicture::heightFor(double width) const {
    if (plot_->kind == PlotKind::HeatMap)
        return std::clamp(130 + 15 * static_cast<double>(plot_->categories.size()), width * 0.4, width * 1.1);
    return width * (plot_->panels.size() > 4 ? 0.85 : 0.48);
}

PictureScene ChartPicture::scene(const PictureFrame& frame) const {
    const Plot& plot = *plot_;
    if (plot.kind == PlotKind::HeatMap)
        return heatMapScene(plot, caption, frame);
    PictureScene scene;
    Region2d room = drawMargins(scene, frame, caption, hasLegend ? legendOf(plot) : std::vector<LegendEntry>());
    drawSideTitle(scene, frame, plot.valueTitle, room);
    drawBottomTitle(scene, frame, plot.categoryTitle, room);
    const ValueRange range = rangeOfValues(plot);
    const auto scaleFor = [&](double height) { return Scale(range.low, range.high, height / 42, true, range.isWhole); };
    PictureScene trial;
    const Scale values = scaleFor(drawPanels(trial, frame, plot, room, 0).front().height() - labelHeight);
    const double left = std::max(widestOf(values.labels(), frame) + 10, leftMargin);
    const std::vector<Region2d> panels = drawPanels(scene, frame, plot, room, left);
    for (std::size_t panel = 0; panel < panels.size(); ++panel)
        PanelDrawing(scene, frame, plot, panel, values).draw(panels[panel], panels[panel].left == panels.front().left);
    return scene;
}

} // namespace mathprog
