#include "tests/ui/support/result_views.h"
#include "ui/features/console/file_opening.h"
#include "ui/features/console/printed_text.h"

#include <QAbstractItemModelTester>
#include <QDesktopServices>
#include <QLabel>
#include <QLineEdit>
#include <QListView>

namespace mathprog::ui {
namespace {

constexpr const char* displaying = "set Towns := {\"L'Aigle\", 'Ys, old'}; set Weeks := 1..2;\n"
                                   "var x{Towns, w in Weeks} >= 0, <= w / 3;\n"
                                   "maximize z: sum{t in Towns, w in Weeks} length(t) * x[t,w];\n"
                                   "printf{1..2500} 'long '; printf '\\n'; display Towns;\n"
                                   "solve;\n"
                                   "for{w in Weeks} display{t in Towns} 3 * length(t) * x[t,w], t;\n"
                                   "end;\n";

class Printing : public ResultViews {
public:
    PrintedText& printed() const { return *findIn<PrintedText>("output"); }
    QString matches() const { return find<QWidget>("output")->findChild<QLabel*>("matches")->text(); }
    int caretLine() const {
        return static_cast<int>(
                   editor()->send(Document::SCI_LINEFROMPOSITION, editor()->send(Document::SCI_GETCURRENTPOS))) +
               1;
    }

    void clickText(std::string_view text) const {
        const auto at = static_cast<long>(printed().bytes().find(text)) + 1;
        // The panel is laid out, and then its scroll bars come or go.
        for (int round = 0; round < 3; ++round) {
            QCoreApplication::processEvents();
            printed().repaint();
            printed().goTo({at, at});
        }
        const auto coordinate = [&](unsigned message) { return static_cast<int>(printed().send(message, 0, at)) + 3; };
        QTest::mouseClick(
            printed().viewport(), Qt::LeftButton, {},
            {coordinate(PrintedText::SCI_POINTXFROMPOSITION), coordinate(PrintedText::SCI_POINTYFROMPOSITION)});
    }

    void clickWritten(const QString& name) const {
        auto* list = findIn<QListView>("writtenFiles");
        const QModelIndex found = list->model()->match(list->model()->index(0, 0), Qt::DisplayRole, name).value(0);
        QVERIFY(found.isValid());
        QCoreApplication::processEvents();
        list->scrollTo(found);
        clickItem(list, found);
    }
};

} // namespace

class OutputTest : public QObject {
    Q_OBJECT

    QStringList launched_;

public slots:
    void launch(const QUrl& url) { launched_ << url.toLocalFile(); }

private slots:
    void initTestCase() { QDesktopServices::setUrlHandler("file", this, "launch"); }
    void cleanupTestCase() { QDesktopServices::unsetUrlHandler("file"); }

    void theOutputIsSearchedFromEndToEndAndAgainAfterARun() {
        Printing studio;
        studio.open("m.mod",
                    "printf{i in 1..30000} '%s %d\\n', if i mod 10000 = 0 then 'Zürich' else 'Bern', i; end;\n");
        studio.run();
        studio.press("Ctrl+Shift+O");
        studio.press("Ctrl+F");
        studio.type("RICH");
        EVENTUALLY(studio.matches() == "1 of 3");
        const auto line = [&] {
            return studio.printed().send(PrintedText::SCI_LINEFROMPOSITION,
                                         studio.printed().send(PrintedText::SCI_GETCURRENTPOS)) +
                   1;
        };
        QCOMPARE(studio.printed().selectedText(), "rich");
        QCOMPARE(line(), 10000);
        studio.press("Return");
        QCOMPARE(line(), 20000);
        studio.press("Shift+F3");
        studio.press("Shift+Return");
        QCOMPARE(studio.matches(), "3 of 3");
        QVERIFY(studio.printed().firstVisibleLine() > 29900);

        studio.run();
        EVENTUALLY(studio.matches() == "Matches: 3");
        studio.trigger("output.find");
        studio.type("Basel");
        EVENTUALLY(studio.matches() == "No match");
        studio.press("Escape");
        QCOMPARE(studio.matches(), "");
        QVERIFY(studio.printed().hasFocus());
    }

