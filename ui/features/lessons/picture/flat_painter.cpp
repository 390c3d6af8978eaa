#include "ui/features/lessons/picture/picture_marks.h"
#include "ui/features/lessons/picture/picture_painters.h"
#include "ui/features/lessons/picture/region_words.h"
#include "ui/session/text/conversions.h"

#include <QFontMetricsF>
#include <QLinearGradient>

#include <algorithm>
#include <cmath>

namespace mathprog::ui {
namespace {

using Label = PictureCanvas::Label;
using Lettering = PictureCanvas::Lettering;
using Rank = PictureCanvas::Rank;

std::vector<Fraction> flatScale(const RegionScene& scene, std::size_t axis, double count) {
    return scaleMarks(scene.window, axis, count, scene.request.problem->variables[axis].isInteger);
}

double widestMark(const std::vector<Fraction>& marks, const QFont& font) {
    double widest = 0;
    for (const Fraction& mark : marks)
        widest = std::max(widest, QFontMetricsF(font).horizontalAdvance(RegionWords::number(mark)));
    return widest;
}

class FlatPainter {
public:
    explicit FlatPainter(PictureCanvas& canvas)
        : canvas_(canvas), painter_(canvas.painter), scene_(canvas.scene), project_(canvas.project),
          frame_(canvas.project.frame()), em_(canvas.em) {}

    void paint() {
        paintBodies();
        paintScales();
        paintAxes();
        paintWholePoints();
        for (const Patch& original : scene_.originalBoundaries)
            if (original.size() == 2)
                canvas_.line(lineOf(original), canvas_.pen(canvas_.colour(Role::Faint), 1.2, Qt::DotLine), 0.2);
        for (std::size_t number = 0; number < scene_.boundaries.size(); ++number)
            paintLimit(number);
        paintThinBody(scene_.node ? scene_.nodeBody : scene_.body);
        paintBranches();
        paintLevel();
        paintLattice(canvas_);
        paintOutcome(canvas_);
        paintPoints(canvas_, [](const Region::Corner&) { return false; });
    }

private:
    QLineF lineOf(const Patch& segment) const { return {project_(segment[0]), project_(segment[1])}; }
    QPointF improving() const {
        return project_.uphill(scene_.region.level.normal) * (scene_.region.sense == Sense::Maximize ? 1 : -1);
    }
    QPointF allowedSide(const Limit& limit) const {
        return project_.uphill(limit.normal) * (limit.relation == Limit::Relation::AtLeast ? 1 : -1);
    }

    void write(const QString& text, QPointF anchor, Qt::Alignment side, Lettering lettering, Role role) {
        const QFont font = canvas_.fontFor(lettering);
        const QString shown = QFontMetricsF(font).elidedText(text, Qt::ElideMiddle, frame_.width());
        const double width = QFontMetricsF(font).horizontalAdvance(shown);
        const double left = anchor.x() - (side == Qt::AlignLeft ? 0 : side == Qt::AlignRight ? width : width / 2);
        painter_.setFont(font);
        painter_.setPen(canvas_.colour(role));
        painter_.drawText(QRectF(left, anchor.y() - em_ / 2, width, em_), Qt::AlignCenter | Qt::TextDontClip, shown);
    }

    void paintScales() {
        const QPen rule = canvas_.pen(canvas_.colour(Role::Faint, 0.2), 1);
        const double room = std::max(2.6 * em_, widestMark(flatScale(scene_, 0, 8), canvas_.look.font) + em_);
        for (const Fraction& mark : flatScale(scene_, 0, frame_.width() / room)) {
            const double x = project_(Spot{mark.toDouble()}).x();
            canvas_.line({x, frame_.top(), x, frame_.bottom()}, rule, 0);
            write(RegionWords::number(mark), {x, frame_.bottom() + em_ * 0.7}, Qt::AlignHCenter, Lettering::Small,
                  Role::Muted);
        }
        for (const Fraction& mark : flatScale(scene_, 1, frame_.height() / (2.2 * em_))) {
            const double y = project_(Spot{0, mark.toDouble()}).y();
            canvas_.line({frame_.left(), y, frame_.right(), y}, rule, 0);
            write(RegionWords::number(mark), {frame_.left() - em_ * 0.35, y}, Qt::AlignRight, Lettering::Small,
                  Role::Muted);
        }
        const auto& variables = scene_.request.problem->variables;
        write(fromUtf8(variables[0].name), {frame_.right(), frame_.bottom() + em_ * 1.65}, Qt::AlignRight,
              Lettering::Strong, Role::Text);
        write(fromUtf8(variables[1].name), {frame_.left(), frame_.top() - em_ * 0.75}, Qt::AlignLeft, Lettering::Strong,
              Role::Text);
    }

