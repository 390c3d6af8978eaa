#include "engine/marking/assignment/assignment_check.h"
#include "engine/marking/assignment/assignment_file.h"
#include "engine/marking/assignment/assignment_maker.h"
#include "engine/marking/feedback.h"
#include "engine/marking/mark_tables.h"
#include "engine/marking/marking.h"
#include "engine/text/diagnostic.h"
#include "tests/engine/marking/compared.h"
#include "tests/engine/scratch_folder.h"

#include <set>

namespace mathprog::marking {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

const std::string general = R"(set P; set R;
param gain{P}; param use{R, P}; param stock{R}; param least;
var make{P} >= least;
maximize profit: sum{p in P} gain[p] * make[p];
s.t. supply{r in R}: sum{p in P} use[r, p] * make[p] <= stock[r];
)";
const std::string given = R"(data; set P := tables chairs; set R := wood labour; param least := 2;
param gain := tables 50 chairs 30; param stock := wood 116 labour 104;
param use: tables chairs := wood 5 2 labour 4 3;
)";
const std::string larger = R"(data; set P := a b c; set R := x y; param least := 1;
param gain := a 3 b 5 c 4; param stock := x 40 y 60; param use: a b c := x 1 3 2 y 4 1 3;
)";

class Course : public testing::Test {
protected:
    Course() {
        std::filesystem::create_directory(folder.path() / "in");
        folder.write("key.mod", general);
        folder.write("key.dat", given);
        folder.write("larger.dat", larger);
        request.limits.seconds = 600;
    }

    Mark markOf(const std::string& model) {
        folder.write("in/ada.mod", model);
        return markSubmissions(request, {}).marks.at(0);
    }
    std::string lineOf(const std::string& model) {
        const Mark mark = markOf(model);
        return std::string(verdictWord(mark.verdict())) + " on " + std::to_string(mark.dataSets) + ": " +
               mark.comparison.reason().text();
    }
    Assignment assignmentWith(Assignment::Checking checking, std::vector<NamedFile> files = {}) const {
        return makeAssignment({"Week 3",
                               "There are {{stock[labour]}} hours.",
                               std::move(files),
                               {{"stock[labour]", {90, 120, 1}}, {"least", {1, 30, 1}}},
                               40,
                               checking},
                              loadAnswerKey(request.key, {}, false, {}, {}), {});
    }

    ScratchFolder folder;
    MarkingRequest request = {folder.path() / "in", folder.path() / "key.mod"};
};

TEST_F(Course, AModelWithoutDataGetsTheKeys) {
    EXPECT_THAT(lineOf(general), StartsWith("equivalent on 2"));
}

TEST_F(Course, AWrongDefaultIsNotMendedByTheKeys) {
    const std::string model = "param most default 96; var x <= most; maximize z: x;";
    request.key = folder.write("in/key.mod", model);
    EXPECT_EQ(lineOf(replaced(model, "96", "69")), "different on 1: line 1: the limit of x is 69, and should be 96");
}

TEST_F(Course, OwnDataAreJudgedAsTheyAre) {
    folder.write("in/ada.dat", replaced(given, "104", "140"));
    EXPECT_EQ(lineOf(general), "different on 1: line 5: the limit of supply[labour] is 140, and should be 104");
}

const std::string renamed = R"(set I; set J; param c{I}; param a{I, J}; param b{J}; param low;
var x{I} >= low; maximize z: sum{i in I} c[i] * x[i];
s.t. r{j in J}: sum{i in I} a[i, j] * x[i] <= b[j];
data; set I := C T; set J := W L; param low := 2; param c := C 30 T 50; param b := W 116 L 104;
param a: W L := C 2 3 T 5 4;)";

TEST_F(Course, OtherDataSetsReachAModelWithOtherNamesAndIndexOrder) {
    EXPECT_THAT(lineOf(renamed), StartsWith("equivalent on 2"));
}

TEST_F(Course, OtherDataSetsCatchANumberThatIsTypedIn) {
    const std::string reason = "with the data of larger.dat, the limit of ";
    EXPECT_THAT(lineOf(replaced(general, ">= least", ">= 2")),
                testing::AllOf(StartsWith("different on 2"), HasSubstr(reason)));
    EXPECT_THAT(
        lineOf(replaced(replaced(replaced(renamed, "param low;", ""), ">= low", ">= 2"), "param low := 2;", "")),
        testing::AllOf(StartsWith("different on 2"), HasSubstr(reason)));
}

