#include "engine/assist/fix_all.h"
#include "tests/engine/assist/analysed.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

std::string allFixed(const std::string& model) {
    const auto analysis = analysed(model);
    const FixedTexts fixed = fixAll(*analysis);
    return fixed.texts.empty() ? model : fixed.texts.at(analysis->files.model.get());
}

TEST(FixAll, GivesEachUnnamedRowANameOfItsOwn) {
    EXPECT_EQ(allFixed("var x >= 0; var c2 >= 0;\nmaximize x + c2;\ns.t. x <= 4;\nsubject to: c2 <= 3;\n"
                       "x + c2 <= 5;\ns.t. {i in 1..2}: x <= 3 + i;\n"),
              "var x >= 0; var c2 >= 0;\nmaximize z: x + c2;\ns.t. c1: x <= 4;\nsubject to c2_2: c2 <= 3;\n"
              "s.t. c3: x + c2 <= 5;\ns.t. c4{i in 1..2}: x <= 3 + i;\n");
}

TEST(FixAll, MendsTheErrorsThatAFixUncovers) {
    EXPECT_EQ(allFixed("option solver cplex;\nvar x >= 0\nvar y int >= 0;\nmax profit = 3x + 5y;\ns.t. x + 2y ≤ 4;\n"),
              "var x >= 0;\nvar y integer >= 0;\nmaximize profit: 3 * x + 5 * y;\ns.t. c1: x + 2 * y <= 4;\n");
}

TEST(FixAll, MendsTheDataTooAndCountsWhatIsLeft) {
    const auto analysis = analysed("param size;\nvar x >= 0\nminimize z: x * x;", "param siez := 3;");
    const FixedTexts fixed = fixAll(*analysis);
    EXPECT_EQ(fixed.texts.at(analysis->files.data[0].get()), "param size := 3;");
    EXPECT_EQ(fixed.fixes, 2);
    EXPECT_EQ(fixed.errorsLeft, 1);
}

TEST(FixAll, LeavesAWarningThatTheUserHasNotSeen) {
    const std::string fixed = allFixed("var x\nminimize z: x;\n");
    EXPECT_EQ(fixed, "var x;\nminimize z: x;\n");
    EXPECT_EQ(allFixed(fixed), "var x >= 0;\nminimize z: x;\n");
}

} // namespace
} // namespace mathprog
