# A farmer mixes a goat's daily feed from hay and oats.
# What is the cheapest mix that keeps the goat well?
# Feeding nothing is not allowed, so the simplex method
# needs a first phase to find a corner to start from.
#
# Try: raise the price of oats to 70 cents, and watch
# the optimum move to the next corner.
# Try: maximize the cost. The region has no far side.

var hay >= 0;    # kg a day
var oats >= 0;   # kg a day

minimize cost: 20 * hay + 30 * oats;   # cents

s.t. energy:  6 * hay + 12 * oats >= 24;   # MJ
s.t. protein: 8 * hay + 8 * oats >= 24;    # tens of grams
s.t. fibre:   3 * hay + 1 * oats >= 5;     # hundreds of grams

solve;

printf "Feed %g kg of hay and %g kg of oats.\n", hay, oats;

end;