TEST_F(Course, DataOfAnotherShapeAreNotHeldAgainstAModel) {
    const Mark mark = markOf(R"(param wood; param hours; var t >= 2; var c >= 2; maximize z: 50 * t + 30 * c;
        s.t. w: 5 * t + 2 * c <= wood; s.t. l: 4 * t + 3 * c <= hours; data; param wood := 116; param hours := 104;)");
    EXPECT_EQ(mark.verdict(), Verdict::Equivalent);
    EXPECT_EQ(mark.dataSets, 1U);
    EXPECT_THAT(mark.notes.at(0).text(), HasSubstr("not tried on larger.dat"));
}

TEST_F(Course, ASubmissionWritesNothingAndReadsOnlyItsOwnTables) {
    const std::string outside = (folder.path() / "outside.csv").string();
    EXPECT_THAT(lineOf(general + "printf 'x' > '" + outside + "';"), StartsWith("equivalent"));
    EXPECT_FALSE(std::filesystem::exists(outside));
    const std::string reading = "set S; table t IN 'CSV' 'NAME': S <- [A]; var x <= card(S); maximize z: x;";
    folder.write("outside.csv", "A\n1\n");
    EXPECT_THAT(lineOf(replaced(reading, "NAME", outside)), HasSubstr("error on 0: line 1: the model may not read"));
    folder.write("in/ada.csv", "A\n1\n2\n");
    EXPECT_EQ(markOf(replaced(reading, "NAME", "ada.csv")).optimum, 2);
}

TEST_F(Course, BadFilesStopNothing) {
    request.limits = {.seconds = 600, .megabytes = 64};
    folder.write("in/binary.mod", std::string("\x7f"
                                              "ELF\0\0\1\0\0\0\2\3",
                                              12));
    folder.write("in/broken.zip", "no zip");
    folder.write("in/empty.mod", "");
    folder.write("in/good.mod", general);
    folder.write("in/hungry.mod", "var x{1..1e8} >= 0; minimize z: sum{i in 1..1e8} x[i];");
    folder.write("in/typo.mod", replaced(general, "gain[p] *", "gian[p] *"));
    const std::string table = markTable(markSubmissions(request, {}));
    for (const char* row :
         {"binary.mod,error,'binary.mod' is not a text file", "broken.zip,error,", "empty.mod,error,",
          "good.mod,equivalent,", "hungry.mod,error,line 1: the model needs more than 64 MB", "typo.mod,error,"})
        EXPECT_THAT(table, HasSubstr(row));
    EXPECT_THAT(table, HasSubstr("line 4: 'gian'"));
}

TEST_F(Course, AnEndlessModelMeetsTheTimeLimit) {
    const Trial endless = {.model = {"a.mod", "var x; check{i in 1..1e9, j in 1..1e9}: (i * j) mod 7 < 8;"}};
    EXPECT_EQ(runTrial(endless, {.seconds = 1}, {}).error.value().reason.text(), "the model did not finish within 1 s");
}

TEST_F(Course, TheSameMistakeIsOneGroupAndNamesStayText) {
    folder.write("in/=1+1.mod", general + replaced(given, "104", "140"));
    folder.write("in/<b>.mod", "# <script>\n" + replaced(renamed, "104", "99"));
    folder.write("in/index.mod", general);
    const Marking marking = markSubmissions(request, {});
    ASSERT_EQ(marking.groups.size(), 1U);
    EXPECT_EQ(marking.groups[0].mistake.text(), "a wrong limit in supply");
    EXPECT_THAT(marking.groups[0].marks, testing::ElementsAre(0, 1));
    EXPECT_THAT(gradebook(marking, parsePoints("10,5,2")),
                testing::AllOf(HasSubstr("\n'=1+1,,2,different,"), HasSubstr("\nindex,,10,")));
    writeFeedback(marking, folder.path() / "out");
    EXPECT_THAT(feedbackFileNames(marking), testing::ElementsAre("_b_.html", "_1_1.html", "index_2.html"));
    EXPECT_THAT(folder.read("out/_b_.html"),
                testing::AllOf(HasSubstr("&lt;script&gt;"), HasSubstr("is 99"), Not(HasSubstr("1+1"))));
    EXPECT_THAT(folder.read("out/index.html"), HasSubstr("a wrong limit in supply"));
}

