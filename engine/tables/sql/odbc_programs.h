#pragma once

#include "engine/text/message.h"

#include <optional>
#include <string>

namespace mathprog {

/// An ODBC connection string can name code to load: a driver's library, an extension, a folder of plug-ins, or a file
/// with more settings. This returns the first key that does, other than a DRIVER that is installed on this computer.
/// Throws SharedLibrary::Missing.
std::optional<std::string> keyNamingProgram(const std::string& connectionString);

/// Where DRIVER is a path to a file with the name of an installed driver's library, puts that driver in its place.
/// Throws SharedLibrary::Missing.
std::string withInstalledDriver(const std::string& connectionString);

/// Tells the user how to see the drivers and data sources of this system.
Message whereOdbcIsListed();

} // namespace mathprog
