#include "ui/features/run/run_bar.h"

#include "ui/parts/actions/actions.h"
#include "ui/parts/solver/options_form.h"
#include "ui/parts/solver/solver_menu.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/runs/script_control.h"
#include "ui/session/text/conversions.h"

#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace mathprog::ui {

RunBar::RunBar(RunSession& session, const RunChoice& choice, const ConfigurationChoice& configurations, Menus menus,
               const Theme& theme, Actions& actions) {
    setObjectName("runBar");
    setMovable(false);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({18, 15});

    QAction* run = actions.add("run.run", {Menu::Run, 10}, tr("&Run"), {QKeySequence("F5"), QKeySequence("Ctrl+R")},
                               [&session] { session.start(RunMode::Solve); });
    QAction* generate = actions.add("run.generate", {Menu::Run, 10}, tr("&Generate Only"), {QKeySequence("F6")},
                                    [&session] { session.start(RunMode::GenerateOnly); });
    QAction* stopAll = actions["run.stopAll"];
    QAction* stop = actions.add("run.stop", {Menu::Run, 10}, tr("&Stop"),
                                {QKeySequence("Shift+F5"), QKeySequence("Ctrl+.")}, [&session, stopAll] {
                                    if (stopAll->isEnabled())
                                        stopAll->trigger();
                                    session.runner().stop();
                                    session.script().stopCommands();
                                });
    configuration_ = addChooser("runConfiguration", tr("Run configuration"), menus.configurations);
    auto* primary = static_cast<QToolButton*>(addButton(run, tr("Run")));
    primary->setProperty("look", "primary");
    // The action's own icon is for the menu, and the button takes it again whenever the action changes.
    const auto paintOnAccent = [&theme, primary] { primary->setIcon(theme.icon("run", Role::OnAccent)); };
    theme.follow(primary, paintOnAccent);
    connect(run, &QAction::changed, primary, paintOnAccent);
    addButton(stop, tr("Stop"));
    addButton(generate, tr("Generate only"));
    generate->setToolTip(tr("Write out the variables and constraints, without solving (%1)")
                             .arg(generate->shortcut().toString(QKeySequence::NativeText)));
    solver_ = addChooser("solver", tr("Solver"), menus.solvers);
    connect(&configurations, &ConfigurationChoice::changed, this,
            [this, &choice, &configurations] { showChoices(choice, configurations); });
    showChoices(choice, configurations);

    QLabel* label = shrinkingLabel("muted");
    label->setObjectName("runSubject");
    label->setContentsMargins(6, 0, 0, 0);
    label->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(label);

    const auto enable = [&session, &choice, run, generate, stop, stopAll, label] {
        run->setEnabled(!choice.model().isEmpty());
        generate->setEnabled(run->isEnabled());
        stop->setEnabled(session.runner().isRunning() || session.script().isBusy() || stopAll->isEnabled());
        label->setText(subject(choice));
    };
    connect(&choice, &RunChoice::changed, this, enable);
    connect(stopAll, &QAction::changed, this, enable);
    connect(&session, &RunSession::started, this, enable);
    connect(&session, &RunSession::finished, this, enable);
    connect(&session.script(), &ScriptControl::changed, this, enable);
    enable();
}

QWidget* RunBar::addButton(QAction* action, const QString& text) {
    action->setIconText(text);
    action->setToolTip(tr("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText)));
    addAction(action);
    QWidget* button = widgetForAction(action);
    button->setProperty("pictured", !action->icon().isNull());
    return button;
}

QAction* RunBar::addChooser(const QString& name, const QString& title, QMenu& menu) {
    auto* button = new QPushButton;
    button->setObjectName(name);
    button->setAccessibleName(title);
    button->setProperty("look", "menu");
    button->setFocusPolicy(Qt::TabFocus);
    button->setMenu(&menu);
    return addWidget(button);
}

void RunBar::showChoices(const RunChoice& choice, const ConfigurationChoice& configurations) {
    constexpr int widestName = 170;
    const auto show = [this](QAction* chooser, const QString& text, const QString& tip) {
        auto* button = static_cast<QPushButton*>(widgetForAction(chooser));
        button->setText(withoutMnemonics(text));
        button->setToolTip(plainToolTip(tip));
    };
    const QString active = configurations.active();
    configuration_->setVisible(configurations.hasProject());
    if (active.isEmpty())
        show(configuration_, tr("No configuration"), tr("No run configuration has these files, options and overrides"));
    else
        show(configuration_, fontMetrics().elidedText(active, Qt::ElideRight, widestName), active);

    RunOptions options = choice.options();
    const QString method = SolverMenu::takeTitle(options);
    QStringList changes;
    if (options.seed)
        changes << tr("Seed: %1").arg(*options.seed);
    for (const auto& [name, value] : options.solver)
        changes << tr("%1: %2").arg(OptionsForm::titleOf(name), fromUtf8(value));
    solver_->setEnabled(!choice.model().isEmpty());
    if (changes.isEmpty())
        show(solver_, method, tr("The solver and its options"));
    else
        show(solver_, tr("%1 · %2 set").arg(method, QString::number(changes.size())), changes.join('\n'));
}

QString RunBar::subject(const RunChoice& choice) {
    if (choice.model().isEmpty())
        return tr("Open a model to run it");
    QStringList data;
    for (const QString& name : choice.data())
        data << titleOf(name);
    if (data.isEmpty())
        return tr("Runs %1").arg(titleOf(choice.model()));
    return tr("Runs %1 with %2").arg(titleOf(choice.model()), data.join(", "));
}

} // namespace mathprog::ui
