#include "ui/features/whatif/override_row.h"

#include "engine/data/member_pattern.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"
#include "ui/features/whatif/overrides.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/typed_value.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QEvent>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

namespace mathprog::ui {

namespace {

bool hasNoValue(const Override& one) {
    return one.kind == Override::Kind::Overlay || one.value == switchedOff;
}

} // namespace

OverrideRow::OverrideRow(Overrides& overrides, Override shown, const Theme& theme)
    : overrides_(overrides), shown_(std::move(shown)), name_(menuButton({}, new QMenu(this))),
      slider_(new QSlider(Qt::Horizontal)), sign_(plainLabel(fromUtf8(readableSign(shown_.kind)), "strong")),
      value_(new QLineEdit), original_(plainLabel({}, "muted")) {
    const bool isOverlay = shown_.kind == Override::Kind::Overlay;
    const QString name = isOverlay || shown_.kind == Override::Kind::Set ? title() : title() + ' ' + sign_->text();
    const auto drop = [this] { overrides_.remove(std::string(shown_.target), shown_.kind); };
    name_->menu()->addAction(isOverlay ? tr("&Open") : tr("&Value and Range…"), this, &OverrideRow::editWanted);
    if (!isOverlay)
        name_->menu()->addAction(tr("&Sweep…"), this, &OverrideRow::sweepWanted);
    name_->menu()->addAction(tr("&Remove"), this, drop);
    name_->setAccessibleName(name);
    name_->setToolTip(plainToolTip(fromUtf8(shown_.target)));
    sign_->setAlignment(Qt::AlignCenter);
    slider_->setAccessibleName(tr("Slider of %1").arg(name));
    value_->setAccessibleName(tr("Value of %1").arg(name));
    value_->setAlignment(Qt::AlignRight);
    original_->setObjectName("original");
    auto* remove = new QPushButton;
    remove->setProperty("look", "compact");
    remove->setAccessibleName(tr("Remove the override of %1").arg(name));
    remove->setToolTip(plainToolTip(remove->accessibleName()));
    theme.follow(remove, [remove, &theme] { remove->setIcon(theme.icon("close", Role::Muted)); });

    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->setSpacing(8);
    line->addWidget(name_);
    line->addWidget(slider_, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{sign_, value_, original_})
        line->addWidget(part);
    if (hasNoValue(shown_)) {
        for (QWidget* part : std::initializer_list<QWidget*>{slider_, sign_, value_, original_})
            part->hide();
        QLabel* words = shrinkingLabel("muted");
        words->setObjectName("overrideWords");
        words->setText(isOverlay ? tr("Its values replace earlier ones") : tr("Switched off"));
        line->addWidget(words, 1);
    }
    line->addWidget(remove);
    fitToFont();

    connect(remove, &QPushButton::clicked, this, drop);
    connect(slider_, &QSlider::valueChanged, this, &OverrideRow::slide);
    connect(slider_, &QSlider::sliderPressed, this, [this] { slider_->setTracking(overrides_.followsLive()); });
    connect(slider_, &QSlider::sliderMoved, this, [this](int step) {
        if (range_)
            value_->setText(fromUtf8(exactNumber(range_->at(step))));
    });
    connect(value_, &QLineEdit::editingFinished, this, [this, drop] {
        if (!value_->isModified())
            return;
        value_->setModified(false);
        if (const std::string typed = typedValue(value_->text()); typed.empty())
            drop();
        else
            overrides_.put({shown_.target, typed, shown_.kind});
    });
}

bool OverrideRow::fits(const Override& one) const {
    return one.target == shown_.target && one.kind == shown_.kind && hasNoValue(one) == hasNoValue(shown_);
}

QString OverrideRow::title() const {
    const QString target = fromUtf8(shown_.target);
    return shown_.kind == Override::Kind::Overlay ? QFileInfo(target).fileName() : target;
}

void OverrideRow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitToFont();
    QWidget::changeEvent(event);
}

// The widths do not depend on the values, so that a slider stays under the pointer.
void OverrideRow::fitToFont() {
    constexpr int aroundName = 44;
    const int digit = fontMetrics().horizontalAdvance('0');
    name_->setFixedWidth(digit * 16 + aroundName);
    name_->setText(withoutMnemonics(fontMetrics().elidedText(title(), Qt::ElideMiddle, digit * 17)));
    sign_->setFixedWidth(digit * 3 / 2);
    value_->setFixedWidth(digit * 10);
    original_->setFixedWidth(digit * 9);
}

void OverrideRow::showValue(const std::string& value) {
    shown_.value = value;
    if (hasNoValue(shown_))
        return;
    const bool isHeld = slider_->isSliderDown();
    if (!value_->isModified() && !isHeld && value_->text() != fromUtf8(value)) {
        value_->setText(fromUtf8(value));
        value_->setCursorPosition(0);
    }
    const QString original = overrides_.original(shown_.target);
    const std::optional<double> before = parseNumber(original.toStdString());
    const QString was = original.isEmpty() ? QString() : tr("was %1").arg(before ? shownNumber(*before) : original);
    original_->setText(fontMetrics().elidedText(was, Qt::ElideRight, original_->width()));
    original_->setToolTip(was.isEmpty() ? was : plainToolTip(was));
    if (isHeld)
        return;

    const std::optional<double> number = parseNumber(value);
    range_ = number ? std::optional(overrides_.sliderRange(shown_)) : std::nullopt;
    slider_->setEnabled(range_.has_value());
    if (!range_ || !number) {
        slider_->setToolTip(tr("A slider needs a number."));
        return;
    }
    const QSignalBlocker notByTheUser(slider_);
    const int last = static_cast<int>(range_->size()) - 1;
    const bool isNearFront = std::abs(*number - range_->front()) < std::abs(*number - range_->back());
    slider_->setRange(0, last);
    slider_->setPageStep(std::max(last / 10, 1));
    slider_->setValue(static_cast<int>(range_->nearest(*number).value_or(isNearFront ? 0 : last)));
    slider_->setToolTip(
        tr("From %1 to %2 in steps of %3")
            .arg(shownNumber(range_->front()), shownNumber(range_->back()), shownNumber(range_->step())));
}

void OverrideRow::slide(int step) {
    if (range_)
        overrides_.put({shown_.target, exactNumber(range_->at(step)), shown_.kind});
}

void OverrideRow::takeFocus() {
    QWidget* field = slider_->isEnabled() ? static_cast<QWidget*>(slider_) : value_;
    (hasNoValue(shown_) ? name_ : field)->setFocus(Qt::TabFocusReason);
}

} // namespace mathprog::ui
