#include "ui/features/lessons/picture/region_picture.h"

#include "ui/features/lessons/picture/picture_painters.h"
#include "ui/features/lessons/picture/region_words.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/plain_text.h"

#include <QHelpEvent>
#include <QMouseEvent>
#include <QToolTip>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mathprog::ui {

RegionPicture::RegionPicture(const Theme& theme) : theme_(theme) {
    wanted.overlay.emplace();
    setAccessibleName(tr("Picture of the feasible region"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    theme.follow(this, [this] { update(); });
}

bool RegionPicture::canShow(const SmallProblem& problem) {
    return (problem.variables.size() == 2 || problem.variables.size() == 3) && problem.rows.size() <= mostRegionRows;
}

void RegionPicture::setProblem(std::shared_ptr<const SmallProblem> problem) {
    if (problem == wanted.problem)
        return;
    SceneRequest next{.problem = problem && canShow(*problem) ? std::move(problem) : nullptr};
    if (wanted.overlay)
        next.overlay.emplace();
    if (wanted.chosen && next.problem) {
        const std::vector<Limit> limits = limitsOf(*next.problem);
        if (*wanted.chosen < limits.size() &&
            limits[*wanted.chosen].name == limitsOf(*wanted.problem)[*wanted.chosen].name)
            next.chosen = wanted.chosen;
    }
    wanted = std::move(next);
    hovered.reset();
    task_.cancel();
    if (wanted.problem)
        return rebuild();
    scene_.reset();
    update();
    emit sceneChanged();
}

void RegionPicture::setOverlay(PictureOverlay overlay) {
    wanted.overlay = std::move(overlay);
    rebuild();
}

void RegionPicture::rebuild() {
    constexpr std::size_t fewRows = 12;
    // Work in hand is not dropped, or a slow scene would never show during a drag.
    outdated_ = task_.isBusy();
    if (!wanted.problem || outdated_)
        return;
    const bool isQuick = wanted.problem->rows.size() <= fewRows && !wanted.problem->hasIntegers();
    task_.start(
        isQuick ? 0 : LatestTask::unknownEffort,
        [request = wanted](const std::stop_token& stop) {
            return std::make_shared<const RegionScene>(sceneFor(request, stop));
        },
        [this](std::shared_ptr<const RegionScene> scene) {
            scene_ = std::move(scene);

            if (outdated_)
                rebuild();
            update();
            emit sceneChanged();
        });
}

LessonSheet RegionPicture::sheet(QSizeF size, const PictureOverlay& overlay) const {
    return {size, [request = SceneRequest{wanted.problem, overlay, wanted.window}, look = lookOnPaper(),
                   size](QPainter& painter) {
                if (!request.problem)
                    return;
                painter.save();
                painter.setRenderHint(QPainter::Antialiasing);
                paintRegion(painter, sceneFor(request), look, size);
                painter.restore();
            }};
}

PictureLook RegionPicture::look() const {
    return {font(), theme_.scheme(), viewpoint_, hovered};
}

Projection RegionPicture::projection() const {
    return (isSolid() ? solidProjection : flatProjection)(*scene_, look(), size());
}

QSize RegionPicture::sizeHint() const {
    return QSize(26, 20) * fontMetrics().height();
}

QSize RegionPicture::minimumSizeHint() const {
    return {160, 120};
}

void RegionPicture::zoom(double factor) {
    if (scene_)
        zoomAbout(factor, scene_->region.optimum.empty() ? centreOf({scene_->window.low, scene_->window.high})
                                                         : spotOf(scene_->region.optimum));
}

void RegionPicture::zoomAbout(double factor, const Spot& spot) {
    wanted.window = wanted.window.value_or(scene_->window).zoomed(factor, spot);
    rebuild();
}

void RegionPicture::fit() {
    viewpoint_ = {};
    wanted.window.reset();
    rebuild();
}

void RegionPicture::turn(double around, double up) {
    viewpoint_ = {viewpoint_.turn + around,
                  std::clamp(viewpoint_.tilt + up, -std::numbers::pi / 2, std::numbers::pi / 2)};
    update();
}

void RegionPicture::shift(QPointF pixels) {
    const QRectF frame = projection().frame();
    RegionWindow window = wanted.window.value_or(scene_->window);
    const std::array<double, 2> by = {-pixels.x() / frame.width() * window.size(0),
                                      pixels.y() / frame.height() * window.size(1)};
    for (std::size_t axis = 0; axis < by.size(); ++axis) {
        window.low[axis] += by[axis];
        window.high[axis] += by[axis];
    }
    wanted.window = window;
    rebuild();
}

QString RegionPicture::tipAt(QPointF position) const {
    const Projection project = projection();
    for (const Region::Corner& corner : scene_->region.corners)
        if (QLineF(project(spotOf(corner.at)), position).length() < fontMetrics().height() * 0.7)
            return RegionWords(*scene_).aboutCorner(corner);
    return {};
}

bool RegionPicture::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !scene_)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString tip = tipAt(help->pos());
    QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : plainToolTip(tip), this);
    return true;
}

void RegionPicture::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    labels_ = scene_ ? paintRegion(painter, *scene_, look(), size()) : std::vector<DrawnLabel>();
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme_.colour(Role::Accent));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
}

void RegionPicture::mousePressEvent(QMouseEvent* event) {
    lastPointer_ = event->position();
}

void RegionPicture::mouseMoveEvent(QMouseEvent* event) {
    constexpr double radiansPerPixel = 0.01;
    const QPointF moved = event->position() - std::exchange(lastPointer_, event->position());
    if (!scene_ || !event->buttons().testFlag(Qt::LeftButton))
        return;
    isSolid() ? turn(-moved.x() * radiansPerPixel, moved.y() * radiansPerPixel) : shift(moved);
}

void RegionPicture::wheelEvent(QWheelEvent* event) {
    if (!scene_)
        return;
    const double factor = std::pow(0.85, event->angleDelta().y() / 120.0);
    isSolid() ? zoom(factor) : zoomAbout(factor, projection().spotAt(event->position()));
}

void RegionPicture::keyPressEvent(QKeyEvent* event) {
    constexpr double radiansPerKey = 0.1;
    const int key = event->key();
    const QPoint way((key == Qt::Key_Right) - (key == Qt::Key_Left), (key == Qt::Key_Down) - (key == Qt::Key_Up));
    // Beside another lesson, these keys go on stepping.
    const bool steps = wanted.overlay && way.x() != 0 && !event->modifiers().testFlag(Qt::ControlModifier);
    if (!scene_ || steps)
        return event->ignore();
    if (!way.isNull())
        isSolid() ? turn(-way.x() * radiansPerKey, way.y() * radiansPerKey) : shift(-way * 2 * fontMetrics().height());
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        zoom(0.8);
    else if (key == Qt::Key_Minus)
        zoom(1.25);
    else if (key == Qt::Key_0)
        fit();
    else
        event->ignore();
}

} // namespace mathprog::ui
