#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/studio.h"
#include "ui/features/lessons/steps/figure_view.h"
#include "ui/features/lessons/steps/step_lesson.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QScrollBar>
#include <QXmlStreamReader>

namespace mathprog::ui {
namespace {

const QByteArray stepsPlant = "var x >= 0; var y >= 0; maximize z: 3 * x + 5 * y;\n"
                              "a: x <= 4; b: 2 * y <= 12; c: 3 * x + 2 * y <= 18;\nend;\n";
const QByteArray stepsFurniture = "var x integer >= 0; var y integer >= 0; maximize z: 8 * x + 5 * y;\n"
                                  "a: x + y <= 6; b: 9 * x + 5 * y <= 45;\nend;\n";

/// The window with a model, at one of the two lessons.
struct AtSteps : Studio {
    AtSteps(const QString& name, const QByteArray& model) : lesson(find<StepLesson>(name)) {
        open("model.mod", model);
        trigger("learn." + name);
    }

    bool says(const QString& words) const {
        return lesson->findChild<QWidget*>("stepWords")->accessibleDescription().contains(words);
    }
    const RegionScene* scene() const {
        const auto* picture = lesson->findChild<RegionPicture*>();
        return picture->isVisible() && picture->isCurrent() ? picture->scene().get() : nullptr;
    }
    /// Clicks along a line through the figure until the words appear.
    bool clicksFind(const QString& words, QPoint from, QPoint way) const {
        QWidget* figure = lesson->findChild<FigureView*>()->viewport();
        for (QPoint at = from; figure->rect().contains(at) && !says(words); at += way)
            QTest::mouseClick(figure, Qt::LeftButton, {}, at);
        return says(words);
    }
    QString table() const { return lesson->findChild<FigureView*>()->accessibleDescription().simplified(); }
    void answer(const QString& text) {
        type(text);
        press("Return");
    }
    /// Gives the figure, the words and the picture that room, in lines of text.
    void resizeStage(QSize lines) const {
        lesson->findChild<FigureView*>()->parentWidget()->setFixedSize(lines * lesson->fontMetrics().height());
        QCoreApplication::processEvents();
    }
    QString pdfText(const QString& name) const { return ui::pdfText(path(name)); }

    StepLesson* lesson;
};

} // namespace

class StepsTest : public QObject {
    Q_OBJECT

private slots:
    void goesForwardAndBackWithThePathOnThePicture() {
        AtSteps studio("simplex", stepsPlant);
        EVENTUALLY(studio.says("The problem"));
        studio.click("Next");
        QVERIFY(studio.says("slack variable"));
        studio.press("Right");
        studio.press("Alt+PgDown");
        QVERIFY(studio.says("Pivot 1: y enters"));
        studio.press("End");
        QVERIFY(studio.says("z is 36 at x = 2, y = 6"));
        EVENTUALLY(studio.scene());
        QVERIFY(studio.scene()->request.overlay->path == (std::vector<ExactPoint>{{0, 0}, {0, 6}, {2, 6}}));
        studio.click("Back");
        QVERIFY(studio.says("After pivot 2"));

        studio.trigger("learn.simplex.dictionary");
        studio.trigger("learn.step.copy");
        QVERIFY(QApplication::clipboard()->text().simplified().contains("z = 36 - 3/2 s_b - s_c"));
    }

    void followsTheEditorAndSaysWhyItDoesNotApply() {
        AtSteps studio("simplex", stepsPlant);
        EVENTUALLY(studio.says("The problem"));
        studio.trigger("learn.step.last");
        studio.editor()->setText(QString(stepsPlant).replace("18", "24"));
        EVENTUALLY(studio.says("z is 42 at x = 4, y = 6"));
        studio.editor()->setText("var x{1..50} >= 0; minimize z: sum{i in 1..50} x[i]; end;\n");
        EVENTUALLY(studio.lesson->findChild<QLabel*>("hint")->text().contains("this model has 50"));
        QVERIFY(!studio.find<QAction>("learn.step.back")->isEnabled());
        studio.editor()->setText(stepsPlant);
        EVENTUALLY(studio.says("z is 36"));
        studio.trigger("learn.branching");
        EVENTUALLY(studio.find<StepLesson>("branching")->findChild<QLabel*>("hint")->text().contains("has none"));
    }

