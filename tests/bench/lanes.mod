# Reading speed: a transport model whose lanes come from a large CSV file. Data: make_data.py.
set Lanes dimen 2;
param cost{Lanes};
param limit{Lanes};
table lanes IN "CSV" "lanes.csv": Lanes <- [FROM, TO], cost ~ COST, limit ~ LIMIT;
set Sources := setof{(s,t) in Lanes} s;

var ship{(s,t) in Lanes} >= 0, <= limit[s,t];

maximize margin: sum{(s,t) in Lanes} (60 - cost[s,t]) * ship[s,t];
s.t. stock{s in Sources}: sum{(s,t) in Lanes} ship[s,t] <= 5000;
end;
