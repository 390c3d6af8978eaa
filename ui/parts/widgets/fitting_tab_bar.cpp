#include "ui/parts/widgets/fitting_tab_bar.h"

#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/parts/widgets/plain_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace mathprog::ui {
namespace {

constexpr int besideTab = 8;
constexpr int afterTabIcon = 5;

} // namespace

FittingTabBar::FittingTabBar() {
    setUsesScrollButtons(false);
    setExpanding(false);
    setAttribute(Qt::WA_Hover);
    connect(this, &QTabBar::currentChanged, this, &FittingTabBar::layOutAgain);
}

void FittingTabBar::setRoom(int width) {
    if (std::exchange(room_, width) != width)
        layOutAgain();
}

// QTabBar has no call of its own for this.
void FittingTabBar::layOutAgain() {
    setIconSize(iconSize());
}

QSize FittingTabBar::sizeOf(int tab, Form form) const {
    const int icon = form == Form::Title || tabIcon(tab).isNull() ? 0 : scaledWithType(iconSide);
    const int title =
        form == Form::Icon && icon > 0 ? 0 : fontMetrics().size(Qt::TextShowMnemonic, tabText(tab)).width();
    return {icon + (icon > 0 && title > 0 ? afterTabIcon : 0) + title + 2 * besideTab, fontMetrics().height() + 16};
}

QList<FittingTabBar::Form> FittingTabBar::forms() const {
    QList<Form> all(count(), Form::Both);
    const auto widthOf = [&](int tab) { return isTabVisible(tab) ? sizeOf(tab, all[tab]).width() : 0; };
    const auto fits = [&] {
        int total = 0;
        for (int tab = 0; tab < count(); ++tab)
            total += widthOf(tab);
        return total <= room_;
    };
    if (!fits())
        all.fill(Form::Title);
    while (!fits()) {
        int longest = -1;
        for (int tab = 0; tab < count(); ++tab)
            if (all[tab] == Form::Title && tab != currentIndex() && !tabIcon(tab).isNull() &&
                (longest < 0 || widthOf(tab) >= widthOf(longest)))
                longest = tab;
        if (longest < 0)
            break;
        all[longest] = Form::Icon;
    }
    return all;
}

QSize FittingTabBar::tabSizeHint(int tab) const {
    return sizeOf(tab, forms()[tab]);
}

QSize FittingTabBar::minimumTabSizeHint(int tab) const {
    return sizeOf(tab, tab == currentIndex() ? Form::Title : Form::Icon);
}

void FittingTabBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QList<Form> all = forms();
    const int hovered = underMouse() ? tabAt(mapFromGlobal(QCursor::pos())) : -1;
    const QColor accent = palette().color(QPalette::Link);
    for (int tab = 0; tab < count(); ++tab) {
        if (!isTabVisible(tab))
            continue;
        const bool isCurrent = tab == currentIndex();
        QRect room = tabRect(tab).adjusted(besideTab, 0, -besideTab, 0);
        if (isCurrent)
            painter.fillRect(room.left(), height() - 2, room.width(), 2, accent);
        if (isCurrent && hasFocus()) {
            painter.setPen(accent);
            painter.drawRoundedRect(QRectF(tabRect(tab)).adjusted(2.5, 4.5, -2.5, -4.5), 5, 5);
        }
        if (all[tab] != Form::Title && !tabIcon(tab).isNull()) {
            const int side = scaledWithType(iconSide);
            const QIcon icon = isCurrent ? outlineIcon(tabIcon(tab).name(), accent) : tabIcon(tab);
            icon.paint(&painter, room.left(), (height() - side) / 2, side, side);
            room.setLeft(room.left() + side + afterTabIcon);
        }
        const bool isLit = isCurrent || tab == hovered;
        painter.setPen(palette().color(isTabEnabled(tab) ? QPalette::Active : QPalette::Disabled,
                                       isLit || !isTabEnabled(tab) ? QPalette::Text : QPalette::PlaceholderText));
        if (all[tab] != Form::Icon)
            painter.drawText(room, Qt::AlignVCenter | Qt::TextHideMnemonic | Qt::TextDontClip, tabText(tab));
    }
}

bool FittingTabBar::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* rest = static_cast<QHelpEvent*>(event);
        if (const int tab = tabAt(rest->pos()); tab >= 0 && !showsTitle(tab)) {
            QToolTip::showText(rest->globalPos(), plainToolTip(tabText(tab)), this, tabRect(tab));
            return true;
        }
    }
    return QTabBar::event(event);
}

} // namespace mathprog::ui
