#include "engine/data/member_pattern.h"
#include "engine/data/override_text.h"
#include "engine/eval/inspector.h"
#include "engine/saving/pasted_block.h"
#include "engine/saving/saving_plan.h"
#include "engine/syntax/tree.h"
#include "engine/text/words.h"
#include "engine/values/set.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

#include <map>

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Texts = std::vector<std::string>;

class Saving : public testing::Test {
protected:
    RunRequest requestWith(const Texts& overrides) const {
        RunRequest request{.model = {(folder.path() / "m.mod").string()}, .generateOnly = true};
        if (exists(folder.path() / "d.dat"))
            request.data = {{(folder.path() / "d.dat").string()}};
        request.translator.baseFolder = folder.path();
        for (const std::string& one : overrides)
            request.translator.overrides.push_back(parseOverride(one));
        return request;
    }

    static RunResult resultOf(const RunRequest& request) {
        RunListener silent;
        RunResult result = run(request, silent, {});
        for (const Diagnostic& said : result.diagnostics)
            EXPECT_NE(said.severity, Severity::Error) << formatDiagnostic(said);
        return result;
    }

    static std::map<std::string, std::string> valuesOf(const RunResult& result) {
        std::map<std::string, std::string> values;
        for (const ModelObject& object : result.inspector->objects()) {
            const MemberList list = result.inspector->members(object.name, {});
            std::vector<Symbol> member(list.indexNames.size());
            for (std::size_t at = 0; at < list.values.size(); ++at) {
                list.tuples->get(at, member.data());
                values[exactMemberText(object.name, member)] = exactValueText(list.values[at]);
            }
        }
        return values;
    }

    /// Saves, checks that every parameter then has the values that it had, and returns the overrides that are left.
    Texts save(const Texts& overrides, const NameSet& leftOut = {}) {
        const RunRequest request = requestWith(overrides);
        const RunResult before = resultOf(request);
        plan = planSaving(request, before, leftOut, {});
        obstacles.clear();
        for (const ValueChange& change : plan.changes)
            if (!change.destination)
                obstacles += change.member + ": " + change.place.text() + '\n';
        for (const Destination& destination : plan.destinations)
            destination.write({});
        Texts left;
        for (const Override& one : plan.overridesAfter(std::vector(plan.destinations.size(), true)))
            left.push_back(overrideText(one));
        EXPECT_EQ(valuesOf(resultOf(requestWith(left))), valuesOf(before)) << folder.read("d.dat");
        return left;
    }

    /// A file after all overrides have been saved.
    std::string saved(const std::string& name, const std::string& text, const Texts& overrides) {
        folder.write(name, text);
        EXPECT_THAT(save(overrides), ElementsAre()) << obstacles;
        return folder.read(name);
    }

    std::string shell(const std::string& command) const {
        const std::string line = "cd '" + folder.path().string() + "' && { " + command + "\n} >shell.log 2>&1";
        EXPECT_EQ(std::system(line.c_str()), 0) << folder.read("shell.log");
        return folder.read("shell.log");
    }

    const std::string sets = "set I := {'a', 'b', 'c d'}; set J := 1..3;\n";
    ScratchFolder folder;
    SavingPlan plan;
    std::string obstacles;
};

TEST_F(Saving, ABlockKeepsItsColumnsRemarksAndEncoding) {
    folder.write("m.mod", sets + "param p{I, J} default 0;");
    EXPECT_EQ(saved("d.dat",
                    "# caf\xE9\r\nparam p:  1    2    3 :=\r\n  a      10  200    . # x\r\n  b       5    7 1000;\r\n",
                    {"p[a,1]=1234", "p[a,3]=2.5", "p[b,3]=9", "p[b,1]=5"}),
              "# caf\xE9\r\nparam p:  1    2    3 :=\r\n  a    1234  200  2.5 # x\r\n  b       5    7    9;\r\n");
    ASSERT_EQ(plan.changes.size(), 3);
    EXPECT_EQ(plan.changes[1].before + '>' + plan.changes[1].after + ' ' + plan.changes[1].place.text(),
              "0>2.5 d.dat, line 3");
    EXPECT_EQ(saved("d.dat", "param p: 1 2 :=\na 10   200\nb 5    7;", {"p[a,1]=1234"}),
              "param p: 1 2 :=\na 1234 200\nb 5    7;");
    EXPECT_EQ(saved("d.dat", "param p (tr): a b := 1 1 2;", {"p*=1.5"}), "param p (tr): a b := 1 1.5 3;");
}

