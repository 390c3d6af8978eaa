# A problem that is solved at once, and long reports after it.
set I := 1..500;
set J := setof{j in 1..600} "item" & j;
param price{i in I, j in J} := (i * 31 + length(j)) mod 97 / 7;
var x{I, J} >= 0, <= 1;
maximize gain: sum{i in I} price[i,"item1"] * x[i,"item1"];
solve;
printf{i in I, j in J} "%4d %-8s %8.3f %g\n", i, j, price[i,j], x[i,j] > "report.txt";
for{i in I, j in J: x[i,j] > 0} printf "%s takes %s\n", i, j >> "report.txt";
table result{i in I, j in J} OUT "CSV" "report.csv": i, j, price[i,j] * x[i,j] ~ GAIN;
end;
