#include "tests/ui/support/studio.h"
#include "ui/features/editing/document_status.h"
#include "ui/parts/editor/highlighter.h"

#include <QClipboard>
#include <QLabel>

namespace mathprog::ui {
namespace {

/// The style of the first occurrence of a word.
Style styleOf(const Document& document, std::string_view word) {
    document.send(Document::SCI_COLOURISE, 0, -1);
    return static_cast<Style>(document.send(Document::SCI_GETSTYLEAT, static_cast<long>(document.bytes().find(word))) %
                              16);
}

QString statusLine(const Studio& studio) {
    QStringList parts;
    for (const QLabel* label : studio.find<DocumentStatus>()->findChildren<QLabel*>())
        parts << label->text();
    return parts.join(" | ");
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void savingKeepsEncodingAndLineEnds_data() {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("status");
        const auto add = [](const char* status, const QByteArray& before, const QByteArray& after) {
            QTest::newRow(status) << before << after << "Line 3, column 1 | " + QString(status);
        };
        add("UTF-8 | LF", "#é\n", "#é\nx\n");
        add("UTF-8 | CR", "#é\r", "#é\rx\r");
        add("UTF-8 with BOM | CRLF", "\xEF\xBB\xBF#é\r\n", "\xEF\xBB\xBF#é\r\nx\r\n");
        add("WINDOWS-1252 | CRLF", "#\xE9\r\n", "#\xE9\r\nx\r\n");
        add("UTF-16LE with BOM | LF", QByteArray::fromHex("fffe2300e9000a00"),
            QByteArray::fromHex("fffe2300e9000a0078000a00"));
    }

    void savingKeepsEncodingAndLineEnds() {
        QFETCH(const QByteArray, before);
        Studio studio;
        QCOMPARE(studio.open("a.mod", before)->text(), "#é\n");
        studio.press("Ctrl+End");
        studio.type("x");
        studio.press("Return");
        QVERIFY(studio.window.isWindowModified());
        studio.press("Ctrl+S");
        QTEST(studio.read("a.mod"), "after");
        QTEST(statusLine(studio), "status");
        QVERIFY(!studio.window.isWindowModified());
    }

    void aCharacterOutsideTheEncodingAsksForUtf8() {
        Studio studio;
        studio.open("a.mod", "#\xE9\n");
        QApplication::clipboard()->setText("#Ω\r\n");
        studio.press("Ctrl+V");
        studio.willAnswer(QMessageBox::Cancel);
        studio.press("Ctrl+S");
        QCOMPARE(studio.read("a.mod"), "#\xE9\n");
        studio.willAnswer(QMessageBox::Save);
        studio.press("Ctrl+S");
        QCOMPARE(studio.read("a.mod"), "#Ω\n#é\n");
    }

    void aFailedSaveSaysSoAndLosesNothing() {
        Studio studio;
        QVERIFY(QDir().mkdir(studio.path("gone")));
        studio.open("gone/a.mod", "end;\n");
#ifdef Q_OS_WIN
        // A folder stays for as long as it is watched, but a file that is open cannot be replaced.
        QFile held(studio.path("gone/a.mod"));
        QVERIFY(held.open(QIODevice::ReadOnly));
#else
        QVERIFY(QDir(studio.path("gone")).removeRecursively());
#endif
        studio.type("#");
        studio.willAnswer(QMessageBox::Save);
        studio.willAnswer(QMessageBox::Ok);
        studio.press("Ctrl+Q");
        QTRY_VERIFY(studio.allAnswered());
        QVERIFY(studio.lastMessage.contains("a.mod was not saved") && studio.lastMessage.contains("cannot write"));
        QVERIFY(studio.window.isVisible() && studio.editor()->isModified());
        studio.willChooseFile(studio.path("b.mod"));
        studio.press("Ctrl+Shift+S");
        QCOMPARE(studio.read("b.mod"), "#end;\n");
        QCOMPARE(studio.label("runSubject"), "Runs b.mod");
    }

    void closingATabAsksAboutChanges() {
        Studio studio;
        studio.open("a.mod", "end;\n");
        studio.type("#");
        studio.willAnswer(QMessageBox::Cancel);
        studio.press("Ctrl+W");
        QCOMPARE(studio.editor()->text(), "#end;\n");
        studio.willAnswer(QMessageBox::Discard);
        studio.press("Ctrl+W");
        QCOMPARE(studio.documents().count(), 0);
        QCOMPARE(studio.read("a.mod"), "end;\n");

        studio.click("a.mod");
        QCOMPARE(studio.editor()->text(), "end;\n");
    }

    void closingTheWindowSavesEveryChangedText() {
        Studio studio;
        studio.open("a.mod", "end;\n");
        studio.type("#");
        studio.press("Ctrl+N");
        studio.type("var x;");
        studio.willAnswer(QMessageBox::Save);
        studio.willAnswer(QMessageBox::Save);
        studio.willChooseFile(studio.path("new"));
        studio.press("Ctrl+Q");
        QVERIFY(!studio.window.isVisible());
        QCOMPARE(studio.read("a.mod"), "#end;\n");
        QCOMPARE(studio.read("new.mod"), "var x;");
        QCOMPARE(studio.settings.recentFiles(), QStringList({studio.path("new.mod"), studio.path("a.mod")}));
    }

    void savingAnExampleKeepsItsDataAttached() {
        Studio studio;
        studio.trigger("Transport");
        for (const QString name : {"m.mod", "one.dat", "two.dat"})
            studio.willChooseFile(studio.path(name));
        studio.trigger("file.saveAll");
        QCOMPARE(studio.label("runSubject"), "Runs m.mod with one.dat");
        QCOMPARE(studio.read("two.dat"), studio.read(":/examples/peak.dat"));
    }

    void aFileOpensOnceAndABadOneSaysWhy() {
        Studio studio;
        studio.willChooseFile(studio.write("a.mod", "end;\n"));
        studio.press("Ctrl+O");
        QVERIFY(studio.window.openFiles({studio.path("./a.mod")}));
        QCOMPARE(studio.documents().count(), 1);
        for (const QString& path :
             {studio.path("missing.mod"), studio.write("picture.mod", {"\x89PNG\0\0\0\1\2", 9})}) {
            studio.willAnswer(QMessageBox::Ok);
            QVERIFY(!studio.window.openFiles({path}));
            QTRY_VERIFY(studio.allAnswered());
            QVERIFY(studio.lastMessage.contains(titleOf(path) + " could not be opened"));
        }
        QCOMPARE(studio.documents().count(), 1);
    }

    void undoAndClipboardWorkFromTheMenu() {
        Studio studio;
        Document* document = studio.open("a.mod", "var x;");
        for (const char* action : {"edit.undo", "edit.selectAll", "edit.cut", "edit.paste", "edit.paste"})
            studio.trigger(action);
        QCOMPARE(document->text(), "var x;var x;");
        studio.trigger("edit.undo");
        QCOMPARE(document->text(), "var x;");
        studio.press("Ctrl+Shift+Z");
        QCOMPARE(document->text(), "var x;var x;");
    }

    void findGoesRoundTheText() {
        Studio studio;
        Document* document = studio.open("a.mod", "# é Cost\nparam cost;\n");
        studio.press("Ctrl+F");
        studio.type("cost");
        QCOMPARE(document->selectedText(), "Cost");
        studio.press("Return");
        QCOMPARE(document->selectedText(), "cost");
        studio.press("F3");
        QCOMPARE(document->selectedText(), "Cost");
        studio.press("Shift+F3");
        QCOMPARE(document->selectedText(), "cost");
        studio.press("Esc");
        QVERIFY(document->hasFocus());
    }

    void highlightingKnowsSectionsAndComments() {
        Studio studio;
        Document* document = studio.open("any.ending", "/* one\n two */ param data >= 1.5; printf 'q';\n"
                                                       "data;\nset S := 1st in -2;\nend;\nvar after;\n");
        QCOMPARE(styleOf(*document, "two"), Style::Comment);
        QCOMPARE(styleOf(*document, "param"), Style::Keyword);
        QCOMPARE(styleOf(*document, "data >="), Style::Parameter);
        QCOMPARE(styleOf(*document, "1.5"), Style::Number);
        QCOMPARE(styleOf(*document, "'q'"), Style::String);
        QCOMPARE(styleOf(*document, "1st"), Style::Plain);
        QCOMPARE(styleOf(*document, "in -2"), Style::Plain);
        QCOMPARE(styleOf(*document, "-2"), Style::Number);
        QCOMPARE(styleOf(*document, "var"), Style::Comment);
        document->goTo(static_cast<long>(document->bytes().find("data;")));
        studio.type("#");
        QCOMPARE(styleOf(*document, "1st"), Style::Mistake);
        QCOMPARE(styleOf(*document, "in -2"), Style::Keyword);
        studio.trigger("data.isData");
        QCOMPARE(styleOf(*document, "1st"), Style::Plain);
    }

    void aTextTellsWhetherItIsModelOrData() {
        QCOMPARE(kindByText("# note\nset S := a b;\nparam p := a 1;\nend;"), FileKind::Data);
        QCOMPARE(kindByText("data; set S;"), FileKind::Data);
        QCOMPARE(kindByText("param n := 3; var x;"), FileKind::Model);
        QCOMPARE(kindByText("set S; param p{S};"), FileKind::Model);
        QVERIFY(!kindByText("Dear reader"));
    }
};

static const Suite<EditingTest> editingSuite;

} // namespace mathprog::ui

#include "editing_test.moc"
