#include "ui/shell/project_features.h"

#include "ui/editor/documents.h"
#include "ui/editor/file_commands.h"
#include "ui/run/run_session.h"
#include "ui/settings/settings.h"
#include "ui/shell/file_drop.h"
#include "ui/widgets/plain_text.h"

#include <QFileInfo>
#include <QMainWindow>

namespace mathprog::ui {
namespace {

TableAddress addressOfFile(const QString& path) {
    return {*driverForFile(toPath(path)), documentName(path).toStdString()};
}

} // namespace

ProjectFeatures::ProjectFeatures(QMainWindow& window, Documents& documents, FileCommands& files, RunChoice& choice,
                                 RunSession& session, const Theme& theme, Settings& settings, Actions& actions)
    : project(window), commands(project, documents, choice, settings, actions),
      configurations(project, commands, documents, choice, session, actions),
      batch(project, configurations, documents, choice, session, actions), access(project, window),
      tables(access, project, commands, documents, choice, theme, actions),
      entries(documents, choice, project, configurations, access),
      treeCommands(entries, documents, project, commands, configurations, tables, actions),
      record(settings, project, documents, choice) {
    session.useConnections([this] { return access.connections(); });
    session.useHighsProgram([&settings] { return toPath(settings.value("solvers/highs").toString()); });
    QObject::connect(&access.passwords(), &Passwords::keychainFailed, &window, [&window](const QString& cause) {
        showFailure(&window,
                    Passwords::tr("The system keychain did not take the password, so it lasts until you quit."),
                    Passwords::tr("It may be locked, or no keychain service may be running. It said: %1").arg(cause));
    });

    files.divert([this](const QString& path) -> std::optional<bool> {
        if (isProjectFile(path))
            return commands.open(path);
        if (driverForFile(toPath(path)).value_or(DriverKind::Csv) == DriverKind::Csv)
            return std::nullopt;
        tables.showRows(addressOfFile(path));
        return true;
    });
    QObject::connect(new FileDrop(window), &FileDrop::dropped, &tables, [this, &files](const QStringList& paths) {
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
