# What is to be decided.
var x integer >= 0;
var y integer >= 0;
var setUp binary;   # 1 for yes, 0 for no

# What is to be made best: maximize or minimize.
maximize profit: 5 * x + 8 * y - 4 * setUp;

# What must hold. Each constraint has a name.
s.t. labour:   x + y <= 6;
s.t. material: 5 * x + 9 * y <= 45;
s.t. onlyIfSetUp: y <= 6 * setUp;

solve;

end;
