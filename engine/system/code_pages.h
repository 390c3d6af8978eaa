#pragma once

#include "engine/system/function_ref.h"

#include <optional>
#include <string>
#include <string_view>

namespace mathprog {

/// Gets the input from a sequence that the system refuses, and the output so far. Returns how many bytes it has dealt
/// with, or 0 to give up.
using SkipRefused = FunctionRef<std::size_t(std::string_view rest, std::string& output)>;

/// Converts between two encodings, which have iconv's names. Nothing when one is unknown or the text does not fit.
std::optional<std::string> recode(std::string_view input, const char* from, const char* to, SkipRefused skip);

} // namespace mathprog
