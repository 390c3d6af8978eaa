#pragma once

#include "engine/syntax/tree.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

/// Binds names, works out types and dimensions, and fills the tree's "Resolved" fields. It works on a tree with
/// syntax errors too, and adds each independent mistake to `diagnostics`.
void resolveModel(Model& model, Diagnostics& diagnostics);

/// Resolves statements as if they stood below the `solve` of a model that has been run, of whose declarations they
/// see the first `visible`. Their dummies count on from the model's.
void resolveQuestion(Model& question, const Model& model, std::size_t visible, Diagnostics& diagnostics);

} // namespace mathprog
