#include "engine/assist/analysis.h"
#include "engine/run/run.h"
#include "engine/textbook/conversion.h"

#include <gmock/gmock.h>

#include <random>

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The statements before `solve`, on one line.
std::string converted(const std::string& text) {
    std::string model = convertTextbook(SourceFile("pasted.mod", text)).model;
    model.erase(model.rfind("\n\nsolve;"));
    for (std::size_t at = 0; (at = model.find("\n\n")) != std::string::npos;)
        model.erase(at, 1);
    std::ranges::replace(model, '\n', ' ');
    return model;
}

std::vector<std::string> assumed(const std::string& text) {
    std::vector<std::string> sentences;
    for (const Message& one : convertTextbook(SourceFile("pasted.mod", text)).assumptions)
        sentences.push_back(one.text());
    return sentences;
}

std::string refusal(const std::string& text) {
    const SourceFile file("pasted.mod", text);
    try {
        return "converted to " + convertTextbook(file).model;
    } catch (const Failure& failure) {
        return std::string(failure.diagnostic.span.text()) + ": " + failure.diagnostic.message.text();
    }
}

RunResult solved(const std::string& model) {
    RunListener quiet;
    return run({.model = {"test.mod", DecodedText{model}}}, quiet, {});
}

constexpr const char* twoProducts = "max 3x1 + 5x2\nsubject to\n  x1 ≤ 4\n  2x2 ≤ 12\n  3x1 + 2x2 ≤ 18\n  x1, x2 ≥ 0\n";

TEST(Conversion, WritesAWholeModel) {
    const TextbookConversion conversion = convertTextbook(SourceFile("pasted.mod", twoProducts));
    EXPECT_EQ(conversion.model, "var x1 >= 0;\nvar x2 >= 0;\n\nmaximize z: 3 * x1 + 5 * x2;\n\ns.t. c1: x1 <= 4;\n"
                                "s.t. c2: 2 * x2 <= 12;\ns.t. c3: 3 * x1 + 2 * x2 <= 18;\n\nsolve;\n\nend;\n");
    EXPECT_TRUE(conversion.assumptions.empty());
    // At the corner (2, 6).
    EXPECT_EQ(solved(conversion.model).solution->objective, 36);
}

TEST(Conversion, ReadsEachWayOfTypesettingTheSameProblem) {
    for (const char* text : {
             "Maximize z = 3x₁ − 5x₂,\nsubject to the restrictions\n−x₁ + 2x₂ ≦ 4,\nand\nx₁ ≥ 0, x₂ ≥ 0.",
             "max 3𝑥1 – 5𝑥2 s.t. -𝑥1 + 2·𝑥2 ⩽ 4, 𝑥1 ≥ 0 and 𝑥2 ≥ 0",
             "max z = 3 x 1 - 5 x 2\ns.t. - x 1 + 2 x 2 <= 4\nx 1 , x 2 >= 0",
             "\\max \\quad & 3x_1 - 5x_{2} \\\\ s.t. & -x_1 + 2x_2 \\leq 4 \\\\ & x_j \\ge 0 \\quad \\forall j",
             "z = 3x1 - 5x2 → max\nu.d.N.\n(1) -x1 + 2x2 ≤ 4\nx1, ..., x2 ≥ 0",
             "Maximizar z = 3x1 - 5x2\nsujeto a:\n-x1 + 2x2 <= 4\ny\nx1 y x2 >= 0",
             "Objective: Maximize 3x1 - 5x2\nConstraints:\n• -x1 + 2x2 ≤ 4 ….. (i)\n• x1 ≥ 0; x2 ≥ 0",
             "max z = 3x1 - 5x2\nsubject to (s.t.)\n1. -x1 + 2x2 ≤ 4\nx1, x2 ≥ 0 (Sign restriction)",
             "\\begin{align*}\\text{maximize } & 3x_1 - 5x_2 \\\\ \\text{s.t.} & -x_1 + 2x_2 \\le 4 \\end{align*}",
             "MAX = 3*x1 - 5*x2;\n-x1 + 2*x2 <= 4;",
             "max: 3x1\n - 5x2\nsuch that\n-x1\n + 2x2 =< 4   (1)\nall variables nonnegative",
             "max z(x1, x2) = 3x1 - 5x2\nST\n2) -x1 + 2x2 < 4\nEND",
         })
        EXPECT_EQ(converted(text), "var x1 >= 0; var x2 >= 0; maximize z: 3 * x1 - 5 * x2; s.t. c1: -x1 + 2 * x2 <= 4;")
            << text;
}

