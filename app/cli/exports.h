#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal.h"

namespace mathprog {

/// What --export asks for.
class Exports {
public:
    /// Throws a Failure for a path that is an input of the run.
    explicit Exports(const CommandLine& command);

    /// Exports a run that has ended by itself, or was stopped with a solution. One that fails is reported and does
    /// not hold up the others. Returns whether none failed.
    bool write(const RunResult& result, Terminal& terminal, const std::stop_token& stop) const;

private:
    decltype(CommandLine::exports) wanted_;
    std::filesystem::path baseFolder_;
    ExportContext context_;
};

} // namespace mathprog
