#include "ui/features/whatif/sweep_form.h"

#include "engine/data/member_pattern.h"
#include "engine/text/diagnostic.h"
#include "ui/features/whatif/change_box.h"
#include "ui/features/whatif/member_box.h"
#include "ui/features/whatif/overrides.h"
#include "ui/features/whatif/range_fields.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/text/conversions.h"

#include <QGridLayout>
#include <QSpinBox>

namespace mathprog::ui {
namespace {

/// The second axis multiplies the runs, and each of its values is a line.
constexpr std::array proposedSteps = {50, 5};

/// A second field starts with what the first has, which is never wanted.
void moveOffFirst(const MemberBox& first, MemberBox& second) {
    if (second.count() > 1 && second.target() == first.target())
        second.setCurrentIndex(second.currentIndex() == 0 ? 1 : 0);
}

} // namespace

SweepForm::SweepForm(RunSession& session, const Overrides& overrides)
    : overrides_(overrides), mode_(new QComboBox), points_(new QSpinBox) {
    mode_->setObjectName("sweepMode");
    mode_->setAccessibleName(tr("Kind of sweep"));
    mode_->addItems({tr("One parameter"), tr("Two parameters"), tr("Trade-off of two objectives")});
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setColumnStretch(1, 2);
    grid->setColumnStretch(3, 3);
    for (int line = 0; line < 2; ++line) {
        Axis& axis = axes_.at(line);
        axis.target = new MemberBox(session, MemberBox::Offer::Changeable);
        axis.change = new ChangeBox(*axis.target, false);
        axis.range = new RangeFields;
        axis.target->setObjectName(line == 0 ? "target" : "secondTarget");
        axis.change->setObjectName(line == 0 ? "change" : "secondChange");
        axis.range->setObjectName(line == 0 ? "range" : "secondRange");
        axis.target->setAccessibleName(line == 0 ? tr("Parameter") : tr("Second parameter"));
        axis.parts = {plainLabel(axis.target->accessibleName()), axis.target, axis.change, axis.range};
        for (int column = 0; column < axis.parts.size(); ++column)
            grid->addWidget(axis.parts[column], line, column);
        const auto follow = [this, &axis] {
            proposeRange(axis);
            emit changed();
        };
        connect(axis.target, &QComboBox::editTextChanged, this, follow);
        connect(axis.change, &ChangeBox::chosen, this, follow);
        connect(axis.target, &MemberBox::listed, this, [this, &axis] {
            moveOffFirst(*axes_[0].target, *axes_[1].target);
            if (!last_ || !axis.range->isEdited())
                proposeRange(axis);
            emit changed();
        });
    }
    tradeOff_ = makeTradeOff(session);
    grid->addWidget(tradeOff_, 2, 0, 1, -1);
    connect(mode_, &QComboBox::currentIndexChanged, this, &SweepForm::followMode);
    followMode();
}

QWidget* SweepForm::makeTradeOff(RunSession& session) {
    auto* fields = new QWidget;
    auto* line = new QHBoxLayout(fields);
    line->setContentsMargins({});
    for (MemberBox*& box : objectives_) {
        const bool isFirst = &box == objectives_.data();
        box = new MemberBox(session, MemberBox::Offer::Objectives);
        box->setObjectName(isFirst ? "firstObjective" : "secondObjective");
        addBeside(*line, isFirst ? tr("Objective") : tr("Second objective"), box);
        connect(box, &MemberBox::listed, this, [this] { moveOffFirst(*objectives_[0], *objectives_[1]); });
    }
    points_->setObjectName("points");
    points_->setRange(2, TradeOff::mostPoints);
    points_->setToolTip(tr("How many limits on the second objective are tried, with both ends."));
    addBeside(*line, tr("Points"), points_, 0);
    return fields;
}

Override SweepForm::Axis::asOverride() const {
    return {target->target(), {}, change->kind()};
}

SweepForm::Mode SweepForm::mode() const {
    return static_cast<Mode>(mode_->currentIndex());
}

std::size_t SweepForm::axisCount() const {
    return mode() == Mode::TradeOff ? 0 : mode() == Mode::One ? 1 : 2;
}

void SweepForm::followMode() {
    for (std::size_t line = 0; line < axes_.size(); ++line)
        for (QWidget* part : axes_[line].parts)
            part->setVisible(line < axisCount());
    tradeOff_->setVisible(mode() == Mode::TradeOff);
    moveOffFirst(*axes_[0].target, *axes_[1].target);
    emit changed();
}

SweepForm::State SweepForm::state() const {
    return {mode(),
            {axes_[0].asOverride(), axes_[1].asOverride()},
            {objectives_[0]->target(), objectives_[1]->target(), static_cast<std::size_t>(points_->value())}};
}

void SweepForm::startAfresh(const State& state, const std::optional<Sweep>& last) {
    last_ = last;
    for (std::size_t line = 0; line < axes_.size(); ++line) {
        axes_[line].range->showRange(SweepRange::around(0, {}, proposedSteps[line]));
        axes_[line].target->startAfresh(fromUtf8(state.changes[line].target));
        axes_[line].change->prefer(state.changes[line]);
    }
    objectives_[0]->startAfresh(fromUtf8(state.tradeOff.first));
    objectives_[1]->startAfresh(fromUtf8(state.tradeOff.second));
    points_->setValue(static_cast<int>(state.tradeOff.points));
    mode_->setCurrentIndex(static_cast<int>(state.mode));
}

void SweepForm::propose(const Override& change) {
    if (mode() == Mode::TradeOff)
        mode_->setCurrentIndex(static_cast<int>(Mode::One));
    if (change.target.empty() || isSameChange(change, axes_[0].asOverride()))
        return;
    axes_[0].target->setEditText(fromUtf8(change.target));
    axes_[0].change->prefer(change);
}

void SweepForm::proposeTradeOff() {
    mode_->setCurrentIndex(static_cast<int>(Mode::TradeOff));
}

void SweepForm::proposeRange(const Axis& axis) {
    const Override change = axis.asOverride();
    for (const SweepAxis& swept : last_ ? last_->axes : std::vector<SweepAxis>())
        if (swept.target == change.target && swept.kind == change.kind)
            return axis.range->showRange(swept.range);
    if (!axis.range->isEdited() || last_)
        axis.range->showRange(
            overrides_.proposedRange(change, axis.target->lastValue(), proposedSteps.at(&axis - axes_.data())));
}

Sweep SweepForm::sweep() const {
    Sweep sweep;
    for (std::size_t line = 0; line < axisCount(); ++line) {
        const Axis& axis = axes_[line];
        if (axis.target->target().empty())
            throw Failure({}, Message::tr("choose the parameter to sweep"));
        sweep.axes.push_back({axis.target->target(), axis.range->range(), axis.change->kind()});
    }
    if (mode() == Mode::TradeOff) {
        sweep.tradeOff = state().tradeOff;
        if (objectives_[0]->count() < 2 &&
            (sweep.tradeOff->second.empty() || sweep.tradeOff->second == sweep.tradeOff->first))
            throw Failure({}, Message::tr("a trade-off needs a second objective in the model, as in: minimize co2: "
                                          "2 * x + 3 * y;"));
    }
    sweep.check();
    return sweep;
}

bool SweepForm::sweeps(const Override& one) const {
    Sweep sweep{.tradeOff = mode() == Mode::TradeOff ? std::optional(state().tradeOff) : std::nullopt};
    for (std::size_t line = 0; line < axisCount(); ++line)
        sweep.axes.push_back({axes_[line].target->target(), {0, 0, 1}, axes_[line].change->kind()});
    return sweep.varies(one);
}

QString SweepForm::lastValueOf(const std::string& target) const {
    for (const Axis& axis : axes_)
        if (axis.target->target() == target)
            return axis.target->lastValue();
    return {};
}

} // namespace mathprog::ui
