#include "ui/features/homework/student_dialogs.h"

#include "engine/marking/assignment/assignment.h"
#include "ui/features/homework/path_field.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/session/text/conversions.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace mathprog::ui {
namespace {

/// Lays out a form with a note, whose main button needs a name.
void finishStudentDialog(QDialog& dialog, QFormLayout* form, const QString& note, const QString& button,
                         QLineEdit* name) {
    QLabel* words = plainLabel(note, "muted");
    words->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->addButton(button, QDialogButtonBox::AcceptRole);
    accept->setDefault(true);
    connectButtons(*buttons, dialog);
    const auto enable = [accept, name] { accept->setEnabled(!name->text().trimmed().isEmpty()); };
    QObject::connect(name, &QLineEdit::textChanged, accept, enable);
    enable();
    name->setObjectName("studentName");
    auto* all = new QVBoxLayout(&dialog);
    all->addLayout(form, 1);
    all->addWidget(words);
    all->addWidget(buttons);
}

} // namespace

StartDialog::StartDialog(const marking::Assignment& assignment, const QString& student, const QString& folder,
                         QWidget* parent)
    : QDialog(parent), student_(new QLineEdit(student)), folder_(new PathField("workFolder", tr("Folder"))) {
    setWindowTitle(tr("Open Assignment"));
    folder_->offerFolder(tr("Choose…"));
    folder_->setPaths({folder});
    QFormLayout* form = formLayout();
    QLabel* title = shrinkingLabel("headline");
    title->setText(fromUtf8(assignment.title));
    form->addRow(title);
    addRow(*form, tr("Your name"), student_);
    addRow(*form, tr("Folder"), folder_);
    const QString files = tr("The starting files go into this folder. Files that are there already are kept.");
    finishStudentDialog(*this, form,
                        assignment.parameters.empty()
                            ? files
                            : tr("Your name decides your numbers, so write it as your course lists it.") + ' ' + files,
                        tr("Start"), student_);
    student_->setFocus();
    resizeWithinScreen(*this, {560, 200});
}

QString StartDialog::student() const {
    return student_->text().simplified();
}

QString StartDialog::folder() const {
    return folder_->path();
}

HandInDialog::HandInDialog(const QString& title, const QString& student, const QString& comments, QWidget* parent)
    : QDialog(parent), title_(new QLineEdit(title)), student_(new QLineEdit(student)),
      comments_(new QPlainTextEdit(comments)) {
    setWindowTitle(tr("Hand In"));
    comments_->setObjectName("handInComments");
    comments_->setProperty("look", "framed");
    comments_->setTabChangesFocus(true);
    comments_->setPlaceholderText(tr("What the solution means, and your answers to the questions"));
    QSizePolicy tall = comments_->sizePolicy();
    tall.setVerticalStretch(1);
    comments_->setSizePolicy(tall);
    QFormLayout* form = formLayout();
    addRow(*form, tr("Title"), title_);
    addRow(*form, tr("Your name"), student_);
    addRow(*form, tr("Comments"), comments_);
    finishStudentDialog(*this, form,
                        tr("The PDF has the model, its mathematics, a picture, the solution, the sensitivity and your "
                           "comments. It is not sent anywhere. For automatic marking, hand in the model’s file too."),
                        tr("Save PDF…"), student_);
    student.isEmpty() ? student_->setFocus() : comments_->setFocus();
    resizeWithinScreen(*this, {600, 420});
}

QString HandInDialog::title() const {
    return title_->text().simplified();
}

QString HandInDialog::student() const {
    return student_->text().simplified();
}

QString HandInDialog::comments() const {
    return comments_->toPlainText();
}

} // namespace mathprog::ui
