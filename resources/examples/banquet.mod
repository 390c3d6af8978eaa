# A caterer has promised more than the kitchen can do:
# this model is infeasible on purpose. Three of its five
# constraints cannot hold together. Which three?
#
# Try: delete the constraints one at a time. Only those
# in the conflict make a difference.
# Try: find the fewest hours of cooking that will do.

var fish >= 0;    # trays of ten plates
var pasta >= 0;   # trays of ten plates

minimize cost: 90 * fish + 40 * pasta;   # euros

s.t. guests:   fish + pasta >= 12;           # trays
s.t. promise:  fish >= 5;                    # trays
s.t. cooking:  2 * fish + pasta <= 15;       # hours
s.t. fridge:   fish <= 9;                    # trays
s.t. meatless: pasta >= 2;                   # trays

end;
