#include "model_generator.h"

#include <algorithm>

namespace mathprog {
namespace {

constexpr const char* declarations = R"(param n;
set N := 1..n;
set A within N;
set S;
set T within S;
set E within N cross N;
set F dimen 2;
set Near{N} within N default {};
set Later{i in N} := {j in N: j > i and j mod 2 = 0};
set Drawn := {i in N: i <> 2} diff {n};
param full{N} integer >= 1;
param sparse{N, N} default 0;
param mixed{S, N};
param weight{E};
param next{N} in N;
param label{N} symbolic in S;
param holes{N};
param own{i in N} default i / 3;
param calc{i in N, j in N} := (i * 7 + j * 3) mod 4;
param noise{N} := Uniform(-1, 1);
param luck{i in N, j in N} default Irand224() mod 3;
param chain{i in N} := if i = 1 then 0.1 else chain[i - 1] * 1.1 + own[i];
param lower{i in N, j in 1..i} := i - j / 7;
var x{N} >= 0;
var y{N, N} >= -1, <= 5;
var z{s in S, i in N} <= mixed[s, i] + own[i];
var b{i in N} binary;
var g{i in N} integer >= noise[i];
var f{(i, j) in E} >= weight[i, j];
var tri{i in N, j in i..n} >= i;
var off{i in N, j in N: i <> j};
var t;
)";

} // namespace

std::string ModelGenerator::fill(const std::string& pattern, int depth) {
    const std::size_t outer = scope_.size();
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at)
        text += pattern[at] == '$' ? expand(pattern[++at], depth - 1) : std::string(1, pattern[at]);
    scope_.resize(outer);
    return text;
}

std::string ModelGenerator::expand(char kind, int depth) {
    switch (kind) {
    case 'i': return index(false);
    case 's': return index(true);
    case 'n': return number(depth);
    case 'c': return condition(depth);
    case 'S': return numberSet(depth);
    case 'l': return linear(depth);
    case 'D': return indexing(depth);
    case 'r': return pick({"<", "<=", "=", ">=", ">", "<>"});
    case 'R': return pick({"<=", "=", ">="});
    default: return pick({"0", "1", "2", "3", "0.1", "0.7", "49"});
    }
}

std::string ModelGenerator::index(bool isString) {
    std::vector<std::string> names;
    for (const Index& dummy : scope_)
        if (dummy.isString == isString)
            names.push_back(dummy.name);
    if (names.empty() || chance(4))
        return isString ? fill(pick({"'a'", "'b c'", "label[1]"}), 0) : pick({"1", "2", "n"});
    std::string name = chance(40) ? names.back() : pick(names);
    if (isString || chance(88))
        return name;
    return risky_ && chance(20) ? name + " + 1"
                                : pick({"next[" + name + "]", name + " mod n + 1", "max(1, " + name + " - 1)"});
}

std::string ModelGenerator::newIndex(bool isString) {
    scope_.push_back({"k" + std::to_string(nextName_++), isString});
    return scope_.back().name;
}

std::string ModelGenerator::entry(int depth) {
    const int form = below(14);
    if (form < 8) {
        const std::string set = form < 5 ? pick({"N", "N", "A", "1..n"}) : numberSet(depth);
        return newIndex(false) + " in " + set;
    }
    if (form < 10)
        return newIndex(true) + pick({" in S", " in T"});
    const bool firstIsString = chance(30);
    const std::string slice = index(form == 10 && firstIsString);
    const std::string first = form == 10 ? slice : newIndex(firstIsString);
    const std::string second = form == 11 ? slice : newIndex(false);
    return '(' + first + ", " + second + ") in " +
           (firstIsString ? pick({"F", "T cross A"}) : pick({"E", "E", "A cross N", "{N, A}"}));
}

std::string ModelGenerator::indexing(int depth) {
    ++inIndexing_;
    std::string text = '{' + entry(depth);
    for (int more = scope_.size() > 3 ? 0 : below(3); more > 0; --more)
        text += ", " + entry(depth);
    for (int conjunct = 0, count = below(4); conjunct < count; ++conjunct)
        text += (conjunct == 0 ? ": " : " and ") + condition(depth);
    --inIndexing_;
    return text + '}';
}

