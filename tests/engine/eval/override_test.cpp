#include "../scratch_folder.h"
#include "../translation.h"
#include "engine/data/member_pattern.h"

#include <gmock/gmock.h>

#include <map>
#include <set>

namespace mathprog {
namespace {

using testing::HasSubstr;

TranslatorOptions overriding(const std::vector<std::string>& texts, TranslatorOptions options = {}) {
    for (const std::string& text : texts)
        options.overrides.push_back(parseOverride(text));
    return options;
}

/// What a model prints, or else its diagnostics. The plain way and the shortcuts must agree on it.
std::string printedWith(const std::string& model, const std::vector<std::string>& texts,
                        TranslatorOptions options = {}) {
    options = overriding(texts, options);
    options.eager = true;
    const Translation quick(model, options);
    options.shortcuts = options.eager = false;
    const Translation plain(model, options);
    EXPECT_EQ(quick.printed, plain.printed);
    EXPECT_EQ(quick.report(), plain.report());
    return plain.succeeded() ? plain.printed : plain.report();
}

TEST(Overrides, ReplaceAValueWhereverItCameFrom) {
    const ScratchFolder folder;
    folder.write("p.csv", "i,p\n1,10\n2,20\n3,30\n");
    const std::string print = "param total := sum{i in 1..3} p[i]; printf{i in 1..3} '%g ', p[i]; printf total;";
    for (const std::string& model :
         {"param p{1..3};" + print + "data; param p := 1 10 2 20 3 30;",
          "param p{1..3};" + print + "data; param p := 1 10 3 30;",
          "param p{1..3};" + print + "data; param p default 10 := 3 30;",
          "param p{1..3} default 10;" + print + "data; param p := 3 30;", "param p{i in 1..3} default 10 * i;" + print,
          "param p{i in 1..3} := 10 * i;" + print, "param p{i in 1..3} := 10 * i * (i - 2) / (i - 2);" + print,
          "param p{1..3}; table t IN 'CSV' 'p.csv': [i], p;" + print})
        EXPECT_EQ(printedWith(model + "end;", {"p[2]=7"}, {.baseFolder = folder.path()}), "10 7 30 47") << model;
    for (const std::string declaration : {"param n;", "param n := 1;", "param n default 1;"})
        EXPECT_EQ(printedWith(declaration + "set S := 1..n; printf card(S); end;", {"n=4"}), "4") << declaration;
}

TEST(Overrides, CannotReplaceWhatIsComputedFromTheSolution) {
    const std::string model = "var x{1..2} <= 4; maximize z: x[1]; c: x[2] <= 1; solve;"
                              "param made := x[1]; param price := c.dual; param twice := 2 * made;"
                              "param profit default z; set Used := {i in 1..2: x[i] > 0}; param count := card(Used);"
                              "param one{Used} := 1; param digits := 2; param room := x[1].ub * digits;";
    for (const std::string name : {"made", "price", "twice", "profit", "count", "one"})
        EXPECT_THAT(printedWith(model, {name + "=9"}),
                    HasSubstr('\'' + name + "' cannot be overridden, because it is computed from the solution"));
    EXPECT_EQ(printedWith(model, {"digits=3", "room=5"}), "");
}

TEST(Overrides, StarsStandForAnyMemberAndTheLaterOneWins) {
    const std::string model = "set S; param p{S, 1..2} default 0; printf{s in S, k in 1..2} '%g ', p[s,k];"
                              "data; set S := a 'b c'; param p := a 1 9; end;";
    EXPECT_EQ(printedWith(model, {"p=5"}), "5 5 5 5 ");
    EXPECT_EQ(printedWith(model, {"p[*,1]=5", "p[b c, *]=6"}), "5 0 6 6 ");
    EXPECT_EQ(printedWith(model, {"p=5", "p['b c',2]=6"}), "5 5 5 6 ");
    EXPECT_EQ(printedWith(model, {"p['b c',2]=6", "p=5"}), "5 5 5 5 ");
}

TEST(Overrides, SymbolsNeedQuotesOnlyToKeepThemFromBeingNumbers) {
    const std::string model = "param s symbolic; display s; end;";
    EXPECT_THAT(printedWith(model, {"s=data/Le Mans.csv"}), HasSubstr("s = 'data/Le Mans.csv'"));
    EXPECT_THAT(printedWith(model, {"s=007"}), HasSubstr("s = 7"));
    EXPECT_THAT(printedWith(model, {"s='007'"}), HasSubstr("s = '007'"));
}

TEST(Overrides, LeaveTheOtherRandomNumbersAsTheyWere) {
    const std::string model = "param d{1..3} := floor(Uniform(100, 999)); printf{i in 1..3} '%d ', d[i]; end;";
    EXPECT_EQ(printedWith(model, {"d[2]=111"}), printedWith(model, {}).replace(4, 3, "111"));
}

TEST(Overrides, ObeyTheDeclarationEvenWhenNothingUsesThem) {
    const std::string model = "set S; param p{s in S: s != 'Colmar'} >= 0, integer, default 1; param b binary := 0;"
                              "param t symbolic in S := 'Arles'; var x; data; set S := Arles Brest Colmar; end;";
    const std::map<std::string, const char*> cases = {
        {"p[Arles]=-1", "p[Arles] is overridden with -1, but must be >= 0"},
        {"p=0.5", "p[Arles] is overridden with 0.5, but must be a whole number"},
        {"b=2", "b is overridden with 2, but must be 0 or 1"},
        {"t=Paris", "t is overridden with Paris, but must be in S"},
        {"p[Arls]=1", "did you mean 'Arles'?"},
        {"p[Colmar]=1", "it does not meet the condition"},
        {"p[Arles,1]=1", "the wrong number of subscripts: 'p' takes 1"},
        {"p[Arles]=1,5", "write a decimal point"},
        {"P=1", "did you mean 'p'?"},
        {"S=1", "it is not a parameter"},
        {"p/=0", "divides by 0"},
        {"p<=3", "a parameter takes =, *= or +="},
        {"t*=2", "a symbolic parameter takes only ="},
        {"p[Brest..Arles]=2", "matches no member"},
        {"p[{Arles,Brst}]=2", "did you mean 'Brest'?"},
        {"x*=2", "a variable is fixed with ="},
        {"x=1", "only if a constraint or an objective uses it"}};
    for (const auto& [text, error] : cases)
        EXPECT_THAT(printedWith(model, {text}), HasSubstr(error)) << text;
    EXPECT_THAT(printedWith("param c{{'Arles'}, 1..2} default 0; end;", {"c[Arls,*]=1"}),
                testing::AllOf(HasSubstr("matches no member"), HasSubstr("did you mean 'Arles'?")));
    EXPECT_THAT(printedWith("param n := 1; check n < 5; end;", {"n=9"}), HasSubstr("the check 'n < 5' fails"));
    EXPECT_EQ(printedWith("param n >= 0; printf n; data; param n := -1; end;", {"n=3"}), "3");
}

// The second method is to write the values into the data section.
TEST(Overrides, GiveWhatEditedDataGiveUnderEveryShortcut) {
    const std::string statements = "var x{1..12, 1..12}; param q{i in 1..12} := sum{j in 1..12} p[i,j];"
                                   "c{i in 1..12}: sum{j in 1..12: p[i,j] <> 0} x[i,j] / p[i,j] <= q[i];"
                                   "d{i in 1..12, j in 1..12: p[j,i] > 4}: p[i,j] * x[i,j] >= 0;";
    const auto matrixOf = [](const Translation& made) {
        EXPECT_TRUE(made.succeeded()) << made.report();
        std::vector<std::string> entries;
        for (std::size_t row = 0; made.succeeded() && row < made.problem->rows.size(); ++row) {
            const Problem& problem = *made.problem;
            entries.push_back(problem.rows.name(row) + std::to_string(problem.rows.bounds[row].upper));
            for (std::size_t k = problem.rowStarts[row]; k < problem.rowStarts[row + 1]; ++k)
                entries.push_back(problem.columns.name(problem.entryColumns[k]) +
                                  std::to_string(problem.entryValues[k]));
        }
        return entries;
    };
    for (unsigned seed = 0; seed < 200; ++seed) {
        std::mt19937 random(seed);
        const auto pick = [&](unsigned count) { return std::to_string(random() % count + 1); };
        const std::string formula =
            std::vector{"default 0", "default 6", "default (i + j) mod 3", ":= 0", ":= i - j"}[seed % 5];
        std::map<std::string, std::string> members;
        const auto valueOf = [&](int i, int j) {
            const auto given = members.find(std::to_string(i) + ',' + std::to_string(j));
            return given != members.end() ? std::stoi(given->second)
                                          : std::array{0, 6, (i + j) % 3, 0, i - j}[seed % 5];
        };
        // A subscript as it is written, and the labels that it stands for.
        const auto subscript = [&]() -> std::pair<std::string, std::set<int>> {
            const int first = std::stoi(pick(8));
            const std::string text = std::to_string(first);
            switch (random() % 8) {
            case 0: return {"*", {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}};
            case 1: return {text + ".." + std::to_string(first + 2), {first, first + 1, first + 2}};
            case 2: return {'{' + text + ", 11..12}", {first, 11, 12}};
            default: return {text, {first}};
            }
        };
        const ScratchFolder folder;
        const auto model = [&](const std::string& definition) {
            std::string text = "param p{i in 1..12, j in 1..12} " + definition;
            text.append(";").append(statements);
            if (members.empty())
                return text + "end;";
            text += "data; param p :=";
            for (const auto& [subscripts, value] : members)
                text.append(" [").append(subscripts).append("] ").append(value);
            return text + "; end;";
        };
        for (int k = 0; k < 20 && formula[0] == 'd'; ++k)
            members[pick(6) + ',' + pick(6)] = pick(9);
        const std::string original = model(formula);
        std::vector<std::string> texts;
        for (int k = 0; k < 6; ++k) {
            const auto [rowText, rows] = subscript();
            const auto [columnText, columns] = subscript();
            const int value = static_cast<int>(random() % 3 * 4);
            const std::size_t kind = random() % 6;
            std::string overlay = "param p :=";
            for (const int i : rows) {
                for (const int j : columns) {
                    const int old = valueOf(i, j);
                    const std::string key = std::to_string(i) + ',' + std::to_string(j);
                    members[key] =
                        std::to_string(std::array{value, value, old * value, old + value, old - value, value}[kind]);
                    overlay.append(" [").append(key).append("] ").append(members[key]);
                }
            }
            if (kind == 5)
                texts.push_back('@' + folder.write(std::to_string(k) + ".dat", overlay + "; end;").string());
            else
                texts.emplace_back("p[")
                    .append(rowText)
                    .append(",")
                    .append(columnText)
                    .append("]")
                    .append(std::array{"=", "=", "*=", "+=", "-="}[kind])
                    .append(std::to_string(value));
        }
        const auto expected = matrixOf(
            Translation(model(formula[0] == 'd' ? formula : "default" + formula.substr(2)), {.shortcuts = false}));
        for (const TranslatorOptions& options :
             {TranslatorOptions{.shortcuts = false}, TranslatorOptions{}, TranslatorOptions{.eager = true}})
            ASSERT_EQ(matrixOf(Translation(original, overriding(texts, options))), expected) << "seed " << seed;
    }
}

TEST(Overrides, ANewOneTakesThePlaceOfItsLikeAndDropsWhatItHides) {
    std::vector<Override> all = {{"p[a,1]", "1"}, {"n", "2"}};
    putOverride(all, {"p['a', 1.0]", "3"});
    EXPECT_EQ(all, (std::vector<Override>{{"p[a,1]", "3"}, {"n", "2"}}));
    putOverride(all, {"p[a,*]", "4"});
    putOverride(all, {"p[*,1]", "5"});
    putOverride(all, {"p[a,*]", "6"});
    EXPECT_EQ(all, (std::vector<Override>{{"n", "2"}, {"p[*,1]", "5"}, {"p[a,*]", "6"}}));
    for (const char* text : {"", "p", "p=", "=1", "p[=1", "p[]=1", "p[a,]=1", "p['a=1", "p[a]x=1", "p='a"})
        EXPECT_THROW(parseOverride(text), Failure) << text;
}

TEST(Overrides, AListLosesOnlyWhatLaterOnesHide) {
    const auto kept = [](const std::vector<std::string>& texts) {
        std::vector<std::string> left;
        for (const Override& one : withoutHidden(overriding(texts).overrides))
            left.push_back(overrideText(one));
        return left;
    };
    using Texts = std::vector<std::string>;
    EXPECT_EQ(kept({"p[a]*=2", "p[b]=1", "p['a']=3", "p*=2", "p*=2"}), (Texts{"p[b]=1", "p['a']=3", "p*=2", "p*=2"}));
    EXPECT_EQ(kept({"x[1]<=2", "x[1]>=1", "x[1].cost=4", "x[1..3]<=5", "@a.dat"}),
              (Texts{"x[1]>=1", "x[1].cost=4", "x[1..3]<=5", "@a.dat"}));
}

TEST(Overrides, ARangeOfTextsFollowsItsSetAndALabelMayLookLikeOne) {
    const std::string model = "set M; param p{M} default 1; printf{m in M} '%g', p[m];"
                              "data; set M := Jan Feb Mar Apr 'a..b' '{c}'; end;";
    EXPECT_EQ(printedWith(model, {"p[Feb..Apr]*=2"}), "122211");
    EXPECT_EQ(printedWith(model, {"p[{Jan, Mar..Apr}]+=2", "p[{Feb}]=0"}), "303311");
    EXPECT_EQ(printedWith(model, {"p[a..b]=5", "p[{c}]=6"}), "111156");
    EXPECT_THAT(printedWith("param n{1..2} integer default 1; printf n[2]; end;", {"n*=0.5"}),
                HasSubstr("n[2] is overridden with 0.5, but must be a whole number"));
    EXPECT_THAT(printedWith("param n >= 0; printf n; data; param n := 1; end;", {"n-=2"}), HasSubstr("must be >= 0"));
    EXPECT_EQ(printedWith("param n integer := 100; printf n; end;", {"n*=1.1"}), "110");
}

TEST(Overlays, ReplaceValuesSetsAndDefaultsInTheirTurn) {
    const ScratchFolder folder;
    folder.write("p.csv", "s,p\na,1\nb,2\n");
    int count = 0;
    const auto overlay = [&](const std::string& text) {
        return '@' + folder.write(std::to_string(++count) + ".dat", text).string();
    };
    const std::string print = "param n := 1; printf{s in S} '%s%g ', s, n * p[s];";
    for (const std::string& model : {"set S; param p{S};" + print + "data; param: S: p := a 1 b 2; end;",
                                     "set S; param p{S}; table t IN 'CSV' 'p.csv': S <- [s], p;" + print + "end;"}) {
        const auto with = [&](const std::vector<std::string>& texts) {
            return printedWith(model, texts, {.baseFolder = folder.path()});
        };
        EXPECT_EQ(with({"p*=10", overlay("param p := b 5;"), "p+=1"}), "a11 b6 ");
        EXPECT_EQ(with({overlay("data; param n := 3; end;")}), "a3 b6 ");
        EXPECT_EQ(with({overlay("set S := c b a; param p := c 7;")}), "c7 b2 a1 ");
        EXPECT_EQ(with({overlay("set S := a b c; param p default 9 := ;")}), "a1 b2 c9 ");
        EXPECT_THAT(with({overlay("param p := z 5;")}), testing::AllOf(HasSubstr("p[z]"), HasSubstr(".dat:1:")));
        EXPECT_THAT(with({overlay("param q := 5;")}), HasSubstr("'q' is not declared"));
        EXPECT_THAT(with({"@absent.dat"}), HasSubstr("absent.dat"));
    }
    EXPECT_THAT(printedWith("var x <= 1; maximize z: x; solve; param r := x;", {overlay("param r := 2;")}),
                HasSubstr("computed from the solution"));
}

TEST(SkippedOutput, TouchesNoFileAndChangesNothingElse) {
    const ScratchFolder folder;
    const std::string model =
        "printf '%g', Uniform01() > 'a.txt'; table t{i in 1..2} OUT 'CSV' 'b.csv': Uniform01() ~ u;"
        "printf 'x' > '/dev/stdout'; printf '%g', Uniform01();"
        "set U; table back IN 'CSV' 'b.csv': U <- [u]; end;";
    const Translation written(model, {.baseFolder = folder.path()});
    folder.write("b.csv", "u\n1\n");
    std::filesystem::remove(folder.path() / "a.txt");
    const Translation skipped(model, {.baseFolder = folder.path(), .writesOutput = false});
    EXPECT_EQ(skipped.printed, written.printed);
    EXPECT_EQ(folder.read("b.csv"), "u\n1\n");
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "a.txt"));
    EXPECT_THAT(skipped.found(Severity::Warning), testing::ElementsAre(HasSubstr("as an earlier run left it")));
}

} // namespace
} // namespace mathprog