TEST(Conversion, FollowsLindosRules) {
    EXPECT_EQ(converted("! Computers\nMAX 10 STD + 15 DLX - Y + B\nSUBJECT TO\nSTD < 10 dlx < 12\n"
                        "LABOR) STD + 2 DLX\n - Y < 16\nSTD > 0\nEND\nGIN 2\nFREE Y\nSUB STD 8\nINT B"),
              "# Computers var STD integer >= 0, <= 8; var DLX integer >= 0; var Y; var B binary; "
              "maximize z: 10 * STD + 15 * DLX - Y + B; s.t. c1: STD <= 10; s.t. c2: DLX <= 12; "
              "s.t. LABOR: STD + 2 * DLX - Y <= 16;");
}

TEST(Conversion, ReadsSignsAndKinds) {
    const auto declared = [](const std::string& restrictions) {
        const std::string model = converted("min x1 + x2 + x3\nst x1 + x2 + x3 >= 1\n" + restrictions);
        return model.substr(0, model.find(" minimize"));
    };
    EXPECT_EQ(declared("x1 >= 0, x2 <= 0, x3 urs"), "var x1 >= 0; var x2 <= 0; var x3;");
    EXPECT_EQ(declared("x1, x2 >= 0"), "var x1 >= 0; var x2 >= 0; var x3;");
    EXPECT_EQ(declared("x3 unrestricted in sign"), "var x1 >= 0; var x2 >= 0; var x3;");
    EXPECT_EQ(declared("x1, x2 ≥ 0 and integer; x3 = 0 or 1"),
              "var x1 integer >= 0; var x2 integer >= 0; var x3 binary;");
    EXPECT_EQ(declared("xj >= 0 (j = 1, 2, 3)\nxj integer for j = 1,3"),
              "var x1 integer >= 0; var x2 >= 0; var x3 integer >= 0;");
    EXPECT_EQ(declared("x_i ∈ {0,1}, i = 1,…,n"), "var x1 binary; var x2 binary; var x3 binary;");
    EXPECT_EQ(declared("0 <= x1 <= 5, x2 >= -2, x3 ∈ ℤ+"), "var x1 >= 0, <= 5; var x2 >= -2; var x3 integer >= 0;");
    EXPECT_EQ(declared("x1, x2, x3 >= 0, x2 integer"), "var x1 >= 0; var x2 integer >= 0; var x3 >= 0;");
    EXPECT_EQ(declared("x1, x2, x3 >= 0, integer x2"), "var x1 >= 0; var x2 integer >= 0; var x3 >= 0;");
    EXPECT_EQ(declared("@GIN(x1); bin x2, x3;"), "var x1 integer >= 0; var x2 binary; var x3 binary;");
}

TEST(Conversion, NamesRowsAfterTheirLabelsAndKeepsRemarks) {
    EXPECT_EQ(converted("Example 2\nmax total profit = z + in\ns.t. z <= 4 (Finishing constraint)\n"
                        "Größe: in <= 0.4 (z + in)\nz: z <= 9 (what the market will take)"),
              "# Example 2 var z >= 0; var in_ >= 0; maximize total_profit: z + in_; s.t. Finishing: z <= 4; "
              "s.t. Grose: in_ <= 0.4 * (z + in_); s.t. z_2: z <= 9;   # what the market will take");
}

TEST(Conversion, ReadsWordsAfterALimitAsARemark) {
    const char* text = "Max 10S + 9D\ns.t.\n7/10S + \\frac{1}{2}D ≤ 630 Cutting and dyeing\nS, D ≥ 0";
    EXPECT_THAT(converted(text), HasSubstr("s.t. Cutting_and_dyeing: 7/10 * S + (1/2) * D <= 630;"));
    EXPECT_THAT(assumed(text), ElementsAre("'Cutting and dyeing' is read as a remark, and not as a variable"));
}

TEST(Conversion, SaysWhatItHasAssumed) {
    EXPECT_THAT(assumed("max x + y\nst x + 0,5y <= 1,500\nx >= 0"),
                ElementsAre("'0,5' is read as '0.5' here", "'1,500' is read as '1500' here",
                            "nothing is said of the sign of 'y', so it may be negative"));
    EXPECT_THAT(assumed("maximizar x\nsujeto a 1,500x < 2.000"),
                ElementsAre("'1,500' is read as '1.500' here", "'<' is read as '<=' here",
                            "'2.000' is read as '2000' here", HasSubstr("non-negative")));
}

TEST(Conversion, TellsAnExponentFromAnExcessVariable) {
    EXPECT_THAT(converted("min 2e1 + x\nst x - e1 = 1e3\nx <= 2.5e-1"),
                HasSubstr("z: 2 * e1 + x; s.t. c1: x - e1 = 1e3; s.t. c2: x <= 2.5e-1;"));
}