std::string ModelGenerator::number(int depth) {
    if (risky_ && chance(3))
        return fill(pick({"holes[$i]", "1 / sparse[$i, $i]", "sqrt($n)", "weight[$i, $i]", "lower[$i, $i]",
                          "(label[$i] + 1)", "(min$D $n)"}),
                    depth);
    if (depth <= 0 || chance(45))
        return fill(pick({"$k", "$k", "($i + 0)", "($i + 0)", "full[$i]", "sparse[$i, $i]", "mixed[$s, $i]", "own[$i]",
                          "calc[$i, $i]", "noise[$i]", "luck[$i, $i]", "chain[$i]", "lower[n, $i]", "length($s)",
                          "x[$i].ub / 1e308"}),
                    0);
    if (inIndexing_ == 0 && chance(6))
        return pick({"Uniform01()", "Normal(1, 2)", "Irand224()"});
    return '(' +
           fill(pick({"$n + $n",
                      "$n - $n + $n",
                      "$n * $n",
                      "$n / (1 + abs($n))",
                      "$n mod $k",
                      "$n div 2",
                      "$n less $n",
                      "-$n",
                      "round($n, 1)",
                      "trunc($n)",
                      "floor($n)",
                      "max($n, $n)",
                      "abs($n) ^ 0.5",
                      "atan($n, $n)",
                      "card($S)",
                      "if $c then $n",
                      "if $c then $n else $n",
                      "sum$D $n",
                      "sum$D (if $c then $n)",
                      "prod$D sin($n)",
                      "length($s & $i)"}),
                depth) +
           ')';
}

std::string ModelGenerator::condition(int depth) {
    if (depth <= 0 || chance(65))
        return fill(pick({"$i = $i",
                          "$i $r $i",
                          "$i - $i $r $k",
                          "2 * $i $r $i",
                          "$i mod 3 = $i",
                          "$s = $s",
                          "$s $r $s",
                          "label[$i] = $s",
                          "sparse[$i, $i] <> 0",
                          "sparse[$i, $i] $r $k",
                          "sparse[$i, $i]",
                          "0 < mixed[$s, $i]",
                          "calc[$i, $i] = 1",
                          "sparse[$i, $i] * mixed[$s, $i] <> 0",
                          "(sparse[$i, $i] > 0 or mixed[$s, $i] > 0)",
                          "($i, $i) in E",
                          "($s, $i) in F",
                          "$i in A",
                          "$i not in A",
                          "$s in T",
                          "$i in Near[$i]",
                          "$i in Later[$i]",
                          "(($i, $i) in E or ($i, $i) in E)",
                          "($i = $i or $i = $i)",
                          "abs($i - $i) $r $k",
                          "sparse[$i, $i] - calc[$i, $i] $r $k",
                          "$n $r $n"}),
                    depth);
    return '(' +
           fill(pick({"$n $r $n", "$c or $c", "$c and $c", "not $c", "exists$D $c", "forall$D $c", "$i in $S",
                      "$S within $S", "sum$D sparse[$i, $i] > 0"}),
                depth) +
           ')';
}

std::string ModelGenerator::numberSet(int depth) {
    if (depth <= 0 || chance(55))
        return '(' +
               fill(pick({"N", "A", "Drawn", "Near[$i]", "Later[$i]", "$i..n", "1..$i", "n..1 by -2", "{$i}", "{2, 1}",
                          "{}"}),
                    0) +
               ')';
    if (chance(75))
        return '(' +
               fill(pick({"$S union $S", "$S inter $S", "$S diff $S", "$S symdiff $S", "if $c then $S else $S"}),
                    depth) +
               ')';
    ++inIndexing_;
    std::string text = numberSet(depth - 1);
    text = '{' + newIndex(false) + " in " + text + ": ";
    text += condition(depth - 1) + '}';
    scope_.pop_back();
    --inIndexing_;
    return text;
}

