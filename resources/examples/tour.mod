# A mobile library visits seven villages and comes home.
# What is the shortest round trip? One road in and one
# road out of each village is not enough: that allows
# several small loops. Numbering the stops forbids them.
#
# Try: delete the constraint noLoops, and follow the
# roads that are printed.
# Try: add a village of your own to the data.

set Villages;
set Roads := {i in Villages, j in Villages: i <> j};

param home symbolic in Villages;
param east{Villages};    # km
param north{Villages};   # km
param distance{(i, j) in Roads} :=
    round(sqrt((east[i] - east[j])^2 + (north[i] - north[j])^2));
param n := card(Villages);

var drive{Roads} binary;
var stop{Villages diff {home}} >= 1, <= n - 1;   # its number

minimize km: sum{(i, j) in Roads} distance[i,j] * drive[i,j];

s.t. leave{i in Villages}: sum{(i, j) in Roads} drive[i,j] = 1;
s.t. enter{j in Villages}: sum{(i, j) in Roads} drive[i,j] = 1;

# Driving from i to j makes j a later stop than i.
s.t. noLoops{(i, j) in Roads: i <> home and j <> home}:
    stop[j] >= stop[i] + 1 - (n - 1) * (1 - drive[i,j]);

solve;

printf{(i, j) in Roads: drive[i,j] > 0.5} "%s to %s\n", i, j;

data;

param home := Ashby;

param: Villages:  east  north :=
    Ashby           0      0
    Brook           4      9
    Combe           9      2
    Denton         22      5
    Elton          27     13
    Fenwick        19     17
    Garth          11     21;

end;
