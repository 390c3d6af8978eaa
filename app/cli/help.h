#pragma once

#include <span>
#include <string>

namespace mathprog {

std::string helpText();
std::string versionText();

/// The first lines of the log, laid out as glpsol's are.
std::string banner(std::span<const std::string> arguments);

} // namespace mathprog
