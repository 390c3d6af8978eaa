#include "ui/parts/widgets/window_filler.h"

#include "ui/parts/actions/actions.h"

#include <QAction>
#include <QApplication>
#include <QSplitter>

namespace mathprog::ui {
namespace {

constexpr const char* fillsProperty = "fillsWindow";

} // namespace

WindowFiller::WindowFiller(QWidget& workspace, Actions& actions)
    : QObject(&workspace), workspace_(workspace),
      action_(actions.add("view.fill", {Menu::View, 35}, tr("Fill the Win&dow with This Panel"),
                          {QKeySequence("Ctrl+M")}, [this] { filling_.isEmpty() ? fill() : restore(); })) {
    action_->setCheckable(true);
}

void WindowFiller::fill() {
    QWidget* const focus = workspace_.window()->focusWidget();
    for (QWidget* part = focus; part && workspace_.isAncestorOf(part); part = part->parentWidget()) {
        filling_ << part;
        const auto* splitter = qobject_cast<QSplitter*>(part->parentWidget());
        for (int at = 0; splitter && at < splitter->count(); ++at)
            if (QWidget* other = splitter->widget(at); other != part && !other->isHidden())
                hidden_ << other;
    }
    for (QWidget* other : std::as_const(hidden_))
        other->hide();
    for (QWidget* part : std::as_const(filling_))
        part->setProperty(fillsProperty, true);
    action_->setChecked(!filling_.isEmpty());
}

void WindowFiller::restore() {
    for (const QPointer<QWidget>& other : std::exchange(hidden_, {}))
        if (other)
            other->show();
    for (const QPointer<QWidget>& part : std::exchange(filling_, {}))
        if (part)
            part->setProperty(fillsProperty, false);
    action_->setChecked(false);
}

std::optional<bool> fillingChange(const QObject& watched, const QEvent& event) {
    const bool isIt = event.type() == QEvent::DynamicPropertyChange &&
                      static_cast<const QDynamicPropertyChangeEvent&>(event).propertyName() == fillsProperty;
    return isIt ? std::optional(watched.property(fillsProperty).toBool()) : std::nullopt;
}

} // namespace mathprog::ui
