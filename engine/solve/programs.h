#pragma once

#include "engine/solve/solver_options.h"

#include <filesystem>

namespace mathprog {

/// "GLPK", "CBC" or "HiGHS", and nothing for a race.
std::string_view programTitle(SolverOptions::Program program);

/// Where CBC or HiGHS is, if it is installed. A `highsProgram` that is not empty takes the place of the search path.
std::optional<std::filesystem::path> locateProgram(SolverOptions::Program program,
                                                   const std::filesystem::path& highsProgram);
/// The same, but it throws a Failure that says how to get the program.
std::filesystem::path requireProgram(SolverOptions::Program program, const std::filesystem::path& highsProgram);

/// GLPK, and then those of the others that are installed.
std::vector<SolverOptions::Program> availablePrograms(const std::filesystem::path& highsProgram);

} // namespace mathprog
