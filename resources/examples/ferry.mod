# A ferry carries lorries and coaches, and half a coach
# pays no fare. The best whole load is not the rounded
# answer of the linear model, so it takes a search:
# branch and bound.
#
# Try: delete both "integer", and round the answer.
# Try: follow the tree on the Lesson tab, and see each
# branch cut a strip out of the picture.

var lorries integer >= 0;
var coaches integer >= 0;

maximize fares: 70 * lorries + 50 * coaches;   # euros

s.t. deck:   10 * lorries + 12 * coaches <= 75;   # metres
s.t. weight: 18 * lorries + 10 * coaches <= 95;   # tonnes

solve;

printf "Load %g lorries and %g coaches.\n", lorries, coaches;

end;
