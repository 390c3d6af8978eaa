#include "ui/features/lessons/picture/movable_picture.h"

#include "engine/lessons/graphical/turned_objective.h"
#include "ui/features/lessons/picture/region_words.h"

#include <QApplication>
#include <QMouseEvent>

#include <algorithm>
#include <cmath>

namespace mathprog::ui {
namespace {

double distanceToSegment(QPointF point, const QPolygonF& ends) {
    const QPointF along = unitOf(ends[1] - ends[0]);
    const double reach =
        std::clamp(QPointF::dotProduct(point - ends[0], along), 0.0, QLineF(ends[0], ends[1]).length());
    return QLineF(point, ends[0] + along * reach).length();
}

} // namespace

MovablePicture::MovablePicture(const Theme& theme) : RegionPicture(theme) {
    wanted.overlay.reset();
    setMouseTracking(true);
}

std::vector<MovablePicture::Line> MovablePicture::lines() const {
    std::vector<Line> all;
    if (isReady() && scene()->region.level.hasBoundary())
        all.emplace_back();
    for (std::size_t number = 0; isReady() && number < scene()->region.limits.size(); ++number)
        all.emplace_back(number);
    return all;
}

void MovablePicture::choose(Line line) {
    if (std::exchange(wanted.chosen, line) != line)
        rebuild();
}

void MovablePicture::chooseNext(int way) {
    const std::vector<Line> all = lines();
    const auto count = std::ssize(all);
    const auto at = std::ranges::find(all, chosen()) - all.begin();
    if (count > 0)
        choose(all[at == count ? 0 : (at + way + count) % count]);
}

const Limit& MovablePicture::chosenLimit() const {
    return chosen() ? scene()->region.limits[*chosen()] : scene()->region.level;
}

std::optional<MovablePicture::Travel> MovablePicture::travel() const {
    constexpr double mostSteps = 250;
    if (!isReady() || !chosenLimit().hasBoundary())
        return std::nullopt;
    const auto [least, greatest] = scene()->window.extentOf(chosenLimit());
    const Fraction offset = chosen() ? 0 : scene()->region.constant;
    const Fraction step = exactStep((greatest - least) / mostSteps);
    return Travel{((Fraction::meant(least) + offset) / step).ceil() * step, step,
                  static_cast<int>(std::min(mostSteps, (greatest - least) / step.toDouble())) - 1};
}

Fraction MovablePicture::value() const {
    if (!chosen())
        return wanted.level ? *wanted.level : scene()->level.value_or(scene()->region.constant);
    const auto move = wanted.moves.find(*chosen());
    return move != wanted.moves.end() ? move->second : limitsOf(*wanted.problem)[*chosen()].value;
}

/// The values that are worth landing on exactly.
std::vector<Fraction> MovablePicture::stops() const {
    if (chosen())
        return {limitsOf(*wanted.problem)[*chosen()].value};
    const Region& region = scene()->region;
    std::vector<Fraction> values;
    values.reserve(region.corners.size() + 2);
    for (const Region::Corner& corner : region.corners)
        values.push_back(corner.objective);
    if (!region.optimum.empty())
        values.push_back(region.objectiveAt(region.optimum));
    if (scene()->bestWhole && !scene()->bestWhole->point.empty())
        values.push_back(region.objectiveAt(scene()->bestWhole->point));
    return values;
}

void MovablePicture::moveTo(const Fraction& target, const Fraction& snap) {
    if (!travel())
        return;
    const std::vector<Fraction> values = stops();
    const auto distance = [&](const Fraction& stop) { return (stop - target).abs(); };
    const auto nearest = std::ranges::min_element(values, {}, distance);
    const bool caught = nearest != values.end() && distance(*nearest) <= snap;
    if (!chosen()) {
        wanted.level = caught ? *nearest : target;
    } else {
        caught ? void(wanted.moves.erase(*chosen())) : void(wanted.moves[*chosen()] = target);
        wanted.level.reset();
    }
    wanted.window = wanted.window.value_or(scene()->window);
    rebuild();
}

void MovablePicture::nudge(int steps) {
    const std::optional<Travel> way = travel();
    if (!way)
        return;
    const Fraction from = value();
    Fraction target = ((steps > 0 ? (from / way->step).floor() : (from / way->step).ceil()) + steps) * way->step;
    for (const Fraction& stop : stops())
        if (std::min(from, target) < stop && stop < std::max(from, target))
            target = stop;
    moveTo(target, 0);
    settle();
}

void MovablePicture::settle() {
    if (isReady() && chosen() && !scene()->region.optimum.empty() &&
        !scene()->window.contains(spotOf(scene()->region.optimum))) {
        wanted.window.reset();
        rebuild();
    }
}

bool MovablePicture::canTurn() const {
    return isReady() && !turnedCosts(*wanted.problem, scene()->window, 90).empty();
}

void MovablePicture::turnTo(int degrees) {
    if (!canTurn())
        return;
    angle_ = degrees > 180 ? degrees - 360 : degrees < -180 ? degrees + 360 : degrees;
    wanted.window = wanted.window.value_or(scene()->window);
    wanted.costs = turnedCosts(*wanted.problem, *wanted.window, angle_);
    wanted.level.reset();
    wanted.chosen.reset();
    rebuild();
}

void MovablePicture::putBack() {
    wanted.costs.clear();
    wanted.moves.clear();
    wanted.level.reset();
    wanted.window.reset();
    rebuild();
}

std::optional<MovablePicture::Line> MovablePicture::lineAt(QPointF position) const {
    if (!isReady())
        return std::nullopt;
    const Projection project = projection();
    std::optional<Line> found;
    if (isSolid()) {
        for (const RegionBody::Face& face : scene()->body.faces)
            if (face.limit && project.facing(face.outline, scene()->body.centre) > 0 &&
                project(face.outline).containsPoint(position, Qt::OddEvenFill))
                found.emplace(face.limit);
        return found;
    }
    double least = fontMetrics().height() * 0.5;
    for (const Line line : lines()) {
        const Patch& segment = line ? scene()->boundaries[*line] : scene()->levelBoundary;
        // Of lines that lie on each other, the chosen one is taken.
        const double distance =
            segment.size() == 2 ? distanceToSegment(position, project(segment)) - 0.5 * (line == chosen()) : least;
        if (distance < least) {
            least = distance;
            found.emplace(line);
        }
    }
    return found;
}

double MovablePicture::valueAt(QPointF position) const {
    const Projection project = projection();
    const QRectF frame = project.frame();
    const Spot spot = project.spotAt(
        {std::clamp(position.x(), frame.left(), frame.right()), std::clamp(position.y(), frame.top(), frame.bottom())});
    const Spot normal = spotOf(chosenLimit().normal);
    return normal[0] * spot[0] + normal[1] * spot[1];
}

void MovablePicture::mousePressEvent(QMouseEvent* event) {
    RegionPicture::mousePressEvent(event);
    pressedAt_ = event->position();
    hasDragged_ = false;
    grip_.reset();
    if (const std::optional<Line> line = lineAt(pressedAt_); line && !isSolid() && event->button() == Qt::LeftButton) {
        choose(*line);
        if (const double grip = value().toDouble() - valueAt(pressedAt_); std::isfinite(grip))
            grip_ = grip;
    }
}

void MovablePicture::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton) {
        const std::optional<Line> line = lineAt(event->position());
        setCursor(isSolid() ? Qt::OpenHandCursor : line ? Qt::SizeAllCursor : Qt::ArrowCursor);
        if (const Line limit = isSolid() ? Line() : line.value_or(Line()); std::exchange(hovered, limit) != limit)
            update();
        return;
    }
    hasDragged_ =
        hasDragged_ || (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance() / 2.0;
    if (!hasDragged_)
        return;
    if (!grip_)
        return RegionPicture::mouseMoveEvent(event);
    if (const std::optional<Travel> way = travel()) {
        const Fraction steps =
            (Fraction::meant(valueAt(event->position()) + *grip_) / way->step + Fraction(1, 2)).floor();
        moveTo(steps * way->step, chosen() ? way->step / 2 : way->step);
    }
}

