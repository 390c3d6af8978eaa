#pragma once

#include "app/cli/terminal.h"

namespace mathprog {

/// Throws a Failure unless --steps-by takes that word.
void checkMethodName(const std::string& name);

/// Carries out --steps-by, if a name is given. Returns false when the problem does not suit the method, which is
/// reported, or after a stop.
bool printMethod(const std::string& name, const RunResult& result, Terminal& terminal, const std::stop_token& stop);

} // namespace mathprog
