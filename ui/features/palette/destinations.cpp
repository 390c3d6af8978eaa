#include "ui/features/palette/destinations.h"

#include "engine/syntax/parser.h"
#include "engine/syntax/script_parser.h"
#include "engine/system/threads.h"
#include "ui/features/palette/fuzzy_match.h"
#include "ui/parts/documents/documents.h"
#include "ui/session/documents/span_range.h"
#include "ui/session/text/conversions.h"

#include <QDir>
#include <QMenuBar>
#include <QPointer>
#include <QRegularExpression>

namespace mathprog::ui {
namespace {

/// Those above its data.
std::unique_ptr<Model> declarationsOfScript(const SourceFile& file) {
    auto tree = std::make_unique<Model>();
    Diagnostics ignored;
    ScriptParser parser(file, *tree, ignored);
    while (const std::shared_ptr<Statement> statement = parser.next()) {
        const Command* const command = asCommand(*statement);
        if (command && (command->verb == Verb::End || (command->verb == Verb::Data && !command->file)))
            break;
        if (!command || command->declares)
            tree->statements.push_back(statement);
    }
    return tree;
}

using Kind = Destination::Kind;

constexpr qsizetype mostListed = 200;

QString plainTitle(const QAction& action) {
    static const QRegularExpression mnemonic("&(.)");
    return action.text().replace(mnemonic, "\\1");
}

void addCommands(const QWidget& menu, const QStringList& path, Destinations& commands) {
    for (QAction* action : menu.actions()) {
        if (action->isSeparator() || !action->isVisible() || !action->isEnabled())
            continue;
        const QString title = plainTitle(*action);
        if (action->menu()) {
            addCommands(*action->menu(), path + QStringList(title), commands);
            continue;
        }
        // An entry of a submenu, such as "Dark", says little by itself.
        const QString whole = path.size() > 1 ? Destination::tr("%1: %2").arg(path.last(), title) : title;
        const auto trigger = [alive = QPointer(action)] {
            if (alive && alive->isEnabled())
                alive->trigger();
        };
        commands << Destination{Kind::Command,
                                whole,
                                Destination::tr("%1 menu").arg(path.value(0)),
                                trigger,
                                action->shortcut().toString(QKeySequence::NativeText),
                                {},
                                path.size() > 1};
    }
}

/// Equally good matches are listed by this.
int rankOf(Destination::Kind kind) {
    return static_cast<int>(QList{Kind::File, Kind::Name, Kind::Command, Kind::Topic, Kind::Line}.indexOf(kind));
}

} // namespace

Destinations commandsIn(const QMenuBar& bar) {
    Destinations commands;
    addCommands(bar, {}, commands);
    return commands;
}

Destinations filesAmong(const QStringList& names, Documents& documents) {
    QStringList all;
    for (const Document* document : documents.all())
        all << document->name();
    all << names;
    all.removeDuplicates();
    Destinations files;
    for (const QString& name : all) {
        const QString detail = QDir::isAbsolutePath(name)
                                   ? Destination::tr("file in %1").arg(QFileInfo(name).dir().dirName())
                                   : Destination::tr("not saved yet");
        files << Destination{Kind::File, titleOf(name), detail, [&documents, name] { documents.open(name); }};
    }
    return files;
}

Destination topicCalled(const QString& title, const QStringList& keys, std::function<void()> show) {
    return {Kind::Topic, title, Destination::tr("language reference"), std::move(show), {}, keys};
}

Destinations lineAt(const QString& place, Documents& documents) {
    static const QRegularExpression form(R"(^\s*([0-9]{1,9})(?:[:,]\s*([0-9]{0,9}))?\s*$)");
    const QRegularExpressionMatch match = form.match(place);
    const Document* front = documents.current();
    if (!front || !match.hasMatch())
        return {};
    const LineColumn wanted = {std::clamp(match.captured(1).toInt(), 1, front->lines()),
                               std::max(1, match.captured(2).toInt())};
    const auto go = [&documents, name = front->name(), wanted] {
        if (Document* document = documents.open(name))
            document->goTo(document->offsetOf(wanted));
    };
    const QString title = wanted.column == 1
                              ? Destination::tr("Line %1").arg(wanted.line)
                              : Destination::tr("Line %1, column %2").arg(wanted.line).arg(wanted.column);
    return {{Kind::Line, title, front->title(), go}};
}

QList<DeclaredName> declaredNames(std::string model, bool isAmpl) {
    const SourceFile file({}, std::move(model));
    QList<DeclaredName> names;
    onDeepStack([&](std::size_t /*stackSize*/) {
        Diagnostics ignored;
        const std::unique_ptr<Model> tree = isAmpl ? declarationsOfScript(file) : parseModel(file, ignored);
        for (const auto& statement : tree->statements) {
            const Span name = statement->name;
            if (!name.file)
                continue;
            const bool isConstraint = statement->kind == Statement::Kind::Constraint || !statement->keyword.file;
            const QString keyword = isConstraint ? "s.t." : fromUtf8(statement->keyword.text());
            names << DeclaredName{fromUtf8(name.text()), keyword, name.position().line, rangeOf(name)};
        }
    });
    return names;
}

Destinations namesIn(const QList<DeclaredName>& names, const QString& model, std::size_t revision,
                     Documents& documents) {
    Destinations destinations;
    for (const DeclaredName& name : names) {
        const auto go = [&documents, alive = QPointer(documents.named(model)), range = name.range, revision] {
            if (alive)
                documents.open(alive->name())->goTo(alive->follow(range, revision).begin);
        };
        const QString detail =
            Destination::tr("%1 in %2, line %3").arg(name.keyword, titleOf(model), QString::number(name.line));
        destinations << Destination{Kind::Name, name.name, detail, go};
    }
    return destinations;
}

Destinations bestMatches(const Destinations& all, QString typed) {
    static const QMap<QString, Kind> prefixes = {{">", Kind::Command}, {"@", Kind::Name}, {"?", Kind::Topic}};
    const auto only = prefixes.find(typed.left(1));
    typed = typed.mid(only == prefixes.end() ? 0 : 1).trimmed();
    std::vector<std::pair<int, const Destination*>> ranked;
    for (const Destination& destination : all) {
        if (only != prefixes.end() && destination.kind != *only)
            continue;
        std::optional<int> score = typed.isEmpty() ? 0 : fuzzyScore(typed, destination.title);
        if (!typed.isEmpty() && destination.aliases.contains(typed, Qt::CaseInsensitive))
            score = std::max(score, fuzzyScore(typed, typed));
        if (score)
            ranked.emplace_back(rankOf(destination.kind) * 3 + (destination.isMinor ? 45 : 0) - *score, &destination);
    }
    std::ranges::stable_sort(ranked, {}, &decltype(ranked)::value_type::first);
    Destinations best;
    for (qsizetype at = 0; at < std::min<qsizetype>(mostListed, std::ssize(ranked)); ++at)
        best << *ranked[at].second;
    return best;
}

} // namespace mathprog::ui
