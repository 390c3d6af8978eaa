#include "ui/features/lessons/picture/picture_stage.h"

#include <QBoxLayout>
#include <QEvent>
#include <QGuiApplication>
#include <QTextBrowser>
#include <QTextFrame>
#include <QtMath>

#include <algorithm>
#include <memory>

namespace mathprog::ui {
namespace {

constexpr int pictureStageGap = 6;

} // namespace

PictureStage::PictureStage(QWidget* picture, QTextBrowser* caption, QWidget* controls)
    : picture_(picture), caption_(caption), controls_(controls) {
    for (QWidget* part : std::initializer_list<QWidget*>{picture, caption, controls})
        part->setParent(this);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    dragWatch_.setSingleShot(true);
    dragWatch_.setInterval(100);
    connect(&dragWatch_, &QTimer::timeout, this, &PictureStage::followCaption);
}

void PictureStage::followCaption() {
    const bool isDragging = QGuiApplication::mouseButtons() != Qt::NoButton;
    arrange(isDragging);
    if (isDragging)
        dragWatch_.start();
}

QSize PictureStage::sizeHint() const {
    return picture_->sizeHint().expandedTo(minimumSizeHint());
}

QSize PictureStage::minimumSizeHint() const {
    const QSize controls = controls_->minimumSizeHint();
    return {controls.width(), picture_->minimumSizeHint().height() + controls.height() + 3 * fontMetrics().height()};
}

bool PictureStage::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Resize || type == QEvent::FontChange || type == QEvent::Show)
        arrange(false);
    else if (type == QEvent::LayoutRequest)
        followCaption();
    return QWidget::event(event);
}

int PictureStage::captionHeightAt(int width) const {
    const int frame = 2 * caption_->frameWidth();
    const std::unique_ptr<QTextDocument> text(caption_->document()->clone());
    text->setTextWidth(width - frame);
    return qCeil(text->size().height()) + frame + 1;
}

void PictureStage::arrange(bool keepsPicture) {
    const int em = fontMetrics().height();
    const bool hasTable = !caption_->document()->rootFrame()->childFrames().isEmpty();
    const int beside = std::max(hasTable ? width() * 2 / 5 : width() / 3, 17 * em);
    // A scroll bar that is left from a longer text would narrow this one until it needs the bar too.
    const auto placeCaption = [this](const QRect& place) {
        caption_->setVerticalScrollBarPolicy(captionHeightAt(place.width()) <= place.height() ? Qt::ScrollBarAlwaysOff
                                                                                              : Qt::ScrollBarAsNeeded);
        caption_->setGeometry(place);
    };
    const int left = width() - beside;
    const bool isWide = left > 1.3 * height() && left > 1.4 * beside;
    if (auto* parts = qobject_cast<QBoxLayout*>(controls_->layout()))
        parts->setDirection(isWide ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    const int controls = controls_->sizeHint().height();
    if (isWide) {
        const int top = controls + pictureStageGap;
        picture_->setGeometry(0, 0, left - 2 * pictureStageGap, height());
        controls_->setGeometry(left, 0, beside, controls);
        placeCaption({left, top, beside, std::min(captionHeightAt(beside), height() - top)});
        return;
    }
    // The controls are at the foot, so that the slider stays under the pointer whatever the caption says.
    const int foot = height() - controls - pictureStageGap;
    const int top = foot - std::min(captionHeightAt(width()), std::max(3 * em, foot * 2 / 5));
    controls_->setGeometry(0, height() - controls, width(), controls);
    placeCaption({0, top, width(), foot - top});
    if (!keepsPicture)
        picture_->setGeometry(0, 0, width(), top - pictureStageGap);
}

} // namespace mathprog::ui
