#pragma once

#include "engine/reports/export_table.h"

namespace mathprog {

struct RunResult;

/// Whether a run has ranges that would hold up an export for more than about a second. Their time grows with the
/// square of the problem's size.
bool hasSlowRanges(const RunResult& run);

struct RangeTables {
    /// "_constraint_ranges" and "_variable_ranges", with "_fixed" at the end when integer variables are.
    std::vector<ExportTable> tables;
    /// See remarksOn().
    std::vector<Message> remarks;
};

/// There are none where a run has no ranges, where GLPK cannot find them, or where they are slow and
/// ExportContext::allRanges is not set. Throws Stopped.
RangeTables rangeTablesOf(const RunResult& run, const ExportContext& context);

} // namespace mathprog