TEST_F(Saving, AMemberThatHadOnlyADefaultIsAdded) {
    folder.write("m.mod",
                 sets + "param p{I, J} default 0; param q{I} default 1; param r{I} default 1; param s default 2;");
    EXPECT_EQ(saved("d.dat", "param p :=\n  a 1 5 # first\n;\n", {"p['c d',2]=7"}),
              "param p :=\n  a 1 5 # first\n  'c d' 2 7\n;\n");
    EXPECT_EQ(saved("d.dat", "param p := [a,*] 1 5;", {"p[b,2]=7"}), "param p := [a,*] 1 5\n    [b,2] 7;");
    EXPECT_EQ(saved("d.dat", "param: q r :=\n a 2 .;", {"q[b]=3", "r[b]=4", "r[a]=5", "r['c d']=6"}),
              "param: q r :=\n a 2 5\n b 3 4\n 'c d' . 6;");
    EXPECT_EQ(saved("d.dat", "data;\nend;\n", {"q[b]+=3", "s=5"}),
              "data;\n\nparam q :=\n    b 4;\nparam s := 5;\n\nend;\n");
    folder.write("m.mod", sets + "param q{I}; param s;");
    EXPECT_EQ(saved("d.dat", "param q default 1;\nparam s default 2;", {"q[b]=3", "s=5"}),
              "param q default 1 :=\n    b 3;\nparam s default 2 := 5;");
    shell("glpsol --check -m m.mod -d d.dat");
}

TEST_F(Saving, TheModelItselfTakesALiteralOrADataSection) {
    EXPECT_EQ(saved("m.mod", "param a := 900; param b default -1; param t symbolic := \"x\"; param c{1..2} := 4;\n",
                    {"a*=1.1", "b=2", "t=y", "c=5"}),
              "param a := 990; param b default 2; param t symbolic := \"y\"; param c{1..2} := 5;\n");
    EXPECT_EQ(saved("m.mod", "param c{1..2} default 4;\nend;\n", {"c[2]=5"}),
              "param c{1..2} default 4;\n\ndata;\nparam c :=\n    2 5;\n\nend;\n");
    folder.write("m.mod", "param a := 2; param b := 3 * a; param c{1..2} := 4; var x; cap: x <= a;");
    EXPECT_THAT(save({"a=3", "b=1", "c[1]=5", "x<=4", "cap=off"}), ElementsAre("b=1", "c[1]=5", "x<=4", "cap=off"));
    EXPECT_EQ(obstacles,
              "b: a formula in the model gives its value\nc[1]: the model gives all its members one value\n");
    EXPECT_EQ(plan.remarks.at(0).text(), "These are no data, and stay overridden: x, cap.");
}

TEST_F(Saving, AnOverlayTakesTheChangesToItsOwnValues) {
    folder.write("m.mod", sets + "param q{I}; param r default 1;");
    folder.write("d.dat", "param q := a 1 b 2 'c d' 3;");
    const std::string overlay = '@' + folder.write("high.dat", "param q := a 10 b 20;").string();
    EXPECT_THAT(save({overlay, "q[{a,'c d'}]*=2", "r=4"}, {"r"}), ElementsAre(overlay, "r=4"));
    EXPECT_EQ(folder.read("high.dat"), "param q := a 20 b 20;");
    EXPECT_EQ(folder.read("d.dat"), "param q := a 1 b 2 'c d' 6;");
}

TEST_F(Saving, RandomOverridesOnRandomBlocksAreAllSaved) {
    folder.write("m.mod", sets + "param p{I, J} default 1; param q{I, J} default 0; param t{I} symbolic default 'z';");
    const std::array blocks = {
        "", "param p := a 1 5, b 2 6; param q: 1 2 := a 1 . b . 4;",
        "param: p q := a,1 . 3\n b 3 2 .\n;\nparam t:=a\"u\"b v;end;",
        "param p := [*,1] a 4 'c d' 5 [b,*] 2 7 /* ; */;\nparam q (tr) a b :=\n1   1   2\n3  30   .\n;",
        "param q:=[a,1]2[a,2]3; # end"};
    const std::array labels = {"a", "b", "'c d'", "*", "{a,b}"};
    const std::array places = {"1", "2", "3", "*", "2..3"};
    const std::array changes = {"=7", "=-0.125", "*=1.1", "+=1000", "=0", "=1e30"};
    std::mt19937 random(5);
    for (int round = 0; round < 150; ++round) {
        Texts overrides = {joined({"t[", labels[random() % 5], random() % 2 == 0 ? "]='it''s'" : "]=4"}, "")};
        for (std::size_t count = random() % 5; count > 0; --count)
            overrides.push_back(joined({random() % 2 == 0 ? "p[" : "q[", labels[random() % 5], ",",
                                        places[random() % 5], "]", changes[random() % changes.size()]},
                                       ""));
        SCOPED_TRACE(joined(overrides, " "));
        saved("d.dat", blocks[round % blocks.size()], overrides);
        if (round % 7 == 0)
            shell("glpsol --check -m m.mod -d d.dat");
    }
}

