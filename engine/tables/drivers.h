#pragma once

#include "engine/tables/row_source.h"

namespace mathprog {

/// How many digits a number keeps: glpsol's 15, or as many as it needs to read back the same.
enum class Digits { Fifteen, Exact };

/// Opens a table with the job's driver. Everything here throws Failure or Stopped.
std::unique_ptr<RowSource> openSource(TableJob& job);

std::unique_ptr<RowSource> openCsvSource(TableJob& job);
std::unique_ptr<TableWriter> openCsvWriter(TableJob& job, Digits digits = Digits::Fifteen);

std::unique_ptr<RowSource> openXbaseSource(TableJob& job);
std::unique_ptr<TableWriter> openXbaseWriter(TableJob& job, Digits digits = Digits::Fifteen);

std::unique_ptr<RowSource> openXlsxSource(TableJob& job);
std::unique_ptr<TableWriter> openXlsxWriter(TableJob& job);

/// For SQLite, ODBC and MySQL alike.
std::unique_ptr<RowSource> openSqlSource(TableJob& job);
std::unique_ptr<TableWriter> openSqlWriter(TableJob& job);

} // namespace mathprog
