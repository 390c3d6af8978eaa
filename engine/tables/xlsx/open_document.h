#pragma once

#include "engine/tables/table_job.h"

namespace mathprog {

// An .ods spreadsheet is read by turning it into a workbook, so that sheets, ranges and names work alike in both.
// These throw a Failure at the job's file name.

/// `bytes` are those of a zip file.
bool isOpenDocument(const TableJob& job, std::string_view bytes);
/// The values, merged cells and named ranges, as the bytes of an .xlsx file that is good only for reading.
std::string workbookOfOpenDocument(const TableJob& job, std::string_view bytes);
/// For a job that is about to write.
void refuseOpenDocument(const TableJob& job);

} // namespace mathprog
