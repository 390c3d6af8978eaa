#include "ui/features/compare/configuration_batch.h"

#include "engine/project/scenarios.h"
#include "engine/run/project_run.h"
#include "engine/run/script_run.h"
#include "engine/study/curve.h"
#include "engine/study/scenario_runs.h"
#include "ui/parts/actions/actions.h"
#include "ui/session/choice/loaded_files.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/documents/open_texts.h"
#include "ui/session/project/current_project.h"
#include "ui/session/study/kept_runs.h"
#include "ui/session/text/conversions.h"

#include <QAction>
#include <QCoreApplication>
#include <QPointer>

namespace mathprog::ui {

ConfigurationBatch::ConfigurationBatch(const CurrentProject& project, ConfigurationChoice& configurations,
                                       OpenTexts& documents, RunSession& session, KeptRuns& kept, Actions& actions)
    : project_(project), configurations_(configurations), documents_(documents), session_(session), kept_(kept),
      action_(actions.add("run.all", {Menu::Run, 15}, tr("Run &All Configurations"), {QKeySequence("Ctrl+F5")},
                          [this] { begin(); })),
      stop_(actions.add("run.stopAll", {Menu::Run, 15}, tr("Stop All Con&figurations"), {}, [this] {
          if (awaitsSession_)
              session_.runner().stop();
          end(false);
      })) {
    const auto enable = [this] {
        action_->setEnabled(!project_.content().runs.empty() && !isGoing());
        action_->setVisible(!isGoing());
        stop_->setVisible(isGoing());
        stop_->setEnabled(isGoing());
    };
    connect(&project, &CurrentProject::changed, this, [this, enable, path = QString()]() mutable {
        if (std::exchange(path, project_.path()) != project_.path() && isGoing())
            end(false);
        enable();
    });
    connect(this, &ConfigurationBatch::progressed, this, enable);
    enable();
    // Any other run takes the place of the active one.
    connect(&session, &RunSession::started, this, [this] {
        if (isGoing())
            end(false);
    });
    connect(&session, &RunSession::finished, this, [this] {
        if (!awaitsSession_ || session_.last()->moment != FinishedRun::Moment::End)
            return;
        members_.back().ended = session_.last();
        awaitsSession_ = false;
        // Later, so that every view has seen this run first.
        QMetaObject::invokeMethod(
            this,
            [this, isStopped = session_.last()->result.outcome == RunResult::Outcome::Stopped] {
                if (isStopped && isGoing())
                    end(false);
                else
                    endIfDone();
            },
            Qt::QueuedConnection);
    });
    connect(&others_, &LatestTask::failed, this, [this](const QString& why) {
        emit session_.failed(tr("Not all was worked out."), why);
        endIfDone();
    });
}

QString ConfigurationBatch::progress() const {
    const auto done = std::ranges::count_if(members_, [](const Member& member) { return member.ended != nullptr; });
    return isGoing() ? tr("%1 of %2 configurations done").arg(done).arg(members_.size()) : QString();
}

QString ConfigurationBatch::activeName() const {
    return configurations_.active();
}

QString ConfigurationBatch::rootName() const {
    const RunConfiguration* active = configurations_.named(activeName());
    return active && !active->base.empty() ? fromUtf8(lineOf(project_.content().runs, *active).front()->name)
                                           : QString();
}

RunRequest ConfigurationBatch::requestOf(const RunConfiguration& run, FinishedRun& begun) const {
    RunRequest request = requestFor(project_.content(), run);
    begun = {.options = optionsOf(project_.content(), run), .isAmpl = isAmpl(request), .id = newRunId()};
    request.model = begun.inputs.emplace_back(documentNameOf(run.model), documents_).input();
    const std::optional<FileKind> kind = kindByName(begun.inputs.front().name());
    request.format = documents_.named(begun.inputs.front().name()) ? begun.inputs.front().format()
                     : kind == FileKind::Lp                        ? InputFormat::CplexLp
                     : kind == FileKind::Mps                       ? InputFormat::FreeMps
                     : kind == FileKind::Glp                       ? InputFormat::Glpk
                                                                   : InputFormat::MathProg;
    for (RunInput& data : request.data)
        data = begun.inputs.emplace_back(documentNameOf(data.path), documents_).input();
    if (begun.isAmpl) {
        for (const LoadedFile& file : filesLoadedBy(begun.inputs.front().name(), documents_))
            request.script.openTexts.push_back(begun.loaded.emplace_back(file.name, documents_).input());
        std::erase_if(request.script.openTexts, [](const RunInput& text) { return !text.content; });
    }
    request.translator.connections = session_.connections();
    request.highsProgram = session_.highsProgram();
    session_.confine(request);
    return request;
}

void ConfigurationBatch::begin() {
    const Project project = project_.content();
    std::vector<std::string> names;
    std::ranges::transform(project.runs, std::back_inserter(names), &RunConfiguration::name);
    const std::size_t active = std::ranges::find(names, activeName().toStdString()) - names.begin();
    std::vector<Member> members(names.size());
    std::vector<RunRequest> requests;
    try {
        for (std::size_t at = 0; at < names.size(); ++at) {
            members[at].recipe = RunRecipe::of(project, project.runs[at]);
            requests.push_back(requestOf(project.runs[at], members[at].begun));
            requests.back().translator.outputFolder = outputFolderOf(requests.back(), names, at);
        }
    } catch (const Failure& failure) {
        return emit session_.failed(tr("The run did not start. Mend this under Run > Solver > Solver Options:"),
                                    translated(failure.diagnostic.message));
    }
    if (active < names.size()) {
        session_.startInto(requests[active].translator.outputFolder);
        const auto place = static_cast<std::ptrdiff_t>(active);
        std::rotate(members.begin() + place, members.begin() + place + 1, members.end());
        std::rotate(requests.begin() + place, requests.begin() + place + 1, requests.end());
    }
    awaitsSession_ = active < names.size() && session_.runner().isRunning();
    members_ = std::move(members);
    emit began();
    emit progressed();
    startOthers(std::move(requests));
}

void ConfigurationBatch::startOthers(std::vector<RunRequest> requests) {
    std::vector<std::pair<View, std::size_t>> curves;
    for (const View& view : project_.content().views) {
        const std::string& name = view.base.empty() ? project_.content().runs.front().name : view.base;
        const auto member = std::ranges::find(members_, name, [](const Member& one) { return one.recipe.run.name; });
        if (view.kind == ViewKind::Curve && member != members_.end())
            curves.emplace_back(view, member - members_.begin());
    }
    const std::size_t count = requests.size() - (awaitsSession_ ? 1 : 0);
    others_.start([this, self = QPointer(this), requests = std::move(requests), count, curves,
                   began = QDateTime::currentDateTimeUtc()](const std::stop_token& stop) {
        const auto post = [&](const std::function<void()>& act) {
            QMetaObject::invokeMethod(
                qApp,
                [self, stop, act] {
                    if (self && !stop.stop_requested())
                        act();
                },
                Qt::QueuedConnection);
        };
        const auto take = [&](std::size_t place, const RunResult& result) {
            post([this, place, result, tables = TableRecord::after(result, began, requests[place].translator, stop)] {
                Member& member = members_[place];
                member.begun.result = result;
                member.begun.tables = tables;
                kept_.take(member.ended = std::make_shared<FinishedRun>(std::move(member.begun)), member.recipe);
                emit progressed();
            });
        };
        runSideBySide({requests.begin(), requests.begin() + static_cast<std::ptrdiff_t>(count)}, 0, take, stop);
        for (const auto& [view, place] : curves)
            post([this, view = view, place = place,
                  plot = std::make_shared<Plot>(curveOf(view, requests[place], translateWord, stop))] {
                members_[place].curves.emplace_back(view, plot);
            });
        return LatestTask::Delivery([this] { endIfDone(); });
    });
}

void ConfigurationBatch::endIfDone() {
    if (isGoing() && !awaitsSession_ && !others_.isBusy())
        end(true);
    else
        emit progressed();
}

void ConfigurationBatch::end(bool whole) {
    others_.cancel();
    awaitsSession_ = false;
    const std::vector<Member> members = std::exchange(members_, {});
    for (const Member& member : members) {
        if (member.ended)
            emit ran(*member.ended, fromUtf8(member.recipe.run.name));
        for (const auto& [view, plot] : member.curves)
            kept_.takeCurve(view, plot, member.recipe.run.name);
    }
    if (whole && !session_.last() && members.front().ended) {
        FinishedRun first = *members.front().ended;
        first.moment = FinishedRun::Moment::History;
        session_.show(std::move(first));
    }
    emit progressed();
    emit ended(whole);
}

} // namespace mathprog::ui
