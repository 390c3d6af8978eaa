# What is given. The numbers are below "data".
param last integer >= 1;
set Periods := 1..last;
param demand{Periods} >= 0;
param cost{Periods};
param capacity >= 0;
param storageCost;

# What is to be decided.
var make{Periods} >= 0, <= capacity;
var stock{Periods} >= 0;   # at the end of the period

# What is to be made best: maximize or minimize.
minimize total: sum{t in Periods}
    (cost[t] * make[t] + storageCost * stock[t]);

# What must hold. Each constraint has a name.
s.t. balance{t in Periods}:
    (if t > 1 then stock[t-1]) + make[t]
    = demand[t] + stock[t];

solve;

data;

param last := 4;
param capacity := 30;
param storageCost := 1;

param:  demand  cost :=
    1   10      5
    2   20      5
    3   40      5
    4   20      5;

end;
