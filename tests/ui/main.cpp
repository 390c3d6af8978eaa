#include "tests/ui/support/studio.h"
#include "ui/parts/theme/carried_fonts.h"

#include <QApplication>

/// `test_window [SUITE [QT TEST ARGUMENT...]]` runs all suites, or the one of that class name.
int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    mathprog::ui::loadCarriedFonts();
    // Qt's file dialog keeps settings of its own.
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());

    QStringList arguments = QApplication::arguments();
    const QString only = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failed = 0;
    for (const auto& make : mathprog::ui::suites()) {
        const std::unique_ptr<QObject> suite = make();
        if (!only.isEmpty() && !QString(suite->metaObject()->className()).endsWith("::" + only))
            continue;
        failed += QTest::qExec(suite.get(), arguments);
        ++ran;
    }
    return ran > 0 && failed == 0 ? 0 : 1;
}
