#pragma once

#include "engine/tables/setup/table_address.h"
#include "ui/features/project/folder_listing.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace mathprog::ui {

class ConfigurationChoice;
class CurrentProject;
class Documents;
class LatestTask;
class RunChoice;
class TableAccess;

/// A row of the project tree.
struct TreeEntry {
    enum class Kind {
        Section,
        Model,
        Data,
        TableFile,
        Connection,
        Table,
        Run,
        OtherFile,
        NewConnection,
        NewRun,
        Note,
        Board,
        View,
        Report,
        NewReport
    };
    enum class Fold { None, Closed, Open };

    Kind kind = Kind::Section;
    /// A document name, or the name of a connection or a run.
    QString name;
    QString title;
    QString remark;
    QString tip;
    /// Part of what Run runs.
    bool inRun = false;
    bool canTick = false;
    /// Of a file or connection that holds several tables.
    Fold fold = Fold::None;
    /// Of a TableFile, a Connection or a Table.
    TableAddress address;

    bool isFile() const {
        return kind == Kind::Model || kind == Kind::Data || kind == Kind::TableFile || kind == Kind::OtherFile;
    }
    bool isSameRow(const TreeEntry& other) const {
        return kind == other.kind && name == other.name && title == other.title;
    }
};

/// What the tree lists: the project's files, or else those in the model's folder; other open files; connections; runs.
class TreeEntries : public QObject {
    Q_OBJECT

public:
    TreeEntries(Documents& documents, RunChoice& choice, CurrentProject& project, ConfigurationChoice& configurations,
                TableAccess& access);
    ~TreeEntries() override;

    QList<TreeEntry> list();
    /// The tables of an entry are looked up in the background, each time that it is opened.
    void toggle(const TreeEntry& entry);

signals:
    void changed();

private:
    struct Contents {
        std::unique_ptr<LatestTask> listing;
        std::optional<QStringList> tables;
        QString failure;
    };

    void followFolder();
    void scan();
    void addFiles(QList<TreeEntry>& entries) const;
    void addFile(QList<TreeEntry>& entries, const QString& name, std::optional<FileKind> kind,
                 const QString& title) const;
    void addSource(QList<TreeEntry>& entries, TreeEntry source) const;
    void addConnections(QList<TreeEntry>& entries) const;
    void addRuns(QList<TreeEntry>& entries) const;
    void addViews(QList<TreeEntry>& entries) const;

    Documents& documents_;
    RunChoice& choice_;
    CurrentProject& project_;
    ConfigurationChoice& configurations_;
    TableAccess& access_;
    QFileSystemWatcher watcher_;
    QTimer rescan_;
    QString folder_;
    /// The project's files, or those in the folder.
    QMap<QString, std::optional<FileKind>> members_;
    /// Of the open entries, by the target of their address.
    std::map<std::string, Contents> contents_;
};

} // namespace mathprog::ui
