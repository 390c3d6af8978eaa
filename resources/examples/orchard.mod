# A growers' co-operative keeps its harvest, orders and
# freight rates in a database. The model reads them with
# SQL, and stores its plan in the table "plan".
#
# The workbench makes orchard.db when it opens this
# example. Elsewhere: sqlite3 orchard.db < orchard.sql
# (glpsol has no SQLite driver.)
#
# Try: plan for week 39, when the orders are larger.
# Try: open orchard.db after a run, and look at "plan".

set Farms;
set Markets;
set Routes within Farms cross Markets;

param week := 38;
param harvest{Farms} >= 0;            # crates
param wanted{Markets} >= 0;           # crates
param freight{Routes} >= 0;           # euros a crate

table farms IN "SQLite" "orchard.db" "farms":
    Farms <- [farm], harvest;

# The database adds up each market's orders.
table orders IN "SQLite" "orchard.db"
    "SELECT market, SUM(crates) AS wanted FROM orders"
    ("WHERE week = " & week) "GROUP BY market":
    Markets <- [market], wanted;

table routes IN "SQLite" "orchard.db" "routes":
    Routes <- [farm, market], freight;

var send{Routes} >= 0;   # crates

minimize cost: sum{(f, m) in Routes} freight[f,m] * send[f,m];

s.t. picked{f in Farms}:
    sum{(f, m) in Routes} send[f,m] <= harvest[f];

s.t. filled{m in Markets}:
    sum{(f, m) in Routes} send[f,m] >= wanted[m];

solve;

table plan{(f, m) in Routes: send[f,m] > 0}
    OUT "SQLite" "orchard.db" "DELETE FROM plan;" "plan":
    f ~ farm, m ~ market, send[f,m] ~ crates;

printf "Freight costs %g euros.\n", cost;

end;
