# How soon can a new cafe open? Each job starts only when
# the jobs before it are done. Those that cannot slip by a
# day without delaying the opening are the critical path.
#
# Try: the furniture takes three days longer, and then the
# plumbing does. Only one of them delays the opening.
# Try: shorten the kitchen a day at a time. When does that
# stop helping?

set Jobs;
set Before within Jobs cross Jobs;

param days{Jobs} >= 0;

var start{Jobs} >= 0;   # days from now
var opening;

minimize duration: opening;

s.t. order{(i, j) in Before}: start[j] >= start[i] + days[i];
s.t. done{j in Jobs}: opening >= start[j] + days[j];

solve;

printf "The cafe opens after %g days.\n", opening;

data;

param: Jobs:   days :=
    plans        4
    plumbing     6
    wiring       3
    furniture    9
    kitchen      7
    painting     4
    training     2;

set Before :=
    (plans, plumbing)   (plans, wiring)    (plans, furniture)
    (plumbing, kitchen) (wiring, kitchen)  (wiring, painting)
    (kitchen, training) (painting, training)
    (furniture, training);

end;
