#include "ui/features/lessons/steps/step_commands.h"

#include "ui/features/lessons/steps/step_lesson.h"
#include "ui/parts/actions/actions.h"

#include <QClipboard>
#include <QGuiApplication>

namespace mathprog::ui {

StepCommands::StepCommands(Actions& actions, QObject* parent)
    : QObject(parent), menu_(tr("S&teps")), options_(tr("Lesson &Options")) {
    const auto add = [this](const char* id, const QString& text, const char* key,
                            const std::function<void()>& perform) {
        QAction* action = menu_.addAction(text, this, perform);
        action->setObjectName(id);
        action->setParent(this);
        action->setShortcut(QKeySequence(key));
        return action;
    };
    next_ = add("learn.step.next", tr("&Next Step"), "Alt+PgDown", [this] { lesson_->goTo(lesson_->step() + 1); });
    back_ = add("learn.step.back", tr("&Previous Step"), "Alt+PgUp", [this] { lesson_->goTo(lesson_->step() - 1); });
    first_ = add("learn.step.first", tr("&First Step"), "", [this] { lesson_->goTo(0); });
    last_ = add("learn.step.last", tr("&Last Step"), "", [this] { lesson_->goTo(lesson_->stepCount() - 1); });
    menu_.addSeparator();
    copy_ = add("learn.step.copy", tr("&Copy Step as Text"), "",
                [this] { QGuiApplication::clipboard()->setText(lesson_->stepText()); });
    copyLatex_ = add("learn.step.copyLatex", tr("Copy &Table as LaTeX"), "",
                     [this] { QGuiApplication::clipboard()->setText(lesson_->tableLatex()); });
    saveLatex_ = add("learn.step.saveLatex", tr("&Export Steps as LaTeX…"), "", [this] { lesson_->saveLatex(); });
    showPicture_ = add("learn.step.picture", tr("&Show the Picture"), "", [] {});
    showPicture_->setCheckable(true);
    showPicture_->setChecked(true);
    actions.addSubmenu({Menu::Learn, 30}, &menu_);
    actions.addSubmenu({Menu::Learn, 30}, &options_);
    enable();
}

void StepCommands::follow(StepLesson* lesson) {
    if (lesson->isVisible())
        lesson_ = lesson;
    else if (lesson_ == lesson)
        lesson_ = nullptr;
    enable();
}

void StepCommands::enable() {
    const int count = lesson_ ? lesson_->stepCount() : 0;
    const int step = lesson_ ? lesson_->step() : 0;
    for (QAction* action : {next_, last_})
        action->setEnabled(step + 1 < count);
    for (QAction* action : {back_, first_})
        action->setEnabled(step > 0);
    copy_->setEnabled(count > 0);
    copyLatex_->setEnabled(count > 0 && lesson_->showsTable());
    saveLatex_->setEnabled(count > 0 && lesson_->canSaveLatex());
}

} // namespace mathprog::ui
