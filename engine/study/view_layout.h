#pragma once

#include "engine/analysis/grid/grid_layout.h"

namespace mathprog {

// A view knows indexes by their names, and a layout by their numbers.

/// A view without indexes or settings gets the default layout.
GridLayout layoutOf(const View& view, const MemberTable& table);
/// `table` is as it was before any grouping.
void recordLayout(View& view, const MemberTable& table, const GridLayout& layout);

} // namespace mathprog
