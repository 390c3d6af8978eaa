#pragma once

#include "engine/reports/export_table.h"

namespace mathprog {

struct RunResult;
struct ShownTable;

/// What a report says of one declaration or one view. Its texts are plain, and in the reader's language.
struct ReportSection {
    /// For print, where the name of its table would mean nothing. It may be empty.
    std::string title;
    /// Such as "Variable · 12 members".
    std::string caption;
    /// An SVG drawing, or empty.
    std::string chart;
    /// What the chart leaves out, if anything.
    std::string chartNote;
    /// A pivot table of the values, where one is small enough to take in. Its numbers are to be shown rounded.
    std::optional<ExportTable> overview;
    ExportTable table;
};

/// A result laid out for people, ready to become a web page or a printed document.
struct Report {
    enum class Tone { Neutral, Good, Warning, Bad };

    std::string title;
    std::string status;
    Tone tone = Tone::Neutral;
    /// The objective and its value, or why there is none.
    std::string headline;
    /// Lines below that.
    std::vector<std::string> details;
    std::vector<ReportSection> sections;
    /// What the columns mean. It may be empty.
    std::string legend;

    std::size_t cellCount() const;
};

// The run must have a problem. These throw Failure or Stopped.

Report reportOf(const RunResult& run, const ExportContext& context);
Report reportOf(const RunResult& run, const ShownTable& shown, const ExportContext& context);

/// A cell of a section's table, or of its overview.
void appendReportCell(std::string& out, Symbol cell, bool rounded);

} // namespace mathprog
