#include "engine/tables/columns.h"
#include "engine/tables/drivers.h"
#include "engine/tables/words.h"
#include "engine/tables/xlsx/sheet_cells.h"
#include "engine/text/near_name.h"
#include "engine/text/number_text.h"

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
                     CellRange range) {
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
    if (candidates.empty())
        return table;
    if (options.header != 0) {
        std::optional<std::size_t> header = options.header ? std::optional<std::size_t>(0) : std::nullopt;
        if (!header && options.columns.empty())
            header = headerByNames(candidates, job.request.fields);
        const std::size_t chosen = header ? *header : headerByShape(candidates).value_or(0);
        table.columns = std::move(candidates[chosen].cells);
        table.headerRow = table.body.row = numbers[chosen] + 1;
    }
    table.columns.resize(width);
    renameColumns(table.columns, options);
    for (const TableField& field : job.request.fields)
        table.named += field.name == recordNumberField || !columnsNamed(table.columns, field.name).empty();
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
    if (near.best())
        error.note(Message::tr("did you mean '%1'?").with(*near.best()));
    throw Failure(error.note(Message::tr("its sheets are: %1").with(joined(names, ", "))));
}

/// Without the name of a sheet, this takes the first visible one that has the statement's fields.
SheetTable chooseTable(const TableJob& job, const Workbook& workbook, const CellDecoder& decoder) {
    const SheetArea area = workbook.area();
    const Worksheet* const named = area.sheet.empty() ? nullptr : workbook.findSheet(area.sheet);
    if (!area.sheet.empty() && (!named || !named->hasCells))
        refuseSheet(job, workbook, area.sheet);
    std::optional<SheetTable> best;
    for (const Worksheet& sheet : workbook.sheets()) {
        if (named ? &sheet != named : sheet.hidden || !sheet.hasCells)
            continue;
        SheetTable table = findTable(job, workbook, decoder, sheet, area.range.value_or(CellRange()));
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
    return std::move(*best);
}

struct Content {
    Content(const TableJob& job, const Workbook& workbook)
        : decoder(workbook), table(chooseTable(job, workbook, decoder)) {}

    CellDecoder decoder;
    SheetTable table;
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

    std::span<const SourceCell> next() override {
        if (rows_ && rows_->next()) {
            rowNumbers_.push_back(rows_->row());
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
                                  cellName(number, body_.column + column) + ')')};
    }

    std::unique_ptr<RowSource> again() const override { return std::make_unique<XlsxSource>(job_, content_); }

private:
    void rewind() { rows_.emplace(content_->table.xml, content_->decoder, body_); }

    const TableJob& job_;
    std::shared_ptr<const Content> content_;
    std::string sheetName_;
    CellRange body_;
    std::optional<SheetRows> rows_;
    std::vector<std::size_t> rowNumbers_;
};

} // namespace

std::unique_ptr<RowSource> openXlsxSource(TableJob& job) {
    return std::make_unique<XlsxSource>(job, std::make_shared<const Content>(job, Workbook(job)));
}

} // namespace mathprog