TEST_F(Course, AKeyThatDoesNotRunIsRefused) {
    folder.write("in/ada.mod", general);
    folder.write("key.dat", "param nothing := 1;");
    EXPECT_THROW(markSubmissions(request, {}), Failure);
}

TEST_F(Course, AnAssignmentRevealsOnlyWhatItSays) {
    using enum Assignment::Checking;
    const std::string hints = assignmentText(assignmentWith(Hints));
    for (const char* word : {"make", "supply", "profit", "chairs", "sum{"})
        EXPECT_THAT(hints, Not(HasSubstr(word)));
    EXPECT_THAT(hints, HasSubstr("116.0"));
    EXPECT_THAT(assignmentText(assignmentWith(NamedHints)), HasSubstr("supply[wood]"));
    EXPECT_THAT(assignmentText(assignmentWith(Optimum)), Not(HasSubstr("\"rows\"")));
    EXPECT_THAT(assignmentText(assignmentWith(None)), Not(HasSubstr("\"answer\"")));
    EXPECT_EQ(assignmentText(parseAssignment(hints, "a")), hints);
    EXPECT_THROW(assignmentWith(Hints, {{"start.mod", "# start\n" + general}}), Failure);
    EXPECT_THROW(assignmentWith(Hints, {{"start.mod", "{{unknown}}"}}), Failure);
}

TEST_F(Course, VersionsDifferAndAllHaveAnOptimum) {
    const Assignment assignment = assignmentWith(Assignment::Checking::Optimum);
    std::set<std::vector<double>> numbers;
    for (const Assignment::Version& version : assignment.versions) {
        numbers.insert(version.numbers);
        // The least of both products takes 7 of wood and 7 of labour for each unit.
        EXPECT_LE(7 * version.numbers[1], std::min(116.0, version.numbers[0]));
    }
    EXPECT_EQ(numbers.size(), 40U);
    EXPECT_EQ(assignment.versionFor("Ada Lovelace"), assignment.versionFor("lovelaceada"));
}

TEST_F(Course, AStudentChecksAndIsMarkedByTheirOwnNumbers) {
    const std::string data = replaced(replaced(given, "104", "{{stock[labour]}}"), "least := 2", "least := {{least}}");
    const Assignment assignment =
        parseAssignment(assignmentText(assignmentWith(Assignment::Checking::Hints, {{"start.dat", data}})), "a");
    request.assignment = folder.write("week.mpassign", assignmentText(assignment));
    writeStartingFiles(assignment, "Ada L", folder.path() / "in/ada");
    const std::string head = folder.read("in/ada/model.mod");
    const auto check = [&](const std::string& model) {
        return checkAgainst(assignment, "Ada L",
                            {.model = {"m.mod", model}, .data = {{"s.dat", folder.read("in/ada/start.dat")}}}, {});
    };
    EXPECT_TRUE(check(general).hasPassed);
    const CheckResult wrong = check(replaced(general, "<= stock[r]", "<= stock[r] + 1"));
    EXPECT_FALSE(wrong.hasPassed);
    EXPECT_EQ(wrong.hints.at(0).line, 5);
    EXPECT_THAT(wrong.hints[0].text.text(), StartsWith("check the limit of supply["));

    folder.write("in/ada/model.mod", head + general);
    folder.write("in/bo.mod", general + given);
    const Marking marking = markSubmissions(request, {});
    EXPECT_EQ(marking.marks.at(0).verdict(), Verdict::Equivalent);
    EXPECT_EQ(marking.marks.at(1).verdict(), Verdict::Different);

    writeStartingFiles(assignment, "Ada L", folder.path() / "in/ada");
    EXPECT_EQ(folder.read("in/ada/model.mod"), head + general);
    EXPECT_THROW(writeStartingFiles(assignment, "Bo", folder.path() / "in/ada"), Failure);
    folder.write("key.dat", replaced(given, "tables 50", "tables 51"));
    EXPECT_THROW(markSubmissions(request, {}), Failure);
}

TEST_F(Course, ADamagedAssignmentIsRefused) {
    const std::string text = assignmentText(assignmentWith(Assignment::Checking::Hints, {{"start.mod", "# x"}}));
    for (const std::string& damaged :
         {text.substr(0, 300), replaced(text, "start.mod", "../start.mod"), replaced(text, "[[0,", "[[9,"),
          replaced(text, "\"version\": 1", "\"version\": 2"), std::string(9000, '[')})
        EXPECT_THROW(parseAssignment(damaged, "a"), Failure);
}

} // namespace
} // namespace mathprog::marking
