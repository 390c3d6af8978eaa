#include "engine/reports/distinct_names.h"
#include "engine/reports/driver_job.h"
#include "engine/reports/staged_files.h"
#include "engine/reports/table_files.h"
#include "engine/tables/drivers.h"
#include "engine/tables/xbase/xbase_format.h"
#include "engine/text/formula_start.h"
#include "engine/text/number_text.h"

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// Leaves room for an ending, and for the name of a temporary file, in the 255 bytes that disks allow.
constexpr std::size_t longestFileName = 200;

/// Quotes do not keep a spreadsheet from computing a text, but an apostrophe does. A text that would look guarded is
/// guarded too, so that a reader can always take the apostrophe off again.
bool needsGuard(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of('\''), text.size()));
    return startsLikeFormula(text);
}

void writeCsvFile(const ExportTable& table, const fs::path& path, RowWalk& walk, const std::stop_token& stop) {
    DriverJob driver("CSV", path, stop);
    for (std::string& name : columnNames(table)) {
        if (needsGuard(name) && !parseNumber(name))
            name.insert(0, 1, '\'');
        const bool needsQuotes = name.find_first_of(",;\" \t\r\n") != std::string::npos;
        driver.job.options.columns.push_back(needsQuotes ? name : "");
        driver.job.request.fields.push_back({name});
    }
    const std::unique_ptr<TableWriter> writer = openCsvWriter(driver.job, Digits::Exact);
    walk.visit(table, [&](std::span<Symbol> cells) {
        for (Symbol& cell : cells)
            if (cell.isString() && needsGuard(cell.string()))
                cell = driver.strings.intern('\'' + std::string(cell.string()));
        writer->write(cells);
    });
    writer->commit();
}

void writeXbaseFile(const ExportTable& table, const fs::path& path, RowWalk& walk, const std::stop_token& stop) {
    constexpr std::size_t mostFields = 255;
    requireColumns(table, mostFields, "xBASE");
    DriverJob driver("xBASE", path, stop);
    driver.job.options.encoding = "UTF-8";
    for (const std::string& name : columnNames(table, xbase::longestName))
        driver.job.request.fields.push_back({name});
    const std::unique_ptr<TableWriter> writer = openXbaseWriter(driver.job, Digits::Exact);
    walk.visit(table, [&](Tuple cells) { writer->write(cells); });
    writer->commit();
}

} // namespace

void writeCsv(const ExportContent& content, const fs::path& path, const ExportContext& context) {
    const std::vector<ExportTable> tables = namedTables(content, longestFileName);
    RowWalk walk(context, cellCount(tables));
    if (!content.isWhole)
        return writeCsvFile(tables.front(), path, walk, context.stop);
    StagedFiles files(path, context);
    for (const ExportTable& table : tables)
        writeCsvFile(table, files.add(table.name + ".csv"), walk, context.stop);
    files.commit();
}

void writeXbase(const ExportContent& content, const fs::path& path, const ExportContext& context) {
    const std::vector<ExportTable> tables = namedTables(content, longestFileName);
    RowWalk walk(context, cellCount(tables));
    StagedFiles files(content.isWhole ? path : fs::absolute(path).parent_path(), context);
    for (const ExportTable& table : tables) {
        const std::string name = content.isWhole ? table.name + ".dbf" : path.filename().string();
        files.add(xbase::codePageFile(name).string());
        writeXbaseFile(table, files.add(name), walk, context.stop);
    }
    files.commit();
}

} // namespace mathprog
