#include "ui/shell/main_window.h"

#include "ui/features/assist/assistance.h"
#include "ui/features/assist/conversion_offer.h"
#include "ui/features/assist/dialect_offer.h"
#include "ui/features/assist/expression_console.h"
#include "ui/features/assist/outline.h"
#include "ui/features/compare/compare_panel.h"
#include "ui/features/console/console.h"
#include "ui/features/debugging/pause_bar.h"
#include "ui/features/editing/dialect_switch.h"
#include "ui/features/editing/disk_bar.h"
#include "ui/features/editing/document_status.h"
#include "ui/features/editing/format_commands.h"
#include "ui/features/editing/print_commands.h"
#include "ui/features/editing/text_commands.h"
#include "ui/features/goals/series_bar.h"
#include "ui/features/help/help_window.h"
#include "ui/features/lessons/lesson_tab.h"
#include "ui/features/lessons/lessons.h"
#include "ui/features/palette/go_to_field.h"
#include "ui/features/preferences/preferences_dialog.h"
#include "ui/features/presentation/presentation.h"
#include "ui/features/project/data_offer.h"
#include "ui/features/project/project_tree.h"
#include "ui/features/recovery/recovery_bar.h"
#include "ui/features/results/result_header.h"
#include "ui/features/results/solution_panel.h"
#include "ui/features/run/folder_offer.h"
#include "ui/features/run/permission_bar.h"
#include "ui/features/run/run_bar.h"
#include "ui/features/search/find_bar.h"
#include "ui/features/search/project_search.h"
#include "ui/features/welcome/skeletons.h"
#include "ui/features/welcome/welcome_page.h"
#include "ui/features/whatif/overrides.h"
#include "ui/features/whatif/save_values_dialog.h"
#include "ui/features/whatif/what_if_bar.h"
#include "ui/parts/widgets/borrowed_room.h"
#include "ui/parts/widgets/panel.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/window_filler.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/shell/homework_menu.h"
#include "ui/shell/project_features.h"
#include "ui/shell/results_pane.h"
#include "ui/shell/shared_state.h"
#include "ui/shell/study_tabs.h"

#include <QCloseEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

#include <functional>

namespace mathprog::ui {
namespace {

constexpr const char* geometryKey = "window/geometry";

QString keyOf(const QSplitter* splitter) {
    return "window/" + splitter->objectName();
}

/// The parts from top to bottom. `body` takes the room that is left.
QWidget* column(const QList<QWidget*>& parts, const QWidget* body) {
    auto* all = new QWidget;
    auto* layout = new QVBoxLayout(all);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : parts)
        layout->addWidget(part, part == body ? 1 : 0);
    return all;
}

void saveLayout(const QWidget& window, const QList<QSplitter*>& splitters, Settings& settings) {
    settings.setValue(geometryKey, window.saveGeometry());
    for (const QSplitter* splitter : splitters)
        settings.setValue(keyOf(splitter), splitter->saveState());
}

Destinations topicsOf(HelpWindow& help) {
    Destinations topics;
    for (const Topic& topic : help.reference().topics())
        topics << topicCalled(topic.title, topic.keys, [&help, id = topic.id] { help.showTopic(id); });
    return topics;
}

} // namespace

MainWindow::MainWindow(Settings& settings)
    : settings_(settings), shared_(std::make_unique<SharedState>(settings, *this)),
      projects_(std::make_unique<ProjectFeatures>(*this, *shared_)) {
    SharedState& shared = *shared_;
    auto* pages = new QStackedWidget;
    new Skeletons(shared.documents, shared.actions, pages);
    auto* welcome = new WelcomePage(shared.documents, shared.choice, settings, shared.theme, shared.actions);
    connect(welcome, &WelcomePage::recentFileChosen, this, [this](const QString& path) { openFiles({path}); });
    pages->addWidget(welcome);
    pages->addWidget(makeWorkspace());
    connect(welcome, &WelcomePage::exampleOpened, &results_->solution(), &SolutionPanel::expectPicture);
    setCentralWidget(column({new RecoveryBar(shared.documents, settings.folder() + "/recovery", shared.actions),
                             new PermissionBar(shared.permissions, shared.choice, shared.actions),
                             new FolderOffer(shared.session, shared.actions), pages},
                            pages));
    runBar_ = new RunBar(shared.session, shared.choice, shared.configuration,
                         {projects_->configurations.menu(), projects_->configurations.solverMenu()}, shared.theme,
                         shared.actions);
    addToolBar(runBar_);
    addEditingAids();
    statusBar()->setSizeGripEnabled(false);
    presentation_ = new Presentation(*this,
                                     {runBar_, columns_, rows_, results_->header().smallPrint(), &results_->header(),
                                      &results_->tabs(), lessons_, [this] { lessons_->focusLesson(); }},
                                     shared.theme, shared.actions);
    connect(presentation_, &Presentation::aboutToStart, this,
            [this] { saveLayout(*this, {rows_, columns_}, settings_); });
    addActions();
    shared.actions.fill(*menuBar());

    const auto showPage = [this, pages] {
        pages->setCurrentIndex(shared_->documents.current() || shared_->project.isOpen() ? 1 : 0);
        showTitle();
    };
    connect(&shared.documents, &Documents::stateChanged, pages, showPage);
    connect(&shared_->project, &CurrentProject::changed, pages, showPage);
    showTitle();
    setWindowIcon(QIcon(":/icons/mathprog-studio.svg"));
    if (!restoreGeometry(settings.value(geometryKey).toByteArray()))
        resizeWithinScreen(*this, {1440, 860});
}

