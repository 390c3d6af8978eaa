#pragma once

#include <string>
#include <string_view>

// Both put U+FFFD in the place of bytes that are no UTF-8.

namespace mathprog {

/// In quotes, and safe inside an HTML script element.
void appendJsonString(std::string& out, std::string_view text);

/// For the content or an attribute of HTML or XML. A control character that those forbid becomes U+FFFD too.
void appendMarkup(std::string& out, std::string_view text);
std::string markup(std::string_view text);

} // namespace mathprog
