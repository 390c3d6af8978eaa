#include "engine/pictures/chart.h"
#include "tests/ui/support/drawn_pictures.h"

#include <QToolTip>
#include <QXmlStreamReader>

namespace mathprog::ui {
namespace {

const PictureScene* chartOf(const Studio& studio) {
    return sceneIn(studio, "variables");
}

const Plot* drawnPlot(const Studio& studio) {
    const auto* chart = dynamic_cast<const ChartPicture*>(studio.findIn<PictureView>("variables")->picture().get());
    return chart && chartOf(studio) ? chart->plot().get() : nullptr;
}

bool shows(const Studio& studio, PlotKind kind) {
    return drawnPlot(studio) && drawnPlot(studio)->kind == kind;
}

/// The ticks on the left, as value and height, from the bottom up.
QList<std::pair<double, double>> valueAxis(const PictureScene& scene) {
    QList<std::pair<double, double>> ticks;
    for (const SceneMark& mark : scene.marks) {
        bool isNumber = false;
        const double value = QString::fromStdString(mark.text).replace("−", "-").toDouble(&isNumber);
        if (isNumber && mark.shape == SceneMark::Shape::Words && mark.anchor == SceneMark::Anchor::End &&
            mark.turn == 0)
            ticks.emplaceBack(value, mark.spots[0].y);
    }
    return ticks;
}

/// What a reader takes from the axis for a height.
double valueAt(const PictureScene& scene, double y) {
    const auto ticks = valueAxis(scene);
    const auto [low, bottom] = ticks.first();
    const auto [high, top] = ticks.last();
    return low + (high - low) * (y - bottom) / (top - bottom);
}

QString tipAt(const Studio& studio, const QString& mark) {
    auto* view = studio.findIn<PictureView>("variables");
    ResultViews::hover(view, {1, 1});
    if (const SceneMark* found = markOf(chartOf(studio), mark))
        ResultViews::hover(view, middleOf(*found));
    return QToolTip::text();
}

} // namespace

class ChartTest : public QObject {
    Q_OBJECT

private slots:
    void barsAreasAndLinesAgreeWithGlpsol() {
        ResultViews studio;
        const QMap<QString, ReportLine> report = studio.runPlan();
        studio.click("Chart");
        EVENTUALLY(chartOf(studio));
        for (const auto& [title, kind] :
             {std::pair("Bars", PlotKind::Bars), std::pair("Stacked bars", PlotKind::StackedBars),
              std::pair("Stacked areas", PlotKind::Areas), std::pair("Lines", PlotKind::Lines)}) {
            studio.choose("Kind of chart", title);
            EVENTUALLY(shows(studio, kind));
            const PictureScene& scene = *chartOf(studio);
            QVERIFY(wordsOf(&scene, "Weeks") && wordsOf(&scene, "Value"));
            QCOMPARE(drawnPlot(studio)->series.size() * drawnPlot(studio)->categories.size(), 24U);
            for (const std::string& series : drawnPlot(studio)->series) {
                const QString name = QString::fromStdString(series);
                QVERIFY(wordsOf(&scene, name));
                for (int week = 1; week <= 4; ++week) {
                    const double made =
                        report.value(QString("make[%1,%2]").arg(QString(name).remove(' ')).arg(week), {.activity = -1})
                            .activity;
                    const SceneMark* mark = markOf(&scene, QString("%1, %2:").arg(week).arg(name));
                    const double drawn = !mark ? 0
                                         : kind == PlotKind::Lines
                                             ? valueAt(scene, mark->spots[0].y)
                                             : valueAt(scene, mark->spots[0].y) - valueAt(scene, mark->spots[1].y);
                    QVERIFY2(std::abs(drawn - made) <= 1e-5 * (1 + made), qPrintable(name));
                }
            }
        }
    }

    void barsAndTilesHaveTooltips() {
        ResultViews studio;
        studio.runFlour();
        studio.click("Chart");
        EVENTUALLY(shows(studio, PlotKind::StackedBars));
        QTRY_VERIFY(tipAt(studio, "Brest, Nantes").contains("Brest, Nantes: 65"));
        studio.choose("Kind of chart", "Heat map");
        EVENTUALLY(shows(studio, PlotKind::HeatMap));
        QTRY_VERIFY(tipAt(studio, "Colmar, Dijon").contains("Colmar, Dijon: 40"));
        QToolTip::hideText();
        studio.choose("What the cells show", "Status");
        EVENTUALLY(!studio.findIn<PictureView>("variables")->isVisible());
    }

