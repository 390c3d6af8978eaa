#pragma once

#include "engine/tables/driver_kind.h"
#include "engine/tables/driver_options.h"

namespace mathprog {

/// One table statement as its driver sees it. It outlives the driver's source or writer.
class TableJob {
public:
    /// Finds the driver, puts a named connection in the place of its "@name", and reads the options.
    /// Throws a Failure.
    TableJob(TableRequest asked, TableContext& run);

    /// The first argument: a file's name or a connection string.
    const TableArgument& target() const { return request.arguments.front(); }
    std::filesystem::path path() const { return diverted_.empty() ? context.files().toRead(target().text) : diverted_; }
    /// Makes path() the place for writing. Throws a Failure.
    void divert();

    std::vector<std::string> fieldNames() const;

    void report(Diagnostic diagnostic) const;
    /// Says that glpsol would refuse this table. Only the first call for a table does anything.
    void beyond(Span span, const Message& reason);
    bool isBeyond() const { return beyond_; }
    bool isConfined() const;
    /// Throws a Failure when the run may not write a file.
    void requireWrite(const std::filesystem::path& file) const;
    /// Adds path() to the files that the run has written.
    void wroteFile() const;

    TableRequest request;
    TableContext& context;
    DriverKind driver = DriverKind::Csv;
    DriverOptions options;
    /// The named connection that target() came from.
    std::optional<Connection> connection;
    /// Someone is only looking: a database is opened so that nothing in it can change.
    bool browsing = false;

private:
    void findConnection();
    void findDriver();

    bool beyond_ = false;
    std::filesystem::path diverted_;
};

/// Says that a file's code page is a guess, with a word of its decoded text for the user to judge it by.
/// It is a note for the odd accented letter, and a warning for whole words outside ASCII, where guesses go wrong.
Diagnostic guessedEncoding(const TableArgument& file, const std::string& encoding, std::string_view text);

/// Says that a driver's client library did not load, and which Debian package has it.
Diagnostic missingLibrary(const TableArgument& driver, std::string_view package, std::string_view cause);

} // namespace mathprog
