#include "engine/analysis/grid/grid_changes.h"
#include "tests/engine/analysis/fixed_tables.h"
#include "tests/engine/stop_when.h"

#include <map>
#include <random>

namespace mathprog {
namespace {

using testing::ElementsAre;

TEST(Grid, PivotsTwoIndexesWithTotals) {
    const auto table = twoByThree(byTown);
    const Grid grid(table, defaultLayout(*table));
    EXPECT_THAT(linesOf(grid), ElementsAre("t|1|2|3|Total", "Ely|0|1|2|3", "Ås|10|20|30|60", "Total|10|21|32|63"));
    EXPECT_EQ(grid.largest(), 30);
    EXPECT_EQ(table->memberName(grid.memberAt({0, 3}).value()), "x[Ely,3]");
    EXPECT_FALSE(grid.memberAt({2, 1}));
}

TEST(Grid, ListsEveryFieldSideBySide) {
    // With b dearer than a by 2, all of the 5 go to a.
    const Solved solved("var x{{'a', 'b'}} >= 0, <= 9; minimize z: x['a'] + 3 * x['b']; s.t. c: x['a'] + x['b'] >= 5;");
    const auto table = solved.table("x");
    EXPECT_THAT(linesOf(Grid(table, defaultLayout(*table))),
                ElementsAre("index1|Value|Lower|Upper|Reduced cost|Status", "a|5|0|9|0|basic", "b|0|0|9|2|at lower",
                            "Total|5||||"));
}

TEST(Grid, AFilterPicksALabelOrAddsUpAll) {
    const auto table = twoByThree(byTown);
    GridLayout layout = defaultLayout(*table);
    layout.move(0, Zone::Filters, 0);
    EXPECT_THAT(linesOf(Grid(table, layout)), ElementsAre("Variable|1|2|3|Total", "x|10|21|32|63"));
    layout.chosen[0] = "Ås";
    EXPECT_THAT(linesOf(Grid(table, layout)), ElementsAre("Variable|1|2|3|Total", "x|10|20|30|60"));
    layout.chosen[0] = "gone";
    EXPECT_FALSE(Grid(table, layout).layout().chosen[0]);
}

TEST(Grid, WhatCannotBeAddedIsMixedAndInfinityStays) {
    const Solved solved("var x{1..2} >= 0; minimize z: x[1] + 3 * x[2]; s.t. c: x[1] + x[2] >= 5;");
    GridLayout layout = defaultLayout(*solved.table("x"));
    layout.move(0, Zone::Filters, 0);
    EXPECT_EQ(linesOf(Grid(solved.table("x"), layout)).back(), "x|5|0|1.79769313486232e+308|mixed|mixed");
}

TEST(Grid, SearchesInAnyCaseAndHidesZeros) {
    const auto table = twoByThree(byTown);
    GridLayout layout = defaultLayout(*table);
    layout.totals = false;
    layout.search = "åS  2";
    EXPECT_THAT(linesOf(Grid(table, layout)), ElementsAre("t|2", "Ås|20"));
    layout.search = "x[ely,";
    layout.hideZeros = true;
    EXPECT_THAT(linesOf(Grid(table, layout)), ElementsAre("t|2|3", "Ely|1|2"));
}

TEST(Grid, SortsLabelsAsADictionaryDoes) {
    const auto table =
        fixedAt("s in {'a long name 10', 'B', 7, 'a long name 9', 'a long name', -1, 'a long name 010b'}", "s", "1");
    GridLayout layout = defaultLayout(*table);
    layout.totals = false;
    std::vector<std::string> expected = {
        "-1", "7", "a long name", "a long name 9", "a long name 10", "a long name 010b", "B"};
    for (const bool descending : {false, true}) {
        layout.sort = {.by = GridSort::By::Dimension, .descending = descending};
        const Grid grid(table, layout);
        for (std::size_t row = 0; row < expected.size(); ++row)
            EXPECT_EQ(cellText(grid.cell(row, 0)), expected[row]);
        std::ranges::reverse(expected);
    }
}

TEST(Grid, LabelsOfASparseTableKeepTheModelsOrder) {
    const Solved solved("set S := {('a', 'Mon'), ('a', 'Wed'), ('b', 'Mon'), ('b', 'Tue'), ('b', 'Wed')};"
                        "var x{(p, d) in S}; s.t. c{(p, d) in S}: x[p, d] = 1;");
    const auto table = solved.table("x");
    EXPECT_THAT(linesOf(Grid(table, defaultLayout(*table))),
                ElementsAre("p|Mon|Tue|Wed|Total", "a|1||1|2", "b|1|1|1|3", "Total|2|1|2|5"));
}

TEST(Grid, TheDefaultLayoutSuitsTheShape) {
    const auto across = [](const std::string& domain) { return defaultLayout(*fixedAt(domain, "i, j", "1")).columns; };
    EXPECT_THAT(across("i in 1..3, j in 1..5"), ElementsAre(1));
    EXPECT_THAT(across("i in 1..3, j in 1..50"), ElementsAre(0));
    EXPECT_THAT(across("i in 1..50, j in 1..50: i = j"), ElementsAre());
    const Solved generated("var x{1..2, 1..2}; s.t. c{i in 1..2, j in 1..2}: x[i, j] = 1;", true);
    EXPECT_FALSE(defaultLayout(*generated.table("x")).isPivot());
}

TEST(Grid, AgreesWithAPlainMapOnRandomLayouts) {
    std::mt19937 random(6);
    const auto table = fixedAt("a in {4, 1, 3}, b in 1..4, c1 in {9, 5, 7}, d in 1..2: (a * b + c1 * d) mod 5 > 1",
                               "a, b, c1, d", "(a + b * c1 + d) mod 4 - 1");
    for (int round = 0; round < 200; ++round) {
        GridLayout layout = defaultLayout(*table);
        layout.hideZeros = random() % 2 == 0;
        layout.move(random() % 4, Zone::Rows, 0);
        for (std::size_t dimension = 0; dimension < 4; ++dimension) {
            if (dimension != layout.rows.front())
                layout.move(dimension, static_cast<Zone>(random() % 3), 1 + random() % 2);
            if (random() % 2 == 0)
                layout.chosen[dimension] = table->dimensions[dimension].labelText(random() % 2);
        }
        layout.sort = {.by = GridSort::By::Total, .descending = true};
        const Grid grid(table, layout);

        std::map<std::pair<std::string, std::string>, double> expected;
        for (std::uint32_t member = 0; member < table->size; ++member) {
            const std::vector<Symbol> tuple = table->source.lines().subscripts(member);
            const auto joined = [&](const std::vector<std::size_t>& dimensions) {
                std::string text;
                for (const std::size_t dimension : dimensions)
                    text += (text.empty() ? "" : ", ") + plainText(tuple[dimension]);
                return text;
            };
            if (std::ranges::all_of(layout.filters, [&](std::size_t dimension) {
                    return !layout.chosen[dimension] || layout.chosen[dimension] == plainText(tuple[dimension]);
                }))
                expected[{joined(layout.rows), joined(layout.columns)}] += table->source.value(member);
        }
        std::erase_if(expected, [&](const auto& cell) { return layout.hideZeros && cell.second == 0; });

        std::map<std::pair<std::string, std::string>, double> shown;
        double previousTotal = noBound;
        for (std::size_t row = 0; row < grid.bodyRows(); ++row) {
            std::string labels = cellText(grid.cell(row, 0));
            for (std::size_t column = 1; column < grid.labelColumns(); ++column)
                labels += ", " + cellText(grid.cell(row, column));
            double total = 0;
            for (std::size_t at = 0; at < (layout.isPivot() ? grid.bodyColumns() : 1); ++at) {
                const std::size_t column = grid.labelColumns() + at;
                if (const Cell cell = grid.cell(row, column); std::holds_alternative<double>(cell))
                    total += shown[{labels, layout.isPivot() ? cellText(grid.heading(column)) : ""}] =
                        std::get<double>(cell);
                if (const auto member = grid.memberAt({row, column})) {
                    EXPECT_EQ(grid.placeOf(*member).value().row, row);
                }
            }
            if (layout.isPivot()) {
                EXPECT_EQ(std::get<double>(grid.cell(row, grid.columnCount() - 1)), total);
                EXPECT_LE(total, std::exchange(previousTotal, total));
            }
        }
        ASSERT_EQ(shown, expected) << "round " << round;
    }
}

TEST(Grid, AStopEndsTheWork) {
    const Solved large("var x{1..900, 1..900} >= 0; minimize z: sum{i in 1..900, j in 1..900} x[i, j];", true);
    const auto table = large.table("x");
    GridLayout layout = defaultLayout(*table);
    layout.search = "1";
    EXPECT_TRUE(canBeStoppedMidway([&](const std::stop_token& stop) { const Grid grid(table, layout, stop); }));
}

TEST(GridChanges, CellsAreMatchedByTheirLabels) {
    const auto earlier = fixedAt("i in 1..3, j in 1..2", "i, j", "i + j");
    const auto now = fixedAt("i in 2..4, j in 1..2", "i, j", "if i = 3 and j = 2 then 0 else i + j + 1e-12");
    GridLayout layout = defaultLayout(*now);
    layout.hideZeros = true;
    const GridChanges changes(std::make_shared<Grid>(now, layout), earlier);
    EXPECT_FALSE(changes.was({0, 1}));
    EXPECT_FALSE(changes.was({0, 3}));
    EXPECT_EQ(cellText(changes.was({1, 2}).value()), "5");
    EXPECT_EQ(cellText(changes.was({1, 3}).value()), "9");
    EXPECT_EQ(cellText(changes.was({2, 1}).value()), "");
    EXPECT_EQ(cellText(changes.was({3, 1}).value()), "9");
}

} // namespace
} // namespace mathprog
