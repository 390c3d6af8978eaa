#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/studio.h"
#include "ui/features/lessons/mathematics/math_view.h"
#include "ui/parts/export/export_bar.h"

#include <QApplication>
#include <QClipboard>

namespace mathprog::ui {
namespace {

constexpr const char* joinery = R"(var tables >= 0;  # a week
var chairs >= 0;
maximize profit: 90 * tables + 40 * chairs;
s.t. carpentry: 5 * tables + 2 * chairs <= 160;
s.t. finishing: 2 * tables + chairs <= 70;
s.t. timber: 6 * tables + 2 * chairs <= 200;
end;
)";

const MathSpread::Block* blockSaying(const MathView& view, std::string_view words) {
    for (const MathSpread::Block& block : view.spread().blocks)
        if (block.spoken.find(words) != std::string::npos)
            return &block;
    return nullptr;
}

void exportLessonAs(Studio& studio, const QString& action, const QString& name) {
    studio.willChooseFile(studio.path(name));
    studio.trigger(action);
    EVENTUALLY(!studio.find<ExportBar>()->isBusy());
}

} // namespace

class MathematicsTest : public QObject {
    Q_OBJECT

private slots:
    void aLessonIsNotCalledAnotherModelsResult() {
        Studio studio;
        studio.openFlour();
        studio.run();
        studio.open("a.mod", "var x >= 0; minimize z: x; end;\n");
        EVENTUALLY(studio.label("stale") == "These results belong to another model, flour.mod.");
        studio.press("Alt+1");
        EVENTUALLY(studio.label("lessonHeading") == "a.mod");
        QCOMPARE(studio.label("status") + studio.label("headline") + studio.label("stale"), "");
        studio.press("Ctrl+1");
        QCOMPARE(studio.label("headline"), "total = 2660");
        QCOMPARE(studio.label("stale"), "These results belong to another model, flour.mod.");
    }

    void thePageFollowsTheTextAndLinksBack() {
        Studio studio;
        Document* model = studio.open("joinery.mod", joinery);
        studio.trigger("learn.mathematics");
        auto* view = studio.findIn<MathView>("mathematics");
        EVENTUALLY(blockSaying(*view, "finishing: 2 tables + chairs ≤ 70"));
        QVERIFY(blockSaying(*view, "tables a week"));

        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->rectOf(*blockSaying(*view, "timber")).center());
        QCOMPARE(model->caret().line, 6);
        view->setFocus();
        studio.press("Up");
        QVERIFY(view->accessibleDescription().startsWith("finishing"));
        studio.press("Return");
        QCOMPARE(model->caret().line, 5);