    void bealesExampleCyclesUntilTheRuleIsChanged() {
        QFile beale(":/examples/beale.mod");
        QVERIFY(beale.open(QIODevice::ReadOnly));
        AtSteps studio("simplex", beale.readAll());
        EVENTUALLY(studio.says("The problem"));
        studio.trigger("learn.step.last");
        QVERIFY(studio.says("[Cycling]"));
        studio.trigger("learn.simplex.bland");
        EVENTUALLY(studio.says("z is -1/20"));
    }

    void practiceTellsWhyAPickIsWrongAndFollowsAValidOne() {
        AtSteps studio("simplex", stepsPlant);
        EVENTUALLY(studio.says("The problem"));
        studio.click("Practice");
        QVERIFY(studio.says("which variable enters?"));
        studio.press("Left");
        studio.press("Return");
        QVERIFY(studio.says("s_c is in the basis already"));
        studio.press("Right");
        studio.press("Return");
        EVENTUALLY(studio.says("though Dantzig's rule would take y"));
        QVERIFY(studio.says("which variable leaves?"));

        const int bottom = studio.lesson->findChild<FigureView*>()->viewport()->height() - 1;
        QVERIFY(studio.clicksFind("By then s_a would be -2", {20, bottom}, {0, -5}));
        QVERIFY(studio.clicksFind("[Correct] s_a leaves", {20, bottom}, {0, -5}));
        studio.click("Next");
        QVERIFY(studio.says("The point is now x = 4, y = 0"));
    }

    void keepsItsStepAcrossTabsAndStepsAfterAClickOnThePicture() {
        AtSteps studio("simplex", stepsPlant);
        EVENTUALLY(studio.says("The problem") && studio.scene());
        QTest::mouseClick(studio.lesson->findChild<RegionPicture*>(), Qt::LeftButton);
        for (const char* key : {"Right", "Right", "Right", "Right", "Left"})
            studio.press(key);
        QCOMPARE(studio.lesson->step(), 3);
        studio.press("Ctrl+1");
        studio.run();
        studio.press("Alt+3");
        studio.open("other.mod", stepsFurniture);
        EVENTUALLY(studio.says("relaxation"));
        QCOMPARE(studio.lesson->step(), 0);
        studio.documents().open(studio.path("model.mod"));
        EVENTUALLY(studio.says("Pivot 1: y enters"));
    }

    void practiceAsksForTheArithmeticAndTakesPicksInTheRevisedLayout() {
        AtSteps studio("simplex", stepsPlant);
        EVENTUALLY(studio.says("The problem"));
        studio.trigger("learn.simplex.revised");
        studio.trigger("learn.simplex.arithmetic");
        QVERIFY(studio.table().contains("B⁻¹b"));
        for (const char* key : {"Up", "Return", "Down", "Down", "Return"})
            studio.press(key);
        QVERIFY(studio.says("entry 1 of 6"));
        studio.answer("2");
        QVERIFY(studio.says("Divide the old entry by the pivot: 1 ÷ 2"));
        for (const char* entry : {"0.5", "6", "-1", "6"})
            studio.answer(entry);
        studio.click("Tell Me");
        QVERIFY(studio.says("= 5/2"));
        studio.answer("30");
        QVERIFY(studio.says("After pivot 1") && studio.says("which variable enters?"));
    }

    void writesBigMWithShortNamesAsLatex() {
        AtSteps studio("simplex", "var u >= 0; var v >= 0; minimize cost: 4 * u + v; a: 3 * u + v >= 3; end;\n");
        EVENTUALLY(studio.says("The problem"));
        for (const char* option : {"bigM", "top", "ranges", "short"})
            studio.trigger(QString("learn.simplex.") + option);
        EVENTUALLY(studio.says("x[1] = u"));
        studio.lesson->goTo(4);
        studio.trigger("learn.step.copyLatex");
        QVERIFY(QApplication::clipboard()->text().contains("z & -4 + 3 M & -1 + M & -M & 0 & 3 M"));
        studio.willChooseFile(studio.path("steps.tex"));
        studio.trigger("learn.step.saveLatex");
        EVENTUALLY(studio.read("steps.tex").contains("\\subsection*{All the ranges}"));
    }

