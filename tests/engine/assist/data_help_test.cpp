#include "engine/assist/data_layout.h"
#include "engine/assist/data_skeleton.h"
#include "engine/assist/pasted_table.h"
#include "engine/syntax/lexer.h"
#include "tests/engine/assist/analysed.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* onlySets = "set Mills := Arles Brest; set Towns := Dijon 'Le Mans';\n";

/// The likeliest block, or its obstacle.
std::string pasted(const std::string& clipboard, const std::string& data = onlySets, bool decimalComma = false) {
    const PastedTable way = waysToPaste(analysed(mills, data).get(), readCopiedRange(clipboard), decimalComma).at(0);
    return way.obstacle ? way.obstacle->text() : way.block;
}

std::vector<std::string_view> tokensOf(std::string_view text) {
    std::vector<std::string_view> tokens;
    Lexer lexer(text, Section::Data);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next())
        tokens.push_back(text.substr(token.begin, token.end - token.begin));
    return tokens;
}

TEST(DataSkeleton, HasRowsAndColumnsOnceTheSetsAreKnown) {
    EXPECT_EQ(dataSkeleton(*analysed(mills)).text, "set Mills := ;\nset Towns := ;\n\n"
                                                   "param : supply :=\n    # <Mills> <supply>\n;\n\n"
                                                   "param : cost :=\n    # <Mills> <Towns> <cost>\n;\n");
    EXPECT_EQ(dataSkeleton(*analysed(mills, onlySets)).text, "param :    supply :=\n"
                                                             "    Arles       .\n"
                                                             "    Brest       .;\n\n"
                                                             "param cost : Dijon  'Le Mans' :=\n"
                                                             "    Arles        .          .\n"
                                                             "    Brest        .          .;\n");
    EXPECT_EQ(dataSkeleton(*analysed(mills, millsData)).text, "");
}

TEST(DataSkeleton, ReplacesOnlyBlocksWithoutRecords) {
    const auto analysis =
        analysed(mills, std::string(onlySets) + "param : supply := Arles .; param : cost := # soon\n;");
    const DataSkeleton skeleton = dataSkeleton(*analysis);
    EXPECT_TRUE(skeleton.text.starts_with("param cost : Dijon"));
    ASSERT_EQ(skeleton.replaced.size(), 1U);
    EXPECT_EQ(skeleton.replaced[0].text(), "param : cost := # soon\n;");
}

TEST(DataSkeleton, ReadsWithoutAnErrorForEveryExample) {
    for (const SourcePtr& example : exampleModels()) {
        const auto whole = analyse({.model = example, .rehearse = false});
        const std::string model = example->text().substr(0, whole->model->dataSection.value_or(std::string::npos));
        const std::string skeleton = dataSkeleton(*analysed(model)).text;
        const auto filled = analyse({source("m", model), {source("d", skeleton)}, {}, false});
        EXPECT_THAT(found(*filled, Severity::Error), IsEmpty()) << example->name() << '\n' << skeleton;
    }
}

TEST(PastedTable, ATableGoesToTheParameterWhoseSetsHoldItsLabels) {
    EXPECT_EQ(pasted("\tDijon\tLe Mans\r\nArles\t1.5\t\r\nBrest\t1,234.5\t4\r\n"), "param cost :  Dijon  'Le Mans' :=\n"
                                                                                   "    Arles       1.5          .\n"
                                                                                   "    Brest    1234.5          4;\n");
    EXPECT_THAT(pasted("town\tArles\tBrest\nDijon\t1\t2\n"), HasSubstr("param cost (tr) : Arles  Brest :="));
}

TEST(PastedTable, AListOrARowOrASet) {
    const std::string list = "param supply :=\n    Arles    5\n    Brest  6.5;\n";
    EXPECT_EQ(pasted("Mill\tTonnes\nArles\t5\n\nBrest\t6,5"), list);
    EXPECT_EQ(pasted("Arles\tBrest\n5\t6.5"), list);
    EXPECT_EQ(pasted("Arles;5\nBrest;6,5"), list);
    EXPECT_THAT(pasted("Arles\tDijon\t1\nBrest\tDijon\t2"), HasSubstr("param cost :=\n    Arles  Dijon  1\n"));
    EXPECT_EQ(pasted("Towns\nSète\n007\n\"l'a\tb\"\n", "set Mills := a;"), "set Towns := 'Sète' '007' 'l''a\tb';\n");
}

TEST(PastedTable, HeadingsThatNameParametersAlsoFillTheirSet) {
    EXPECT_EQ(pasted("Mill\tSupply\nMetz\t7", "set Towns := a;"),
              "param : Mills : supply :=\n    Metz             7;\n");
}

TEST(PastedTable, ReadsAnAmbiguousNumberByTheOthersOrTheLocale) {
    EXPECT_THAT(pasted("Arles\t1,234\nBrest\t2,5"), HasSubstr("1.234"));
    EXPECT_THAT(pasted("Arles\t1,234\nBrest\t2"), HasSubstr("1234"));
    EXPECT_THAT(pasted("Arles\t1,234\nBrest\t2", onlySets, true), HasSubstr("1.234"));
}

TEST(PastedTable, NamesTheCellThatIsNoNumber) {
    EXPECT_EQ(pasted("Arles\t5\nBrest\t#N/A"), "row 2, column 2 holds '#N/A', which is not a number");
}

TEST(AlignData, LinesUpTablesListsAndSlices) {
    EXPECT_EQ(alignData("param d : new-york x :=\nSeattle 2.5 10 # far\n\n San-Diego . 1.75 ;"),
              "param d :      new-york     x :=\n"
              "    Seattle         2.5    10  # far\n\n"
              "    San-Diego         .  1.75;");
    EXPECT_EQ(alignData("param a := Köln 1,\n b 20;\nset S :=  a   b;\n"),
              "param a :=\n    Köln  1,\n    b     20;\nset S := a b;\n");
    EXPECT_EQ(alignData("param p :=\n[ a , *,* ] : u :=\nr 100\n[b,*,*] : long :=\nr 1;"),
              "param p :=\n  [a,*,*] :   u :=\n    r       100\n  [b,*,*] : long :=\n    r          1;");
}

TEST(AlignData, ChangesOnlyWhiteSpaceAndThenNothingInEveryExample) {
    for (const SourcePtr& example : exampleModels()) {
        const auto offset = analyse({.model = example, .rehearse = false})->model->dataSection;
        const std::string data = example->text().substr(offset.value_or(example->text().size()));
        const std::string aligned = alignData(data);
        EXPECT_TRUE(tokensOf(aligned) == tokensOf(data)) << example->name();
        EXPECT_TRUE(alignData(aligned) == aligned) << example->name();
    }
}

} // namespace
} // namespace mathprog
