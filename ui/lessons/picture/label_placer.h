#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>
#include <QTransform>

#include <optional>
#include <vector>

namespace mathprog::ui {

/// Where a label might stand.
struct LabelPlace {
    QPointF centre;
    /// Clockwise, in degrees.
    double angle = 0;
    double cost = 0;

    /// From the label's own coordinates, which start at its centre.
    QTransform transform() const { return QTransform::fromTranslate(centre.x(), centre.y()).rotate(angle); }
};

/// Finds room for labels, one after the other. No label covers another or a mark, or leaves the area.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area) : area_(area) {}

    /// A label may cross the line, at a cost.
    void avoid(const QLineF& line, double cost) { lines_.emplace_back(line, cost); }
    void block(const QRectF& mark) { taken_.emplace_back(mark); }
    /// Takes the cheapest place that is free, if there is one.
    std::optional<LabelPlace> place(QSizeF size, std::vector<LabelPlace> places);

private:
    QRectF area_;
    std::vector<std::pair<QLineF, double>> lines_;
    std::vector<QPolygonF> taken_;
};

/// Places in rings about a point, the nearest `gap` away. Those towards `side` cost least.
std::vector<LabelPlace> placesAround(QPointF point, QSizeF size, double gap, QPointF side, int rings = 3);
/// Places beside a line and parallel to it, never upside down. Those on `side` and near `best` cost least.
std::vector<LabelPlace> placesAlong(const QLineF& line, QSizeF size, double gap, QPointF side, QPointF best);

/// Of length 1, or null.
QPointF unitOf(QPointF vector);

} // namespace mathprog::ui
