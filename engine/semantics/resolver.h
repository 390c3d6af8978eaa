#pragma once

#include "engine/syntax/tree.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

/// Binds names, works out types and dimensions, and fills the tree's "Resolved" fields. It works on a tree with
/// syntax errors too, and adds each independent mistake to `diagnostics`.
void resolveModel(Model& model, Diagnostics& diagnostics);

} // namespace mathprog
