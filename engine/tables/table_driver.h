#pragma once

#include "engine/tables/connection.h"
#include "engine/tables/output_folder.h"
#include "engine/text/diagnostic.h"
#include "engine/values/string_pool.h"

#include <filesystem>
#include <memory>

namespace mathprog {

class Confinement;

struct TableArgument {
    std::string text;
    Span span;
};

struct TableField {
    /// What an IN statement does with the field. The fields of an OUT statement are all Symbolic.
    enum class Use { Key, Numeric, Symbolic };

    std::string name;
    Span span;
    Use use = Use::Symbolic;
};

/// One execution of a table statement.
struct TableRequest {
    TableArgument driver;
    /// Those after the driver's name.
    std::vector<TableArgument> arguments;
    /// For IN: the keys, then one for each parameter.
    std::vector<TableField> fields;
    Span statement;
};

/// A span in a text file, or else the place in words, such as "stock.dbf:17".
struct CellPlace {
    Span span;
    Message words;

    struct InSheet {
        std::string sheet;
        /// From 0.
        std::size_t row = 0;
        std::size_t column = 0;
    };
    std::optional<InSheet> inSheet;
    /// For a cell of a CSV row that ends before it: how many separators would lead to it.
    std::size_t missingSeparators = 0;
};

class TableReader {
public:
    virtual ~TableReader() = default;

    /// Fills one symbol for each field of the request, and returns false after the last record.
    /// A Numeric field gets a number. Symbol::none() means "no value", and is never given for a Key.
    virtual bool next(std::span<Symbol> record) = 0;

    /// Where a value stands in its file, for an error that is found later; records count from 0.
    /// A reader is kept for this until the run ends, so it lets go of files and connections after its last record.
    virtual CellPlace place(std::size_t record, std::size_t field) = 0;
    /// Points nowhere when the table is not text.
    Span locate(std::size_t record, std::size_t field) { return place(record, field).span; }
};

/// All or nothing: a writer that is destroyed before commit() leaves the old data as they were.
class TableWriter {
public:
    virtual ~TableWriter() = default;

    virtual void write(Tuple record) = 0;
    virtual void commit() = 0;
};

/// What the drivers need from a run. It outlives the run's readers and writers.
struct TableContext {
    StringPool& strings;
    /// A driver adds a text file here when a diagnostic points into it.
    Sources& sources;
    /// Relative paths start here.
    std::filesystem::path baseFolder;
    std::stop_token stop;
    /// Takes warnings and notes.
    std::function<void(Diagnostic)> report;
    /// Every file that the run has written so far.
    std::vector<std::filesystem::path> writtenFiles;
    Connections connections;
    /// The passwords that have worked in this run, by the name of their connection.
    std::vector<std::pair<std::string, std::string>> passwords;
    /// Null where the user has named the file, as for an export.
    std::shared_ptr<Confinement> confinement;
    std::filesystem::path outputFolder;

    OutputFolder files() const { return {baseFolder, outputFolder, writtenFiles}; }
};

/// These pick the driver by its name. They and the readers and writers throw Failure or Stopped.
std::unique_ptr<TableReader> openTableReader(const TableRequest& request, TableContext& context);
std::unique_ptr<TableWriter> openTableWriter(const TableRequest& request, TableContext& context);

} // namespace mathprog
