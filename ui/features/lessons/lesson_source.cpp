#include "ui/features/lessons/lesson_source.h"

#include "engine/lessons/lesson_draft.h"
#include "engine/syntax/tree.h"
#include "ui/parts/documents/documents.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QFileInfo>

#include <utility>

namespace mathprog::ui {
namespace {

constexpr int lessonTypingPause = 250;
constexpr std::chrono::milliseconds draftAllowance(2000);
/// Longer texts are not copied after each key.
constexpr qint64 mostDraftedBytes = 4 << 20;

} // namespace

LessonSource::LessonSource(Documents& documents, const RunChoice& choice, RunSession& session)
    : documents_(documents), choice_(choice), session_(session) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &LessonSource::start);
    connect(&session, &RunSession::inputsChanged, this, [this] {
        if (!active_ || outdated_ || !inputsAreAsDrafted())
            outdate(choice_.model() == subject_.name ? lessonTypingPause : 0);
    });
    // The run may have read a table that has changed, or be the only source there is.
    connect(&session, &RunSession::finished, this, [this] { outdate(0); });
    connect(&task_, &LatestTask::failed, this, [this](const QString& why) {
        treeRemark_ = problemRemark_ = why;
        emit changed();
    });
}

LessonSource::~LessonSource() = default;

void LessonSource::setActive(bool active) {
    active_ = active;
    if (!isCurrent())
        outdate(0);
}

void LessonSource::outdate(int milliseconds) {
    outdated_ = true;
    task_.cancel();
    active_ ? pause_.start(milliseconds) : pause_.stop();
}

QStringList LessonSource::inputNames() const {
    return QStringList(choice_.model()) + choice_.data() + choice_.loadedFiles();
}

bool LessonSource::inputsAreAsDrafted() const {
    QStringList names;
    for (const InputRecord& input : inputs_) {
        if (input.hasChanged(documents_.texts()))
            return false;
        names << input.nameInRun();
    }
    return names == inputNames() && options_ == choice_.options() && wasAmpl_ == choice_.isAmpl();
}

void LessonSource::start() {
    outdated_ = false;
    inputs_.clear();
    options_ = choice_.options();
    wasAmpl_ = choice_.isAmpl();
    if (choice_.model() != subject_.name || choice_.model().isEmpty()) {
        releaseElsewhere(std::move(subject_.inspector));
        releaseElsewhere(std::exchange(subject_, {choice_.model()}).problem);
        treeRemark_ = problemRemark_ =
            subject_.name.isEmpty() ? tr("Open a model, and the lessons will work on it.") : tr("Reading the model…");
        emit changed();
    }
    if (subject_.name.isEmpty())
        return;

    std::vector<qint64> sizes;
    qint64 size = 0;
    for (const QString& name : inputNames()) {
        inputs_.emplace_back(name, documents_.texts());
        const Document* document = documents_.named(name);
        size += sizes.emplace_back(document ? document->length() : QFileInfo(name).size());
    }
    if (sizes.front() > mostDraftedBytes)
        return take({.obstacle = LessonDraft::Obstacle::TooLarge});

    const bool fits = size <= mostDraftedBytes;
    RunRequest request;
    request.format = inputs_.front().format();
    request.model = inputs_.front().input();
    for (std::size_t input = 1; fits && input < inputs_.size(); ++input)
        (std::cmp_less_equal(input, choice_.data().size()) ? request.data : request.script.openTexts)
            .push_back(inputs_[input].input());
    request.dialect = choice_.chosenDialect(subject_.name);
    request.translator.baseFolder = toPath(QFileInfo(subject_.name).absolutePath());
    request.translator.seed = options_.seed.value_or(request.translator.seed);
    request.translator.overrides = options_.overrides;
    request.translator.connections = session_.connections();
    const auto shared = std::make_shared<const RunRequest>(std::move(request));
    task_.start(
        LatestTask::unknownEffort,
        [shared, fits](const std::stop_token& stop) {
            return draftLesson(*shared, fits ? draftAllowance : std::chrono::milliseconds(), stop);
        },
        [this, shared](const LessonDraft& draft) { take(draft, shared); });
}

