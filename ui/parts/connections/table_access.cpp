#include "ui/parts/connections/table_access.h"

#include "ui/session/project/current_project.h"
#include "ui/session/text/conversions.h"

namespace mathprog::ui {

Connections TableAccess::connections() {
    return {project_.content().connections, passwords_.asker()};
}

TableBrowser TableAccess::browser(const QString& folder) {
    return {toPath(folder), connections()};
}

bool TableAccess::save(const ConnectionDraft& draft, const QString& oldName) {
    Connection before;
    const bool saved = project_.change([&](Project& project) {
        const auto old = std::ranges::find(project.connections, oldName.toStdString(), &Connection::name);
        if (old == project.connections.end())
            project.connections.push_back(draft.connection);
        else
            before = std::exchange(*old, draft.connection);
    });
    if (!saved)
        return false;
    if (before.needsPassword && (!draft.inKeychain || !isInUse(before)))
        passwords_.forget(before);
    if (!draft.password.isEmpty())
        passwords_.keep(draft.connection, draft.password, draft.inKeychain);
    return true;
}

void TableAccess::remove(const QString& name) {
    const Connection* found = project_.connection(name);
    const Connection old = found ? *found : Connection();
    const bool removed = project_.change([&](Project& project) {
        std::erase_if(project.connections, [&](const Connection& one) { return one.name == old.name; });
    });
    if (removed && old.needsPassword && !isInUse(old))
        passwords_.forget(old);
}

bool TableAccess::isInUse(const Connection& connection) const {
    return std::ranges::count(project_.content().connections, connection.target, &Connection::target) > 0;
}

QString TableAccess::nameProblem(const QString& name, const QString& oldName) const {
    if (name.isEmpty())
        return tr("Give the connection a name.");
    if (name.startsWith('@'))
        return tr("Leave out the @; only the model puts it before the name.");
    if (name != oldName && project_.connection(name))
        return tr("The project has a connection named “%1” already.").arg(name);
    return {};
}

TableAddress addressOf(const Connection& connection) {
    return {*driverNamed(connection.driver), '@' + connection.name};
}

bool holdsSeveralTables(DriverKind driver) {
    return driver == DriverKind::Xlsx || speaksSql(driver);
}

QString explanation(const std::vector<Diagnostic>& diagnostics) {
    if (diagnostics.empty())
        return {};
    QStringList sentences(sentence(diagnostics.back().message));
    for (const Note& note : diagnostics.back().notes)
        sentences << sentence(note.message);
    return sentences.join(' ');
}

} // namespace mathprog::ui
