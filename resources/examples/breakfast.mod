# The cheapest breakfast that meets every need.
# The figures are made up, and are no dietary advice.
#
# Try: lower the price of eggs until they are chosen.
# Their reduced cost says how far it has to fall.
# Try: ask for 60 g of protein. No breakfast has it.

set Foods;
set Nutrients;

param price{Foods} >= 0;      # cents a serving
param most{Foods} >= 0;       # servings
param need{Nutrients} >= 0;
param content{Foods, Nutrients} >= 0;

var servings{f in Foods} >= 0, <= most[f];

minimize cost: sum{f in Foods} price[f] * servings[f];

s.t. enough{n in Nutrients}:
    sum{f in Foods} content[f,n] * servings[f] >= need[n];

solve;

printf{f in Foods: servings[f] > 0}
    "%-8s %5.2f servings\n", f, servings[f];
printf "It costs %.0f cents.\n", cost;

data;

param: Foods:  price  most :=
    oats        12     2
    milk        25     2
    egg         35     2
    orange      40     2
    bread       15     3;

param: Nutrients:  need :=
    energy          650    # kcal
    protein          25    # g
    calcium         400    # mg
    vitaminC         40;   # mg

param content:  energy  protein  calcium  vitaminC :=
    oats          150      5        20       0
    milk          120      8       290       0
    egg            75      6        25       0
    orange         60      1        50      65
    bread          90      4        35       0;

end;
