#include "engine/tables/columns.h"
#include "engine/tables/drivers.h"
#include "engine/tables/xlsx/sheet_area.h"
#include "engine/tables/xlsx/sheet_cells.h"
#include "engine/text/near_name.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

/// A sheet that is ready to be read, with its header found.
struct SheetTable {
    std::string sheetName;
    std::string xml;
    /// The rows below the header.
    CellRange body;
    std::vector<std::string> columns;
    std::size_t headerRow = 0;
    /// How many of the statement's fields the header has.
    std::size_t named = 0;
};

std::vector<std::string> textsOf(const std::vector<SourceCell>& cells) {
    std::vector<std::string> texts;
    texts.reserve(cells.size());
    for (const SourceCell& cell : cells)
        texts.emplace_back(cell.kind == SourceCell::Kind::Number ? numberText(cell.number) : cell.text);
    texts.resize(filledWidth(texts));
    return texts;
}

SheetTable findTable(const TableJob& job, const Workbook& workbook, const CellDecoder& decoder, const Worksheet& sheet,
                     const SheetArea& area) {
    CellRange range = area.range.value_or(CellRange());
    constexpr std::size_t mostCandidates = 100;
    const DriverOptions& options = job.options;
    if (options.header > 0)
        range.row = *options.header - 1;
    SheetTable table{sheet.name, readXml(workbook.archive(), sheet.part), range};
    std::vector<HeaderCandidate> candidates;
    std::vector<std::size_t> numbers;
    std::size_t width = options.columns.size();
    SheetRows rows(table.xml, decoder, range);
    while (candidates.size() < mostCandidates && rows.next()) {
        std::vector<std::string> texts = textsOf(rows.cells());
        if (!candidates.empty())
            candidates.back().nextWidth = texts.size();
        width = std::max(width, texts.size());
        candidates.push_back({std::move(texts)});
        numbers.push_back(rows.row());
    }
    if (rows.isBroken())
        workbook.archive().failDamaged(sheet.part);
    if (area.table && !area.table->hasHeader && options.header.value_or(0) == 0 && !options.wantsAllRows) {
        const auto first =
            area.table->columns.begin() + static_cast<std::ptrdiff_t>(range.column - area.table->whole.column);
        table.columns.assign(first, first + static_cast<std::ptrdiff_t>(range.endColumn - range.column));
        width = std::max(width, table.columns.size());
        // Tables without a header row are also made round one, which then counts.
        const std::vector<HeaderCandidate> own = {{table.columns}};
        if (const auto header = options.header ? std::nullopt : headerByNames(candidates, job.request.fields);
            header == 0 && !headerByNames(own, job.request.fields)) {
            table.columns = std::move(candidates[0].cells);
            table.headerRow = table.body.row = numbers[0] + 1;
        }
    } else if (candidates.empty()) {
        return table;
    } else if (options.header != 0 && !options.wantsAllRows) {
        std::optional<std::size_t> header = options.header || area.table ? std::optional<std::size_t>(0) : std::nullopt;
        if (!header && options.columns.empty())
            header = headerByNames(candidates, job.request.fields);
        const std::size_t chosen = header ? *header : headerByShape(candidates).value_or(0);
        table.columns = std::move(candidates[chosen].cells);
        table.headerRow = table.body.row = numbers[chosen] + 1;
    }
    table.columns.resize(width);
    renameColumns(table.columns, options);
    for (const TableField& field : job.request.fields)
        if (options.wantsAllRows)
            table.named += std::ranges::any_of(
                candidates, [&](const HeaderCandidate& row) { return !columnsNamed(row.cells, field.name).empty(); });
        else if (field.name == recordNumberField || !columnsNamed(table.columns, field.name).empty())
            ++table.named;
    return table;
}

[[noreturn]] void refuseSheet(const TableJob& job, const Workbook& workbook, const std::string& name) {
    Diagnostic error = errorAt(job.options.others[0].span,
                               Message::tr("'%1' has no sheet or named range '%2'").with(job.target().text, name));
    NearName near(name);
    std::vector<std::string> names;
    for (const Worksheet& sheet : workbook.sheets()) {
        if (sheet.hasCells)
            near.offer(names.emplace_back(sheet.name));
    }
    const std::vector<std::string> areas = areaNames(workbook);
    for (const std::string& area : areas)
        near.offer(area);
    if (near.best())
        error.note(Message::tr("did you mean '%1'?").with(*near.best()));
    throw Failure(error.note(Message::tr("its sheets are: %1").with(joined(names, ", "))));
}

/// Where the statement's fields are columns of an Excel table that has a row of totals, the rows end above that.
void endAboveTotals(SheetTable& found, const TableJob& job, const Workbook& workbook) {
    for (const ExcelTable& table : workbook.tables()) {
        const auto isInside = [&](const TableField& field) {
            return std::ranges::all_of(columnsNamed(found.columns, field.name), [&](std::size_t column) {
                return table.whole.contains(table.whole.row, column);
            });
        };
        if (table.hasTotals && table.sheet == found.sheetName && table.dataRows().row == found.body.row &&
            std::ranges::all_of(job.request.fields, isInside))
            found.body.endRow = table.dataRows().endRow;
    }
}

