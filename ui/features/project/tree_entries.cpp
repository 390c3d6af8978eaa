#include "ui/features/project/tree_entries.h"

#include "ui/parts/connections/table_access.h"
#include "ui/parts/documents/documents.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/configurations/run_answers.h"
#include "ui/session/project/current_project.h"
#include "ui/session/tasks/latest_task.h"
#include "ui/session/text/conversions.h"

#include <QDir>

namespace mathprog::ui {
namespace {

using Kind = TreeEntry::Kind;

Kind entryKind(const QString& name, std::optional<FileKind> kind) {
    if (kind && isRunnable(*kind))
        return Kind::Model;
    if (kind == FileKind::Data)
        return Kind::Data;
    return driverForFile(toPath(name)) ? Kind::TableFile : Kind::OtherFile;
}

} // namespace

TreeEntries::TreeEntries(Documents& documents, RunChoice& choice, CurrentProject& project,
                         ConfigurationChoice& configurations, TableAccess& access)
    : documents_(documents), choice_(choice), project_(project), configurations_(configurations), access_(access) {
    rescan_.setSingleShot(true);
    rescan_.setInterval(200);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &rescan_, qOverload<>(&QTimer::start));
    connect(&rescan_, &QTimer::timeout, this, [this] {
        scan();
        emit changed();
    });
    connect(&project, &CurrentProject::changed, this, [this] {
        std::erase_if(contents_, [](const auto& open) { return open.first.starts_with('@'); });
        scan();
    });
    // It passes on the changes of the choice and of the project.
    connect(&configurations, &ConfigurationChoice::changed, this, &TreeEntries::changed);
}

TreeEntries::~TreeEntries() = default;

void TreeEntries::followFolder() {
    const Document* anchor = choice_.model().isEmpty() ? documents_.current() : documents_.named(choice_.model());
    const QString folder = project_.isOpen()             ? project_.folder()
                           : anchor && anchor->hasFile() ? QFileInfo(anchor->name()).path()
                                                         : QString();
    if (folder == folder_)
        return;
    if (!folder_.isEmpty())
        watcher_.removePath(folder_);
    folder_ = folder;
    if (!folder_.isEmpty())
        watcher_.addPath(folder_);
    scan();
}

void TreeEntries::scan() {
    members_.clear();
    for (const QString& name : project_.files())
        members_[name] = kindOfFile(name);
    const FileKinds beside = filesIn(project_.isOpen() ? QString() : folder_);
    for (auto file = beside.begin(); file != beside.end(); ++file)
        members_[file.key()] = file.value();
}

QList<TreeEntry> TreeEntries::list() {
    followFolder();
    QList<TreeEntry> entries;
    addFiles(entries);
    if (project_.isOpen()) {
        addConnections(entries);
        addRuns(entries);
        addViews(entries);
    }
    return entries;
}

void TreeEntries::addFiles(QList<TreeEntry>& entries) const {
    auto files = members_;
    for (const QString& name : choice_.data())
        files[name] = FileKind::Data;
    for (const Document* document : documents_.all())
        files[document->name()] = document->kind();
    QStringList names = files.keys();
    std::ranges::stable_sort(names, {}, [&](const QString& name) { return entryKind(name, files[name]); });

    const auto sectionOf = [&](const QString& name) {
        if (project_.isOpen() && members_.contains(name))
            return project_.path();
        return QDir::isAbsolutePath(name) ? QFileInfo(name).path() : QString();
    };
    QStringList sections;
    if (!folder_.isEmpty())
        sections << (project_.isOpen() ? project_.path() : folder_);
    for (const QString& name : names)
        sections << sectionOf(name);
    sections.removeDuplicates();
    for (const QString& section : sections) {
        const bool isProject = project_.isOpen() && section == project_.path();
        const QString title = isProject                                 ? project_.title()
                              : section.isEmpty()                       ? tr("Not saved yet")
                              : project_.isOpen() && section == folder_ ? tr("Not in the project")
                                                                        : QDir(section).dirName();
        entries << TreeEntry{.name = section, .title = title, .tip = QDir::toNativeSeparators(section)};
        for (const QString& name : names) {
            const bool inside = isProject && name.startsWith(folder_ + '/');
            if (sectionOf(name) == section)
                addFile(entries, name, files[name], inside ? name.mid(folder_.size() + 1) : titleOf(name));
        }
    }
}

