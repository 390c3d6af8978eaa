# A bakery's best plan uses up the flour, the oven and
# the baker's time all at once. Two lines are enough to
# fix a corner and here three meet: it is degenerate.
# A basic variable is zero, and a shadow price may hold
# in one direction only.
#
# Try: add a sack of flour, and then take one away. The
# profit does not rise, but it does fall.
# Try: follow the simplex steps to a tied ratio test.

var bread >= 0;   # batches
var buns >= 0;    # batches

maximize profit: 30 * bread + 20 * buns;   # euros

s.t. flour: 2 * bread + buns <= 12;    # sacks
s.t. oven:  bread + buns <= 8;         # hours
s.t. baker: 5 * bread + 3 * buns <= 32;   # quarter hours

solve;

printf "Bake %g of bread and %g of buns.\n", bread, buns;

end;
