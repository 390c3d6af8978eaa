# One sparse graph, written in the ways that people write it: pairs, neighbour sets, a matrix, a successor.
param n := 1200;
set V := 1..n;
set E := setof{i in V, d in {1, 5, 23}} (i, (i * d + d) mod n + 1);
set Out{i in V} := setof{(i,j) in E} j;
set In{j in V} := {i in V: j in Out[i]};
param after{i in V} := (i * 7) mod n + 1;
var x{E} >= 0;
var y{V} >= 0;

s.t. pairs{i in V}: sum{j in V: (i,j) in E} x[i,j] = sum{j in V: (j,i) in E} x[j,i];
s.t. neighbours{i in V}: sum{j in Out[i]} x[i,j] - sum{j in In[i]} x[j,i] <= y[i];
s.t. paths{(i,j) in E, (k,l) in E: k = j and l <> i}: x[i,j] + x[k,l] <= 1;
s.t. both_ways{i in V, j in V: i < j and ((i,j) in E or (j,i) in E)}: y[i] + y[j] >= 1;
s.t. successor{j in V}: sum{i in V: after[i] = j} y[i] <= 2;
s.t. touching{v in V}: sum{(i,j) in E: i = v or j = v} x[i,j] <= 3;
end;
