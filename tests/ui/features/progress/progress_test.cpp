#include "engine/analysis/plot/plot.h"
#include "engine/pictures/chart.h"
#include "tests/ui/support/other_programs.h"
#include "tests/ui/support/result_views.h"
#include "ui/features/progress/phase_bar.h"
#include "ui/features/progress/progress_charts.h"
#include "ui/parts/charts/picture_view.h"
#include "ui/parts/widgets/table_view.h"

#include <QAbstractItemModelTester>
#include <QLabel>

namespace mathprog::ui {
namespace {

/// It maximises, has a constant and a variable that the presolver removes, and does not start feasible.
QByteArray model(const QByteArray& kind) {
    return "var x{1..12} >= 1, <= 50 " + kind +
           "; var f = 7;\nmaximize z: 1000 + 3 * f + sum{j in 1..12} (100 + j * 37 mod 91) * x[j];\n"
           "c{i in 1..9}: sum{j in 1..12} (1 + i * j * 13 mod 47) * x[j] <= 4000 + 100 * i;\n"
           "d{i in 0..2}: sum{j in 1..12: j mod 3 = i} (2 + j mod 5) * x[j] >= 83;\nend;\n";
}

class Watched : public ResultViews {
public:
    Watched() { new QAbstractItemModelTester(table("samples")->model(), &window); }

    /// Runs a model with the Progress tab in front, and has glpsol solve it too.
    void solve(const QByteArray& text) {
        open("m.mod", text);
        press("Ctrl+4");
        run();
        log = runProgram(GLPSOL, {"-m", path("m.mod"), "-o", path("report")}).output;
        objective = QRegularExpression("Objective: +z = (\\S+)").match(read("report")).captured(1).toDouble();
    }

    /// What the chart of that title has drawn for a series.
    QList<QPointF> points(const QString& chart, const QString& series) const {
        QCoreApplication::processEvents();
        QList<QPointF> found;
        for (const PictureView* view : findIn<ProgressCharts>("progressCharts")->findChildren<PictureView*>()) {
            if (!view->isVisible() || view->accessibleName() != "Chart: " + chart)
                continue;
            const Plot& plot = *static_cast<const ChartPicture&>(*view->picture()).plot();
            const std::size_t line = std::ranges::find(plot.series, series.toStdString()) - plot.series.begin();
            for (std::size_t at = 0; line < plot.series.size() && at < plot.positions.size(); ++at)
                if (plot.values[line][at])
                    found.emplaceBack(plot.positions[at], *plot.values[line][at]);
        }
        return found;
    }

    QString figures() const { return label("progressFigures").replace(QChar::Nbsp, ' '); }
    QString hint() const { return findIn<QLabel>("progressCharts")->text(); }

    QString log;
    double objective = 0;
};

bool isClose(double a, double b) {
    return std::abs(a - b) <= 1e-9 * std::abs(b);
}

bool passes(const QList<QPointF>& points, double x, double y) {
    return std::ranges::any_of(points, [&](const QPointF& point) { return point.x() == x && isClose(point.y(), y); });
}

} // namespace

class ProgressTest : public QObject {
    Q_OBJECT

private slots:
    void anLpsChartsPassThroughTheLinesOfGlpsolsLog() {
        Watched studio;
        studio.solve(model(""));
        EVENTUALLY(!studio.points("Objective", "Phase 2").isEmpty());
        int lines = 0;
        for (const auto& line :
             QRegularExpression(R"(\n([ *]) +(\d+): obj = +(\S+) inf = +(\S+))").globalMatch(studio.log)) {
            const QString phase = line.captured(1) == "*" ? "Phase 2" : "Phase 1";
            QVERIFY(
                passes(studio.points("Objective", phase), line.captured(2).toDouble(), line.captured(3).toDouble()));
            QVERIFY(passes(studio.points("Infeasibility", phase), line.captured(2).toDouble(),
                           line.captured(4).toDouble()));
            ++lines;
        }
        QVERIFY(lines >= 3);
        QVERIFY(isClose(studio.points("Objective", "Phase 2").last().y(), studio.objective));
        QVERIFY(
            QRegularExpression("^Reading .*s, Generating .*s, Preparing .*s, Phase 1 .*s, Phase 2 .*s, Reporting .*s$")
                .match(studio.find<PhaseBar>()->accessibleDescription())
                .hasMatch());

        studio.choose("Horizontal axis", "By time");
        QVERIFY(studio.findIn<ProgressCharts>("progressCharts")->plots()[0]->categoryTitle.starts_with("Time"));
        studio.click("Samples");
        const QAbstractItemModel* samples = studio.table("samples")->model();
        QCOMPARE(studio.cell("samples", {"Phase 1"}, "Iteration"), "0");
        QVERIFY(isClose(samples->index(samples->rowCount() - 1, 3).data(ExactRole).toDouble(), studio.objective));
    }