void TreeEntries::addFile(QList<TreeEntry>& entries, const QString& name, std::optional<FileKind> kind,
                          const QString& title) const {
    TreeEntry entry{entryKind(name, kind), name, title, {}, QDir::toNativeSeparators(name)};
    const Document* model = documents_.named(choice_.model());
    entry.inRun = name == choice_.model() || choice_.data().contains(name);
    const bool isLoaded = choice_.loadedFiles().contains(name);
    entry.canTick = entry.kind == Kind::Data && model && model->kind() == FileKind::Model && (entry.inRun || !isLoaded);
    if (project_.isOpen() && !documents_.named(name) && !QFileInfo::exists(name))
        entry.remark = tr("missing");
    else if (entry.inRun || isLoaded)
        entry.remark = tr("in this run");
    else if (entry.canTick && choice_.data().isEmpty() && choice_.loadedFiles().isEmpty())
        entry.remark = tr("tick to use");
    if (entry.kind == Kind::TableFile) {
        entry.address = {*driverForFile(toPath(name)), name.toStdString()};
        addSource(entries, entry);
    } else {
        entries << entry;
    }
}

void TreeEntries::addSource(QList<TreeEntry>& entries, TreeEntry source) const {
    const auto found = contents_.find(source.address.target);
    if (holdsSeveralTables(source.address.driver))
        source.fold = found == contents_.end() ? TreeEntry::Fold::Closed : TreeEntry::Fold::Open;
    entries << source;
    if (source.fold != TreeEntry::Fold::Open)
        return;
    const Contents& contents = found->second;
    for (const QString& table : contents.tables.value_or(QStringList())) {
        entries << TreeEntry{Kind::Table, source.name, table, {}, tr("Double-click to see the rows of %1").arg(table)};
        entries.last().address = source.address;
        entries.last().address.table = table.toStdString();
    }
    if (!contents.failure.isEmpty())
        entries << TreeEntry{Kind::Note, source.name, tr("Could not be read"), {}, contents.failure};
    else if (!contents.tables || contents.tables->isEmpty())
        entries << TreeEntry{Kind::Note, source.name, contents.tables ? tr("No tables") : tr("Looking…")};
}

void TreeEntries::addConnections(QList<TreeEntry>& entries) const {
    entries << TreeEntry{.title = tr("Connections")};
    for (const Connection& connection : project_.content().connections) {
        const QString name = fromUtf8(connection.name);
        TreeEntry entry{Kind::Connection, name, name, fromUtf8(connection.driver),
                        tr("%1\nA model uses it as \"@%2\"").arg(fromUtf8(connection.target), name)};
        entry.address = addressOf(connection);
        addSource(entries, entry);
    }
    if (project_.content().connections.empty())
        entries << TreeEntry{.kind = Kind::NewConnection, .title = tr("Add a connection…")};
}

void TreeEntries::addViews(QList<TreeEntry>& entries) const {
    const Project& project = project_.content();
    if (!project.views.empty())
        entries << TreeEntry{.title = tr("Views")} << TreeEntry{.kind = Kind::Board, .title = tr("Board")};
    for (const View& view : project.views)
        entries << TreeEntry{Kind::View, fromUtf8(view.name), fromUtf8(view.name)};
    if (project.views.empty() && project.reports.empty())
        return;
    entries << TreeEntry{.title = tr("Reports")};
    for (const ReportPlan& report : project.reports)
        entries << TreeEntry{Kind::Report, fromUtf8(report.name), fromUtf8(report.name)};
    entries << TreeEntry{.kind = Kind::NewReport, .title = tr("Add a report…")};
}

void TreeEntries::addRuns(QList<TreeEntry>& entries) const {
    entries << TreeEntry{.title = tr("Runs")};
    const QString active = configurations_.active();
    for (const RunConfiguration& run : project_.content().runs) {
        const QString name = fromUtf8(run.name);
        const auto [answer, isOutOfDate] = configurations_.answers().of(run);
        entries << TreeEntry{
            Kind::Run,
            name,
            name,
            isOutOfDate ? tr("was %1").arg(answer) : answer,
            isOutOfDate ? tr("Its model or data have changed since it gave %1. Double-click to run it").arg(answer)
                        : tr("Double-click to run it"),
            name == active};
    }
    if (project_.content().runs.empty())
        entries << TreeEntry{.kind = Kind::NewRun, .title = tr("Add a run…")};
}

void TreeEntries::toggle(const TreeEntry& entry) {
    if (contents_.erase(entry.address.target) == 0) {
        Contents& contents = contents_[entry.address.target];
        contents.listing = std::make_unique<LatestTask>();
        contents.listing->start(
            LatestTask::unknownEffort,
            [browser = access_.browser({}), address = entry.address](const std::stop_token& stop) {
                return browser.listTables(address, stop);
            },
            [this, &contents](const BrowserReply<std::vector<std::string>>& answer) {
                if (answer.value)
                    contents.tables = fromUtf8(*answer.value);
                else
                    contents.failure = explanation(answer.diagnostics);
                emit changed();
            });
    }
    emit changed();
}

} // namespace mathprog::ui
