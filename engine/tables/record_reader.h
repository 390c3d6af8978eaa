#pragma once

#include "engine/tables/row_source.h"

namespace mathprog {

/// Serves an IN statement from the rows of any driver: finds each field's column and converts its cells.
std::unique_ptr<TableReader> readRecords(std::unique_ptr<TableJob> job, std::unique_ptr<RowSource> source);

} // namespace mathprog
