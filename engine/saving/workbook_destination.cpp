// Changes single cells of a workbook. All its other cells and parts stay as they are.

#include "engine/saving/table_changes.h"
#include "engine/saving/text_destination.h"
#include "engine/tables/xlsx/open_document.h"
#include "engine/tables/xlsx/sheet_changes.h"
#include "engine/text/input_file.h"
#include "engine/text/output_file.h"

namespace mathprog {
namespace {

class WorkbookDestination final : public TableDestination {
public:
    explicit WorkbookDestination(const TableJob& job)
        : job_(job), bytes_(readBytes(job.path())), workbook_(job_, bytes_) {}

    void begin(TableReading& /*table*/) override {}

    Message change(const CellPlace& cell, Tuple /*member*/, Symbol value) override {
        const auto& [name, row, column] = cell.inSheet.value();
        const Worksheet* const sheet = workbook_.findSheet(name);
        if (!sheet)
            throw changedMeanwhile(job_.target().text);
        sheets_.try_emplace(sheet->part, workbook_.archive(), *sheet).first->second.put(row, column, value);
        return Message::verbatim(job_.target().text + ", " + name + '!' + cellName(row, column));
    }

    Destination finish() override {
        const std::string& name = job_.target().text;
        Destination destination{name};
        if (std::ranges::any_of(workbook_.sheets(), [this](const Worksheet& sheet) {
                return sheet.hasCells && findElement(readXml(workbook_.archive(), sheet.part), "f");
            }))
            destination.remarks.push_back(
                Message::tr("The formulas in %1 keep their old results until you open it in a spreadsheet and save it.")
                    .with(name));
        if (isOpenInSpreadsheet(job_.path()))
            destination.remarks.push_back(
                Message::tr("%1 is open in a spreadsheet. Reload it there, or saving it will undo these changes.")
                    .with(name));
        for (const auto& [part, sheet] : sheets_)
            workbook_.archive().write(part, sheet.text());
        destination.write = [name, path = job_.path(), before = bytes_,
                             after = workbook_.finish()](const std::stop_token&) {
            if (readBytes(path) != before)
                throw changedMeanwhile(name);
            saveFile(path, after);
        };
        return destination;
    }

private:
    TableJob job_;
    std::string bytes_;
    Workbook workbook_;
    /// By part.
    std::map<std::string, SheetChanges> sheets_;
};

} // namespace

std::unique_ptr<TableDestination> workbookDestination(const TableJob& job) {
    refuseOpenDocument(job);
    return std::make_unique<WorkbookDestination>(job);
}

} // namespace mathprog
