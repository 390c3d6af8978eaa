# A workshop makes tables and chairs. How many of each
# earn the most in a week?
#
# Try: add an hour of carpentry, and compare the gain
# with the shadow price on the Constraints tab.
# Try: let a chair earn 45 euros. A whole edge of the
# picture on the Lesson tab is then optimal.

var tables >= 0;
var chairs >= 0;

maximize profit: 90 * tables + 40 * chairs;   # euros

s.t. carpentry: 5 * tables + 2 * chairs <= 160;   # hours
s.t. finishing: 2 * tables + 1 * chairs <= 70;    # hours
s.t. timber:    6 * tables + 2 * chairs <= 200;   # boards

solve;

printf "Make %g tables and %g chairs.\n", tables, chairs;
printf "The profit is %g euros.\n", profit;

end;
