#include "ui/features/homework/homework.h"

#include "engine/marking/assignment/assignment_file.h"
#include "engine/text/output_file.h"
#include "ui/features/homework/assignment_dialog.h"
#include "ui/features/homework/assignment_panel.h"
#include "ui/features/homework/marking_window.h"
#include "ui/features/homework/student_dialogs.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/settings/settings.h"
#include "ui/session/text/conversions.h"

#include <QFileDialog>

namespace mathprog::ui {
namespace {

constexpr const char* studentKey = "homework/student";

} // namespace

Homework::Homework(Context context) : QMenu(tr("Homework"), &context.tabs), context_(std::move(context)) {
    addEntry("homework.open", tr("&Open Assignment…"), [this] {
        const QString path = QFileDialog::getOpenFileName(context_.documents.window(), tr("Open Assignment"), {},
                                                          tr("Assignments (*.mpassign)"));
        if (!path.isEmpty())
            openAssignment(path);
    });
    check_ = addEntry("homework.check", tr("&Check Assignment"), [this] {
        context_.tabs.setCurrentWidget(panel_);
        panel_->check();
    });
    handIn_ = addEntry("homework.handIn", tr("&Hand In…"), [this] { handIn(); });
    addSeparator();
    addEntry("homework.new", tr("&New Assignment…"), [this] {
        if (!maker_)
            maker_ = new AssignmentDialog(context_.documents, &context_.tabs);
        maker_->present(context_.choice.model(), context_.choice.data());
    });
    addEntry("homework.mark", tr("&Mark Submissions…"), [this] {
        if (!marker_)
            marker_ = new MarkingWindow(context_.documents, context_.settings, context_.theme, &context_.tabs);
        marker_->present(context_.choice.model());
    });
    context_.actions.addSubmenu({Menu::Learn, 60}, this);

    panel_ = new AssignmentPanel(context_.documents, context_.choice, context_.session, check_, handIn_);
    panel_->setParent(&context_.tabs);
    panel_->hide();
    connect(panel_, &AssignmentPanel::assignmentChanged, this, &Homework::showState);
    connect(&context_.exports, &ExportBar::stateChanged, this, &Homework::showState);
    showState();
}

QAction* Homework::addEntry(const char* id, const QString& text, const std::function<void()>& perform) {
    QAction* action = addAction(text, this, perform);
    action->setObjectName(id);
    return action;
}

void Homework::showState() {
    check_->setEnabled(panel_->canCheck());
    handIn_->setEnabled(!context_.choice.model().isEmpty() && !context_.exports.isBusy());
    QTabWidget& tabs = context_.tabs;
    const int place = tabs.indexOf(panel_);
    if (panel_->assignment() && place < 0)
        tabs.setCurrentIndex(tabs.insertTab(0, panel_, tr("Assignment")));
    else if (!panel_->assignment() && place >= 0)
        tabs.removeTab(place);
}

bool Homework::isAssignmentFile(const QString& path) {
    return path.endsWith(fromUtf8(marking::Assignment::fileEnding), Qt::CaseInsensitive);
}

bool Homework::openAssignment(const QString& path) {
    QWidget* const window = context_.documents.window();
    QStringList names;
    try {
        const marking::Assignment assignment = marking::loadAssignment(toPath(path));
        const QFileInfo file(path);
        StartDialog dialog(assignment, context_.settings.value(studentKey).toString(),
                           file.absoluteDir().filePath(file.completeBaseName()), window);
        if (dialog.exec() != QDialog::Accepted)
            return false;
        context_.settings.setValue(studentKey, dialog.student());
        const std::filesystem::path folder = toPath(file.absoluteDir().absoluteFilePath(dialog.folder()));
        for (const std::filesystem::path& written :
             writeStartingFiles(assignment, dialog.student().toStdString(), folder))
            names << documentName(fromUtf8(written.string()));
        // The copy lets the task come back whenever the model is opened.
        saveFile(folder / toPath(file.fileName()), marking::assignmentText(assignment));
    } catch (const Failure& failure) {
        showFailure(window, tr("The assignment could not be opened."), sentence(failure.diagnostic.message));
        return false;
    }
    QStringList run = {names.back()};
    for (const QString& name : std::as_const(names)) {
        context_.documents.open(name);
        if (marking::roleOfFile(name.toStdString()) == marking::FileRole::Data)
            run << name;
    }
    context_.choice.choose(run);
    panel_->reload();
    context_.tabs.setCurrentWidget(panel_);
    return true;
}

void Homework::handIn() {
    QWidget* const window = context_.documents.window();
    const QString model = context_.choice.model();
    const auto assignment = panel_->assignment();
    HandInDialog dialog(assignment ? fromUtf8(assignment->title) : QFileInfo(model).completeBaseName(),
                        assignment ? panel_->student() : context_.settings.value(studentKey).toString(),
                        comments_.value(model), window);
    const bool isWanted = dialog.exec() == QDialog::Accepted;
    comments_[model] = dialog.comments();
    if (!isWanted)
        return;
    context_.settings.setValue(studentKey, dialog.student());
    const auto target = askForFile(window, QFileInfo(model).dir().filePath(QFileInfo(model).completeBaseName()),
                                   {{{}, tr("PDF document"), "pdf"}});
    if (!target || context_.choice.model() != model)
        return;
    const QLocale::Territory territory = QLocale().territory();
    HandIn wanted = {.title = dialog.title(),
                     .student = dialog.student(),
                     .comments = dialog.comments(),
                     .mathematics = context_.mathematics,
                     .region = context_.region,
                     .codeFont = Theme::codeFont(),
                     .paper = territory == QLocale::UnitedStates || territory == QLocale::Canada ? QPageSize::Letter
                                                                                                 : QPageSize::A4};
    if (assignment)
        wanted.numbers = assignment->numbersOf(assignment->versionFor(panel_->student().toStdString()));
    try {
        wanted.request = context_.session.request();
    } catch (const Failure& failure) {
        return showFailure(window, tr("The model could not be handed in."), sentence(failure.diagnostic.message));
    }
    context_.session.confine(wanted.request);
    context_.exports.start(target->path, [wanted, path = toPath(target->path)](ExportContext& context) {
        writeHandIn(wanted, path, context);
    });
}

} // namespace mathprog::ui
