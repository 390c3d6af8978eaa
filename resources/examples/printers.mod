# Four jobs pass through a print shop's machines, each
# in its own order. A machine does one job at a time.
# For each pair of jobs a binary variable says which is
# first, and a large number switches the other case off.
#
# Try: let the atlas take an hour less on the press, or
# else the poster. Only one of the two helps.
# Try: write ">= 0, <= 1" in place of "binary". Jobs
# now overlap, and the answer means nothing.

set Jobs;
set Machines;
set Steps := 1..card(Machines);

param machine{Jobs, Steps} symbolic in Machines;
param hours{Jobs, Machines} > 0;
# No sensible schedule is longer than this.
param horizon := sum{j in Jobs, m in Machines} hours[j,m];

set Pairs := {j in Jobs, k in Jobs: j < k};

var start{Jobs, Machines} >= 0;       # hours from now
var before{Pairs, Machines} binary;   # 1 if j is before k
var finish;                           # of the last job

minimize span: finish;

s.t. inOrder{j in Jobs, s in Steps: s > 1}:
    start[j,machine[j,s]]
        >= start[j,machine[j,s-1]] + hours[j,machine[j,s-1]];

s.t. jFirst{(j, k) in Pairs, m in Machines}:
    start[j,m] + hours[j,m]
        <= start[k,m] + horizon * (1 - before[j,k,m]);

s.t. kFirst{(j, k) in Pairs, m in Machines}:
    start[k,m] + hours[k,m]
        <= start[j,m] + horizon * before[j,k,m];

s.t. done{j in Jobs, m in Machines}:
    start[j,m] + hours[j,m] <= finish;

solve;

printf "All is done after %g hours.\n", finish;

data;

set Jobs := atlas diary menu poster;
set Machines := press cutter binder;

param machine:  1       2       3 :=
    atlas       press   cutter  binder
    diary       cutter  press   binder
    menu        press   binder  cutter
    poster      cutter  binder  press;

param hours:  press  cutter  binder :=
    atlas       5      2       3
    diary       3      3       4
    menu        2      1       2
    poster      4      3       1;

end;
