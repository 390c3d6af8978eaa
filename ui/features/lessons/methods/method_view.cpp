#include "ui/features/lessons/methods/method_view.h"

#include "ui/features/lessons/methods/method_drawing.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/session/text/conversions.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace mathprog::ui {

LessonSheet sheetOfMethodStep(const MethodStep& step, const StepInk& ink, QSizeF room) {
    const auto drawing = std::make_shared<const MethodDrawing>(step, ink, room);
    return {drawing->size(), [drawing](QPainter& painter) { drawing->paint(painter); }};
}

MethodView::MethodView(const Theme& theme) : FigureView(theme) {
    setObjectName("methodFigure");
    setAccessibleName(tr("Table or network of this step"));
    viewport()->setMouseTracking(true);
}

MethodView::~MethodView() = default;

void MethodView::setStep(std::shared_ptr<const MethodStep> step) {
    step_ = std::move(step);
    setAccessibleDescription(fromUtf8(stepTableText(step_->page().table, translateWord)));
    offers_.clear();
    if (step_->question)
        for (const MethodQuestion::Offer& offer : step_->question->offers)
            offers_.push_back(offer.target);
    if (std::ranges::count(offers_, pointed_) == 0)
        pointed_.reset();
    viewport()->unsetCursor();
    redraw();
    if (step_->cells)
        if (const auto marked = std::ranges::find_if(step_->cells->cells, &CellBoard::Cell::isMarked);
            marked != step_->cells->cells.end())
            reveal(drawing_->targetBox(static_cast<std::size_t>(marked - step_->cells->cells.begin())));
}

/// Above the words, the view's height follows from the drawing. So the room goes by the stage that the view stands on.
QSizeF MethodView::room() const {
    const double em = ink().em;
    const double across = width() - verticalScrollBar()->sizeHint().width();
    const double down = parentWidget()->height() * (width() < parentWidget()->width() ? 0.95 : 0.6);
    return {across, std::max(std::min(down, across * 0.6), 14 * em)};
}

void MethodView::redraw() {
    if (!step_)
        return;
    if (std::exchange(drawnRoom_, room()) != drawnRoom_ && step_->network)
        startAfresh();
    drawing_ = std::make_unique<const MethodDrawing>(*step_, ink(), drawnRoom_);
    setFigure(drawing_->size(), drawing_->rim());
}

void MethodView::resizeEvent(QResizeEvent* event) {
    FigureView::resizeEvent(event);
    if (step_ && step_->network && room() != drawnRoom_)
        redraw();
}

void MethodView::paintFigure(QPainter& painter, const QRectF& /*part*/) const {
    if (drawing_)
        drawing_->paint(painter);
    if (!pointed_)
        return;
    const StepInk pen = ink();
    painter.setPen(QPen(pen.colour(Role::Accent), pen.em / 8, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(drawing_->targetBox(*pointed_).adjusted(2, 2, -2, -2), 0.4 * pen.em, 0.4 * pen.em);
}

void MethodView::pointAt(QPointF inViewport) {
    const QPointF point = figurePoint(inViewport);
    const std::optional<std::size_t> before = std::exchange(pointed_, {});
    double least = 3.5 * ink().em;
    for (const std::size_t target : offers_)
        if (const double distance = drawing_->distanceTo(target, point); distance < least) {
            least = distance;
            pointed_ = target;
        }
    viewport()->setCursor(pointed_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (pointed_ != before)
        viewport()->update();
}

void MethodView::mouseMoveEvent(QMouseEvent* event) {
    pointAt(event->position());
}

void MethodView::mousePressEvent(QMouseEvent* event) {
    pointAt(event->position());
    if (pointed_ && event->button() == Qt::LeftButton)
        emit picked(*pointed_);
}

/// The arrows go round the offers in order. Among cells, Up and Down go a row at a time.
void MethodView::movePointer(int key) {
    const std::size_t count = offers_.size();
    const bool goesOn = key == Qt::Key_Right || key == Qt::Key_Down;
    const bool changesRow = step_->cells && offers_[0] == 0 && (key == Qt::Key_Up || key == Qt::Key_Down);
    const std::size_t stride = changesRow ? step_->cells->columns.size() : 1;
    const auto place = static_cast<std::size_t>(std::ranges::find(offers_, pointed_) - offers_.begin());
    pointed_ = offers_[place == count ? 0 : (place + (goesOn ? stride : count - stride)) % count];
    reveal(drawing_->targetBox(*pointed_));
    viewport()->update();
}

void MethodView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isArrow = key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Up || key == Qt::Key_Down;
    if (!offers_.empty() && isArrow && !event->modifiers().testFlag(Qt::ShiftModifier))
        movePointer(key);
    else if (pointed_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space))
        emit picked(*pointed_);
    else
        FigureView::keyPressEvent(event);
}

} // namespace mathprog::ui
