#include "engine/assist/description.h"
#include "engine/assist/rename.h"
#include "tests/engine/assist/analysed.h"
#include "tests/engine/translation.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The name at the start of the first place where the model reads `text`.
const Occurrence& at(const Analysis& analysis, const std::string& text) {
    const SourceFile& file = *analysis.files.model;
    const Occurrence* name = analysis.occurrenceAt(&file, file.text().find(text));
    if (!name)
        throw std::logic_error("no name at " + text);
    return *name;
}

/// The new model, or the refusal.
std::string renamed(const std::string& model, const std::string& text, const std::string& name) {
    const auto analysis = analysed(model);
    try {
        return edited(*analysis->files.model, planRename(*analysis, at(*analysis, text), name));
    } catch (const Failure& failure) {
        return failure.diagnostic.message.text();
    }
}

TEST(Names, TheTokensAloneBindThemAsTheTreeDoesInEveryExample) {
    for (const SourcePtr& model : exampleModels()) {
        const auto analysis = analyse({.model = model, .rehearse = false});
        const std::vector<Occurrence> exact = occurrencesIn(*analysis->model, analysis->declared, {});
        const std::vector<Occurrence> scanned = scannedOccurrences(*model, analysis->declared);
        const auto [one, other] = std::mismatch(exact.begin(), exact.end(), scanned.begin(), scanned.end());
        EXPECT_TRUE(one == exact.end() && other == scanned.end())
            << model->name() << ':' << (one != exact.end() ? one : other)->span.position().line;
    }
}

TEST(Rename, TellsDummiesOfOneNameApart) {
    EXPECT_EQ(renamed("var x{i in 1..2}; c: sum{i in 1..2} x[i] + sum{i in 1..2} i * x[i] = 1; # i", "i] +", "k"),
              "var x{i in 1..2}; c: sum{k in 1..2} x[k] + sum{i in 1..2} i * x[i] = 1; # i");
}

TEST(Rename, WorksInAStatementWithAMistake) {
    EXPECT_EQ(renamed("var x{1..2}; c{i in 1..2}: 2 x[i] + * x[i] = 1; d: x[1] = 'x';", "x{", "y"),
              "var y{1..2}; c{i in 1..2}: 2 y[i] + * y[i] = 1; d: y[1] = 'x';");
    EXPECT_EQ(renamed("var x{1..2}; c{i in 1..2}: 2 x[i] + * x[i] = 1;", "i]", "j"),
              "var x{1..2}; c{j in 1..2}: 2 x[j] + * x[j] = 1;");
}

TEST(Rename, ReachesHeadingsInDataButNotElements) {
    const auto analysis = analyse({source("m.mod", "set S; param a{S}; param b{S};"),
                                   {source("one.dat", "param : S : b a := a 1 2;")},
                                   {source("two.dat", "set S := a; param 'a' := a 1; # a")}});
    const std::vector<Fix> edits = planRename(*analysis, at(*analysis, "a{"), "area");
    EXPECT_EQ(edited(*analysis->files.data[0], edits), "param : S : b area := a 1 2;");
    EXPECT_EQ(edited(*analysis->files.spare[0], edits), "set S := a; param 'area' := a 1; # a");
}

TEST(Rename, KeepsTheFieldNamesOfTables) {
    EXPECT_EQ(
        renamed("set S; param p{S}; table t IN 'CSV' 'f': S <- [p], p; table u{s in S} OUT 'CSV' 'g': p[s], s ~ p;",
                "p{", "q"),
        "set S; param q{S}; table t IN 'CSV' 'f': S <- [p], q ~ p; table u{s in S} OUT 'CSV' 'g': q[s] ~ p, s ~ p;");
}

TEST(Rename, RefusesClashes) {
    EXPECT_EQ(renamed(mills, "cost{", "supply"), "'supply' is already declared");
    EXPECT_EQ(renamed(mills, "supply{", "t"), "the name 't' is already in use here");
    EXPECT_EQ(renamed(mills, "t in Towns} ship", "m"), "the name 'm' is already in use here");
    EXPECT_EQ(renamed(mills, "t in Towns} ship", "cost"), "the name 'cost' is already in use here");
    EXPECT_THAT(renamed(mills, "cost{", "in"), HasSubstr("reserved word"));
    for (const char* name : {"", "2x", "a b", "a;", "&&"})
        EXPECT_THAT(renamed(mills, "cost{", name), HasSubstr("only letters")) << name;
    // The dummies named t have all gone out of scope by then.
    EXPECT_THAT(renamed(std::string(mills) + "param last := 1;", "last", "t"), HasSubstr("param t := 1;"));
}

TEST(Rename, ChangesNothingThatAnExampleGenerates) {
    const std::string text = readText(std::filesystem::path(GLPK_EXAMPLES) / "egypt.mod").text;
    const auto analysis = analysed(text);
    const Translation original(text);
    for (std::size_t number = 0; number < analysis->occurrences.size(); number += 97) {
        const Translation changed(
            edited(*analysis->files.model, planRename(*analysis, analysis->occurrences[number], "fresh")));
        ASSERT_TRUE(changed.succeeded()) << changed.report();
        EXPECT_TRUE(std::ranges::equal(changed.problem->entryValues, original.problem->entryValues));
    }
}

TEST(Description, FindsTheCommentThatBelongsToADeclaration) {
    const auto analysis = analysed("# Title\n\n# All depots,\n# large and small\nset D;\n"
                                   "param a 'area' {d in D}; # in hectares\n"
                                   "param b;\n/* the budget */\n\nparam c;\n# about e\nparam e;\n"
                                   "data; set D := x 'y z';");
    std::vector<std::string> remarks;
    for (const char* name : {"D;", "a '", "b;", "c;", "e;"})
        remarks.push_back(describe(*analysis, at(*analysis, name)).remark);
    EXPECT_THAT(remarks, ElementsAre("All depots, large and small", "area\nin hectares", "the budget", "", "about e"));
    EXPECT_EQ(describe(*analysis, at(*analysis, "a '")).code, "param a 'area' {d in D};");
    const Description dummy = describe(*analysis, at(*analysis, "d in"));
    EXPECT_EQ(dummy.code, "d in D");
    EXPECT_EQ(dummy.values, "x, 'y z'");
}

} // namespace
} // namespace mathprog
