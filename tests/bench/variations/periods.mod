# Time windows, triangular domains, recursion, and rows that name a variable twice.
param T := 900;
set Periods := 1..T;
set Units := 1..6;
param span{u in Units} := 2 + u;
param stock{u in Units, t in 0..T} := if t = 0 then u else 0.9 * stock[u,t-1] + t mod 7;
var on{Units, Periods} binary;
var start{Units, Periods} >= 0;
var carry{r in Periods, t in r..min(T, r + 150)} >= 0;

s.t. window{u in Units, t in Periods}: sum{r in Periods: r > t - span[u] and r <= t} start[u,r] <= on[u,t];
s.t. near{t in Periods}: sum{r in Periods: abs(r - t) <= 2} on[1,r] <= 4;
s.t. twice{u in Units, t in Periods: t > 1}: start[u,t] >= on[u,t] - on[u,t-1] + 0.5 * on[u,t] - stock[u,t];
s.t. served{t in Periods}: sum{r in max(1, t - 150)..t} carry[r,t] = 1;
s.t. linked{r in Periods, t in r..min(T, r + 150)}: carry[r,t] <= on[2,r];
end;
