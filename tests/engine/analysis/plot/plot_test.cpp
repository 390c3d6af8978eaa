#include "engine/analysis/plot/plot.h"

#include "tests/engine/analysis/fixed_tables.h"

namespace mathprog {
namespace {

using testing::ElementsAre;

TEST(Plot, NumberedColumnsBecomeTheCategories) {
    const auto table = twoByThree(byTown);
    const Grid grid(table, defaultLayout(*table));
    const Plot bars = plotOf(grid, PlotKind::Bars);
    EXPECT_THAT(bars.series, ElementsAre("Ely", "Ås"));
    EXPECT_THAT(bars.categories, ElementsAre("1", "2", "3"));
    EXPECT_THAT(plotOf(grid, PlotKind::HeatMap).values[2], ElementsAre(2, 30));
    const Plot lines = plotOf(grid, PlotKind::Lines);
    EXPECT_THAT(lines.positions, ElementsAre(1, 2, 3));
    EXPECT_EQ(lines.categoryTitle, "i");
    EXPECT_THAT(lines.values[1], ElementsAre(10, 20, 30));
}

TEST(Plot, AStackKeepsItsHeightWithManyParts) {
    const auto table = fixedAt("i in 1..12, j in 1..12", "i, j", "i * j");
    const Plot plot = plotOf(Grid(table, defaultLayout(*table)), PlotKind::StackedBars);
    EXPECT_EQ(plot.series.back(), "3 others");
    EXPECT_EQ(plot.values.back()[1], 2 * (1 + 2 + 3));
}

TEST(Plot, SaysHowMuchItLeavesOut) {
    const auto table = fixedAt("i in 1..1000", "i", "i");
    const Plot plot = plotOf(Grid(table, defaultLayout(*table)), PlotKind::Bars);
    EXPECT_LT(plot.categories.size(), 1000);
    ASSERT_EQ(plot.notes.size(), 1);
    EXPECT_THAT(plot.notes[0], testing::EndsWith("the first " + std::to_string(plot.categories.size()) + " of 1000"));
}

} // namespace
} // namespace mathprog
