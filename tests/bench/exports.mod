# Half a million variables and as many constraints, with values that need all their digits. The presolver settles it.
set Plants := setof{p in 1..50} 'plant' & p;
set Products := setof{q in 1..100} 'product' & q;
set Weeks := 1..100;

var make{Plants, Products, Weeks} >= 0;

maximize profit: sum{p in Plants, q in Products, w in Weeks} Uniform(-1, 2) * make[p,q,w];

s.t. capacity{p in Plants, q in Products, w in Weeks}: Uniform(1, 3) * make[p,q,w] <= Uniform(1, 100);

end;
