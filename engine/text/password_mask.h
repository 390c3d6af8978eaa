#pragma once

#include <string>
#include <string_view>

namespace mathprog {

/// A line of source with an asterisk for each byte of a password in a connection string, as in 'UID=me;PWD=***'.
std::string withPasswordsMasked(std::string_view line);

} // namespace mathprog
