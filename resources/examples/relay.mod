# A coach picks four of five swimmers for a medley relay,
# one for each stroke. Nothing says that the variables
# are whole, yet they are: every corner of an assignment
# problem is.
#
# Try: give each stroke in turn to its fastest free
# swimmer, on paper. How much slower is that team?
# Try: Ada is ill. Add a constraint that leaves her out.

set Swimmers;
set Strokes;

param time{Swimmers, Strokes} > 0;   # seconds

var swims{Swimmers, Strokes} >= 0;   # 1 if chosen

minimize total:
    sum{s in Swimmers, k in Strokes} time[s,k] * swims[s,k];

s.t. covered{k in Strokes}: sum{s in Swimmers} swims[s,k] = 1;
s.t. once{s in Swimmers}: sum{k in Strokes} swims[s,k] <= 1;

solve;

printf{k in Strokes, s in Swimmers: swims[s,k] > 0.5}
    "%-7s %s\n", k, s;

data;

set Swimmers := Ada Bea Cleo Dina Eva;
set Strokes := back breast fly free;

param time:  back  breast  fly  free :=
    Ada       31     35    30    28
    Bea       32     40    33    29
    Cleo      35     39    31    30
    Dina      36     41    35    31
    Eva       34     42    34    27;

end;
