# A million rows and a million columns that the presolver settles in seconds, and a million different texts.
set Plants := setof{p in 1..100} 'plant' & p;
set Products := setof{q in 1..100} 'product' & q;
set Weeks := 1..100;
set Items := setof{i in 1..1000000} 'item' & (i * 7919 mod 1000003);

param weight{Items} := Uniform(0, 10);

var make{Plants, Products, Weeks} >= 0;

maximize profit: sum{p in Plants, q in Products, w in Weeks} Uniform(-1, 2) * make[p,q,w];

s.t. capacity{p in Plants, q in Products, w in Weeks}: Uniform(1, 3) * make[p,q,w] <= Uniform(1, 100);
s.t. yearly{p in Plants, q in Products}: sum{w in Weeks} make[p,q,w] >= 0;
s.t. weekly{q in Products, w in Weeks}: sum{p in Plants} -make[p,q,w] <= 0;

solve;
check sum{i in Items} weight[i] > 0;
end;
