# A model of the size met in a first course.
set Mills := {"Arles", "Brest", "Colmar"};
set Towns := 1..4;
param cost{m in Mills, t in Towns} := 3 + (length(m) * t * 5) mod 11;
var ship{Mills, Towns} >= 0;
minimize total: sum{m in Mills, t in Towns} cost[m,t] * ship[m,t];
s.t. capacity{m in Mills}: sum{t in Towns} ship[m,t] <= 100;
s.t. need{t in Towns}: sum{m in Mills} ship[m,t] >= 20 * t;
solve;
display ship;
end;
