#include "tests/ui/support/studio.h"
#include "ui/features/project/project_tree.h"
#include "ui/session/runs/runner.h"

#include <QListWidget>
#include <QProgressBar>
#include <QTreeWidget>

namespace mathprog::ui {
namespace {

constexpr const char* quickModel = "var x <= 4; maximize z: 2 * x; end;";

constexpr const char* endlessGeneration = R"(var x; printf 'begun\n';
s.t. slow: x <= sum{i in 1..1000000, j in 1..1000000} sqrt(i + j);
end;
)";

constexpr const char* longSimplex = R"(param n := 12000; var x{0..n-1} >= 0;
maximize z: sum{j in 0..n-1} Uniform(1, 2) * x[j];
s.t. c{i in 0..n-1}: sum{k in 1..20} Uniform(0.1, 1) * x[floor(Uniform(0, n))] + x[i] <= Uniform(5, 10);
end;
)";

/// A market split problem: solutions come at once, and the proof takes years.
constexpr const char* longSearch = R"(set I := 1..8; set J := 1..70;
param a{I, J} := floor(Uniform(0, 100));
var x{J} binary; var miss{I} >= 0;
minimize z: sum{i in I} miss[i];
s.t. c{i in I}: sum{j in J} a[i,j] * x[j] + miss[i] = floor(sum{j in J} a[i,j] / 2);
end;
)";

void replaceText(Studio& studio, const QString& text) {
    studio.editor()->setFocus();
    studio.press("Ctrl+A");
    studio.type(text);
}

/// Returns when the run is inside its endless statement.
void beginEndlessGeneration(Studio& studio) {
    studio.open("a.mod", endlessGeneration);
    studio.click("Run");
    EVENTUALLY(studio.label("reason") == "Now at “slow”, line 2" && studio.text("output") == "begun\n");
}

void stopAndWait(Studio& studio) {
    studio.click("Stop");
    QCOMPARE(studio.label("status"), "Stopping…");
    EVENTUALLY(!studio.isRunning());
    QCOMPARE(studio.label("status"), "■ Stopped");
}

void runQuickModel(Studio& studio) {
    replaceText(studio, quickModel);
    studio.run();
    QCOMPARE(studio.label("headline"), "z = 8");
}

bool isMarked(const Document& document, long offset) {
    return document.send(Document::SCI_INDICATORVALUEAT, Editor::errorMark, offset) != 0;
}

} // namespace

class RunningTest : public QObject {
    Q_OBJECT

private slots:
    void aMissingOutputFolderIsOfferedAndMade() {
        Studio studio;
        studio.open("a.mod", "var x >= 3; minimize z: x; solve;\n"
                             "printf '%g', x > 'out/a/x.txt'; printf '%g', z > 'more/z.txt'; end;\n");
        studio.run();
        QVERIFY(studio.label("folderOffer").contains(QDir::toNativeSeparators("out/a")) &&
                studio.label("folderOffer").contains("more"));
        QCOMPARE(studio.label("headline"), "An output folder is missing");
        QVERIFY(!QFile::exists(studio.path("out")));
        studio.run("Make the folder and run");
        QCOMPARE(studio.read("out/a/x.txt") + studio.read("more/z.txt"), "33");
        QCOMPARE(studio.label("folderOffer"), "");
    }

    void cleanup() { QVERIFY(Runner::waitForAllThreads(std::chrono::minutes(2))); }

    void anUntitledModelRunsByKeyboard() {
        Studio studio;
        studio.press("Ctrl+N");
        studio.type(quickModel);
        studio.press("F5");
        EVENTUALLY(studio.label("headline") == "z = 8");
    }

    void breakTheModelAndFollowTheError() {
        Studio studio;
        studio.openFlour();
        Document* model = studio.editor();
        model->goTo(static_cast<long>(model->bytes().find("ply[m]")));
        studio.press("Del");
        studio.clickTab("base.dat");
        studio.run();
        QCOMPARE(studio.label("status"), "✕ Failed");
        QCOMPARE(studio.label("tally"), "1 error");
        auto* list = studio.findIn<QListWidget>("problems");
        QVERIFY(list->item(0)->text().startsWith("flour.mod, line 16: "));
        QVERIFY(list->item(0)->text().contains("suply"));
        Studio::clickItem(list, list->model()->index(0, 0));
        QCOMPARE(studio.editor(), model);
        QVERIFY(model->hasFocus());
        QCOMPARE(model->caret().line, 16);
        QCOMPARE(model->caret().column, 34);
        const long mistake = model->offsetOf(model->caret());
        QVERIFY(isMarked(*model, mistake) && !isMarked(*model, mistake - 1));

        for (const char* key : {"Right", "Right"})
            studio.press(key);
        studio.type("p");
        studio.run();
        QCOMPARE(studio.label("headline"), "total = 2660");
        QVERIFY(!isMarked(*model, mistake));
    }

