# Which depots to open, and which of them serves each shop.
set Depots := 1..12;
set Shops := 1..26;

param rent{Depots} := round(Uniform(300, 700));
param room{Depots} := round(Uniform(90, 160));
param need{Shops} := round(Uniform(10, 40));
param trip{Depots, Shops} := round(Uniform(10, 120));

var open{Depots} binary;
var serve{Depots, Shops} binary;

minimize cost: sum{d in Depots} (rent[d] * open[d]
    + sum{s in Shops} trip[d,s] * serve[d,s]);

s.t. served{s in Shops}: sum{d in Depots} serve[d,s] = 1;
s.t. fits{d in Depots}:
    sum{s in Shops} need[s] * serve[d,s] <= room[d] * open[d];

solve;
display{d in Depots, s in Shops: serve[d,s]} need[s] * trip[d,s];
table plan{d in Depots, s in Shops: serve[d,s]} OUT "CSV" "plan.csv": d, s;
printf "Cost: %d\n", cost > "summary.txt";
end;
