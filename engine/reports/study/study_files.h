#pragma once

#include "engine/reports/export_table.h"
#include "engine/reports/study/study_report.h"

namespace mathprog {

enum class StudyFormat { Pdf, Html, Workbook };

/// By the ending of the name, in any case. Throws a Failure for another ending, and for a place that cannot be written.
StudyFormat studyFormatOf(const std::filesystem::path& path);

/// A PDF has Letter paper, or else A4. It is all or nothing, and throws Failure or Stopped.
void writeStudy(const StudyReport& report, const std::filesystem::path& path, bool isLetter,
                const ExportContext& context);

// The formats one by one.

/// The pages of a PDF, at 96 pixels to the inch.
std::vector<PictureScene> studyPages(const StudyReport& report, bool isLetter, const ExportContext& context);
std::string studyPage(const StudyReport& report, const ExportContext& context);
std::string studyWorkbook(const StudyReport& report, const std::filesystem::path& path, const ExportContext& context);

/// A page and a PDF have only so many rows and columns of a table, and say so.
constexpr std::size_t mostReportRows = 500;
constexpr std::size_t mostReportColumns = 120;
std::vector<std::string> notesOnTable(const StudyPart& part, const Translate& translate);

} // namespace mathprog
