#pragma once

#include "engine/data/model_data.h"
#include "engine/syntax/tree.h"
#include "engine/values/string_pool.h"

namespace mathprog {

/// Empty data, with places up to the last parameter and the last set of a resolved model.
ModelData roomForData(const Model& model);

/// Reads the data blocks of `file` from `offset` on into `data`, and reports each independent mistake.
/// The model must be resolved; it and the pool must outlive the data. Throws Stopped.
void readDataSection(const SourceFile& file, std::size_t offset, const Model& model, StringPool& strings,
                     ModelData& data, Diagnostics& diagnostics, const std::stop_token& stop, bool isOverlay = false);

/// The warning for a model that has a data section and is given data files.
Diagnostic dataSectionIgnored(const Model& model);

} // namespace mathprog
