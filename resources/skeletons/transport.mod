# What is given. The numbers are below "data".
set Sources;
set Destinations;
param supply{Sources} >= 0;
param demand{Destinations} >= 0;
param cost{Sources, Destinations};

# What is to be decided.
var ship{Sources, Destinations} >= 0;

# What is to be made best: maximize or minimize.
minimize total:
    sum{s in Sources, d in Destinations} cost[s,d] * ship[s,d];

# What must hold. Each constraint has a name.
s.t. available{s in Sources}:
    sum{d in Destinations} ship[s,d] <= supply[s];
s.t. needed{d in Destinations}:
    sum{s in Sources} ship[s,d] >= demand[d];

solve;

data;

param: Sources: supply := A 30  B 20;
param: Destinations: demand := P 10  Q 25  R 15;

param cost:  P  Q  R :=
    A        2  3  6
    B        5  4  1;

end;