/// Without the name of a sheet, this takes the first visible one that has the statement's fields.
SheetTable chooseTable(const TableJob& job, const Workbook& workbook, const CellDecoder& decoder) {
    const SheetArea area = findArea(job, workbook);
    const Worksheet* const named = area.sheet.empty() ? nullptr : workbook.findSheet(area.sheet);
    if (!area.sheet.empty() && (!named || !named->hasCells))
        refuseSheet(job, workbook, area.sheet);
    std::optional<SheetTable> best;
    for (const Worksheet& sheet : workbook.sheets()) {
        if (named ? &sheet != named : sheet.hidden || !sheet.hasCells)
            continue;
        SheetTable table = findTable(job, workbook, decoder, sheet, area);
        if (!table.columns.empty() && (!best || table.named > best->named))
            best = std::move(table);
        if (best && best->named == job.request.fields.size())
            break;
    }
    if (!best)
        throw Failure(
            job.request.arguments.back().span,
            named
                ? Message::tr("there is no table in that part of sheet '%1'; all its cells are empty").with(named->name)
                : Message::tr("there is no table in '%1'; all its cells are empty").with(job.target().text));
    if (!area.range && !job.options.footer)
        endAboveTotals(*best, job, workbook);
    return std::move(*best);
}

struct Content {
    Content(const TableJob& job, const Workbook& workbook)
        : decoder(workbook), table(chooseTable(job, workbook, decoder)),
          awaitsCalculation(workbook.awaitsCalculation()) {}

    CellDecoder decoder;
    SheetTable table;
    bool awaitsCalculation;
};

class XlsxSource final : public RowSource {
public:
    XlsxSource(const TableJob& job, std::shared_ptr<const Content> content)
        : job_(job), content_(std::move(content)), sheetName_(content_->table.sheetName), body_(content_->table.body) {
        shape_.columns = content_->table.columns;
        shape_.headerRow = content_->table.headerRow;
        shape_.padded = true;
        if (const std::size_t footer = job.options.footer.value_or(0); footer > 0) {
            for (rewind(); rows_->next(); throwIfStopped(job.context.stop))
                rowNumbers_.push_back(rows_->row());
            body_.endRow = footer < rowNumbers_.size() ? rowNumbers_[rowNumbers_.size() - footer] : 0;
            rowNumbers_.clear();
        }
        rewind();
    }

    void need(const std::vector<std::size_t>& columns) override { watched_ = columns; }

    std::span<const SourceCell> next() override {
        if (rows_ && rows_->next()) {
            rowNumbers_.push_back(rows_->row());
            checkFormulas();
            rows_->cells().resize(shape_.columns.size());
            return rows_->cells();
        }
        if (rows_ && rows_->isBroken())
            throw Failure(job_.target().span,
                          Message::tr("the workbook '%1' is damaged (%2)").with(job_.target().text, sheetName_));
        rows_.reset();
        content_.reset();
        return {};
    }

    CellPlace place(std::size_t row, std::size_t column) const override {
        const std::size_t number = rowNumbers_[row];
        return {{},
                Message::verbatim(job_.target().text + ':' + std::to_string(number + 1) + " (" + sheetName_ + '!' +
                                  cellName(number, body_.column + column) + ')'),
                CellPlace::InSheet{sheetName_, number, body_.column + column}};
    }

    std::unique_ptr<RowSource> again() const override { return std::make_unique<XlsxSource>(job_, content_); }

private:
    void rewind() {
        const auto first = std::ranges::find_if_not(shape_.columns, &std::string::empty);
        const std::size_t blank = first == shape_.columns.end() ? 0 : first - shape_.columns.begin();
        rows_.emplace(content_->table.xml, content_->decoder, body_,
                      TableColumns{body_.column + blank, body_.column + shape_.columns.size()});
    }

    /// Programs that write formulas cannot compute them. They store no value, or 0 and a request to the spreadsheet.
    void checkFormulas() {
        for (const std::size_t column : rows_->formulas()) {
            const SourceCell& cell = rows_->cells()[column];
            const bool lacksValue = cell.kind == SourceCell::Kind::Error && cell.text.starts_with('=');
            if ((!lacksValue && !content_->awaitsCalculation) || std::ranges::count(watched_, column) == 0)
                continue;
            const bool never = lacksValue || !hasComputedFormula();
            const Message problem =
                never
                    ? Message::tr("this formula has never been computed, so the workbook does not hold its value")
                    : Message::tr(
                          "formulas have not been computed since the workbook was last changed, so this value may be out of date");
            job_.report(Diagnostic{never ? Severity::Warning : Severity::Note,
                                   Message::tr("%1: %2").with(place(rowNumbers_.size() - 1, column).words, problem),
                                   job_.request.statement}
                            .note(Message::tr("open the workbook in a spreadsheet, recalculate it and save it")));
            watched_.clear();
        }
    }

    bool hasComputedFormula() const {
        ChildStream rows(findElement(content_->table.xml, "sheetData").value_or(ElementText()), "row");
        while (const pugi::xml_node row = rows.next()) {
            throwIfStopped(job_.context.stop);
            for (const pugi::xml_node cell : row) {
                const std::string_view value = childNamed(cell, "v").text().get();
                if (childNamed(cell, "f") && !value.empty() && parseNumber(value) != 0)
                    return true;
            }
        }
        return false;
    }

    const TableJob& job_;
    std::shared_ptr<const Content> content_;
    std::string sheetName_;
    CellRange body_;
    std::optional<SheetRows> rows_;
    std::vector<std::size_t> rowNumbers_;
    /// The columns whose formulas matter, until something has been said of one.
    std::vector<std::size_t> watched_;
};

} // namespace

std::unique_ptr<RowSource> openXlsxSource(TableJob& job) {
    return std::make_unique<XlsxSource>(job, std::make_shared<const Content>(job, Workbook(job)));
}

} // namespace mathprog
