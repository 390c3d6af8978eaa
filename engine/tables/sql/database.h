#pragma once

#include "engine/system/function_ref.h"
#include "engine/tables/connection_string.h"
#include "engine/tables/row_source.h"

namespace mathprog {

/// What a database or its client library refused, in its own words, which may hold a password.
struct SqlError : std::exception {
    enum class Cause { Other, Login, Locked, NoDriver, Tls };

    explicit SqlError(std::string text, Cause why = Cause::Other) : words(std::move(text)), cause(why) {}

    std::string words;
    Cause cause;
};

/// The result of a query. It must not outlive its database.
class SqlRows {
public:
    virtual ~SqlRows() = default;

    /// Fills one cell for each column, and returns false after the last row.
    virtual bool next(std::span<SourceCell> cells) = 0;

    std::vector<std::string> columns;
};

/// A statement with `?` for its values. It must not outlive its database.
class SqlTemplate {
public:
    virtual ~SqlTemplate() = default;

    virtual std::size_t valueCount() const = 0;
    /// Returns false when the database says that it has touched no row.
    virtual bool run(Tuple values) = 0;
};

/// An open connection. Members throw SqlError, and so does a call that the run's stop interrupts.
/// Closing it undoes a transaction that was not committed.
class Database {
public:
    virtual ~Database() = default;

    virtual void execute(const std::string& sql) = 0;
    virtual std::unique_ptr<SqlRows> query(const std::string& sql) = 0;
    virtual std::unique_ptr<SqlTemplate> prepare(const std::string& sql) = 0;

    virtual void begin() = 0;
    virtual void commit() = 0;
    /// Returns false when the database has kept some of the changes all the same.
    virtual bool rollBack() = 0;

    /// The tables and views that can be named without a schema.
    virtual std::vector<std::string> tables() = 0;
    virtual std::string quoted(std::string_view name) const = 0;
};

/// A database whose rows can end in a BLOB.
class BlobDatabase : public Database {
public:
    /// Executes a statement whose `?` are the values, and last the bytes.
    virtual void putBlob(const std::string& sql, Tuple values, std::string_view bytes) = 0;
    /// Goes through the rows of a query whose last column is a BLOB.
    virtual void getBlobs(const std::string& sql,
                          FunctionRef<void(std::span<const SourceCell>, std::string_view)> visit) = 0;
};

class SqliteWatch;

/// Update is writing by an UPDATE, for which a row counts as touched even when it has the new values already.
enum class Access { Look, Read, Write, Update };

/// These throw SharedLibrary::Missing and Stopped as well. Only writing creates a file.
/// A `watch` must outlive its database.
std::unique_ptr<BlobDatabase> openSqlite(const std::filesystem::path& path, Access access, const std::stop_token& stop,
                                         SqliteWatch* watch = nullptr);
std::unique_ptr<Database> openOdbc(const std::string& connectionString, Access access, const std::stop_token& stop);
/// The paths of certificates start at `folder`.
std::unique_ptr<Database> openMySql(const ConnectionString& settings, const std::filesystem::path& folder,
                                    Access access, const std::stop_token& stop);

/// A number that is whole, and exact as one, is stored as an integer.
std::optional<std::int64_t> wholeNumber(double number);
/// The 15 digits that glpsol sends to a database.
double asGlpsolSends(double number);
/// The cell for a value that a server sends as text.
SourceCell cellFromText(SourceCell::Kind columnKind, std::string_view text);

/// The first column of a query, as texts.
std::vector<std::string> firstColumn(Database& database, const std::string& sql);

} // namespace mathprog
