# A production plan of 100,000 rows in one piece, with a conflict planted in it.
# 1: a product's early demand exceeds what its line can make, which bounds alone reveal.
# 2: an order exceeds what a line can make in twenty weeks, which shows only when those rows are added up.
# 3: an order can be filled only by half a batch.
param kind;
set Products := 1..400;
set Weeks := 1..125;

param demand{p in Products, w in Weeks} := 5 + (7 * p + 13 * w) mod 11 + (if kind = 1 and p = 217 and w = 9 then 250);

var make{Products, Weeks} >= 0;
var stock{Products, 0..card(Weeks)} >= 0;
var batches{1..(if kind = 3 then 2 else 0)} integer, >= 0, <= 20;

# With costs, GLPK would spend minutes on the relaxation of 3 before it came to the integers.
minimize cost: sum{p in Products, w in Weeks: kind <> 3} ((2 + (p + w) mod 3) * make[p,w] + 0.4 * stock[p,w]);

s.t. start{p in Products}: stock[p,0] = 0;
s.t. balance{p in Products, w in Weeks}: stock[p,w-1] + make[p,w] - stock[p,w] = demand[p,w];
s.t. line{p in Products, w in Weeks}: make[p,w] + make[p mod card(Products) + 1, w] <= 30;

s.t. order{1..(if kind = 2 then 1 else 0)}:
    sum{w in 61..80} (make[217,w] + make[218,w]) + stock[300,80] - stock[301,80] >= 625;
s.t. level{1..(if kind = 2 then 1 else 0)}: stock[300,80] - stock[301,80] <= 10;

s.t. batch{k in 1..(if kind = 3 then 1 else 0)}: make[217,60] = 8 * batches[1] - 8 * batches[2];
s.t. rush{k in 1..(if kind = 3 then 1 else 0)}: 10 <= make[217,60] <= 14;
end;
