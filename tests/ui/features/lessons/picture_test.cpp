#include "engine/problem/problem.h"
#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/studio.h"
#include "ui/features/lessons/lesson_source.h"
#include "ui/features/lessons/picture/movable_picture.h"
#include "ui/features/lessons/picture/picture_painters.h"
#include "ui/features/lessons/picture/picture_stage.h"
#include "ui/features/lessons/picture/region_words.h"
#include "ui/parts/export/export_bar.h"

#include <QComboBox>
#include <QSlider>
#include <QTextBrowser>
#include <QTranslator>
#include <QXmlStreamReader>

namespace mathprog::ui {
namespace {

const QByteArray twoVariables = "var x >= 0; var y >= 0;\n";
/// The optimum is 3000 at (20, 30), where carpentry and finishing meet. Their prices solve 5u + 2v = 90, 2u + v = 40.
const QByteArray furniture = twoVariables + "maximize profit: 90 * x + 40 * y;\n"
                                            "s.t. carpentry: 5 * x + 2 * y <= 160;\n"
                                            "s.t. finishing: 2 * x + y <= 70;\n";

class PictureStudio : public Studio {
public:
    void study(const QByteArray& model) {
        open("model.mod", model);
        trigger("learn.graphical");
        settle();
    }
    void retype(const QByteArray& model) {
        editor()->setText(model);
        settle();
    }
    void settle() {
        QCoreApplication::processEvents();
        EVENTUALLY(find<LessonSource>()->isCurrent() && picture().isCurrent());
        QCoreApplication::processEvents();
    }
    MovablePicture& picture() const { return *find<MovablePicture>(); }
    QString caption() const { return find<QTextBrowser>("pictureCaption")->toPlainText(); }
    QString hint() const {
        for (const QLabel* found : find<QWidget>("lesson")->findChildren<QLabel*>("hint"))
            if (found->isVisible())
                return found->text();
        return {};
    }
    QStringList labels() const {
        picture().repaint();
        QStringList texts;
        for (const DrawnLabel& drawn : picture().labels())
            texts << drawn.text;
        return texts;
    }
    void drag(const Spot& from, const Spot& to) const {
        const QPoint end = picture().positionOf(to).toPoint();
        QTest::mousePress(&picture(), Qt::LeftButton, {}, picture().positionOf(from).toPoint());
        QTest::mouseMove(&picture(), end);
        QTest::mouseRelease(&picture(), Qt::LeftButton, {}, end);
    }
    void save(const QString& ending) {
        willChooseFile(path("out." + ending));
        trigger("learn.export." + ending);
        EVENTUALLY(!find<ExportBar>()->isBusy());
    }
};

double distanceToSegment(QPointF point, const QLineF& line) {
    const QPointF way = line.p2() - line.p1();
    const double share = QPointF::dotProduct(point - line.p1(), way) / QPointF::dotProduct(way, way);
    return QLineF(point, line.pointAt(std::clamp(share, 0.0, 1.0))).length();
}

double distanceToOutline(QPointF point, const QPolygonF& outline) {
    double least = std::numeric_limits<double>::max();
    for (qsizetype corner = 0; corner + 1 < outline.size(); ++corner)
        least = std::min(least, distanceToSegment(point, {outline[corner], outline[corner + 1]}));
    return least;
}

std::vector<DrawnLabel> labelsAtSize(const RegionScene& scene, QSize size) {
    QImage image(size, QImage::Format_RGB32);
    QPainter painter(&image);
    return paintRegion(painter, scene, {}, size);
}

} // namespace

#define SAYS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

class PictureTest : public QObject {
    Q_OBJECT

private slots:
    void turningTheObjectiveMovesTheOptimumThroughTheTableOfCorners() {
        PictureStudio studio;
        studio.study(furniture);
        studio.click("Corners");
        const auto table = [&] { return studio.caption().simplified(); };
        SAYS(table(), "(32, 0) 2880 carpentry, y ≥ 0 (20, 30) ★ 3000 carpentry, finishing (0, 70) 2800");
        studio.picture().setFocus();
        for (int turn = 0; turn < 40 && !table().contains("whole edge"); ++turn)
            studio.press("PgUp");
        SAYS(table(), "along a whole edge");
        studio.trigger("learn.picture.turnLeft");
        SAYS(table(), "at x = 0, y = 70");
        SAYS(table(), "This corner stays optimal while the cost of x is from −∞ to");
        SAYS(table(), "The model still says 90 x + 40 y");
        QVERIFY(studio.find<QSlider>("pictureTurn")->value() < -5);
        studio.click("Put Back");
        SAYS(table(), "at x = 20, y = 30");
        QCOMPARE(studio.find<QSlider>("pictureTurn")->value(), 0);
    }
    void followsTheTextAndOutlastsAMistake() {
        PictureStudio studio;
        studio.study(furniture);
        SAYS(studio.caption(), "Optimal: profit = 3000 at x = 20, y = 30.");
        studio.retype(furniture + "s.t. few: x <= 10;");
        SAYS(studio.caption(), "profit = 2900 at x = 10, y = 50");
        studio.retype(furniture + "s.t. few: z <= 10;");
        SAYS(studio.caption(), "profit = 2900");
        SAYS(studio.label("lessonNotice"), "last version without a mistake. model.mod, line 5");
        studio.retype(furniture);
        QCOMPARE(studio.label("lessonNotice"), "");
        studio.open("other.mod", "var;");
        studio.settle();
        SAYS(studio.hint(), "The lesson starts once this is mended. other.mod, line 1");
    }

