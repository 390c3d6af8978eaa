#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/studio.h"
#include "ui/parts/theme/colours.h"
#include "ui/session/settings/languages.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QMenuBar>
#include <QScopeGuard>
#include <QScreen>
#include <QTextLayout>

#include <cfloat>

namespace mathprog::ui {
namespace {

/// As WCAG 2 defines it.
double contrast(const QColor& a, const QColor& b) {
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF()) +
               0.05;
    };
    return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
}

QGlyphRun glyphsOf(const QString& text, const QFont& font) {
    QTextLayout layout(text, font);
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    return layout.glyphRuns().value(0);
}

QColor paperOf(Document& document) {
    const QImage picture = document.grab().toImage();
    return picture.pixelColor(picture.rect().center());
}

} // namespace

class ShellTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowFitsASmallScreen() {
        Studio studio;
        studio.openFlour();
        studio.run();
        QCOMPARE(studio.window.size(), QSize(1280, 720));
        QVERIFY(QRect(0, 0, 1200, 640).contains(QRect({}, studio.window.minimumSizeHint())));
    }

    void theFirstWindowLeavesRoomForItsTitleBar() {
        const QTemporaryDir folder;
        Settings settings(folder.filePath("settings.ini"));
        const MainWindow window(settings);
        constexpr int tallestTitleBar = 48;
        QVERIFY(window.height() + tallestTitleBar <= window.screen()->availableSize().height());
    }

    void signsAreDrawnAsTyped() {
        Studio studio;
        studio.openFlour();
        studio.run();
        QList<QFont> fonts = {QFont("JetBrains Mono"), QFont("Inter", -1, QFont::Bold), QFont("Inter", -1, -1, true)};
        for (const QWidget* widget : studio.window.findChildren<QWidget*>())
            if (!fonts.contains(widget->font()))
                fonts << widget->font();
        const QString typed = "2 x2 + 3x1 <= a->b != (A-B)";
        for (const QFont& font : fonts) {
            const QGlyphRun drawn = glyphsOf(typed, font);
            QVERIFY2(drawn.glyphIndexes() == drawn.rawFont().glyphIndexesForString(typed), qPrintable(font.toString()));
        }
    }

    void arabicLettersStillJoin() {
        const Studio studio;
        // One letter has three forms: at the start of a word, inside it and at its end.
        const QList<quint32> forms = glyphsOf("ههه", QApplication::font()).glyphIndexes();
        QCOMPARE(QSet(forms.begin(), forms.end()).size(), 3);
    }

    void noKeyIsBoundTwice() {
        const Studio studio;
        QSet<QKeySequence> taken;
        for (const QAction* menu : studio.window.menuBar()->actions()) {
            for (const QAction* action : menu->menu()->actions()) {
                for (const QKeySequence& key : action->shortcuts()) {
                    QVERIFY2(!taken.contains(key), qPrintable(key.toString()));
                    taken << key;
                }
            }
        }
        QVERIFY(taken.contains(QKeySequence("F5")));
    }

    void aChosenThemeAppliesAtOnceAndIsKept() {
        Studio studio;
        Document* document = studio.open("a.mod", "");
        QCOMPARE(paperOf(*document), colourOf(Role::Surface, Scheme::Light));
        studio.trigger("view.theme.dark");
        QCOMPARE(paperOf(*document), colourOf(Role::Surface, Scheme::Dark));
        QCOMPARE(Settings(studio.path("settings.ini")).value("view/theme"), "dark");
    }

#ifdef Q_OS_WIN
    void theThemeFollowsTheDesktop() {
        QSettings look(R"(HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Themes\Personalize)",
                       QSettings::NativeFormat);
        const auto restore = qScopeGuard([&] { look.setValue("AppsUseLightTheme", 1); });
        look.setValue("AppsUseLightTheme", 0);
        Studio studio;
        Document* document = studio.open("a.mod", "");
        QCOMPARE(paperOf(*document), colourOf(Role::Surface, Scheme::Dark));
        // The user comes back from the system's settings.
        look.setValue("AppsUseLightTheme", 1);
        emit qApp->applicationStateChanged(Qt::ApplicationActive);
        QCOMPARE(paperOf(*document), colourOf(Role::Surface, Scheme::Light));
    }
