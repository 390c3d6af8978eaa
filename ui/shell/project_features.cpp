#include "ui/shell/project_features.h"

#include "ui/session/text/conversions.h"
#include "ui/shell/file_drop.h"
#include "ui/shell/shared_state.h"

#include <QFileInfo>
#include <QMainWindow>

#include <functional>

namespace mathprog::ui {
namespace {

TableAddress addressOfFile(const QString& path) {
    return {*driverForFile(toPath(path)), documentName(path).toStdString()};
}

TreeCommands::Tables forTree(TableCommands& tables) {
    return {std::bind_front(&TableCommands::showRows, &tables), std::bind_front(&TableCommands::read, &tables),
            std::bind_front(&TableCommands::write, &tables), std::bind_front(&TableCommands::editConnection, &tables),
            std::bind_front(&TableCommands::removeConnection, &tables)};
}

} // namespace

ProjectFeatures::ProjectFeatures(QMainWindow& window, SharedState& shared)
    : files(shared.documents, shared.settings, shared.actions), edits(shared.documents, shared.actions),
      commands(shared.project, shared.documents, shared.choice, shared.settings, shared.actions),
      configurations(shared.configuration, shared.project, commands, shared.documents, shared.choice, shared.session,
                     shared.actions),
      batch(shared.project, shared.configuration, shared.documents.texts(), shared.session, shared.kept,
            shared.actions),
      tables(shared.access, shared.project, std::bind_front(&ProjectCommands::require, &commands), shared.documents,
             shared.choice, shared.theme, shared.actions),
      entries(shared.documents, shared.choice, shared.project, shared.configuration, shared.access),
      treeCommands(entries, shared.documents, shared.project, commands, shared.configuration, configurations,
                   shared.views, forTree(tables), shared.actions),
      record(shared.settings, shared.project, shared.documents, shared.choice) {
    QObject::connect(&shared.views, &ProjectViews::projectNeeded, &commands, &ProjectCommands::require);
    QObject::connect(&files, &FileCommands::openedTogether, &shared.choice, &RunChoice::choose);
    files.divert([this](const QString& path) -> std::optional<bool> {
        if (const std::optional<bool> opened = openElsewhere ? openElsewhere(path) : std::nullopt)
            return opened;
        if (isProjectFile(path))
            return commands.open(path);
        if (driverForFile(toPath(path)).value_or(DriverKind::Csv) == DriverKind::Csv)
            return std::nullopt;
        tables.showRows(addressOfFile(path));
        return true;
    });
    QObject::connect(new FileDrop(window), &FileDrop::dropped, &tables, [this](const QStringList& paths) {
        QStringList texts;
        QStringList tableFiles;
        for (const QString& path : paths)
            (driverForFile(toPath(path)) ? tableFiles : texts) << path;
        files.open(texts);
        for (const QString& path : tableFiles)
            if (!tables.read(addressOfFile(path)))
                break;
    });
}

} // namespace mathprog::ui
