#include "engine/tables/sql/sql_session.h"

#include "engine/system/shared_library.h"
#include "engine/tables/columns.h"
#include "engine/tables/confinement.h"
#include "engine/tables/sql/odbc_programs.h"
#include "engine/text/near_name.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

/// Masks a secret wherever it is not part of a longer word.
std::string without(const std::string& secret, std::string text) {
    const auto isLetter = [&](std::size_t at) { return at < text.size() && !looseName(text.substr(at, 1)).empty(); };
    const std::string_view mask = "***";
    for (std::size_t at = 0; !secret.empty() && (at = text.find(secret, at)) != std::string::npos; ++at) {
        if (secret.size() > mask.size() || (!isLetter(at - 1) && !isLetter(at + secret.size()))) {
            text.replace(at, secret.size(), mask);
            at += mask.size() - 1;
        }
    }
    return text;
}

} // namespace

SqlSession::SqlSession(TableJob& job, Access access) : job_(job), connectionString_(job.target().text), watch_(job) {
    const Span span = job.target().span;
    try {
        at(span, [&] {
            try {
                if (job.driver != DriverKind::Sqlite)
                    admitConnection();
                logIn(job.browsing ? Access::Look : access);
            } catch (const SqlError& error) {
                throw Failure(explain(
                    error, span,
                    job.driver == DriverKind::Sqlite ? Message::tr("cannot open '%1': %2").with(job.target().text)
                    : error.cause == SqlError::Cause::Login ? Message::tr("the database refused the login: %1")
                                                            : Message::tr("cannot connect to the database: %1")));
            }
        });
    } catch (const SharedLibrary::Missing& missing) {
        const char* const package = job.driver == DriverKind::Sqlite ? "libsqlite3-0"
                                    : job.driver == DriverKind::Odbc ? "libodbc2"
                                                                     : "libmariadb3";
        throw Failure(missingLibrary(job.request.driver, package, missing.what()));
    }
}

/// It comes before the password is looked for, so that none is sent where the user has not agreed to go.
void SqlSession::admitConnection() {
    const bool mayLoadCode = !job_.connection && !job_.browsing;
    std::optional<std::string> program;
    if (job_.driver == DriverKind::Odbc && (!mayLoadCode || job_.isConfined())) {
        connectionString_ = withInstalledDriver(connectionString_);
        program = keyNamingProgram(connectionString_);
    }
    if (program && !mayLoadCode)
        throw Failure(
            errorAt({},
                    (job_.connection ? Message::tr("a project cannot name a program, but '%1' in this connection does")
                                     : Message::tr("a preview loads no program, but '%1' in this connection names one"))
                        .with(*program))
                .note(Message::tr("give the name of an installed driver, or put the setting in a data source; %1")
                          .with(whereOdbcIsListed())));
    if (!job_.isConfined())
        return;
    ConnectionString shown(connectionString_);
    shown.setPassword({});
    job_.context.confinement->require(program ? Reach::Kind::Unforeseeable : Reach::Kind::Connect,
                                      driverName(job_.driver) + ": " + shown.text(), {}, job_.context.stop);
}

void SqlSession::logIn(Access access) {
    constexpr int mostAttempts = 3;
    if (job_.driver != DriverKind::Sqlite)
        password_ = ConnectionString(job_.target().text).password().value_or("");
    if (job_.driver == DriverKind::Sqlite || !job_.connection)
        return open(access);
    const Connection& connection = *job_.connection;
    const char* given = std::getenv(passwordVariable(connection).c_str());
    for (const auto& [name, password] : job_.context.passwords)
        given = name == connection.name ? password.c_str() : given;
    if (given)
        password_ = given;
    if (given || !connection.needsPassword)
        return open(access);

    const auto& ask = job_.context.connections.askPassword;
    for (int attempt = 1; !database_; ++attempt) {
        const auto answer = ask ? ask({connection, attempt > 1, job_.context.stop}) : std::nullopt;
        throwIfStopped(job_.context.stop);
        if (!answer)
            throw Failure(errorAt({}, attempt > 1
                                          ? Message::tr("the database refused the password for the connection '%1'")
                                                .with(connection.name)
                                          : Message::tr("the connection '%1' needs a password").with(connection.name))
                              .note(Message::tr("it can also come from the environment variable %1")
                                        .with(passwordVariable(connection))));
        password_ = *answer;
        try {
            open(access);
        } catch (const SqlError& error) {
            if (error.cause != SqlError::Cause::Login || attempt == mostAttempts)
                throw;
        }
    }
    job_.context.passwords.emplace_back(connection.name, password_);
}

