#pragma once

#include "engine/tables/row_source.h"

namespace mathprog {

/// Opens a table with the job's driver. Everything here throws Failure or Stopped.
std::unique_ptr<RowSource> openSource(TableJob& job);

std::unique_ptr<RowSource> openCsvSource(TableJob& job);
std::unique_ptr<TableWriter> openCsvWriter(TableJob& job);

std::unique_ptr<RowSource> openXbaseSource(TableJob& job);
std::unique_ptr<TableWriter> openXbaseWriter(TableJob& job);

std::unique_ptr<RowSource> openXlsxSource(TableJob& job);
std::unique_ptr<TableWriter> openXlsxWriter(TableJob& job);

/// For SQLite, ODBC and MySQL alike.
std::unique_ptr<RowSource> openSqlSource(TableJob& job);
std::unique_ptr<TableWriter> openSqlWriter(TableJob& job);

} // namespace mathprog
