# E. M. L. Beale showed in 1955 that the simplex method
# can go round in a circle. Let the most negative cost
# enter, and break ties by the first row: after six
# pivots that gain nothing, the first tableau is back.
#
# Try: follow the simplex steps on the Lesson tab with
# Dantzig's rule, and then with Bland's, which ends.

var x1 >= 0;
var x2 >= 0;
var x3 >= 0;
var x4 >= 0;

minimize z: -0.75 * x1 + 150 * x2 - 0.02 * x3 + 6 * x4;

s.t. r1: 0.25 * x1 - 60 * x2 - 0.04 * x3 + 9 * x4 <= 0;
s.t. r2: 0.5 * x1 - 90 * x2 - 0.02 * x3 + 3 * x4 <= 0;
s.t. r3: x3 <= 1;

solve;

printf "The minimum is %g, at x1 = %g and x3 = %g.\n", z, x1, x3;

end;
