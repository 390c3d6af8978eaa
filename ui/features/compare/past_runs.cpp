#include "ui/features/compare/past_runs.h"

#include "engine/data/member_pattern.h"
#include "engine/solve/session/programs.h"
#include "engine/solve/session/progress_sample.h"
#include "ui/features/compare/configuration_batch.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/solver/options_form.h"
#include "ui/session/results/summary.h"
#include "ui/session/runs/script_control.h"
#include "ui/session/study/kept_runs.h"
#include "ui/session/tasks/latest_task.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QPointer>
#include <QTime>

#include <algorithm>

namespace mathprog::ui {
namespace {

QStringList overridesOfRun(const FinishedRun& run) {
    QStringList texts;
    for (const Override& given : run.options.overrides)
        texts << fromUtf8(readableOverride(given));
    return texts;
}

QString countOfOverrides(const FinishedRun& run) {
    return PastRuns::tr("%Ln overrides", nullptr, static_cast<int>(run.options.overrides.size()));
}

QStringList optionsOfRun(const FinishedRun& run) {
    QStringList parts;
    if (run.options.seed)
        parts << PastRuns::tr("Seed: %1").arg(*run.options.seed);
    for (const auto& [name, value] : run.options.solver)
        if (name != "solver" || value == "race")
            parts << PastRuns::tr("%1: %2").arg(OptionsForm::titleOf(name), fromUtf8(value));
    if (run.result.solution && run.result.outcome != RunResult::Outcome::Failed)
        parts.prepend(fromUtf8(programTitle(run.result.solvedBy)));
    return parts;
}

/// What most likely sets it apart from the runs around it.
QString nameForRun(const FinishedRun& run) {
    QStringList parts = overridesOfRun(run);
    if (parts.size() > 2)
        parts = {countOfOverrides(run), parts.last()};
    if (parts.isEmpty())
        parts << titleOf(run.inputs.back().name());
    if (run.result.solvedBy != SolverOptions::Program::Glpk)
        parts << fromUtf8(programTitle(run.result.solvedBy));
    return parts.join(", ");
}

QString nameForAnswer(const FinishedRun& run, std::size_t place) {
    const QString number = QString::number(place + 1);
    if (run.plan.solutions > 0)
        return PastRuns::tr("Solution %1").arg(number);
    return PastRuns::tr("Priority %1: %2").arg(number, fromUtf8(run.result.problem->objectiveName()));
}

QString nameForSolve(const RunResult::LastSolve& solve) {
    const QString number = shownCount(solve.number);
    return solve.problemName.empty() ? PastRuns::tr("Solve %1").arg(number)
                                     : PastRuns::tr("Solve %1: %2").arg(number, fromUtf8(solve.problemName));
}

QString describeRun(const FinishedRun& run) {
    QStringList files;
    for (const InputRecord& input : run.inputs)
        files << titleOf(input.name());
    const QDateTime began = run.id > 0 ? QDateTime::fromMSecsSinceEpoch(run.id / 1000) : QDateTime::currentDateTime();
    QStringList parts = {began.date() == QDate::currentDate() ? QLocale().toString(began.time(), QLocale::ShortFormat)
                                                              : QLocale().toString(began, QLocale::ShortFormat),
                         files.join(", ")};
    if (const Span& solve = run.result.lastSolve.command; solve.file) {
        parts.removeOne(titleOf(fromUtf8(solve.file->name())));
        parts << RunSession::placeText(solve);
    }
    // A narrow label shows only the first items, which must not pass for all that there are.
    const bool hasSeveral = run.options.overrides.size() > 1;
    parts << (hasSeveral ? QStringList(countOfOverrides(run)) : overridesOfRun(run)) << optionsOfRun(run);
    if (hasSeveral)
        parts << overridesOfRun(run).join(", ");
    if (run.result.outcome == RunResult::Outcome::Failed)
        parts << Summary::of(run).reason.section('\n', 0, 0);
    return parts.join(" · ");
}

} // namespace

PastRuns::PastRuns(RunSession& session, ConfigurationBatch& batch, KeptRuns& kept, QObject* parent)
    : QObject(parent), session_(session), kept_(kept) {
    connect(&kept, &KeptRuns::reopened, this, &PastRuns::enterKept);
    connect(&kept, &KeptRuns::changed, this, &PastRuns::showableChanged);
    connect(&batch, &ConfigurationBatch::ran, this, &PastRuns::enter);
    connect(&session, &RunSession::started, this, [this, &batch] { configuration_ = batch.activeName(); });
    connect(&session, &RunSession::finished, this, [this, &session, &batch] {
        const FinishedRun& run = *session.last();
        if (run.moment != FinishedRun::Moment::End || session.script().hasToldOfSolves() || batch.isGoing())
            return;
        if (run.shownAnswer)
            return enterShownAnswer(run);
        if (std::vector<RunResult> answers = session.runner().takeAnswers(); !answers.empty())
            return enterSeries(run, std::move(answers));
        // A slip of the keyboard is not worth a line, but a configuration that fails among the others is.
        if (run.result.solution)
            enter(run, configuration_);
    });
    connect(&session.script(), &ScriptControl::solved, this, [this, &batch](const std::vector<FinishedRun>& solves) {
        // A batch is there to compare the ends of its runs.
        if (!batch.isGoing())
            enterSolves(solves);
    });
    for (const auto signal : {&RunSession::started, &RunSession::finished})
        connect(&session, signal, this, &PastRuns::showableChanged);
    connect(&session.script(), &ScriptControl::changed, this, &PastRuns::showableChanged);
    connect(&batch, &ConfigurationBatch::began, this, [this, &batch] {
        if (const PastRun* base = history_.find(base_); base && !base->isPinned) {
            formerBase_ = base->name;
            base_ = 0;
        }
        if (base_ == 0 && !batch.rootName().isEmpty())
            formerBase_ = batch.rootName().toStdString();
    });
    connect(&batch, &ConfigurationBatch::ended, this, [this, &batch](bool whole) {
        formerBase_.reset();
        if (whole && (isUsable(base_) ? base_ == to_ : !batch.activeName().isEmpty())) {
            std::swap(from_, to_);
            settle();
        }
    });
}

void PastRuns::enterKept(const KeptRun& kept, const FinishedRun& run) {
    if (std::ranges::count(ids_, kept.id, &decltype(ids_)::value_type::second) > 0)
        return;
    const QString name = fromUtf8(kept.title.empty() ? kept.recipe.run.name : kept.title);
    if (run.result.problem) {
        enter(run, name);
    } else {
        history_.add({.name = (name.isEmpty() ? nameForRun(run) : name).toStdString(),
                      .model = run.inputs.front().name().toStdString(),
                      .description = describeRun(run).toStdString(),
                      .status = tr("Kept").toStdString(),
                      .objective = kept.objective});
        ids_[history_.runs().back().number] = kept.id;
    }
    if (kept.isPinned)
        history_.pin(history_.runs().back().number, true);
    settle();
}

bool PastRuns::isKept(int number) const {
    return ids_.contains(number) && kept_.has(ids_.at(number));
}

void PastRuns::relabel(int number) {
    if (const PastRun* run = history_.find(number); run && ids_.contains(number))
        kept_.label(ids_[number], fromUtf8(run->name), run->isPinned);
}

/// The first answer becomes what the last is compared with.
void PastRuns::enterSeries(const FinishedRun& run, std::vector<RunResult> answers) {
    answers_.clear();
    for (std::size_t place = 0; place < answers.size(); ++place) {
        const FinishedRun one = {
            .result = std::move(answers[place]), .inputs = run.inputs, .options = run.options, .plan = run.plan};
        enter(one, nameForAnswer(one, place));
        answers_[place] = history_.runs().back().number;
    }
    if (!isUsable(base_) && isUsable(answers_[0]) && answers.size() > 1) {
        from_ = answers_[0];
        settle();
    }
}

/// Where problems take turns, the latest solve is compared with the one before it of the same problem.
void PastRuns::enterSolves(const std::vector<FinishedRun>& solves) {
    QSignalBlocker untilAllAreIn(this);
    for (const FinishedRun& solve : solves)
        enter(solve, nameForSolve(solve.result.lastSolve));
    untilAllAreIn.unblock();
    const PastRun& latest = history_.runs().back();
    for (const PastRun& run : history_.runs())
        if (from_ != base_ && run.result && latest.result && &run != &latest && run.model == latest.model &&
            run.result->lastSolve.problemName == latest.result->lastSolve.problemName)
            from_ = run.number;
    settle();
}

bool PastRuns::canShow(int number) const {
    return ((isUsable(number) && circumstances_.contains(number)) || isKept(number)) &&
           (!session_.runner().isRunning() || session_.script().pause());
}

void PastRuns::show(int number) {
    if (!canShow(number))
        return;
    if (!isUsable(number) || !circumstances_.contains(number)) {
        return kept_.load(ids_[number], [self = QPointer(this), number](const FinishedRun& run) {
            if (!self || !self->history_.find(number))
                return;
            self->history_.restore(number, std::make_shared<RunResult>(run.result));
            self->circumstances_.insert_or_assign(number, run).first->second.result = {};
            self->settle();
            self->show(number);
        });
    }
    FinishedRun shown = circumstances_.at(number);
    shown.result = *history_.find(number)->result;
    shown.moment = FinishedRun::Moment::History;
    session_.show(std::move(shown));
}

void PastRuns::enterShownAnswer(const FinishedRun& run) {
    const std::size_t place = *run.shownAnswer;
    if (!isUsable(answers_[place]) && run.result.outcome == RunResult::Outcome::Done) {
        const FinishedRun one = {.result = run.result, .inputs = run.inputs, .options = run.options, .plan = run.plan};
        enter(one, nameForAnswer(one, place));
        answers_[place] = history_.runs().back().number;
    }
    if (!isUsable(answers_[place]) || (place == 0 && !isUsable(base_)))
        return;
    to_ = answers_[place];
    from_ = isUsable(base_) ? base_ : answers_[0];
    settle();
}

void PastRuns::enter(const FinishedRun& run, const QString& name) {
    const RunResult& result = run.result;
    // What the model displayed can be large, and is not compared.
    const auto kept = std::make_shared<RunResult>(result);
    kept->displays = nullptr;
    kept->cache = nullptr;
    kept->series = nullptr;
    kept->script = nullptr;
    const bool hasValues = result.solution && result.solution->hasValues();
    followRenamedModels(run.inputs.front());
    RunHistory::Dropped dropped =
        history_.add({.name = (name.isEmpty() ? nameForRun(run) : name).toStdString(),
                      .model = run.inputs.front().name().toStdString(),
                      .description = describeRun(run).toStdString(),
                      .options = optionsOfRun(run).join('\n').toStdString(),
                      .status = Summary::of(run).status.toStdString(),
                      .objective = hasValues ? std::optional(result.solution->objective) : std::nullopt,
                      .objectiveName = hasValues ? result.problem->objectiveName() : "",
                      .seconds = result.generationSeconds + result.solvingSeconds,
                      .isPreview = run.isPreview,
                      .result = result.solution ? kept : nullptr});
    to_ = history_.runs().back().number;
    circumstances_.erase(to_);
    ids_.erase(to_);
    if (run.id > 0 && !run.isPreview)
        ids_[to_] = run.id;
    // The answers of a series have a bar of their own for that.
    if (run.plan.isEmpty())
        circumstances_.emplace(to_, run).first->second.result = {};
    if (base_ == 0 && formerBase_ == history_.runs().back().name)
        base_ = to_;
    const PastRun* base = history_.find(base_);
    from_ = base && base->model == history_.runs().back().model ? base_ : 0;
    settle(std::move(dropped));
}

void PastRuns::followRenamedModels(const InputRecord& latest) {
    for (const InputRecord& model : models_)
        history_.renameModel(model.nameInRun().toStdString(), model.name().toStdString());
    std::erase_if(models_, [&](const InputRecord& model) {
        return model.name() != model.nameInRun() || model.name() == latest.name();
    });
    models_.push_back(latest);
}

bool PastRuns::areComparable() const {
    return from() && (from()->model == to()->model || chosen_ == std::pair(from_, to_));
}

std::optional<double> PastRuns::changeOf(const PastRun& run) const {
    const PastRun* base = from();
    if (!areComparable() || !base->objective || !run.objective)
        return std::nullopt;
    const bool isAlike = run.model == base->model && run.objectiveName == base->objectiveName;
    if (!isAlike && chosen_ != std::pair(from_, run.number))
        return std::nullopt;
    return objectivesDiffer(*run.objective, *base->objective) ? withoutNoise(*run.objective - *base->objective) : 0;
}

bool PastRuns::isUsable(int number) const {
    const PastRun* run = history_.find(number);
    return run && run->result;
}

void PastRuns::settle(RunHistory::Dropped dropped) {
    const auto latest = [this](const std::function<bool(const PastRun&)>& fits) {
        const std::vector<PastRun>& runs = history_.runs();
        const auto found =
            std::find_if(runs.rbegin(), runs.rend(), [&](const PastRun& run) { return run.result && fits(run); });
        return found == runs.rend() ? 0 : found->number;
    };
    if (!isUsable(to_))
        to_ = latest([this](const PastRun& run) { return run.number != from_; });
    if (!isUsable(from_) || from_ == to_)
        from_ = latest([this](const PastRun& run) { return to() && run.number != to_ && run.model == to()->model; });
    if (from_ == 0)
        from_ = latest([this](const PastRun& run) { return run.number != to_; });
    if (from_ == 0 || to_ == 0)
        from_ = to_ = 0;
    std::erase_if(circumstances_, [this](const auto& entry) { return !isUsable(entry.first); });
    emit changed();
    if (!dropped.empty())
        releaseElsewhere(std::make_shared<RunHistory::Dropped>(std::move(dropped)));
}

void PastRuns::compareFrom(int number) {
    if (!isUsable(number))
        return;
    if (number == to_)
        to_ = from_;
    from_ = base_ = number;
    chosen_ = {from_, to_};
    settle();
}

void PastRuns::compareTo(int number) {
    if (!isUsable(number))
        return;
    if (number == from_)
        from_ = to_;
    to_ = number;
    chosen_ = {from_, to_};
    settle(history_.trim());
}

void PastRuns::rename(int number, const QString& name) {
    history_.rename(number, name.toStdString());
    relabel(number);
    settle();
}

void PastRuns::pin(int number, bool pinned) {
    history_.pin(number, pinned);
    relabel(number);
    if (pinned || base_ == number)
        base_ = pinned ? number : 0;
    if (pinned && number != to_ && isUsable(number))
        from_ = number;
    settle(history_.trim());
}

void PastRuns::remove(int number) {
    if (const auto id = ids_.extract(number))
        kept_.remove(id.mapped());
    settle(history_.remove(number));
}

void PastRuns::clear() {
    for (const PastRun& run : history_.runs())
        if (!run.isPinned && ids_.contains(run.number))
            kept_.remove(ids_.extract(run.number).mapped());
    settle(history_.clear());
}

QString PastRuns::titleOf(const PastRun& run) {
    return QString::number(run.number) + " · " + fromUtf8(run.name);
}

} // namespace mathprog::ui
