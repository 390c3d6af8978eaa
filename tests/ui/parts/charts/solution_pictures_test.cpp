#include "tests/ui/support/drawn_pictures.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QTableView>

namespace mathprog::ui {
namespace {

/// Runs a model and opens the picture of its first indexed variable.
class Pictured : public ResultViews {
public:
    explicit Pictured(const QByteArray& model) {
        open("a.mod", model + " end;\n");
        run();
        click("Chart");
    }

    const PictureScene* scene() const { return sceneIn(*this, "variables"); }
    const SceneMark* mark(const QString& tip) const { return markOf(scene(), tip); }
    PictureView* view() const { return findIn<PictureView>("variables"); }
    /// The middle of the node with just that label.
    Point2d node(const std::string& label) const {
        const auto found = std::ranges::find_if(scene()->marks, [&](const SceneMark& one) {
            return one.text == label && one.shape != SceneMark::Shape::Words;
        });
        return (found->spots.front() + found->spots.back()) * 0.5;
    }
};

bool near(double one, double other) {
    return std::abs(one - other) < 1e-6 * (1 + std::abs(other));
}

// The pipes from s carry 4 and 2, and are full. So is a to t, and the 1 that it cannot take goes by way of b.
const QByteArray pipes = R"(set N := {'s', 'a', 'b', 't'};
set P within N cross N; param capacity{P}; var flow{(i, j) in P} >= 0, <= capacity[i, j];
maximize f: sum{(i, 't') in P} flow[i, 't'];
s.t. balance{n in {'a', 'b'}}: sum{(i, n) in P} flow[i, n] = sum{(n, j) in P} flow[n, j];
data; param : P : capacity := s a 4  s b 2  a t 3  a b 5  b t 9;)";

} // namespace

class SolutionPicturesTest : public QObject {
    Q_OBJECT

private slots:
    void aNetworkHasWidthsByFlowAndMarksFullArcs() {
        Pictured studio(pipes);
        EVENTUALLY(studio.mark("s → a: 4 / 4"));
        const double widest = studio.mark("s → a")->strokeWidth;
        QVERIFY(near(studio.mark("s → b: 2 / 2")->strokeWidth, widest / 2));
        QVERIFY(near(studio.mark("b → t: 3 / 9")->strokeWidth, widest * 3 / 4));
        QCOMPARE(studio.mark("a → t: 3 / 3")->stroke, studio.mark("s → a")->stroke);
        QVERIFY(studio.mark("a → b: 1 / 5")->stroke != studio.mark("s → a")->stroke);
        QVERIFY(studio.mark("s → a")->spots.front() == studio.node("s"));
        QVERIFY(studio.node("s").x < studio.node("a").x && studio.node("a").x < studio.node("b").x &&
                studio.node("b").x < studio.node("t").x);
        const auto bars =
            std::ranges::count_if(studio.scene()->marks, [](const SceneMark& mark) { return mark.stroke == textTint; });
        QCOMPARE(bars, 3);
    }

    void thePictureAndTheGridAreLinkedBothWays() {
        Pictured studio(pipes);
        EVENTUALLY(studio.mark("b → t"));
        const std::optional<std::uint32_t> member = studio.mark("b → t")->member;
        QTest::mouseClick(studio.view(), Qt::LeftButton, {}, middleOf(*studio.mark("b → t")));
        const QModelIndex current = studio.table("variables")->currentIndex();
        QCOMPARE(current.siblingAtColumn(0).data().toString(), "b");
        QCOMPARE(current.data().toString(), "3");
        QCOMPARE(studio.view()->markedMember(), member);
        studio.clickCell("variables", 2, 2);
        EVENTUALLY(studio.mark("s → a"));
        QCOMPARE(studio.view()->markedMember(), studio.mark("s → a")->member);
    }

    void aNetworkPansAndZooms() {
        Pictured studio(pipes);
        EVENTUALLY(studio.mark("s → a"));
        const Point2d before = studio.node("a");
        const double apart = studio.node("b").x - before.x;
        studio.view()->setFocus();
        studio.press("Left");
        EVENTUALLY(studio.scene());
        QVERIFY(near(studio.node("a").x, before.x + 40));
        studio.press("Home");
        studio.press("-");
        EVENTUALLY(studio.scene());
        QVERIFY(near(studio.node("b").x - studio.node("a").x, apart / 1.25));
    }

