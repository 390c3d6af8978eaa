#include "ui/features/project/tree_commands.h"

#include "ui/features/project/project_commands.h"
#include "ui/features/project/run_configurations.h"
#include "ui/features/project/tree_entries.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/views/project_views.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/configurations/configuration_choice.h"
#include "ui/session/project/current_project.h"

#include <QDir>

namespace mathprog::ui {

using Kind = TreeEntry::Kind;

TreeCommands::TreeCommands(TreeEntries& entries, Documents& documents, CurrentProject& project, ProjectCommands& files,
                           ConfigurationChoice& chosen, RunConfigurations& configurations, ProjectViews& views,
                           Tables tables, const Actions& actions)
    : entries_(entries), documents_(documents), project_(project), files_(files), chosen_(chosen),
      configurations_(configurations), views_(views), tables_(std::move(tables)), actions_(actions) {}

QList<TreeCommand> TreeCommands::of(const TreeEntry& entry) const {
    const QString name = entry.name;
    switch (entry.kind) {
    case Kind::Section: return {};
    case Kind::Model:
    case Kind::Data:
    case Kind::OtherFile: return ofFile(entry);
    case Kind::TableFile: return ofSource(entry) + ofFile(entry);
    case Kind::Table: return ofSource(entry);
    case Kind::Connection:
        return ofSource(entry) << TreeCommand{tr("&Edit…"), [this, name] { tables_.editConnection(name); }, Qt::Key_F2}
                               << TreeCommand{tr("Re&move"), [this, name] { tables_.removeConnection(name); },
                                              Qt::Key_Delete};
    case Kind::Run:
        return {{tr("&Run"), [this, name] { chosen_.run(name); }},
                {tr("&Choose"), [this, name] { chosen_.choose(name); }, Qt::Key_Space},
                {tr("&Edit…"), [this, name] { configurations_.edit(name); }, Qt::Key_F2},
                {tr("New &Scenario on This…"), [this, name] { configurations_.addScenario(name); }},
                {tr("Re&move"), [this, name] { configurations_.remove(name); }, Qt::Key_Delete}};
    case Kind::NewConnection: return {{tr("&Add…"), [this] { tables_.editConnection({}); }}};
    case Kind::NewRun: return {{tr("&Add…"), [this] { configurations_.edit({}); }}};
    case Kind::Board: return {{tr("&Open"), [this] { emit views_.boardWanted({}); }}};
    case Kind::View: return ofView(name);
    case Kind::Report:
        return {{tr("&Edit…"), [this, name] { emit views_.reportWanted(name); }, Qt::Key_F2},
                {tr("Re&move"), [this, name] { views_.removeReport(&documents_, name); }, Qt::Key_Delete}};
    case Kind::NewReport: return {{tr("&Add…"), [this] { emit views_.reportWanted({}); }}};
    case Kind::Note:
        if (entry.tip.isEmpty())
            return {};
        return {{tr("&Why?"), [this, entry] {
                     showFailure(&documents_, tr("%1 could not be read.").arg(titleOf(entry.name)), entry.tip);
                 }}};
    }
    return {};
}

QList<TreeCommand> TreeCommands::ofView(const QString& name) const {
    const View* view = views_.find(name);
    if (!view)
        return {};
    return {{tr("&Open"), [this, view = *view] { emit views_.viewWanted(view); }},
            {view->width > 0 ? tr("Take off the &Board") : tr("Put on the &Board"),
             [this, name, on = view->width == 0] { views_.setOnBoard(name, on); }},
            {tr("Re&name…"), [this, name] { views_.rename(&documents_, name); }, Qt::Key_F2},
            {tr("Re&move"), [this, name] { views_.remove(&documents_, name); }, Qt::Key_Delete}};
}

QList<TreeCommand> TreeCommands::ofSource(const TreeEntry& entry) const {
    const TableAddress address = entry.address;
    QList<TreeCommand> commands;
    if (entry.fold == TreeEntry::Fold::None)
        commands << TreeCommand{tr("&Show Rows"), [this, address] { tables_.showRows(address); }};
    else
        commands << TreeCommand{entry.fold == TreeEntry::Fold::Open ? tr("&Hide Tables") : tr("&Show Tables"),
                                [this, entry] { entries_.toggle(entry); }};
    return commands << TreeCommand{tr("Read &into the Model…"), [this, address] { tables_.read(address); }}
                    << TreeCommand{tr("&Write Results Here…"), [this, address] { tables_.write(address); }};
}

QList<TreeCommand> TreeCommands::ofFile(const TreeEntry& entry) const {
    const QString name = entry.name;
    QList<TreeCommand> commands;
    if (entry.kind == Kind::Model || entry.kind == Kind::Data)
        commands << TreeCommand{tr("&Open"), [this, name] { documents_.open(name); }};
    else if (entry.address.driver == DriverKind::Csv)
        commands << TreeCommand{tr("&Open as Text"), [this, name] { documents_.open(name, FileKind::Table); }};
    if (!QDir::isAbsolutePath(name))
        return commands;
    commands << TreeCommand{tr("Re&name…"), [this, name] { files_.rename(name); }, Qt::Key_F2};
    if (project_.files().contains(name))
        commands << TreeCommand{tr("Re&move from Project"), [this, name] { files_.remove(name); }, Qt::Key_Delete};
    else if (project_.isOpen())
        commands << TreeCommand{tr("&Add to Project"), [this, name] { files_.add({name}); }};
    return commands;
}

QList<QAction*> TreeCommands::general() const {
    if (!project_.isOpen())
        return {actions_["project.new"]};
    return {actions_["project.addFiles"], actions_["data.newConnection"], configurations_.newAction()};
}

void TreeCommands::activate(const TreeEntry& entry) const {
    if (const QList<TreeCommand> commands = of(entry); !commands.isEmpty())
        commands.first().perform();
}

void TreeCommands::click(const TreeEntry& entry) const {
    const bool isSource = entry.kind == Kind::TableFile || entry.kind == Kind::Connection || entry.kind == Kind::Table;
    if (entry.kind == Kind::Run)
        chosen_.choose(entry.name);
    else if (!isSource || entry.fold != TreeEntry::Fold::None)
        activate(entry);
}

} // namespace mathprog::ui
