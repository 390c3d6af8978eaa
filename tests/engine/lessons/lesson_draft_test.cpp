#include "engine/lessons/lesson_draft.h"

#include "engine/syntax/tree.h"

#include <gtest/gtest.h>

namespace mathprog {
namespace {

using Obstacle = LessonDraft::Obstacle;

LessonDraft draftOf(const std::string& text, std::chrono::milliseconds allowance = std::chrono::minutes(1)) {
    return draftLesson({.model = {"draft.mod", DecodedText{text}}}, allowance);
}

TEST(LessonDraft, HasTheTreeAndTheProblem) {
    const LessonDraft draft = draftOf("var x; var y; s.t. c: x + y <= 1;");
    EXPECT_EQ(draft.tree->declarations.size(), 3U);
    EXPECT_EQ(draft.problem->columns.size(), 2U);
}

TEST(LessonDraft, MissingDataLeaveTheTree) {
    const LessonDraft draft = draftOf("param p;\nvar x; s.t. c: x <= p;");
    EXPECT_EQ(draft.obstacle, Obstacle::DataError);
    EXPECT_NE(draft.tree, nullptr);
    EXPECT_EQ(draft.problem, nullptr);
    EXPECT_EQ(draft.error->span.position().line, 2);
}

TEST(LessonDraft, AMistakeInTheModelLeavesNothing) {
    const LessonDraft draft = draftOf("var x; s.t. c: z <= 1;");
    EXPECT_EQ(draft.obstacle, Obstacle::ModelError);
    EXPECT_EQ(draft.tree, nullptr);
    EXPECT_EQ(draft.error->span.text(), "z");
}

TEST(LessonDraft, WritesNoFile) {
    const std::string path = (std::filesystem::path(testing::TempDir()) / "written-by-a-lesson").string();
    const LessonDraft draft = draftOf("var x; s.t. c: x <= 1; for {1..2} printf 'a' > '" + path +
                                      "'; table t {i in 1..2} OUT 'CSV' '" + path + "': i;");
    EXPECT_NE(draft.problem, nullptr);
    EXPECT_FALSE(std::filesystem::remove(path));
}

TEST(LessonDraft, LeavesDatabasesToARun) {
    for (const std::string driver : {"'SQLite'", "('SQL' & 'ite')"})
        EXPECT_EQ(draftOf("set S; table t IN " + driver + " 'none.db' 'SELECT 1 AS k': S <- [k];").obstacle,
                  Obstacle::NeedsDatabase);
    EXPECT_EQ(draftOf("set S; table t IN 'CSV' 'none.csv': S <- [k];").obstacle, Obstacle::DataError);
}

TEST(LessonDraft, GivesUpOnEndlessWork) {
    const LessonDraft draft =
        draftOf("var x; s.t. c: x <= sum{i in 1..1e6, j in 1..1e6} sin(i / j);", std::chrono::milliseconds(20));
    EXPECT_EQ(draft.obstacle, Obstacle::TooLarge);
    EXPECT_NE(draft.tree, nullptr);
}

} // namespace
} // namespace mathprog
