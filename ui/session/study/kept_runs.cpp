#include "ui/session/study/kept_runs.h"

#include "engine/study/kept/kept_curve.h"
#include "engine/syntax/ampl_grammar.h"
#include "engine/syntax/tree.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/configurations/run_answers.h"
#include "ui/session/documents/open_texts.h"
#include "ui/session/project/current_project.h"
#include "ui/session/tasks/latest_task.h"
#include "ui/session/text/conversions.h"

#include <ranges>
#include <set>

namespace mathprog::ui {
namespace {

bool isKeepable(const FinishedRun& run) {
    return run.moment == FinishedRun::Moment::End && run.mode == RunMode::Solve && run.plan.isEmpty();
}

std::shared_ptr<const RunResult> resultOf(const std::shared_ptr<const FinishedRun>& run) {
    return run ? std::shared_ptr<const RunResult>(run, &run->result) : nullptr;
}

} // namespace

KeptRuns::KeptRuns(CurrentProject& project, ConfigurationChoice& configurations, OpenTexts& documents,
                   RunChoice& choice, RunSession& session)
    : project_(project), configurations_(configurations), documents_(documents), choice_(choice), session_(session) {
    worker_.setMaxThreadCount(1);
    connect(&project, &CurrentProject::changed, this, &KeptRuns::followProject);
    connect(&session, &RunSession::started, this, &KeptRuns::noteStart);
    connect(&session, &RunSession::finished, this, [this] {
        const std::shared_ptr<const FinishedRun>& run = session_.last();
        if (going_ && isKeepable(*run))
            take(run, *std::exchange(going_, {}));
        else
            emit changed();
    });
    connect(&session, &RunSession::inputsChanged, this, &KeptRuns::inputsChanged);
    connect(&configurations.answers(), &RunAnswers::changed, this, &KeptRuns::inputsChanged);
    // Queued, because a configuration is often chosen only to be run.
    connect(&configurations, &ConfigurationChoice::changed, this, &KeptRuns::showChosen, Qt::QueuedConnection);
}

KeptRuns::~KeptRuns() {
    reading_.request_stop();
    worker_.waitForDone();
}

void KeptRuns::enqueue(Work work, const std::stop_token& stop) {
    ++waiting_;
    worker_.start([this, work = std::move(work), path = path_, stop] {
        const ResultsFile file(toPath(path), stop);
        std::function<void()> done;
        std::optional<ResultsListing> listing;
        QString failure;
        try {
            done = work(file);
            listing = file.list();
        } catch (const Failure& refusal) {
            failure = sentence(refusal.diagnostic.message);
        } catch (const Stopped&) {
            done = nullptr;
        } catch (const std::exception& error) {
            failure = fromUtf8(error.what());
        }
        QMetaObject::invokeMethod(
            this,
            [this, path, done, listing, failure] {
                --waiting_;
                if (path != path_)
                    return;
                if (listing)
                    listing_ = *listing;
                if (done)
                    done();
                if (std::exchange(failure_, failure) != failure && !failure.isEmpty())
                    emit failed(tr("The project’s runs are not being kept."), failure);
                emit changed();
            },
            Qt::QueuedConnection);
    });
}

void KeptRuns::followProject() {
    if (path_ == project_.path())
        return followRenames();
    path_ = project_.path();
    runsBefore_ = project_.content().runs;
    std::exchange(reading_, {}).request_stop();
    releaseElsewhere(std::make_shared<decltype(latest_)>(std::exchange(latest_, {})));
    curves_.clear();
    going_.reset();
    listing_ = {};
    failure_.clear();
    if (!project_.content().colours.empty())
        colours_->reset(project_.content().colours);
    emit changed();
    if (!project_.isOpen())
        return;
    const auto read = [this](const ResultsFile& file) -> std::function<void()> {
        // Earlier runs are read at once only while they are small.
        std::size_t room = std::size_t{20} << 20;
        const auto runs = std::make_shared<std::vector<Reopened>>();
        std::set<std::string> seen = {""};
        const ResultsListing listing = file.list();
        for (const KeptRun& kept : std::views::reverse(listing.runs)) {
            const bool isNeeded = seen.insert(kept.recipe.run.name).second || runs->empty();
            const bool fits = kept.bytes <= room;
            room -= fits ? kept.bytes : 0;
            runs->insert(runs->begin(), {kept, isNeeded || fits ? file.load(kept.id) : RunResult(),
                                         isNeeded || fits ? kept.recipe.changedInput() : std::nullopt});
        }
        return [this, runs] { adopt(std::move(*runs)); };
    };
    enqueue(read, reading_.get_token());
}

/// A run that has another name in the same place has been renamed.
void KeptRuns::followRenames() {
    const std::vector<RunConfiguration>& runs = project_.content().runs;
    const std::vector<RunConfiguration> before = std::exchange(runsBefore_, runs);
    for (std::size_t at = 0; at < runs.size() && before.size() == runs.size(); ++at) {
        const std::string& name = runs[at].name;
        if (configurations_.named(fromUtf8(before[at].name)) || latest_.contains(name) ||
            !latest_.contains(before[at].name))
            continue;
        Latest& renamed = latest_[name] = std::move(latest_.extract(before[at].name).mapped());
        renamed.recipe.run.name = name;
        configurations_.answers().note(renamed.recipe.run, *renamed.run);
        enqueue([oldName = before[at].name, name](const ResultsFile& file) {
            file.renameScenario(oldName, name);
            return nullptr;
        });
    }
    emit changed();
}

FinishedRun KeptRuns::finishedRunOf(Reopened run) const {
    const RunRecipe& recipe = run.kept.recipe;
    FinishedRun finished{.result = std::move(run.result),
                         .options = {recipe.run.seed, recipe.run.options, recipe.run.overrides, recipe.inherited},
                         .isAmpl = recipe.run.dialect == Language::Ampl || isScriptName(recipe.run.model.string()),
                         .moment = FinishedRun::Moment::History,
                         .id = run.kept.id};
    finished.inputs.emplace_back(documentNameOf(recipe.run.model), documents_);
    for (const std::filesystem::path& data : recipe.run.data)
        finished.inputs.emplace_back(documentNameOf(data), documents_);
    std::vector<std::filesystem::path> others;
    for (std::size_t at = finished.inputs.size(); at < recipe.inputs.size(); ++at)
        others.push_back(recipe.inputs[at].path);
    finished.tables = TableRecord(others, {});
    if (run.changedInput)
        finished.tables.noteChanged(documentNameOf(*run.changedInput));
    for (const InputRecord& input : finished.inputs)
        if (const OpenText* text = documents_.named(input.name()); text && text->isModified())
            finished.tables.noteChanged(input.name());
    return finished;
}

void KeptRuns::adopt(std::vector<Reopened> runs) {
    std::shared_ptr<const FinishedRun> newest;
    for (Reopened& one : runs) {
        const KeptRun kept = one.kept;
        newest = std::make_shared<FinishedRun>(finishedRunOf(std::move(one)));
        emit reopened(kept, *newest);
        const std::string& name = kept.recipe.run.name;
        if (name.empty() || !newest->result.problem || (latest_.contains(name) && latest_[name].run->id > kept.id))
            continue;
        latest_[name] = {newest, kept.recipe};
        const bool isAsked = kept.recipe.isAskedBy(project_.content());
        configurations_.answers().note(isAsked ? *configurations_.named(fromUtf8(name)) : kept.recipe.run, *newest);
    }
    // A new project starts with the run that was in hand when it was made.
    const std::shared_ptr<const FinishedRun>& last = session_.last();
    if (const RunConfiguration* active = configurations_.named(configurations_.active());
        active && runs.empty() && latest_.empty() && last && isKeepable(*last) &&
        session_.freshness() == RunSession::Freshness::Current)
        take(last, RunRecipe::of(project_.content(), *active));
    for (const KeptCurve& curve : listing_.curves)
        curves_.try_emplace(curve.roles, curve.plot);
    if (!newest || session_.runner().isRunning() ||
        (session_.last() && session_.freshness() != RunSession::Freshness::OtherModel))
        return;
    const auto chosen = latest_.find(configurations_.active().toStdString());
    session_.show(chosen == latest_.end() ? *newest : *chosen->second.run);
}

void KeptRuns::showChosen() {
    const QString active = configurations_.active();
    const auto chosen = latest_.find(active.toStdString());
    if (std::exchange(chosen_, active) == active || chosen == latest_.end() || session_.runner().isRunning() ||
        (session_.last() && session_.last()->id == chosen->second.run->id))
        return;
    FinishedRun shown = *chosen->second.run;
    shown.moment = FinishedRun::Moment::History;
    session_.show(std::move(shown));
}

void KeptRuns::noteStart() {
    going_.reset();
    if (const RunConfiguration* active = configurations_.named(configurations_.active())) {
        going_ = RunRecipe::of(project_.content(), *active);
    } else if (project_.files().contains(choice_.model())) {
        const RunOptions options = choice_.options();
        going_ = {{{},
                   toPath(choice_.model()),
                   {},
                   options.seed,
                   options.solver,
                   options.overrides,
                   choice_.chosenDialect(choice_.model())},
                  options.inherited};
        for (const QString& data : choice_.data())
            going_->run.data.push_back(toPath(data));
    }
}

void KeptRuns::take(const std::shared_ptr<const FinishedRun>& run, RunRecipe recipe) {
    const std::string name = recipe.run.name;
    if (!name.empty())
        configurations_.answers().note(recipe.run, *run);
    if (run->isPreview || run->isUnsolved || !run->result.solution ||
        run->result.outcome == RunResult::Outcome::Stopped)
        return emit changed();
    if (!name.empty())
        releaseElsewhere(std::exchange(latest_[name], {run, recipe}).run);
    std::vector<RunInput> texts;
    bool areAsRead = run->tables.changedFile().isEmpty();
    for (const std::vector<InputRecord>* records : {&run->inputs, &run->loaded}) {
        for (const InputRecord& record : *records) {
            areAsRead = areAsRead && !record.hasChanged(documents_);
            texts.push_back(InputRecord(record.name(), documents_).input());
        }
    }
    std::vector<std::filesystem::path> tables;
    std::ranges::transform(run->tables.paths(), std::back_inserter(tables), toPath);
    enqueue([this, run, recipe = std::move(recipe), texts, tables, areAsRead](const ResultsFile& file) {
        RunRecipe stamped = recipe;
        if (areAsRead)
            stamped.stamp(texts, tables);
        // A report names the inputs even where the file refuses the run.
        QMetaObject::invokeMethod(
            this,
            [this, stamped, id = run->id] {
                for (auto& [scenario, latest] : latest_)
                    if (latest.run->id == id)
                        latest.recipe.inputs = stamped.inputs;
            },
            Qt::QueuedConnection);
        file.keep({run->id, stamped}, run->result, translateWord);
        return nullptr;
    });
    emit changed();
}

void KeptRuns::takeCurve(const View& view, std::shared_ptr<const Plot> plot, const std::string& scenario) {
    curves_[curveKeyOf(view)] = plot;
    const bool isCurrent = !scenario.empty() && !outOfDate().contains(fromUtf8(scenario));
    // It shares the stamps of its scenario's run. Without them it never counts as current.
    KeptCurve curve{curveKeyOf(view), {{.name = scenario, .model = toPath(path_)}}, std::move(plot)};
    enqueue([curve = std::move(curve), isCurrent, scenario](const ResultsFile& file) {
        KeptCurve stamped = curve;
        for (const KeptRun& run : file.list().runs)
            if (isCurrent && run.recipe.run.name == scenario)
                stamped.recipe = run.recipe;
        file.keep(stamped);
        return nullptr;
    });
    emit changed();
}

Study KeptRuns::study(bool withWhatIf) const {
    const std::shared_ptr<const FinishedRun>& last = session_.last();
    Study study{.shown = {{}, resultOf(last)}, .colours = colours_, .translate = translateWord};
    bool isOfScenarios = false;
    for (const RunConfiguration& run : project_.content().runs) {
        const auto latest = latest_.find(run.name);
        if (latest == latest_.end())
            continue;
        const FinishedRun& its = *latest->second.run;
        study.scenarios.push_back({run.name, resultOf(latest->second.run)});
        const bool isSameModel = last && last->inputs.front().name() == its.inputs.front().name();
        isOfScenarios |= isSameModel;
        if (isSameModel && (last->id == its.id || (last->isPreview && last->options == its.options &&
                                                   configurations_.active() == fromUtf8(run.name))))
            study.shown.name = run.name;
    }
    if (withWhatIf && isOfScenarios && study.shown.name.empty() && last->result.solution) {
        study.shown.name =
            (last->moment == FinishedRun::Moment::History ? tr("Earlier run") : tr("What if")).toStdString();
        if (std::ranges::count(study.scenarios, study.shown.name, &NamedRun::name) == 0)
            study.scenarios.push_back(study.shown);
    }
    for (const View& view : project_.content().views)
        if (const auto curve = curves_.find(curveKeyOf(view)); view.kind == ViewKind::Curve && curve != curves_.end())
            study.curves[view.name] = curve->second;
    return study;
}

std::vector<RunRecipe> KeptRuns::recipes() const {
    std::vector<RunRecipe> all;
    for (const RunConfiguration& run : project_.content().runs)
        if (const auto latest = latest_.find(run.name); latest != latest_.end())
            all.push_back(latest->second.recipe);
    return all;
}

QStringList KeptRuns::outOfDate() const {
    QStringList names;
    for (const RunConfiguration& run : project_.content().runs) {
        const auto latest = latest_.find(run.name);
        if (latest == latest_.end())
            continue;
        const FinishedRun& its = *latest->second.run;
        if (!latest->second.recipe.isAskedBy(project_.content()) || !its.tables.changedFile().isEmpty() ||
            std::ranges::any_of(its.inputs, [this](const InputRecord& input) { return input.hasChanged(documents_); }))
            names << fromUtf8(run.name);
    }
    for (const View& view : project_.content().views) {
        const auto curve = std::ranges::find(listing_.curves, curveKeyOf(view), &KeptCurve::roles);
        if (view.kind != ViewKind::Curve || curve == listing_.curves.end() || curve->recipe.inputs.empty())
            continue;
        const auto latest = latest_.find(curve->recipe.run.name);
        if (latest != latest_.end() && !latest->second.recipe.inputs.empty() && latest->second.recipe != curve->recipe)
            names << fromUtf8(view.name);
    }
    return names;
}

bool KeptRuns::has(std::int64_t id) const {
    return std::ranges::count(listing_.runs, id, &KeptRun::id) > 0;
}

void KeptRuns::load(std::int64_t id, const std::function<void(const FinishedRun&)>& done) {
    const auto kept = std::ranges::find(listing_.runs, id, &KeptRun::id);
    if (kept == listing_.runs.end())
        return;
    enqueue(
        [this, kept = *kept, done](const ResultsFile& file) {
            const auto run = std::make_shared<Reopened>(Reopened{kept, file.load(kept.id), kept.recipe.changedInput()});
            return [this, run, done] { done(finishedRunOf(std::move(*run))); };
        },
        reading_.get_token());
}

// The run may still be on its way into the file.
void KeptRuns::label(std::int64_t id, const QString& title, bool isPinned) {
    if (has(id) || isBusy()) {
        enqueue([id, title = title.toStdString(), isPinned](const ResultsFile& file) {
            file.label(id, title, isPinned);
            return nullptr;
        });
    }
}

void KeptRuns::remove(std::int64_t id) {
    if (has(id) || isBusy()) {
        enqueue([id](const ResultsFile& file) {
            file.remove(id);
            return nullptr;
        });
    }
}

void KeptRuns::setLimit(std::size_t bytes) {
    enqueue([bytes](const ResultsFile& file) {
        file.setLimit(bytes);
        return nullptr;
    });
}

} // namespace mathprog::ui
