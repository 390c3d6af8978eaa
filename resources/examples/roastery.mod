# A coffee roaster plans a week from a spreadsheet.
# The model reads coffees.csv, which lies beside it, and
# writes its answer to roasting.csv.
#
# Try: add a line for a new coffee to coffees.csv, save
# it and run again. The model needs no change.
# Try: give the roaster five more hours.

set Coffees;

param margin{Coffees};         # euros a sack
param minutes{Coffees} >= 0;   # of roasting, a sack
param ordered{Coffees} >= 0;   # sacks that are promised
param market{Coffees} >= 0;    # sacks that could be sold
param hours := 40;             # of roasting, a week

table coffees IN "CSV" "coffees.csv":
    Coffees <- [Coffee], margin ~ Margin, minutes ~ Minutes,
    ordered ~ Ordered, market ~ Market;

var roast{c in Coffees} >= ordered[c], <= market[c];   # sacks

maximize profit: sum{c in Coffees} margin[c] * roast[c];

s.t. roaster:
    sum{c in Coffees} minutes[c] * roast[c] <= 60 * hours;

solve;

table plan{c in Coffees} OUT "CSV" "roasting.csv":
    c ~ Coffee, roast[c] ~ Sacks;

printf "The week earns %g euros.\n", profit;

end;
