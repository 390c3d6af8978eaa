#include "ui/features/presentation/presentation.h"

#include "ui/parts/actions/actions.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>

#include <algorithm>
#include <utility>

namespace mathprog::ui {
namespace {

constexpr int sidebarWidth = 190;

/// A projector's picture is as large in the room whatever its pixels, so the type grows with their number.
double scaleForScreen(const QScreen& screen) {
    constexpr double normalWidth = 960;
    constexpr double least = 1.3;
    constexpr double most = 4;
    const double points = normalPointSize() * std::clamp(screen.size().width() / normalWidth, least, most);
    return qRound(points) / normalPointSize();
}

/// Qt leaves this until later, and for a hidden tab until it shows, so room for large type would still be claimed.
void layOutAgain(QWidget& widget) {
    for (QWidget* child : widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        layOutAgain(*child);
    if (QLayout* layout = widget.layout()) {
        layout->invalidate();
        layout->activate();
    }
}

} // namespace

Presentation::Presentation(QMainWindow& window, const Parts& parts, Theme& theme, Actions& actions)
    : QObject(&window), window_(window), parts_(parts), theme_(theme),
      toggle_(actions.add("view.presentation", {Menu::View, 90}, tr("Present&ation Mode"), {QKeySequence("F11")},
                          [this] { isOn() ? end() : start(); })),
      alone_(actions.add("view.lessonAlone", {Menu::Learn, 30}, tr("Present a Lesson Alone"),
                         {QKeySequence("Shift+F11")}, [] {})),
      bar_(new QToolBar), title_(shrinkingLabel("muted")) {
    alone_->setCheckable(true);
    alone_->setChecked(true);
    connect(alone_, &QAction::toggled, this, &Presentation::followLesson);
    connect(parts_.tabs, &QTabWidget::currentChanged, this, &Presentation::followLesson);
    connect(parts_.lesson, &QWidget::windowTitleChanged, this,
            [this] { title_->setText(showsLessonAlone() ? parts_.lesson->windowTitle() : QString()); });
    toggle_->setCheckable(true);
    toggle_->setAutoRepeat(false);
    QSizePolicy keepingItsPlace = parts_.detail->sizePolicy();
    keepingItsPlace.setRetainSizeWhenHidden(true);
    parts_.detail->setSizePolicy(keepingItsPlace);
    makeBar(actions);
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* /*old*/, const QWidget* now) {
        if (isOn() && now && now->window() == &window_ && now != window_.menuBar())
            showOnlyPartOf(now);
    });
}

void Presentation::makeBar(const Actions& actions) {
    bar_->setObjectName("presentationBar");
    bar_->setMovable(false);
    bar_->setContextMenuPolicy(Qt::PreventContextMenu);
    bar_->toggleViewAction()->setVisible(false);
    bar_->setToolButtonStyle(Qt::ToolButtonTextOnly);
    bar_->addActions({actions["run.run"], actions["run.stop"]});
    bar_->widgetForAction(actions["run.run"])->setProperty("look", "primary");
    title_->setObjectName("presentedModel");
    title_->setAlignment(Qt::AlignCenter);
    title_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar_->addWidget(title_);
    QPushButton* beside = toggleButton(tr("Show the Model"));
    beside->setFocusPolicy(Qt::TabFocus);
    connect(beside, &QPushButton::clicked, alone_, &QAction::trigger);
    connect(alone_, &QAction::toggled, beside, [beside](bool alone) { beside->setChecked(!alone); });
    aloneButton_ = bar_->addWidget(beside);
    auto* leave = new QPushButton(tr("End presentation (Esc)"));
    leave->setFocusPolicy(Qt::TabFocus);
    connect(leave, &QPushButton::clicked, toggle_, &QAction::trigger);
    bar_->addWidget(leave);
    window_.addToolBar(bar_);
    bar_->hide();
}

void Presentation::start() {
    emit aboutToStart();
    before_ = {window_.windowState(), parts_.columns->saveState(), parts_.rows->saveState()};
    // A hidden menu bar would take its keys with it.
    window_.menuBar()->setMaximumHeight(0);
    window_.statusBar()->hide();
    if (showsLessonAlone())
        parts_.focusLesson();
    showOnlyPartOf(nullptr);
    window_.setWindowState(before_->state | Qt::WindowFullScreen);
    setTypeScale(theme_, scaleForScreen(*window_.screen()));

    const int width = window_.screen()->size().width();
    parts_.columns->setSizes({0, width * 43 / 100, width * 57 / 100});
    parts_.columns->widget(0)->setMinimumWidth(scaledWithType(sidebarWidth));
    // The text or the results can be dragged away, to give the other the whole screen.
    parts_.columns->setChildrenCollapsible(true);
    parts_.columns->setCollapsible(0, false);
    qApp->installEventFilter(this);
    followLesson();
}

bool Presentation::showsLessonAlone() const {
    return isOn() && alone_->isChecked() && parts_.tabs->currentWidget() == parts_.lesson;
}

void Presentation::followLesson() {
    if (!isOn())
        return;
    aloneButton_->setVisible(parts_.tabs->currentWidget() == parts_.lesson);
    title_->setText(showsLessonAlone() ? parts_.lesson->windowTitle() : QString());
    if (showsLessonAlone() && !parts_.lesson->isAncestorOf(window_.focusWidget()))
        parts_.focusLesson();
    showOnlyPartOf(window_.focusWidget());
}

QList<QWidget*> Presentation::besideLesson() const {
    return {parts_.rows, parts_.heading, parts_.tabs->tabBar()};
}

void Presentation::end() {
    const Layout before = std::exchange(before_, {}).value_or(Layout());
    qApp->removeEventFilter(this);
    setTypeScale(theme_, 1);
    parts_.columns->widget(0)->setMinimumWidth(0);
    bar_->hide();
    for (QWidget* part : clutter() + besideLesson())
        part->show();
    window_.menuBar()->setMaximumHeight(QWIDGETSIZE_MAX);
    window_.statusBar()->show();
    layOutAgain(window_);
    window_.setWindowState(before.state);
    parts_.columns->restoreState(before.columns);
    parts_.rows->restoreState(before.rows);
}

QList<QWidget*> Presentation::clutter() const {
    return {parts_.runBar, parts_.columns->widget(0), parts_.rows->widget(1), parts_.detail};
}

void Presentation::showOnlyPartOf(const QWidget* focus) {
    for (QWidget* part : clutter())
        part->setVisible(focus && part->isAncestorOf(focus));
    for (QWidget* part : besideLesson())
        part->setVisible(!showsLessonAlone() || (focus && part->isAncestorOf(focus)));
    bar_->setVisible(parts_.runBar->isHidden());
}

// A key that no widget wants comes to the window last. A text view takes Esc even when it has nothing to close.
bool Presentation::isEscapeFree(const QObject* receiver) const {
    if (receiver == &window_)
        return true;
    if (!receiver->inherits("QsciScintilla") || static_cast<const QWidget*>(receiver)->window() != &window_)
        return false;
    return std::ranges::none_of(window_.findChildren<QWidget*>(), [](const QWidget* widget) {
        return widget->isVisible() && (widget->property("look") == "floating" || widget->property("look") == "bubble");
    });
}

bool Presentation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->key() != Qt::Key_Escape || key->modifiers() != Qt::NoModifier || key->isAutoRepeat() ||
        !isEscapeFree(watched))
        return false;
    toggle_->trigger();
    return true;
}

} // namespace mathprog::ui
