#include "engine/study/kept/results_file.h"

#include "engine/analysis/grid/grid.h"
#include "engine/analysis/members/run_tables.h"
#include "engine/eval/inspector.h"
#include "engine/reports/export.h"
#include "engine/study/scenario_runs.h"
#include "engine/tables/sql/database.h"
#include "engine/text/input_file.h"
#include "tests/engine/scratch_folder.h"
#include "tests/engine/study/energy_study.h"

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Results : public testing::Test {
protected:
    void keep(std::int64_t id, const std::string& scenario, const RunResult& result) const {
        file.keep({id, {{.name = scenario, .model = folder.path() / "a.mod"}}}, result);
    }

    std::vector<std::int64_t> ids() const {
        std::vector<std::int64_t> all;
        std::ranges::transform(file.list().runs, std::back_inserter(all), &KeptRun::id);
        return all;
    }

    void execute(const std::string& sql) const { openSqlite(file.path(), Access::Write, {})->execute(sql); }

    static std::string refusalOf(const std::function<void()>& work) {
        try {
            work();
        } catch (const Failure& failure) {
            return failure.diagnostic.message.text();
        }
        return {};
    }

    void expectRefused(const std::string& why) const {
        const std::string before = readBytes(file.path());
        EXPECT_THAT(refusalOf([&] { file.load(1); }), HasSubstr(why));
        EXPECT_THAT(refusalOf([&] { keep(9, "Base", *energy); }), HasSubstr(why));
        EXPECT_THAT(refusalOf([&] { file.remove(1); }), HasSubstr(why));
        EXPECT_EQ(readBytes(file.path()), before);
    }

    /// The problem, the solution with all its digits, and each declaration as a grid has it.
    std::vector<std::string> everythingIn(const RunResult& result) const {
        std::vector<std::string> all;
        for (const ExportFormat format :
             {ExportFormat::FreeMps, ExportFormat::PlainSolution, ExportFormat::SolutionReport}) {
            if (format != ExportFormat::FreeMps && !result.solution->hasValues())
                continue;
            exportResult(result, format, folder.path() / "export", {});
            all.push_back(folder.read("export"));
        }
        for (const ModelObject& object : result.inspector->objects()) {
            if (const auto table = tableOfRun(result, object.name)) {
                GridLayout layout = defaultLayout(*table);
                layout.makeList();
                std::ranges::move(linesOf(Grid(table, layout)), std::back_inserter(all));
            }
        }
        std::ranges::transform(result.diagnostics, std::back_inserter(all),
                               [](const Diagnostic& one) { return formatDiagnostic(one); });
        return all;
    }

    ScratchFolder folder;
    const ResultsFile file{folder.path() / "p.mpproj"};
    const std::shared_ptr<const RunResult> energy = energyRun("1 / 3");
};

TEST_F(Results, RunsReadBackEqual) {
    std::vector<RunResult> runs = {
        *energy, Solved("var x >= 1; s.t. c: x <= 0;").result,
        Solved("set S := {'Ås', 'a,b', 1e-7}; var x{S} binary; maximize z: 2 + sum{s in S} x[s];").result};
    for (const std::string name : {"transp", "egypt", "gap", "queens", "stigler"}) {
        RunListener silent;
        runs.push_back(run({.model = {GLPK_EXAMPLES "/" + name + ".mod"}}, silent, {}));
    }
    for (std::int64_t id = 1; const RunResult& made : runs) {
        keep(id, "Base", made);
        EXPECT_EQ(everythingIn(file.load(id)), everythingIn(made)) << id;
        ++id;
    }
    EXPECT_EQ(file.list().runs.front().objective, energy->solution->objective);
    EXPECT_EQ(file.list().runs[1].status, "infeasible");
}

TEST_F(Results, OnlyKeepingMakesTheFile) {
    file.remove(1);
    file.label(1, "x", true);
    EXPECT_TRUE(file.list().runs.empty());
    EXPECT_FALSE(std::filesystem::exists(file.path()));
}

