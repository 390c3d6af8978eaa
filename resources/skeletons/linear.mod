# What is to be decided.
var x >= 0;
var y >= 0;

# What is to be made best: maximize or minimize.
maximize profit: 3 * x + 2 * y;

# What must hold. Each constraint has a name.
s.t. labour:   2 * x + y <= 10;
s.t. material: x + 2 * y <= 8;

solve;

end;