    void paintAxes() {
        const QPointF origin = project_(Spot{});
        const QColor colour = canvas_.colour(Role::Muted);
        if (origin.y() >= frame_.top() && origin.y() <= frame_.bottom())
            canvas_.axis({frame_.left(), origin.y(), frame_.right(), origin.y()}, colour);
        if (origin.x() >= frame_.left() && origin.x() <= frame_.right())
            canvas_.axis({origin.x(), frame_.bottom(), origin.x(), frame_.top()}, colour);
    }

    /// Opaque, because a PDF loses the transparency of a gradient.
    QColor tint(float share) const {
        const QColor ground = canvas_.colour(Role::Surface);
        const QColor ink = canvas_.colour(Role::Accent);
        return QColor::fromRgbF(std::lerp(ground.redF(), ink.redF(), share),
                                std::lerp(ground.greenF(), ink.greenF(), share),
                                std::lerp(ground.blueF(), ink.blueF(), share));
    }

    /// The shade deepens as the objective improves.
    QBrush shadeOf(const Patch& outline) const {
        const QPointF way = improving();
        if (way.isNull())
            return canvas_.colour(Role::Accent, 0.2);
        const QPolygonF points = project_(outline);
        const auto height = [way](QPointF point) { return QPointF::dotProduct(point, way); };
        const auto [worst, best] = std::ranges::minmax_element(points, {}, height);
        QLinearGradient shade(*worst, *worst + way * (height(*best) - height(*worst)));
        shade.setColorAt(0, tint(0.1));
        shade.setColorAt(1, tint(0.34));
        return shade;
    }

    void paintBodies() {
        for (const RegionBody::Face& face : scene_.body.faces)
            canvas_.fill(face.outline, scene_.node ? canvas_.colour(Role::Faint, 0.14) : shadeOf(face.outline));
        for (const RegionBody::Face& face : scene_.nodeBody.faces)
            canvas_.fill(face.outline, shadeOf(face.outline));
        for (const auto& [number, side] : scene_.conflictSides)
            canvas_.fill(side, canvas_.colourOfLimit(number, 0.13));
    }

    /// A region without area would be lost under the lines that make it.
    void paintThinBody(const RegionBody& body) {
        if (body.vertices.size() == 2) {
            canvas_.line(lineOf(body.vertices), canvas_.pen(canvas_.colour(Role::Accent, 0.3), 12), 0);
            canvas_.line(lineOf(body.vertices), canvas_.pen(canvas_.colour(Role::Accent), 4), 2);
        } else if (body.vertices.size() == 1) {
            canvas_.dot(project_(body.vertices[0]), em_ * 0.85, canvas_.colour(Role::Accent, 0.3), Qt::transparent);
        }
    }

    /// The lattice outside the region, where it is wide enough to be seen as points.
    void paintWholePoints() {
        const auto& variables = scene_.request.problem->variables;
        const RegionWindow& window = scene_.window;
        const double spacing = std::min(frame_.width() / window.size(0), frame_.height() / window.size(1));
        if (!scene_.lattice || !variables[0].isInteger || !variables[1].isInteger || spacing < em_ * 0.6)
            return;
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(canvas_.colour(Role::Faint, 0.75));
        for (int across = 0; across <= window.size(0); ++across)
            for (int up = 0; up <= window.size(1); ++up)
                if (const Spot spot = {std::ceil(window.low[0]) + across, std::ceil(window.low[1]) + up};
                    window.contains(spot))
                    painter_.drawEllipse(project_(spot), em_ * 0.09, em_ * 0.09);
    }

    /// Short strokes on the side that a limit rules out.
    void hatch(const QLineF& line, QPointF allowed, const QColor& colour) {
        const QPointF along = unitOf(line.p2() - line.p1());
        const QPointF stroke = (along * 0.6 - allowed) * em_ * 0.3;
        QList<QLineF> strokes;
        for (int step = 0; step * em_ * 0.45 < line.length(); ++step)
            if (const QPointF foot = line.p1() + along * (step * em_ * 0.45); frame_.contains(foot + stroke))
                strokes << QLineF(foot, foot + stroke);
        painter_.setPen(canvas_.pen(colour, 1));
        painter_.drawLines(strokes);
    }

    /// Near the end of a line that is farther from the region.
    QPointF quietPlace(const QLineF& line) const {
        const QPointF centre = scene_.body.vertices.empty() ? frame_.center() : project_(scene_.body.centre);
        return line.pointAt(QLineF(centre, line.p1()).length() > QLineF(centre, line.p2()).length() ? 0.2 : 0.8);
    }

