# Bicycles sell in the spring, but the factory makes only
# so many a month. Build early and store them, or pay
# for overtime?
#
# Try: double the cost of storage.
# Try: allow no overtime. Can the demand still be met?

param months integer > 0;
set Months := 1..months;

param demand{Months} >= 0;
param capacity >= 0;        # bicycles a month
param overtimeLimit >= 0;   # bicycles a month
param overtimeCost >= 0;    # extra euros a bicycle
param storageCost >= 0;     # euros a bicycle a month

var make{Months} >= 0, <= capacity;
var overtime{Months} >= 0, <= overtimeLimit;
var stock{Months} >= 0;     # at the end of the month

minimize extraCost: sum{m in Months}
    (overtimeCost * overtime[m] + storageCost * stock[m]);

s.t. balance{m in Months}:
    (if m > 1 then stock[m-1]) + make[m] + overtime[m]
        = demand[m] + stock[m];

solve;

printf "Month  Make  Overtime  Stock\n";
printf{m in Months} "%5d %5d %9d %6d\n",
    m, make[m], overtime[m], stock[m];

data;

param months := 6;
param demand := 1 150  2 220  3 380  4 520  5 480  6 300;
param capacity := 320;
param overtimeLimit := 100;
param overtimeCost := 35;
param storageCost := 10;

end;