    void coordinatesMakeAMapWithClosedSitesHollow() {
        Pictured studio(R"(set S := {'near', 'far'}; set C := {'c', 'd'};
param x{S union C}; param y{S union C};
var serves{S, C} >= 0; var open{S} binary;
minimize z: sum{s in S} 100 * open[s] + sum{s in S, c in C} (abs(x[s] - x[c]) + abs(y[s] - y[c])) * serves[s, c];
s.t. all{c in C}: sum{s in S} serves[s, c] = 1; s.t. only{s in S, c in C}: serves[s, c] <= open[s];
data; param : x y := near 0 0  far 30 10  c 10 0  d 0 20;)");
        EVENTUALLY(studio.mark("near → c: 1"));
        const Point2d origin = studio.node("near");
        const double unit = (studio.node("c").x - origin.x) / 10;
        QVERIFY(unit > 1 && near(studio.node("d").y, origin.y - 20 * unit) && near(studio.node("d").x, origin.x));
        QVERIFY(near(studio.node("far").x, origin.x + 30 * unit) && near(studio.node("far").y, origin.y - 10 * unit));
        QVERIFY(studio.mark("near → d")->spots.back() == studio.node("d"));
        const auto hollow = std::ranges::find(studio.scene()->marks, "far", &SceneMark::text);
        QCOMPARE(hollow->fill, groundTint);
    }

    void aTourHasItsStopsInOrder() {
        Pictured studio(R"(set V := 1..4; var drive{i in V, j in V: i <> j} binary;
s.t. ring{i in V, j in V: i <> j}: drive[i, j] = if (i, j) in {(1, 3), (3, 2), (2, 4), (4, 1)} then 1;)");
        EVENTUALLY(wordsOf(studio.scene(), "stop 4"));
        for (const auto& [village, stop] : {std::pair("1", 1), std::pair("3", 2), std::pair("2", 3), std::pair("4", 4)})
            QCOMPARE(wordsOf(studio.scene(), QString("stop %1").arg(stop))->spots[0].x,
                     wordsOf(studio.scene(), village)->spots[0].x);
        QVERIFY(studio.mark("3 → 2: 1")->strokeWidth >= 3 && studio.mark("2 → 3: 0")->strokeWidth == 1);
    }

    // Dig takes 4 days and order 1. Build needs both, so order has 3 days of float.
    void aGanttChartShowsFloatsAndTheCriticalPath() {
        Pictured studio(R"(set T; set Before within T cross T; param duration{T}; var start{T} >= 0;
minimize z: sum{t in T} start[t]; s.t. wait{(a, b) in Before}: start[b] >= start[a] + duration[a];
data; param : T : duration := dig 4 order 1 build 6; set Before := dig build  order build;)");
        EVENTUALLY(studio.mark("build: 4–10 · critical"));
        const SceneMark& dig = *studio.mark("dig: 0–4 · critical");
        const SceneMark& order = *studio.mark("order: 0–1 · float 3");
        const SceneMark& build = *studio.mark("build");
        const double day = (dig.spots[1].x - dig.spots[0].x) / 4;
        QVERIFY(near(order.spots[0].x, dig.spots[0].x) && near(order.spots[1].x, dig.spots[0].x + day));
        QVERIFY(near(build.spots[0].x, dig.spots[1].x) && near(build.spots[1].x, dig.spots[0].x + 10 * day));
        QVERIFY(dig.spots[1].y < order.spots[0].y && order.fill.opacity < dig.fill.opacity);
        const auto slack =
            std::ranges::find(studio.scene()->marks, 3U, [](const SceneMark& mark) { return mark.spots.size(); });
        QVERIFY(near(slack->spots[0].x, order.spots[1].x) && near(slack->spots[1].x, build.spots[0].x));
    }

