#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal.h"

namespace mathprog {

/// Does --run-all and --report, and returns the exit status. Throws a Failure for what keeps it from beginning.
int runStudy(const CommandLine& command,
             const std::function<std::optional<std::string>(const PasswordRequest&)>& askPassword, Terminal& terminal);

} // namespace mathprog
