#pragma once

#include <string_view>

namespace mathprog {

/// Whether every record of an MPS file keeps to the columns of the fixed format. Such a file may have blanks inside
/// its names and leave fields empty, which the free format would misread.
bool hasFixedMpsLayout(std::string_view text);

} // namespace mathprog
