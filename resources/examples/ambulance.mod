# An ambulance must get from its station to a farm as fast
# as it can. One unit of flow leaves the station and reaches
# the farm, and the roads that carry it are the route.
#
# Try: always take the quickest road onward, on paper. How
# much later does that driver arrive?
# Try: the road from the bridge to the school is closed.
# Take it out of the data.

set Places;
set Roads within Places cross Places;

param start symbolic in Places;
param goal symbolic in Places;
param minutes{Roads} >= 0;

var drive{Roads} >= 0;   # 1 if the road is taken

minimize time: sum{(i, j) in Roads} minutes[i,j] * drive[i,j];

s.t. through{p in Places}:
    sum{(p, j) in Roads} drive[p,j] - sum{(i, p) in Roads} drive[i,p]
    = if p = start then 1 else if p = goal then -1 else 0;

solve;

printf "The ambulance needs %g minutes.\n", time;

data;

set Places := station market bridge church school quarry farm;
param start := station;
param goal := farm;

param: Roads:       minutes :=
    station market     3
    station bridge     7
    market  bridge     2
    market  church     9
    bridge  church     6
    bridge  school     4
    school  church     1
    school  quarry     3
    church  farm       8
    quarry  farm       3;

end;
