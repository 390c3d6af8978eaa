#pragma once

#include "engine/tables/row_source.h"

namespace mathprog {

std::unique_ptr<RowSource> openCsvSource(TableJob& job);
std::unique_ptr<TableWriter> openCsvWriter(TableJob& job);

std::unique_ptr<RowSource> openXbaseSource(TableJob& job);
std::unique_ptr<TableWriter> openXbaseWriter(TableJob& job);

} // namespace mathprog
