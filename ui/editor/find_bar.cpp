#include "ui/editor/find_bar.h"

#include "ui/actions/actions.h"
#include "ui/editor/documents.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mathprog::ui {

FindBar::FindBar(Documents& documents, Actions& actions)
    : documents_(documents), text_(new QLineEdit), matchCase_(new QCheckBox(tr("Match case"))),
      verdict_(plainLabel(tr("Not found"), "muted")) {
    text_->setPlaceholderText(tr("Find"));
    text_->setAccessibleName(tr("Find"));
    verdict_->hide();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 12, 6);
    layout->addWidget(text_, 1);
    layout->addWidget(verdict_);
    layout->addWidget(matchCase_);
    const auto addButton = [&](const QString& text, const std::function<void()>& perform) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this, perform);
        layout->addWidget(button);
    };
    addButton(tr("Previous"), [this] { search(Direction::Back); });
    addButton(tr("Next"), [this] { search(Direction::Forward); });
    addButton(tr("Done"), [this] { dismiss(); });
    connect(text_, &QLineEdit::textEdited, this, [this] { search(Direction::Here); });
    connect(matchCase_, &QCheckBox::toggled, this, [this] { search(Direction::Here); });

    const QList<QAction*> commands = {
        actions.add("edit.find", {Menu::Edit, 30}, tr("&Find…"), {QKeySequence::Find}, [this] { start(); }),
        actions.add("edit.findNext", {Menu::Edit, 30}, tr("Find &Next"), {QKeySequence("F3"), QKeySequence::FindNext},
                    [this] { search(Direction::Forward); }),
        actions.add("edit.findPrevious", {Menu::Edit, 30}, tr("Find Pre&vious"),
                    {QKeySequence("Shift+F3"), QKeySequence::FindPrevious}, [this] { search(Direction::Back); }),
    };
    const auto enable = [this, commands] {
        for (QAction* command : commands)
            command->setEnabled(documents_.current() != nullptr);
        if (!documents_.current())
            hide();
    };
    connect(&documents, &Documents::stateChanged, this, enable);
    enable();
}

void FindBar::start() {
    Document* document = documents_.open(documents_.current()->name());
    if (const QString selected = document->selectedText(); !selected.isEmpty() && !selected.contains('\n'))
        text_->setText(selected);
    verdict_->hide();
    show();
    text_->selectAll();
    text_->setFocus();
}

void FindBar::search(Direction direction) {
    Document* document = documents_.current();
    const long from = document->send(direction == Direction::Forward ? Document::SCI_GETSELECTIONEND
                                                                     : Document::SCI_GETSELECTIONSTART);
    int line = 0;
    int index = 0;
    document->lineIndexFromPosition(static_cast<int>(from), &line, &index);
    const bool found = document->findFirst(text_->text(), /*re=*/false, matchCase_->isChecked(), /*wo=*/false,
                                           /*wrap=*/true, direction != Direction::Back, line, index);
    verdict_->setVisible(!found && !text_->text().isEmpty());
    if (!found)
        show();
}

void FindBar::dismiss() {
    hide();
    documents_.current()->setFocus();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        search(event->modifiers() & Qt::ShiftModifier ? Direction::Back : Direction::Forward);
    else
        QWidget::keyPressEvent(event);
}

} // namespace mathprog::ui
