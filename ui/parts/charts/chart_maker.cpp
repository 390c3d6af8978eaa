#include "ui/parts/charts/chart_maker.h"

#include "engine/analysis/plot/plot_drawing.h"
#include "ui/parts/charts/heat_map.h"
#include "ui/parts/charts/stretch_bands.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QApplication>
#include <QGraphicsLayout>
#include <QToolTip>
#include <QtCharts/QBarSeries>
#include <QtCharts/QBarSet>
#include <QtCharts/QCategoryAxis>
#include <QtCharts/QChart>
#include <QtCharts/QLegendMarker>
#include <QtCharts/QLineSeries>
#include <QtCharts/QScatterSeries>
#include <QtCharts/QStackedBarSeries>

#include <cmath>

namespace mathprog::ui {
namespace {

constexpr int widestLabel = 110;
/// About what the other axis and the margins take.
constexpr int besidePlot = 110;
/// More than a screen has pixels for, and few enough to draw at once.
constexpr std::size_t mostDrawnPoints = 1200;

/// Qt Charts reads every text as markup.
QString asText(const std::string& text, int width = 600) {
    const QFontMetrics metrics(QApplication::font());
    return metrics.elidedText(fromUtf8(text).simplified(), Qt::ElideRight, width).toHtmlEscaped();
}

/// Cut short in the middle, since members often share their start. Where that makes two alike, all stay whole.
QStringList legendLabels(const std::vector<std::string>& series) {
    constexpr int widest = 190;
    const QFontMetrics metrics(QApplication::font());
    QStringList cut;
    QStringList whole;
    for (const std::string& name : series) {
        cut << metrics.elidedText(fromUtf8(name).simplified(), Qt::ElideMiddle, widest).toHtmlEscaped();
        whole << asText(name);
    }
    return cut.removeDuplicates() == 0 ? cut : whole;
}

/// Each value holds until the next one comes.
QList<QPointF> asSteps(const QList<QPointF>& points) {
    QList<QPointF> steps;
    for (const QPointF& point : points) {
        if (!steps.isEmpty() && steps.last().y() != point.y())
            steps << QPointF(point.x(), steps.last().y());
        steps << point;
    }
    return steps;
}

/// Where a line ends level, pointsToDraw() leaves out its last point.
void addLastPoint(const std::vector<std::optional<double>>& values, std::vector<std::size_t>& points) {
    for (std::size_t at = values.size(); !points.empty() && --at > points.back();) {
        if (values[at]) {
            points.push_back(at);
            return;
        }
    }
}

class ChartMaker {
public:
    ChartMaker(std::shared_ptr<const Plot> plot, Scheme scheme, QSizeF size)
        : plot_(std::move(plot)), scheme_(scheme), size_(size) {}

    std::unique_ptr<QChart> make() {
        QFont strong = QApplication::font();
        strong.setWeight(QFont::DemiBold);
        // A legend has no title of its own.
        const bool hasLegend = plot_->kind != PlotKind::HeatMap && !plot_->seriesTitle.empty();
        const QString title = asText(plot_->title);
        chart_->setTitle(hasLegend
                             ? QCoreApplication::translate("Chart", "%1 by %2").arg(title, asText(plot_->seriesTitle))
                             : title);
        chart_->setTitleFont(strong);
        chart_->setTitleBrush(colour(Role::Text));
        chart_->setBackgroundBrush(colour(Role::Surface));
        chart_->setBackgroundPen(Qt::NoPen);
        chart_->setBackgroundRoundness(0);
        chart_->setMargins({2, 2, 8, 0});
        chart_->layout()->setContentsMargins(0, 0, 0, 0);
        QLegend* legend = chart_->legend();
        legend->setAlignment(Qt::AlignRight);
        legend->setShowToolTips(true);
        legend->setFont(QApplication::font());
        legend->setLabelColor(colour(Role::Text));
        legend->setVisible(hasLegend || (plot_->kind == PlotKind::Lines && plot_->series.size() > 1));
        legend->layout()->setContentsMargins(0, 0, 0, 0);
        across_ = std::max(100.0, size_.width() - besidePlot * (plot_->seriesTitle.empty() ? 1 : 1.8));
        down_ = std::max(60.0, size_.height() - besidePlot);
        switch (plot_->kind) {
        case PlotKind::Bars: addBars(new QBarSeries); break;
        case PlotKind::StackedBars: addBars(new QStackedBarSeries); break;
        case PlotKind::Areas:
        case PlotKind::Points:
        case PlotKind::Lines: addLines(); break;
        case PlotKind::HeatMap: addHeatMap(); break;
        }
        return std::move(chart_);
    }

private:
    QColor colour(Role role) const { return colourOf(role, scheme_); }

