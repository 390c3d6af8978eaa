#include "ui/features/lessons/steps/answer_bar.h"

#include "engine/lessons/steps/step_text.h"
#include "ui/features/lessons/steps/marked_text.h"
#include "ui/parts/widgets/forms.h"
#include "ui/session/text/conversions.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

namespace mathprog::ui {

AnswerBar::AnswerBar()
    : field_(new QLineEdit), list_(narrowCombo()), check_(new QPushButton(tr("Check"))),
      giveUp_(new QPushButton(tr("Tell Me"))) {
    field_->setObjectName("practiceAnswer");
    field_->setPlaceholderText(tr("Your answer, such as -7/2"));
    field_->setMaxLength(60);
    list_->setObjectName("practiceChoices");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* entry : std::initializer_list<QWidget*>{field_, list_}) {
        entry->setAccessibleName(tr("Your answer"));
        row->addWidget(entry, 3);
    }
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        row->addWidget(buttons_[index] = new QPushButton);
        connect(buttons_[index], &QPushButton::clicked, this, [this, index] { emit chosen(index); });
    }
    row->addWidget(check_);
    row->addStretch(1);
    row->addWidget(giveUp_);
    giveUp_->setToolTip(tr("Gives the answer to this question"));
    connect(check_, &QPushButton::clicked, this, &AnswerBar::submit);
    connect(giveUp_, &QPushButton::clicked, this, &AnswerBar::givenUp);
}

void AnswerBar::ask(const StepQuestion& question, bool isNew) {
    constexpr int mostButtonLetters = 44;
    QStringList labels;
    for (const StepQuestion::Choice& choice : question.choices)
        labels << fromUtf8(plainStepText(markedTranslation(choice.label)));
    const bool byButtons =
        !labels.isEmpty() && labels.size() <= std::ssize(buttons_) && labels.join("").size() <= mostButtonLetters;
    QWidget* entry = labels.isEmpty() ? static_cast<QWidget*>(field_)
                     : byButtons      ? static_cast<QWidget*>(buttons_[0])
                                      : list_;
    // The new entry takes the focus before the old one is hidden, which would pass it to some other widget.
    entry->show();
    setFocusProxy(entry);
    if (isNew && isAncestorOf(window()->focusWidget()))
        entry->setFocus();
    field_->setVisible(entry == field_);
    list_->setVisible(entry == list_);
    check_->setVisible(!byButtons);
    for (qsizetype index = 0; index < std::ssize(buttons_); ++index) {
        buttons_[index]->setText(labels.value(index).replace('&', "&&"));
        buttons_[index]->setVisible(byButtons && index < labels.size());
    }
    if (isNew) {
        field_->clear();
        list_->clear();
        list_->addItems(labels);
    }
    field_->selectAll();
}

void AnswerBar::submit() {
    if (field_->isVisible())
        emit typed(field_->text());
    else
        emit chosen(static_cast<std::size_t>(list_->currentIndex()));
}

void AnswerBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        return event->ignore();
    if (auto* button = qobject_cast<QPushButton*>(focusWidget()))
        button->click();
    else
        submit();
}

} // namespace mathprog::ui
