# Two dairies make cheese for a year, and store it
# for the months when demand is high.
set Dairies := {'Gouda', 'Edam'};
set Cheeses := {'young', 'aged', 'smoked'};
set Months := 1..12;

param demand{c in Cheeses, m in Months} :=
    round(40 + 6 * length(c) + 35 * sin((m + length(c)) / 2));
param cost{Dairies, Cheeses} := round(Uniform(3, 8));

var make{Dairies, Cheeses, Months} >= 0;
var stock{Cheeses, Months} >= 0;

minimize total: sum{c in Cheeses, m in Months}
    (0.2 * stock[c,m] + sum{d in Dairies} cost[d,c] * make[d,c,m]);

s.t. balance{c in Cheeses, m in Months}:
    (if m > 1 then stock[c,m-1]) + sum{d in Dairies} make[d,c,m]
    = demand[c,m] + stock[c,m];

s.t. vats{d in Dairies, m in Months}:
    sum{c in Cheeses} make[d,c,m] <= 125;

s.t. cellar{m in Months}: sum{c in Cheeses} stock[c,m] <= 200;

end;