    void theTreeFollowsAStudentsDecisions() {
        AtSteps studio("branching", stepsFurniture);
        EVENTUALLY(studio.says("Node 1: the relaxation"));
        studio.click("Practice");
        QVERIFY(!studio.says("branches into"));
        studio.click("Keep as the best");
        QVERIFY(studio.says("but must be whole"));
        studio.click("Branch on it");
        studio.click("y");
        EVENTUALLY(studio.says("y is 9/4. Which upper bound"));
        studio.answer("2");
        studio.click("y ≥ 3 under node 1");
        EVENTUALLY(studio.says("Node 2: y ≥ 3"));
        studio.click("Practice");
        EVENTUALLY(studio.says("Node 2: x ≤ 3"));
    }

    void aCutIsWorkedOutAndDrawnOnTheLattice() {
        AtSteps studio("cuts", stepsFurniture);
        EVENTUALLY(studio.says("The problem"));
        studio.click("Practice");
        studio.click("x");
        EVENTUALLY(studio.says("at least some number"));
        for (const char* entry : {"3/4", "3/4", "1/4"})
            studio.answer(entry);
        QVERIFY(studio.says("which is 3 x + 2 y ≤ 15"));
        EVENTUALLY(studio.scene() && studio.scene()->branches.size() == 1);
        QCOMPARE(studio.scene()->lattice->size(), 25U);
        studio.willChooseFile(studio.path("cuts.pdf"));
        studio.trigger("learn.export.pdf");
        EVENTUALLY(QFile::exists(studio.path("cuts.pdf")));
        QVERIFY(studio.pdfText("cuts.pdf").contains("After cut 1"));
    }

    void parametricAnalysisTakesLiteralsAndParameters() {
        AtSteps studio("parametric", "param hours := 9;" + QByteArray(stepsPlant).replace("18", "2 * hours"));
        EVENTUALLY(studio.says("What if a changes?"));
        studio.press("End");
        QVERIFY(studio.says("[Breakpoints] 0, 2"));
        auto* targets = studio.find<QComboBox>("parametricTarget");
        QTest::keyClick(targets, Qt::Key_End);
        QCOMPARE(targets->currentText(), "Parameter hours");
        EVENTUALLY(studio.says("[Breakpoints] 0, 6, 12"));
        studio.editor()->setText(studio.editor()->text().replace("x <= 4", "x <= 5"));
        EVENTUALLY(studio.says("[Breakpoints] 0, 6, 27/2"));
        studio.willChooseFile(studio.path("curve.pdf"));
        studio.trigger("learn.export.pdf");
        EVENTUALLY(QFile::exists(studio.path("curve.pdf")));
        QVERIFY(studio.pdfText("curve.pdf").contains("slope 5"));
        studio.click("Practice");
        studio.answer("27/2");
        QVERIFY(studio.says("[Correct]") && studio.says("which variable enters?"));
    }

    void theRegionIsRevealedOneConstraintAtATime() {
        AtSteps studio("drawing", stepsPlant);
        EVENTUALLY(studio.says("The axes"));
        studio.click("Practice");
        studio.answer("4");
        studio.click("The other");
        QVERIFY(studio.says("which is allowed"));
        studio.click("That of (0, 0)");
        QVERIFY(studio.says("Constraint 1 of 3"));
        EVENTUALLY(studio.scene() && studio.scene()->request.problem->rows.size() == 1);
        studio.lesson->goTo(6);
        QVERIFY(studio.table().contains("(2, 6) | b, c | ★ 36"));
    }

    void aSelectedNodeShowsItsRegion() {
        AtSteps studio("branching", stepsFurniture);
        EVENTUALLY(studio.says("Node 1: the relaxation"));
        studio.press("PgDown");
        studio.press("PgDown");
        QVERIFY(studio.says("Node 3: x ≥ 4"));
        studio.press("Up");
        QVERIFY(studio.says("Node 2: x ≤ 3"));
        QCOMPARE(studio.lesson->findChild<QLabel*>("stepPlace")->text(), "3 of 8");
        EVENTUALLY(studio.scene() && studio.scene()->request.overlay->bounds[0].upper == 3);
        studio.press("End");
        QVERIFY(studio.says("z is 40 at x = 5, y = 0"));
        QVERIFY(studio.clicksFind("Node 1: the relaxation", {0, 30}, {5, 0}));
    }

