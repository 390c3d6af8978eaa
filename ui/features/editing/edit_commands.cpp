#include "ui/features/editing/edit_commands.h"

#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"

#include <QApplication>

namespace mathprog::ui {

EditCommands::EditCommands(Documents& documents, Actions& actions) : documents_(documents) {
    const auto add = [&](const char* slot, int group, const QString& text, const QList<QKeySequence>& keys) {
        QAction* action = actions.add(QString("edit.") + slot, {Menu::Edit, group}, text, keys, [this, slot] {
            if (QObject* target = targetOf(slot))
                QMetaObject::invokeMethod(target, slot);
        });
        action->setData(QByteArray(slot));
        commands_ << action;
    };
    add("undo", 10, tr("&Undo"), {QKeySequence::Undo});
    add("redo", 10, tr("&Redo"), {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    add("cut", 20, tr("Cu&t"), {QKeySequence::Cut});
    add("copy", 20, tr("&Copy"), {QKeySequence::Copy});
    add("paste", 20, tr("&Paste"), {QKeySequence::Paste});
    add("selectAll", 20, tr("Select &All"), {QKeySequence::SelectAll});

    const auto turn = [this](int step) {
        if (const int count = documents_.count())
            documents_.open(documents_.all()[(documents_.currentIndex() + step + count) % count]->name());
    };
    actions.add("view.editor", {Menu::View, 10}, tr("&Editor"), {QKeySequence("Ctrl+Shift+D")}, [turn] { turn(0); });
    actions.add("view.nextFile", {Menu::View, 10}, tr("&Next File"), {QKeySequence("Ctrl+PgDown")},
                [turn] { turn(1); });
    actions.add("view.previousFile", {Menu::View, 10}, tr("Pre&vious File"), {QKeySequence("Ctrl+PgUp")},
                [turn] { turn(-1); });

    connect(&documents, &Documents::added, this, [this](Document* document) { document->addActions(commands_); });
    connect(&documents, &Documents::stateChanged, this, &EditCommands::enable);
    connect(qApp, &QApplication::focusChanged, this, &EditCommands::enable);
    enable();
}

QObject* EditCommands::targetOf(const QByteArray& slot) const {
    // The window remembers its focus widget while a menu has the keyboard.
    QWidget* focus = documents_.window()->focusWidget();
    if (!focus || focus->inherits("QMenuBar"))
        return documents_.current();
    // A widget can leave some commands to another object.
    for (QObject* target : {static_cast<QObject*>(focus), focus->property("editCommands").value<QObject*>()})
        if (target && target->metaObject()->indexOfMethod((slot + "()").constData()) >= 0)
            return target;
    return nullptr;
}

void EditCommands::enable() {
    for (QAction* command : commands_)
        command->setEnabled(targetOf(command->data().toByteArray()) != nullptr);
}

} // namespace mathprog::ui
