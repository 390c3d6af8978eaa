#pragma once

#include "engine/analysis/members/sheet.h"

namespace mathprog {

/// A subscript with neither a named set nor a dummy is called "index1" in exports and saved views. This gives the words
/// that people see in its place, and leaves any other heading as it is.
Cell readableHeading(Cell heading);

} // namespace mathprog