    QCategoryAxis* addAxis(const std::string& title, Qt::Alignment side, double from, double to) {
        auto* axis = new QCategoryAxis;
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setRange(from, to);
        axis->setStartValue(from - (to - from));
        axis->setTitleText(asText(title));
        axis->setTitleFont(QApplication::font());
        axis->setTitleBrush(colour(Role::Muted));
        axis->setLabelsFont(QApplication::font());
        axis->setLabelsColor(colour(Role::Text));
        axis->setTruncateLabels(false);
        axis->setLinePenColor(colour(Role::Border));
        axis->setGridLineColor(colour(Role::Rule));
        axis->setGridLineVisible(false);
        chart_->addAxis(axis, side);
        for (QAbstractSeries* series : chart_->series())
            series->attachAxis(axis);
        axis->setRange(from, to);
        return axis;
    }

    /// Label k is at k. Where they do not fit they are slanted, and then thinned out.
    QCategoryAxis* addLabelAxis(const std::string& title, const std::vector<std::string>& labels, Qt::Alignment side) {
        const QFontMetrics metrics(QApplication::font());
        const auto count = static_cast<double>(labels.size());
        QCategoryAxis* axis = addAxis(title, side, -0.5, count - 0.5);
        double needed = metrics.height() + 2;
        if (side == Qt::AlignBottom) {
            const std::string& longest = *std::ranges::max_element(labels, {}, &std::string::size);
            const double width = std::min(metrics.horizontalAdvance(fromUtf8(longest)), widestLabel) + 8;
            const bool slants = width * count > across_ && width > 2.5 * needed;
            axis->setLabelsAngle(slants ? -45 : 0);
            needed = slants ? needed * 1.4 : width;
        }
        const auto step =
            static_cast<std::size_t>(std::ceil(needed * count / (side == Qt::AlignBottom ? across_ : down_)));
        for (std::size_t at = 0; at < labels.size(); at += step) {
            // The axis drops a label that it has already, as two that were cut short may be.
            QString label = asText(labels[at], widestLabel);
            while (label.isEmpty() || axis->categoriesLabels().contains(label))
                label += QChar(0x200B);
            axis->append(label, static_cast<double>(at));
        }
        return axis;
    }