MainWindow::~MainWindow() {
    // The panels go before the features that they refer to, and hear nothing of one another's going.
    shared_->documents.blockSignals(true);
    shared_->documents.setParent(nullptr);
    delete presentation_;
    delete takeCentralWidget();
    assistance_.reset();
    delete runBar_;
    delete statusBar();
}

QWidget* MainWindow::makeWorkspace() {
    SharedState& shared = *shared_;
    tree_ = new ProjectTree(projects_->entries, projects_->treeCommands, shared.documents, shared.choice, shared.theme,
                            shared.actions);
    const auto projectFiles = [this] { return tree_->files(); };
    auto* matches = new ProjectSearch(shared.documents, projectFiles);
    QWidget* texts = makeTexts(*matches);
    makeResults();
    assistance_ = std::make_unique<Assistance>(shared.documents, shared.choice, shared.session,
                                               std::bind_front(&ProjectSearch::listPlaces, matches), projectFiles,
                                               shared.theme, shared.actions, this);
    results_->layout()->addWidget(
        new SeriesBar(shared.session, shared.choice, assistance_->live(), shared.theme, shared.actions));
    statusBar()->addPermanentWidget(new DocumentStatus(shared.documents));
    statusBar()->addPermanentWidget(
        new DialectSwitch(shared.documents, shared.choice, shared.configuration, shared.actions));
    texts = column({new DialectOffer(assistance_->live(), shared.choice, shared.actions),
                    new ConversionOffer(assistance_->problems(), shared.documents, shared.actions), texts},
                   texts);
    lessons_ = addLessons(results_->tabs(), results_->exportBar(), shared.documents, shared.choice, shared.session,
                          shared.theme, shared.actions);
    const auto nameLesson = [this] {
        results_->header().setLessonShownBelow(results_->tabs().currentWidget() == lessons_ ? lessons_->windowTitle()
                                                                                            : QString());
    };
    connect(&results_->tabs(), &PanelTabs::currentChanged, lessons_, nameLesson);
    connect(lessons_, &QWidget::windowTitleChanged, lessons_, nameLesson);

    addHomework(shared, *projects_, *results_);

    Console* console = makeConsole(*matches);
    rows_ = split("rows", Qt::Vertical, {texts, console}, {570, 190});
    connect(console, &Console::heightWanted, new BorrowedRoom(*rows_), &BorrowedRoom::ask);
    columns_ = split("columns", Qt::Horizontal, {sidebar(tree_, assistance_->makeOutline()), rows_, results_},
                     {220, 580, 640});
    columns_->setProperty("look", "surface");
    new WindowFiller(*columns_, shared.actions);
    addStudy(*results_, shared);
    return columns_;
}

QWidget* MainWindow::makeTexts(ProjectSearch& matches) {
    SharedState& shared = *shared_;
    QWidget* editors = column({&shared.documents, new DiskBar(shared.documents, shared.actions)}, &shared.documents);
    editors->layout()->addWidget(
        new PauseBar(shared.session, shared.documents, shared.choice, shared.theme, shared.actions));
    editors->layout()->addWidget(new FindBar(shared.documents, matches, shared.theme, shared.actions));

    auto* texts = new Panel;
    texts->setContent(column({new DataOffer(shared.documents, shared.choice, shared.actions), editors}, editors));
    const auto showTexts = [this, texts] {
        shared_->documents.current() ? texts->showContent()
                                     : texts->showHint(tr("Click a file in the tree, or start with File > New Model."));
    };
    connect(&shared.documents, &Documents::stateChanged, texts, showTexts);
    showTexts();
    return texts;
}

