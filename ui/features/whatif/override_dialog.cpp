#include "ui/features/whatif/override_dialog.h"

#include "engine/data/member_pattern.h"
#include "engine/eval/inspector.h"
#include "engine/text/diagnostic.h"
#include "engine/text/number_text.h"
#include "ui/features/whatif/change_box.h"
#include "ui/features/whatif/member_box.h"
#include "ui/features/whatif/overrides.h"
#include "ui/features/whatif/range_fields.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/typed_value.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace mathprog::ui {
namespace {

class OverrideDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(OverrideDialog)

public:
    OverrideDialog(QWidget* parent, Overrides& overrides, RunSession& session, const Override& proposed)
        : QDialog(parent), overrides_(overrides), session_(session), isTargetChosen_(!proposed.target.empty()),
          target_(new MemberBox(session, MemberBox::Offer::Changeable)), change_(new ChangeBox(*target_, true)) {
        const std::string& target = proposed.target;
        setObjectName("overrideDialog");
        setWindowTitle(tr("Override"));
        target_->setObjectName("target");
        change_->setObjectName("change");
        value_->setObjectName("value");
        meaning_->setObjectName("meaning");
        meaning_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        QFormLayout* form = formLayout();
        addRow(*form, tr("Name"), target_);
        form->addRow(QString(), meaning_);
        addRow(*form, tr("Change"), change_);
        addRow(*form, tr("Value"), value_);
        addRow(*form, tr("Slider"), range_);
        QLabel* hint = plainLabel(tr("Your files stay as they are. A name without subscripts stands for all members. "
                                     "A subscript may be *, a range such as 2030..2040, or a list such as {a,b}."),
                                  "muted");
        buttons_->addButton(sideButton(tr("Overlay &File…"), this,
                                       [this] {
                                           if (overlay_ = askForOverlay(this, overrides_); overlay_)
                                               reject();
                                       }),
                            QDialogButtonBox::ResetRole);
        hint->setWordWrap(true);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(form);
        layout->addWidget(hint);
        layout->addWidget(verdict_);
        layout->addStretch();
        layout->addWidget(buttons_);
        connectButtons(*buttons_, *this);

        target_->setEditText(fromUtf8(target));
        change_->prefer(proposed);
        connect(target_, &QComboBox::editTextChanged, this, [this] { followTarget(); });
        connect(change_, &ChangeBox::chosen, this, [this] { followTarget(); });
        connect(target_->lineEdit(), &QLineEdit::textEdited, this, [this] { isTargetChosen_ = true; });
        connect(target_, &MemberBox::listed, this, [this] {
            if (!isTargetChosen_)
                target_->lineEdit()->selectAll();
            followTarget();
        });
        connect(value_, &QLineEdit::textEdited, this, [this] { followValue(); });
        connect(range_, &RangeFields::edited, this, [this] { judge(); });
        followTarget();
        QWidget* const next = value_->isEnabled() ? static_cast<QWidget*>(value_) : change_;
        (target.empty() ? target_ : next)->setFocus(Qt::TabFocusReason);
        if (target.empty())
            target_->lineEdit()->selectAll();
        resize(fontMetrics().averageCharWidth() * 76, sizeHint().height());
    }

    std::optional<Override> ask() {
        if (exec() != Accepted)
            return overlay_;
        Override one = typed();
        overrides_.put(one, target_->lastValue());
        if (range_->isEnabled() && range_->isEdited())
            overrides_.chooseSliderRange(one, range_->range());
        return one;
    }

private:
    Override typed() const {
        return {target_->target(), change_->isOff() ? switchedOff : typedValue(value_->text()), change_->kind()};
    }

    /// The value that the same change has now, or else one that changes nothing.
    QString proposedValue() const {
        using enum Override::Kind;
        for (const Override& one : overrides_.all())
            if (isSameChange(one, typed()) && one.value != switchedOff)
                return fromUtf8(one.value);
        if (isRelative(change_->kind()))
            return isOneOf(change_->kind(), Times, Over) ? "1" : "0";
        const QString original = overrides_.original(target_->target());
        return target_->lastValue().isEmpty() ? original : target_->lastValue();
    }

    QString meaning() const {
        const ModelObject* object = target_->object();
        if (!object)
            return {};
        switch (object->kind) {
        case ModelObject::Kind::Set: return {};
        case ModelObject::Kind::Parameter: return tr("A parameter");
        case ModelObject::Kind::Constraint: return tr("A constraint, with its variables on the left");
        case ModelObject::Kind::Objective: return tr("An objective, which gets a limit");
        case ModelObject::Kind::Variable: break;
        }
        return MemberPattern::parse(target_->target()).isCost ? tr("A variable's coefficient in the objective")
                                                              : tr("A variable, which keeps the model's bounds too");
    }

