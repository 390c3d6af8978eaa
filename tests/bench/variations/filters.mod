# Sparse filters in awkward forms: late in the condition, inside sums and products, behind "or" and "if".
set Plants := setof{i in 1..100} "plant" & i;
set Fuels := setof{i in 1..40} "fuel" & i;
set Hours := 1..12;
set Years := 2025..2050;
param makes{p in Plants, f in Fuels, Years} := if (substr(p, 6) * 7) mod 40 + 1 = substr(f, 5) + 0 then 0.9;
param burns{p in Plants, f in Fuels, y in Years} := if (substr(p, 6) * 11) mod 80 = substr(f, 5) + 0 then 2;
param life{Plants} default 20;
var run{Hours, Plants, Years} >= 0;
var made{Hours, Plants, Fuels, Years} >= 0;

s.t. late{h in Hours, f in Fuels, p in Plants, y in Years: y - 2025 < life[p] and h > 1 and 0 <> makes[p,f,y]}:
    made[h,p,f,y] = run[h,p,y] * makes[p,f,y];
s.t. summed{h in Hours, f in Fuels, p in Plants: sum{y in Years} burns[p,f,y] > 0}: sum{y in Years} made[h,p,f,y] <= 9;
s.t. either{h in Hours, f in Fuels, y in Years}:
    sum{p in Plants: makes[p,f,y] <> 0 or burns[p,f,y] <> 0} run[h,p,y] * (makes[p,f,y] - burns[p,f,y]) >= 1;
s.t. inside{h in Hours, f in Fuels, y in Years}: sum{p in Plants} (if burns[p,f,y] > 0 then run[h,p,y]) <= 50;
s.t. both{h in Hours, f in Fuels, p in Plants, y in Years: makes[p,f,y] * burns[p,f,y] <> 0}: made[h,p,f,y] <= 1;
s.t. some{h in Hours, f in Fuels, p in Plants: exists{y in Years} makes[p,f,y] > 0}: made[h,p,f,2025] >= 0.1;
end;
