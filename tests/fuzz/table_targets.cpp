#include "engine/saving/pasted_block.h"
#include "engine/tables/setup/sheet_layouts.h"
#include "engine/tables/setup/table_browser.h"
#include "engine/text/words.h"
#include "engine/values/key_list.h"
#include "tests/fuzz/targets.h"

#include <algorithm>

#include <zlib.h>

namespace mathprog::fuzz {
namespace {

std::string_view takeLine(std::string_view& input) {
    const std::string_view line = input.substr(0, input.find('\n'));
    input.remove_prefix(std::min(line.size() + 1, input.size()));
    return line;
}

std::vector<std::string> takeDriverArguments(std::string_view& input) {
    return input.starts_with('@') ? splitAt(takeLine(input).substr(1), '\t') : std::vector<std::string>();
}

/// Gives `work` a request for a table and the context of a run, and returns whether it ended without an error.
template <class Work>
bool withTable(const TableAddress& address, std::vector<TableField> fields, Work work) {
    StringPool strings;
    Sources sources;
    TableContext context{strings, sources, {}, {}, showDiagnostic};
    TableRequest request{{driverName(address.driver)}, {}, std::move(fields)};
    for (std::string& argument : argumentsOf(address))
        request.arguments.push_back({std::move(argument)});
    try {
        work(request, context);
        return true;
    } catch (const Failure& failure) {
        showDiagnostic(failure.diagnostic);
        return false;
    }
}

/// As a run would.
bool readMapped(const TableMapping& mapping) {
    using Use = TableField::Use;
    std::vector<TableField> fields;
    fields.reserve(mapping.keys.size() + mapping.parameters.size());
    for (const std::string& key : mapping.keys)
        fields.push_back({key, {}, Use::Key});
    for (const TableMapping::Parameter& parameter : mapping.parameters)
        fields.push_back({parameter.field, {}, parameter.symbolic ? Use::Symbolic : Use::Numeric});
    return withTable(mapping.address, fields, [](const TableRequest& request, TableContext& context) {
        const auto reader = openTableReader(request, context);
        std::size_t count = 0;
        for (std::vector<Symbol> record(request.fields.size()); reader->next(record);)
            ++count;
        if (count > 0)
            showDiagnostic(errorAt(reader->locate(count - 1, request.fields.size() - 1), Message::verbatim("last")));
    });
}

std::optional<TablePreview> previewed(const TableAddress& address) {
    constexpr std::size_t previewRows = 20;
    const BrowserReply<TablePreview> preview = TableBrowser().preview(address, previewRows, {});
    std::ranges::for_each(preview.diagnostics, showDiagnostic);
    return preview.value;
}

/// Reads a table with the columns that its preview found.
bool previewAndRead(const TableAddress& address) {
    const std::optional<TablePreview> preview = previewed(address);
    return preview && readMapped(suggestMapping(address, *preview));
}

/// Returns whether the layout that is guessed can be read.
bool readInAllLayouts(const TableAddress& address) {
    const std::optional<TablePreview> preview = previewed(address);
    if (!preview)
        return false;
    const ModelOutline model("param budget;");
    const TableMapping settings = settingsMapping(address, *preview, model);
    readMapped(matrixMapping(address, *preview, {2, 2}, model));
    const std::array accepted = {readMapped(suggestMapping(address, *preview)),
                                 readMapped(matrixMapping(address, *preview, guessMatrixShape(*preview), model)),
                                 !settings.parameters.empty() && readMapped(settings)};
    return accepted[static_cast<std::size_t>(guessLayout(*preview, model))];
}

void pasteIntoGrid(std::string_view text) {
    KeyList members(2);
    Buffer<Symbol> values;
    for (const double number : {0.0, 1.0, 2.0, 3.0}) {
        members.append(std::array{Symbol(number), Symbol(number < 2 ? 0.0 : 1.0)}.data());
        values.push(Symbol(number));
    }
    const auto table = std::make_shared<MemberTable>(
        tableOfTuples("p", Subject::Parameter, {"I", "J"}, &members, members.size(), std::move(values)));
    try {
        placePasted(std::string(text), Grid(table, defaultLayout(*table)), {0, text.size() % 2}, {1, 1},
                    {.isSymbolic = text.size() % 3 == 0});
    } catch (const Failure& failure) {
        showDiagnostic(failure.diagnostic);
    }
}

TableAddress scratchTable(DriverKind driver, const std::string& name, std::vector<std::string> arguments,
                          std::string_view bytes) {
    arguments.insert(arguments.begin(), scratchFile(name, bytes).string());
    return addressOf(driver, arguments);
}

void appendLittleEndian(std::string& out, std::size_t value, int bytes) {
    for (; bytes > 0; --bytes, value >>= 8)
        out += static_cast<char>(value);
}

/// A zip file without compression.
std::string zipOfParts(std::string_view input) {
    std::string parts;
    std::string directory;
    std::size_t count = 0;
    for (; input.starts_with("--- "); ++count) {
        const std::string_view name = takeLine(input).substr(4);
        const std::string_view content = input.substr(0, input.find("\n--- "));
        input.remove_prefix(std::min(content.size() + 1, input.size()));
        std::string header("\x14\0\0\0\0\0\0\0\x21\0", 10);
        appendLittleEndian(header, crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size()), 4);
        appendLittleEndian(header, content.size(), 4);
        appendLittleEndian(header, content.size(), 4);
        appendLittleEndian(header, name.size(), 4);
        directory.append("PK\1\2\x14\0", 6).append(header).append(10, '\0');
        appendLittleEndian(directory, parts.size(), 4);
        directory.append(name);
        parts.append("PK\3\4").append(header).append(name).append(content);
    }
    std::string end("PK\5\6\0\0\0\0", 8);
    appendLittleEndian(end, count, 2);
    appendLittleEndian(end, count, 2);
    appendLittleEndian(end, directory.size(), 4);
    appendLittleEndian(end, parts.size(), 6);
    return parts + directory + end;
}

} // namespace