    void aProblemIsFoundAfterEditsAboveIt() {
        Studio studio;
        Document* model = studio.open("a.mod", "# größer\nvar x;\ns.t. c: /* ü */ y >= 1;\nend;\n");
        studio.run();
        studio.type("# more");
        studio.press("Return");
        studio.press("F8");
        QCOMPARE(model->caret().line, 4);
        QCOMPARE(model->caret().column, 17);
    }

    void aMistakeInAClosedDataFileOpensIt() {
        Studio studio;
        studio.write("a.dat", "data;\nparam p :=\n  -1;\nend;\n");
        studio.open("a.mod", "param p >= 0; display p; end;\n");
        studio.clickFile("a.dat", /*onTick=*/true);
        QCOMPARE(studio.documents().count(), 1);
        studio.run();
        auto* list = studio.findIn<QListWidget>("problems");
        const QList<QListWidgetItem*> inData = list->findItems("a.dat, line 3", Qt::MatchStartsWith);
        QVERIFY(!inData.isEmpty());
        Studio::clickItem(list, list->indexFromItem(inData.first()));
        QCOMPARE(studio.editor()->title(), "a.dat");
        QCOMPARE(studio.editor()->caret().line, 3);
        QCOMPARE(studio.label("stale"), "");
    }

    void ticksChooseTheDataAndUnsavedDataCounts() {
        Studio studio;
        studio.openFlour();
        studio.clickFile("base.dat", /*onTick=*/true);
        studio.clickFile("peak.dat", /*onTick=*/true);
        studio.clickFile("peak.dat");
        QCOMPARE(studio.editor()->title(), "peak.dat");
        QCOMPARE(studio.label("runSubject"), "Runs flour.mod with peak.dat");
        studio.run();
        QCOMPARE(studio.label("headline"), "total = 3590");
        studio.editor()->goTo(static_cast<long>(studio.editor()->bytes().find("170")));
        studio.press("Del");
        studio.run();
        QCOMPARE(studio.label("status"), "✕ Infeasible");
    }

    void theTreeListsModelsAndDataOfAnyEndingAndFollowsTheFolder() {
        Studio studio;
        studio.write("notes.txt", "Remember the milk.\n");
        studio.write("numbers.txt", "param n := 3;\n");
        studio.open("model.txt", "param n; display n; end;\n");
        studio.clickFile("numbers.txt", /*onTick=*/true);
        studio.run();
        QVERIFY(studio.text("output").contains("n = 3"));
        const auto listed = [&](const QString& title) {
            return !studio.find<ProjectTree>()->findItems(title, Qt::MatchExactly | Qt::MatchRecursive).isEmpty();
        };
        QVERIFY(!listed("notes.txt"));
        studio.write("later.dat", "");
        EVENTUALLY(listed("later.dat"));
    }

    void relativePathsStartAtTheModel() {
        Studio studio;
        studio.open("a.mod", "printf 'here' > 'note.out'; end;\n");
        studio.run();
        QCOMPARE(studio.read("note.out"), "here");
    }

    void stopGenerationAndRunAgain() {
        Studio studio;
        beginEndlessGeneration(studio);
        QCOMPARE(studio.label("headline"), "Generating");
        QVERIFY(studio.find<QProgressBar>()->isVisible() && studio.find<QProgressBar>()->maximum() > 0);
        stopAndWait(studio);
        QCOMPARE(studio.text("output"), "begun\n");
        runQuickModel(studio);
    }

    void stopSimplexAndRunAgain() {
        Studio studio;
        studio.open("a.mod", longSimplex);
        studio.trigger("run.method.simplex");
        studio.click("Run");
        EVENTUALLY(studio.text("log").contains("obj ="));
        stopAndWait(studio);
        QVERIFY(!studio.text("log").contains("OPTIMAL"));
        runQuickModel(studio);
    }

    void stopBranchAndBoundKeepsTheBestSolution() {
        Studio studio;
        studio.open("a.mod", longSearch);
        studio.click("Run");
        EVENTUALLY(studio.text("log").contains(QRegularExpression(">>>>>|Solution found")));
        stopAndWait(studio);
        QVERIFY(studio.label("headline").startsWith("z = "));
        QVERIFY(studio.label("reason").contains("best solution found"));
        QVERIFY(QStringList({"0", "1"}).contains(studio.cell("variables", {"70"}, "Value")));
        runQuickModel(studio);
    }

    void runningAgainReplacesARunThatIsGoing() {
        Studio studio;
        beginEndlessGeneration(studio);
        runQuickModel(studio);
        QVERIFY(Runner::waitForAllThreads(std::chrono::minutes(2)));
        QCoreApplication::processEvents();
        QVERIFY(!studio.isRunning());
        QCOMPARE(studio.label("status"), "✓ Optimal");
        QCOMPARE(studio.text("output"), "");
    }

    void closingEndsARunThatIsGoing() {
        Studio studio;
        beginEndlessGeneration(studio);
        studio.press("Ctrl+Q");
        QVERIFY(!studio.window.isVisible());
        QVERIFY(Runner::waitForAllThreads(std::chrono::minutes(2)));
    }
};

static const Suite<RunningTest> runningSuite;

} // namespace mathprog::ui

#include "running_test.moc"
