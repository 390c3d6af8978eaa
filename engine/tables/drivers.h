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

// These give another layout to the rows of the driver that `open` stands for.

using SourceOpener = std::unique_ptr<RowSource> (*)(TableJob&);
using WriterOpener = std::unique_ptr<TableWriter> (*)(TableJob&);
/// For the options "across" and "cells".
std::unique_ptr<RowSource> openMatrixSource(TableJob& job, SourceOpener open);
std::unique_ptr<TableWriter> openMatrixWriter(TableJob& job, WriterOpener open);
void requireMatrixFields(const TableJob& job);
/// For a statement without keys.
std::unique_ptr<RowSource> openSettingsSource(TableJob& job, SourceOpener open);

} // namespace mathprog