void SqlSession::open(Access access) {
    const std::stop_token& stop = job_.context.stop;
    throwIfStopped(stop);
    ConnectionString settings(connectionString_);
    if (job_.connection)
        settings.setPassword(password_);
    if (job_.driver == DriverKind::Sqlite)
        database_ = openSqlite(job_.path(), access, stop, watch_.isNeeded() ? &watch_ : nullptr);
    else if (job_.driver == DriverKind::Odbc)
        database_ = openOdbc(job_.connection ? settings.text() : connectionString_, access, stop);
    else
        database_ = openMySql(settings, job_.context.baseFolder, access, stop);
}

Diagnostic SqlSession::explain(const SqlError& error, Span span, Message frame) const {
    throwIfStopped(job_.context.stop);
    if (std::optional<Diagnostic> refusal = watch_.refusal()) {
        refusal->span = span;
        return std::move(*refusal);
    }
    if (error.cause == SqlError::Cause::Locked)
        return errorAt(span, Message::tr("'%1' is locked by another program").with(job_.target().text))
            .note(Message::tr("save or undo the changes there, or close it, and run again"));
    Diagnostic explained = errorAt(span, std::move(frame).with(without(password_, error.words)));
    if (error.cause == SqlError::Cause::NoDriver)
        explained.note(Message::tr("the ODBC driver or data source is not installed; %1").with(whereOdbcIsListed()));
    if (error.cause == SqlError::Cause::Tls)
        explained.note(Message::tr("the server must offer TLS; to be verified, its certificate must come from the "
                                   "authority in SslCa, or without that key from one that this system trusts, and for "
                                   "SslMode=VerifyFull it must name the Server"));
    return explained;
}

void SqlSession::execute(const TableArgument& statement) const {
    throwIfStopped(job_.context.stop);
    if (!trimmed(statement.text).empty())
        at(statement.span, [&] { database_->execute(statement.text); });
}

std::optional<std::string> SqlSession::findTable(const TableArgument& name) const {
    std::optional<std::string> found;
    for (const std::string& table : at(name.span, [&] { return database_->tables(); })) {
        if (table == name.text || (!found && lowerCase(table) == lowerCase(name.text)))
            found = database_->quoted(table);
    }
    return found;
}

void SqlSession::suggestTable(const TableArgument& name, Diagnostic& error) const {
    NearName near(name.text);
    try {
        for (const std::string& table : database_->tables())
            near.offer(table);
    } catch (const SqlError&) {
        return;
    }
    if (near.best())
        error.note(Message::tr("did you mean '%1'?").with(*near.best()));
}

std::vector<std::string> SqlSession::findColumns(const TableArgument& table) const {
    const std::vector<std::string> columns = at(table.span, [&] {
        const std::unique_ptr<SqlRows> rows = database_->query("SELECT * FROM " + table.text + " WHERE 1 = 0");
        while (rows->next({})) {
        }
        return rows->columns;
    });
    std::vector<std::string> names;
    for (const TableField& field : job_.request.fields) {
        std::vector<std::size_t> found = columnsNamed(columns, field.name);
        if (found.size() > 1)
            std::erase_if(found, [&](std::size_t at) { return lowerCase(columns[at]) != lowerCase(field.name); });
        if (found.empty())
            throw Failure(missingColumn(field, columns, Message::tr("the table %1").with(table.text)));
        names.push_back(database_->quoted(columns[found[0]]));
    }
    return names;
}

SqlScript sqlScriptOf(const TableJob& job) {
    std::optional<SqlScript> script = readSqlScript(std::span(job.request.arguments).subspan(1));
    if (!script)
        throw Failure(job.target().span,
                      Message::tr("the name of a table, or an SQL statement, must follow this argument"));
    return std::move(*script);
}

void warnOfLostArguments(const TableJob& job, const SqlScript& script) {
    if (trimmed(script.last.text) != script.table.text)
        job.report(warningAt(script.last.span, Message::tr("only the last argument is used, as the name of a table"))
                       .note(Message::tr("an SQL statement before it must end with a semicolon")));
}

} // namespace mathprog
