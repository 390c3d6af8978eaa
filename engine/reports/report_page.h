#pragma once

#include "engine/reports/report.h"

namespace mathprog {

/// One HTML file that needs no other and runs no script. It is all or nothing, and throws Failure or Stopped.
void writeReportPage(const Report& report, const std::filesystem::path& path, const ExportContext& context);

/// The start of such a file, up to its title.
std::string_view reportPageHead();

} // namespace mathprog