TEST_F(Saving, ACsvCellKeepsTheFilesEncodingAndStyleOfNumbers) {
    folder.write("m.mod",
                 "set I; param p{I} default 0; param t{I} symbolic; table r IN 'CSV' 't.csv': I <- [K], p, t;");
    EXPECT_EQ(saved("t.csv", "K;p;t\r\nTh\xE9;2,50;x\r\nb; 1.234,5 ;\"y\"\r\nc;;z\r\nd;7;z",
                    {"p['Thé']=3", "p[b]=98765", "p[c]=1.125", "t[b]=v", "t[d]='é;'"}),
              "K;p;t\r\nTh\xE9;3,00;x\r\nb; 98.765,0 ;\"v\"\r\nc;1,1250;z\r\nd;7;\"\xE9;\"");
    EXPECT_EQ(saved("t.csv", "\xEF\xBB\xBFK,p,t\na,\"1,5\",x\nb,2,y\n", {"p[b]=2.5"}),
              "\xEF\xBB\xBFK,p,t\na,\"1,5\",x\nb,\"2,5\",y\n");
    EXPECT_EQ(saved("t.csv", "K,p,t\na,1,x\n", {"p[a]=1.125"}), "K,p,t\na,1.125,x\n");
    EXPECT_EQ(saved("t.csv", "K,p,t\na..b,1,\"x\"\n", {"t['a..b']=4"}), "K,p,t\na..b,1,4\n");
    folder.write("t.csv", "K,p,t\nTh\xE9,1,x\n");
    EXPECT_THAT(save({"t['Thé']='Ж'"}), ElementsAre("t['Thé']='Ж'"));
    EXPECT_THAT(obstacles, HasSubstr("the encoding WINDOWS-1252 lacks"));
}

TEST_F(Saving, EmptyCellsOfAMatrixAndOfASettingsSheetAreFilled) {
    folder.write("m.mod", sets + "param p{I, J} default 0; table r IN 'CSV' 't.csv' 'across=J' 'cells=p': [I, J], p;");
    EXPECT_EQ(saved("t.csv", ",1,2,3\na,5\nb,,6,\n", {"p[a,3]=1", "p[a,1]=2", "p[a,2]=8", "p[b,1]=3", "p[b,3]=4"}),
              ",1,2,3\na,2,8,1\nb,3,6,4\n");
    EXPECT_THAT(save({"p[*,1]+=1"}), ElementsAre("p['c d',1]=1"));
    EXPECT_EQ(obstacles, "p['c d',1]: its table has no row for it\n");
    folder.write("m.mod", "param a default 1; table r IN 'CSV' 't.csv': [], a;");
    EXPECT_EQ(saved("t.csv", "Name,Value\nb,1\na,\n", {"a=4"}), "Name,Value\nb,1\na,4\n");
}

TEST_F(Saving, AWorkbookKeepsItsFormulasAndAnOdsFileIsLeftAlone) {
    const std::string office = "soffice -env:UserInstallation=file://$PWD/profile --headless --convert-to ";
    const std::string model = "set K dimen 4; param c{K}; param budget;\n"
                              "table r IN 'XLSX' 'FILE' 'Costs' 'across=Y,S' 'cells=c': K <- [Plant, Fuel, Y, S], c;\n"
                              "table s IN 'XLSX' 'FILE' 'Settings': [], budget;";
    const auto use = [&](const std::string& ending) {
        shell(office + ending + " '" TESTS_DIR "/engine/tables/xlsx/study.fods'");
        std::string text = model;
        for (std::size_t at = 0; (at = text.find("FILE")) != std::string::npos;)
            text.replace(at, 4, "study." + ending);
        folder.write("m.mod", text);
    };
    use("xlsx");
    EXPECT_THAT(save({"c*=2", "budget=950"}), ElementsAre("c[A,gas,2040,S]=4"));
    EXPECT_THAT(obstacles, HasSubstr("a formula gives the cell Costs!F6 its value"));
    EXPECT_EQ(plan.changes.back().place.text(), "study.xlsx, Settings!B2");
    EXPECT_THAT(plan.destinations.at(0).remarks.at(0).text(), HasSubstr("formulas"));
    shell(office + "csv study.xlsx");
    EXPECT_THAT(folder.read("study.csv"), HasSubstr(",A,gas,2,2,"));
    use("ods");
    EXPECT_THAT(save({"budget=950"}), ElementsAre("budget=950"));
    EXPECT_THAT(obstacles, HasSubstr("can only be read"));
}