bool readCsv(std::string_view input) {
    const std::vector<std::string> arguments = takeDriverArguments(input);
    return previewAndRead(scratchTable(DriverKind::Csv, "fuzzed.csv", arguments, input));
}

bool readLayouts(std::string_view input) {
    const std::vector<std::string> arguments = takeDriverArguments(input);
    pasteIntoGrid(input);
    return readInAllLayouts(scratchTable(DriverKind::Csv, "fuzzed.csv", arguments, input));
}

bool readOpenDocument(std::string_view input) {
    const std::vector<std::string> arguments = takeDriverArguments(input);
    const std::string parts = "--- mimetype\napplication/vnd.oasis.opendocument.spreadsheet\n--- content.xml\n";
    const TableAddress address =
        scratchTable(DriverKind::Xlsx, "fuzzed.ods", arguments, zipOfParts(parts + std::string(input)));
    return TableBrowser().listTables(address, {}).value && readInAllLayouts(address);
}

bool readXbase(std::string_view input) {
    const std::vector<std::string> arguments = takeDriverArguments(input);
    scratchFile("fuzzed.dbt", input);
    const bool accepted = previewAndRead(scratchTable(DriverKind::Xbase, "fuzzed.dbf", arguments, input));
    scratchFile("fox.fpt", input);
    previewAndRead(scratchTable(DriverKind::Xbase, "fox.dbf", arguments, input));
    return accepted;
}

bool readWorkbook(std::string_view input) {
    const std::vector<std::string> arguments = takeDriverArguments(input);
    const TableAddress address = scratchTable(DriverKind::Xlsx, "fuzzed.xlsx", arguments,
                                              input.starts_with("PK") ? std::string(input) : zipOfParts(input));
    if (!TableBrowser().listTables(address, {}).value)
        return false;
    const bool accepted = previewAndRead(address);
    withTable(address, {{"name"}, {"value"}}, [](const TableRequest& request, TableContext& context) {
        const auto writer = openTableWriter(request, context);
        writer->write(std::vector{context.strings.intern("a"), Symbol(1.5)});
        writer->commit();
    });
    return accepted;
}

} // namespace mathprog::fuzz
