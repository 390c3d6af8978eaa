# A chain of shops can rent warehouses at four sites.
# More warehouses mean more rent but shorter trips.
# A binary variable opens a site, and a constraint lets
# only an open site deliver.
#
# Try: halve every rent. How many sites open now?
# Try: add a constraint that allows only one site.

set Sites;
set Shops;

param rent{Sites} >= 0;              # euros a week
param delivery{Sites, Shops} >= 0;   # euros a week

var open{Sites} binary;
var serves{Sites, Shops} >= 0;   # share of the shop's goods

minimize cost:
    sum{w in Sites} rent[w] * open[w]
    + sum{w in Sites, s in Shops} delivery[w,s] * serves[w,s];

s.t. supplied{s in Shops}: sum{w in Sites} serves[w,s] = 1;
s.t. onlyIfOpen{w in Sites, s in Shops}: serves[w,s] <= open[w];

solve;

printf{w in Sites: open[w] > 0.5} "Rent the site at %s.\n", w;

data;

param: Sites: rent := Leeds 400  Derby 420  Luton 460  Bath 380;
set Shops := York Hull Stoke Ely Dover Wells;

param delivery:  York  Hull  Stoke  Ely  Dover  Wells :=
    Leeds         60   120    190   330   620    520
    Derby        220   230     80   230   480    370
    Luton        420   380    280   130   230    320
    Bath         540   550    320   400   430     50;

end;
