#include "tests/ui/support/audit.h"
#include "tests/ui/support/form_filling.h"
#include "tests/ui/support/other_programs.h"

#include <QAction>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTextBrowser>

namespace mathprog::ui {
namespace {

const QByteArray workshop = R"(var tables >= 0; var chairs >= 0;
maximize profit: 50 * tables + 30 * chairs;
s.t. wood: 5 * tables + 2 * chairs <= 113;
s.t. labour: 4 * tables + 3 * chairs <= HOURS;
)";

QByteArray workshopWith(const QByteArray& hours) {
    return QByteArray(workshop).replace("HOURS", hours);
}

void pressButton(const QWidget& dialog, const QString& text) {
    for (QPushButton* button : dialog.findChildren<QPushButton*>())
        if (button->text() == text)
            return button->click();
    QFAIL(qPrintable("no button " + text));
}

/// Makes week.mpassign, whose hours differ for each student.
void setAssignment(Studio& studio) {
    studio.open("key.mod", "param hours default 96;\n" + workshopWith("hours"));
    studio.trigger("homework.new");
    QWidget& dialog = *studio.find<QWidget>("newAssignment");
    fill(dialog, "assignmentTitle", "Week 3");
    dialog.findChild<QPlainTextEdit*>("assignmentTask")->setPlainText("<b>You</b> have {{hours}} hours.");
    EVENTUALLY(dialog.findChild<QComboBox*>("assignmentParameter")->currentText() == "hours");
    pressButton(dialog, "Add");
    QVERIFY(shown(dialog, "assignmentReveals").contains("can rebuild a correct model"));
    QCOMPARE(hindrancesIn(dialog), QStringList());
    studio.willChooseFile(studio.path("week.mpassign"));
    pressButton(dialog, "Save Assignment…");
    EVENTUALLY(shown(dialog, "verdict").startsWith("Saved as week.mpassign. Versions: 39."));
    dialog.close();
}

QString wordsIn(const QString& path) {
    return pdfText(path, {"-layout"}).simplified();
}

} // namespace

class HomeworkTest : public QObject {
    Q_OBJECT

private slots:
    void anAssignmentIsSetDoneWronglyAndRightlyAndMarked() {
        Studio studio;
        setAssignment(studio);
        QVERIFY(!studio.read("week.mpassign").contains("chairs"));

        studio.willUse([](QWidget& dialog) {
            fill(dialog, "studentName", "Ada Wit");
            QCOMPARE(hindrancesIn(dialog), QStringList());
            pressButton(dialog, "Start");
        });
        QVERIFY(studio.window.openFiles({studio.path("week.mpassign")}));
        QCOMPARE(studio.editor()->name(), studio.path("week/model.mod"));
        const QString task = studio.find<QTextBrowser>("assignmentText")->toPlainText();
        const QByteArray hours = QRegularExpression("^<b>You</b> have (\\d+) hours").match(task).captured(1).toUtf8();
        QVERIFY(hours.toInt() >= 77 && hours.toInt() <= 115);

        const QByteArray head = studio.read("week/model.mod");
        studio.editor()->setText(head + workshopWith("69"));
        studio.trigger("homework.check");
        EVENTUALLY(studio.label("assignmentVerdict").startsWith("Not yet"));
        QCOMPARE(shown(studio.window, "assignmentHints"), "line 6: check the limit of labour");
        QCOMPARE(hindrancesIn(*studio.find<QWidget>("assignment")), QStringList());
        studio.editor()->setText(head + workshopWith(hours));
        studio.trigger("homework.check");
        EVENTUALLY(studio.label("assignmentVerdict").startsWith("Right"));
        studio.trigger("file.save");

        studio.documents().open(studio.path("key.mod"));
        QVERIFY(!studio.find<QWidget>("assignment")->isVisible());
        studio.documents().open(studio.path("week/model.mod"));
        QVERIFY(studio.find<QWidget>("assignment")->isVisible());

        studio.trigger("homework.mark");
        QWidget& view = *studio.find<QWidget>("marking");
        fill(view, "markSubmissions", studio.path("week"));
        fill(view, "markKey", studio.path("key.mod"));
        fill(view, "markAssignment", studio.path("week.mpassign"));
        pressButton(view, "Mark");
        EVENTUALLY(shown(view, "verdict").startsWith("Equivalent to the key: 1 of 1."));
    }

    void theMarkingViewGroupsMistakesAndSavesAGradebook() {
        Studio studio;
        QDir().mkdir(studio.path("class"));
        studio.write("class/ada.mod", workshopWith("96"));
        studio.write("class/bo.mod", workshopWith("69"));
        studio.write("class/cy.mod", workshopWith("99"));
        studio.write("class/di.mod", workshopWith("hours"));
        studio.open("key.mod", workshopWith("96"));
        studio.trigger("homework.mark");
        QWidget& view = *studio.find<QWidget>("marking");
        fill(view, "markSubmissions", studio.path("nowhere"));
        pressButton(view, "Mark");
        EVENTUALLY(shown(view, "verdict").contains("nowhere"));
        fill(view, "markSubmissions", studio.path("class"));
        pressButton(view, "Mark");
        EVENTUALLY(shown(view, "markGroups").contains("a wrong limit in labour (2)"));
        QCOMPARE(hindrancesIn(view), QStringList());
        clickEntry(view, "markGroups", "a wrong limit in labour (2)");
        QVERIFY(view.findChild<QTableView*>("markTable")->isVisible());
        QCOMPARE(view.findChild<QTableView*>("markTable")->model()->rowCount(), 2);
        QVERIFY(view.findChild<QTextBrowser*>("markFeedback")
                    ->toPlainText()
                    .contains("Line 4: the limit is 69, and should be 96."));

        fill(view, "markPoints", "10, 5, 2");
        studio.willChooseFile(studio.path("grades.csv"));
        pressButton(view, "Save Gradebook…");
        QVERIFY(studio.read("grades.csv").contains("\nbo,,2,different,"));
        pressButton(view, "Open a Copy");
        QCOMPARE(studio.editor()->text(), workshopWith("69"));
    }

    void handInMakesOnePdfOfTheTextInTheEditor() {
        Studio studio;
        studio.open("plan.mod", workshopWith("69"))->setText(workshopWith("97"));
        studio.willUse([](QWidget& dialog) {
            fill(dialog, "studentName", "Ada <i>Wit</i>");
            dialog.findChild<QPlainTextEdit*>("handInComments")->setPlainText("Labour is worth its wage.");
            QCOMPARE(hindrancesIn(dialog), QStringList());
            pressButton(dialog, "Save PDF…");
        });
        studio.willChooseFile(studio.path("plan.pdf"));
        studio.trigger("homework.handIn");
        EVENTUALLY(studio.read("plan.pdf").startsWith("%PDF"));
        const QString text = wordsIn(studio.path("plan.pdf"));
        if (text.isEmpty())
            QSKIP("pdftotext is not installed");
        // Both rows bind, so there are 145/7 tables, and an hour is worth 50/7.
        for (const char* part : {"Ada <i>Wit</i>", "<= 97;", "Mathematics", "Picture", "tables 20.7143",
                                 "labour 7.14286 97", "Labour is worth its wage."})
            QVERIFY2(text.contains(part), qPrintable(part + (" in " + text)));
    }
};

static const Suite<HomeworkTest> homeworkSuite;

} // namespace mathprog::ui

#include "homework_test.moc"
