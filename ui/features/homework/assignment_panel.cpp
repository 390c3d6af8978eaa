#include "ui/features/homework/assignment_panel.h"

#include "engine/marking/assignment/assignment_file.h"
#include "engine/run/run_files.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QAction>
#include <QDir>
#include <QHBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QTextBrowser>

namespace mathprog::ui {
namespace {

/// The line stands at the top, and a model may be very long.
QString studentOf(const Document* model) {
    constexpr std::size_t head = 4'096;
    return model ? fromUtf8(marking::studentNamedIn(model->bytes().substr(0, head))) : QString();
}

marking::Trial trialOf(RunRequest request) {
    loadInputs(request);
    marking::Trial work = {.model = {request.model.path, request.model.content->text},
                           .folder = request.translator.baseFolder};
    for (const RunInput& data : request.data)
        work.data.push_back({data.path, data.content->text});
    return work;
}

} // namespace

AssignmentPanel::AssignmentPanel(Documents& documents, const RunChoice& choice, const RunSession& session,
                                 QAction* check, QAction* handIn)
    : documents_(documents), choice_(choice), session_(session), title_(shrinkingLabel("headline")),
      owner_(shrinkingLabel("muted")), task_(new QTextBrowser),
      checkButton_(sideButton(tr("Check"), check, [check] { check->trigger(); })), verdict_(new Verdict),
      hints_(new QListWidget), reveals_(plainLabel({}, "muted")) {
    setObjectName("assignment");
    setFocusProxy(task_);
    task_->setObjectName("assignmentText");
    task_->setAccessibleName(tr("Task"));
    task_->setProperty("look", "card");
    task_->document()->setDocumentMargin(12);
    checkButton_->setProperty("look", "primary");
    checkButton_->setAccessibleName(tr("Check the assignment"));
    verdict_->setObjectName("assignmentVerdict");
    hints_->setObjectName("assignmentHints");
    hints_->setAccessibleName(tr("Hints"));
    hints_->setProperty("look", "framed");
    hints_->setWordWrap(true);
    hints_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hints_->hide();
    reveals_->setWordWrap(true);
    reveals_->setMinimumWidth(1);

    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    names->addWidget(title_);
    names->addWidget(owner_);
    auto* head = new QHBoxLayout;
    head->addLayout(names, 1);
    head->addWidget(checkButton_);
    head->addWidget(sideButton(tr("Hand In…"), handIn, [handIn] { handIn->trigger(); }));
    auto* all = new QVBoxLayout(this);
    all->setContentsMargins(14, 10, 14, 10);
    all->addLayout(head);
    all->addWidget(verdict_);
    all->addWidget(hints_);
    all->addWidget(task_, 1);
    all->addWidget(reveals_);

    const auto goToHint = [this](const QListWidgetItem* hint) {
        if (const int line = hint->data(Qt::UserRole).toInt(); line > 0)
            if (Document* model = documents_.open(model_)) {
                model->goTo(model->offsetOf({line, 1}));
                model->setFocus();
            }
    };
    connect(hints_, &QListWidget::itemActivated, this, goToHint);
    connect(hints_, &QListWidget::itemClicked, this, goToHint);
    connect(&choice, &RunChoice::changed, this, &AssignmentPanel::followModel);
    connect(&documents, &Documents::edited, this, [this] {
        if (verdict_->isHidden())
            return;
        checking_.cancel();
        verdict_->say(Verdict::Tone::Neutral, tr("The text has changed since the last check."));
    });
    connect(&checking_, &LatestTask::failed, this,
            [this](const QString& why) { verdict_->say(Verdict::Tone::Bad, why); });
}

bool AssignmentPanel::canCheck() const {
    return assignment_ && assignment_->checking != marking::Assignment::Checking::None;
}

void AssignmentPanel::followModel() {
    if (model_ != choice_.model())
        reload();
}

void AssignmentPanel::reload() {
    const QFileInfo model(choice_.model());
    const bool isSameFolder = model.isAbsolute() && model.path() == QFileInfo(model_).path();
    model_ = choice_.model();
    if (const QString named = studentOf(documents_.named(model_)); !named.isEmpty() || !isSameFolder)
        student_ = named;
    assignment_.reset();
    checking_.cancel();
    verdict_->hide();
    hints_->hide();
    const QFileInfoList files = student_.isEmpty() || !model.isAbsolute()
                                    ? QFileInfoList()
                                    : model.dir().entryInfoList({"*.mpassign"}, QDir::Files, QDir::Time);
    try {
        if (!files.isEmpty()) {
            assignment_ =
                std::make_shared<marking::Assignment>(marking::loadAssignment(toPath(files.front().filePath())));
            showTask();
        }
    } catch (const Failure& failure) {
        showFailure(&documents_, tr("The assignment could not be opened."), sentence(failure.diagnostic.message));
    }
    emit assignmentChanged();
}

void AssignmentPanel::showTask() {
    const std::size_t version = assignment_->versionFor(student_.toStdString());
    title_->setText(fromUtf8(assignment_->title));
    owner_->setText(student_);
    task_->setPlainText(fromUtf8(assignment_->filledIn(assignment_->task, version)).trimmed());
    QTextCursor end(task_->document());
    end.movePosition(QTextCursor::End);
    if (!assignment_->parameters.empty()) {
        QTextCharFormat strong;
        strong.setFontWeight(QFont::DemiBold);
        end.insertText("\n\n" + tr("Your numbers"), strong);
    }
    for (const Override& number : assignment_->numbersOf(version))
        end.insertText('\n' + fromUtf8(number.target) + " = " + fromUtf8(number.value), QTextCharFormat());
    checkButton_->setVisible(canCheck());
    reveals_->setText(canCheck() ? tr("Check runs on this computer, and sends nothing to anyone.") : QString());
}

void AssignmentPanel::check() {
    RunRequest request;
    try {
        request = session_.request();
    } catch (const Failure& failure) {
        return verdict_->say(Verdict::Tone::Bad, sentence(failure.diagnostic.message));
    }
    verdict_->say(Verdict::Tone::Neutral, tr("Checking…"));
    checking_.start(
        LatestTask::unknownEffort,
        [request, assignment = assignment_, student = student_.toStdString()](const std::stop_token& stop) {
            return marking::checkAgainst(*assignment, student, trialOf(request), stop);
        },
        [this](const marking::CheckResult& result) { showCheck(result); });
}

void AssignmentPanel::showCheck(const marking::CheckResult& result) {
    if (result.hasPassed)
        verdict_->say(Verdict::Tone::Good, tr("Right: %1.").arg(translated(result.summary)));
    else if (result.verdict == marking::Verdict::SameOptimum) // It may be right in a way that cannot be shown.
        verdict_->say(Verdict::Tone::Warning, sentence(result.summary));
    else
        verdict_->say(Verdict::Tone::Bad, tr("Not yet: %1.").arg(translated(result.summary)));
    hints_->clear();
    for (const marking::CheckResult::Hint& hint : result.hints)
        (new QListWidgetItem(translated(marking::atLine(hint.line, hint.text)), hints_))
            ->setData(Qt::UserRole, hint.line);
    if (!assignment_->parameters.empty() && studentOf(documents_.named(model_)) != student_)
        hints_->addItem(tr("Start the model with the line “%1”, so that it is marked by your numbers.")
                            .arg("# Student: " + student_));
    hints_->setFixedHeight((hints_->count() + 1) * (fontMetrics().height() + 8));
    hints_->setVisible(hints_->count() > 0);
}

} // namespace mathprog::ui
