#pragma once

#include <optional>
#include <string>
#include <system_error>

// The Credential Manager of Windows. On other systems these are not defined, and the window uses QtKeychain.

namespace mathprog {

std::optional<std::string> readCredential(const std::string& name);
std::error_code writeCredential(const std::string& name, const std::string& password);
void eraseCredential(const std::string& name);

} // namespace mathprog
