#pragma once

#include <cstddef>

namespace mathprog {

constexpr std::size_t mpsNumberWidth = 12;

/// Writes a number as glpsol does in an MPS file, with as many digits as fit in the field, and returns the end of the
/// text. `out` needs room for numberTextSize bytes.
char* writeMpsNumber(char* out, double value);

} // namespace mathprog
