#include "tests/engine/marking/compared.h"

namespace mathprog::marking {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

const std::string same = "equivalent: the same feasible set and objective as the key";

std::string judgedWith(std::string_view from, std::string_view to) {
    return judged(replaced(workshopKey, from, to));
}

TEST(Equivalence, IgnoresNamesOrderScalingSenseAndRedundantRows) {
    const ModelComparison result = compared(R"(var x{1..2};
        s.t. a: 52 >= 1.5 * x[1] + 2 * x[2]; s.t. b: x[1] + x[2] <= 500; s.t. c: x[2] >= 0;
        s.t. d: -20 * x[1] - 50 * x[2] >= -1160; s.t. e: 3 * x[1] >= 6;
        minimize loss: -30 * x[1] - 50 * x[2];)");
    EXPECT_EQ(result.verdict, Verdict::Equivalent);
    EXPECT_THAT(result.matched,
                testing::UnorderedElementsAre(testing::Pair("x[1]", "chairs"), testing::Pair("x[2]", "tables")));
}

TEST(Equivalence, SaysWhenTheObjectiveIsScaled) {
    EXPECT_EQ(judgedWith("50 * tables + 30 * chairs", "5 * tables + 3 * chairs"),
              "equivalent: the same feasible set as the key, and 0.1 times its objective");
}

TEST(Equivalence, SeesThroughTotalsAndSlacks) {
    const std::string standardForm = R"(var t >= 0; var c >= 2; var s{1..2} >= 0; var z; maximize o: z;
        s.t. total: z = 50 * t + 30 * c; s.t. w: 5 * t + 2 * c + s[1] = 116; s.t. l: 4 * t + 3 * c + s[2] = 104;)";
    EXPECT_THAT(judged(standardForm), StartsWith(same + ", after substituting for"));
    EXPECT_EQ(judged(workshopKey, standardForm), same);
    EXPECT_EQ(judged(replaced(standardForm, "116", "161")), "different: line 2: the limit is 161, and should be 116");
}

TEST(Equivalence, SeesThroughOtherUnits) {
    EXPECT_EQ(judged(R"(var dozens >= 0; var c >= 2; maximize o: 600 * dozens + 30 * c;
        s.t. w: 60 * dozens + 2 * c <= 116; s.t. l: 48 * dozens + 3 * c <= 104;)"),
              same + ", in other units");
}

TEST(Equivalence, SeesThroughOtherWaysToWriteEquations) {
    const std::string key = R"(var a >= 0; var b >= 0; var c >= 0; minimize z: 4 * a + 7 * b + 5 * c;
        s.t. whole: a + b + c = 1; s.t. fat: 10 * a + 30 * b + 15 * c >= 20; s.t. most: c <= 0.4;)";
    EXPECT_EQ(judged(R"(var r >= 0; var q >= 0; var p >= 0; minimize z: r + 3 * q + 4;
        s.t. fat: -5 * r + 10 * q - 10 * p >= 0; s.t. most: p + q >= 0.6; s.t. whole: p + q + r = 1;)",
                     key),
              same);
}

TEST(Equivalence, ComparesWholePointsAndNotRelaxations) {
    const std::string key = "var x binary; var y binary; var open binary; maximize z: 3 * x + 2 * y - 4 * open;\n";
    EXPECT_EQ(judged(key + "s.t. link: x + y <= 1000 * open;", key + "s.t. a: x <= open; s.t. b: y <= open;"), same);
    EXPECT_THAT(judged(key + "s.t. link: x + y <= 1.5 * open;", key + "s.t. a: x <= open; s.t. b: y <= open;"),
                HasSubstr("link forbids x = 1, y = 1, open = 1, which the key allows"));
}

TEST(Equivalence, IsNotClaimedForTwoEmptySets) {
    const std::string key = workshopKey + "s.t. many: tables >= 99;";
    EXPECT_EQ(compared(key, key).verdict, Verdict::Equivalent);
    EXPECT_EQ(compared(workshopKey + "s.t. many: chairs >= 500;", key).verdict, Verdict::SameOptimum);
}

TEST(Equivalence, IsNotClaimedAfterAStop) {
    std::stop_source stop;
    stop.request_stop();
    const LinearModel key = solvedModel(workshopKey);
    const ModelComparison result = compareModels(key, key, stop.get_token());
    EXPECT_EQ(result.verdict, Verdict::SameOptimum);
    EXPECT_THAT(result.reason().text(), HasSubstr("ran out of time"));
}

