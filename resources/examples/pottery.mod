# A pottery sells mugs, bowls and vases by the crate.
# With three variables the feasible region is a solid,
# and the simplex method walks along its edges.
#
# Try: turn the solid on the Lesson tab, and find the
# corner where three constraints meet.
# Try: let a crate of vases earn 30 euros. Are any made?

var mugs >= 0;    # crates a week
var bowls >= 0;   # crates a week
var vases >= 0;   # crates a week

maximize profit: 40 * mugs + 50 * bowls + 60 * vases;

s.t. wheel:   2 * mugs + bowls + vases <= 18;   # hours
s.t. glazing: mugs + 2 * bowls + vases <= 17;   # hours
s.t. kiln:    mugs + bowls + 2 * vases <= 17;   # shelves

solve;

printf "Make %g, %g and %g crates.\n", mugs, bowls, vases;

end;