void MainWindow::makeResults() {
    SharedState& shared = *shared_;
    results_ =
        new ResultsPane(shared.session, shared.kept, shared.views, shared.documents, shared.theme, shared.actions);
    const auto keep = [this] { projects_->configurations.edit({}); };
    auto* whatIf = new WhatIfBar(shared.documents, shared.choice, shared.session, keep, results_->grid(), shared.theme,
                                 shared.actions);
    results_->layout()->addWidget(whatIf);
    Overrides& overrides = whatIf->overrides();
    whatIf->offer(addSaveValues(overrides, shared.session, shared.documents, shared.theme, shared.actions),
                  tr("Save…"));
    connect(results_, &ResultsPane::valuesWanted, &overrides, &Overrides::tryValues);
    connect(whatIf, &WhatIfBar::viewWanted, &shared.views, &ProjectViews::keep);
    addComparison(results_->tabs(), shared.session, projects_->batch, shared.kept, shared.theme, shared.actions);
}

Console* MainWindow::makeConsole(ProjectSearch& matches) {
    SharedState& shared = *shared_;
    auto* console =
        new Console(shared.session, shared.documents, assistance_->problems(), shared.theme, shared.actions);
    console->addPanel(new ExpressionConsole(shared.session, assistance_->live(), shared.theme, settings_),
                      tr("Console"), QKeySequence("Ctrl+`"));
    console->addPanel(&matches, tr("Matches"), {});
    connect(&matches, &ProjectSearch::started, console, [console, &matches] { console->setCurrentWidget(&matches); });
    QLabel* tally = plainLabel();
    tally->setObjectName("tally");
    statusBar()->addWidget(tally);
    connect(console, &Console::problemsCounted, tally, &QLabel::setText);
    return console;
}

void MainWindow::addEditingAids() {
    SharedState& shared = *shared_;
    new TextCommands(shared.documents, settings_, shared.actions, centralWidget());
    new FormatCommands(shared.documents, projects_->files, shared.actions, centralWidget());
    new PrintCommands(shared.documents, shared.theme, shared.actions, centralWidget());
    auto* help = new HelpWindow(shared.documents, shared.theme, shared.actions, centralWidget());
    const auto files = [this] {
        QStringList texts = tree_->files() + settings_.recentFiles();
        texts.removeIf(isProjectFile);
        return texts;
    };
    runBar_->addWidget(
        new GoToField({*this, shared.documents, shared.choice, [help] { return topicsOf(*help); }, files}, shared.theme,
                      shared.actions));
}

QSplitter* MainWindow::split(const char* name, Qt::Orientation orientation, const QList<QWidget*>& parts,
                             const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    for (QWidget* part : parts)
        splitter->addWidget(part);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->setSizes(sizes);
    splitter->restoreState(settings_.value(keyOf(splitter)).toByteArray());
    return splitter;
}

void MainWindow::addActions() {
    Actions& actions = shared_->actions;
    PreferencesDialog::offer(settings_, actions, this);
    actions.add("file.quit", {Menu::File, 90}, tr("&Quit"), {QKeySequence("Ctrl+Q")}, [this] { close(); })
        ->setMenuRole(QAction::QuitRole);
    actions
        .add("help.about", {Menu::Help, 90}, tr("&About MathProg Studio"), {},
             [this] {
                 QMessageBox::about(
                     this, tr("About MathProg Studio"),
                     tr("MathProg Studio %1\n\nA workbench for GNU MathProg models, which it solves with GLPK.\n"
                        "It is free software under the GNU General Public License, version 3 or later.")
                         .arg(STUDIO_VERSION));
             })
        ->setMenuRole(QAction::AboutRole);
}

void MainWindow::showTitle() {
    const Document* document = shared_->documents.current();
    // Qt puts its mark for changes at "[*]", and reads a doubled one as plain text.
    const auto literal = [](QString text) { return text.replace("[*]", "[*][*]"); };
    setWindowTitle((document ? literal(document->title()) + "[*] – " : "") +
                   (shared_->project.isOpen() ? literal(shared_->project.title()) + " – " : "") + "MathProg Studio");
    setWindowModified(document && document->isModified());
}

bool MainWindow::openFiles(const QStringList& paths) {
    return projects_->files.open(paths);
}

void MainWindow::resume() {
    projects_->record.restore();
}

void MainWindow::useKeychain(Keychain* keychain) {
    shared_->access.passwords().useKeychain(keychain);
}

void MainWindow::runModel() {
    shared_->session.start(RunMode::Solve);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(projects_->files.settleAll());
    if (!event->isAccepted())
        return;
    shared_->session.runner().stop();
    projects_->record.save();
    if (!presentation_->isOn())
        saveLayout(*this, {rows_, columns_}, settings_);
}

} // namespace mathprog::ui
