#pragma once

#include "engine/assist/analysis.h"

namespace mathprog {

/// Empty data blocks for the sets and parameters that have no values, with their rows and columns where the sets'
/// elements are known. Each block ends with a line end. The text reads without an error, and is empty when nothing
/// lacks data.
std::string dataSkeleton(const Analysis& analysis);

} // namespace mathprog
