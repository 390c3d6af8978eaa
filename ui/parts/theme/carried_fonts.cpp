#include "ui/parts/theme/carried_fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace mathprog::ui {

void loadCarriedFonts() {
    // A worker may lie one folder deeper than the workbench.
    for (const char* way : {"/../share/mathprog-studio/fonts", "/../../share/mathprog-studio/fonts"})
        for (const QFileInfo& font :
             QDir(QCoreApplication::applicationDirPath() + way).entryInfoList({"*.otf", "*.ttf"}))
            QFontDatabase::addApplicationFont(font.absoluteFilePath());
}

} // namespace mathprog::ui
