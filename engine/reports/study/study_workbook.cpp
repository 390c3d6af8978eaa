// A study as a workbook: a sheet for the title, the texts and the scenarios, and then one for each view.

#include "engine/reports/distinct_names.h"
#include "engine/reports/driver_job.h"
#include "engine/reports/study/study_files.h"
#include "engine/tables/xlsx/cell_range.h"
#include "engine/tables/xlsx/sheet_filling.h"
#include "engine/tables/xlsx/workbook.h"
#include "engine/text/number_text.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <cmath>

namespace mathprog {
namespace {

/// Numbers the formats of the cells.
class CellStyles {
public:
    enum Font { Plain, Bold, Title, Muted };
    struct Style {
        Font font = Plain;
        bool isHeading = false;
        bool isRight = false;
        bool wraps = false;
        std::string digits;

        friend bool operator==(const Style&, const Style&) = default;
    };

    unsigned numberOf(const Style& style) {
        const auto number = static_cast<unsigned>(std::ranges::find(styles_, style) - styles_.begin());
        if (number == styles_.size())
            styles_.push_back(style);
        return number;
    }

    std::string xml() const {
        // Lower numbers are the spreadsheet's own formats.
        constexpr std::size_t firstFormat = 164;
        std::string formats;
        std::string cells;
        for (std::size_t at = 0; at < styles_.size(); ++at) {
            const Style& style = styles_[at];
            const std::string format = std::to_string(style.digits.empty() ? 0 : firstFormat + at);
            if (!style.digits.empty())
                formats.append("<numFmt numFmtId=\"")
                    .append(format)
                    .append("\" formatCode=\"")
                    .append(style.digits)
                    .append("\"/>");
            cells.append("<xf numFmtId=\"").append(format).append("\" fontId=\"").append(std::to_string(style.font));
            cells.append(style.isHeading ? R"(" fillId="2" borderId="1")" : R"(" fillId="0" borderId="0")");
            cells.append(
                R"( xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" horizontal=")");
            cells.append(style.isRight ? "right"
                         : at == 0     ? "general"
                                       : "left")
                .append(style.wraps ? R"(" wrapText="1"/></xf>)" : R"("/></xf>)");
        }
        return R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?><styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">)" +
               (formats.empty() ? "" : "<numFmts>" + formats + "</numFmts>") +
               R"(<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font>)"
               R"(<font><b/><sz val="16"/><name val="Calibri"/></font><font><sz val="11"/><color rgb="FF586174"/><name val="Calibri"/></font></fonts>)"
               R"(<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>)"
               R"(<fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF3"/></patternFill></fill></fills>)"
               R"(<borders><border><left/><right/><top/><bottom/><diagonal/></border>)"
               R"(<border><left/><right/><top/><bottom style="thin"><color rgb="FF98A2B3"/></bottom><diagonal/></border></borders>)"
               R"(<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs>)" +
               cells +
               R"(</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)";
    }

private:
    std::vector<Style> styles_ = {{}};
};

/// The spreadsheet's code for showing a number as the screen does. The cell keeps all its digits.
std::string formatCode(const DigitFormat& digits, double value) {
    using enum DigitFormat::Style;
    if (digits.style == Percent || digits.style == Scientific)
        return digits.style == Percent ? "0.0%" : "0.000E+00";
    const std::string shown = digits.written(value);
    if (shown.find('e') != shown.npos)
        return "0.######E+00";
    const std::size_t point = shown.find('.');
    return (digits.grouped ? "#,##0" : "0") +
           (point == shown.npos ? "" : '.' + std::string(shown.size() - point - 1, '0'));
}

class FormattedSheet {
public:
    FormattedSheet(CellStyles& styles, StringPool& strings, const ExportContext& context)
        : styles_(styles), strings_(strings), context_(context) {}

    void addLine(const std::string& text, CellStyles::Font font) {
        beginRow(font == CellStyles::Title ? R"( customHeight="1" ht="24")" : "");
        addCell(0, text, {font});
    }

    /// Across the columns of the page, in a row that is high enough.
    void addParagraph(const std::string& text) {
        constexpr std::size_t lettersInLine = 85;
        for (const std::string& line : splitAt(text, '\n')) {
            beginRow(R"( customHeight="1" ht=")" +
                     std::to_string(std::min<std::size_t>(15 * (characterCount(line) / lettersInLine + 1), 400)) + '"');
            addCell(0, line, {.wraps = true});
            merges_.append("<mergeCell ref=\"")
                .append(cellName(row_ - 1, 0))
                .append(":")
                .append(cellName(row_ - 1, 6))
                .append("\"/>");
        }
    }

