#include "ui/shell/translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace mathprog::ui {
namespace {

bool install(const QLocale& locale, const QString& name, const QString& folder, QObject* owner) {
    auto* translator = new QTranslator(owner);
    if (translator->load(locale, name, "_", folder))
        return QCoreApplication::installTranslator(translator);
    delete translator;
    return false;
}

} // namespace

QStringList translationFolders() {
    const QString programs = QCoreApplication::applicationDirPath();
    return {programs + "/../share/mathprog-studio/translations", programs + "/../translations"};
}

bool installTranslations(const QLocale& locale, const QStringList& folders, QObject* owner) {
    for (const QString& folder : folders) {
        if (!install(locale, "mathprog", folder, owner))
            continue;
        for (const char* library : {"qtbase", "qscintilla"})
            install(locale, library, QLibraryInfo::path(QLibraryInfo::TranslationsPath), owner);
        return true;
    }
    return false;
}

} // namespace mathprog::ui