    /// Round numbers, written as the tables write them. A value axis starts at zero or passes it, if the plot says so.
    void addNumberAxis(const std::string& title, Qt::Alignment side, double low, double high) {
        constexpr double largest = 1e300;
        const bool isValues = side == Qt::AlignLeft;
        low = std::max(isValues && plot_->includesZero ? std::min(low, 0.0) : low, -largest);
        high = std::min(isValues && plot_->includesZero ? std::max(high, 0.0) : high, largest);
        // Values that differ only by a solver's noise are level.
        if (isValues && high - low < 1e-9 * std::abs(low)) {
            low -= 0.05 * std::abs(low);
            high += 0.05 * std::abs(high);
        }
        if (high - low < 1 / largest)
            high = low + std::max(1.0, std::abs(low));
        const double step = roundStep((high - low) / std::clamp(isValues ? down_ / 28 : across_ / 50, 2.0, 10.0));
        if (isValues) {
            // A value just past a round number does not get a whole step to itself.
            const auto roundedUp = [step](double end) {
                const double round = std::ceil(end / step) * step;
                return round - end > 0.85 * step ? end + 0.05 * step : round;
            };
            low = -roundedUp(-low);
            high = roundedUp(high);
        }
        const double margin = (high - low) * (!isValues                                       ? 0.02
                                              : plot_->strokes.empty() && plot_->includesZero ? 1e-6
                                                                                              : 0.04);
        QCategoryAxis* axis = addAxis(title, side, low - margin, high + margin);
        axis->setGridLineVisible(isValues);
        const auto isWhole = [](double position) { return position == std::floor(position); };
        const bool hasFractions = plot_->strokes.empty() && !std::ranges::all_of(plot_->positions, isWhole);
        const double stride = isValues || hasFractions || high - low < 1 ? step : std::max(step, 1.0);
        for (int tick = 0; tick <= 20; ++tick)
            if (const double value = (std::ceil(low / stride - 1e-9) + tick) * stride; value <= high + margin)
                axis->append(shownNumber(value), value);
    }

    void addValueAxis() {
        double low = noBound;
        double high = -noBound;
        for (std::size_t at = 0; at < plot_->categories.size(); ++at) {
            double below = 0;
            double above = 0;
            for (const auto& values : plot_->values) {
                if (!values[at])
                    continue;
                const double value = *values[at];
                double& end = value < 0 ? below : above;
                end = plot_->kind == PlotKind::StackedBars ? end + value : value;
                low = std::min(low, end);
                high = std::max(high, end);
            }
        }
        addNumberAxis(plot_->valueTitle, Qt::AlignLeft, low, high);
    }

    void addBars(QAbstractBarSeries* bars) {
        for (std::size_t series = 0; series < plot_->series.size(); ++series) {
            auto* set = new QBarSet(asText(plot_->series[series], widestLabel));
            for (const std::optional<double>& value : plot_->values[series])
                set->append(value.value_or(0));
            set->setColor(seriesColour(series, scheme_));
            set->setPen(plot_->kind == PlotKind::StackedBars && plot_->categories.size() < 60
                            ? QPen(colour(Role::Surface))
                            : QPen(Qt::transparent));
            QObject::connect(set, &QBarSet::hovered, set, [plot = plot_, series](bool inside, int category) {
                inside ? showPlotTip(*plot, series, category) : QToolTip::hideText();
            });
            bars->append(set);
        }
        bars->setBarWidth(0.72);
        chart_->addSeries(bars);
        addLabelAxis(plot_->categoryTitle, plot_->categories, Qt::AlignBottom);
        addValueAxis();
    }

    bool hasFewPoints() const { return plot_->categories.size() <= 60; }
    bool hasBoldLines() const { return hasFewPoints() || !plot_->strokes.empty(); }

