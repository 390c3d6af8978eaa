#include "ui/features/whatif/change_box.h"

#include "engine/data/member_pattern.h"
#include "engine/eval/inspector.h"
#include "ui/features/whatif/member_box.h"

namespace mathprog::ui {
namespace {

/// The other items have the number of their kind.
constexpr int offItem = -1;

} // namespace

ChangeBox::ChangeBox(const MemberBox& target, bool offersOff) : target_(target), offersOff_(offersOff) {
    setAccessibleName(tr("Change"));
    setSizeAdjustPolicy(AdjustToContents);
    connect(&target, &QComboBox::editTextChanged, this, &ChangeBox::list);
    connect(&target, &MemberBox::listed, this, &ChangeBox::list);
    connect(this, &QComboBox::currentIndexChanged, this, [this] {
        preferred_ = currentData().toInt();
        emit chosen();
    });
    list();
}

Override::Kind ChangeBox::kind() const {
    return isOff() ? Override::Kind::Set : static_cast<Override::Kind>(currentData().toInt());
}

bool ChangeBox::isOff() const {
    return currentData().toInt() == offItem;
}

void ChangeBox::prefer(const Override& like) {
    preferred_ = offersOff_ && like.value == switchedOff ? offItem : static_cast<int>(like.kind);
    list();
    emit chosen();
}

void ChangeBox::list() {
    using enum Override::Kind;
    using Subject = ModelObject::Kind;
    const ModelObject* object = target_.object();
    const bool isCost = MemberPattern::tryParse(target_.target()).value_or(MemberPattern()).isCost;
    const auto is = [&](Subject subject) {
        return isCost ? subject == Subject::Parameter : object && object->kind == subject;
    };
    const auto add = [this](Override::Kind kind, const QString& text) { addItem(text, static_cast<int>(kind)); };
    const QSignalBlocker notByTheUser(this);
    clear();
    if (!is(Subject::Objective))
        add(Set, is(Subject::Variable)     ? tr("Fix at")
                 : is(Subject::Constraint) ? tr("Set the limit to")
                                           : tr("Set to"));
    if (!is(Subject::Objective) && !is(Subject::Variable)) {
        add(Times, tr("Multiply by"));
        add(Over, tr("Divide by"));
        add(Plus, tr("Raise by"));
        add(Minus, tr("Lower by"));
    }
    if (!is(Subject::Parameter)) {
        add(AtMost, tr("At most"));
        add(AtLeast, tr("At least"));
    }
    if (offersOff_ && (is(Subject::Constraint) || (!object && !isCost)))
        addItem(tr("Switch off"), offItem);
    setCurrentIndex(std::max(findData(preferred_), 0));
}

} // namespace mathprog::ui
