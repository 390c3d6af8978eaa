#include "ui/features/project/run_configurations.h"

#include "engine/data/member_pattern.h"
#include "engine/project/scenarios.h"
#include "ui/features/project/configurations_dialog.h"
#include "ui/features/project/project_commands.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/solver/options_form.h"
#include "ui/parts/solver/solver_menu.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/project/current_project.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QDir>

namespace mathprog::ui {

RunConfigurations::RunConfigurations(ConfigurationChoice& chosen, CurrentProject& project, ProjectCommands& commands,
                                     Documents& documents, RunChoice& choice, RunSession& session, Actions& actions)
    : chosen_(chosen), project_(project), commands_(commands), documents_(documents), choice_(choice),
      session_(session), menu_(tr("Run &Configuration")), solverMenu_(tr("Sol&ver")) {
    // Queued, because the list is replaced while one of its entries may be at work.
    connect(&chosen, &ConfigurationChoice::changed, this, &RunConfigurations::listConfigurations, Qt::QueuedConnection);
    addActions(actions);
}

void RunConfigurations::addActions(Actions& actions) {
    menu_.addSeparator();
    new_ = menu_.addAction(tr("&New Run Configuration…"), this, [this] { edit({}); });
    new_->setObjectName("run.newConfiguration");
    QAction* editAll = menu_.addAction(tr("&Edit Run Configurations…"), this, [this] {
        edit(chosen_.active().isEmpty() ? fromUtf8(project_.content().runs.front().name) : chosen_.active());
    });
    editAll->setObjectName("run.configurations");
    actions.addSubmenu({Menu::Run, 20}, &menu_);

    SolverMenu::fill(solverMenu_, choice_, session_,
                     [this](const RunOptions& options) { chosen_.setOptions(options); });
    QAction* keptIn = solverMenu_.addAction(QString());
    keptIn->setObjectName("run.solverKeptIn");
    keptIn->setEnabled(false);
    solverMenu_.addSeparator();
    solverMenu_.addAction(tr("Solver &Options…"), this, &RunConfigurations::editOptions)->setObjectName("run.options");
    actions.addSubmenu({Menu::Run, 20}, &solverMenu_);

    const auto enable = [this, editAll, keptIn] {
        const bool hasModel = !choice_.model().isEmpty();
        new_->setEnabled(hasModel || project_.isOpen());
        editAll->setEnabled(!project_.content().runs.empty());
        solverMenu_.menuAction()->setEnabled(hasModel);
        const QString name = chosen_.active();
        keptIn->setVisible(!name.isEmpty());
        keptIn->setText(tr("Your choice is saved in “%1”")
                            .arg(withoutMnemonics(solverMenu_.fontMetrics().elidedText(name, Qt::ElideRight, 200))));
    };
    connect(&chosen_, &ConfigurationChoice::changed, this, enable);
    enable();
}

void RunConfigurations::listConfigurations() {
    while (!menu_.actions().first()->isSeparator()) {
        QAction* old = menu_.actions().first();
        menu_.removeAction(old);
        old->deleteLater();
    }
    QAction* end = menu_.actions().first();
    const QString current = chosen_.active();
    for (const RunConfiguration& run : project_.content().runs) {
        const QString name = fromUtf8(run.name);
        auto* action = new QAction(withoutMnemonics(name), &menu_);
        action->setCheckable(true);
        action->setChecked(name == current);
        connect(action, &QAction::triggered, this, [this, name] { chosen_.choose(name); });
        menu_.insertAction(end, action);
    }
}

void RunConfigurations::edit(const QString& name) {
    std::optional<RunConfiguration> current = configurationOf(choice_);
    if (name.isEmpty() && !current && !choice_.model().isEmpty())
        return showFailure(&documents_, tr("Save the model and its data first."),
                           tr("A run configuration names files on the disk."));
    const bool hadProject = project_.isOpen();
    if (!commands_.require(&documents_))
        return;
    if (current)
        current = asScenario(project_.content().runs, *current);
    ConfigurationsDialog dialog(project_, current, &documents_);
    // A new project has what Run runs as a configuration already.
    if (hadProject && name.isEmpty())
        dialog.add();
    else
        dialog.select(name.isEmpty() ? chosen_.active() : name);
    if (dialog.exec() == QDialog::Accepted)
        chosen_.choose(dialog.selected());
}

void RunConfigurations::addScenario(const QString& base) {
    RunConfiguration scenario = *chosen_.named(base);
    scenario.base = std::exchange(scenario.name, tr("Scenario").toStdString());
    scenario.overrides.clear();
    ConfigurationsDialog dialog(project_, scenario, &documents_);
    dialog.add();
    if (dialog.exec() == QDialog::Accepted)
        chosen_.choose(dialog.selected());
}

void RunConfigurations::remove(const QString& name) {
    if (confirm(&documents_, tr("Remove the run configuration “%1”?").arg(name)))
        project_.change([&](Project& project) {
            std::erase_if(project.runs, [&](const RunConfiguration& run) { return fromUtf8(run.name) == name; });
        });
}

void RunConfigurations::editOptions() {
    const QString scope = chosen_.active().isEmpty() ? tr("For runs of %1").arg(titleOf(choice_.model()))
                                                     : tr("For the run configuration “%1”").arg(chosen_.active());
    const RunOptions defaults = chosen_.active().isEmpty() ? RunOptions::automatic() : RunOptions();
    if (const auto options = askForOptions(&documents_, choice_.options(), defaults, scope))
        chosen_.setOptions({options->seed, options->solver, choice_.options().overrides, choice_.options().inherited});
}

std::optional<RunConfiguration> configurationOf(const RunChoice& choice, bool withOverrides) {
    const QStringList files = QStringList(choice.model()) + choice.data();
    if (!std::ranges::all_of(files, &QDir::isAbsolutePath))
        return std::nullopt;
    const QString title = QFileInfo(files.last()).completeBaseName();
    RunConfiguration run{(title.isEmpty() ? titleOf(files.last()) : title).toStdString(),
                         toPath(choice.model()),
                         {},
                         choice.options().seed,
                         choice.options().solver,
                         withOverrides ? choice.options().allOverrides() : std::vector<Override>(),
                         choice.chosenDialect(choice.model())};
    if (const auto count = static_cast<int>(run.overrides.size()); count > 0)
        run.name += ", " + (count == 1 ? overrideText(run.overrides.front())
                                       : RunConfigurations::tr("%Ln overrides", nullptr, count).toStdString());
    for (const QString& name : choice.data())
        run.data.push_back(toPath(name));
    return run;
}

} // namespace mathprog::ui
