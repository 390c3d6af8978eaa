#pragma once

#include "engine/tables/setup/table_mapping.h"

namespace mathprog {

/// A value, or why there is none. It owns all that it holds, so it can cross threads.
template <class T>
struct BrowserReply {
    /// Nothing after an error or a stop.
    std::optional<T> value;
    /// Notes and warnings, and last the error if there is one. They have no spans: a place is part of the message.
    std::vector<Diagnostic> diagnostics;
    bool stopped = false;
};

struct PreviewColumn {
    /// As the table has it. It can be empty, or the same as another's.
    std::string title;
    /// A valid name by which a table statement finds this column.
    std::string field;
    /// These describe the rows of the preview only.
    bool numeric = false;
    bool hasGaps = false;
};

struct TablePreview {
    std::vector<PreviewColumn> columns;
    /// As the table has them, with an empty text for no value.
    std::vector<std::vector<std::string>> rows;
    bool hasMore = false;
    /// Of a CSV file or a sheet: up to a hundred rows from the very top, trimmed and all of one width.
    std::vector<std::vector<std::string>> topRows;

    /// What was detected or given. Empty or 0 where it does not apply.
    std::string encoding;
    char separator = 0;
    std::size_t headerRow = 0;
    /// The value that the option "columns" needs, when some fields cannot be told from the titles.
    std::string renaming;
};

/// Looks into files and databases for a dialog. The members block, so they belong on a background thread; any number
/// may run at once. They throw nothing, change nothing, and do not execute TableAddress::before.
struct TableBrowser {
    /// Relative paths start here: the model's folder.
    std::filesystem::path baseFolder;
    /// A connection that is still being set up can be added here, with an askPassword that returns what was typed.
    Connections connections;

    /// Also the test of a connection: it has a value exactly when the file opens or the login works.
    /// Tables and views, or sheets and named ranges. Empty for CSV and xBASE, whose file is the table.
    BrowserReply<std::vector<std::string>> listTables(const TableAddress& address, const std::stop_token& stop) const;

    BrowserReply<TablePreview> preview(const TableAddress& address, std::size_t mostRows,
                                       const std::stop_token& stop) const;

    /// Reads the whole table of an IN mapping as a run would, and counts its records. A repeated key is an error.
    BrowserReply<std::size_t> check(const TableMapping& mapping, const std::stop_token& stop) const;
};

/// A first IN mapping for a table: the leading text columns are keys, and the others parameters.
/// Its set and parameters avoid the `declared` names.
TableMapping suggestMapping(const TableAddress& address, const TablePreview& preview, const NameSet& declared = {});

/// What is set up on this computer, for the values of DSN and DRIVER. Both are empty without an ODBC library.
struct OdbcChoices {
    std::vector<std::string> dataSources;
    std::vector<std::string> drivers;
};

OdbcChoices odbcChoices();

} // namespace mathprog