    void onALowStageTheTableauKeepsItsWidth() {
        AtSteps studio("simplex", QByteArray(stepsPlant).replace("a:", "carpentry:").replace("b:", "finishing:"));
        EVENTUALLY(studio.says("The problem"));
        studio.resizeStage({32, 18});
        studio.lesson->goTo(4);
        QVERIFY(studio.says("leaves"));
        EVENTUALLY(studio.scene());
        QCOMPARE(studio.lesson->findChild<FigureView*>()->horizontalScrollBar()->maximum(), 0);
    }

    void aTreeStaysWholeInLittleHeight() {
        QFile ferry(":/examples/ferry.mod");
        QVERIFY(ferry.open(QIODevice::ReadOnly));
        AtSteps studio("branching", ferry.readAll());
        EVENTUALLY(studio.says("Node 1: the relaxation"));
        studio.resizeStage({29, 23});
        studio.trigger("learn.step.last");
        EVENTUALLY(studio.scene());
        QCOMPARE(studio.lesson->findChild<FigureView*>()->verticalScrollBar()->maximum(), 0);
    }

    void thePictureKeepsItsPlaceFromSlideToSlide() {
        for (const bool tall : {false, true}) {
            std::vector<QRectF> places;
            const auto picture = [&](QSizeF size) {
                return LessonSheet{size, [&places, size](QPainter& painter) {
                                       places.push_back(painter.transform().mapRect(QRectF({}, size)));
                                   }};
            };
            std::vector<StepScene> scenes;
            for (const int step : {1, 2, 6})
                scenes.push_back({[step](const StepInk&) {
                                      StepWords words{Message::verbatim("Title")};
                                      words.sentences.assign(4UL * step, Message::verbatim("A sentence."));
                                      return StepScene::Content{words, {{step * 150.0, 200}, [](QPainter&) {}}};
                                  },
                                  picture});
            QImage slide(960, 540, QImage::Format_RGB32);
            for (const LessonSheet& sheet : slidesOf(scenes, {}, tall)) {
                QPainter painter(&slide);
                sheet.paint(painter);
            }
            QCOMPARE(std::ranges::count(places, places.at(0)), 3);
            QVERIFY(QRectF(slide.rect()).contains(places[0]));
        }
    }

    void exportsAllStepsAsAHandoutAndAsSlides() {
        AtSteps studio("simplex", stepsPlant);
        EVENTUALLY(studio.says("The problem"));
        studio.willChooseFile(studio.path("steps.pdf"));
        studio.trigger("learn.export.pdf");
        EVENTUALLY(QFile::exists(studio.path("steps.pdf")));
        const QString printed = studio.pdfText("steps.pdf");
        for (const char* words : {"The problem", "After pivot 1", "Optimal"})
            QVERIFY2(printed.contains(words), words);

        studio.editor()->setText(QString(stepsFurniture).replace("a:", "a{i in {'<b>&'}}:"));
        studio.trigger("learn.branching");
        EVENTUALLY(studio.find<StepLesson>("branching")->stepCount() == 8);
        EVENTUALLY(studio.find<QAction>("learn.export.svg")->isEnabled());
        studio.willChooseFile(studio.path("tree.svg"));
        studio.trigger("learn.export.svg");
        EVENTUALLY(QFile::exists(studio.path("tree-8.svg")));
        QXmlStreamReader drawing(studio.read("tree-8.svg"));
        QStringList labels;
        while (!drawing.atEnd())
            if (drawing.readNext() == QXmlStreamReader::Characters)
                labels << drawing.text().toString();
        QVERIFY(!drawing.hasError());
        QVERIFY(labels.contains("41.25") && labels.contains("infeasible"));
    }
};

static const Suite<StepsTest> stepsSuite;

} // namespace mathprog::ui

#include "steps_test.moc"