#else
    void theThemeFollowsTheDesktop() {
        const QTemporaryDir programs;
        QFile gsettings(programs.filePath("gsettings"));
        QVERIFY(gsettings.open(QIODevice::WriteOnly, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner));
        gsettings.write("#!/bin/sh\necho \"'prefer-dark'\"\n");
        gsettings.close();
        const auto restore = qScopeGuard([path = qgetenv("PATH")] {
            qputenv("PATH", path);
            qunsetenv("XDG_CURRENT_DESKTOP");
        });
        qputenv("PATH", programs.path().toLocal8Bit());
        qputenv("XDG_CURRENT_DESKTOP", "GNOME");
        Studio studio;
        Document* document = studio.open("a.mod", "");
        EVENTUALLY(paperOf(*document) == colourOf(Role::Surface, Scheme::Dark));
    }
#endif

    void textIsLegibleInEveryScheme() {
        using enum Role;
        QList<std::pair<Role, Role>> pairs = {{OnAccent, Accent}};
        for (const Role ink :
             {Text, Muted, Faint, Accent, Good, Warning, Bad, Keyword, Number, String, Parameter, Variable})
            for (const Role ground : {Window, Surface, Raised, Band, Selection, GoodGround, WarningGround, BadGround})
                pairs.emplace_back(ink, ground);
        for (const Scheme scheme : {Scheme::Light, Scheme::Dark, Scheme::HighContrast})
            for (const auto& [ink, ground] : pairs)
                QVERIFY2(contrast(colourOf(ink, scheme), colourOf(ground, scheme)) >= 4.5,
                         qPrintable(colourOf(ink, scheme).name() + " on " + colourOf(ground, scheme).name()));
    }

    void fieldsStandOutInEveryScheme() {
        for (const Scheme scheme : {Scheme::Light, Scheme::Dark, Scheme::HighContrast})
            for (const Role ground : {Role::Window, Role::Surface, Role::Raised})
                QVERIFY(contrast(colourOf(Role::Edge, scheme), colourOf(ground, scheme)) >= 3);
    }

    void settingsCarryAVersionAndANewerFileIsLeftAlone() {
        const Studio studio;
        Settings(studio.path("new.ini")).addRecentFile("/a.mod");
        QVERIFY(studio.read("new.ini").contains("formatVersion=1"));
        const QByteArray newer = "[General]\nformatVersion=2\n\n[files]\nrecent=/b.mod\n";
        {
            Settings settings(studio.write("newer.ini", newer));
            settings.addRecentFile("/a.mod");
            QCOMPARE(settings.recentFiles(), QStringList("/a.mod"));
        }
        QCOMPARE(studio.read("newer.ini"), newer);
    }

    void engineMessagesAreTranslatedWhenThereIsAFile() {
        const Studio studio;
        const QString source = studio.write("mathprog_de.ts", "<TS version='2.1' language='de'><context>"
                                                              "<name>Message</name><message><source>%1 of %2</source>"
                                                              "<translation>%2: davon %1</translation>"
                                                              "</message></context></TS>");
        QVERIFY(runProgram(LRELEASE, {"-silent", source}).succeeded);
        QObject owner;
        QVERIFY(!installTranslations(QLocale("fr_FR"), {studio.path("")}, &owner));
        QVERIFY(installTranslations(QLocale("de_AT"), {studio.path("")}, &owner));
        QCOMPARE(translated(Message::tr("%1 of %2").with(1.5, "x")), "x: davon 1.5");
    }

    void numbersKeepTheirWholeDigits() {
        QCOMPARE(shownNumber(1.0 / 3), "0.3333333");
        QCOMPARE(shownNumber(-123456789.126), "−123456789.13");
        QCOMPARE(shownNumber(84.99999999999), "85");
        QCOMPARE(shownNumber(-0.0), "0");
        QCOMPARE(shownNumber(-DBL_MAX), "−∞");
    }
};

static const Suite<ShellTest> shellSuite;

} // namespace mathprog::ui

#include "shell_test.moc"
