#include "engine/reports/report_page.h"

#include "engine/reports/distinct_names.h"
#include "engine/reports/escapes.h"
#include "engine/reports/text_output.h"

#include <array>

namespace mathprog {
namespace {

constexpr std::string_view pageHead = R"(<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="MathProg Studio">
<style>
body { font: 15px/1.45 system-ui, sans-serif; font-variant-ligatures: none; color: #1d2433; background: #fff; max-width: 960px; margin: 32px auto; padding: 0 20px }
h1 { font-size: 26px; margin: 0 0 8px } h2 { font-size: 19px; margin: 36px 0 0; break-after: avoid }
p { margin: 4px 0 } a { color: #2563eb; margin-right: 12px } nav { margin-top: 16px } footer { margin-top: 36px }
.headline { font-size: 20px; font-weight: 600 } .note, summary, footer { color: #586174 } summary { cursor: pointer }
.status { font-size: 14px; border-radius: 12px; padding: 3px 12px; margin-right: 8px; vertical-align: 2px; background: #f4f5f7 }
.good { color: #166534; background: #dcf5e3 } .warning { color: #854d0e; background: #fdf1cf } .bad { color: #b42318; background: #fde4e1 }
svg { display: block; max-width: 100%; height: auto; margin: 12px 0 } .table { overflow-x: auto; margin: 12px 0 }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 4px 14px; border-bottom: 1px solid #e3e6eb; text-align: right; white-space: pre }
thead th { background: #f4f5f7; color: #586174; font-weight: 600 } tbody th { font-weight: 400 }
tbody th, .index { text-align: left } .zero { color: #6b7486 }
</style>
)";

class Page {
public:
    Page(const Report& report, const std::filesystem::path& path, const ExportContext& context)
        : report_(report), context_(context), out_(path), walk_(context, report.cellCount()) {}

    void write() {
        constexpr std::array tones = {"", " good", " warning", " bad"}; // In the order of Report::Tone.
        html_ = pageHead;
        addElement("title", report_.title);
        html_ += "</head>\n<body>\n";
        addElement("h1", report_.title);
        html_ += std::string(R"(<p class="headline"><span class="status)") +
                 tones[static_cast<std::size_t>(report_.tone)] + "\">" + markup(report_.status) + "</span> " +
                 markup(report_.headline) + "</p>\n";
        for (const std::string& line : report_.details)
            addNote(line);
        if (report_.sections.size() > 1) {
            html_ += "<nav>\n";
            for (const ReportSection& section : report_.sections)
                addElement("a", section.table.name, " href=\"#" + markup(section.table.name) + '"');
            html_ += "</nav>\n";
        }
        for (const ReportSection& section : report_.sections)
            addSection(section);
        addElement("footer", report_.legend);
        html_ += "</body>\n</html>\n";
        out_.close();
    }

private:
    void addElement(const std::string& tag, std::string_view text, const std::string& attributes = {}) {
        if (!text.empty())
            html_ += '<' + tag + attributes + '>' + markup(text) + "</" + tag + ">\n";
    }

    void addNote(std::string_view text) { addElement("p", text, R"( class="note")"); }

    void addSection(const ReportSection& section) {
        // A browser lays out only the parts that are open, so a long table does not hold it up.
        constexpr std::size_t rowsInPart = 1000;
        const ExportTable& table = section.table;
        html_ += "<section id=\"" + markup(table.name) + "\">\n";
        addElement("h2", table.name);
        addNote(section.caption);
        html_ += section.chart;
        addNote(section.chartNote);
        if (section.overview)
            addTable(*section.overview, 0, section.overview->rowCount, true);
        if (table.rowCount <= rowsInPart)
            addTable(table, 0, table.rowCount, false);
        for (std::size_t row = 0; table.rowCount > rowsInPart && row < table.rowCount; row += rowsInPart) {
            const std::size_t end = std::min(row + rowsInPart, table.rowCount);
            html_ += "<details>";
            addElement("summary", Message::tr("Rows %1 to %2").with(row + 1, end).text(context_.translate));
            addTable(table, row, end, false);
            html_ += "</details>\n";
        }
        html_ += "</section>\n";
    }

    void addTable(const ExportTable& table, std::size_t firstRow, std::size_t endRow, bool isOverview) {
        html_ += std::string(R"(<div class="table"><table class=")") + (isOverview ? "overview" : "data") +
                 "\">\n<thead><tr>";
        const std::vector<std::string> names = columnNames(table);
        for (std::size_t column = 0; column < names.size(); ++column)
            html_ += (column < table.indexCount ? R"(<th class="index">)" : "<th>") + markup(names[column]) + "</th>";
        html_ += "</tr></thead>\n<tbody>\n";
        walk_.visit(table, firstRow, endRow, [&](Tuple cells) {
            html_ += "<tr>";
            for (std::size_t column = 0; column < cells.size(); ++column) {
                const Symbol cell = cells[column];
                const bool isIndex = column < table.indexCount;
                html_ += isIndex ? "<th>" : cell == Symbol(0.0) ? R"(<td class="zero">)" : "<td>";
                if (cell.isString())
                    appendMarkup(html_, cell.string());
                else
                    appendReportCell(html_, cell, isOverview && !isIndex);
                html_ += isIndex ? "</th>" : "</td>";
            }
            html_ += "</tr>\n";
            out_.spill();
        });
        html_ += "</tbody></table></div>\n";
    }

    const Report& report_;
    const ExportContext& context_;
    TextOutput out_;
    std::string& html_ = out_.text;
    RowWalk walk_;
};

} // namespace

void writeReportPage(const Report& report, const std::filesystem::path& path, const ExportContext& context) {
    Page(report, path, context).write();
}

std::string_view reportPageHead() {
    return pageHead;
}

} // namespace mathprog
