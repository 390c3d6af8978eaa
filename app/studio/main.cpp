#include "ui/parts/connections/keychain.h"
#include "ui/parts/theme/carried_fonts.h"
#include "ui/session/runs/runner.h"
#include "ui/session/settings/languages.h"
#include "ui/session/settings/settings.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdlib>
#include <memory>
#include <optional>

namespace {

using namespace mathprog::ui;

/// False when the arguments ask only for a text, which needs no screen.
bool needsScreen(int argc, char** argv) {
    const QByteArrayList questions = {"-h", "--help", "-v", "--version"};
    return std::none_of(argv + 1, argv + argc, [&](const char* word) { return questions.contains(word); });
}

int showWindow(Settings& settings, const QStringList& files, bool run) {
    QGuiApplication::setDesktopFileName("mathprog-studio");
    loadCarriedFonts();

    const std::unique_ptr<Keychain> keychain = systemKeychain();
    MainWindow window(settings);
    window.useKeychain(keychain.get());
    window.show();
    if (files.isEmpty())
        window.resume();
    if (window.openFiles(files) && run)
        window.runModel();
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    const std::unique_ptr<QCoreApplication> application(needsScreen(argc, argv) ? new QApplication(argc, argv)
                                                                                : new QCoreApplication(argc, argv));
    QCoreApplication::setApplicationName("mathprog-studio");
    QCoreApplication::setApplicationVersion(STUDIO_VERSION);
    std::optional<Settings> settings(std::in_place, Settings::defaultPath());
    const QString language = chosenLanguage(*settings);
    installTranslations(language.isEmpty() ? QLocale() : QLocale(language), translationFolders(), application.get());

    QCommandLineParser parser;
    parser.setApplicationDescription(QCoreApplication::translate("main", "A workbench for GNU MathProg models."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption run("run", QCoreApplication::translate("main", "Run the model at once."));
    parser.addOption(run);
    parser.addPositionalArgument(
        "FILE", QCoreApplication::translate("main", "A project, or a model and the data files to run it with."),
        "[FILE...]");
    parser.process(*application);

    const int status = showWindow(*settings, parser.positionalArguments(), parser.isSet(run));
    settings.reset();
    // The window is gone. A stopped run gets a moment to close its files, but a silent solver cannot hold up the exit.
    if (!Runner::waitForAllThreads(std::chrono::seconds(2)))
        std::_Exit(status);
    return status;
}