    void paintLimit(std::size_t number) {
        const Limit& limit = scene_.region.limits[number];
        const std::optional<Label> label = labelOfLimit(canvas_, number);
        if (scene_.boundaries[number].size() != 2 || (limit.isNonNegativity() && !label))
            return;
        const QLineF line = lineOf(scene_.boundaries[number]);
        const bool isRedundant = scene_.region.parts[number] == Region::Part::Redundant;
        const bool isAside = scene_.region.dimension < 0 && scene_.region.parts[number] != Region::Part::InConflict;
        if (canvas_.isEmphasised(number))
            canvas_.line(line, canvas_.pen(canvas_.colourOfLimit(number, 0.2), 9), 0);
        const bool isFine = isRedundant || isAside ||
                            (isCrowded(scene_) && scene_.region.dimension >= 0 && !canvas_.isEmphasised(number));
        if (limit.relation != Limit::Relation::Equal && !isRedundant && !(isFine && isCrowded(scene_)))
            hatch(line, allowedSide(limit), canvas_.colourOfLimit(number, isAside ? 0.25 : 0.45));
        canvas_.line(
            line,
            isFine ? canvas_.pen(canvas_.colourOfLimit(number, 0.7), 1.2, isRedundant ? Qt::DashLine : Qt::SolidLine)
                   : canvas_.pen(canvas_.colourOfLimit(number), 2.1),
            1.5);
        canvas_.labelLine(label, line, -allowedSide(limit), quietPlace(line));
    }

    void paintBranches() {
        for (const RegionScene::Branch& branch : scene_.branches) {
            const auto& [limit, boundary, isCut] = branch;
            if (boundary.size() != 2)
                continue;
            const QLineF line = lineOf(boundary);
            const QColor colour = canvas_.colour(Role::Accent);
            const QString name = fromUtf8(limit.name);
            if (isCut && &branch != &scene_.branches.back()) {
                canvas_.line(line, canvas_.pen(canvas_.colour(Role::Accent, 0.7), 1.2), 1);
                canvas_.labelLine(Label{name, colour}, line, -allowedSide(limit), quietPlace(line));
                continue;
            }
            hatch(line, allowedSide(limit), canvas_.colour(Role::Accent, 0.5));
            canvas_.line(line, canvas_.pen(colour, isCut ? 3 : 2.1), 1.5);
            // A cut runs close beside other lines, so its label points at it.
            if (isCut)
                canvas_.labelPoint({canvas_.isSmall() ? name : RegionWords(scene_).inFull(limit), colour,
                                    Lettering::Badge, Rank::Answer},
                                   quietPlace(line), -allowedSide(limit), em_ * 0.5);
            else
                canvas_.labelLine(Label{RegionWords::brief(limit), colour, Lettering::Strong, Rank::Axis}, line,
                                  -allowedSide(limit), quietPlace(line));
        }
    }

    bool isClear(const QLineF& arrow) const {
        return frame_.contains(arrow.p2()) &&
               std::ranges::none_of(scene_.region.corners, [&](const Region::Corner& corner) {
                   return QLineF(project_(spotOf(corner.at)), arrow.center()).length() < em_ * 1.7;
               });
    }

    void paintLevel() {
        if (scene_.levelBoundary.size() != 2)
            return;
        const QLineF line = lineOf(scene_.levelBoundary);
        const QColor colour = canvas_.colour(Role::Text);
        QPen dashes = canvas_.pen(colour, 2);
        dashes.setDashPattern({4, 3});
        canvas_.line(line, dashes, 1.5);
        if (scene_.levelSection.size() == 2 && scene_.request.level)
            canvas_.line(lineOf(scene_.levelSection), canvas_.pen(colour, 4), 0);
        std::vector<QLineF> arrows;
        for (const std::array<double, 3> shares : {std::array{0.12, 0.22, 0.32}, std::array{0.88, 0.78, 0.68}}) {
            const auto arrowAt = [&](double share) {
                return QLineF(line.pointAt(share), line.pointAt(share) + improving() * em_ * 1.5);
            };
            const auto clear = std::ranges::find_if(shares, [&](double share) { return isClear(arrowAt(share)); });
            if (clear != shares.end())
                canvas_.arrow(arrows.emplace_back(arrowAt(*clear)), colour, 1.8);
        }
        canvas_.labelLine(Label{RegionWords(scene_).level(*scene_.level), colour, Lettering::Strong, Rank::Axis}, line,
                          improving(), quietPlace(line), arrows);
    }

    PictureCanvas& canvas_;
    QPainter& painter_;
    const RegionScene& scene_;
    const Projection& project_;
    QRectF frame_;
    double em_;
};

} // namespace

Projection flatProjection(const RegionScene& scene, const PictureLook& look, QSizeF size) {
    const double em = QFontMetricsF(look.font).height();
    const double height = std::max(em, size.height() - 3.7 * em);
    const double left = std::max(1.6 * em, widestMark(flatScale(scene, 1, height / (2.2 * em)), look.font)) + 0.4 * em;
    return {scene.window, QRectF(left, 1.4 * em, std::max(em, size.width() - left - em), height)};
}

std::vector<DrawnLabel> paintFlatRegion(QPainter& painter, const RegionScene& scene, const PictureLook& look,
                                        QSizeF size) {
    const Projection projection = flatProjection(scene, look, size);
    PictureCanvas canvas(painter, scene, look, projection,
                         projection.frame().adjusted(0, 0, QFontMetricsF(look.font).height(), 0));
    FlatPainter(canvas).paint();
    return canvas.finish();
}

} // namespace mathprog::ui
