#include "tests/ui/support/assisted.h"
#include "tests/ui/support/other_programs.h"
#include "ui/features/welcome/examples.h"
#include "ui/features/welcome/story.h"
#include "ui/features/welcome/thumbnail.h"

#include <QRegularExpression>

namespace mathprog::ui {

// tests/cli/test_gallery.py has the answers, and tries what the comments suggest.
class GalleryTest : public QObject {
    Q_OBJECT

private slots:
    void everyFileBelongsToOneExample() {
        QStringList listed;
        for (const Example& example : Example::all())
            listed << example.model << example.data << example.tables;
        QStringList files = QDir(":/examples").entryList();
        listed.sort();
        files.sort();
        QCOMPARE(listed, files);
    }

    void everyCardGetsAPictureOfItsOwn() {
        Studio studio;
        const QList<ThumbnailView*> views = studio.window.findChildren<ThumbnailView*>();
        QCOMPARE(views.size(), Example::all().size());
        QList<QImage> pictures;
        for (ThumbnailView* view : views) {
            EVENTUALLY(view->hasThumbnail());
            const QImage picture = view->grab().toImage();
            QVERIFY2(!pictures.contains(picture), qPrintable(view->parentWidget()->accessibleName()));
            pictures << picture;
        }
        QVERIFY(!QFileInfo::exists(studio.path("copies")));
    }

    void everyStoryIsToldInEachLanguageAndNoStatementChanges() {
        const auto statements = [](const std::string& text) {
            return QString::fromStdString(text).remove(QRegularExpression("#.*")).simplified();
        };
        for (const QLocale& language : {QLocale("de"), QLocale("es"), QLocale("pt_BR")}) {
            for (const QString folder : {"examples/", "skeletons/"}) {
                for (const QString& name : QDir(":/" + folder).entryList()) {
                    QCOMPARE(untoldIn(language, folder + name), QStringList());
                    QCOMPARE(statements(toldIn(language, folder + name)),
                             statements(toldIn(QLocale("en"), folder + name)));
                }
            }
        }
        QVERIFY(toldIn(QLocale("de"), "examples/workshop.mod").starts_with("# Eine Werkstatt baut Tische"));
        QVERIFY(toldIn(QLocale("fr"), "examples/workshop.mod").starts_with("# A workshop makes tables"));
    }

    void eachExampleOpensAsACopyAndAgreesWithGlpsol_data() {
        QTest::addColumn<int>("number");
        for (int number = 0; number < Example::all().size(); ++number)
            if (Example::all()[number].tables.isEmpty() && Example::all()[number].model.endsWith(".mod"))
                QTest::newRow(qPrintable(Example::all()[number].title)) << number;
    }

    void eachExampleOpensAsACopyAndAgreesWithGlpsol() {
        QFETCH(const int, number);
        const Example example = Example::all()[number];
        Assisted studio;
        const auto copy = [&](const QString& name) { return studio.write(name, studio.read(":/examples/" + name)); };
        QStringList arguments = {"-m", copy(example.model), "-o", studio.path("report"), "-y", studio.path("printed")};
        if (!example.data.isEmpty())
            arguments << "-d" << copy(example.data.first());
        QVERIFY(runProgram(GLPSOL, arguments).succeeded);

        studio.click(example.title);
        QVERIFY(!studio.editor()->hasFile());
        studio.settle();
        studio.run();
        const QMap<QString, QString> withoutOptimum = {
            {"banquet.mod", "✕ Infeasible"}, {"cider.mod", "∞ Unbounded"}, {"sudoku.mod", "✓ Solved"}};
        QCOMPARE(studio.label("status"), withoutOptimum.value(example.model, "✓ Optimal"));
        if (!withoutOptimum.contains(example.model)) {
            const auto best = QRegularExpression("OPTIMAL\nObjective: +(\\w+ = \\S+)").match(studio.read("report"));
            QCOMPARE(studio.label("headline").replace("−", "-"), best.captured(1));
        }
        QCOMPARE(studio.text("output"), QString(studio.read("printed")));
        QCOMPARE(studio.label("tally"), "No problems");
    }

    // glpsol cannot run these. tests/cli/test_scripts.py holds their answers to models in one piece.
    void eachScriptOpensAndRuns_data() {
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("printed");
        QTest::newRow("rolls") << "Column generation" << "In whole rolls: 49.";
        QTest::newRow("courier") << "Subtour elimination" << "90.7 km";
        QTest::newRow("depots") << "Benders' method" << "at least 1959.";
        QTest::newRow("reservoir") << "Rolling horizon" << "The year earns 13653.";
    }

    void eachScriptOpensAndRuns() {
        QFETCH(const QString, title);
        QFETCH(const QString, printed);
        Assisted studio;
        studio.click(title);
        studio.settle();
        studio.run();
        QCOMPARE(studio.label("status"), "✓ Optimal");
        QVERIFY2(studio.text("output").contains(printed), qPrintable(studio.text("output")));
        QCOMPARE(studio.label("tally"), "No problems");
    }

    void theCsvExampleGetsAFolderAndEachCopyItsOwn() {
        Assisted studio;
        studio.click("CSV files");
        QCOMPARE(studio.editor()->name(), studio.path("copies/roastery/roastery.mod"));
        QVERIFY(studio.documents().named(studio.path("copies/roastery/coffees.csv")));
        studio.settle();
        studio.run();
        QCOMPARE(studio.label("headline"), "profit = 5210");
        QCOMPARE(studio.label("tally"), "No problems");
        QVERIFY(studio.read("copies/roastery/roasting.csv").contains("\"Espresso\","));

        studio.write("copies/roastery/coffees.csv", "my own work");
        studio.trigger("CSV files");
        QCOMPARE(studio.editor()->name(), studio.path("copies/roastery-2/roastery.mod"));
        QCOMPARE(studio.read("copies/roastery/coffees.csv"), "my own work");
        QCOMPARE(studio.read("copies/roastery-2/coffees.csv"), studio.read(":/examples/coffees.csv"));
    }

    void theSqliteExampleGetsItsDatabase() {
        Assisted studio;
        studio.click("SQLite database");
        studio.settle();
        studio.run();
        QCOMPARE(studio.label("headline"), "cost = 810");
        // No warning, but one note for all four table statements, that glpsol lacks the driver.
        QCOMPARE(studio.label("tally"), "1 note");
    }

    void aFolderThatCannotBeMadeIsReported() {
        Assisted studio;
        studio.write("copies", "a file is in the way");
        studio.willAnswer(QMessageBox::Ok);
        studio.click("SQLite database");
        EVENTUALLY(studio.allAnswered());
        QVERIFY(studio.lastMessage.contains("could not be copied to " +
                                            QDir::toNativeSeparators(studio.path("copies/orchard"))));
        QCOMPARE(studio.documents().count(), 0);
        QCOMPARE(studio.read("copies"), "a file is in the way");
    }
};

static const Suite<GalleryTest> gallerySuite;

} // namespace mathprog::ui

#include "gallery_test.moc"
