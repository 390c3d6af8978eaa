# How much water can the pipes carry from the lake to
# the town? What flows into a junction flows out again.
# The pipes with a shadow price are the bottleneck: a
# cut whose capacity equals the greatest flow.
#
# Try: add up the capacities of those pipes.
# Try: widen the pipe from the lake to north, and then
# the one from north to mill. Only one of them helps.

set Places;
set Pipes within Places cross Places;

param source symbolic in Places;
param sink symbolic in Places;
param capacity{Pipes} >= 0;   # litres a second

var flow{Pipes} >= 0;         # litres a second

maximize delivered: sum{(i, sink) in Pipes} flow[i,sink];

s.t. width{(i, j) in Pipes}: flow[i,j] <= capacity[i,j];

s.t. junction{p in Places diff {source, sink}}:
    sum{(i, p) in Pipes} flow[i,p] = sum{(p, j) in Pipes} flow[p,j];

solve;

printf "The town gets %g litres a second.\n", delivered;

data;

set Places := lake north south mill tower town;
param source := lake;
param sink := town;

param: Pipes:    capacity :=
    lake   north    70
    lake   south    40
    north  south    15
    north  mill     30
    south  mill     20
    south  tower    45
    mill   tower    10
    mill   town     60
    tower  town     50;

end;
