#pragma once

#include "engine/saving/parameter_changes.h"
#include "engine/tables/row_source.h"

#include <map>

namespace mathprog {

/// A table that is being read again, for the cells of one parameter.
struct TableReading {
    TableJob& job;
    /// At its first row. Null for a database.
    std::unique_ptr<RowSource> rows;
};

/// A file or a database that tables are read from, and the changes that are planned for it.
class TableDestination {
public:
    virtual ~TableDestination() = default;

    /// Comes before the cells of each parameter, whose field is the first after the keys. Throws a Failure where none
    /// of them can be written.
    virtual void begin(TableReading& table) = 0;
    /// Returns where the value will go. Throws a Failure for a cell that cannot take it.
    virtual Message change(const CellPlace& cell, Tuple member, Symbol value) = 0;
    /// Throws Failure or Stopped.
    virtual Destination finish() = 0;
};

std::unique_ptr<TableDestination> csvDestination(const TableJob& job);
std::unique_ptr<TableDestination> workbookDestination(const TableJob& job);
std::unique_ptr<TableDestination> databaseDestination(const TableJob& job);

/// Plans the changes to the tables of a run.
class TableChanges {
public:
    TableChanges(const TranslatorOptions& options, std::vector<Destination>& destinations, std::stop_token stop);

    /// `request` is as in ValueSource::table.
    void change(const TableRequest& request, ParameterChanges& changes);
    void finish();

private:
    struct Open {
        std::unique_ptr<TableDestination> table;
        /// From its first change on.
        std::optional<std::size_t> number;
    };

    void findCells(const TableRequest& request, ParameterChanges& changes);

    std::vector<Destination>& destinations_;
    StringPool strings_;
    Sources sources_;
    TableContext context_;
    /// By path or connection string.
    std::map<std::string, Open> open_;
};

} // namespace mathprog
