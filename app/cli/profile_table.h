#pragma once

#include "engine/run/run.h"

namespace mathprog {

/// What --profile prints: a line for each statement, in the order of execution, and the totals.
std::string profileTable(const RunResult& result);

} // namespace mathprog
