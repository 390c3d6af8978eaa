#pragma once

#include "engine/assist/analysis.h"

namespace mathprog {

struct DataSkeleton {
    /// Blocks that read without an error, each with a line end. Empty when there is nothing to add.
    std::string text;
    /// Blocks without records in the run's data, for which the text has tables with rows.
    std::vector<Span> replaced;
};

/// Empty data blocks for the sets and parameters that have no values, with their rows and columns where the sets'
/// elements are known.
DataSkeleton dataSkeleton(const Analysis& analysis);

} // namespace mathprog