    void addPart(const StudyPart& part, bool isAlone) {
        addLine(part.caption.title, isAlone ? CellStyles::Title : CellStyles::Bold);
        if (!part.caption.subtitle.empty())
            addLine(part.caption.subtitle, CellStyles::Muted);
        for (const std::string& note : part.caption.notes)
            addLine(note, CellStyles::Muted);
        if (!part.sheet)
            return;
        const Sheet& sheet = *part.sheet;
        constexpr std::size_t mostCells = 20'000'000;
        if (sheet.rowCount() + row_ + 2 > sheetRows || sheet.columnCount() > sheetColumns ||
            sheet.rowCount() * sheet.columnCount() > mostCells)
            throw Failure({},
                          Message::tr("the view '%1' is too large for a sheet; filter it").with(part.caption.title));
        if (isAlone) {
            beginRow();
            frozen_ = {row_ + 1, std::min(sheet.labelColumns(), sheet.columnCount() - 1)};
        }
        widths_.resize(std::max(widths_.size(), sheet.columnCount()), 9);
        beginRow();
        for (std::size_t column = 0; column < sheet.columnCount(); ++column)
            addTableCell(column, sheet.heading(column), {CellStyles::Bold, true, column >= sheet.labelColumns()},
                         nullptr);
        for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
            throwIfStopped(context_.stop);
            beginRow();
            for (std::size_t column = 0; column < sheet.columnCount(); ++column) {
                const bool isValue = column >= sheet.labelColumns();
                addTableCell(column, sheet.cell(row, column),
                             {part.isTotal(row, column) ? CellStyles::Bold : CellStyles::Plain, false, isValue},
                             isValue ? &part.digits : nullptr);
            }
        }
    }

    /// `empty` is the XML of a sheet without cells.
    std::string xml(const std::string& empty) const {
        std::string text = empty.substr(0, empty.find("<sheetData")) +
                           R"(<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>)"
                           R"(<sheetViews><sheetView showGridLines="0" workbookViewId="0">)";
        if (const auto [rows, columns] = frozen_; rows > 0)
            text += "<pane xSplit=\"" + std::to_string(columns) + "\" ySplit=\"" + std::to_string(rows) +
                    "\" topLeftCell=\"" + cellName(rows, columns) + R"(" activePane="bottomRight" state="frozen"/>)";
        text += "</sheetView></sheetViews><cols>";
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            const std::string number = enclosed(std::to_string(column + 1), '"');
            text.append("<col min=")
                .append(number)
                .append(" max=")
                .append(number)
                .append(R"( customWidth="1" width=")");
            text.append(std::to_string(widths_[column] + 3)).append("\"/>");
        }
        return text + "</cols><sheetData>" + rows_ + "</row></sheetData>" +
               (merges_.empty() ? "" : "<mergeCells>" + merges_ + "</mergeCells>") +
               R"(<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>)";
    }

private:
    void beginRow(const std::string& attributes = {}) {
        rows_.append(row_ == 0 ? "" : "</row>")
            .append("<row r=\"")
            .append(std::to_string(row_ + 1))
            .append("\"")
            .append(attributes)
            .append(">");
        ++row_;
    }

    void addCell(std::size_t column, const std::string& text, const CellStyles::Style& style) {
        const Symbol value = strings_.intern(text);
        requireRoomInCell(value, {});
        appendCell(rows_, {}, row_ - 1, column, text.empty() ? Symbol::none() : value, styles_.numberOf(style));
    }

    void addTableCell(std::size_t column, const Cell& cell, CellStyles::Style style, const DigitFormat* digits) {
        constexpr std::size_t widest = 60;
        const auto* number = std::get_if<double>(&cell);
        const std::string text = number && digits ? digits->written(*number) : cellText(cell, context_.translate);
        widths_[column] = std::clamp(characterCount(text), widths_[column], widest);
        style.wraps = characterCount(text) > widest;
        if (number && std::abs(*number) < noBound) {
            style.digits = digits ? formatCode(*digits, *number) : "";
            appendCell(rows_, {}, row_ - 1, column, Symbol(parseNumber(numberText(*number)).value_or(*number)),
                       styles_.numberOf(style));
        } else if (!text.empty() || style.isHeading) {
            addCell(column, text, style);
        }
    }

    CellStyles& styles_;
    StringPool& strings_;
    const ExportContext& context_;
    std::string rows_;
    std::string merges_;
    std::size_t row_ = 0;
    std::vector<std::size_t> widths_ = {9};
    std::pair<std::size_t, std::size_t> frozen_;
};

std::string sheetNameOf(std::string title) {
    std::ranges::replace_if(
        title,
        [](unsigned char c) {
            return c < ' ' || std::string_view("[]:*?/\\'").find(static_cast<char>(c)) != std::string_view::npos;
        },
        ' ');
    return trimmed(title).empty() ? "_" : std::string(trimmed(title));
}

} // namespace

std::string studyWorkbook(const StudyReport& report, const std::filesystem::path& path, const ExportContext& context) {
    constexpr std::size_t longestName = 31;
    DriverJob driver("XLSX", path, context.stop);
    driver.job.options.others.emplace_back();
    CellStyles styles;
    std::deque<FormattedSheet> sheets;
    std::vector<std::string> names = {Message::tr("Report").text(context.translate)};
    FormattedSheet& front = sheets.emplace_back(styles, driver.strings, context);
    front.addLine(report.title, CellStyles::Title);
    front.addLine(report.date, CellStyles::Muted);
    for (const StudyPart& part : report.parts) {
        if (part.isView) {
            sheets.emplace_back(styles, driver.strings, context).addPart(part, true);
            names.push_back(sheetNameOf(part.caption.title));
            continue;
        }
        front.addLine({}, CellStyles::Plain);
        if (part.sheet)
            front.addPart(part, false);
        else
            front.addParagraph(part.text);
    }
    names = distinctNames(names, longestName, {"History"});
    Workbook workbook(driver.job, {});
    for (std::size_t at = 0; at < sheets.size(); ++at) {
        const std::string empty = workbook.addSheet(names[at]);
        workbook.archive().write(workbook.sheets().back().part, sheets[at].xml(empty));
    }
    workbook.archive().write(workbook.partOfKind("styles"), styles.xml());
    return workbook.finish();
}

} // namespace mathprog
