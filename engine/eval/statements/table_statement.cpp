#include "engine/eval/compile/loop.h"
#include "engine/eval/environment/environment.h"
#include "engine/eval/statements/statements.h"
#include "engine/eval/store/indexed_set.h"
#include "engine/eval/store/parameter.h"
#include "engine/eval/store/store.h"
#include "engine/tables/confinement.h"

namespace mathprog {
namespace {

void requireNoData(const Expr& name, const Span& origin) {
    if (origin.file)
        throw Failure(
            errorAt(name.span, Message::tr("'%1' already has data, so a table cannot fill it").with(name.span.text()))
                .note(Message::tr("it is first given here"), origin));
}

TableRecords readRecords(Context& context, const Table& table, const TableRequest& request,
                         const std::shared_ptr<TableAccess>& access) {
    access->remarks.clear();
    TableRecords records =
        recordsFrom(context, openTableReader(request, access->context), table.keys.size(), table.columns.size());
    records.access = access;
    records.remarks = std::move(access->remarks);
    return records;
}

TableRecords currentRecords(Context& context, const Table& table, const TableRequest& request,
                            const std::shared_ptr<TableAccess>& access, Environment& environment) {
    const TableRecords* const earlier = environment.recordsOf(table);
    if (!earlier && !context.store.options.keepsCache)
        return readRecords(context, table, request, access);
    std::optional<TableFingerprint> fingerprint = fingerprintOf(request, access->context);
    if (earlier && fingerprint && earlier->fingerprint == fingerprint) {
        for (const Diagnostic& remark : earlier->remarks)
            context.store.run.report(remark);
        return *earlier;
    }
    TableRecords records = readRecords(context, table, request, access);
    records.fingerprint = std::move(fingerprint);
    environment.setRecords(table, records);
    return records;
}

} // namespace

TableRequest requestFor(Context& context, const Table& table) {
    TableRequest request;
    request.statement = table.span;
    for (const Expr* operand : table.operands) {
        TableArgument argument{plainText(Compiler(context).scalar(*operand).value()), operand->span};
        if (operand == table.operands[0])
            request.driver = std::move(argument);
        else
            request.arguments.push_back(std::move(argument));
    }
    for (const Span& key : table.keys)
        request.fields.push_back({fieldText(key), key, TableField::Use::Key});
    for (const Table::Column& column : table.columns) {
        const bool numeric = table.kind == Statement::Kind::TableIn && !column.value->declaration->symbolic;
        request.fields.push_back(
            {fieldText(column.field), column.field, numeric ? TableField::Use::Numeric : TableField::Use::Symbolic});
    }
    return request;
}

TableRecords recordsFrom(Context& context, std::shared_ptr<TableReader> reader, std::size_t keyCount,
                         std::size_t columnCount) {
    const auto keys = std::make_shared<KeyList>(static_cast<int>(keyCount));
    TableRecords records = {
        .keys = keys, .columns = std::vector<Buffer<Symbol>>(columnCount), .reader = std::move(reader)};
    for (std::vector<Symbol> record(keyCount + columnCount); records.reader->next(record);) {
        context.tick();
        keys->append(record.data());
        for (std::size_t k = 0; k < columnCount; ++k)
            records.columns[k].push(record[keyCount + k]);
    }
    return records;
}

std::shared_ptr<TableAccess> tableAccess(Store& store, const std::shared_ptr<Sources>& sources) {
    const TranslatorOptions& options = store.options;
    auto access = std::make_shared<TableAccess>(TableAccess{
        sources,
        {.strings = store.strings,
         .sources = *sources,
         .baseFolder = options.baseFolder,
         .stop = store.run.stop,
         .connections = options.connections,
         .confinement = options.confinement ? options.confinement : std::make_shared<Confinement>(options.baseFolder),
         .outputFolder = options.outputFolder}});
    access->context.report = [&run = store.run, &remarks = access->remarks](const Diagnostic& found) {
        remarks.push_back(found);
        run.report(found);
    };
    return access;
}

TableData readTableData(Context& context, const Table& table, const std::shared_ptr<TableAccess>& access,
                        Environment* environment) {
    const TableRequest request = requestFor(context, table);
    TableRecords records = environment ? currentRecords(context, table, request, access, *environment)
                                       : readRecords(context, table, request, access);
    TableData data;
    if (table.set) {
        data.set.origin = table.set->span;
        takeElements(data.set, table.set->span.text(), *records.keys, records.locator(0, table.set->span));
    }
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
        const Span& name = table.columns[k].value->span;
        takeColumn(data.parameters.emplace_back(ParameterData{name}), name.text(), records.keys,
                   std::move(records.columns[k]), records.locator(k, name));
    }
    return data;
}

void readTable(Context& context, const Table& table, const std::shared_ptr<TableAccess>& access,
               Environment* environment) {
    const Store& store = context.store;
    const bool fillsSet = table.set && std::ranges::count(store.overlaidSets, table.set->declaration) == 0;
    if (fillsSet)
        requireNoData(*table.set, store.object<IndexedSet>(*table.set->declaration).origin());
    for (const Table::Column& column : table.columns)
        requireNoData(*column.value, store.object<Parameter>(*column.value->declaration).origin());

    TableData data = readTableData(context, table, access, environment);
    if (fillsSet)
        store.object<IndexedSet>(*table.set->declaration).supply(std::move(data.set));
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
        const Expr& name = *table.columns[k].value;
        auto& parameter = store.object<Parameter>(*name.declaration);
        requireNoData(name, parameter.origin());
        parameter.supply(std::move(data.parameters[k]));
    }
}

void writeTable(Context& context, const Table& table, TableContext& tables) {
    const std::unique_ptr<TableWriter> writer = openTableWriter(requestFor(context, table), tables);
    const Compiler compiler(context);
    std::vector<Scalar> values;
    values.reserve(table.columns.size());
    for (const Table::Column& column : table.columns)
        values.push_back(compiler.inside(table.domain).scalar(*column.value));
    std::vector<Symbol> record(values.size());
    compiler.loop(*table.domain).forEach([&] {
        evaluateAll(values, record.data());
        writer->write(record);
    });
    writer->commit();
}

} // namespace mathprog
