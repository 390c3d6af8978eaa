#include "ui/features/lessons/picture/picture_marks.h"

#include "ui/features/lessons/picture/region_words.h"
#include "ui/session/text/conversions.h"

#include <algorithm>
#include <limits>
#include <ranges>

namespace mathprog::ui {
namespace {

using Lettering = PictureCanvas::Lettering;
using Rank = PictureCanvas::Rank;

QPointF awayFromRegion(const PictureCanvas& canvas, QPointF point) {
    const QPointF away = point - canvas.project(canvas.scene.body.centre);
    return canvas.scene.body.vertices.size() > 1 ? away : QPointF(1, -1);
}

/// Whole inequalities are the better labels, while all of them are short.
bool spellsOutLimits(const PictureCanvas& canvas) {
    constexpr std::size_t fewRows = 5;
    const RegionScene& scene = canvas.scene;
    const double mostLetters = std::min(28.0, 0.85 * canvas.project.frame().width() / canvas.em);
    return scene.region.axes() == 2 && scene.request.problem->rows.size() <= fewRows &&
           std::ranges::all_of(limitsOf(*scene.request.problem), [&](const Limit& limit) {
               return static_cast<double>(RegionWords(scene).inFull(limit).size()) <= mostLetters;
           });
}

/// A small picture names only the corners that the path has passed, and a small solid none.
bool labelsCorner(const PictureCanvas& canvas, const Region::Corner& corner) {
    const RegionScene& scene = canvas.scene;
    if (scene.node || isCrowded(scene))
        return false;
    return !canvas.isSmall() || (scene.region.axes() == 2 && scene.request.overlay->namesCorners) ||
           (scene.region.axes() == 2 && std::ranges::count(scene.request.overlay->path, corner.at) > 0);
}

/// Marks the points that matter most, and remembers them so that no corner is labelled twice.
class PointMarks {
public:
    explicit PointMarks(PictureCanvas& canvas) : canvas_(canvas) {}

    enum class Shape { Star, Ring };

    void add(const ExactPoint& at, Shape shape, Role role, const QString& text) {
        if (!has(at) && canvas_.scene.window.contains(spotOf(at)))
            marks_.push_back({at, shape, role, text});
    }
    bool has(const ExactPoint& at) const { return std::ranges::find(marks_, at, &Mark::at) != marks_.end(); }

    void paint() const {
        for (const Mark& mark : marks_) {
            const QPointF point = canvas_.project(spotOf(mark.at));
            canvas_.labelPoint(
                {mark.text, canvas_.colour(mark.role),
                 &mark == &marks_.front() || mark.shape == Shape::Star ? Lettering::Badge : Lettering::Strong,
                 Rank::Answer},
                point, awayFromRegion(canvas_, point), canvas_.em * 0.85);
        }
        for (const auto& mark : std::views::reverse(marks_)) {
            const QPointF point = canvas_.project(spotOf(mark.at));
            const QColor colour = canvas_.colour(mark.role);
            if (mark.shape == Shape::Star) {
                canvas_.star(point, colour);
            } else {
                canvas_.dot(point, canvas_.em * 0.45, canvas_.colour(Role::Surface), colour);
                canvas_.dot(point, canvas_.em * 0.18, colour, colour);
            }
        }
    }

private:
    struct Mark {
        ExactPoint at;
        Shape shape;
        Role role;
        QString text;
    };

