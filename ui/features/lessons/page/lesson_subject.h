#pragma once

#include <QString>

#include <memory>

namespace mathprog {
class Inspector;
struct Model;
struct Problem;
struct RunRequest;
struct Solution;
} // namespace mathprog

namespace mathprog::ui {

/// What the lessons are about: the model in the editor at one moment. Any thread may read a copy.
struct LessonSubject {
    /// The model's document name.
    QString name;
    /// Parsed, resolved and free of errors. Null for an LP, MPS or GLPK file.
    std::shared_ptr<const Model> tree;
    /// It may be of any size.
    std::shared_ptr<const Problem> problem;
    /// Null unless a run has solved that problem.
    std::shared_ptr<const Solution> solution;
    /// The sets and parameters that the problem was made from. Null for an LP, MPS or GLPK file.
    std::shared_ptr<const Inspector> inspector;

    /// What draftLesson() makes the problem from. Null when only a run can make it.
    std::shared_ptr<const RunRequest> request;

    /// The same problem has come from the same request, or from a copy of it.
    friend bool operator==(const LessonSubject& one, const LessonSubject& other) {
        return one.name == other.name && one.tree == other.tree && one.problem == other.problem &&
               one.solution == other.solution && one.inspector == other.inspector;
    }
};

} // namespace mathprog::ui