TEST(Conversion, RefusesWhatItWouldHaveToGuess) {
    EXPECT_THAT(refusal("max x * y\nst x <= 1"), HasSubstr("x * y: this term is not linear"));
    EXPECT_THAT(refusal("max x1 + x2\nst x1x2 <= 1"), HasSubstr("x1x2: this term is not linear"));
    EXPECT_THAT(refusal("max x² \nst x <= 1"), HasSubstr("x²: this term is not linear"));
    EXPECT_THAT(refusal("max x\nst x <= 40 hours\nhours <= 2"), HasSubstr("hours: 'hours' could be a remark or"));
    EXPECT_THAT(refusal("max 3x 5y\nst x <= 1"), HasSubstr("5: expected '+', '-' or the end of the line"));
    EXPECT_THAT(refusal("max x\nst x + y 4"), HasSubstr("4: expected an operator"));
    EXPECT_THAT(refusal("x <= 4\nmax x"), HasSubstr("x: expected an objective"));
    EXPECT_THAT(refusal("max x\nst x <="), HasSubstr("<=: a number or a variable should follow here"));
    EXPECT_THAT(refusal("max x\nst x < 1\nend\ngin y"), HasSubstr("y: expected a variable of the problem"));
    EXPECT_THAT(refusal("max " + std::string(1000, '(')), HasSubstr("expected a number or a variable"));
    EXPECT_THAT(refusal(std::string(mostTextbookBytes + 1, ' ')), HasSubstr("more than 64 kB"));
}

TEST(Conversion, IsTheOneErrorOfAPastedProblem) {
    const RunResult result = solved(twoProducts);
    ASSERT_EQ(result.diagnostics.size(), 1U);
    EXPECT_THAT(result.diagnostics[0].message.text(), HasSubstr("as in a textbook"));
    EXPECT_EQ(solved(result.diagnostics[0].fix.value().replacement).solution->objective, 36);

    const RunResult faulty = solved("max 3x + 5y\nsubject to\nx + y 4\nx <= 1");
    ASSERT_EQ(faulty.diagnostics.size(), 1U);
    EXPECT_EQ(faulty.diagnostics[0].span.position().line, 3);
}

TEST(Conversion, IsNotOfferedForAFaultyMathProgModel) {
    for (const char* model : {"var x >= 0;\nmax 3x\ns.t. x <= 4", "maximize z: x;\ns.t. c: x <= 4;"})
        for (const Diagnostic& one : solved(model).diagnostics)
            EXPECT_THAT(one.message.text(), testing::Not(HasSubstr("textbook")));
}

TEST(Conversion, KeepsTheOptimumOfRandomProblemsInRandomSpellings) {
    std::mt19937 random(18);
    const auto upTo = [&](std::size_t count) { return random() % count; };
    const auto anyOf = [&](std::initializer_list<const char*> all) -> std::string {
        return all.begin()[upTo(all.size())];
    };
    for (int trial = 0; trial < 200; ++trial) {
        const std::size_t count = 2 + upTo(3);
        std::string printed = anyOf({"max ", "Maximize Z = ", "MAX: "});
        std::string plain;
        for (std::size_t column = 1; column <= count; ++column)
            plain.append("var x").append(std::to_string(column)).append(" >= 0;");
        const auto addSum = [&](bool isPositive) {
            for (std::size_t column = 1; column <= count; ++column) {
                const bool isNegative = !isPositive && upTo(3) == 0;
                const std::string factor = std::to_string(1 + upTo(9)) + anyOf({"", "", ".5", "/4"});
                printed.append(isNegative ? anyOf({" - ", "−", " –"}) : column > 1 ? anyOf({"+", " + ", " +\n"}) : "");
                printed.append(factor).append(anyOf({"x", " x", "*x", "·x_", "𝑥"})).append(std::to_string(column));
                plain.append(isNegative ? "-" : "+").append(factor).append("*x").append(std::to_string(column));
            }
        };
        plain += "maximize z:";
        addSum(false);
        printed += anyOf({"\nsubject to\n", " s.t. ", "\nST\n", "\n"});
        for (std::size_t row = 0, rows = 1 + upTo(4); row < rows; ++row) {
            plain.append("; s.t. r").append(std::to_string(row)) += ':';
            addSum(row == 0);
            const std::string limit = std::to_string(upTo(50));
            printed.append(anyOf({"<=", " ≤ ", " < "})).append(limit).append(anyOf({"\n", ",\n", " (hours)\n", "; "}));
            plain.append("<=").append(limit);
        }
        printed += anyOf({"", "xj ≥ 0 for all j", "all variables >= 0", "END"});
        const RunResult result = solved(convertTextbook(SourceFile("pasted.mod", printed)).model);
        ASSERT_TRUE(result.solution) << printed;
        EXPECT_NEAR(result.solution->objective, solved(plain + ';').solution->objective, 1e-9) << printed;
    }
}

} // namespace
} // namespace mathprog