    QXYSeries* addLine(std::size_t series, Plot::Stroke stroke, const QList<QPointF>& points) {
        constexpr std::array dashes = {Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
        const bool isMarks = stroke == Plot::Stroke::Marks;
        const bool bold = hasBoldLines();
        QXYSeries* line = isMarks ? static_cast<QXYSeries*>(new QScatterSeries) : new QLineSeries;
        line->setName(lineLabels_[static_cast<qsizetype>(series)]);
        line->setPen(
            isMarks ? QPen(colour(Role::Surface))
                    : QPen(seriesColour(series, scheme_), bold ? 2 : 1, dashes[bold ? series % dashes.size() : 0]));
        if (isMarks)
            line->setBrush(seriesColour(series, scheme_));
        line->setPointsVisible(isMarks || (stroke == Plot::Stroke::Line && (hasFewPoints() || points.size() == 1)));
        line->setMarkerSize(isMarks ? 10 : 3.5);
        line->replace(stroke == Plot::Stroke::Steps ? asSteps(points) : points);
        chart_->addSeries(line);
        return line;
    }

    void addLines() {
        lineLabels_ = legendLabels(plot_->series);
        const std::vector<double>& positions = plot_->positions;
        for (std::size_t series = 0; series < plot_->series.size(); ++series) {
            const Plot::Stroke stroke = plot_->strokes.empty() ? Plot::Stroke::Line : plot_->strokes[series];
            const bool isMarks = stroke == Plot::Stroke::Marks;
            std::vector<std::size_t> drawn = pointsToDraw(
                plot_->values[series], isMarks ? plot_->categories.size() : mostDrawnPoints / plot_->series.size());
            addLastPoint(plot_->values[series], drawn);
            QList<QPointF> points;
            for (const std::size_t at : drawn)
                points.emplace_back(positions.empty() ? static_cast<double>(at) : positions[at],
                                    *plot_->values[series][at]);
            const auto showTip = [=, plot = plot_](QPointF pointer, bool inside) {
                const auto nearest = std::ranges::min_element(
                    points, {}, [&](const QPointF& point) { return std::abs(point.x() - pointer.x()); });
                inside ? showPlotTip(*plot, series, drawn[nearest - points.begin()]) : QToolTip::hideText();
            };
            bool isInLegend = true;
            for (const QList<QPointF>& part : brokenAt(points, plot_->stretches)) {
                QXYSeries* line = addLine(series, stroke, part);
                QObject::connect(line, &QXYSeries::hovered, line, showTip);
                if (!std::exchange(isInLegend, false))
                    chart_->legend()->markers(line).first()->setVisible(false);
            }
        }
        chart_->legend()->setMarkerShape(hasBoldLines() ? QLegend::MarkerShapeFromSeries
                                                        : QLegend::MarkerShapeRectangle);
        if (positions.size() < 2)
            addLabelAxis(plot_->categoryTitle, plot_->categories, Qt::AlignBottom);
        else
            addNumberAxis(plot_->categoryTitle, Qt::AlignBottom, positions.front(), positions.back());
        addValueAxis();
        addStretchBands(*chart_, plot_->stretches, scheme_);
    }

    void addHeatMap() {
        const auto* map = new HeatMap(plot_, scheme_, chart_.get());
        chart_->setMargins({2, 2, map->legendWidth(), 0});
        addLabelAxis(plot_->seriesTitle, plot_->series, Qt::AlignBottom);
        // The first row is at the top, as in the grid.
        addLabelAxis(plot_->categoryTitle, plot_->categories, Qt::AlignLeft)->setReverse();
    }

    std::shared_ptr<const Plot> plot_;
    Scheme scheme_;
    QSizeF size_;
    std::unique_ptr<QChart> chart_ = std::make_unique<QChart>();
    QStringList lineLabels_;
    /// About the size of the plot area.
    double across_ = 0;
    double down_ = 0;
};

} // namespace

std::unique_ptr<QChart> makeChart(const std::shared_ptr<const Plot>& plot, Scheme scheme, QSizeF size) {
    return ChartMaker(plot, scheme, size).make();
}

void showPlotTip(const Plot& plot, std::size_t series, std::size_t category) {
    QStringList lines;
    const auto add = [&](const std::string& title, const QString& text) {
        if (!title.empty())
            lines << QCoreApplication::translate("Chart", "%1: %2").arg(fromUtf8(title), text);
    };
    add(plot.categoryTitle, fromUtf8(plot.categories[category]));
    add(plot.seriesTitle, fromUtf8(plot.series[series]));
    if (const std::optional<double>& value = plot.values[series][category])
        add(plot.seriesTitle.empty() && plot.series.size() > 1 ? plot.series[series] : plot.valueTitle,
            shownNumber(*value));
    QToolTip::showText(QCursor::pos(), plainToolTip(lines.join('\n')));
}

} // namespace mathprog::ui