TEST_F(Saving, ADatabaseTakesAllOfItsRowsOrNone) {
    folder.write("t.sql",
                 R"(CREATE TABLE "a b"(K, N, p, q); INSERT INTO "a b" VALUES ('x''', 1, 5, 0), ('y', 2, NULL, 0);)");
    shell("sqlite3 t.db < t.sql");
    folder.write("m.mod", "set S dimen 2; param p{S} default 0; param q{S};\n"
                          "table r IN 'SQLite' 't.db' 'a b': S <- [K, N], p;\n"
                          "table s IN 'SQLite' 't.db' 'SELECT K, N, q + 1 AS q FROM \"a b\"': [K, N], q;");
    EXPECT_THAT(save({"p+=1.5", "q[y,2]=3"}), ElementsAre("q[y,2]=3"));
    EXPECT_THAT(obstacles, HasSubstr("own SQL"));
    EXPECT_EQ(shell("sqlite3 t.db 'SELECT * FROM \"a b\"'"), "x'|1|6.5|0\ny|2|1.5|0\n");

    const RunRequest request = requestWith({"p=9"});
    plan = planSaving(request, resultOf(request), {}, {});
    shell("sqlite3 t.db 'DELETE FROM \"a b\" WHERE N = 2'");
    EXPECT_THROW(plan.destinations.at(0).write({}), Failure);
    EXPECT_EQ(shell("sqlite3 t.db 'SELECT p FROM \"a b\"'"), "6.5\n");
    EXPECT_EQ(plan.overridesAfter({false}), request.translator.overrides);
}

TEST_F(Saving, AFileThatHasChangedMeanwhileIsLeftAlone) {
    folder.write("m.mod", "param a := 1;");
    const RunRequest request = requestWith({"a=2"});
    plan = planSaving(request, resultOf(request), {}, {});
    folder.write("m.mod", "param a := 7;");
    EXPECT_THROW(plan.destinations.at(0).write({}), Failure);
    EXPECT_EQ(folder.read("m.mod"), "param a := 7;");
}

TEST_F(Saving, InAScriptOnlyNumbersOfDataStatementsAreSaved) {
    const std::string start =
        "param a{1..2} default 0; param b; var x >= a[1] + a[2] + b; minimize z: x; data; param a := 1 ";
    const std::string end = "; param b := 1; model; let b := 2; solve;";
    folder.write("m.mod", start + "1" + end);
    RunRequest request = requestWith({"a[1]=2", "a[2]=5", "b=3"});
    request.dialect = Language::Ampl;
    request.generateOnly = false;
    plan = planSaving(request, resultOf(request), {}, {});
    plan.destinations.at(0).write({});
    EXPECT_EQ(folder.read("m.mod"), start + "2" + end);
    EXPECT_THAT(plan.overridesAfter({true}), ElementsAre(Override{"b", "3"}, Override{"a[2]", "5"}));
}

TEST_F(Saving, APastedBlockGoesByPlaceOrByLabels) {
    folder.write("m.mod", sets + "param p{I, J} default 1;");
    const RunResult result = resultOf(requestWith({}));
    MemberList list = result.inspector->members("p", {});
    const auto table = std::make_shared<MemberTable>(
        tableOfTuples("p", Subject::Parameter, list.indexNames, list.tuples.get(), list.count, std::move(list.values)));
    const Grid grid(table, defaultLayout(*table));
    const auto pasted = [&](const std::string& text, GridPlace first, GridPlace last = {}, char decimal = '.') {
        std::string words;
        try {
            for (const PastedValue& one : placePasted(text, grid, first, last, {.decimal = decimal}))
                words.append(targetOf(*table, one.member)).append("=").append(one.value).append(" ");
        } catch (const Failure& failure) {
            words = failure.diagnostic.message.text();
        }
        return words;
    };
    EXPECT_EQ(pasted("1\t2,5\r\n\t1,234\r\n", {1, 2}), "p[b,2]=1 p[b,3]=2.5 p['c d',3]=1234 ");
    EXPECT_EQ(pasted("1,234", {0, 1}, {1, 1}, ','), "p[a,1]=1.234 p[b,1]=1.234 ");
    EXPECT_EQ(pasted("\t3\t1\tTotal\nc d\t7\t8\t15\nTotal\t7\t8\t15\n", {0, 1}), "p['c d',3]=7 p['c d',1]=8 ");
    EXPECT_EQ(pasted("b\t4\t5\n", {0, 1}), "p[b,1]=4 p[b,2]=5 ");
    EXPECT_EQ(pasted("1\t2\n", {0, 0}), "p[a,1]=1 p[a,2]=2 ");
    EXPECT_EQ(pasted("e\t4\n", {0, 1}), "the grid has no row 'e'");
    EXPECT_EQ(pasted("1\n2\n3\n4\n5\n", {1, 1}), "the block reaches beyond the grid");
    EXPECT_EQ(pasted("1\tmuch\n", {0, 1}), "'p[a,2]' needs a number here, not much");
    EXPECT_EQ(pasted("", {0, 1}), "");
}

} // namespace
} // namespace mathprog
