#include "engine/run/run.h"
#include "tests/engine/assist/analysed.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

std::vector<std::string> warnings(const std::string& model, const std::string& data = {}) {
    const auto analysis = analysed(model, data);
    EXPECT_THAT(found(*analysis, Severity::Error), IsEmpty());
    return found(*analysis, Severity::Warning);
}

std::string fixed(const std::string& model, const std::string& data = {}) {
    const auto analysis = analysed(model, data);
    return edited(*analysis->files.model, {analysis->diagnostics.at(0).fix.value()});
}

TEST(LiveCheck, FindsNothingInASoundOrAnEmptyModel) {
    EXPECT_THAT(analysed(mills, millsData)->diagnostics, IsEmpty());
    EXPECT_THAT(analysed("# Just begun\n")->diagnostics, IsEmpty());
}

TEST(LiveCheck, FindsWhatARunWouldFailOnInEveryStatement) {
    const auto analysis =
        analysed("set T := 1..3; param d{T} >= 0; param e{T}; var x{T} >= 0;\n"
                 "a{t in T}: x[t-1] <= 1; b: x[1] <= d[1]; c{t in T}: x[t] <= e[t]; check: card(T) = 4;",
                 "param d := 1 -5; param e := 1 1 2 2;");
    EXPECT_THAT(found(*analysis, Severity::Error),
                ElementsAre("x[t-1]: there is no x[0]: 0 is not in T", "e[t]: e[3] has no value",
                            "card(T) = 4: the check 'card(T) = 4' fails", "-5: d[1] is -5, but must be >= 0"));
}

TEST(LiveCheck, AnUnfinishedStatementDoesNotSwallowTheNext) {
    EXPECT_THAT(found(*analysed("var x{1..2}; c: x[\nsolve; display x; param p := 1 +\nparam q := 2; display q;"),
                      Severity::Error),
                ElementsAre(HasSubstr("unfinished"), HasSubstr("unfinished")));
    EXPECT_THAT(analysed("param set := 1; param p{end in 1..2} := \nend; display p,\nset;")->diagnostics, IsEmpty());
}

