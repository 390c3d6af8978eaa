#include "engine/script/tables/external_table.h"

#include "engine/script/tables/tab_file.h"
#include "engine/tables/confinement.h"
#include "engine/tables/drivers.h"
#include "engine/text/input_file.h"
#include "engine/text/number_text.h"
#include "engine/text/output_file.h"
#include "engine/text/words.h"

#include <algorithm>
#include <numeric>

namespace mathprog {
namespace {

std::filesystem::path pathOf(const TableHandler& handler, const TableContext& context) {
    return context.files().toRead(handler.target.text);
}

const SourceFile& loadTabFile(const TableHandler& handler, TableContext& context) {
    return context.sources.add(handler.target.text, readText(pathOf(handler, context), handler.target.span).text);
}

void saveTabFile(const TableHandler& handler, const TableCells& table, TableContext& context) {
    const std::filesystem::path path = context.files().toWrite(handler.target.text, false, context.confinement.get(),
                                                               handler.target.span, context.stop);
    if (context.confinement)
        context.confinement->requireWrite(path, handler.target.span, context.stop);
    OutputFile file(path, OutputFile::Mode::Replace, handler.target.span);
    file.write(tabFileText(table));
    file.close();
    if (std::ranges::count(context.writtenFiles, path) == 0)
        context.writtenFiles.push_back(path);
}

/// Writes these columns of the table, in this order.
void writeColumns(TableRequest request, const TableCells& table, const std::vector<std::size_t>& columns,
                  TableContext& context) {
    for (const std::size_t column : columns)
        request.fields.push_back({table.fields[column].name, table.fields[column].span});
    const std::unique_ptr<TableWriter> writer = openTableWriter(request, context);
    std::vector<Symbol> record(columns.size());
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        std::ranges::transform(columns, record.begin(), [&](std::size_t column) { return table.row(row)[column]; });
        writer->write(record);
    }
    writer->commit();
}

std::vector<std::size_t> allColumns(const TableCells& table) {
    std::vector<std::size_t> columns(table.fields.size());
    std::iota(columns.begin(), columns.end(), 0);
    return columns;
}

bool isPlainName(std::string_view name) {
    return !name.empty() && std::ranges::all_of(name, [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    });
}

/// Over ODBC the kind of quotes is not known, so a name that needs none gets none.
std::string sqlName(const TableHandler& handler, const std::string& name) {
    if (handler.driver == DriverKind::Odbc)
        return isPlainName(name) ? name : enclosed(name, '"');
    return enclosed(name, '`');
}

void updateDatabase(const TableHandler& handler, const TableCells& table, TableContext& context) {
    std::vector<std::size_t> columns = allColumns(table);
    std::ranges::rotate(columns, columns.begin() + static_cast<std::ptrdiff_t>(table.keyCount));
    std::vector<std::string> values;
    std::vector<std::string> keys;
    for (const std::size_t column : columns)
        (column < table.keyCount ? keys : values).push_back(sqlName(handler, table.fields[column].name) + " = ?");
    if (values.empty())
        return;
    const TableArgument& name = handler.arguments.front();
    const std::string sql = "UPDATE " + sqlName(handler, name.text) + " SET " + joined(values, ", ") +
                            (keys.empty() ? "" : " WHERE ") + joined(keys, " AND ");
    writeColumns(handler.request({{sql, name.span}}), table, columns, context);
}

/// A cell as it is to be written back. A code such as 007 stays text.
Symbol keptCell(const SourceCell& cell, StringPool& strings) {
    if (cell.kind == SourceCell::Kind::Empty)
        return Symbol::none();
    if (cell.kind == SourceCell::Kind::Number)
        return Symbol(cell.number);
    constexpr std::size_t mostDigits = 15;
    const std::string_view text = trimmed(cell.text);
    const bool isCode = (text.size() > 1 && text[0] == '0' && text[1] != '.') ||
                        (text.size() > mostDigits && text.find('.') == std::string_view::npos);
    const std::optional<double> number =
        cell.kind == SourceCell::Kind::Bare && !isCode ? parseNumber(text) : std::nullopt;
    return number ? Symbol(*number) : strings.intern(cell.text);
}

/// All cells of a CSV file or a sheet. `request` gets the options that write them back in the same form.
TableCells cellsOfFile(TableRequest& request, const TableCells& update, TableContext& context) {
    TableRequest reading = request;
    reading.fields.assign(update.fields.begin(), update.fields.begin() + static_cast<std::ptrdiff_t>(update.keyCount));
    TableJob job(std::move(reading), context);
    const std::unique_ptr<RowSource> source = openSource(job);
    const TableShape& shape = source->shape();
    if (job.driver == DriverKind::Xbase || (job.driver == DriverKind::Csv && shape.headerRow != 1))
        throw Failure(errorAt(job.target().span,
                              Message::tr("'%1' cannot be rewritten without losing some of it").with(job.target().text))
                          .note(Message::tr("write the results to a table of their own, declared with OUT")));
    TableCells table;
    for (const std::string& name : shape.columns)
        table.fields.push_back({name, request.statement});
    for (auto row = source->next(); !row.empty(); row = source->next()) {
        throwIfStopped(context.stop);
        for (const SourceCell& cell : row)
            table.cells.push_back(keptCell(cell, context.strings));
    }
    if (job.driver == DriverKind::Csv) {
        const std::string separator = shape.separator == '\t'  ? "tab"
                                      : shape.separator == ' ' ? "space"
                                                               : std::string(1, shape.separator);
        request.arguments.push_back({"separator=" + separator, request.statement});
        request.arguments.push_back({"encoding=" + shape.encoding, request.statement});
    }
    return table;
}

/// A whole sheet would be replaced, with its formulas and formats. From a cell on, the driver guards them.
void narrowToFirstCell(TableRequest& request, TableContext& context) {
    TableRequest narrowed = request;
    narrowed.arguments[1].text += "!A1";
    try {
        TableJob job(narrowed, context);
        openSource(job);
    } catch (const Failure&) {
        return; // It is a range already, or the name of one.
    }
    request = std::move(narrowed);
}

/// The CSV driver writes a header as it is, so a name that could be misread is quoted here.
void quoteHeader(TableCells& table) {
    for (TableField& field : table.fields)
        if (field.name.find_first_of(",;|\t\n\"'") != std::string::npos)
            field.name = enclosed(field.name, '"');
}

void writeWhole(const TableHandler& handler, TableRequest request, TableCells table, TableContext& context) {
    if (handler.driver == DriverKind::Csv)
        quoteHeader(table);
    writeColumns(std::move(request), table, allColumns(table), context);
}

} // namespace