    PictureCanvas& canvas_;
    std::vector<Mark> marks_;
};

void markAnswer(const RegionScene& scene, PointMarks& marks) {
    const Region& region = scene.region;
    if (region.status != SolutionStatus::Optimal || !region.level.hasBoundary())
        return;
    if (scene.bestWhole) {
        if (const ExactPoint& best = scene.bestWhole->point; !best.empty())
            marks.add(best, PointMarks::Shape::Star, Role::Good, RegionWords::point(best));
        marks.add(region.optimum, PointMarks::Shape::Ring, Role::Accent,
                  RegionWords::tr("relaxation %1").arg(RegionWords::point(region.optimum)));
        return;
    }
    for (const Region::Corner& corner : region.corners)
        if (corner.isOptimal)
            marks.add(corner.at, PointMarks::Shape::Star, Role::Good, RegionWords::point(corner.at));
}

void markOverlay(const RegionScene& scene, PointMarks& marks) {
    const PictureOverlay& overlay = *scene.request.overlay;
    if (!overlay.path.empty() && overlay.path.back() != overlay.incumbent)
        marks.add(overlay.path.back(), PointMarks::Shape::Ring, Role::Bad, RegionWords::point(overlay.path.back()));
    const bool nodeIsSolved = scene.node && scene.node->status == SolutionStatus::Optimal && overlay.path.empty();
    if (nodeIsSolved && scene.node->optimum != overlay.incumbent)
        marks.add(scene.node->optimum, PointMarks::Shape::Ring, Role::Accent, RegionWords::point(scene.node->optimum));
    if (overlay.incumbent)
        marks.add(*overlay.incumbent, PointMarks::Shape::Star, Role::Good,
                  RegionWords::tr("best %1").arg(RegionWords::point(*overlay.incumbent)));
}

void paintPath(PictureCanvas& canvas, const std::vector<ExactPoint>& path) {
    const QColor colour = canvas.colour(Role::Bad);
    for (std::size_t step = 0; step + 1 < path.size(); ++step) {
        if (path[step] == path[step + 1])
            continue;
        QLineF move(canvas.project(spotOf(path[step])), canvas.project(spotOf(path[step + 1])));
        const double gap = canvas.em * (path[step + 1] == path.back() ? 0.5 : 0.3);
        if (move.length() > 2 * gap) {
            move.setLength(move.length() - gap);
            canvas.arrow(move, colour, 3.2);
        }
        canvas.dot(move.p1(), canvas.em * 0.24, colour, colour);
    }
}

} // namespace

bool isCrowded(const RegionScene& scene) {
    constexpr int crowd = 14;
    return std::ranges::count_if(scene.boundaries, [](const Patch& boundary) { return !boundary.empty(); }) > crowd;
}

void paintLattice(PictureCanvas& canvas) {
    if (!canvas.scene.lattice)
        return;
    const QColor colour = canvas.colour(Role::Accent);
    const std::size_t count = canvas.scene.lattice->size();
    const double radius = canvas.em * (count > 600 ? 0.07 : count > 120 ? 0.12 : 0.19);
    for (const Patch& piece : *canvas.scene.lattice) {
        if (piece.size() == 1) {
            canvas.painter.setPen(Qt::NoPen);
            canvas.painter.setBrush(colour);
            canvas.painter.drawEllipse(canvas.project(piece[0]), radius, radius);
        } else if (piece.size() == 2) {
            canvas.line({canvas.project(piece[0]), canvas.project(piece[1])},
                        canvas.pen(colour, count > 40 ? 0.8 : 2.2), 0.1);
        } else {
            canvas.fill(piece, canvas.colour(Role::Accent, 0.1), canvas.pen(colour, 1));
        }
    }
}

void paintOutcome(PictureCanvas& canvas) {
    const RegionScene& scene = canvas.scene;
    if (scene.optimalFace.size() == 2)
        canvas.line({canvas.project(scene.optimalFace[0]), canvas.project(scene.optimalFace[1])},
                    canvas.pen(canvas.colour(Role::Good), 6), 3);
    canvas.fill(scene.optimalFace, canvas.colour(Role::Good, 0.35), canvas.pen(canvas.colour(Role::Good), 4));
    if (scene.region.ray.empty() || scene.body.vertices.empty() || scene.request.overlay)
        return;

    const Spot ray = spotOf(scene.region.ray);
    Spot tip = scene.body.centre;
    double room = std::numeric_limits<double>::max();
    for (std::size_t axis = 0; axis < scene.region.axes(); ++axis)
        if (ray[axis] != 0)
            room =
                std::min(room, ((ray[axis] > 0 ? scene.window.high : scene.window.low)[axis] - tip[axis]) / ray[axis]);
    for (std::size_t axis = 0; axis < tip.size(); ++axis)
        tip[axis] += ray[axis] * room * 0.92;
    const QLineF way(canvas.project(scene.body.centre), canvas.project(tip));
    canvas.arrow(way, canvas.colour(Role::Bad), 4);
    canvas.labelPoint({RegionWords::tr("unbounded"), canvas.colour(Role::Bad), Lettering::Badge, Rank::Answer},
                      way.center(), {-1, -1}, canvas.em * 0.5);
}

void paintPoints(PictureCanvas& canvas, const std::function<bool(const Region::Corner&)>& isHidden) {
    const RegionScene& scene = canvas.scene;
    PointMarks marks(canvas);
    scene.request.overlay ? markOverlay(scene, marks) : markAnswer(scene, marks);
    for (const Region::Corner& corner : (scene.node ? *scene.node : scene.region).corners) {
        if (marks.has(corner.at) || !scene.window.contains(spotOf(corner.at)))
            continue;
        const QPointF point = canvas.project(spotOf(corner.at));
        const bool hidden = isHidden(corner);
        canvas.dot(point, canvas.em * (hidden ? 0.15 : 0.24), canvas.colour(Role::Surface),
                   canvas.colour(hidden ? Role::Faint : Role::Text));
        if (!hidden && labelsCorner(canvas, corner))
            canvas.labelPoint({RegionWords::point(corner.at), canvas.colour(Role::Text)}, point,
                              awayFromRegion(canvas, point), canvas.em * 0.4);
    }
    if (scene.request.overlay)
        paintPath(canvas, scene.request.overlay->path);
    marks.paint();
}

std::optional<PictureCanvas::Label> labelOfLimit(const PictureCanvas& canvas, std::size_t number) {
    const Region& region = canvas.scene.region;
    const Limit& limit = region.limits[number];
    const Region::Part part = region.parts[number];
    const bool isRedundant = part == Region::Part::Redundant;
    const bool stressed = canvas.isEmphasised(number) || part == Region::Part::InConflict;
    if (!stressed && (limit.isNonNegativity() || (isRedundant && isCrowded(canvas.scene))))
        return std::nullopt;
    QStringList texts = {RegionWords::brief(limit)};
    if (spellsOutLimits(canvas))
        texts.prepend(RegionWords(canvas.scene).inFull(limit));
    if (isRedundant)
        texts.prepend(RegionWords::tr("%1 (redundant)").arg(texts.first()));
    if (!limit.isBound)
        texts << fromUtf8(limit.name);
    if (canvas.isSmall())
        texts = {texts.last()};
    const QString text = texts.takeFirst();
    return PictureCanvas::Label{text, canvas.colourOfLimit(number), isRedundant ? Lettering::Plain : Lettering::Strong,
                                number == canvas.scene.request.chosen ? Rank::Axis : Rank::Limit, texts};
}

} // namespace mathprog::ui
