#include "engine/lessons/graphical/region_scene.h"
#include "ui/features/welcome/thumbnail.h"

#include <QPainter>

namespace mathprog::ui {
namespace {

class RegionSketch {
public:
    RegionSketch(const RegionScene& scene, QPainter& painter, const QRectF& place, Scheme scheme)
        : scene_(scene), painter_(painter), place_(place), scheme_(scheme) {
        if (isSolid()) {
            QPolygonF corners;
            for (const auto& vertex : scene.body.vertices)
                corners << seen(vertex);
            shown_ = corners.boundingRect();
            const double width = std::min(place.width(), 1.5 * place.height());
            place_.adjust((place.width() - width) / 2, 3, -(place.width() - width) / 2, -3);
        }
    }

    void paint() {
        for (const RegionBody::Face& face : scene_.body.faces)
            fill(face.outline, Role::Accent, isSolid() ? 0.13 : 0.2);
        for (const auto& [limit, side] : scene_.conflictSides)
            fill(side, Role::Bad, 0.07);
        for (std::size_t limit = 0; limit < scene_.boundaries.size() && !isSolid(); ++limit) {
            const bool conflicts = scene_.region.parts[limit] == Region::Part::InConflict;
            stroke(scene_.boundaries[limit], QPen(colour(conflicts ? Role::Bad : Role::Edge), conflicts ? 1.6 : 1));
        }
        for (const RegionBody::Edge& edge : scene_.body.edges)
            if (!edge.isCutOff)
                stroke({edge.from, edge.to}, QPen(colour(Role::Accent), isSolid() ? 1.2 : 1.8));
        for (const Patch& point : scene_.lattice.value_or(std::vector<Patch>()))
            dot(point.front(), 1.7, Role::Accent);
        if (!isSolid() && scene_.region.status != SolutionStatus::Infeasible)
            stroke(scene_.levelBoundary, QPen(colour(Role::Good), 1.4, Qt::DashLine));
        if (const ExactPoint& best = scene_.bestWhole ? scene_.bestWhole->point : scene_.region.optimum;
            !best.empty()) {
            dot(spotOf(best), 6, Role::Surface);
            dot(spotOf(best), 4.2, Role::Good);
        }
    }

private:
    using Point = Patch::value_type;

    bool isSolid() const { return scene_.region.axes() == 3; }
    QColor colour(Role role) const { return colourOf(role, scheme_); }

    /// With the window's sides as units, and upwards. A solid is seen from above one of its far corners.
    QPointF seen(const Point& point) const {
        const auto share = [&](std::size_t axis) {
            return (point[axis] - scene_.window.low[axis]) / scene_.window.size(axis);
        };
        if (!isSolid())
            return {share(0), share(1)};
        return {0.9 * share(1) - 0.55 * share(0), share(2) - 0.42 * share(0) - 0.2 * share(1)};
    }

    QPointF placed(const Point& point) const {
        const QPointF at = seen(point) - shown_.topLeft();
        return {place_.left() + at.x() / shown_.width() * place_.width(),
                place_.bottom() - at.y() / shown_.height() * place_.height()};
    }

    QPolygonF outline(const Patch& patch) const {
        QPolygonF polygon;
        for (const Point& point : patch)
            polygon << placed(point);
        return polygon;
    }

    void fill(const Patch& patch, Role role, float opacity) {
        QColor tint = colour(role);
        tint.setAlphaF(opacity);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(tint);
        painter_.drawPolygon(outline(patch));
    }

    void stroke(const Patch& patch, const QPen& pen) {
        painter_.setPen(pen);
        painter_.drawPolyline(outline(patch));
    }

    void dot(const Point& point, double radius, Role role) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colour(role));
        painter_.drawEllipse(placed(point), radius, radius);
    }

    const RegionScene& scene_;
    QPainter& painter_;
    QRectF place_;
    Scheme scheme_;
    /// The part of what is seen that fills the place.
    QRectF shown_ = {0, 0, 1, 1};
};

} // namespace

Thumbnail regionThumbnail(const Problem& problem, const std::stop_token& stop) {
    const auto scene = std::make_shared<const RegionScene>(
        sceneFor({.problem = std::make_shared<SmallProblem>(makeSmallProblem(problem))}, stop));
    return [scene](QPainter& painter, const QRectF& place, Scheme scheme) {
        RegionSketch(*scene, painter, place, scheme).paint();
    };
}

} // namespace mathprog::ui
