#include "engine/project/scenarios.h"

#include "engine/text/diagnostic.h"
#include "engine/text/input_file.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class StudyProject : public testing::Test {
protected:
    std::string errorOf(const std::string& from, const std::string& to) const {
        std::string changed = text;
        try {
            loadProject(folder.write("bad.mpproj", changed.replace(changed.find(from), from.size(), to)));
        } catch (const Failure& failure) {
            return formatDiagnostic(failure.diagnostic);
        }
        return {};
    }

    ScratchFolder folder;
    const std::string text = readBytes(TESTS_DIR "/fuzz/seeds/project/version-4.mpproj");
    Project project = loadProject(folder.write("p.mpproj", text));
    const Override more{"demand", "1.2", Override::Kind::Times};
    const Override closed{"supply[Colmar]", "0"};
};

TEST_F(StudyProject, VersionFourIsSavedWhole) {
    ASSERT_EQ(project.views.size(), 2);
    EXPECT_EQ(project.views[0].indexes[1].filter, (LabelFilter{{"Lyon", "Paris"}, "*", 3, "region"}));
    EXPECT_EQ(project.reports.at(0).parts.at(1).view, "Flows");
    saveProject(project, folder.path() / "q.mpproj");
    EXPECT_EQ(loadProject(folder.path() / "q.mpproj"), project);
}

TEST_F(StudyProject, AScenarioHasTheFilesAndOverridesOfThoseBelowIt) {
    EXPECT_EQ(project.runs[2].model, folder.path() / "flour.mod");
    EXPECT_EQ(project.runs[2].data, project.runs[0].data);
    EXPECT_THAT(inheritedOverrides(project.runs, project.runs[2]), ElementsAre(more));
}

TEST_F(StudyProject, AScenarioKeepsItsMeaningWhenItsBaseGoes) {
    const std::vector<RunConfiguration> before = project.runs;
    project.runs.erase(project.runs.begin() + 1);
    adoptOrphans(project.runs, before);
    EXPECT_EQ(project.runs[1].base, "Base");
    EXPECT_THAT(project.runs[1].overrides, ElementsAre(more, closed));
}

TEST_F(StudyProject, ViewsReportsAndScenariosFollowARename) {
    followRename(project, "High", "Boom");
    EXPECT_EQ(project.runs[2].base, "Boom");
    EXPECT_EQ(project.views[0].base, "Boom");
    EXPECT_THAT(project.reports[0].scenarios, ElementsAre("Base", "Boom"));
}

TEST_F(StudyProject, AMistakeIsNamedWithItsPlace) {
    EXPECT_THAT(errorOf("\"network\"", "\"web\""), HasSubstr("must be one of"));
    EXPECT_THAT(errorOf("\"width\": 2", "\"width\": 5"), HasSubstr("width"));
    EXPECT_THAT(errorOf("\"base\": \"Base\"", "\"base\": \"Closed\""), HasSubstr("base"));
    EXPECT_THAT(errorOf("\"base\": \"Base\"", "\"base\": \"Nowhere\""), HasSubstr("base"));
}

} // namespace
} // namespace mathprog