    void doesNoWorkOutOfSight() {
        PictureStudio studio;
        studio.study(furniture);
        studio.press("Ctrl+1");
        studio.editor()->setText(furniture + "s.t. few: x <= 10;");
        studio.run();
        QCOMPARE(studio.find<LessonSource>()->subject().problem->rows.size(), 3U);
        studio.press("Ctrl+7");
        studio.settle();
        SAYS(studio.caption(), "profit = 2900");
    }

    void aDatabaseIsLeftToARun() {
        PictureStudio studio;
        studio.write("shop.db", "");
        const QByteArray model = "set K; table t IN 'SQLite' 'shop.db' 'SELECT 10 AS k': K <- [k];" + furniture +
                                 "s.t. few{k in K}: x <= k;";
        studio.study(model);
        SAYS(studio.hint(), "This model reads a database. Run it");
        studio.run();
        studio.press("Ctrl+7");
        studio.settle();
        SAYS(studio.caption(), "profit = 2900");
        studio.retype(model + "s.t. none: y <= 0;");
        SAYS(studio.caption(), "profit = 2900");
        SAYS(studio.label("lessonNotice"), "This is the last run.");
    }

    void namesEachSpecialCase_data() {
        QTest::addColumn<QByteArray>("model");
        QTest::addColumn<QString>("caption");
        QTest::addColumn<QString>("label");
        const auto add = [](const char* name, const QByteArray& text, const char* caption, const char* label) {
            QTest::newRow(name) << twoVariables + "maximize z: x + 2 * y;" + text << QString(caption) << QString(label);
        };
        add("fractions", "s.t. a: 3 * x + y <= 7; s.t. b: y <= x;", "z = 21/4 at x = 7/4", "(7/3, 0)");
        add("edge", "s.t. a: x + 2 * y <= 4;", "along a whole edge", "(4, 0)");
        add("unbounded", "s.t. a: x - y <= 1;", "Unbounded: z improves for ever", "unbounded");
        add("empty", "s.t. a: x + y <= 1; s.t. b: x + y >= 2;", "all of these: a, b.", "b: x + y ≥ 2");
        add("point", "s.t. a: x + y <= 1; s.t. b: x >= 1;", "a single point", "(1, 0)");
        add("segment", "s.t. a: x + y = 3;", "a line segment", "(3, 0)");
        add("redundant", "s.t. a: x + y <= 4; s.t. b: x + y <= 5;", "z = 8", "b: x + y ≤ 5 (redundant)");
        add("whole", "var n integer; s.t. a: x + y <= 2.5; s.t. b: y = n;", "relaxation reaches z = 5", "n");
        add("solid", "var w >= 0; s.t. a: x + y + w <= 3; s.t. b: y <= 2 * w;", "z = 4 at", "(0, 2, 1)");
    }
    void namesEachSpecialCase() {
        QFETCH(QByteArray, model);
        QFETCH(QString, caption);
        QFETCH(QString, label);
        PictureStudio studio;
        studio.study(model);
        SAYS(studio.caption(), caption);
        QVERIFY2(studio.labels().contains(label), qPrintable(studio.labels().join('|')));
    }

