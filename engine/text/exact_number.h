#pragma once

#include <string>

namespace mathprog {

/// The fewest digits that read back as the same double, in at most 24 characters. Only very large and very small
/// numbers have an exponent, and zero has no sign.
void appendExactNumber(std::string& out, double value);
std::string exactNumber(double value);

} // namespace mathprog
