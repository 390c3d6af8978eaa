#pragma once

#include "engine/tables/driver_kind.h"
#include "engine/tables/table_driver.h"

namespace mathprog {

/// Where a table is: what a table statement says between IN or OUT and the colon.
struct TableAddress {
    DriverKind driver = DriverKind::Csv;
    /// A file, a connection string or "@name".
    std::string target;
    /// XLSX: a sheet or range. xBASE: the formats of the fields, for writing. SQL: a table, a query or a template.
    std::string table;
    /// SQL: statements that run first, without their semicolons.
    std::vector<std::string> before;
    /// CSV, xBASE and XLSX: such as "decimal=,".
    std::vector<std::string> options;

    /// Sets an option in place of any earlier value. An empty value goes back to guessing.
    void setOption(std::string_view name, std::string_view value);
    std::optional<std::string> option(std::string_view name) const;

    friend bool operator==(const TableAddress&, const TableAddress&) = default;
};

/// The arguments after the driver's name. SQL is spread over several, of one line each and short enough for glpsol.
std::vector<std::string> argumentsOf(const TableAddress& address);
/// The inverse of argumentsOf().
TableAddress addressOf(DriverKind driver, const std::vector<std::string>& arguments);

/// The statement for TableAddress::before that empties a table, so that a run replaces its rows.
std::string emptyingStatement(DriverKind driver, std::string_view table);

} // namespace mathprog