TEST(LiveCheck, HasNoSideEffectsAndJudgesNothingThatATableGives) {
    const ScratchFolder folder;
    const std::string in = (folder.path() / "").string();
    const auto analysis = analysed("set I; param p{I}; var x{I} >= 0; printf 'a' > '" + in +
                                   "a.txt';\n"
                                   "table t IN 'SQLite' '" +
                                   in +
                                   "in.db' 'DELETE FROM t;' 't': I <- [K], p;\n"
                                   "c: x['k'] <= p['k']; table u{i in 1..2} OUT 'CSV' '" +
                                   in + "b.csv': i;");
    EXPECT_THAT(analysis->diagnostics, IsEmpty());
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST(LiveCheck, GivesUpOnHugeStatementsAndGoesOn) {
    const auto analysis = analysed("var x{1..1e5, 1..1e4} >= 0; a: sum{i in 1..1e5, j in 1..1e4} x[i,j] <= 1;\n"
                                   "b{i in 1..1e5, j in 1..1e4}: x[i-1,j] <= 1;");
    EXPECT_THAT(found(*analysis, Severity::Error), ElementsAre(StartsWith("x[i-1,j]: there is no x[0,1]")));
}

TEST(LiveCheck, ReadsASpareDataFileOnlyWhenItIsForTheModel) {
    const auto analysis = analyse({source("m.mod", mills),
                                   {source("a.dat", millsData)},
                                   {source("b.dat", "set Mills := Metz; param supply := Metz lots;"),
                                    source("other.dat", "set Foods := bread; param price := bread 1;")}});
    EXPECT_THAT(found(*analysis, Severity::Error), ElementsAre("lots: 'supply' needs a number here, not lots"));
}

TEST(LiveCheck, TurnsAmplFormsIntoMathProg) {
    EXPECT_EQ(fixed("option solver cplex; var x >= 0; c: x <= 1;"), " var x >= 0; c: x <= 1;");
    EXPECT_EQ(fixed("param n = 3; display n;"), "param n := 3; display n;");
    EXPECT_EQ(fixed("set S = 1..3; display S;"), "set S := 1..3; display S;");
    EXPECT_EQ(fixed("print 1;"), "display 1;");
}

TEST(Slips, AVariableThatRunsAwayForLackOfALowerBound) {
    const std::string model = "var cost; var x; var y >= 0; var level;\n"
                              "minimize z: cost; a: cost = 2 * x + 3 * y; b: x + y <= 4; c: level = y - 1;";
    EXPECT_THAT(warnings(model), ElementsAre(StartsWith("x: 'x' has no lower bound")));
    EXPECT_THAT(fixed(model), HasSubstr("var x >= 0; var y"));
    EXPECT_THAT(warnings("var x; minimize z: x; c: x >= -3;"), IsEmpty());
    // Here it is the missing upper limit that matters.
    EXPECT_THAT(warnings("var x; var y; maximize z: x - y; c: y <= 4;"), IsEmpty());

    RunListener quiet;
    const RunResult result = run({.model = {"test.mod", DecodedText{model}}}, quiet, {});
    ASSERT_EQ(result.solution->status, SolutionStatus::Unbounded);
    ASSERT_EQ(result.diagnostics.size(), 1U);
    EXPECT_EQ(result.diagnostics[0].span.text(), "x");
}

TEST(Slips, AnUnusedDeclaration) {
    EXPECT_THAT(
        warnings("param n := 2; param f{i in 1..n} := if i = 1 then 1 else f[i-1]; var x >= 0; var y; c: x <= n;"),
        ElementsAre("f: 'f' is declared but never used", "y: 'y' is declared but never used"));
    EXPECT_THAT(warnings("set I := 1..2; param n := 2;"), IsEmpty());
}

TEST(Slips, ADummyThatIsNeverUsed) {
    const std::string start = "set I := 1..3; var x{I} >= 0; ";
    EXPECT_THAT(warnings(start + "c{i in I}: sum{j in I} x[j] <= 1;"),
                ElementsAre(StartsWith("i: 'c' never uses the index 'i'")));
    EXPECT_THAT(warnings(start + "c{i in I}: sum{j in I} x[i] <= 1;"),
                ElementsAre(StartsWith("j: this sum never uses")));
    for (const char* meant : {"c{i in I: i > 1}: x[1] <= 1;", "c{k in 1..1: card(I) > 2}: x[1] <= 1;",
                              "c{i in I}: x[1] <= Uniform01();", "c: 1 <= sum{i in I} x[1];"})
        EXPECT_THAT(warnings(start + meant), IsEmpty()) << meant;
}

TEST(Slips, SubscriptsInTheWrongOrder) {
    const std::string start = "set I; set J; set K within J; var x{I, J} >= 0; c{i in I, k in K}: ";
    const std::string data = "set I := 1 2; set J := 1 2; set K := 1;";
    EXPECT_THAT(warnings(start + "x[k, i] <= 1;", data), ElementsAre(HasSubstr("did you mean 'x[i, k]'?")));
    EXPECT_EQ(fixed(start + "x[k, i] <= 1;", data), start + "x[i, k] <= 1;");
    EXPECT_THAT(warnings(start + "x[i,k] + x[k,k] <= 1;", data), IsEmpty());
    EXPECT_THAT(warnings("set I := 1..3; set J := 1..3; var x{I, J} >= 0; c{i in I, j in J}: x[i,j] = x[j,i];"),
                IsEmpty());
    EXPECT_THAT(warnings("set E dimen 2; var x{E} >= 0; c{(i,j) in E}: x[i,j] = x[j,i];", "set E := (1,2) (2,1);"),
                IsEmpty());
}

TEST(Slips, AParameterWithNoData) {
    EXPECT_THAT(warnings(mills, "set Mills := a; set Towns := b; param cost := a b 1;"),
                ElementsAre("supply: 'supply' has no data"));
    EXPECT_THAT(warnings(mills), ElementsAre("Mills: 'Mills' has no data, and neither have 3 more declarations"));
    EXPECT_THAT(warnings(mills, "set Mills := ; set Towns := b;"), IsEmpty());
}

TEST(Slips, ASecondObjective) {
    const std::string model = "var x >= 0, <= 1; minimize a: x; maximize b: x;";
    EXPECT_THAT(warnings(model), ElementsAre("b: 'b' is ignored: only the first objective is optimised"));
    EXPECT_THAT(warnings(model + "solve; display b;"), IsEmpty());
}

// Each of these has been read in its model and is true.
TEST(Slips, GlpksExamplesGetOnlyTrueWarnings) {
    std::vector<std::string> all;
    const std::vector<SourcePtr> models = exampleModels();
    ASSERT_GT(models.size(), 60U);
    for (const SourcePtr& model : models) {
        const auto analysis = analyse({model});
        for (const Severity severity : {Severity::Error, Severity::Warning})
            for (const std::string& line : found(*analysis, severity))
                all.push_back(model->name() + ": " + line);
    }
    EXPECT_THAT(all, ElementsAre("csv/transp_csv.mod: f: 'f' is declared but never used",
                                 "egypt.mod: c_pos: 'c_pos' is declared but never used",
                                 "shiftcov.mod: dys: 'dys' is declared but never used",
                                 "tas.mod: arr1: 'arr1' is declared but never used",
                                 "tas.mod: fno2: 'fno2' is declared but never used",
                                 "tas.mod: dep2: 'dep2' is declared but never used",
                                 "train.mod: miles: 'miles' is ignored: only the first objective is optimised"));
}

} // namespace
} // namespace mathprog