        model->insertAt("s.t. half: tables / 2 >= 1;\n", 6, 0);
        EVENTUALLY(blockSaying(*view, "half: tables/2 ≥ 1"));
        model->goTo(model->offsetOf({7, 8}));
        EVENTUALLY(view->isMarked(*blockSaying(*view, "half")));
        QVERIFY(!view->isMarked(*blockSaying(*view, "timber")));
    }

    void aLargerFontBreaksTheLines() {
        Studio studio;
        studio.open("joinery.mod", joinery);
        studio.trigger("learn.mathematics");
        auto* view = studio.findIn<MathView>("mathematics");
        EVENTUALLY(blockSaying(*view, "carpentry"));
        QCOMPARE(blockSaying(*view, "carpentry")->lines.size(), 1U);
        view->setStyleSheet("font-size: 30px");
        EVENTUALLY(blockSaying(*view, "carpentry")->lines.size() > 1);
        QVERIFY(view->rectOf(*blockSaying(*view, "carpentry")).right() < view->width());
    }

    void tallBracketsComeFromTheFont() {
        const MathFonts fonts;
        QVERIFY(fonts.tallWidth("(", 2.9) > 1.3 * fonts.tallWidth("(", 1));
        // Computer Modern's digits are half an em wide.
        QVERIFY(qAbs(fonts.measure(Face::Upright, "12").width - 1) < 0.01);
    }

    void itExportsLatexAndPages() {
        Studio studio;
        QByteArray model = "var x;\n";
        for (int row = 1; row <= 60; ++row)
            model += "s.t. limit" + QByteArray::number(row) + ": x <= 1;\n";
        studio.open("long.mod", model);
        studio.trigger("learn.mathematics");
        EVENTUALLY(blockSaying(*studio.findIn<MathView>("mathematics"), "limit60"));
        exportLessonAs(studio, "learn.export.latex", "long.tex");
        QVERIFY(studio.read("long.tex").contains("x \\le 1 \\tag{limit60}"));
        studio.trigger("learn.copyLatex");
        EVENTUALLY(QApplication::clipboard()->text().toUtf8() == studio.read("long.tex"));

        exportLessonAs(studio, "learn.export.pdf", "long.pdf");
        const QString text = pdfText(studio.path("long.pdf"));
        QCOMPARE(text.count("(limit"), 60);
        QCOMPARE(text.count('\f'), 2);
    }

    void theDualStandsBesideThePrimalAndOpensAsAModel() {
        Studio studio;
        studio.open("joinery.mod", joinery);
        studio.trigger("learn.dual");
        auto* view = studio.findIn<MathView>("dual");
        EVENTUALLY(blockSaying(*view, "5 carpentry + 2 finishing + 6 timber ≥ 90"));
        QVERIFY(blockSaying(*view, "5 tables + 2 chairs ≤ 160"));
        // 20 tables and 30 chairs leave 20 boards; 5a + 2b = 90 and 2a + b = 40 give the prices.
        QCOMPARE(studio.label("dualSummary"), "The primal's optimum is 3000, and the dual's is 3000.");
        QCOMPARE(studio.cell("dual", {"finishing"}, "Dual"), "20");
        QCOMPARE(studio.cell("dual", {"timber"}, "Primal"), "20");
        QCOMPARE(studio.cell("dual", {"timber"}, "Dual"), "0");
        auto* table = studio.findIn<QTableView>("dual");
        Studio::clickItem(table, table->model()->index(2, 0));
        QVERIFY(studio.label("dualExplanation").startsWith("timber has slack"));

        studio.click("Open as a Model");
        QCOMPARE(studio.editor()->title(), "joinery-dual.mod");
        QVERIFY(studio.editor()->text().contains("minimize profit_dual:"));
        // The dual of the dual is the primal.
        EVENTUALLY(blockSaying(*view, "profit_dual_dual: maximize 90 tables + 40 chairs"));
    }

    void theDualKeepsTheSetsUnlessNumbersAreWanted() {
        Studio studio;
        studio.openFlour();
        studio.trigger("learn.dual");
        auto* view = studio.findIn<MathView>("dual");
        EVENTUALLY(blockSaying(*view, "capacity_m + need_t ≤ cost_(m, t)"));
        studio.click("Numbers");
        EVENTUALLY(blockSaying(*view, "ship_Arles_Dijon"));
        studio.click("MathProg");
        QVERIFY(studio.findIn<Editor>("dual")->isVisible());
        exportLessonAs(studio, "learn.export.dual", "prices.mod");
        QVERIFY(studio.read("prices.mod").contains("capacity['Arles'] + need['Dijon'] <= 14;"));
    }

    void theDualSaysWhatIsSpecial() {
        Studio studio;
        studio.open("open.mod", "var x integer >= 0; maximize z: x; end;");
        studio.trigger("learn.dual");
        EVENTUALLY(studio.label("dualSummary").contains("unbounded, so the dual is infeasible"));
        QVERIFY(studio.label("dualSummary").contains("relaxation"));
        QVERIFY(!studio.findIn<QTableView>("dual")->isVisible());
    }
};

static const Suite<MathematicsTest> mathematicsSuite;

} // namespace mathprog::ui

#include "mathematics_test.moc"
