#pragma once

#include "engine/values/symbol.h"

#include <optional>

namespace mathprog {

// Texts that name a value or a member exactly. The usual ones round a number to 15 digits, which may be another number.

/// As an override or the data section takes it.
std::string exactValueText(Symbol value);
std::string exactMemberText(std::string_view name, Tuple member);

/// exactMemberText() of a target that has a label for each of its subscripts, however it is spelt.
std::optional<std::string> singleMemberOf(std::string_view target);

} // namespace mathprog