TEST_F(Results, TheLimitDropsEarlierRunsFirstAndPinnedOnesNever) {
    keep(1, "Base", *energy);
    keep(2, "High", *energy);
    keep(3, "Base", *energy);
    keep(4, "Base", *energy);
    file.label(1, "it's; \"mine\"", true);
    const std::size_t one = file.list().runs.front().bytes;
    file.setLimit(3 * one);
    EXPECT_THAT(ids(), ElementsAre(1, 2, 4));
    keep(5, "Base", *energy);
    EXPECT_THAT(ids(), ElementsAre(1, 2, 5));
    file.setLimit(one + 1);
    EXPECT_THAT(refusalOf([&] { keep(6, "Base", *energy); }), HasSubstr("does not fit"));
    EXPECT_THAT(ids(), ElementsAre(1));
    EXPECT_EQ(file.list().runs.front().title, "it's; \"mine\"");
}

TEST_F(Results, ANewerForeignOrDamagedFileIsRefusedAndLeftUntouched) {
    keep(1, "Base", *energy);
    const std::string sound = readBytes(file.path());
    execute("PRAGMA user_version = 2");
    expectRefused("newer");
    execute("PRAGMA application_id = 7");
    expectRefused("not a results file");
    for (const std::string& bytes :
         {sound.substr(0, sound.size() / 2), std::string("Dear colleague, this is no database at all.")}) {
        folder.write("p.mpruns", bytes);
        expectRefused("left as it is");
    }
}

TEST_F(Results, AChangedByteOfARunIsNoticed) {
    keep(1, "Base", *energy);
    execute("UPDATE parts SET packed = substr(packed, 1, length(packed) - 1) || x'2A2A' WHERE length(packed) > 60");
    EXPECT_THAT(refusalOf([&] { file.load(1); }), HasSubstr("is damaged"));
}

TEST_F(Results, ARecipeMovesWithItsFolderAndNoticesAChangedInput) {
    RunRecipe recipe{{.name = "High",
                      .model = folder.write("a.mod", "var x;\n"),
                      .overrides = {{"d", "1.2", Override::Kind::Times}}}};
    recipe.stamp({{recipe.run.model.string()}}, {folder.write("t.csv", "a\n1\n")});
    file.keep({1, recipe}, *energy);
    EXPECT_EQ(file.list().runs.front().recipe, recipe);
    const ScratchFolder moved;
    std::filesystem::copy(folder.path(), moved.path());
    const RunRecipe read = ResultsFile(moved.path() / "p.mpproj").list().runs.front().recipe;
    moved.write("a.mod", "var x;\r\n");
    EXPECT_EQ(read.changedInput(), std::nullopt);
    moved.write("t.csv", "a\n2\n");
    EXPECT_EQ(read.changedInput(), moved.path() / "t.csv");
}

TEST_F(Results, VersionOneOpensWhereverItsFolderIs) {
    std::filesystem::copy_file(TESTS_DIR "/fuzz/seeds/results-file/version-1.mpruns", file.path());
    const RunResult kept = file.load(ids().at(0));
    EXPECT_EQ(kept.solution->objective, 2318);
    EXPECT_EQ(kept.problem->columns.blocks.front().statement.file->name(),
              (folder.path() / "flour.mod").generic_string());
    EXPECT_THAT(file.list().curves.at(0).plot->positions, ElementsAre(10, 45, 80));
}

TEST(ScenarioFolders, DifferWhateverTheNamesAndStayInside) {
    const std::vector<std::string> names = {"High", "high", "../x", "nul", "a/b", "a:b"};
    std::vector<std::string> folders;
    folders.reserve(names.size());
    for (std::size_t at = 0; at < names.size(); ++at)
        folders.push_back(outputFolderOf({}, names, at).generic_string());
    EXPECT_THAT(folders, ElementsAre("scenarios/High", "scenarios/high 2", "scenarios/___x", "scenarios/nul_",
                                     "scenarios/a_b", "scenarios/a_b 2"));
}

} // namespace
} // namespace mathprog
