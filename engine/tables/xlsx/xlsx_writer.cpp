#include "engine/tables/columns.h"
#include "engine/tables/drivers.h"
#include "engine/tables/xlsx/open_document.h"
#include "engine/tables/xlsx/sheet_area.h"
#include "engine/tables/xlsx/sheet_changes.h"
#include "engine/tables/xlsx/sheet_filling.h"
#include "engine/text/output_file.h"

namespace mathprog {
namespace {

/// Not the first sheet, which is where the model's input usually is.
constexpr const char* defaultSheet = "Results";

/// Changes one sheet of a workbook. All its other parts are copied as they are.
class XlsxWriter final : public TableWriter {
public:
    explicit XlsxWriter(TableJob& job) : job_(job), width_(job.request.fields.size()) {
        std::vector<std::string> names = job.fieldNames();
        renameColumns(names, job.options);
        if (!job.options.wantsAllRows)
            for (const std::string& name : names)
                values_.push(job.context.strings.intern(name));
        refuseOpenDocument(job);
    }

    void write(Tuple record) override {
        for (std::size_t field = 0; field < width_; ++field)
            requireRoomInCell(record[field], job_.request.fields[field].span);
        values_.append(record.data(), record.size());
    }

    void commit() override {
        std::error_code missing;
        const bool exists = std::filesystem::file_size(job_.path(), missing) > 0 && !missing;
        OutputFile file(job_.path(), exists ? OutputFile::Mode::ReplaceDurably : OutputFile::Mode::Replace,
                        job_.target().span);
        Workbook workbook = exists ? Workbook(job_) : Workbook(job_, {});
        fill(workbook);
        file.write(workbook.finish());
        file.close();
        job_.wroteFile();
        warnIfOpen();
    }

private:
    void fill(Workbook& workbook) const {
        const Span span = job_.request.arguments.back().span;
        const SheetArea area = findArea(job_, workbook);
        const std::string name = area.sheet.empty() ? defaultSheet : area.sheet;
        const CellRange range = area.range.value_or(CellRange());
        const std::size_t height = values_.size() / width_;
        if (height > range.endRow - range.row || width_ > range.endColumn - range.column)
            throw Failure(
                span,
                Message::tr(
                    "the table, with its header, has %1 rows and %2 columns, but there is room for only %3 and %4")
                    .with(height, width_, range.endRow - range.row, range.endColumn - range.column));
        // A range with ends is emptied, and not only written to.
        const CellRange touched{range.row, range.column, range.endRow < sheetRows ? range.endRow : range.row + height,
                                range.endColumn < sheetColumns ? range.endColumn : range.column + width_};
        for (const ExcelTable& table : workbook.tables()) {
            if (workbook.findSheet(table.sheet) == workbook.findSheet(name) &&
                (!area.range || table.whole.overlaps(touched)))
                throw Failure(
                    errorAt(span,
                            Message::tr("writing here would break the spreadsheet's table '%1', so nothing was written")
                                .with(table.name))
                        .note(Message::tr("write to another sheet, or convert that table to a plain range")));
        }
        const Worksheet* sheet = workbook.findSheet(name);
        if (!sheet && !area.range && workbook.findSheet(name.substr(0, name.rfind('!'))))
            throw Failure(span, Message::tr("'%1' has no sheet or named range '%2'").with(job_.target().text, name));
        if (sheet && !sheet->hasCells)
            throw Failure(span, Message::tr("the sheet '%1' is a chart, so nothing was written").with(name));
        const std::string xml = sheet ? readXml(workbook.archive(), sheet->part) : workbook.addSheet(name);
        sheet = workbook.findSheet(name);
        const SheetFilling filling{job_, *sheet, {values_.data(), values_.size()}, width_};
        ZipArchive& archive = workbook.archive();
        archive.write(sheet->part,
                      area.range ? filling.intoRange(archive, xml, range) : filling.intoSheet(archive, xml));
    }

    void warnIfOpen() const {
        if (isOpenInSpreadsheet(job_.path()))
            job_.report(warningAt(
                job_.target().span,
                Message::tr("'%1' is open in a spreadsheet program; reload it there, or saving will undo this table")
                    .with(job_.target().text)));
    }

    TableJob& job_;
    std::size_t width_;
    Buffer<Symbol> values_;
};

} // namespace

std::unique_ptr<TableWriter> openXlsxWriter(TableJob& job) {
    return std::make_unique<XlsxWriter>(job);
}

} // namespace mathprog