std::unique_ptr<TableReader> readExternalTable(const TableHandler& handler, std::vector<TableField> fields,
                                               TableContext& context) {
    if (!handler.driver)
        return openTabReader(loadTabFile(handler, context), fields, context.strings);
    TableRequest request = handler.request(handler.arguments);
    request.fields = std::move(fields);
    return openTableReader(request, context);
}

void replaceExternalTable(const TableHandler& handler, const TableCells& table, TableContext& context) {
    if (!handler.driver)
        return saveTabFile(handler, table, context);
    std::vector<TableArgument> arguments = handler.arguments;
    if (handler.namesTable)
        arguments.insert(arguments.begin(),
                         {"DELETE FROM " + sqlName(handler, arguments[0].text) + ';', arguments[0].span});
    writeWhole(handler, handler.request(arguments), table, context);
}

void updateExternalTable(const TableHandler& handler, const TableCells& table, TableContext& context) {
    std::error_code ignored;
    const bool isFile = !handler.driver || opensFile(*handler.driver);
    const bool isMissing =
        isFile && !handler.target.text.starts_with('@') && !std::filesystem::exists(pathOf(handler, context), ignored);
    if (isMissing || (handler.driver && speaksSql(*handler.driver) && !handler.namesTable))
        return replaceExternalTable(handler, table, context);
    if (handler.namesTable)
        return updateDatabase(handler, table, context);
    const Message name = Message::tr("'%1'").with(handler.target.text);
    if (!handler.driver) {
        TableCells merged = parseTabFile(loadTabFile(handler, context), context.strings);
        mergeInto(merged, table, name);
        return saveTabFile(handler, merged, context);
    }
    TableRequest request = handler.request(handler.arguments);
    if (handler.driver == DriverKind::Xlsx)
        narrowToFirstCell(request, context);
    TableCells merged = cellsOfFile(request, table, context);
    mergeInto(merged, table, name);
    writeWhole(handler, std::move(request), std::move(merged), context);
}

} // namespace mathprog
