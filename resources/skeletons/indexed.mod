# What is given. The numbers are below "data".
set Products;
set Resources;
param price{Products};
param available{Resources} >= 0;
param use{Resources, Products} >= 0;

# What is to be decided.
var make{Products} >= 0;

# What is to be made best: maximize or minimize.
maximize income: sum{p in Products} price[p] * make[p];

# What must hold. Each constraint has a name.
s.t. limit{r in Resources}:
    sum{p in Products} use[r,p] * make[p] <= available[r];

solve;

data;

set Products := A B C;
set Resources := labour material;

param price := A 3  B 2  C 4;
param available := labour 10  material 8;

param use:     A  B  C :=
    labour     2  1  3
    material   1  2  3;

end;