void MovablePicture::mouseReleaseEvent(QMouseEvent* event) {
    if (isSolid() && !hasDragged_)
        choose(lineAt(event->position()).value_or(Line()));
    if (std::exchange(grip_, {}) && hasDragged_)
        settle();
}

void MovablePicture::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    if (const Line line = lineAt(event->position()).value_or(Line()))
        emit limitActivated(*line);
}

void MovablePicture::leaveEvent(QEvent* /*event*/) {
    hovered.reset();
    update();
}

void MovablePicture::keyPressEvent(QKeyEvent* event) {
    // Plain arrows turn a solid and move the lines of a flat picture. With Ctrl they do the other job.
    const bool movesLines = isSolid() == event->modifiers().testFlag(Qt::ControlModifier);
    const int stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    const int key = event->key();
    if (movesLines && (key == Qt::Key_Left || key == Qt::Key_Right))
        nudge(key == Qt::Key_Right ? stride : -stride);
    else if (movesLines && (key == Qt::Key_Up || key == Qt::Key_Down))
        chooseNext(key == Qt::Key_Down ? 1 : -1);
    else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        turnTo(angle() + (key == Qt::Key_PageUp ? stride : -stride));
    else if (key == Qt::Key_Backspace)
        putBack();
    else
        RegionPicture::keyPressEvent(event);
}

QString MovablePicture::tipAt(QPointF position) const {
    QString corner = RegionPicture::tipAt(position);
    const std::optional<Line> line = lineAt(position);
    if (!corner.isEmpty() || !line)
        return corner;
    const RegionWords words(*scene());
    return *line ? words.inFull(scene()->region.limits[**line]) : words.goal();
}

} // namespace mathprog::ui
