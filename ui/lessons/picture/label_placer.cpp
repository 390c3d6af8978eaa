#include "ui/lessons/picture/label_placer.h"

#include <QtMath>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mathprog::ui {
namespace {

/// Whether a segment meets the rectangle of that size about the origin.
bool meetsLabel(const QLineF& line, QSizeF size) {
    const QPointF middle = line.center();
    const QPointF half = line.p2() - middle;
    const QSizeF reach = size / 2;
    return std::abs(middle.x()) < reach.width() + std::abs(half.x()) &&
           std::abs(middle.y()) < reach.height() + std::abs(half.y()) &&
           std::abs(middle.x() * half.y() - middle.y() * half.x()) <=
               reach.width() * std::abs(half.y()) + reach.height() * std::abs(half.x());
}

bool overlapsLabel(const QPolygonF& other, const LabelPlace& place, const QTransform& toLabel, QSizeF size) {
    for (qsizetype corner = 0; corner + 1 < other.size(); ++corner)
        if (meetsLabel(toLabel.map(QLineF(other[corner], other[corner + 1])), size))
            return true;
    return other.containsPoint(place.centre, Qt::OddEvenFill);
}

} // namespace

std::optional<LabelPlace> LabelPlacer::place(QSizeF size, std::vector<LabelPlace> places) {
    const QPolygonF own(QRectF(QPointF(-size.width(), -size.height()) / 2, size));
    std::ranges::stable_sort(places, {}, &LabelPlace::cost);
    std::optional<LabelPlace> best;
    for (LabelPlace& place : places) {
        if (best && place.cost >= best->cost)
            break;
        const QTransform toLabel = place.transform().inverted();
        if (!area_.contains(place.transform().map(own).boundingRect()) ||
            std::ranges::any_of(taken_,
                                [&](const QPolygonF& other) { return overlapsLabel(other, place, toLabel, size); }))
            continue;
        for (const auto& [line, cost] : lines_)
            if (meetsLabel(toLabel.map(line), size))
                place.cost += cost;
        if (!best || place.cost < best->cost)
            best = place;
    }
    if (best)
        taken_.push_back(best->transform().map(own));
    return best;
}

std::vector<LabelPlace> placesAround(QPointF point, QSizeF size, double gap, QPointF side, int rings) {
    constexpr int directions = 16;
    std::vector<LabelPlace> places;
    for (int ring = 0; ring < rings; ++ring)
        for (int turn = 0; turn < directions; ++turn) {
            const double angle = 2 * std::numbers::pi * turn / directions;
            const QPointF way(std::cos(angle), std::sin(angle));
            const QPointF toCentre(std::clamp(1.5 * way.x(), -1.0, 1.0) * size.width() / 2,
                                   std::clamp(2.7 * way.y(), -1.0, 1.0) * size.height() / 2);
            places.push_back({.centre = point + way * (gap + ring * size.height()) + toCentre,
                              .cost = 1.6 * ring + 0.4 * (1 - QPointF::dotProduct(way, unitOf(side)))});
        }
    return places;
}

std::vector<LabelPlace> placesAlong(const QLineF& line, QSizeF size, double gap, QPointF side, QPointF best) {
    constexpr int stops = 24;
    QPointF along = unitOf(line.p2() - line.p1());
    if (along.x() < -1e-6 || (along.x() < 1e-6 && along.y() > 0))
        along = -along;
    const double angle = qRadiansToDegrees(std::atan2(along.y(), along.x()));
    std::vector<LabelPlace> places;
    for (int stop = 0; stop <= stops; ++stop)
        for (const QPointF across : {QPointF(along.y(), -along.x()), QPointF(-along.y(), along.x())}) {
            const QPointF foot = line.pointAt(1.0 * stop / stops);
            places.push_back({foot + across * (gap + size.height() / 2), angle,
                              QLineF(foot, best).length() / std::max(1.0, line.length()) +
                                  (QPointF::dotProduct(across, side) < 0 ? 0.5 : 0)});
        }
    return places;
}

QPointF unitOf(QPointF vector) {
    const double length = std::hypot(vector.x(), vector.y());
    return length > 0 ? vector / length : QPointF();
}

} // namespace mathprog::ui