    void labelsKeepApartInACrowd() {
        PictureStudio studio;
        studio.study("var x; var y; maximize z: x; s.t. c{k in -5..5}: 2 * k * x - y <= k * k; s.t. top: y <= 40;");
        QVERIFY(studio.labels().size() > 8);
        const std::vector<DrawnLabel>& labels = studio.picture().labels();
        for (std::size_t one = 0; one < labels.size(); ++one)
            for (std::size_t other = 0; other < one; ++other)
                QVERIFY2(!labels[one].outline.intersects(labels[other].outline), qPrintable(labels[one].text));
    }

    void aLabelIsNearestToItsOwnLineOrCorner() {
        PictureStudio studio;
        studio.study(furniture + "s.t. timber: 6 * x + 2 * y <= 200; s.t. few: y <= 66;");
        const RegionScene& scene = *studio.picture().scene();
        int checked = 0;
        for (int height = 160; height <= 640; height += 40) {
            const QSize size(620, height);
            const Projection project = flatProjection(scene, {}, size);
            const auto lineOf = [&](const Patch& ends) { return QLineF(project(ends[0]), project(ends[1])); };
            for (const DrawnLabel& label : labelsAtSize(scene, size)) {
                const QPointF centre = label.outline.boundingRect().center();
                if (label.text.startsWith('(')) {
                    const auto nearest = std::ranges::min_element(scene.region.corners, {}, [&](const auto& corner) {
                        return distanceToOutline(project(spotOf(corner.at)), label.outline);
                    });
                    QCOMPARE(label.text, RegionWords::point(nearest->at));
                    ++checked;
                }
                for (std::size_t own = 0; own < 2; ++own) {
                    if (!label.text.startsWith(QString::fromStdString(scene.region.limits[own].name)))
                        continue;
                    for (const Patch& other : {scene.boundaries[1 - own], scene.boundaries[2], scene.levelBoundary})
                        QVERIFY2(distanceToSegment(centre, lineOf(scene.boundaries[own])) <
                                     distanceToSegment(centre, lineOf(other)),
                                 qPrintable(label.text));
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 60);
    }

    void aSmallPictureHasFewLabelsAndAClearPath() {
        PictureStudio studio;
        studio.study(furniture);
        const std::vector<ExactPoint> path = {{0, 0}, {32, 0}, {20, 30}};
        const RegionScene scene = sceneFor({studio.picture().scene()->request.problem, PictureOverlay{path}});
        const QSize size(280, 230);
        const Projection project = flatProjection(scene, {}, size);
        QStringList texts;
        for (const DrawnLabel& label : labelsAtSize(scene, size)) {
            texts << label.text;
            for (std::size_t step = 0; step + 1 < path.size(); ++step)
                for (int part = 0; part <= 20; ++part) {
                    const QLineF move(project(spotOf(path[step])), project(spotOf(path[step + 1])));
                    QVERIFY2(!label.outline.containsPoint(move.pointAt(part / 20.0), Qt::OddEvenFill),
                             qPrintable(label.text));
                }
        }
        QVERIFY2(texts.contains("(20, 30)") && !texts.contains("(0, 70)") && !texts.join(' ').contains("≤"),
                 qPrintable(texts.join('|')));
    }

    void longFractionsAreRounded() {
        QCOMPARE(RegionWords::number({817855, 2847}), "≈287.27");
        QCOMPARE(RegionWords::point({2, {4855, 5694}}), "≈ (2, 0.8527)");
        QCOMPARE(RegionWords::point({{45, 26}, {20001, 2}}), "≈ (1.73, 10000.5)");
        QCOMPARE(RegionWords::point({{45, 26}, {1, 2}}), "(45/26, 1/2)");
    }

    void theGoalIsTranslated() {
        struct Shouting : QTranslator {
            bool isEmpty() const override { return false; }
            QString translate(const char* /*context*/, const char* text, const char* /*sense*/,
                              int /*count*/) const override {
                return qstrcmp(text, "maximize") == 0 ? "MAXIMIZE" : QString();
            }
        } shouting;
        PictureStudio studio;
        studio.study(furniture);
        QCoreApplication::installTranslator(&shouting);
        QCOMPARE(RegionWords(*studio.picture().scene()).goal(), "MAXIMIZE profit: 90 x + 40 y");
    }

    void thePictureHasTheRoomThatTheCaptionLeaves() {
        auto* picture = new QWidget;
        auto* caption = new QTextBrowser;
        auto* controls = new QSlider(Qt::Horizontal);
        PictureStage stage(picture, caption, controls);
        const auto say = [&](const QString& text) {
            caption->setPlainText(text);
            stage.followCaption();
        };
        stage.resize(500, 400);
        stage.show();
        say("one\ntwo");
        const QRect roomy = picture->geometry();
        const QRect slider = controls->geometry();
        QVERIFY(caption->height() < 3 * caption->fontMetrics().lineSpacing());

        QTest::mousePress(controls, Qt::LeftButton);
        say("one\ntwo\nthree\nfour");
        QCOMPARE(picture->geometry(), roomy);
        QCOMPARE(controls->geometry(), slider);
        QVERIFY(caption->height() > 4 * caption->fontMetrics().lineSpacing());
        QTest::mouseRelease(controls, Qt::LeftButton);
        EVENTUALLY(picture->geometry().bottom() < caption->y());

        stage.resize(1200, 400);
        EVENTUALLY(picture->height() == 400);
        QVERIFY(caption->x() > picture->width() && controls->x() > picture->width());
    }

    void draggingAConstraintMovesTheOptimumAndThePrice() {
        PictureStudio studio;
        studio.study(furniture);
        studio.drag({4, 62}, {4, 67});
        SAYS(studio.caption(), "profit = 3100 at x = 10, y = 55");
        SAYS(studio.caption(),
             "shadow price is 20: each unit added to the limit changes profit by that, for limits from 64 to 80.");
        studio.drag({4, 67}, {20, 60});
        SAYS(studio.caption(), "It has a slack of 20, so its shadow price is 0.");
        SAYS(studio.caption(), "The model still says 70.");
        QVERIFY(!studio.editor()->isModified());
        studio.click("Put Back");
        SAYS(studio.caption(), "profit = 3000");
    }

    void theObjectiveIsDraggedAndCatchesOnACorner() {
        PictureStudio studio;
        studio.study(twoVariables + "maximize z: x + 2 * y; s.t. a: 3 * x + y <= 7; s.t. b: y <= 3;");
        studio.drag({2, 8.0 / 3}, {2, 1.0 / 6});
        SAYS(studio.caption(), "Some points of the region have z = 7/3");
        studio.drag({1, 2.0 / 3}, {2, 3.2});
        SAYS(studio.caption(), "No feasible point has z = 8.4");
    }

    void keysAndTheSliderDoTheSame() {
        PictureStudio studio;
        studio.study(furniture);
        studio.picture().setFocus();
        for (const char* key : {"Down", "Down", "Right"})
            studio.press(key);
        SAYS(studio.caption(), "profit = 3020 at x = 18, y = 35");
        studio.find<QSlider>("pictureSlider")->triggerAction(QSlider::SliderSingleStepAdd);
        SAYS(studio.caption(), "profit = 3040");
        studio.press("Backspace");
        SAYS(studio.caption(), "profit = 3000");
    }

    void aSolidTurns() {
        PictureStudio studio;
        studio.study(twoVariables + "var w >= 0; maximize z: x; s.t. a: x + y + w <= 3;");
        QVERIFY(!studio.labels().contains("(0, 0, 0)"));
        studio.picture().setFocus();
        for (int press = 0; press < 31; ++press)
            studio.press("Left");
        QVERIFY(studio.labels().contains("(0, 0, 0)"));
        QVERIFY(!studio.labels().contains("a ≤ 3"));
    }

    void moreVariablesGiveASlice() {
        PictureStudio studio;
        const QByteArray model = "var v{i in 1..4} >= 0 <= i; maximize z: sum{i in 1..4} i * v[i];"
                                 "s.t. all: sum{i in 1..4} v[i] <= 8;";
        studio.study(model);
        EVENTUALLY(studio.caption().contains("z = 27 at v[2] = 1, v[3] = 3"));
        QTest::keyClick(studio.find<QComboBox>("sliceUp"), Qt::Key_End);
        SAYS(studio.caption(), "z = 27 at v[2] = 1, v[4] = 4");
        QVERIFY(studio.labels().contains("all: v[2] + v[4] ≤ 5"));
        studio.retype(model + "s.t. more: v[1] >= 2;");
        EVENTUALLY(studio.hint().contains("This model is infeasible"));
        studio.retype("var x; s.t. a: x <= 1;");
        SAYS(studio.hint(), "uses only one");
    }

    void aSliceKeepsItsAxesWhileItsVariablesExist() {
        PictureStudio studio;
        const auto model = [](const QByteArray& members, const QByteArray& cost) {
            return "set I := " + members + "; var v{I} >= 0 <= 1; maximize z: sum{i in I} (" + cost +
                   ") * v[i]; s.t. all: sum{i in I} v[i] <= 2;";
        };
        studio.study(model("1..5", "i"));
        EVENTUALLY(studio.caption().contains("z = 9 at v[4] = 1, v[5] = 1"));
        studio.retype(model("1..5", "7 - i"));
        EVENTUALLY(studio.caption().contains("z = 11 at v[4] = 0, v[5] = 0"));
        studio.retype(model("1..4", "8 - i"));
        EVENTUALLY(studio.caption().contains("z = 13 at v[1] = 1, v[2] = 1"));
    }

    void exportsKeepNamesAsText() {
        PictureStudio studio;
        studio.study(furniture + "s.t. few{k in {'<b>&'}}: x <= 10;");
        for (const char* ending : {"svg", "png", "pdf"})
            studio.save(ending);
        QString words;
        QXmlStreamReader svg(studio.read("out.svg"));
        while (!svg.atEnd())
            words += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString();
        QVERIFY(!svg.hasError());
        SAYS(words, "few['<b>&']: x ≤ 10");
        const QImage png(studio.path("out.png"));
        QVERIFY(png.width() > 1000);
        QCOMPARE(png.pixelColor(0, 0), Qt::white);
        const QString pdf = pdfText(studio.path("out.pdf"));
        SAYS(pdf, "(10, 50)");
    }

    void severalSheetsAreNumberedFilesOrPages() {
        const QTemporaryDir folder;
        const std::vector<LessonSheet> sheets(
            10, {{200, 100}, [](QPainter& painter) { painter.drawText(9, 50, "sheet"); }});
        ExportContext context;
        writeSheets(sheets, "steps", SheetFormat::Png, folder.filePath("a.png"), context);
        writeSheets(sheets, "steps", SheetFormat::Pdf, folder.filePath("b.pdf"), context);
        const QStringList files = QDir(folder.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot | QDir::Hidden);
        QCOMPARE(files.size(), 11);
        QCOMPARE(files.first(), "a-01.png");
        QCOMPARE(QImage(folder.filePath("a-10.png")).size(), QSize(400, 200));
        QCOMPARE(pdfText(folder.filePath("b.pdf")).count('\f'), 10);
    }
};

static const Suite<PictureTest> pictureSuite;

} // namespace mathprog::ui

#include "picture_test.moc"
