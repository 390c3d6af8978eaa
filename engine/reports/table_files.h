#pragma once

#include "engine/reports/export_content.h"

namespace mathprog {

// Each of these is all or nothing, and throws Failure or Stopped.

/// A whole result becomes a folder with a file for each table, and a single table one file.
void writeCsv(const ExportContent& content, const std::filesystem::path& path, const ExportContext& context);
void writeXbase(const ExportContent& content, const std::filesystem::path& path, const ExportContext& context);

/// A table that is too long for a sheet goes on in "name (2)", "name (3)" and so on.
void writeWorkbook(const ExportContent& content, const std::filesystem::path& path, const ExportContext& context);
void writeSqlite(const ExportContent& content, const std::filesystem::path& path, const ExportContext& context);
void writeJson(const ExportContent& content, const std::filesystem::path& path, const ExportContext& context);

} // namespace mathprog
