# A van cannot take every order today. Which load earns
# the most? Each order goes whole or not at all.
#
# Try: write ">= 0, <= 1" in place of "binary", and see
# how much more a divisible load would earn.
# Try: hire a van that carries 900 kg.

set Orders;

param fee{Orders} >= 0;      # euros
param weight{Orders} >= 0;   # kg
param volume{Orders} >= 0;   # cubic metres
param payload >= 0;
param space >= 0;

var take{Orders} binary;

maximize earnings: sum{o in Orders} fee[o] * take[o];

s.t. byWeight: sum{o in Orders} weight[o] * take[o] <= payload;
s.t. byVolume: sum{o in Orders} volume[o] * take[o] <= space;

solve;

printf{o in Orders: take[o] > 0.5} "Load the %s.\n", o;

data;

param payload := 800;
param space := 7;

param: Orders:  fee  weight  volume :=
    piano       210    320     2.0
    sofa        120     90     2.8
    fridge       85     80     1.1
    tiles       150    400     0.5
    wardrobe    110    120     2.2
    books        60    170     0.6
    bicycles     70     45     1.4;

end;
