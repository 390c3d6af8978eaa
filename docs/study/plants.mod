# Which plants should a drinks maker open,
# and which towns should each supply?
# Units: k€, kt of goods and t of CO2, each for a year.

set Sites;
set Towns;

param rent{Sites} >= 0;
param capacity{Sites} >= 0;
param emissions{Sites} >= 0;        # of an open plant
param demand{Towns} >= 0;
param freight{Sites, Towns} >= 0;   # k€ for a kt
param growth >= 0;
param truckCO2 >= 0;                # t for a k€ of freight
param siteLon{Sites};               # degrees, for the map
param siteLat{Sites};
param townLon{Towns};
param townLat{Towns};

table sites IN "XLSX" "plants.xlsx" "Sites":
    Sites <- [Site], rent ~ Rent, capacity ~ Capacity,
    emissions ~ Emissions, siteLon ~ Lon, siteLat ~ Lat;
table towns IN "XLSX" "plants.xlsx" "Towns":
    Towns <- [Town], demand ~ Demand, townLon ~ Lon, townLat ~ Lat;
table lanes IN "XLSX" "plants.xlsx" "Freight" "across=Town" "cells=Cost":
    [Site, Town], freight ~ Cost;
table settings IN "XLSX" "plants.xlsx" "Settings":
    [], growth ~ Growth, truckCO2 ~ "Truck CO2";

check{s in Sites}: abs(siteLon[s]) <= 180 and abs(siteLat[s]) <= 90;
check{t in Towns}: abs(townLon[t]) <= 180 and abs(townLat[t]) <= 90;

var ship{Sites, Towns} >= 0;
var open{Sites} binary;

minimize cost:
    sum{s in Sites} rent[s] * open[s]
    + sum{s in Sites, t in Towns} freight[s,t] * ship[s,t];
minimize co2:
    sum{s in Sites} emissions[s] * open[s]
    + sum{s in Sites, t in Towns} truckCO2 * freight[s,t] * ship[s,t];

s.t. served{t in Towns}: sum{s in Sites} ship[s,t] = growth * demand[t];
s.t. output{s in Sites}: sum{t in Towns} ship[s,t] <= capacity[s] * open[s];

solve;

printf "The plan costs %g k€ and emits %g t of CO2.\n", cost, co2;

end;