    void followTarget() {
        meaning_->setText(meaning());
        value_->setEnabled(!change_->isOff());
        if (!value_->isModified()) {
            value_->setText(change_->isOff() ? QString() : proposedValue());
            if (value_->hasFocus())
                value_->selectAll();
        }
        followValue();
    }

    void followValue() {
        const bool isNumber = parseNumber(typed().value).has_value();
        range_->setEnabled(isNumber);
        if (isNumber && !range_->isEdited())
            range_->showRange(overrides_.proposedRange(typed(), target_->lastValue()));
        judge();
    }

    /// What the last run of this model shows to be wrong with the name or the value.
    QString objection() const {
        const auto& run = session_.last();
        const auto pattern = MemberPattern::tryParse(target_->target());
        if (!pattern || !run || !run->result.inspector || session_.freshness() == RunSession::Freshness::OtherModel ||
            session_.freshness() == RunSession::Freshness::TextChanged)
            return {};
        const QString name = fromUtf8(pattern->name);
        const ModelObject* named = target_->object();
        if (!named) {
            const bool knowsAll = !run->isAmpl && run->result.solution && run->result.solution->hasValues();
            const bool isBegun = target_->findText(name, Qt::MatchContains) >= 0 && target_->hasFocus();
            return knowsAll && !isBegun ? tr("The model has nothing named %1.").arg(name) : QString();
        }
        if (named->kind == ModelObject::Kind::Set)
            return tr("%1 is a set. An overlay file can give it other elements.").arg(name);
        const bool isParameter = named->kind == ModelObject::Kind::Parameter;
        if (isParameter && named->isResult)
            return tr("%1 is computed from the solution, so it cannot be overridden.").arg(name);
        if (pattern->isCost && named->kind != ModelObject::Kind::Variable)
            return tr("Only a variable has a cost.");
        const Override one = typed();
        const bool takesText =
            one.kind == Override::Kind::Set &&
            (isParameter ? fromUtf8(named->statement.text()).contains(QRegularExpression("\\bsymbolic\\b"))
                         : named->kind == ModelObject::Kind::Constraint && one.value == switchedOff);
        if (!takesText && !one.value.empty() && !parseNumber(one.value) && !one.value.ends_with("Infinity"))
            return tr("This needs a number, such as 27.5.");
        return one.kind == Override::Kind::Over && parseNumber(one.value) == 0 ? tr("Nothing can be divided by 0.")
                                                                               : QString();
    }

    void judge() {
        QString problem = objection();
        const bool isFilled = !target_->target().empty() && !typed().value.empty();
        try {
            if (isFilled)
                MemberPattern::parse(target_->target());
            if (isFilled && !parseSymbol(typed().value))
                problem = tr("The quotes of the value do not match.");
            if (range_->isEnabled())
                range_->range();
        } catch (const Failure& failure) {
            problem = sentence(failure.diagnostic.message);
        }
        verdict_->say(Verdict::Tone::Bad, problem);
        if (isVisible() && layout()->totalHeightForWidth(width()) > height())
            resize(width(), layout()->totalHeightForWidth(width()));
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(isFilled && problem.isEmpty());
    }

    Overrides& overrides_;
    const RunSession& session_;
    bool isTargetChosen_;
    std::optional<Override> overlay_;
    MemberBox* target_;
    ChangeBox* change_;
    QLabel* meaning_ = plainLabel({}, "muted");
    QLineEdit* value_ = new QLineEdit;
    RangeFields* range_ = new RangeFields;
    Verdict* verdict_ = new Verdict;
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

} // namespace

std::optional<Override> askForOverride(QWidget* parent, Overrides& overrides, RunSession& session,
                                       const Override& proposed) {
    return OverrideDialog(parent, overrides, session, proposed).ask();
}

std::optional<Override> askForOverlay(QWidget* parent, Overrides& overrides) {
    const QString path = QFileDialog::getOpenFileName(parent, OverrideDialog::tr("Choose an Overlay File"),
                                                      QFileInfo(overrides.model()).absolutePath(),
                                                      OverrideDialog::tr("Data files (*.dat *.txt);;All files (*)"));
    if (path.isEmpty())
        return std::nullopt;
    Override overlay{path.toStdString(), {}, Override::Kind::Overlay};
    overrides.put(overlay);
    return overlay;
}

} // namespace mathprog::ui
