#pragma once

#include "engine/project/project.h"

namespace mathprog {

/// The runs that a run stands on, from the one without a base down to itself. A circle or a missing base ends the list.
std::vector<const RunConfiguration*> lineOf(const std::vector<RunConfiguration>& runs, const RunConfiguration& run);

/// Those of its bases, in that order.
std::vector<Override> inheritedOverrides(const std::vector<RunConfiguration>& runs, const RunConfiguration& run);

/// Makes a run that has all its overrides a scenario of the run that has the same inputs and most of the first of them.
RunConfiguration asScenario(const std::vector<RunConfiguration>& runs, RunConfiguration run);

/// Gives each scenario the files, seed and options of its base.
void inheritFromBases(std::vector<RunConfiguration>& runs);

/// For an edit that has turned `before` into `runs`. A scenario whose base has gone moves down to that one's base, and
/// takes its overrides along.
void adoptOrphans(std::vector<RunConfiguration>& runs, const std::vector<RunConfiguration>& before);

/// Changes a run's name wherever a scenario, a view or a report has it.
void followRename(Project& project, const std::string& oldName, const std::string& newName);

} // namespace mathprog
