# A capacity plan in the style of energy system models: dense products of symbolic sets,
# filtered by parameters that are almost everywhere at their default. Data: make_data.py.
set Plants;
set Fuels;
set Modes;
set Hours;
set Years;
param makes{Plants, Fuels, Modes, Years} default 0;
param burns{Plants, Fuels, Modes, Years} default 0;
param demand{Fuels, Years} default 0;
param life{Plants} default 20;
param share{h in Hours} := 1 / card(Hours);
param first := min{y in Years} y;

var build{Plants, Years} >= 0;
var run{Hours, Plants, Modes, Years} >= 0;
var made{Hours, Plants, Modes, Fuels, Years} >= 0;
var bought{Hours, Fuels, Years} >= 0;

minimize cost: sum{y in Years} (
    sum{p in Plants} (40 + life[p]) * build[p,y]
    + sum{h in Hours, f in Fuels} 900 * bought[h,f,y]) / 1.05 ^ (y - first);

s.t. capacity{h in Hours, p in Plants, y in Years}:
    sum{m in Modes} run[h,p,m,y] <= sum{v in Years: y - v >= 0 and y - v < life[p]} build[p,v];
s.t. output{h in Hours, f in Fuels, p in Plants, m in Modes, y in Years: makes[p,f,m,y] <> 0}:
    run[h,p,m,y] * makes[p,f,m,y] = made[h,p,m,f,y];
s.t. balance{h in Hours, f in Fuels, y in Years}:
    sum{p in Plants, m in Modes: makes[p,f,m,y] <> 0} made[h,p,m,f,y] * share[h] + bought[h,f,y]
    >= demand[f,y] * share[h]
     + sum{p in Plants, m in Modes: burns[p,f,m,y] <> 0} run[h,p,m,y] * burns[p,f,m,y] * share[h];
end;
