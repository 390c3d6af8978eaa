#pragma once

#include "engine/tables/sql/database.h"
#include "engine/tables/sql/sql_script.h"
#include "engine/tables/sql/sqlite_watch.h"

namespace mathprog {

/// The database of one table statement. It finds the password, and keeps it out of every error.
class SqlSession {
public:
    /// Throws Failure or Stopped.
    SqlSession(TableJob& job, Access access);

    Database& database() const { return *database_; }

    /// Calls `work`, and turns what the database refuses into a Failure at `span`, or into Stopped.
    template <class Work>
    auto at(Span span, Work work) const {
        try {
            return work();
        } catch (const SqlError& error) {
            throw Failure(explain(error, span, Message::tr("the database reports: %1")));
        } catch (Failure& failure) {
            if (!failure.diagnostic.span.file)
                failure.diagnostic.span = span;
            throw;
        }
    }

    void execute(const TableArgument& statement) const;

    /// The quoted name of the table that an argument names, in any case. Nothing when the database lists none such.
    std::optional<std::string> findTable(const TableArgument& name) const;
    /// Adds the nearest name among the database's tables to an error about a table that it does not list.
    void suggestTable(const TableArgument& name, Diagnostic& error) const;
    /// For each field, the quoted name of its column in a table. `table` is SQL.
    std::vector<std::string> findColumns(const TableArgument& table) const;

private:
    void admitConnection();
    void logIn(Access access);
    void open(Access access);
    Diagnostic explain(const SqlError& error, Span span, Message frame) const;

    TableJob& job_;
    /// What an ODBC driver gets, but for the password of a named connection.
    std::string connectionString_;
    std::string password_;
    SqliteWatch watch_;
    std::unique_ptr<Database> database_;
};

/// Throws a Failure when the statement has no SQL.
SqlScript sqlScriptOf(const TableJob& job);

/// Warns of arguments that are passed over because only the last one names the table.
void warnOfLostArguments(const TableJob& job, const SqlScript& script);

} // namespace mathprog
