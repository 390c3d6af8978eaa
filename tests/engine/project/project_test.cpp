#include "engine/project/project.h"
#include "engine/syntax/tree.h"

#include "engine/text/diagnostic.h"
#include "engine/text/input_file.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class ProjectFile : public testing::Test {
protected:
    template <class Work>
    static std::string errorOf(Work work) {
        try {
            work();
        } catch (const Failure& failure) {
            return formatDiagnostic(failure.diagnostic);
        }
        return {};
    }

    /// What version-1.mpproj says. That file is as the first release saved it, and must load for ever.
    Project sample() const {
        const std::filesystem::path& home = folder.path();
        return {{home / "plan.mod", home / "data/summer.dat"},
                {{"costs", "CSV", (home.parent_path() / "costs.csv").string(), {"decimal=,"}},
                 {"sales", "MySQL", "Server=db.example;Database=sales;UID=planner", {}, true}},
                {{"Summer",
                  home / "plan.mod",
                  {home / "data/summer.dat"},
                  7,
                  {{"method", "interior"}, {"mip-gap", "0.01"}, {"presolve", "false"}, {"time-limit", "60"}}}}};
    }

    ScratchFolder folder;
    const std::filesystem::path file = folder.path() / "p.mpproj";
    const std::string versionOne = readBytes(TESTS_DIR "/engine/project/version-1.mpproj");
};

TEST_F(ProjectFile, VersionOneLoadsWhereverItsFolderIs) {
    EXPECT_EQ(loadProject(folder.write("p.mpproj", versionOne)), sample());
    EXPECT_EQ(loadProject(folder.write("p.mpproj", "\xEF\xBB\xBF" + versionOne)), sample());
}

TEST_F(ProjectFile, IsSavedWithRelativePaths) {
    saveProject(sample(), file);
    EXPECT_EQ(folder.read("p.mpproj"), versionOne);
}

TEST_F(ProjectFile, IsVersionTwoOnlyWhileItHasOverrides) {
    Project project = loadProject(folder.write("p.mpproj", versionOne));
    project.runs[0].overrides = {{"cost", "5"}, {"cost[Arles,'a=b]']", "0.10"}, {"town", "Le Mans"}};
    saveProject(project, file);
    EXPECT_THAT(folder.read("p.mpproj"), AllOf(HasSubstr(R"("version": 2)"), HasSubstr(R"("town=Le Mans")")));
    EXPECT_EQ(loadProject(file), project);
    project.runs[0].overrides.clear();
    saveProject(project, file);
    EXPECT_EQ(folder.read("p.mpproj"), versionOne);
}

TEST_F(ProjectFile, VersionTwoLoadsAndIsSavedAsTheFirstReleaseSavedIt) {
    const std::string versionTwo = readBytes(TESTS_DIR "/engine/project/version-2.mpproj");
    Project project = sample();
    project.runs[0].options = {{"time-limit", "60"}};
    project.runs[0].overrides = {{"cost", "5"}, {"town", "Le Mans"}};
    EXPECT_EQ(loadProject(folder.write("old.mpproj", versionTwo)), project);
    saveProject(project, file);
    EXPECT_EQ(folder.read("p.mpproj"), versionTwo);
}

TEST_F(ProjectFile, IsVersionThreeOnlyWhileItHasADialect) {
    Project project = loadProject(folder.write("p.mpproj", versionOne));
    project.runs[0].dialect = Language::Ampl;
    saveProject(project, file);
    EXPECT_THAT(folder.read("p.mpproj"), AllOf(HasSubstr(R"("version": 3)"), HasSubstr(R"("dialect": "ampl")")));
    EXPECT_EQ(loadProject(file), project);
    project.runs[0].dialect.reset();
    saveProject(project, file);
    EXPECT_EQ(folder.read("p.mpproj"), versionOne);
}

