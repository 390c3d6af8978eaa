#pragma once

#include <optional>
#include <stop_token>
#include <string>

namespace mathprog {

/// Writes a prompt to standard error and reads one line without showing it. Returns nothing when standard input is no
/// terminal, at its end, and on `stop`.
std::optional<std::string> askSecret(const std::string& prompt, const std::stop_token& stop);

} // namespace mathprog
