#include "ui/session/configurations/configuration_choice.h"

#include "engine/project/scenarios.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/configurations/run_answers.h"
#include "ui/session/documents/open_texts.h"
#include "ui/session/project/current_project.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

namespace mathprog::ui {
namespace {

QStringList dataOf(const RunConfiguration& run) {
    QStringList names;
    for (const auto& file : run.data)
        names << documentNameOf(file);
    return names;
}

} // namespace

ConfigurationChoice::ConfigurationChoice(CurrentProject& project, OpenTexts& documents, RunChoice& choice,
                                         RunSession& session)
    : project_(project), documents_(documents), choice_(choice), session_(session),
      answers_(new RunAnswers(project, documents, session, this)) {
    connect(&project, &CurrentProject::changed, this, &ConfigurationChoice::changed);
    connect(&choice, &RunChoice::changed, this, &ConfigurationChoice::changed);
    connect(answers_, &RunAnswers::changed, this, &ConfigurationChoice::changed);
}

bool ConfigurationChoice::hasProject() const {
    return project_.isOpen();
}

const RunConfiguration* ConfigurationChoice::named(const QString& name) const {
    const std::vector<RunConfiguration>& runs = project_.content().runs;
    const auto found = std::ranges::find(runs, name.toStdString(), &RunConfiguration::name);
    return found == runs.end() ? nullptr : &*found;
}

QString ConfigurationChoice::active() const {
    QStringList fitting;
    for (const RunConfiguration& run : project_.content().runs)
        if (optionsOf(project_.content(), run) == choice_.options() && documentNameOf(run.model) == choice_.model() &&
            dataOf(run) == choice_.data())
            fitting << fromUtf8(run.name);
    return fitting.contains(chosen_) ? chosen_ : fitting.value(0);
}

bool ConfigurationChoice::choose(const QString& name) {
    chosen_ = name;
    const RunConfiguration* run = named(name);
    const bool applied = run && applyConfiguration(project_.content(), *run, documents_, choice_);
    emit changed();
    return applied;
}

void ConfigurationChoice::run(const QString& name) {
    if (choose(name))
        session_.start(RunMode::Solve);
}

// Where the project cannot be written, the options still hold for this window.
void ConfigurationChoice::setOptions(const RunOptions& options) {
    if (chosen_ = active(); !chosen_.isEmpty()) {
        // A scenario has the options of its base.
        const std::string owner = lineOf(project_.content().runs, *named(chosen_)).front()->name;
        project_.change([&](Project& project) {
            for (RunConfiguration& run : project.runs) {
                if (run.name == owner) {
                    run.seed = options.seed;
                    run.options = options.solver;
                }
            }
        });
    }
    choice_.setUp(choice_.model(), choice_.data(), options);
}

void ConfigurationChoice::setDialect(Language dialect) {
    const QString model = choice_.model();
    choice_.setDialect(model, dialect);
    const auto runsModel = [&](const RunConfiguration& run) { return documentNameOf(run.model) == model; };
    if (std::ranges::any_of(project_.content().runs, runsModel)) {
        project_.change([&](Project& project) {
            for (RunConfiguration& run : project.runs)
                if (runsModel(run))
                    run.dialect = choice_.chosenDialect(model);
        });
    }
}

RunOptions optionsOf(const Project& project, const RunConfiguration& run) {
    return {run.seed, run.options, run.overrides, inheritedOverrides(project.runs, run)};
}

bool applyConfiguration(const Project& project, const RunConfiguration& run, OpenTexts& documents, RunChoice& choice) {
    const QString model = documentNameOf(run.model);
    choice.setUp(model, dataOf(run), optionsOf(project, run));
    choice.setDialect(model, run.dialect);
    OpenText* document = documents.open(model, {});
    if (document && !isRunnable(document->kind()))
        documents.setKind(*document, FileKind::Model);
    if (document)
        choice.runAlone(model);
    return document != nullptr;
}

} // namespace mathprog::ui
