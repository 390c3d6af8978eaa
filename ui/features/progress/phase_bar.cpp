#include "ui/features/progress/phase_bar.h"

#include "engine/analysis/progress/progress_trace.h"
#include "ui/parts/charts/scene_painter.h"
#include "ui/parts/theme/theme.h"
#include "ui/session/text/conversions.h"

#include <QPainter>

namespace mathprog::ui {
namespace {

constexpr int barHeight = 8;
constexpr int swatch = 8;
constexpr int space = 5;

QString duration(double seconds) {
    if (seconds >= 1)
        return PhaseBar::tr("%1 s").arg(seconds, 0, 'f', seconds < 10 ? 2 : 1);
    return PhaseBar::tr("%1 ms").arg(seconds * 1000, 0, 'f', seconds < 0.01 ? 1 : 0);
}

} // namespace

PhaseBar::PhaseBar(const Theme& theme) : theme_(theme) {
    setAccessibleName(tr("Time of each phase"));
    theme.follow(this, [this] { update(); });
}

void PhaseBar::showTimes(const std::vector<PhaseTime>& times) {
    parts_.clear();
    total_ = 0;
    QStringList words;
    for (const PhaseTime& time : times) {
        words << tr("%1 %2").arg(translated(time.name), duration(time.seconds));
        parts_.push_back({words.last(), time.seconds, {}});
        total_ += time.seconds;
    }
    setAccessibleDescription(words.join(", "));
    arrange();
    update();
}

void PhaseBar::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PhaseBar::arrange() {
    const int line = fontMetrics().height() + 2;
    QPoint next(0, barHeight + space);
    for (Part& part : parts_) {
        const int needed = swatch + space + fontMetrics().horizontalAdvance(part.label);
        if (next.x() > 0 && next.x() + needed > width())
            next = {0, next.y() + line};
        part.place = next;
        next.rx() += needed + 3 * space;
    }
    setFixedHeight(next.y() + line);
}

void PhaseBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(theme_.colour(Role::Muted));
    const QFontMetrics metrics = fontMetrics();
    double left = 0;
    for (std::size_t at = 0; at < parts_.size(); ++at) {
        const Part& part = parts_[at];
        const QColor colour = seriesColour(at, theme_.scheme());
        const double share = total_ > 0 ? part.seconds / total_ * width() : 0;
        painter.fillRect(QRectF(left, 0, std::max(share - 1, 1.0), barHeight), colour);
        left += share;
        painter.fillRect(QRect(part.place + QPoint(0, (metrics.height() - swatch) / 2), QSize(swatch, swatch)), colour);
        painter.drawText(part.place + QPoint(swatch + space, metrics.ascent()), part.label);
    }
}

} // namespace mathprog::ui
