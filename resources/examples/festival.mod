# A festival wants 450 thousand people to hear of it, 200
# thousand of them young, for 12 thousand euros. It cannot
# have all three. Goal programming lets each goal be
# missed, and makes the weighted misses as small as it can.
#
# Try: give the budget a weight of 10. Which goal gives
# way now?
# Try: add "minimize miss{g in Goals}: off[g];", and
# solve with the three misses in order of priority.

set Media;
set Goals;

param gives{Goals, Media} >= 0;   # for each advertisement
param target{Goals};              # thousands
param weight{Goals} >= 0;
param isCeiling{Goals} binary;    # 1 if more is worse
param most{Media} >= 0;

var buy{m in Media} >= 0, <= most[m];
var under{Goals} >= 0;
var over{Goals} >= 0;
var off{Goals} >= 0;              # per cent of the target

minimize regret: sum{g in Goals} weight[g] * off[g];

s.t. goal{g in Goals}:
    sum{m in Media} gives[g,m] * buy[m]
    + under[g] - over[g] = target[g];

s.t. missed{g in Goals}:
    off[g] = 100 / target[g]
    * (if isCeiling[g] then over[g] else under[g]);

solve;

for{g in Goals}
    printf "The goal for %s is missed by %.1f%%.\n", g, off[g];

data;

param: Media: most := radio 10  posters 10  online 10;

param: Goals:  target  weight  isCeiling :=
    audience   450     2       0
    young      200     1       0
    budget     12      1       1;

param gives:   radio  posters  online :=
    audience   30     12       10
    young      5      4        10
    budget     1      0.5      0.4;

end;
