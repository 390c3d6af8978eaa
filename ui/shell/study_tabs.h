#pragma once

namespace mathprog::ui {

class ResultsPane;
struct SharedState;

/// Adds the board and the reports to the results, and leads each wanted view to its tab.
/// The actions "run.all" and "view.fill" must be there.
void addStudy(ResultsPane& results, SharedState& shared);

} // namespace mathprog::ui
