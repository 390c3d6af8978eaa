#include "ui/features/lessons/steps/figure_view.h"

#include "ui/parts/theme/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QtMath>

#include <algorithm>

namespace mathprog::ui {

FigureView::FigureView(const Theme& theme) : theme_(theme) {
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    connect(&theme, &Theme::changed, this, [this] { redraw(); });
}

StepInk FigureView::ink() const {
    return {font(), theme_.scheme()};
}

double FigureView::scaleFor(QSizeF size, QSizeF room) const {
    constexpr double largest = 1.2;
    if (size.isEmpty())
        return 1;
    // A drawing that must scroll sideways in any case gains nothing from being small.
    const double across = room.width() / size.width();
    return zoom_ *
           std::clamp(std::min(across < 0.7 ? 1.0 : across, room.height() / size.height()), leastScale, largest);
}

int FigureView::heightAt(int width) const {
    const QSizeF size = wantedSize();
    const double scale = scaleFor(size, QSizeF(width, QWIDGETSIZE_MAX));
    return qCeil(size.height() * scale) +
           (size.width() * scale > width + 1 ? horizontalScrollBar()->sizeHint().height() : 0);
}

QSizeF FigureView::leastSize() const {
    return needed_ * easyScale;
}

void FigureView::startAfresh() {
    needed_ = {0, 0};
    zoom_ = 1;
}

void FigureView::setFigure(QSizeF size, QMarginsF rim, double spare) {
    size_ = size;
    rim_ = rim;
    needed_ = needed_.expandedTo(size + QSizeF(spare, 0));
    emit heightChanged();
    fit();
}

void FigureView::fit() {
    scale_ = scaleFor(needed_, maximumViewportSize());
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()}) {
        const bool across = bar->orientation() == Qt::Horizontal;
        const int room = across ? viewport()->width() : viewport()->height();
        bar->setPageStep(room);
        bar->setSingleStep(2 * fontMetrics().height());
        bar->setRange(0, std::max(0, qFloor((across ? size_.width() : size_.height()) * scale_) - room));
    }
    viewport()->update();
}

std::array<FigureView::Stretch, 3> FigureView::stretches(Qt::Orientation orientation) const {
    const bool across = orientation == Qt::Horizontal;
    const QScrollBar* bar = across ? horizontalScrollBar() : verticalScrollBar();
    const double room = across ? viewport()->width() : viewport()->height();
    const double length = (across ? size_.width() : size_.height()) * scale_;
    double lead = (across ? rim_.left() : rim_.top()) * scale_;
    double trail = (across ? rim_.right() : rim_.bottom()) * scale_;
    constexpr double mostFrozen = 0.65;
    if (bar->maximum() == 0 || lead + trail > mostFrozen * room)
        trail = 0;
    if (bar->maximum() == 0 || lead > mostFrozen * room)
        lead = 0;
    const double margin = across && isCentred() ? std::max(0.0, (room - length) / 2) : 0;
    return {{{0, lead, 0}, {lead, room - trail, bar->value() - margin}, {room - trail, room, length - room}}};
}

QPointF FigureView::figurePoint(QPointF inViewport) const {
    const auto along = [&](Qt::Orientation orientation, double place) {
        const std::array<Stretch, 3> parts = stretches(orientation);
        return (place + parts[place < parts[0].end ? 0 : place < parts[1].end ? 1 : 2].shift) / scale_;
    };
    return {along(Qt::Horizontal, inViewport.x()), along(Qt::Vertical, inViewport.y())};
}

void FigureView::reveal(const QRectF& part, Qt::Orientations directions) {
    const auto along = [&](QScrollBar* bar, double begin, double end) {
        if (!directions.testFlag(bar->orientation()))
            return;
        const Stretch middle = stretches(bar->orientation())[1];
        if (begin * scale_ < middle.begin + bar->value() || end * scale_ > middle.end + bar->value())
            bar->setValue(qRound(((begin + end) * scale_ - middle.begin - middle.end) / 2));
    };
    along(horizontalScrollBar(), part.left(), part.right());
    along(verticalScrollBar(), part.top(), part.bottom());
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme_.colour(Role::Surface));
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Stretch& across : stretches(Qt::Horizontal))
        for (const Stretch& down : stretches(Qt::Vertical)) {
            const QRectF room(QPointF(across.begin, down.begin), QPointF(across.end, down.end));
            if (room.isEmpty())
                continue;
            painter.save();
            painter.setClipRect(room);
            painter.translate(-across.shift, -down.shift);
            painter.scale(scale_, scale_);
            paintFigure(painter, painter.transform().inverted().mapRect(room));
            painter.restore();
        }
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void FigureView::changeEvent(QEvent* event) {
    QAbstractScrollArea::changeEvent(event);
    if (event->type() != QEvent::FontChange)
        return;
    startAfresh();
    redraw();
}

void FigureView::wheelEvent(QWheelEvent* event) {
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        return QAbstractScrollArea::wheelEvent(event);
    const QPointF held = figurePoint(event->position());
    zoom_ = std::clamp(zoom_ * qPow(1.001, event->angleDelta().y()), 0.3, 3.0);
    fit();
    horizontalScrollBar()->setValue(qRound(held.x() * scale_ - event->position().x()));
    verticalScrollBar()->setValue(qRound(held.y() * scale_ - event->position().y()));
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool sideways =
        event->modifiers().testFlag(Qt::ShiftModifier) && (key == Qt::Key_Left || key == Qt::Key_Right);
    if (sideways || key == Qt::Key_Up || key == Qt::Key_Down)
        QAbstractScrollArea::keyPressEvent(event);
    else
        event->ignore();
}

} // namespace mathprog::ui
