#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal.h"

namespace mathprog {

/// Throws a Failure for options that do not go with --sweep, or that need it.
void checkSweepOptions(const CommandLine& command);

enum class SweepEnding {
    /// Some value was not run, or had an error.
    Failed,
    Done,
    AllOptimal,
};

/// Does --sweep or --trade-off:  the table goes to the standard output, and all else to the standard error. A stopped
/// sweep prints the rows that it has.
SweepEnding printSweep(CommandLine command, Terminal& terminal, const std::stop_token& stop);

} // namespace mathprog
