# A farm presses cider and juice, and the plan promises
# a profit without end: this model is unbounded on
# purpose. That nearly always means that a limit of the
# real world is missing from the model.
#
# Try: remove the # before the constraint on apples.
# Try: instead, let juice lose 70 euros a barrel. The
# region is still endless, but the profit is not.

var cider >= 0;   # barrels
var juice >= 0;   # barrels

maximize profit: 60 * cider + 20 * juice;   # euros

s.t. licence: cider - juice <= 4;   # barrels more than juice
s.t. shop:    cider + juice >= 2;   # barrels
# s.t. apples: 3 * cider + 2 * juice <= 42;   # crates

end;