TEST(Reasons, NameTheWrongNumberAndItsLine) {
    EXPECT_EQ(judgedWith("104", "140"), "different: line 5: the limit is 140, and should be 104");
    EXPECT_EQ(judgedWith("3 * chairs", "4 * chairs"),
              "different: line 5: the coefficient of chairs is 4, and should be 3");
    EXPECT_EQ(judgedWith("50 *", "55 *"),
              "different: line 3: in the objective, the coefficient of tables is 55, and should be 50");
    EXPECT_EQ(judgedWith(" + 2 * chairs", ""),
              "different: line 4: chairs is missing, and should have the coefficient 2");
    EXPECT_EQ(judgedWith("30 * chairs", "30 * chairs + 7"),
              "different: line 3: in the objective, the constant term is 7, and should be 0");
}

TEST(Reasons, AreInTheStudentsOwnNamesAndScale) {
    EXPECT_EQ(judged("var b >= 2; var a >= 0;\nminimize z: -30 * b - 50 * a;\ns.t. one: 70 >= 1.5 * b + 2 * a;\n"
                     "s.t. two: 2 * b + 5 * a <= 116;"),
              "different: line 3: the limit is 70, and should be 52");
}

TEST(Reasons, TellDirectionsAndKinds) {
    EXPECT_EQ(judgedWith("maximize", "minimize"),
              "different: line 3: the objective is minimized, and should be maximized");
    EXPECT_EQ(judgedWith("<= 104", ">= 104"), "different: line 5: the inequality of labour points the wrong way");
    EXPECT_EQ(judgedWith("<= 104", "= 104"),
              "same-optimum: line 5: labour is an equation, and should be an inequality");
    EXPECT_EQ(judged(workshopKey, replaced(workshopKey, "<= 104", "= 104")),
              "same-optimum: line 5: labour is an inequality, and should be an equation");
    EXPECT_EQ(judged(workshopKey + "s.t. few: tables >= 9;", workshopKey + "s.t. few: tables <= 9;"),
              "different: line 7: the inequality of few points the wrong way");
    EXPECT_EQ(judgedWith("tables >= 0", "tables"), "same-optimum: line 1: tables can be negative, and needs >= 0");
    EXPECT_EQ(judgedWith("tables >= 0", "tables >= 0, integer"),
              "same-optimum: line 1: tables is integer, but the key allows fractions");
}

TEST(Reasons, TellWhatIsMissingWithAPlanThatShowsIt) {
    const ModelComparison result = compared(replaced(workshopKey, "s.t. labour", "# "));
    EXPECT_EQ(result.reason().text(), "nothing limits labour");
    // Wood alone is best spent on 116 / 2 chairs.
    EXPECT_EQ(result.findings.at(0).evidence->text(),
              "the model allows tables = 0, chairs = 58, which the key's labour forbids");
    EXPECT_EQ(judgedWith("s.t. orders", "# "), "same-optimum: nothing ensures orders");
}

TEST(Reasons, ExposeAnAnswerThatIsTypedIn) {
    EXPECT_THAT(judged(workshopKey + "s.t. answer: tables >= 20;"), HasSubstr("same-optimum: line 7: "));
    EXPECT_THAT(judged(workshopKey + "s.t. a: tables = 20; s.t. b: chairs = 8;"),
                HasSubstr("line 7: a forbids tables = "));
    EXPECT_THAT(judged("var x <= 1240; maximize z: x;"), StartsWith("same-optimum: "));
}

TEST(Reasons, PassOverADifferenceThatDoesNotMatter) {
    const std::string key = workshopKey + "s.t. room: tables + chairs <= 400;";
    const ModelComparison result = compared(replaced(replaced(key, "400", "300"), "104", "105"), key);
    ASSERT_EQ(result.findings.size(), 1U);
    EXPECT_EQ(result.findings[0].line, 5);
}

TEST(Reasons, BlameNoLineOfAnUnrelatedModel) {
    const ModelComparison result =
        compared("var p >= 0; var q >= 0; maximize z: p + 7 * q; s.t. c: 9 * p + 11 * q <= 999;");
    EXPECT_THAT(result.reason().text(), StartsWith("the model is far from the key; with "));
}

} // namespace
} // namespace mathprog::marking
