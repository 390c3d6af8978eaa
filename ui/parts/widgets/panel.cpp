#include "ui/parts/widgets/panel.h"

#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/widgets/plain_text.h"

#include <QLabel>
#include <QPainter>

namespace mathprog::ui {

namespace {

/// A sentence in the middle of an empty panel, below the icon of the panel's tab if there is room for that.
class HintLabel : public QLabel {
public:
    HintLabel() {
        setTextFormat(Qt::PlainText);
        setProperty("look", "muted");
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        constexpr int disc = 56;
        constexpr int gap = 14;
        QLabel::paintEvent(event);
        const QIcon icon = commandIcon("view." + parent()->objectName());
        const int top = (height() - heightForWidth(width())) / 2 + margin() - gap - disc;
        if (icon.isNull() || top < 2 * gap)
            return;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette().window());
        const QRect place((width() - disc) / 2, top, disc, disc);
        painter.drawEllipse(place);
        icon.paint(&painter, place.adjusted(gap, gap, -gap, -gap));
    }
};

} // namespace

Panel::Panel() : hint_(new HintLabel) {
    hint_->setObjectName("hint");
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setWordWrap(true);
    hint_->setMargin(16);
    addWidget(hint_);
}

void Panel::setContent(QWidget* content) {
    addWidget(content);
}

void Panel::showContent() {
    setCurrentIndex(1);
}

void Panel::showHint(const QString& hint) {
    hint_->setText(hint);
    setCurrentWidget(hint_);
}

} // namespace mathprog::ui
