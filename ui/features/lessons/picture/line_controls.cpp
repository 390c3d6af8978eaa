#include "ui/features/lessons/picture/line_controls.h"

#include "ui/features/lessons/picture/movable_picture.h"
#include "ui/features/lessons/picture/region_words.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/table_controls.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSlider>

#include <algorithm>
#include <cmath>

namespace mathprog::ui {

LineControls::LineControls(MovablePicture& picture, Actions& actions)
    : picture_(picture), lines_(narrowCombo()), slider_(new QSlider(Qt::Horizontal)),
      turn_(new QSlider(Qt::Horizontal, this)), putBack_(new QPushButton(tr("Put Back"))) {
    lines_->setObjectName("pictureLines");
    lines_->setAccessibleName(tr("Line to move"));
    slider_->setObjectName("pictureSlider");
    slider_->setAccessibleName(tr("Position of the line"));
    putBack_->setToolTip(tr("Puts every line back where the model has it"));
    auto* sliding = new QHBoxLayout;
    sliding->addWidget(slider_, 1);
    sliding->addWidget(putBack_);
    auto* parts = new QHBoxLayout(this);
    parts->setContentsMargins({});
    parts->setSpacing(10);
    parts->addWidget(lines_, 4);
    parts->addLayout(sliding, 7);

    connect(&picture, &MovablePicture::sceneChanged, this, &LineControls::follow);
    connect(lines_, &QComboBox::activated, this, [this](int index) {
        if (const auto lines = picture_.lines(); index < std::ssize(lines))
            picture_.choose(lines[index]);
    });
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        if (const auto travel = picture_.travel())
            picture_.moveTo(travel->first + travel->step * position, travel->step / 2);
        if (!slider_->isSliderDown())
            picture_.settle();
    });
    connect(slider_, &QSlider::sliderReleased, &picture, &MovablePicture::settle);
    connect(putBack_, &QPushButton::clicked, &picture, [this] {
        picture_.setFocus();
        picture_.putBack();
    });
    addCommands(actions);
}

QWidget* LineControls::makeExtras() {
    auto* extras = new QWidget;
    auto* row = new QHBoxLayout(extras);
    row->setContentsMargins({});
    QPushButton* button = toggleButton(tr("Corners"));
    button->setToolTip(tr("Lists the corners with the objective's value at each"));
    connect(button, &QPushButton::toggled, corners_, &QAction::setChecked);
    connect(corners_, &QAction::toggled, button, &QPushButton::setChecked);
    row->addWidget(button);
    turn_->setObjectName("pictureTurn");
    turn_->setRange(-180, 180);
    turn_->setToolTip(tr("Turns the objective, as other costs would"));
    connect(turn_, &QSlider::valueChanged, this, [this](int clockwise) { picture_.turnTo(-clockwise); });
    addBeside(*row, tr("Turn"), turn_);
    return extras;
}

void LineControls::addCommands(Actions& actions) {
    auto* menu = new QMenu(tr("P&icture"), this);
    const auto add = [&](const char* id, const QString& text, const std::function<void()>& perform) {
        commands_ << menu->addAction(text, this, perform);
        commands_.last()->setObjectName(QString("learn.picture.") + id);
        commands_.last()->setEnabled(false);
    };
    add("next", tr("Choose the &Next Line"), [this] { picture_.chooseNext(1); });
    add("raise", tr("&Raise the Line’s Value"), [this] { picture_.nudge(1); });
    add("lower", tr("&Lower the Line’s Value"), [this] { picture_.nudge(-1); });
    add("turnLeft", tr("Turn the Objective &Anticlockwise"), [this] { picture_.turnTo(picture_.angle() + 5); });
    add("turnRight", tr("Turn the Objective &Clockwise"), [this] { picture_.turnTo(picture_.angle() - 5); });
    add("putBack", tr("Put the Lines &Back"), [this] { picture_.putBack(); });
    menu->addSeparator();
    add("zoomIn", tr("Zoom &In"), [this] { picture_.zoom(0.8); });
    add("zoomOut", tr("Zoom &Out"), [this] { picture_.zoom(1.25); });
    add("fit", tr("Show the &Whole Region"), [this] { picture_.fit(); });
    add("corners", tr("&Table of Corners"), [] {});
    corners_ = commands_.last();
    corners_->setCheckable(true);
    actions.addSubmenu({Menu::Learn, 20}, menu);
}

void LineControls::showEvent(QShowEvent* /*event*/) {
    for (QAction* command : commands_)
        command->setEnabled(true);
}

void LineControls::hideEvent(QHideEvent* /*event*/) {
    for (QAction* command : commands_)
        command->setEnabled(false);
}

void LineControls::follow() {
    const std::vector<MovablePicture::Line> lines = picture_.lines();
    while (lines_->count() > std::ssize(lines))
        lines_->removeItem(lines_->count() - 1);
    for (int index = 0; index < std::ssize(lines); ++index) {
        const RegionScene& scene = *picture_.scene();
        const RegionWords words(scene);
        const QString text = lines[index]  ? RegionWords::brief(scene.region.limits[*lines[index]])
                             : scene.level ? words.level(*scene.level)
                                           : words.objectiveName();
        index < lines_->count() ? lines_->setItemText(index, text) : lines_->addItem(text);
    }
    const auto chosen = std::ranges::find(lines, picture_.chosen());
    lines_->setCurrentIndex(chosen == lines.end() ? -1 : static_cast<int>(chosen - lines.begin()));

    const std::optional<MovablePicture::Travel> travel = picture_.travel();
    slider_->setEnabled(travel.has_value());
    putBack_->setEnabled(picture_.hasMoves());
    turn_->setEnabled(picture_.canTurn());
    if (const QSignalBlocker quiet(turn_); !turn_->isSliderDown())
        turn_->setValue(-picture_.angle());
    if (!travel || slider_->isSliderDown())
        return;
    const QSignalBlocker quiet(slider_);
    const double position = ((picture_.value() - travel->first) / travel->step).toDouble();
    slider_->setRange(0, travel->steps);
    slider_->setValue(static_cast<int>(std::lround(std::clamp<double>(position, 0, std::max(0, travel->steps)))));
}

} // namespace mathprog::ui
