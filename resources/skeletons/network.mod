# What is given. The numbers are below "data".
set Nodes;
set Arcs within Nodes cross Nodes;
param supply{Nodes};   # negative for a demand
param cost{Arcs};
param capacity{Arcs} >= 0;

# What is to be decided.
var flow{(i, j) in Arcs} >= 0, <= capacity[i,j];

# What is to be made best: maximize or minimize.
minimize total: sum{(i, j) in Arcs} cost[i,j] * flow[i,j];

# What must hold. Each constraint has a name.
s.t. balance{n in Nodes}:
    sum{(n, j) in Arcs} flow[n,j]
    - sum{(i, n) in Arcs} flow[i,n] = supply[n];

solve;

data;

param: Nodes: supply := A 10  B 0  C 0  D -10;

param: Arcs:  cost  capacity :=
    A B       1     6
    A C       3     8
    B C       1     4
    B D       2     5
    C D       2     9;

end;