    void aBlockLeadsToItsStatementEvenAfterAnEdit() {
        Printing studio;
        studio.open("m.mod", displaying);
        studio.run();
        studio.clickText("Display statement at line 6");
        QCOMPARE(studio.caretLine(), 6);
        studio.editor()->insertAt("\n\n", 0, 0);
        studio.clickText("Ys, old");
        QCOMPARE(studio.caretLine(), 8);
        studio.press("Return");
        QCOMPARE(studio.caretLine(), 6);
        QVERIFY(studio.editor()->hasFocus());
    }

    void aBlockIsShownAsAGridThatFollowsTheRuns() {
        Printing studio;
        studio.open("m.mod", displaying);
        studio.run();
        studio.clickText("t = ");
        studio.click("Grid");
        new QAbstractItemModelTester(studio.table("displayGrid")->model(), &studio.window);
        QCOMPARE(studio.cell("displayGrid", {"2"}, "Ys, old"), "14");
        QCOMPARE(studio.cell("displayGrid", {"1"}, "L'Aigle"), "7");

        studio.editor()->setText(studio.editor()->text().replace("w / 3", "w"));
        studio.run();
        QCOMPARE(studio.cell("displayGrid", {"2"}, "Ys, old"), "42");
        studio.choose("Displayed item", "Line 4: Towns");
        QVERIFY(studio.lines("displayGrid").at(2).startsWith("Ys, old"));

        studio.editor()->setText("printf 'nothing'; end;");
        studio.run();
        QCOMPARE(studio.findIn<QLabel>("displayGrid")->text(), "The last run executed no display statement.");
    }

    void writtenFilesOpenWithAClick() {
        Printing studio;
        new QAbstractItemModelTester(studio.findIn<QListView>("writtenFiles")->model(), &studio.window);
        studio.open("m.mod", "printf '#!/bin/sh\\n' > 'start.sh'; printf 'x' > 'gone.txt';\n"
                             "table t{i in 1..2} OUT 'xBASE' 'plan.dbf' 'N(5)': i ~ I;\n"
                             "table u{i in 1..2} OUT 'xBASE' 'plan.exe' 'N(5)': i ~ I; end;\n");
        studio.run();
        QCOMPARE(studio.findIn<QListView>("writtenFiles")->model()->rowCount(), 4);
        studio.clickWritten("start.sh");
        QCOMPARE(studio.editor()->text(), "#!/bin/sh\n");
        studio.clickWritten("plan.dbf");
        QFile::remove(studio.path("gone.txt"));
        for (const QString name : {"plan.exe", "gone.txt"}) {
            studio.willAnswer(QMessageBox::Ok);
            studio.clickWritten(name);
            EVENTUALLY(studio.allAnswered());
            QVERIFY(studio.lastMessage.contains(name));
        }
        QCOMPARE(launched_, QStringList{studio.path("plan.dbf")});
    }

    void nothingThatMightRunGoesToTheDesktop() {
        const Studio studio;
        const QByteArray zip("PK\x03\x04\0", 5);
        QCOMPARE(openingOf(studio.write("a.XLSX", zip)), Opening::Desktop);
        QCOMPARE(openingOf(studio.write("a.jar", zip)), Opening::Refused);
        QCOMPARE(openingOf(studio.write("b.xlsx", QByteArray("\177ELF\0", 5))), Opening::Refused);
        QCOMPARE(openingOf(studio.write("a.desktop", "[Desktop Entry]\n")), Opening::Editor);
        QCOMPARE(openingOf(studio.write("a.pdf", "#!/bin/sh\n")), Opening::Editor);
        QCOMPARE(openingOf(studio.write("a.xlsx.exe", zip)), Opening::Refused);
        QCOMPARE(openingOf(studio.write("a.bat", "start cmd\n")), Opening::Editor);
#ifdef Q_OS_UNIX
        QFile::setPermissions(studio.path("a.XLSX"), QFile::ReadOwner | QFile::ExeOwner);
        QCOMPARE(openingOf(studio.path("a.XLSX")), Opening::Refused);
#endif
    }
};

static const Suite<OutputTest> outputSuite;

} // namespace mathprog::ui

#include "output_test.moc"
