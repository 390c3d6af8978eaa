# Ship flour from mills to bakeries at least cost.
# Try: tick peak.dat in place of base.dat.
set Mills;
set Towns;

param supply{Mills} >= 0;       # tonnes a week
param demand{Towns} >= 0;       # tonnes a week
param cost{Mills, Towns} >= 0;  # euros a tonne

var ship{Mills, Towns} >= 0;

minimize total:
    sum{m in Mills, t in Towns} cost[m,t] * ship[m,t];

s.t. capacity{m in Mills}:
    sum{t in Towns} ship[m,t] <= supply[m];

s.t. need{t in Towns}:
    sum{m in Mills} ship[m,t] >= demand[t];

solve;
printf "Total cost: %g\n", total;
end;
