#pragma once

#include <QLocale>
#include <QStringList>

namespace mathprog::ui {

/// Where .qm files are looked for: beside an installed program, and in a build folder.
QStringList translationFolders();

/// Installs the translation for a locale from the first folder that has one, for as long as `owner` lives.
/// Qt's own dialogs are translated only along with ours. Returns whether there was one.
bool installTranslations(const QLocale& locale, const QStringList& folders, QObject* owner);

} // namespace mathprog::ui