    void aGanttChartHasALaneForEachResource() {
        Pictured studio(R"(set J := {'p', 'q'}; set M := {'saw', 'drill'}; param hours{J, M} := 2; var start{J, M};
s.t. at{j in J, m in M}: start[j, m] = (if j = 'q' then 2) + (if m = 'drill' then 2);)");
        EVENTUALLY(studio.mark("q, drill: 4–6 · critical"));
        QCOMPARE(studio.mark("p, saw")->spots[0].y, studio.mark("q, saw")->spots[0].y);
        QVERIFY(near(studio.mark("p, drill")->spots[0].x, studio.mark("q, saw")->spots[0].x));
        QCOMPARE(studio.mark("p, saw")->fill, studio.mark("p, drill")->fill);
        QVERIFY(studio.mark("p, saw")->fill != studio.mark("q, saw")->fill);
    }

    void aRosterHasEachShiftInItsCell() {
        Pictured studio(R"(set Nurses := {'Ann', 'Bo'}; set Shifts := {'early', 'late'}; set Days := 1..3;
var works{Nurses, Shifts, Days} binary;
s.t. plan{n in Nurses, s in Shifts, d in Days}: works[n, s, d] = if (d + length(n) + length(s)) mod 2 = 0 then 1;)");
        EVENTUALLY(studio.mark("Ann, 1, late"));
        for (const char* shift : {"Ann, 2, early", "Ann, 3, late", "Bo, 1, early", "Bo, 2, late", "Bo, 3, early"}) {
            const QStringList labels = QString(shift).split(", ");
            const QPoint cell = middleOf(*studio.mark(shift));
            QCOMPARE(cell, QPoint(middleOf(*wordsOf(studio.scene(), labels[1])).x(),
                                  middleOf(*wordsOf(studio.scene(), labels[0])).y()));
        }
        QVERIFY(!studio.mark("Ann, 1, early"));
        QCOMPARE(studio.mark("Ann, 2, early")->fill, studio.mark("Bo, 1, early")->fill);
        QVERIFY(studio.mark("Ann, 2, early")->fill != studio.mark("Ann, 1, late")->fill);
    }

    void sankeyBandsAreAsHighAsTheirFlows() {
        ResultViews studio;
        studio.runFlour();
        studio.click("Chart");
        EVENTUALLY(sceneIn(studio, "variables"));
        studio.choose("Kind of chart", "Sankey diagram");
        EVENTUALLY(markOf(sceneIn(studio, "variables"), "Arles → Lyon: 85"));
        const PictureScene* scene = sceneIn(studio, "variables");
        const auto heightOf = [&](const QString& tip) {
            return markOf(scene, tip)->spots.back().y - markOf(scene, tip)->spots.front().y;
        };
        const double unit = heightOf("Arles → Lyon") / 85;
        QVERIFY(unit > 0.1 && near(heightOf("Brest → Nantes"), 65 * unit) &&
                near(heightOf("Colmar → Dijon"), 40 * unit));
        QVERIFY(near(heightOf("Arles: 105"), 105 * unit) && near(heightOf("Dijon: 60"), 60 * unit));
        QVERIFY(near(markOf(scene, "Arles → Lyon")->spots.front().x, markOf(scene, "Arles: 105")->spots[1].x));
    }

    void theFormSetsTitleUnitAndRoles() {
        Pictured studio(pipes);
        EVENTUALLY(studio.mark("s → a"));
        studio.willUse([](QWidget& form) {
            form.findChild<QLineEdit*>("title")->setText("<b>Mains");
            form.findChild<QLineEdit*>("unit")->setText("litres");
            form.findChild<QComboBox*>("from")->setCurrentText("j");
            form.findChild<QComboBox*>("to")->setCurrentText("i");
            static_cast<QDialog&>(form).accept();
        });
        studio.click("Set Up…");
        EVENTUALLY(studio.mark("a → s: 4 / 4"));
        QVERIFY(wordsOf(studio.scene(), "<b>Mains") && wordsOf(studio.scene(), "litres"));
    }
};

static const Suite<SolutionPicturesTest> solutionPicturesSuite;

} // namespace mathprog::ui

#include "solution_pictures_test.moc"