void LessonSource::take(const LessonDraft& draft, std::shared_ptr<const RunRequest> request) {
    using Obstacle = LessonDraft::Obstacle;
    const auto mistake = [&](bool keepsOld) {
        const QString cause = draft.error ? RunSession::messageText(draft.error->message, draft.error->span) : "";
        return keepsOld ? tr("This is the last version without a mistake. %1").arg(cause)
                        : tr("The lesson starts once this is mended. %1").arg(cause);
    };
    if (draft.obstacle == Obstacle::ModelError) {
        treeRemark_ = mistake(subject_.tree != nullptr);
    } else {
        subject_.tree = draft.tree;
        treeText_ = inputs_.front();
        treeRemark_ = draft.tree ? QString()
                      : inputs_.front().format() == InputFormat::MathProg
                          ? tr("The model’s file is too long for this lesson. Move its data to a data file.")
                          : tr("This lesson needs a MathProg model, and this file holds only a matrix.");
    }
    const bool isSolved =
        session_.last() && session_.last()->result.solution && session_.freshness() == RunSession::Freshness::Current;
    if (!isOneOf(draft.obstacle, Obstacle::ModelError, Obstacle::DataError))
        subject_.request = draft.problem ? std::move(request) : nullptr;
    if (draft.problem && !isSolved) {
        releaseElsewhere(std::exchange(subject_.problem, draft.problem));
        subject_.solution.reset();
        releaseElsewhere(std::exchange(subject_.inspector, draft.inspector));
        problemText_ = inputs_.front();
        problemRemark_.clear();
    } else if (draft.problem ||
               isOneOf(draft.obstacle, Obstacle::NeedsDatabase, Obstacle::TooLarge, Obstacle::NeedsRun)) {
        takeLastRun(draft);
    } else {
        problemRemark_ = mistake(subject_.problem != nullptr);
    }
    emit changed();
}

void LessonSource::takeLastRun(const LessonDraft& draft) {
    const FinishedRun* last = session_.last().get();
    const RunSession::Freshness freshness = session_.freshness();
    const bool usable = last && freshness != RunSession::Freshness::OtherModel && last->result.problem &&
                        (last->result.outcome == RunResult::Outcome::Done || last->result.phase >= RunPhase::Solving);
    releaseElsewhere(std::exchange(subject_.problem, usable ? last->result.problem : nullptr));
    subject_.solution = usable ? last->result.solution : nullptr;
    releaseElsewhere(std::exchange(subject_.inspector, usable ? last->result.inspector : nullptr));
    if (usable)
        problemText_ = last->inputs.front();
    if (usable && freshness == RunSession::Freshness::Current)
        problemRemark_.clear();
    else if (draft.obstacle == LessonDraft::Obstacle::NeedsRun)
        problemRemark_ =
            usable ? tr("This is the last solve of the last run. Run the script to see your changes.")
                   : tr("Only a run executes a script’s commands. Run it, and the lesson will use its last solve.");
    else if (draft.obstacle == LessonDraft::Obstacle::NeedsDatabase)
        problemRemark_ = usable ? tr("This is the last run. The model reads a database, so run it to see your changes.")
                                : tr("This model reads a database. Run it, and the lesson will use that run.");
    else
        problemRemark_ =
            usable ? tr("This is the last run. The model is large, so run it to see your changes.")
                   : tr("This model is too large to follow as you type. Run it, and the lesson will use that run.");
}

void LessonSource::reveal(Span span) {
    if (span.file && wasAmpl_ && fromUtf8(span.file->name()) != subject_.name) {
        if (Document* document = documents_.open(documentName(fromUtf8(span.file->name()))))
            document->goTo(document->offsetOf(span.position()));
        return;
    }
    const auto& text = subject_.tree && span.file == subject_.tree->file ? treeText_ : problemText_;
    if (!span.file || !text || !documents_.named(text->name()))
        return;
    Document* document = documents_.open(text->name());
    document->goTo(text->follow(span, *document).begin);
}

} // namespace mathprog::ui
