#include "engine/marking/submissions/submission.h"

#include <gmock/gmock.h>

namespace mathprog::marking {
namespace {

using testing::ElementsAre;

/// "student/id: model + data", with "late" in front where it applies.
std::vector<std::string> sortedNames(const std::vector<std::string>& names) {
    std::vector<NamedFile> files;
    files.reserve(names.size());
    for (const std::string& name : names)
        files.push_back({name, ""});
    std::vector<std::string> lines;
    for (const Submission& one : sortIntoSubmissions(files)) {
        std::string& line = lines.emplace_back(one.isLate ? "late " : "");
        line.append(one.student).append("/").append(one.id).append(": ").append(one.model.name);
        for (const NamedFile& data : one.data)
            line.append(" + ").append(data.name);
    }
    return lines;
}

TEST(Submissions, ComeFromMoodleWithOrWithoutFolders) {
    EXPECT_THAT(
        sortedNames({"Ada de_Wit_12_assignsubmission_file_/plan.mod", "Ada de_Wit_12_assignsubmission_file_/my.dat",
                     "Bo Li_7_assignsubmission_file/report.pdf", "Bo Li_8_assignsubmission_file_hw_1.mod"}),
        ElementsAre("Ada de_Wit/12: plan.mod + my.dat", "Bo Li/7: ", "Bo Li/8: hw_1.mod"));
}

TEST(Submissions, ComeFromCanvas) {
    EXPECT_THAT(sortedNames({"libo_LATE_8_9001_hw_1-2.mod", "libo_8_9002_hw_1.dat", "libo_8_9003_other.dat",
                             "witada_12_9004_work.zip/work/a.mod"}),
                ElementsAre("late libo/8: hw_1.mod + hw_1.dat", "witada/12: work.zip/work/a.mod"));
}

TEST(Submissions, AreLooseFilesOrFoldersInsideAnyWrapper) {
    EXPECT_THAT(
        sortedNames({"class/ada.dat", "class/ada.mod", "class/bo_data.dat", "class/bo_model.mod", "class/cy/a.mod",
                     "class/cy/b.mod", "class/di.mod.txt", "class/notes.pdf", "class/shared.dat"}),
        ElementsAre("ada/: ada.mod + ada.dat", "bo/: bo_model.mod + bo_data.dat", "cy/: a.mod", "cy/: b.mod",
                    "di/: di.mod.txt"));
    EXPECT_THAT(sortedNames({"ada/model.mod"}), ElementsAre("ada/: model.mod"));
}

} // namespace
} // namespace mathprog::marking
