#pragma once

namespace mathprog::ui {

class ResultsPane;
struct ProjectFeatures;
struct SharedState;

/// Makes the homework feature, gives it the drawings that a hand-in needs, and leads opened assignments to it.
void addHomework(SharedState& shared, ProjectFeatures& projects, ResultsPane& results);

} // namespace mathprog::ui
