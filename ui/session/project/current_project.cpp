#include "ui/session/project/current_project.h"

#include "engine/project/scenarios.h"
#include "ui/session/documents/open_text.h"
#include "ui/session/text/conversions.h"

#include <QFileInfo>

namespace mathprog::ui {

CurrentProject::CurrentProject() {
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &CurrentProject::reload);
}

QString CurrentProject::title() const {
    return QFileInfo(path_).completeBaseName();
}

QString CurrentProject::folder() const {
    return isOpen() ? QFileInfo(path_).path() : QString();
}

QStringList CurrentProject::files() const {
    QStringList names;
    for (const auto& file : content_.files)
        names << documentNameOf(file);
    for (const RunConfiguration& run : content_.runs) {
        names << documentNameOf(run.model);
        for (const auto& file : run.data)
            names << documentNameOf(file);
    }
    names.removeDuplicates();
    return names;
}

const Connection* CurrentProject::connection(const QString& name) const {
    const auto found = std::ranges::find(content_.connections, name.toStdString(), &Connection::name);
    return found == content_.connections.end() ? nullptr : &*found;
}

bool CurrentProject::open(const QString& path) {
    return attempt(path, tr("%1 could not be opened, and was left as it is.").arg(titleOf(path)),
                   [&] { return loadProject(toPath(documentName(path))); });
}

bool CurrentProject::create(const QString& path, const Project& content) {
    return attempt(path, tr("%1 could not be created.").arg(titleOf(path)), [&] {
        saveProject(content, toPath(documentName(path)));
        return content;
    });
}

bool CurrentProject::change(const std::function<void(Project&)>& edit) {
    return attempt(path_, tr("%1 was not changed.").arg(titleOf(path_)), [&] {
        Project content = QFileInfo::exists(path_) ? loadProject(toPath(path_)) : content_;
        const Project before = content;
        edit(content);
        adoptOrphans(content.runs, before.runs);
        inheritFromBases(content.runs);
        if (content != before)
            saveProject(content, toPath(path_));
        return content;
    });
}

void CurrentProject::close() {
    adopt({}, {});
}

bool CurrentProject::attempt(const QString& path, const QString& failure, const std::function<Project()>& work) {
    try {
        adopt(documentName(path), work());
        return true;
    } catch (const Failure& cause) {
        emit failed(failure, translated(cause.diagnostic.message));
        return false;
    }
}

void CurrentProject::adopt(const QString& path, Project content) {
    // A save replaces the file, which ends the watch.
    if (!watcher_.files().isEmpty())
        watcher_.removePaths(watcher_.files());
    if (QFileInfo::exists(path))
        watcher_.addPath(path);
    if (path == path_ && content == content_)
        return;
    path_ = path;
    content_ = std::move(content);
    emit changed();
}

// Someone who edits the file by hand passes through damaged states. The next change reports one that lasts.
void CurrentProject::reload() {
    try {
        adopt(path_, loadProject(toPath(path_)));
    } catch (const Failure&) {
        adopt(path_, content_);
    }
}

bool isProjectFile(const QString& path) {
    return path.endsWith(projectExtension, Qt::CaseInsensitive);
}

QString documentNameOf(const std::filesystem::path& path) {
    return documentName(QFileInfo(path).filePath());
}

} // namespace mathprog::ui
