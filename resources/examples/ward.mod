# A ward needs nurses every day. Each nurse works five
# days in a row and then has two off. How few will do?
#
# Try: four days in a row.
# Try: delete "integer" from start. Rounding up the
# fractions that you get takes a nurse too many.

set Days := 1..7;   # 1 is Monday

param name{Days} symbolic;
param need{Days} integer >= 0;
param stretch integer >= 1, <= 7;   # days in a row

var start{Days} integer >= 0;   # nurses who begin that day

minimize nurses: sum{d in Days} start[d];

# Those who began at most stretch - 1 days ago are at work.
s.t. cover{d in Days}:
    sum{s in Days: (d - s) mod 7 < stretch} start[s] >= need[d];

solve;

printf "%g nurses are enough.\n", nurses;
printf{d in Days: start[d] > 0}
    "%g begin on %s.\n", start[d], name[d];

data;

param stretch := 5;

param:  name       need :=
    1   Monday      14
    2   Tuesday     12
    3   Wednesday   13
    4   Thursday    16
    5   Friday      15
    6   Saturday    10
    7   Sunday       8;

end;
