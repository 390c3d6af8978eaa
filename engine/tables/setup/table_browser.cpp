#include "engine/tables/setup/table_browser.h"

#include "engine/system/memory_budget.h"
#include "engine/system/one_of.h"
#include "engine/tables/all_rows.h"
#include "engine/tables/columns.h"
#include "engine/tables/drivers.h"
#include "engine/tables/long_key.h"
#include "engine/tables/record_reader.h"
#include "engine/tables/sql/odbc_link.h"
#include "engine/tables/sql/sql_session.h"
#include "engine/tables/written_number.h"
#include "engine/tables/xlsx/sheet_area.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <unordered_set>

namespace mathprog {
namespace {

void foldPlace(Message& message, Span& span) {
    if (span.file)
        message = Message::tr("%1: %2").with(span.file->name() + ':' + std::to_string(span.position().line), message);
    span = {};
}

Diagnostic withoutSpans(Diagnostic diagnostic) {
    foldPlace(diagnostic.message, diagnostic.span);
    for (Note& note : diagnostic.notes)
        foldPlace(note.message, note.span);
    diagnostic.fix.reset();
    return diagnostic;
}

/// Gives `work` a job with a context of its own, and catches what it throws.
template <class T, class Work>
BrowserReply<T> browse(const TableBrowser& browser, const TableAddress& address, std::vector<TableField> fields,
                       const std::stop_token& stop, Work work) {
    BrowserReply<T> answer;
    StringPool strings;
    Sources sources;
    const auto report = [&](Diagnostic diagnostic) {
        answer.diagnostics.push_back(withoutSpans(std::move(diagnostic)));
    };
    TableContext context{strings, sources, browser.baseFolder, stop, report, {}, browser.connections};
    TableRequest request{{driverName(address.driver)}, {}, std::move(fields)};
    for (std::string& argument : argumentsOf(address))
        request.arguments.push_back({std::move(argument)});
    try {
        throwIfStopped(stop);
        const MemoryBudget budget;
        auto job = std::make_unique<TableJob>(std::move(request), context);
        job->browsing = true;
        answer.value = work(std::move(job));
    } catch (const Failure& failure) {
        report(failure.diagnostic);
    } catch (const Stopped&) {
        answer.stopped = true;
    } catch (const std::bad_alloc&) {
        report(errorAt({}, Message::tr("there is not enough memory to read the table")));
    } catch (const std::system_error& error) {
        report(errorAt({}, Message::verbatim(error.what())));
    }
    return answer;
}

std::vector<std::string> tablesOf(TableJob& job) {
    std::vector<std::string> names;
    if (speaksSql(job.driver)) {
        const SqlSession session(job, Access::Look);
        names = session.at({}, [&] { return session.database().tables(); });
    } else if (job.driver == DriverKind::Xlsx) {
        const Workbook workbook(job);
        for (const Worksheet& sheet : workbook.sheets()) {
            if (sheet.hasCells)
                names.push_back(sheet.name);
        }
        std::ranges::move(areaNames(workbook), std::back_inserter(names));
    } else {
        openSource(job);
    }
    return names;
}

bool looksNumeric(const SourceCell& cell) {
    if (cell.kind == SourceCell::Kind::Number || cell.kind == SourceCell::Kind::String)
        return cell.kind == SourceCell::Kind::Number && !longKeyIn(cell.text);
    const WrittenNumber written = readWrittenNumber(trimmed(cell.text));
    return written.withPoint || written.withComma;
}

void nameFields(TablePreview& preview, const TableJob& job, const TableShape& shape) {
    NameSet taken;
    std::vector<std::string> renamed = job.options.columns;
    const std::vector<std::string>& titles = shape.columns;
    for (std::size_t at = 0; at < titles.size(); ++at) {
        const std::string title = looseName(titles[at]).empty() ? "column" + std::to_string(at + 1) : titles[at];
        preview.columns[at].field = validName(title, taken);
        taken.insert(preview.columns[at].field);
        if (shape.isFile && columnsNamed(titles, preview.columns[at].field) != std::vector{at}) {
            renamed.resize(std::max(renamed.size(), at + 1));
            renamed[at] = preview.columns[at].field;
        }
    }
    preview.renaming = joined(renamed, ",");
}

std::vector<std::vector<std::string>> topRowsOf(const TableJob& job) {
    std::vector<std::vector<std::string>> rows;
    if (!isOneOf(job.driver, DriverKind::Csv, DriverKind::Xlsx))
        return rows;
    // All has been said at the first reading.
    job.context.report = nullptr;
    try {
        const AllRows all(job, job.driver == DriverKind::Csv ? openCsvSource : openXlsxSource);
        for (const KeptRow& row : all.first())
            rows.push_back(row.labels());
    } catch (const Failure&) {
        // A title need not be well formed.
        rows.clear();
    }
    return rows;
}

TablePreview previewOf(TableJob& job, std::size_t mostRows) {
    // A matrix is shown as it is laid out.
    job.options.across.clear();
    job.options.cells.clear();
    const std::unique_ptr<RowSource> source = openSource(job);
    const TableShape& shape = source->shape();
    TablePreview preview{.encoding = shape.encoding, .separator = shape.separator, .headerRow = shape.headerRow};
    for (const std::string& title : shape.columns)
        preview.columns.push_back({title});
    nameFields(preview, job, shape);
    for (std::size_t left = job.options.skip; left > 0 && !source->next().empty();)
        --left;
    std::vector<std::size_t> numbers(shape.columns.size());
    std::vector<std::size_t> filled(shape.columns.size());
    for (auto cells = source->next(); !cells.empty(); cells = source->next()) {
        throwIfStopped(job.context.stop);
        preview.hasMore = preview.rows.size() == mostRows;
        if (preview.hasMore)
            break;
        std::vector<std::string>& row = preview.rows.emplace_back();
        for (std::size_t at = 0; at < cells.size(); ++at) {
            row.emplace_back(cells[at].kind == SourceCell::Kind::Number && !longKeyIn(cells[at].text)
                                 ? numberText(cells[at].number)
                                 : cells[at].text);
            filled[at] += !trimmed(row.back()).empty();
            numbers[at] += looksNumeric(cells[at]);
        }
    }
    // A few bad cells do not make a column text: as a numeric parameter it gets an error that names them.
    for (std::size_t at = 0; at < filled.size(); ++at) {
        preview.columns[at].numeric = numbers[at] * 2 > filled[at];
        preview.columns[at].hasGaps = filled[at] < preview.rows.size();
    }
    preview.topRows = topRowsOf(job);
    return preview;
}

/// Whether no two rows agree in all of these columns.
bool tellsRowsApart(const TablePreview& preview, const std::vector<std::size_t>& columns) {
    std::set<std::vector<std::string>> seen;
    for (const std::vector<std::string>& row : preview.rows) {
        std::vector<std::string> key;
        key.reserve(columns.size());
        for (const std::size_t column : columns)
            key.push_back(row[column]);
        if (!seen.insert(std::move(key)).second)
            return false;
    }
    return true;
}

std::vector<std::size_t> suggestKeys(const TablePreview& preview, const std::vector<std::size_t>& used) {
    std::vector<std::size_t> keys;
    for (const std::size_t column : used) {
        // A preview that is only the start of a table says little: its first rows can all have different "from".
        const PreviewColumn& next = preview.columns[column];
        const bool enough = !keys.empty() && tellsRowsApart(preview, keys);
        if (next.hasGaps || (enough && (next.numeric || !preview.hasMore)))
            break;
        keys.push_back(column);
    }
    return keys;
}

} // namespace

BrowserReply<std::vector<std::string>> TableBrowser::listTables(const TableAddress& address,
                                                                const std::stop_token& stop) const {
    return browse<std::vector<std::string>>(*this, address, {}, stop,
                                            [](std::unique_ptr<TableJob> job) { return tablesOf(*job); });
}

BrowserReply<TablePreview> TableBrowser::preview(const TableAddress& address, std::size_t mostRows,
                                                 const std::stop_token& stop) const {
    return browse<TablePreview>(*this, address, {}, stop,
                                [mostRows](std::unique_ptr<TableJob> job) { return previewOf(*job, mostRows); });
}

BrowserReply<std::size_t> TableBrowser::check(const TableMapping& mapping, const std::stop_token& stop) const {
    using Use = TableField::Use;
    if (auto problem = mappingProblem(mapping))
        return {.diagnostics = {errorAt({}, std::move(*problem))}};
    std::vector<TableField> fields;
    fields.reserve(mapping.keys.size() + mapping.parameters.size());
    for (const std::string& key : mapping.keys)
        fields.push_back({key, {}, Use::Key});
    for (const TableMapping::Parameter& parameter : mapping.parameters)
        fields.push_back({parameter.field, {}, parameter.symbolic ? Use::Symbolic : Use::Numeric});
    return browse<std::size_t>(*this, mapping.address, fields, stop, [&](std::unique_ptr<TableJob> job) {
        auto source = openSource(*job);
        const auto reader = readRecords(std::move(job), std::move(source));
        std::unordered_set<std::string> keys;
        for (std::vector<Symbol> record(fields.size()); reader->next(record);) {
            const std::string key = tupleText(Tuple(record).first(mapping.keys.size()));
            if (!keys.insert(key).second)
                throw Failure(
                    reader->locate(keys.size(), 0),
                    Message::tr("the key %1 occurs twice; the key columns must tell all rows apart").with(key));
        }
        return keys.size();
    });
}

TableMapping suggestMapping(const TableAddress& address, const TablePreview& preview, const NameSet& declared) {
    TableMapping mapping{.address = address};
    if (!preview.renaming.empty())
        mapping.address.setOption("columns", preview.renaming);
    std::vector<std::size_t> used;
    for (std::size_t at = 0; at < preview.columns.size(); ++at) {
        const auto isFilled = [at](const std::vector<std::string>& row) { return !trimmed(row[at]).empty(); };
        if (preview.rows.empty() || std::any_of(preview.rows.begin(), preview.rows.end(), isFilled))
            used.push_back(at);
    }
    const std::vector<std::size_t> keys = suggestKeys(preview, used);
    for (const std::size_t key : keys)
        mapping.keys.push_back(preview.columns[key].field);
    if (keys.empty() && !speaksSql(address.driver))
        mapping.keys.emplace_back(recordNumberField);

    const bool namesTable =
        !address.table.empty() && !isQuery(address.table) && address.table.find(':') == std::string::npos;
    const std::string title = namesTable                  ? address.table
                              : opensFile(address.driver) ? std::filesystem::path(address.target).stem().string()
                                                          : "rows";
    NameSet taken = declared;
    for (const std::size_t column : std::span(used).subspan(keys.size())) {
        const PreviewColumn& source = preview.columns[column];
        const std::string fallback = !source.hasGaps ? "" : source.numeric ? "0" : "''";
        const std::string name = validName(foldedCase(source.field), taken);
        mapping.parameters.push_back({name, source.field, !source.numeric && !preview.rows.empty(), fallback});
        taken.insert(name);
    }
    mapping.set = validName(upperCase(title), taken);
    taken.insert(mapping.set);
    mapping.name = validName("read_" + foldedCase(title), taken);
    return mapping;
}

OdbcChoices odbcChoices() {
    try {
        const OdbcLink link;
        const auto list = [&](auto next) {
            std::vector<std::string> names;
            std::array<SQLCHAR, 512> name{};
            std::array<SQLCHAR, 4096> details{};
            SQLSMALLINT size = 0;
            while (SQL_SUCCEEDED(next(link.environment, names.empty() ? SQL_FETCH_FIRST : SQL_FETCH_NEXT, name.data(),
                                      name.size(), &size, details.data(), details.size(), &size)))
                names.emplace_back(reinterpret_cast<const char*>(name.data()));
            return names;
        };
        return {list(link.api.SQLDataSources), list(link.api.SQLDrivers)};
    } catch (const SharedLibrary::Missing&) {
        return {};
    }
}

} // namespace mathprog
