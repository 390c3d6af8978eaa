# A sudoku has rules but nothing to make best, so this
# model has no objective. A binary variable for each
# cell and digit says whether the digit stands there.
#
# Try: type in the puzzle from today's paper.
# Try: forbid the 4 that appears in the top left cell.
# No other solution exists.

set Digits := 1..9;

param given{Digits, Digits} integer >= 0, <= 9, default 0;

var put{Digits, Digits, Digits} binary;   # row, column, digit

s.t. clue{r in Digits, c in Digits: given[r,c] > 0}:
    put[r,c,given[r,c]] = 1;

s.t. cell{r in Digits, c in Digits}:
    sum{d in Digits} put[r,c,d] = 1;

s.t. row{r in Digits, d in Digits}:
    sum{c in Digits} put[r,c,d] = 1;

s.t. column{c in Digits, d in Digits}:
    sum{r in Digits} put[r,c,d] = 1;

s.t. box{top in {1, 4, 7}, left in {1, 4, 7}, d in Digits}:
    sum{r in top..top+2, c in left..left+2} put[r,c,d] = 1;

solve;

for {r in Digits} {
    printf{c in Digits} " %d", sum{d in Digits} d * put[r,c,d];
    printf "\n";
}

data;

param given:  1 2 3  4 5 6  7 8 9 :=
    1         . . .  . 6 .  7 . .
    2         . . 8  . . .  . 4 3
    3         . . .  . 4 9  8 . .
    4         . 7 9  3 5 .  . . 6
    5         . 5 .  . . .  . 7 .
    6         6 . .  . 7 1  3 5 .
    7         . . 1  4 2 .  . . .
    8         9 3 .  . . .  2 . .
    9         . . 2  . 3 .  . . .;

end;