    void awkwardNumbersGetAnAxisThatHoldsThem_data() {
        QTest::addColumn<QByteArray>("parameter");
        QTest::addColumn<double>("value");
        QTest::newRow("single") << QByteArray("p := -3") << -3.0;
        QTest::newRow("zeros") << QByteArray("p{1..2, 1..2} := 0") << 0.0;
        QTest::newRow("tiny") << QByteArray("p{i in 1..3} := i * 1e-30") << 3e-30;
        QTest::newRow("huge") << QByteArray("p{i in 1..3} := if i = 1 then Infinity else 1e200") << 1e200;
        QTest::newRow("close labels") << QByteArray("p{{1e15, 1e15 + 1}} := 7") << 7.0;
    }

    void awkwardNumbersGetAnAxisThatHoldsThem() {
        QFETCH(const QByteArray, parameter);
        QFETCH(const double, value);
        ResultViews studio;
        studio.open("a.mod", "param " + parameter + "; end;\n");
        studio.run();
        studio.click("Chart");
        EVENTUALLY(chartOf(studio));
        for (const PlotKind kind : {PlotKind::Bars, PlotKind::Lines}) {
            studio.choose("Kind of chart", kind == PlotKind::Bars ? "Bars" : "Lines");
            EVENTUALLY(shows(studio, kind));
            const auto ticks = valueAxis(*chartOf(studio));
            QVERIFY(ticks.size() > 1 && ticks.first().first <= value && value <= ticks.last().first);
            QVERIFY(value == 0 || ticks.last().first - ticks.first().first < 3 * std::abs(value));
        }
        studio.choose("Kind of chart", "Heat map");
        EVENTUALLY(shows(studio, PlotKind::HeatMap));
        QVERIFY(!studio.window.grab().isNull());
    }

    void aLongLineKeepsItsPeakAndBarsSayWhatTheyLeaveOut() {
        ResultViews studio;
        studio.open("a.mod", "param load{h in 1..8760} := if h = 5003 then 99 else h mod 24; end;\n");
        studio.run();
        studio.click("Chart");
        EVENTUALLY(shows(studio, PlotKind::Lines));
        QCOMPARE(qRound(valueAt(*chartOf(studio), markOf(chartOf(studio), "5003:")->spots[0].y)), 99);
        QVERIFY(!allWordsOf(chartOf(studio)).contains("the first"));
        studio.choose("Kind of chart", "Bars");
        EVENTUALLY(allWordsOf(chartOf(studio)).contains("the first 240 of 8760"));
        studio.willChooseFile(studio.path("a.svg"));
        studio.click("Save…");
        QVERIFY(studio.read("a.svg").contains("the first 240 of 8760"));
    }

    void aChartIsSavedByItsEndingAndLabelsStayText() {
        Studio studio;
        studio.open("a.mod", "set S := {'<b>R&D', 'b'}; var x{S}; s.t. c{s in S}: x[s] = length(s); end;\n");
        studio.run();
        studio.click("Chart");
        EVENTUALLY(chartOf(studio));
        for (const QString name : {"a.png", "a.svg", "a.pdf"}) {
            studio.willChooseFile(studio.path(name));
            studio.click("Save…");
        }
        const QImage picture(studio.path("a.png"));
        QCOMPARE(picture.size(), QSize(1600, 998));
        QCOMPARE(picture.pixelColor(460, 500), QColor("#2563eb"));
        QVERIFY(studio.read("a.pdf").startsWith("%PDF"));
        QStringList texts;
        QXmlStreamReader drawing(studio.read("a.svg"));
        while (!drawing.atEnd())
            if (drawing.readNext() == QXmlStreamReader::Characters)
                texts << drawing.text().toString();
        QVERIFY(!drawing.hasError());
        QVERIFY(texts.contains("<b>R&D") && texts.contains("Value"));

        studio.willChooseFile(studio.path("a.gif"));
        studio.willAnswer(QMessageBox::Ok);
        studio.click("Save…");
        EVENTUALLY(studio.allAnswered());
        QVERIFY(studio.lastMessage.contains("must end in") && !QFile::exists(studio.path("a.gif")));
    }
};

static const Suite<ChartTest> chartSuite;

} // namespace mathprog::ui

#include "chart_test.moc"
