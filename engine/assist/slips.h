#pragma once

#include "engine/assist/analysis.h"
#include "engine/assist/dependencies.h"

namespace mathprog {

/// Warns of what is legal but seldom meant. The model must have no errors.
std::vector<Diagnostic> findSlips(const Analysis& analysis, const Dependencies& dependencies);

/// Whether the text says that the values of one column are among those of another.
bool liesWithin(SetColumn inner, SetColumn outer);

} // namespace mathprog
