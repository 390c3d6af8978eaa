#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/studio.h"
#include "ui/parts/editor/highlighter.h"

#include <QLabel>

namespace mathprog::ui {
namespace {

Style styleAt(const Document& document, std::string_view word) {
    document.send(Document::SCI_COLOURISE, 0, -1);
    const auto at = static_cast<long>(document.bytes().find(word));
    return static_cast<Style>(document.send(Document::SCI_GETSTYLEAT, at) % 16);
}

void runByKey(Studio& studio) {
    studio.press("F5");
    EVENTUALLY(!studio.isRunning());
}

} // namespace

class ProblemFilesTest : public QObject {
    Q_OBJECT

private slots:
    void whatGlpsolWritesIsSolved_data() {
        QTest::addColumn<QString>("flag");
        QTest::addColumn<QString>("name");
        QTest::newRow("lp") << "--wlp" << "flour.lp";
        QTest::newRow("fixed") << "--wmps" << "flour.mps";
        QTest::newRow("free") << "--wfreemps" << "flour.mps";
        QTest::newRow("packed") << "--wfreemps" << "flour.mps.gz";
        QTest::newRow("glpk") << "--wglp" << "flour.glp";
    }

    void whatGlpsolWritesIsSolved() {
        QFETCH(const QString, flag);
        QFETCH(const QString, name);
        Studio studio;
        const Outcome glpsol =
            runProgram(GLPSOL, {"--check", "-m", studio.write("flour.mod", studio.read(":/examples/flour.mod")), "-d",
                                studio.write("base.dat", studio.read(":/examples/base.dat")), flag, studio.path(name)});
        QVERIFY(glpsol.succeeded);
        QVERIFY(studio.window.openFiles({studio.path(name)}));
        runByKey(studio);
        QVERIFY2(studio.label("headline").endsWith("= 2660"), qPrintable(studio.label("headline")));
    }

    // The least x with x >= 4 is 4, at a cost of 3 each.
    void theLayoutTellsFixedMpsFromFree() {
        Studio studio;
        studio.open("blanks.mps", "NAME          TINY\nROWS\n N  ALL COST\n G  LOW END\nCOLUMNS\n"
                                  "    MY X      ALL COST             3\n              LOW END              1\n"
                                  "RHS\n              LOW END              4\nENDATA\n");
        runByKey(studio);
        QCOMPARE(studio.label("headline"), "ALLCOST = 12");
        studio.open("short.mps", "NAME\nROWS\n N  z\n G  c\nCOLUMNS\n    x z 3\n    x c 1\nRHS\n    r c 4\nENDATA\n");
        runByKey(studio);
        QCOMPARE(studio.label("headline"), "z = 12");
    }

    void aMistakeLeadsToItsLine() {
        Studio studio;
        const Document* document = studio.open("a.lp", "Maximize\n z: x\nSubject To\n c: x + <= 4\nEnd\n");
        runByKey(studio);
        studio.press("F8");
        QCOMPARE(document->caret().line, 4);
        studio.press("End");
        for (int step = 0; step < 4; ++step)
            studio.press("Left");
        studio.type("y ");
        runByKey(studio);
        QCOMPARE(studio.label("headline"), "z = 4");
    }

    void eachFormatHasItsOwnColours() {
        Studio studio;
        const Document* lp = studio.open("a.lp", "\\ note\nMinimize\n cost: 2.5e+1 sum#1\nSubject To\n"
                                                 "Bounds\n y free\nEnd");
        QCOMPARE(styleAt(*lp, "note"), Style::Comment);
        QCOMPARE(styleAt(*lp, "cost"), Style::Declared);
        QCOMPARE(styleAt(*lp, "+1"), Style::Number);
        QCOMPARE(styleAt(*lp, "sum"), Style::Plain);
        QCOMPARE(styleAt(*lp, "1\nS"), Style::Plain);
        for (const char* word : {"Minimize", "To", "free", "End"})
            QCOMPARE(styleAt(*lp, word), Style::Keyword);

        const Document* mps = studio.open("a.mps", "* note\nROWS\n G  low\nCOLUMNS\n m 'MARKER'\n x low -1.5\n");
        QCOMPARE(styleAt(*mps, "note"), Style::Comment);
        QCOMPARE(styleAt(*mps, "ROWS"), Style::Keyword);
        QCOMPARE(styleAt(*mps, "G "), Style::Keyword);
        QCOMPARE(styleAt(*mps, "low\n"), Style::Declared);
        QCOMPARE(styleAt(*mps, "MARKER"), Style::String);
        QCOMPARE(styleAt(*mps, "-1.5"), Style::Number);

        const Document* glp = studio.open("a.glp", "c note\np lp min 1 1 1\n");
        QCOMPARE(styleAt(*glp, "note"), Style::Comment);
        QCOMPARE(styleAt(*glp, "p lp"), Style::Keyword);
    }
};

static const Suite<ProblemFilesTest> problemFilesSuite;

} // namespace mathprog::ui

#include "problem_files_test.moc"
