#include "engine/analysis/grid/grid.h"
#include "engine/analysis/plot/label_colours.h"
#include "engine/pictures/chart.h"
#include "engine/study/fitting_views.h"
#include "engine/study/view_layout.h"
#include "tests/engine/study/energy_study.h"

namespace mathprog {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> linesOf(const View& view, const Study& study = energyStudy()) {
    return linesOf(*gridOfView(view, study, {}));
}

Plot plotOf(View view, ViewKind kind, const Study& study) {
    view.kind = kind;
    return *dynamic_cast<const ChartPicture&>(*pictureOfView(view, study, {})).plot();
}

std::string refusalOf(const View& view, const Study& study) {
    try {
        pictureOfView(view, study, {});
    } catch (const Failure& failure) {
        return failure.diagnostic.message.text();
    }
    return {};
}

TEST(Views, LabelsAreTickedMatchedOrTheLargest) {
    EXPECT_THAT(linesOf(makeView({.ticked = {"G2", "E1", "gone"}})),
                ElementsAre("Plant|2030|2031|2032", "E1|1|2|3", "G2|4|8|12"));
    EXPECT_THAT(linesOf(makeView({.pattern = "e*, !E1"})), ElementsAre("Plant|2030|2031|2032", "E2|20|40|60"));
    EXPECT_THAT(linesOf(makeView({.top = 2})), ElementsAre("Plant|2030|2031|2032", "E2|20|40|60", "G1|300|600|900"));
    View later = makeView({.pattern = "E*", .top = 1});
    later.indexes[1].filter.pattern = "2031..2040";
    EXPECT_THAT(linesOf(later), ElementsAre("Plant|2031|2032", "E2|40|60"));
}

TEST(Views, ALookupGroupsLabelsBeforeTheyAreFiltered) {
    EXPECT_THAT(linesOf(makeView({.groupBy = "fuel"})),
                ElementsAre("fuel|2030|2031|2032", "coal|21|42|63", "gas|304|608|912"));
    EXPECT_THAT(linesOf(makeView({.ticked = {"coal"}, .groupBy = "fuel"})),
                ElementsAre("fuel|2030|2031|2032", "coal|21|42|63"));
}

TEST(Views, YearsAreAddedUpOnlyOnRequest) {
    View view = makeView({.pattern = "E*"});
    view.totals = true;
    EXPECT_THAT(linesOf(view), ElementsAre("Plant|2030|2031|2032", "E1|1|2|3", "E2|20|40|60", "Total|21|42|63"));
    view.totalsOverTime = true;
    EXPECT_EQ(linesOf(view).back(), "Total|21|42|63|126");
}

TEST(Views, ScenarioIsAnIndexWithValuesOrDifferences) {
    View view{.declaration = "make",
              .indexes = {{"Plant", Zone::Rows, {}, {.pattern = "G2, N1"}},
                          {scenarioIndex, Zone::Columns},
                          {"Year", Zone::Filters, "2031"},
                          {"Region", Zone::Filters}},
              .across = Across::Scenarios};
    EXPECT_THAT(linesOf(view), ElementsAre("Plant|Base|High", "G2|8|12", "N1||6"));
    view.across = Across::Difference;
    EXPECT_THAT(linesOf(view), ElementsAre("Plant|High", "G2|4", "N1|6"));
    view.base = "High";
    EXPECT_THAT(linesOf(view), ElementsAre("Plant|Base", "G2|-4", "N1|-6"));
    view.base = "Base";
    view.across = Across::Percent;
    EXPECT_THAT(linesOf(view), Contains("G2|50"));
}

TEST(Views, ALayoutSurvivesBeingRecorded) {
    const Study study = energyStudy();
    View view = makeView({.ticked = {"E1"}, .pattern = "E*", .top = 3, .groupBy = "fuel"});
    view.sort = "-column:2031";
    view.field = "dual";
    const auto table = tableOfView(view, "make", study, {});
    View recorded;
    recordLayout(recorded, *table, layoutOf(view, *table));
    EXPECT_EQ(recorded, view);
}

TEST(Views, TimeGoesAlongTheAxisAndALabelKeepsItsColour) {
    const Study study = energyStudy();
    const Plot all = plotOf(makeView(), ViewKind::Areas, study);
    EXPECT_THAT(all.categories, ElementsAre("2030", "2031", "2032"));
    const auto colourOf = [](const Plot& plot, const char* label) {
        return plot.colours.at(std::ranges::find(plot.series, label) - plot.series.begin());
    };
    EXPECT_EQ(colourOf(all, "G1"), 0);
    EXPECT_EQ(colourOf(all, "E2"), 1);
    const Plot few = plotOf(makeView({.ticked = {"E1", "G2"}}), ViewKind::Lines, study);
    EXPECT_EQ(colourOf(few, "G2"), colourOf(all, "G2"));
    EXPECT_EQ(colourOf(few, "E1"), colourOf(all, "E1"));
    EXPECT_THAT(few.subtitle, AllOf(HasSubstr("Plant: 2 of 4"), testing::Not(HasSubstr("Region"))));
}

TEST(Views, EachScenarioGetsAPanel) {
    View view = makeView({.ticked = {"G2"}});
    view.across = Across::Scenarios;
    view.indexes.push_back({scenarioIndex, Zone::Panels});
    const Plot plot = plotOf(view, ViewKind::StackedBars, energyStudy());
    EXPECT_THAT(plot.panels, ElementsAre("Base", "High"));
    EXPECT_THAT(plot.values, ElementsAre(ElementsAre(4, 8, 12), ElementsAre(6, 12, 18)));
}

TEST(Views, ScenariosAreNeverStackedOnOneAnother) {
    const Study study = energyStudy();
    View view{.declaration = "make", .across = Across::Scenarios};
    EXPECT_THAT(plotOf(view, ViewKind::StackedBars, study).panels, ElementsAre("Base", "High"));
    view.indexes = {{"Plant"}, {scenarioIndex, Zone::Columns}, {"Year", Zone::Filters, "2030"}};
    EXPECT_THAT(plotOf(view, ViewKind::StackedBars, study).categories, ElementsAre("Base", "High"));
    view.indexes = {{"Year"}, {scenarioIndex, Zone::Columns}, {"Plant", Zone::Filters}};
    EXPECT_EQ(plotOf(view, ViewKind::Areas, study).kind, PlotKind::Lines);
}

TEST(Views, EachScenarioGetsItsOwnNetwork) {
    const View view{.kind = ViewKind::Network,
                    .declaration = "make",
                    .across = Across::Scenarios,
                    .roles = {{"from", "Plant"}, {"to", "Year"}}};
    const PictureScene scene = pictureOfView(view, energyStudy(), {})->scene({});
    const auto leftOf = [&](const char* tip) {
        const auto mark = std::ranges::find(scene.marks, tip, &SceneMark::text);
        return mark == scene.marks.end() ? NAN : mark->spots.front().x;
    };
    EXPECT_LT(leftOf("G1 → 2032: 900"), scene.width / 2);
    EXPECT_GT(leftOf("G1 → 2030: 450"), scene.width / 2);
}

TEST(Views, AStackKeepsEveryYearAndTheSumOfSeriesWithoutAColour) {
    const Study study{
        .shown = {"", std::make_shared<RunResult>(Solved("set P := 1..30; set Year := 2014..2040; var x{P, Year};"
                                                         "s.t. c{p in P, y in Year}: x[p,y] = p;")
                                                      .result)}};
    const Plot plot =
        plotOf({.declaration = "x", .indexes = {{"P"}, {"Year", Zone::Columns}}}, ViewKind::StackedBars, study);
    EXPECT_EQ(plot.categories.size(), 27);
    double sum = 0;
    for (const auto& series : plot.values)
        sum += series.back().value_or(0);
    EXPECT_EQ(sum, 30 * 31 / 2);
    EXPECT_THAT(plot.series, Contains("30"));
    EXPECT_THAT(plot.colours, Contains(colourOfOthers));
}

TEST(Views, AnXyPlotPairsMembersByTheirLabels) {
    View view{.declaration = "make",
              .indexes = {{"Plant"}, {"Year", Zone::Filters, "2032"}, {"Region", Zone::Filters}}};
    view.roles["against"] = "size";
    const Plot plot = plotOf(view, ViewKind::Points, energyStudy());
    EXPECT_THAT(plot.xs, ElementsAre(ElementsAre(1, 20, 300, 4)));
    EXPECT_THAT(plot.values, ElementsAre(ElementsAre(3, 60, 900, 12)));
}

TEST(Views, AViewWithNothingToShowSaysWhy) {
    EXPECT_THAT(refusalOf({.kind = ViewKind::Bars, .declaration = "gone"}, energyStudy()),
                HasSubstr("nothing named 'gone'"));
    EXPECT_THAT(refusalOf({.kind = ViewKind::Bars, .declaration = "make"}, {}), HasSubstr("run the model"));
    EXPECT_THAT(refusalOf({.kind = ViewKind::Curve}, energyStudy()), HasSubstr("when all scenarios are run"));
}

TEST(LabelColours, TwoLabelsOfOneChartNeverShareAColour) {
    LabelColours colours;
    colours.reset({{"a", 3}, {"b", 3}});
    const std::vector<int> both = colours.assign({"a", "b"});
    EXPECT_EQ(both[0], 3);
    EXPECT_NE(both[1], 3);
    EXPECT_THAT(colours.assign({"b"}), ElementsAre(3));
}

} // namespace
} // namespace mathprog
