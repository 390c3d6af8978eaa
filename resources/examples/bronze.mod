# A foundry melts scrap and new metal into bronze for a
# bell. Each element's share must stay within limits.
# A share is a ratio, but multiplied by the weight of
# the melt it is linear.
#
# Try: allow 2 per cent of lead. Which scrap gains?
# Try: find 50 kg more of old bells, and compare the
# saving with their reduced cost.

set Metals;
set Elements;

param price{Metals} >= 0;              # euros a kg
param stock{Metals} >= 0;              # kg
param share{Metals, Elements} >= 0;    # per cent
param least{Elements} >= 0;            # per cent
param most{e in Elements} >= least[e]; # per cent
param weight > 0;                      # kg of bronze

var melt{m in Metals} >= 0, <= stock[m];   # kg

minimize cost: sum{m in Metals} price[m] * melt[m];

s.t. whole: sum{m in Metals} melt[m] = weight;

s.t. enough{e in Elements: least[e] > 0}:
    sum{m in Metals} share[m,e] * melt[m] >= least[e] * weight;

s.t. notTooMuch{e in Elements}:
    sum{m in Metals} share[m,e] * melt[m] <= most[e] * weight;

solve;

printf{m in Metals: melt[m] > 0} "%-9s %6.1f kg\n", m, melt[m];

data;

param weight := 1000;

param: Metals:  price  stock :=
    oldBells      9     300
    bearings      6     400
    pipes         7     500
    newCopper    10    1000
    newTin       30    1000;

param: Elements:  least  most :=
    copper         76     80
    tin            20     23
    lead            0      1;

param share:  copper  tin  lead :=
    oldBells    78     21    1
    bearings    82     10    8
    pipes       99      0    1
    newCopper  100      0    0
    newTin       0    100    0;

end;
