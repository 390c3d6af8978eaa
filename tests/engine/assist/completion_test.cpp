#include "engine/assist/completion.h"

#include "tests/engine/assist/analysed.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;

/// The caret stands after `typed`, which is added to the model, or is a whole data file.
struct Typing {
    explicit Typing(const std::string& typed, Section section = Section::Model)
        : text(section == Section::Model ? mills + typed : typed),
          analysis(analysed(section == Section::Model ? text : mills, millsData)),
          caret{.before = text, .section = section, .file = analysis->files.model.get()} {}

    std::vector<std::string> labels() const {
        std::vector<std::string> found;
        for (const Completion& item : complete(*analysis, caret).items)
            found.push_back(item.label);
        return found;
    }
    Snippet first() const { return complete(*analysis, caret).items.at(0).insertion; }
    /// With the current argument between bars.
    std::string tip() const {
        auto found = callTip(*analysis, caret);
        return found ? found->text.insert(found->end, "|").insert(found->begin, "|") : "";
    }

    std::string text;
    std::shared_ptr<const Analysis> analysis;
    Surroundings caret;
};

TEST(Completion, OffersTheNamesInScope) {
    EXPECT_THAT(Typing("c{mill in Mills}: 2 * mi").labels(), ElementsAre("mill", "min{}", "min", "Mills"));
    EXPECT_THAT(Typing("c: sum{mill in Mills} supply[mill] + mil").labels(), ElementsAre("Mills"));
    EXPECT_THAT(Typing("param p := sh").labels(), IsEmpty());
    EXPECT_THAT(Typing("c: capa").labels(), IsEmpty());
    EXPECT_THAT(Typing("solve; display capa").labels(), ElementsAre("capacity"));
    EXPECT_THAT(Typing("c{m in ").labels(), ElementsAre("Mills", "Towns"));
    EXPECT_THAT(Typing("for{mill in Mills} { printf 'a'; printf mil").labels(), ElementsAre("mill", "Mills"));
    EXPECT_THAT(Typing("for{mill in Mills} printf 'a'; printf mil").labels(), ElementsAre("Mills"));
}

TEST(Completion, LeavesOutWhatIsDeclaredFurtherDown) {
    const std::string above = "param early; param p := ";
    const auto analysis = analysed(above + "; param earlier;");
    const std::string typed = above + "ear";
    const Completions found = complete(*analysis, {.before = typed, .file = analysis->files.model.get()});
    ASSERT_EQ(found.items.size(), 1U);
    EXPECT_EQ(found.items[0].label, "early");
    EXPECT_EQ(found.typed, 3U);
}

TEST(Completion, OffersTheRightDummiesInASubscript) {
    const std::string start = "set Far within Towns; c{a in Towns, b in Mills}: sum{f in Far} ";
    EXPECT_THAT(Typing(start + "ship[").labels(), ElementsAre("b", "'Arles'", "'Brest'"));
    EXPECT_THAT(Typing(start + "ship[b,").labels(), ElementsAre("a", "f", "'Dijon'", "'Le Mans'"));
    EXPECT_EQ(Typing("c{a in Towns, b in Mills}: shi").first().text, "ship[b,a]");
    EXPECT_EQ(Typing(start + "shi").first().text, "ship[]");
    EXPECT_EQ(Typing("solve; display shi").first().text, "ship");
}

TEST(Completion, OffersSuffixesWhereTheyExist) {
    EXPECT_THAT(Typing("solve; display capacity['Arles'].").labels(), ElementsAre("val", "dual", "lb", "ub", "status"));
    EXPECT_THAT(Typing("display ship['Arles','Dijon'].").labels(), ElementsAre("lb", "ub"));
    EXPECT_THAT(Typing("solve; display supply['Arles'].").labels(), IsEmpty());
}

TEST(Completion, OffersStatementsAndAttributes) {
    const Snippet objective = Typing("maxi").first();
    EXPECT_EQ(objective.text, "maximize profit: expression;");
    EXPECT_EQ(objective.text.substr(objective.fields.at(0).begin, 6), "profit");
    EXPECT_THAT(Typing("var y{Mills} bi").labels(), ElementsAre("binary"));
    EXPECT_THAT(Typing("var ").labels(), IsEmpty());
    EXPECT_THAT(Typing("for{m in Mills} { ").labels(), ElementsAre("display", "printf", "check", "for"));
    EXPECT_THAT(Typing("param p := 1\nvar y bi").labels(), ElementsAre("binary"));
}

TEST(Completion, IsSilentInCommentsAndStrings) {
    for (const char* typed : {"# sup", "/* a\n sup", "printf 'sup", "c: 2 # x\n + 3", "end; sup", "data; # Ar"})
        EXPECT_THAT(Typing(typed).labels(), IsEmpty()) << typed;
    EXPECT_THAT(Typing("/* a */ c: sup").labels(), Contains("supply"));
}

TEST(Completion, OffersTheMembersThatComeNextInData) {
    const auto labels = [](const std::string& typed) { return Typing(typed, Section::Data).labels(); };
    const auto millNames = ElementsAre("Arles", "Brest");
    const auto townNames = ElementsAre("Dijon", "'Le Mans'");
    EXPECT_THAT(labels("param "), ElementsAre("supply", "cost"));
    EXPECT_THAT(labels("param cost := "), millNames);
    EXPECT_THAT(labels("param cost := Arles "), townNames);
    EXPECT_THAT(labels("param cost := Arles Dijon "), IsEmpty());
    EXPECT_THAT(labels("param cost := Arles Dijon 1 Brest le"), ElementsAre("'Le Mans'"));
    EXPECT_THAT(labels("param cost : Dijon "), townNames);
    EXPECT_THAT(labels("param cost : Dijon := Arles 1 "), millNames);
    EXPECT_THAT(labels("param cost (tr) : "), millNames);
    EXPECT_THAT(labels("param cost := [Arles,*] Dijon 1 "), townNames);
    EXPECT_THAT(labels("param cost := [*,"), townNames);
    EXPECT_THAT(labels("param : supply := Arles 1 "), millNames);
    EXPECT_THAT(Typing("data; param supply := B").labels(), ElementsAre("Brest"));
    EXPECT_THAT(labels("set Mills := "), Not(Contains("Arles")));
}

TEST(CallTip, MarksTheArgumentAtTheCaret) {
    EXPECT_EQ(Typing("c: cost['Arles', ").tip(), "cost[m in Mills, |t in Towns|]");
    EXPECT_EQ(Typing("c: ship[substr('ab', (1 + ").tip(), "substr(s, |start|, length)");
    EXPECT_EQ(Typing("c: ship[substr('ab', 1) & ").tip(), "ship[|Mills|, Towns]");
    EXPECT_EQ(Typing("c: max(1, 2, 3, ").tip(), "max(x, y, |...|)");
    EXPECT_EQ(Typing("c: abs(1) + (").tip(), "");
}

} // namespace
} // namespace mathprog
