#include "engine/saving/table_changes.h"

#include "engine/tables/columns.h"
#include "engine/tables/confinement.h"
#include "engine/tables/drivers.h"
#include "engine/tables/record_reader.h"

namespace mathprog {
namespace {

std::unique_ptr<TableDestination> destinationFor(const TableJob& job) {
    switch (job.driver) {
    case DriverKind::Csv: return csvDestination(job);
    case DriverKind::Xlsx: return workbookDestination(job);
    case DriverKind::Xbase: throw Failure({}, Message::tr("single values cannot be saved to an xBASE file"));
    default: return databaseDestination(job);
    }
}

void requireCellsOfItsOwn(const TableJob& job, std::size_t keys) {
    const std::string& field = job.request.fields[keys].name;
    if (field == recordNumberField || columnsNamed(job.fieldNames(), field).size() > 1 ||
        (job.options.isMatrix() && columnsNamed({job.options.cells}, field).empty()))
        throw Failure({}, Message::tr("its cell also gives other values"));
}

} // namespace

TableChanges::TableChanges(const TranslatorOptions& options, std::vector<Destination>& destinations,
                           std::stop_token stop)
    : destinations_(destinations),
      context_{.strings = strings_,
               .sources = sources_,
               .baseFolder = options.baseFolder,
               .stop = std::move(stop),
               .connections = options.connections,
               .confinement =
                   options.confinement ? options.confinement : std::make_shared<Confinement>(options.baseFolder)} {}

void TableChanges::change(const TableRequest& request, ParameterChanges& changes) {
    try {
        findCells(request, changes);
        changes.refuseRest(Message::tr("its table has no row for it"));
    } catch (const Failure& failure) {
        changes.refuseRest(failure.diagnostic.message);
    }
}

void TableChanges::findCells(const TableRequest& request, ParameterChanges& changes) {
    const std::size_t keys = std::ranges::count(request.fields, TableField::Use::Key, &TableField::use);
    auto owned = std::make_unique<TableJob>(request, context_);
    TableJob& job = *owned;
    job.browsing = job.options.keepsEmptyCells = true;
    Open& open = open_[opensFile(job.driver) ? job.path().lexically_normal().string() : job.target().text];
    std::unique_ptr<RowSource> source = openSource(job);
    TableReading reading{job, source->again()};
    // The table is read even so, to tell which values differ.
    std::optional<Message> obstacle;
    try {
        requireCellsOfItsOwn(job, keys);
        if (!open.table)
            open.table = destinationFor(job);
        open.table->begin(reading);
    } catch (const Failure& failure) {
        obstacle = failure.diagnostic.message;
    }
    reading.rows.reset();
    const std::unique_ptr<TableReader> reader = readRecords(std::move(owned), std::move(source));
    const auto change = [&](ParameterChanges::Entry& entry, std::size_t record, Symbol old) {
        if (!entry.differsFrom(old))
            return;
        if (obstacle)
            return entry.refuse(*obstacle);
        try {
            Message place =
                open.table->change(reader->place(record, keys), entry.wanted.subscripts, entry.wanted.value);
            if (!open.number) {
                open.number = destinations_.size();
                destinations_.emplace_back();
            }
            entry.saveTo(*open.number, std::move(place));
        } catch (const Failure& failure) {
            entry.refuse(failure.diagnostic.message);
        }
    };
    std::size_t count = 0;
    for (std::vector<Symbol> record(request.fields.size()); reader->next(record); ++count) {
        // A key can also stand in a row without a value.
        ParameterChanges::Entry* const entry = changes.find(Tuple(record).first(keys));
        if (entry && entry->wanted.isGiven != record[keys].isNone())
            change(*entry, count, record[keys]);
    }
    // A sheet of names and values has its cells even when all are empty.
    if (ParameterChanges::Entry* const entry = keys == 0 && !speaksSql(job.driver) ? changes.find({}) : nullptr)
        change(*entry, 0, Symbol::none());
}

void TableChanges::finish() {
    for (auto& [target, open] : open_)
        if (open.number)
            destinations_[*open.number] = open.table->finish();
}

} // namespace mathprog
