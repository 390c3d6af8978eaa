#include "ui/features/welcome/example_copy.h"

#include "engine/system/shared_library.h"
#include "engine/tables/sql/database.h"
#include "engine/text/output_file.h"
#include "engine/text/writable.h"
#include "ui/features/welcome/examples.h"
#include "ui/features/welcome/story.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/settings/languages.h"
#include "ui/session/settings/settings.h"
#include "ui/session/text/conversions.h"

#include <QDir>
#include <QStandardPaths>

namespace mathprog::ui {
namespace {

std::string exampleText(const QString& name) {
    return toldIn(windowLanguage(), "examples/" + name);
}

QString folderForCopies(const Settings& settings) {
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/MathProg Studio";
    return settings.value("examples/folder", usual).toString();
}

/// An earlier copy may hold the user's work, so a taken name gets a number.
QString unusedFolder(const QDir& parent, const QString& name) {
    QString unused = name;
    for (int number = 2; parent.exists(unused); ++number)
        unused = QString("%1-%2").arg(name, QString::number(number));
    return parent.absoluteFilePath(unused);
}

QStringList openInFolder(const Example& example, Documents& documents, const QDir& parent) {
    QDir folder(unusedFolder(parent, QFileInfo(example.model).completeBaseName()));
    if (const std::optional<QString> why = writeCopy(example, folder)) {
        folder.removeRecursively();
        showFailure(&documents,
                    Example::tr("The example could not be copied to %1.").arg(QDir::toNativeSeparators(folder.path())),
                    *why);
        return {};
    }
    QStringList copies;
    for (const QString& name : QStringList(example.model) + example.data + example.tables.filter(".csv"))
        if (Document* document = documents.open(documentName(folder.filePath(name))))
            copies << document->name();
    return copies;
}

} // namespace

std::optional<QString> writeCopy(const Example& example, const QDir& folder) {
    try {
        std::error_code cause;
        std::filesystem::create_directories(toPath(folder.path()), cause);
        if (cause)
            throw cannotWrite(toPath(folder.path()), cause);
        for (const QString& name : QStringList(example.model) + example.data + example.tables) {
            OutputFile file(toPath(folder.filePath(name)), OutputFile::Mode::Truncate);
            const std::string text = exampleText(name);
            file.write(text);
            file.close();
            if (name.endsWith(".sql"))
                openSqlite(toPath(folder.filePath(name)).replace_extension(".db"), Access::Write, {})->execute(text);
        }
    } catch (const Failure& failure) {
        return translated(failure.diagnostic.message);
    } catch (const SqlError& error) {
        return fromUtf8(error.words);
    } catch (const SharedLibrary::Missing& missing) {
        return fromUtf8(missing.what());
    }
    return std::nullopt;
}

void openCopy(const Example& example, Documents& documents, RunChoice& choice, const Settings& settings) {
    QStringList copies;
    if (example.tables.isEmpty())
        for (const QString& name : QStringList(example.model) + example.data)
            copies << documents.create(name, exampleText(name))->name();
    else
        copies = openInFolder(example, documents, folderForCopies(settings));
    choice.choose(copies.mid(0, 2));
}

} // namespace mathprog::ui
