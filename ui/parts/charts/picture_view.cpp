#include "ui/parts/charts/picture_view.h"

#include "ui/parts/charts/scene_painter.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/text/conversions.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace mathprog::ui {
namespace {

/// Scenes are laid out for text of the normal size.
Point2d spotOf(QPointF point) {
    return Point2d{point.x(), point.y()} * (1 / typeScale());
}

} // namespace

PictureView::PictureView(const Theme& theme, bool showsTitle) : theme_(theme), showsTitle_(showsTitle) {
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Picture"));
    connect(&theme, &Theme::changed, this, &PictureView::render);
}

void PictureView::showPicture(std::shared_ptr<const Picture> picture) {
    if (!picture || !pans() || !picture->pans() || picture->caption.title != picture_->caption.title) {
        zoom_ = 1;
        shift_ = {};
    }
    releaseElsewhere(std::exchange(picture_, std::move(picture)));
    if (picture_)
        setAccessibleName(tr("Chart: %1").arg(fromUtf8(picture_->caption.title)));
    setAccessibleDescription(pans() ? tr("The arrow keys move it, + and − zoom, and Home shows all of it.")
                                    : QString());
    render();
}

void PictureView::markMember(std::optional<std::uint32_t> member) {
    marked_ = member;
    update();
}

// A rendering that has begun is left to finish, so that pictures keep coming during a drag.
void PictureView::render() {
    isStale_ = picture_ && (rendering_.isBusy() || !isVisible() || size().isEmpty());
    update();
    if (!picture_) {
        rendering_.cancel();
        shown_ = {};
    }
    if (!picture_ || isStale_)
        return;
    const PictureFrame frame{width() / typeScale(), height() / typeScale(), showsTitle_, zoom_, shift_};
    const auto paint = [picture = picture_, frame, pixels = size() * devicePixelRatioF(),
                        scale = typeScale() * devicePixelRatioF(), scheme = theme_.scheme(),
                        font = font()](const std::stop_token&) {
        PictureFrame measured = frame;
        measured.measure = textWidthIn(font);
        Rendering made{std::make_shared<PictureScene>(picture->scene(measured)), QImage(pixels, QImage::Format_RGB32),
                       frame.zoom, frame.shift};
        made.image.fill(colourOf(Role::Surface, scheme));
        QPainter painter(&made.image);
        painter.scale(scale, scale);
        paintScene(painter, *made.scene, scheme, font);
        painter.end();
        return made;
    };
    rendering_.start(LatestTask::unknownEffort, paint, [this](Rendering made) {
        releaseElsewhere(std::exchange(shown_, std::move(made)).scene);
        update();
        if (isStale_)
            render();
    });
}

bool PictureView::event(QEvent* event) {
    if (event->type() == QEvent::Resize || (event->type() == QEvent::Show && isStale_))
        render();
    return QWidget::event(event);
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme_.colour(Role::Surface));
    if (shown_.scene) {
        // Until the next rendering comes, the last one is moved to its place.
        const QRectF page(0, 0, shown_.scene->width, shown_.scene->height);
        painter.scale(typeScale(), typeScale());
        painter.translate(page.center() + QPointF(shift_.x, shift_.y));
        painter.scale(zoom_ / shown_.zoom, zoom_ / shown_.zoom);
        painter.translate(-page.center() - QPointF(shown_.shift.x, shown_.shift.y));
        painter.drawImage(page, shown_.image);
        PictureScene outlines;
        for (const SceneMark& mark : shown_.scene->marks) {
            if (!marked_ || mark.member != marked_)
                continue;
            const bool isLine = mark.shape == SceneMark::Shape::Line;
            outlines.marks.push_back({mark.shape,
                                      mark.spots,
                                      {},
                                      {Tint::Tone::Text, 0, isLine ? 0.45 : 1},
                                      isLine ? mark.strokeWidth + 5 : 2.5,
                                      mark.size + (mark.shape == SceneMark::Shape::Dot ? 2 : 0)});
        }
        paintScene(painter, outlines, theme_.scheme(), font());
        painter.resetTransform();
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme_.colour(Role::Accent));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

const SceneMark* PictureView::markUnder(QPointF pointer) const {
    return scene() ? scene()->markAt(spotOf(pointer)) : nullptr;
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    pressed_ = dragged_ = event->position();
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    if (pans() && event->buttons() & Qt::LeftButton)
        moveBy(spotOf(event->position() - std::exchange(dragged_, event->position())));
    else if (const SceneMark* mark = markUnder(event->position()))
        QToolTip::showText(event->globalPosition().toPoint(), plainToolTip(fromUtf8(mark->text)), this);
    else
        QToolTip::hideText();
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
    constexpr int slip = 4;
    if (event->button() != Qt::LeftButton || (event->position() - pressed_).manhattanLength() > slip || !shown_.scene)
        return;
    if (const SceneMark* mark = shown_.scene->markAt(spotOf(event->position())); mark && mark->member)
        emit memberChosen(*mark->member);
}

void PictureView::wheelEvent(QWheelEvent* event) {
    // Without the focus, the wheel scrolls whatever the picture lies on.
    event->setAccepted(pans() && (hasFocus() || event->modifiers() & Qt::ControlModifier));
    if (event->isAccepted())
        zoomBy(std::pow(1.002, event->angleDelta().y()), event->position());
}

void PictureView::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 40;
    constexpr double factor = 1.25;
    switch (pans() ? event->key() : 0) {
    case Qt::Key_Left: return moveBy({step, 0});
    case Qt::Key_Right: return moveBy({-step, 0});
    case Qt::Key_Up: return moveBy({0, step});
    case Qt::Key_Down: return moveBy({0, -step});
    case Qt::Key_Plus:
    case Qt::Key_Equal: return zoomBy(factor, QRectF(rect()).center());
    case Qt::Key_Minus: return zoomBy(1 / factor, QRectF(rect()).center());
    case Qt::Key_Home: zoom_ = 1; return moveBy(shift_ * -1);
    default: QWidget::keyPressEvent(event);
    }
}

void PictureView::zoomBy(double factor, QPointF fixed) {
    const double before = std::exchange(zoom_, std::clamp(zoom_ * factor, 0.5, 500.0));
    moveBy((spotOf(fixed - QRectF(rect()).center()) - shift_) * (1 - zoom_ / before));
}

void PictureView::moveBy(Point2d step) {
    shift_ = shift_ + step;
    render();
}

} // namespace mathprog::ui