std::string ModelGenerator::linear(int depth) {
    if (risky_ && chance(3))
        return fill(pick({"f[$i, $i]", "tri[$i, $i]", "off[$i, $i]", "x[$i] / $n"}), depth);
    if (depth <= 0 || chance(20)) {
        const std::string name = "e" + std::to_string(nextName_++);
        const std::string from = index(false);
        return fill(pick({"x[$i]", "x[$i]", "y[$i, $i]", "y[$i, $i]", "z[$s, $i]", "b[$i]", "g[$i]", "tri[$i, n]", "t",
                          "(sum{(" + from + ", " + name + ") in E} f[" + from + ", " + name + "])",
                          "(if " + from + " > 1 then off[" + from + ", 1])"}),
                    0);
    }
    return '(' +
           fill(pick({"$l + $l", "$l - $l", "$l + $n - $l + $l", "$n * $l", "$l * $n", "$l / 49", "-$l", "sum$D $l",
                      "sum$D $n * $l", "sum$D (if $c then $l)", "if $c then $l else $l", "if $c then $n else $l"}),
                depth) +
           ')';
}

std::string ModelGenerator::statement(int number) {
    const std::string name = std::to_string(number);
    return fill(
        pick({"s.t. c" + name + "$D: $l $R $l;", "s.t. c" + name + "$D: $l $R $n;", "s.t. c" + name + "$D: $l $R $n;",
              "s.t. c" + name + ": $l $R $l;", "s.t. c" + name + "$D: $n <= $l <= $n;", "minimize c" + name + ": $l;",
              R"(printf$D "%s %.17g\n", $s, $n;)", R"(for$D { printf "%d ", $i; display $c; })", "display: $S, $n + 0;",
              "set M" + name + " := setof$D ($s, $n); display card(M" + name + ");",
              "display " + pick({"own", "luck", "calc", "chain", "sparse", "Near", "noise", "Later"}) + ';'}),
        1 + below(4));
}

std::string ModelGenerator::data() {
    const std::vector<std::string> strings = {"a", "'b c'", "d-1", "E", "'7'"};
    std::vector<std::string> numbers;
    for (int k = 1; k <= size_; ++k)
        numbers.insert(numbers.begin() + below(k), std::to_string(k));
    const auto list = [&](const std::vector<std::string>& items, int percent, const auto& write) {
        std::string text;
        for (const std::string& item : items)
            if (chance(percent))
                text += ' ' + write(item);
        return text;
    };
    const auto plain = [](const std::string& item) { return item; };
    const auto valued = [&](const std::string& item) { return item + ' ' + pick({"1", "2", "0.3", "-1.5", "0"}); };
    const auto pairs = [&](const std::vector<std::string>& firsts, const auto& write) {
        return list(firsts, 100, [&](const std::string& first) {
            return list(numbers, 25, [&](const std::string& second) { return write(first + ' ' + second); });
        });
    };
    std::string text = "data;\nparam n := " + std::to_string(size_);
    text += ";\nset A :=" + list(numbers, 60, plain);
    text += ";\nset S :=" + list(strings, 100, plain);
    text += ";\nset T :=" + list(strings, 60, plain);
    text += ";\nset F :=" + pairs(strings, plain);
    text += ";\nparam : E : weight :=" + pairs(numbers, valued);
    text += ";\nparam sparse :=" + pairs(numbers, valued);
    text += ";\nparam mixed default 0 :=" + pairs(strings, valued);
    text += ";\nparam holes :=" + list(numbers, 85, valued);
    text += ";\nparam own :=" + list(numbers, 30, valued);
    text += ";\nparam : full next label :=" + list(numbers, 100, [&](std::string row) {
                for (const std::string& cell : {pick(numbers), pick(numbers), pick(strings)})
                    row += ' ' + cell;
                return row;
            });
    text += ";\n" + list(numbers, 70, [&](const std::string& k) {
                return "set Near[" + k + "] :=" + list(numbers, 30, plain) + ";\n";
            });
    return text + "end;\n";
}

std::string ModelGenerator::model() {
    size_ = 3 + below(6);
    risky_ = chance(50);
    std::string text = declarations;
    for (int number = 0, count = 3 + below(8); number < count; ++number)
        text += statement(number) + '\n';
    // The next random number shows whether as many were drawn before it.
    return text + "display Irand224();\n" + data();
}

} // namespace mathprog
