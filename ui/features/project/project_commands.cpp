#include "ui/features/project/project_commands.h"

#include "ui/features/project/run_configurations.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/project/current_project.h"
#include "ui/session/runs/current_inputs.h"
#include "ui/session/settings/settings.h"
#include "ui/session/text/conversions.h"

#include <QFileDialog>
#include <QInputDialog>

namespace mathprog::ui {
namespace {

auto isFile(const QString& name) {
    return [name](const std::filesystem::path& path) { return documentNameOf(path) == name; };
}

void replaceFile(Project& project, const QString& name, const std::filesystem::path& with) {
    std::ranges::replace_if(project.files, isFile(name), with);
    for (RunConfiguration& run : project.runs) {
        if (isFile(name)(run.model))
            run.model = with;
        std::ranges::replace_if(run.data, isFile(name), with);
    }
    for (Connection& connection : project.connections)
        if (isFile(name)(connection.target))
            connection.target = with.string();
}

} // namespace

ProjectCommands::ProjectCommands(CurrentProject& project, Documents& documents, RunChoice& choice, Settings& settings,
                                 Actions& actions)
    : project_(project), documents_(documents), choice_(choice), settings_(settings) {
    addActions(actions);
    // A new text that is saved in the project's folder joins the project.
    connect(&documents, &Documents::renamed, this, [this](const QString& oldName, const QString& newName) {
        if (project_.isOpen() && !QDir::isAbsolutePath(oldName) && newName.startsWith(project_.folder() + '/'))
            add({newName});
    });
}

void ProjectCommands::addActions(Actions& actions) {
    const MenuPlace projects{Menu::Project, 10};
    const MenuPlace files{Menu::Project, 20};
    actions.add("project.new", projects, tr("&New Project…"), {}, [this] {
        if (const QString path = askForPath(&documents_, tr("New Project")); !path.isEmpty())
            create(path, /*withOpenFiles=*/!project_.isOpen());
    });
    actions.add("project.open", projects, tr("&Open Project…"), {}, [this] { askToOpen(); });
    QAction* addFiles = actions.add("project.addFiles", files, tr("&Add Files…"), {}, [this] { askToAdd(); });
    QAction* member = actions.add("project.hasFile", files, tr("This File &Is in the Project"), {}, [this] {
        const QString name = documents_.current()->name();
        project_.files().contains(name) ? remove(name) : add({name});
    });
    member->setCheckable(true);
    QAction* close = actions.add("project.close", projects, tr("&Close Project"), {}, [this] {
        closeFiles(project_.files());
        project_.close();
    });
    QAction* renameFile = actions.add("file.rename", {Menu::File, 30}, tr("Rena&me…"), {},
                                      [this] { rename(documents_.current()->name()); });
    const auto enable = [this, addFiles, member, close, renameFile] {
        const Document* document = documents_.current();
        addFiles->setEnabled(project_.isOpen());
        close->setEnabled(project_.isOpen());
        renameFile->setEnabled(document && document->hasFile());
        member->setEnabled(project_.isOpen() && renameFile->isEnabled());
        member->setChecked(member->isEnabled() && project_.files().contains(document->name()));
    };
    connect(&documents_, &Documents::stateChanged, this, enable);
    connect(&project_, &CurrentProject::changed, this, enable);
    connect(member, &QAction::triggered, this, enable);
    enable();
}

QString ProjectCommands::startFolder() const {
    if (project_.isOpen())
        return project_.folder();
    const QString near = QDir::isAbsolutePath(choice_.model()) ? choice_.model() : settings_.recentFiles().value(0);
    return near.isEmpty() ? QDir::currentPath() : QFileInfo(near).path();
}

QString ProjectCommands::askForPath(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, startFolder(), tr("Projects (*.mpproj)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(projectExtension);
    if (!project_.isOpen() && !choice_.model().isEmpty())
        dialog.selectFile(QFileInfo(choice_.model()).completeBaseName() + projectExtension);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().first();
    if (isProjectFile(path))
        return path;
    // The dialog takes the end of "plan.2025" for an ending, so it has not asked about the file that is meant.
    const QString meant = path + projectExtension;
    return !QFile::exists(meant) || confirm(parent, tr("Replace %1?").arg(titleOf(meant))) ? meant : QString();
}

bool ProjectCommands::require(QWidget* parent) {
    if (project_.isOpen())
        return true;
    const QString path = askForPath(parent, tr("Create a Project to Keep This In"));
    return !path.isEmpty() && create(path, /*withOpenFiles=*/true);
}

bool ProjectCommands::create(const QString& path, bool withOpenFiles) {
    Project content;
    if (withOpenFiles) {
        QStringList names;
        for (const Document* document : documents_.all())
            names << document->name();
        names << choice_.data();
        for (const std::filesystem::path& table : namedTableFiles(choice_, documents_.texts()))
            if (const QString name = documentNameOf(table); QFileInfo(name).isFile())
                names << name;
        names.removeDuplicates();
        for (const QString& name : names)
            if (QDir::isAbsolutePath(name))
                content.files.push_back(toPath(name));
        for (const bool withOverrides : {false, true})
            if (const auto run = configurationOf(choice_, withOverrides);
                run && run->overrides.empty() != withOverrides)
                content.runs.push_back(*run);
    }
    const QStringList before = project_.files();
    if (!project_.create(path, content))
        return false;
    closeFiles(before);
    settings_.addRecentFile(project_.path());
    return true;
}

bool ProjectCommands::open(const QString& path) {
    QStringList before = project_.files();
    if (!project_.open(path))
        return false;
    const QStringList files = project_.files();
    before.removeIf([&](const QString& name) { return files.contains(name); });
    closeFiles(before);
    const std::vector<RunConfiguration>& runs = project_.content().runs;
    const auto run = std::ranges::find_if(runs, [](const auto& each) { return QFile::exists(each.model); });
    const auto model = std::ranges::find_if(files, [](const QString& name) {
        return isRunnable(kindByName(name).value_or(FileKind::Data)) && QFile::exists(name);
    });
    if (run != runs.end())
        applyConfiguration(project_.content(), *run, documents_.texts(), choice_);
    else if (model != files.end())
        documents_.open(*model);
    settings_.addRecentFile(project_.path());
    return true;
}

void ProjectCommands::askToOpen() {
    const QString path =
        QFileDialog::getOpenFileName(&documents_, tr("Open Project"), startFolder(), tr("Projects (*.mpproj)"));
    if (!path.isEmpty())
        open(path);
}

void ProjectCommands::askToAdd() {
    QStringList names;
    for (const QString& path : QFileDialog::getOpenFileNames(&documents_, tr("Add Files to Project"), startFolder()))
        if (!isProjectFile(path))
            names << documentName(path);
    add(names);
}

// A tab with unsaved changes stays, so there is nothing to ask.
void ProjectCommands::closeFiles(const QStringList& names) {
    for (const QString& name : names)
        if (Document* document = documents_.named(name); document && !document->needsSaving())
            documents_.discard(document);
}

void ProjectCommands::add(const QStringList& names) {
    project_.change([&](Project& project) {
        for (const QString& name : names)
            if (std::ranges::none_of(project.files, isFile(name)))
                project.files.push_back(toPath(name));
    });
}

void ProjectCommands::remove(const QString& name) {
    QStringList users;
    for (const RunConfiguration& run : project_.content().runs)
        if (isFile(name)(run.model) || std::ranges::any_of(run.data, isFile(name)))
            users << fromUtf8(run.name);
    if (!users.isEmpty() &&
        !confirm(&documents_, tr("Remove %1 from the project? It stays on the disk.\n\nThese runs use it: %2. A run "
                                 "that loses its model is removed. One that loses a data file is kept.")
                                  .arg(titleOf(name), users.join(", "))))
        return;
    const bool removed = project_.change([&](Project& project) {
        std::erase_if(project.files, isFile(name));
        for (RunConfiguration& run : project.runs)
            std::erase_if(run.data, isFile(name));
        std::erase_if(project.runs, [&](const RunConfiguration& run) { return isFile(name)(run.model); });
    });
    if (!removed)
        return;
    choice_.setAttached(name, false);
    closeFiles({name});
}

void ProjectCommands::rename(const QString& name) {
    const QString title =
        QInputDialog::getText(&documents_, tr("Rename File"), tr("New name:"), QLineEdit::Normal, titleOf(name))
            .trimmed();
    if (!title.isEmpty() && title != titleOf(name))
        move(name, documentName(QFileInfo(name).dir().filePath(title)));
}

void ProjectCommands::move(const QString& name, const QString& newName) {
    const QString failure = tr("%1 was not renamed.").arg(titleOf(name));
    if (documents_.named(newName))
        return showFailure(&documents_, failure, tr("%1 is open in another tab.").arg(titleOf(newName)));
    if (QFile file(name); !file.rename(newName))
        return showFailure(&documents_, failure,
                           QFile::exists(newName) ? tr("There is already a file named %1.").arg(titleOf(newName))
                                                  : file.errorString());
    if (project_.isOpen() && !project_.change([&](Project& project) { replaceFile(project, name, toPath(newName)); })) {
        QFile::rename(newName, name);
        return;
    }
    if (Document* document = documents_.named(name))
        document->moveTo(newName);
    else
        choice_.rename(name, newName);
}

} // namespace mathprog::ui
