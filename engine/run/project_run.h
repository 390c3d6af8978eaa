#pragma once

#include "engine/project/project.h"
#include "engine/run/run.h"

namespace mathprog {

/// The request for one of a project's runs. Paths in the model start at the model's folder.
/// The caller adds a way to ask for passwords. Throws a Failure for a solver option that is unknown or unfit.
RunRequest requestFor(const Project& project, const RunConfiguration& run);

} // namespace mathprog
