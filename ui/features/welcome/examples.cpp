#include "ui/features/welcome/examples.h"

namespace mathprog::ui {

QList<Example::Chapter> Example::chapters() {
    return {
        {tr("Linear programs"),
         {{tr("Product mix"), tr("How many tables and chairs should a workshop make? Two variables: start here."),
           "workshop.mod"},
          {tr("Least cost"), tr("The cheapest feed for a goat. Two variables, and a region without end."), "feed.mod"},
          {tr("Three products"), tr("Mugs, bowls and vases share a kiln. The feasible region is a solid."),
           "pottery.mod"},
          {tr("Diet"), tr("The cheapest breakfast that meets every need. Sets, parameters and a data section."),
           "breakfast.mod"},
          {tr("Blending"), tr("Melt scrap into bronze for a bell, with each element's share within limits."),
           "bronze.mod"},
          {tr("Goal programming"), tr("A festival cannot meet all its goals. Miss them by as little as possible."),
           "festival.mod"}}},
        {tr("Networks and time"),
         {{tr("Transport"),
           tr("Ship flour from mills to bakeries. One model, with a data file for each week."),
           "flour.mod",
           {"base.dat", "peak.dat"}},
          {tr("Assignment"), tr("Who swims which stroke in the relay? The answer is whole without being asked."),
           "relay.mod"},
          {tr("Maximum flow"), tr("How much water can reach the town? The shadow prices mark the bottleneck."),
           "water.mod"},
          {tr("Shortest path"), tr("The quickest way for an ambulance. One unit of flow finds the route."),
           "ambulance.mod"},
          {tr("Critical path"), tr("How soon can a cafe open, and which jobs must not slip?"), "cafe.mod"},
          {tr("Stock over time"), tr("Make bicycles early and store them, or pay for overtime in the spring?"),
           "bicycles.mod"}}},
        {tr("Integer programs"),
         {{tr("Branch and bound"), tr("Load a ferry with whole vehicles. Two variables, and rounding is not enough."),
           "ferry.mod"},
          {tr("Knapsack"), tr("Choose what goes into a delivery van. Binary variables say yes or no."), "van.mod"},
          {tr("Facility location"), tr("Which warehouses are worth their rent? Fixed costs against shorter trips."),
           "warehouses.mod"},
          {tr("Staffing"), tr("The fewest nurses who cover a week, five days on and two off. Integer variables."),
           "ward.mod"},
          {tr("Scheduling"), tr("Four jobs queue for a print shop's machines. Either-or constraints."), "printers.mod"},
          {tr("Shortest tour"), tr("A mobile library visits seven villages, in one loop and not several."),
           "tour.mod"}}},
        {tr("Data from tables"),
         {{tr("CSV files"),
           tr("A coffee roaster reads its range from one CSV file and writes its plan to another."),
           "roastery.mod",
           {},
           {"coffees.csv"}},
          {tr("SQLite database"),
           tr("Fruit growers query their orders with SQL, and store the plan beside them."),
           "orchard.mod",
           {},
           {"orchard.sql"}}}},
        {tr("Scripts with many solves"),
         {{tr("Column generation"), tr("Cut paper rolls with few offcuts. A second problem invents the patterns."),
           "rolls.run"},
          {tr("Subtour elimination"),
           tr("A courier's round trip. Each solve forbids the short loops of the one before."), "courier.run"},
          {tr("Benders' method"), tr("Choose depots in one problem, and price the deliveries in another."),
           "depots.run"},
          {tr("Rolling horizon"), tr("Plan a reservoir a few months ahead, carry out the first, and plan again."),
           "reservoir.run"}}},
        {tr("Special cases"),
         {{tr("No solution"), tr("A caterer has promised too much. Find the constraints that conflict."),
           "banquet.mod"},
          {tr("No limit"), tr("A cider farm's profit is unbounded, because a constraint is missing."), "cider.mod"},
          {tr("Degeneracy"), tr("Three lines meet in a bakery's best corner, and shadow prices turn one-sided."),
           "bakery.mod"},
          {tr("Cycling"), tr("Beale's example sends the textbook simplex method round in a circle."), "beale.mod"},
          {tr("Sudoku"), tr("A puzzle as 729 binary variables, with rules but no objective."), "sudoku.mod"}}},
    };
}

QList<Example> Example::all() {
    QList<Example> examples;
    for (const Chapter& chapter : chapters())
        examples << chapter.examples;
    return examples;
}

} // namespace mathprog::ui
