#pragma once

#include "engine/data/resolved_override.h"

namespace mathprog {

class Context;

/// Lists the labels of an override's ranges of texts, such as Jan..Mar, by the order of their sets. A range whose ends
/// are not in a set that stands on its own gets none.
void listLabelRanges(Context& context, ResolvedOverride& one);

} // namespace mathprog
