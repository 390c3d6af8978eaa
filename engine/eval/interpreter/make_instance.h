#pragma once

#include "engine/data/resolved_override.h"
#include "engine/eval/store/store.h"

namespace mathprog {

/// Finishes the store's draft: makes the columns from the variable members that the rows use, sorts each row by
/// column, picks the objective, and makes linear what is not. That can throw a Failure.
std::shared_ptr<const Instance> makeInstance(Store& store, std::span<const ResolvedOverride> lineOverrides = {});

/// The name that glpsol gives to the problem of a model file.
std::string problemName(std::string_view modelPath);

} // namespace mathprog
