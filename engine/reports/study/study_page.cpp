// A study as one HTML file, which needs no other and runs no script.

#include "engine/reports/escapes.h"
#include "engine/reports/report_page.h"
#include "engine/reports/study/study_files.h"
#include "engine/reports/svg_scene.h"

namespace mathprog {
namespace {

std::string paragraph(const std::string& text, const char* look) {
    return text.empty() ? "" : std::string("<p class=\"") + look + "\">" + markup(text) + "</p>\n";
}

std::string htmlTable(const StudyPart& part, const Translate& translate) {
    const Sheet& sheet = *part.sheet;
    const std::size_t columns = std::min(sheet.columnCount(), mostReportColumns);
    std::string html = "<div class=\"table\"><table>\n<thead><tr>";
    for (std::size_t column = 0; column < columns; ++column)
        html.append(column < sheet.labelColumns() ? R"(<th class="index">)" : "<th>")
            .append(markup(cellText(sheet.heading(column), translate)))
            .append("</th>");
    html += "</tr></thead>\n<tbody>\n";
    for (std::size_t row = 0; row < std::min(sheet.rowCount(), mostReportRows); ++row) {
        html += "<tr>";
        for (std::size_t column = 0; column < columns; ++column) {
            const char* const tag = column < sheet.labelColumns() ? "th" : "td";
            const std::string words = part.cellWords(row, column, translate);
            html.append("<").append(tag).append(part.isTotal(row, column) ? R"( class="total">)"
                                                : words == "0"            ? R"( class="zero">)"
                                                                          : ">");
            html.append(markup(words)).append("</").append(tag).append(">");
        }
        html += "</tr>\n";
    }
    return html + "</tbody></table></div>\n";
}

} // namespace

std::string studyPage(const StudyReport& report, const ExportContext& context) {
    constexpr double width = 920;
    std::string html =
        std::string(reportPageHead()) +
        "<style>.text { white-space: pre-wrap; margin: 20px 0 } .total { font-weight: 600 } .caution { color: #854d0e }"
        " tbody th { white-space: normal } section svg { margin: 4px 0 0 -6px }</style>\n<title>" +
        markup(report.title) + "</title>\n</head>\n<body>\n<h1>" + markup(report.title) + "</h1>\n" +
        paragraph(report.date, "note");
    for (const StudyPart& part : report.parts) {
        throwIfStopped(context.stop);
        html += paragraph(part.text, "text");
        if (part.caption.title.empty() && !part.sheet)
            continue;
        html.append("<section>\n<h2>").append(markup(part.caption.title)).append("</h2>\n");
        if (part.picture) {
            html += svgOf(part.picture->scene(
                {.width = width, .height = part.picture->heightFor(width) - 20, .showsTitle = false}));
        } else {
            html += paragraph(part.caption.subtitle, "note");
            html += part.sheet ? htmlTable(part, context.translate) : "";
            for (const std::string& note : notesOnTable(part, context.translate))
                html += paragraph(note, "caution");
        }
        html += "</section>\n";
    }
    return html + "</body>\n</html>\n";
}

} // namespace mathprog
