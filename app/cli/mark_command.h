#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal.h"

namespace mathprog {

/// Does what --mark asks for: prints the table of marks, and writes the gradebook and the feedback. Returns false when
/// it was stopped. Throws Failure.
bool printMarks(const CommandLine& command, Terminal& terminal, const std::stop_token& stop);

} // namespace mathprog