TEST_F(ProjectFile, NeverHoldsAPassword) {
    Project project = sample();
    project.connections[1].target += ";pwd={hunter;2}";
    project.connections[1].needsPassword = false;
    saveProject(project, file);
    EXPECT_EQ(folder.read("p.mpproj"), versionOne);
}

TEST_F(ProjectFile, ADamagedOrNewerFileIsRefusedAndLeftUntouched) {
    const std::string head = R"({"format": "mathprog-project", "version": )";
    const std::vector<std::pair<std::string, const char*>> cases = {
        {head + R"(5, "sheets": []})", "from a newer MathProg Studio"},
        {head + R"(3, "runs": [{"name": "a", "model": "m", "dialect": "gams"}]})", "runs[0].dialect must be"},
        {head + R"(2, "runs": [{"name": "a", "model": "m", "overrides": ["n"]}]})",
         "runs[0].overrides[0] must have the form NAME=VALUE"},
        {head + "1,\n\"files\": [\"PWD=hunter2", "not valid JSON at line 2"},
        {head + "1,\n}", "line 2 has a closing bracket after a comma"},
        {head + "1 // one\n}", "line 1 has a comment"},
        {head + R"(1, "files": ["data\a.dat"]})", "a single backslash"},
        {"\n", "is empty"},
        {head + "1e999}", "too large"},
        {head + R"("1"})", "version must be a whole number"},
        {head + R"(1, "file": []})", "file is no entry of a project"},
        {head + R"(1, "files": "a.mod"})", "files must be a list"},
        {head + R"(1, "runs": [7]})", "runs[0] must be an object"},
        {head + R"(1, "runs": [{"name": "a"}]})", "runs[0].model must be a text"},
        {head + R"(1, "runs": [{"name": "a", "model": "m", "seed": 4294967296}]})", "runs[0].seed"},
        {head + R"(1, "runs": [{"name": "a", "model": "m"}, {"name": "a"}]})", "runs[1].name repeats the name 'a'"},
        {head + R"(1, "connections": [{"name": "a", "driver": "Oracle"}]})", "not the name of a table driver"},
        {head + R"(1, "connections": [{"name": "a", "driver": "ODBC", "connection": "PWD=hunter2"}]})",
         "holds a password"},
        {R"({"name": "something else"})", "not a MathProg Studio project"},
        {std::string(100'000, '['), "not a MathProg Studio project"},
    };
    for (const auto& [text, cause] : cases) {
        folder.write("p.mpproj", text);
        EXPECT_THAT(errorOf([&] { loadProject(file); }),
                    AllOf(HasSubstr(cause), HasSubstr("p.mpproj"), Not(HasSubstr("hunter2"))));
        EXPECT_THAT(errorOf([&] { saveProject(sample(), file); }), HasSubstr("not saved"));
        EXPECT_EQ(folder.read("p.mpproj"), text);
    }
}

TEST_F(ProjectFile, TakesWhatOtherProgramsWriteForWholeNumbersAndUnsetOptions) {
    folder.write("p.mpproj", R"({"format": "mathprog-project", "version": 1.0,
        "runs": [{"name": "a", "model": "m", "seed": 7.0, "options": {"mip-gap": null}}]})");
    const RunConfiguration run = loadProject(file).runs.at(0);
    EXPECT_EQ(run.seed, 7);
    EXPECT_TRUE(run.options.empty());
}

TEST_F(ProjectFile, AProjectThatWouldNotLoadIsNotSaved) {
    Project project = sample();
    project.runs.push_back(project.runs[0]);
    EXPECT_THAT(errorOf([&] { saveProject(project, file); }), HasSubstr("repeats the name 'Summer'"));
    EXPECT_FALSE(std::filesystem::exists(file));
}

TEST_F(ProjectFile, SuggestsARunsName) {
    const Project project = sample();
    EXPECT_EQ(findRun(project, "Summer").seed, 7);
    EXPECT_THAT(errorOf([&] { findRun(project, "summer"); }), HasSubstr("did you mean 'Summer'?"));
}

} // namespace
} // namespace mathprog
