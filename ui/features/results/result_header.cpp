#include "ui/features/results/result_header.h"

#include "ui/parts/widgets/plain_text.h"
#include "ui/session/results/summary.h"
#include "ui/session/runs/script_control.h"
#include "ui/session/text/numbers.h"

#include <QLabel>
#include <QProgressBar>
#include <QStyle>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

constexpr int barSteps = 1000;
/// A run that is quicker than this shows no bar, so that the tables do not jump.
constexpr double quietSeconds = 0.15;
constexpr qsizetype longestReason = 400;

} // namespace

ResultHeader::ResultHeader(RunSession& session, QWidget* button, QWidget* offer)
    : session_(session), status_(plainLabel({}, "badge")), headline_(shrinkingLabel("headline")),
      size_(shrinkingLabel("muted")), solver_(shrinkingLabel("muted")), reason_(plainLabel({}, "muted")),
      bar_(new QProgressBar), stale_(plainLabel({}, "banner")), lesson_(shrinkingLabel("headline")),
      offer_(new QWidget) {
    // The offer shows and hides itself, within this.
    (new QHBoxLayout(offer_))->setContentsMargins({});
    offer_->layout()->addWidget(offer);
    lesson_->setObjectName("lessonHeading");
    status_->setObjectName("status");
    headline_->setObjectName("headline");
    size_->setObjectName("size");
    size_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    solver_->setObjectName("solvedBy");
    reason_->setObjectName("reason");
    stale_->setObjectName("stale");
    stale_->setProperty("tone", "warning");
    for (QLabel* label : {reason_, stale_}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
    }
    reason_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    bar_->setTextVisible(false);
    bar_->setAccessibleName(tr("Progress of the run"));

    auto* line = new QHBoxLayout;
    line->setSpacing(12);
    line->addWidget(status_, 0, Qt::AlignVCenter);
    line->addWidget(headline_);
    line->addWidget(lesson_);
    line->addWidget(solver_);
    line->addWidget(size_, 1);
    line->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 6);
    layout->setSpacing(8);
    layout->addLayout(line);
    layout->addWidget(bar_);
    auto* reasonLine = new QHBoxLayout;
    reasonLine->addWidget(reason_, 1);
    reasonLine->addWidget(offer_);
    layout->addLayout(reasonLine);
    layout->addWidget(stale_);

    connect(&session.runner(), &Runner::progressed, this, &ResultHeader::showProgress);
    connect(&session, &RunSession::inputsChanged, this, &ResultHeader::showFreshness);
    connect(&session, &RunSession::finished, this, [this] {
        bar_->hide();
        showSummary(Summary::of(*session_.last()));
    });
    bar_->hide();
    showSummary({"neutral", tr("Not run yet"), tr("Press Run to solve the model")});
}

void ResultHeader::setLessonShownBelow(const QString& model) {
    lesson_->setText(model);
    showFreshness();
}

void ResultHeader::showSummary(const Summary& summary) {
    status_->setText(summary.status);
    if (status_->property("tone") != summary.tone) {
        status_->setProperty("tone", summary.tone);
        style()->unpolish(status_);
        style()->polish(status_);
    }
    headline_->setText(summary.headline);
    sizeText_ = summary.size;
    solver_->setText(summary.solver);
    reason_->setText(summary.reason.size() > longestReason ? summary.reason.left(longestReason) + "…" : summary.reason);
    showFreshness();
}

void ResultHeader::showProgress() {
    const RunProgress& progress = session_.runner().progress();
    if (session_.script().pause())
        return;
    // While a slider moves, the last answer stays until the next one takes its place.
    if (session_.isPreviewing() && progress.seconds <= quietSeconds)
        return showFreshness();
    Summary summary{"neutral", progress.stopping ? tr("Stopping…") : tr("Running…")};
    switch (progress.phase) {
    case RunPhase::Reading: summary.headline = tr("Reading"); break;
    case RunPhase::Generating: summary.headline = tr("Generating"); break;
    case RunPhase::Solving: summary.headline = tr("Solving"); break;
    case RunPhase::Reporting: summary.headline = tr("Reporting"); break;
    }
    const bool slow = progress.seconds > quietSeconds;
    const bool measured = !progress.statement.isEmpty();
    if (slow)
        summary.size = tr("%1 s").arg(progress.seconds, 0, 'f', 1);
    if (slow && measured)
        summary.reason = tr("Now at “%1”, line %2").arg(progress.statement, QString::number(progress.line));
    else if (const std::size_t solves = session_.script().objectives().solves(); solves > 1)
        summary.reason = tr("Solves so far: %1").arg(shownCount(solves));
    bar_->setMaximum(measured ? barSteps : 0);
    bar_->setValue(static_cast<int>(progress.fraction * barSteps));
    bar_->setVisible(slow);
    showSummary(summary);
}

void ResultHeader::showFreshness() {
    QString text;
    const bool isWorking = session_.runner().isRunning() && !session_.script().pause();
    switch (isWorking ? RunSession::Freshness::Current : session_.freshness()) {
    case RunSession::Freshness::Current: break;
    case RunSession::Freshness::TextChanged:
        text = tr("Out of date: the text has changed since this run. Press Run to update.");
        break;
    case RunSession::Freshness::TableChanged:
        text = tr("Out of date: %1 has changed since this run. Press Run to update.")
                   .arg(titleOf(session_.last()->tables.changedFile()));
        break;
    case RunSession::Freshness::DataChoiceChanged:
        text = tr("Out of date: other data files are ticked now. Press Run to update.");
        break;
    case RunSession::Freshness::OptionsChanged:
        text = tr("Out of date: the solver options or the seed have changed. Press Run to update.");
        break;
    case RunSession::Freshness::OverridesChanged:
        text = tr("Out of date: the overrides have changed. Press Run to update.");
        break;
    case RunSession::Freshness::OtherModel:
        text = tr("These results belong to another model, %1.").arg(titleOf(session_.last()->inputs.front().name()));
        break;
    }
    if (isWorking && session_.runner().progress().seconds > quietSeconds && session_.last() &&
        session_.last()->moment != FinishedRun::Moment::Pause)
        text = tr("Until this run ends, the tables and problems are those of the previous one.");
    stale_->setText(text);
    const bool ofLesson = !lesson_->text().isEmpty() && !isWorking && (!session_.last() || !text.isEmpty());
    lesson_->setVisible(ofLesson);
    for (QLabel* label : {status_, headline_})
        label->setVisible(!ofLesson);
    for (QLabel* label : {solver_, reason_, stale_})
        label->setVisible(!ofLesson && !label->text().isEmpty());
    // Presentation mode decides whether the small print shows.
    size_->setText(ofLesson ? QString() : sizeText_);
    offer_->setVisible(!ofLesson);
}

} // namespace mathprog::ui