    void aMipMarksEachSolutionOfGlpsolsLog() {
        Watched studio;
        studio.solve(model("integer"));
        EVENTUALLY(!studio.points("Objective", "New solution").isEmpty());
        QList<double> found;
        for (const auto& line : QRegularExpression(R"((?:>>>>>|by heuristic:) +(\S+))").globalMatch(studio.log))
            found << line.captured(1).toDouble();
        QVERIFY(found.size() > 1);
        QVERIFY(std::ranges::equal(studio.points("Objective", "New solution"), found, isClose, &QPointF::y));
        QVERIFY(isClose(studio.points("Objective", "Best solution").last().y(), studio.objective));
        QVERIFY(isClose(studio.points("Objective", "Best bound").last().y(), studio.objective));
        QVERIFY(studio.points("Gap (%)", "Gap (%)").first().y() > 0);
        QCOMPARE(studio.points("Gap (%)", "Gap (%)").last().y(), 0);
        QVERIFY(studio.figures().contains("gap 0%"));

        studio.choose("What the charts show", "Nodes");
        EVENTUALLY(!studio.points("Nodes", "Finished nodes").isEmpty());
        const auto end = QRegularExpression(R"(tree is empty.*\(0; (\d+)\))").match(studio.log);
        QCOMPARE(studio.points("Nodes", "Finished nodes").last().y(), end.captured(1).toDouble());

        studio.choose("What the charts show", "Relaxation");
        EVENTUALLY(!studio.points("Objective", "Phase 2").isEmpty());
        const auto relaxed = QRegularExpression(R"(obj = +(\S+).*\nOPTIMAL LP)").match(studio.log);
        QVERIFY(isClose(studio.points("Objective", "Phase 2").last().y(), relaxed.captured(1).toDouble()));

        studio.willChooseFile(studio.path("progress.svg"));
        studio.trigger("progress.save");
        QVERIFY(studio.read("progress.svg").contains("Phase 2"));
    }

    void aSearchIsShownWhileItGoesAndEndsAtWhatAStopKeeps() {
        Watched studio;
        studio.open("split.mod",
                    "var x{1..70} binary; var miss{1..8} >= 0; minimize z: 5 + sum{i in 1..8} miss[i];\n"
                    "c{i in 1..8}: sum{j in 1..70} floor(Uniform(0, 100)) * x[j] + miss[i] = 1700; end;\n");
        studio.press("Ctrl+4");
        studio.click("Run");
        EVENTUALLY(!studio.points("Objective", "New solution").isEmpty());
        QVERIFY(studio.isRunning());
        studio.click("Stop");
        EVENTUALLY(!studio.isRunning());
        const double kept = studio.label("headline").section(' ', -1).toDouble();
        EVENTUALLY(std::abs(studio.points("Objective", "Best solution").last().y() - kept) < 1e-6);
    }

    void itSaysWhyThereIsNoChartAndStillHasTheProfile() {
        Watched studio;
        studio.solve("var x <= 4; maximize z: 2 * x; end;\n");
        QVERIFY(studio.hint().contains("without an iteration"));
        studio.run("Generate only");
        QCOMPARE(studio.hint(), "The last run solved nothing.");
        studio.press("Ctrl+1");
        studio.trigger("view.profile");
        QVERIFY(studio.table("profile")->isVisible());
        QCOMPARE(studio.cell("profile", {"z"}, "Rows"), "1");
    }
};

static const Suite<ProgressTest> progressSuite;

} // namespace mathprog::ui

#include "progress_test.moc"
