#include "engine/tables/sql/database.h"

#include "engine/system/file.h"
#include "engine/system/memory_budget.h"
#include "engine/system/shared_library.h"
#include "engine/tables/long_key.h"
#include "engine/tables/sql/sql_script.h"
#include "engine/tables/sql/sqlite_watch.h"
#include "engine/text/encoding.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <algorithm>
#include <cfloat>
#include <charconv>
#include <cmath>
#include <utility>

#include <sqlite3.h>

namespace mathprog {
namespace {

struct Api {
    SharedLibrary library{"libsqlite3.so.0", "libsqlite3.dylib", "libsqlite3-0.dll", "libsqlite3.dll", "sqlite3.dll"};
    MATHPROG_IMPORT(sqlite3_bind_blob64);
    MATHPROG_IMPORT(sqlite3_bind_double);
    MATHPROG_IMPORT(sqlite3_bind_int64);
    MATHPROG_IMPORT(sqlite3_bind_null);
    MATHPROG_IMPORT(sqlite3_bind_parameter_count);
    MATHPROG_IMPORT(sqlite3_bind_text64);
    MATHPROG_IMPORT(sqlite3_busy_handler);
    MATHPROG_IMPORT(sqlite3_close_v2);
    MATHPROG_IMPORT(sqlite3_column_count);
    MATHPROG_IMPORT(sqlite3_column_name);
    MATHPROG_IMPORT(sqlite3_column_value);
    MATHPROG_IMPORT(sqlite3_db_handle);
    MATHPROG_IMPORT(sqlite3_errcode);
    MATHPROG_IMPORT(sqlite3_errmsg);
    MATHPROG_IMPORT(sqlite3_errstr);
    MATHPROG_IMPORT(sqlite3_exec);
    MATHPROG_IMPORT(sqlite3_finalize);
    MATHPROG_IMPORT(sqlite3_get_autocommit);
    MATHPROG_IMPORT(sqlite3_open_v2);
    MATHPROG_IMPORT(sqlite3_prepare_v2);
    MATHPROG_IMPORT(sqlite3_progress_handler);
    MATHPROG_IMPORT(sqlite3_reset);
    MATHPROG_IMPORT(sqlite3_set_authorizer);
    MATHPROG_IMPORT(sqlite3_sleep);
    MATHPROG_IMPORT(sqlite3_step);
    MATHPROG_IMPORT(sqlite3_system_errno);
    MATHPROG_IMPORT(sqlite3_total_changes);
    MATHPROG_IMPORT(sqlite3_value_blob);
    MATHPROG_IMPORT(sqlite3_value_bytes);
    MATHPROG_IMPORT(sqlite3_value_double);
    MATHPROG_IMPORT(sqlite3_value_int64);
    MATHPROG_IMPORT(sqlite3_value_text);
    MATHPROG_IMPORT(sqlite3_value_type);
};

const Api& api() {
    static const Api functions;
    return functions;
}

using Statement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

/// Why this thread's statement was interrupted, since no exception may pass through SQLite. It holds the exception's
/// fields, because MinGW's GCC frees a `thread_local` object before it calls the destructor.
thread_local std::optional<std::pair<std::size_t, bool>> pendingShortage;

[[noreturn]] void fail(sqlite3* handle) {
    const int code = api().sqlite3_errcode(handle);
    if (const auto shortage = std::exchange(pendingShortage, std::nullopt); shortage && code == SQLITE_INTERRUPT)
        throw MemoryBudget::Exceeded(shortage->first, shortage->second);
    throw SqlError(api().sqlite3_errmsg(handle),
                   code == SQLITE_BUSY ? SqlError::Cause::Locked : SqlError::Cause::Other);
}

/// Returns whether there is a row.
bool step(const Statement& statement) {
    const int status = api().sqlite3_step(statement.get());
    if (status != SQLITE_ROW && status != SQLITE_DONE)
        fail(api().sqlite3_db_handle(statement.get()));
    return status == SQLITE_ROW;
}

class SqliteRows final : public SqlRows {
public:
    explicit SqliteRows(Statement statement) : statement_(std::move(statement)) {
        for (int column = 0; column < api().sqlite3_column_count(statement_.get()); ++column)
            columns.emplace_back(api().sqlite3_column_name(statement_.get(), column));
        converted_.resize(columns.size());
    }

    bool next(std::span<SourceCell> cells) override {
        if (!step(statement_))
            return false;
        for (std::size_t column = 0; column < cells.size(); ++column)
            cells[column] = read(column);
        return true;
    }

    /// Of the last column.
    std::string_view blob() const {
        sqlite3_value* const value = api().sqlite3_column_value(statement_.get(), static_cast<int>(columns.size() - 1));
        const auto* const bytes = static_cast<const char*>(api().sqlite3_value_blob(value));
        return {bytes, static_cast<std::size_t>(api().sqlite3_value_bytes(value))};
    }

private:
    SourceCell read(std::size_t column) {
        sqlite3_value* const value = api().sqlite3_column_value(statement_.get(), static_cast<int>(column));
        switch (api().sqlite3_value_type(value)) {
        case SQLITE_NULL: return {};
        case SQLITE_BLOB: return {SourceCell::Kind::Error, "BLOB"};
        case SQLITE_TEXT: break;
        case SQLITE_INTEGER: {
            const std::int64_t whole = api().sqlite3_value_int64(value);
            const auto number = static_cast<double>(whole);
            if (std::fabs(number) < largestExactWhole)
                return {SourceCell::Kind::Number, {}, number};
            return {SourceCell::Kind::Number, converted_[column] = std::to_string(whole), number};
        }
        default:
            return {SourceCell::Kind::Number, {}, std::clamp(api().sqlite3_value_double(value), -DBL_MAX, DBL_MAX)};
        }
        const auto* const bytes = reinterpret_cast<const char*>(api().sqlite3_value_text(value));
        const std::string_view text(bytes, api().sqlite3_value_bytes(value));
        if (isUtf8(text))
            return {SourceCell::Kind::String, text};
        // SQLite stores whatever bytes an import gave it.
        converted_[column] = toUtf8(text, "WINDOWS-1252").value_or("");
        return {SourceCell::Kind::String, converted_[column]};
    }

    Statement statement_;
    std::vector<std::string> converted_;
};

/// The integer that a string stands for, if it is one that a number could not hold.
std::optional<std::int64_t> longKeyOf(Symbol value) {
    std::int64_t key = 0;
    if (!value.isString() || !longKeyIn(value.string()))
        return std::nullopt;
    std::from_chars(value.string().data(), value.string().data() + value.string().size(), key);
    return std::to_string(key) == value.string() ? std::optional(key) : std::nullopt;
}

class SqliteTemplate final : public SqlTemplate {
public:
    SqliteTemplate(Statement statement, std::string_view sql)
        : statement_(std::move(statement)), seeksRows_(isUpdate(sql) || firstKeyword(sql) == "DELETE") {}

    std::size_t valueCount() const override { return api().sqlite3_bind_parameter_count(statement_.get()); }

    bool run(Tuple values) override {
        if (runWith(values, /*keysAsIntegers=*/false))
            return true;
        // A column without a type holds a long key as an integer or as text, and takes neither for the other.
        return seeksRows_ && std::ranges::any_of(values, [](Symbol value) { return longKeyOf(value).has_value(); }) &&
               runWith(values, /*keysAsIntegers=*/true);
    }

private:
    bool runWith(Tuple values, bool keysAsIntegers) {
        sqlite3_stmt* const statement = statement_.get();
        int place = 0;
        for (const Symbol value : values) {
            const auto whole = value.isNumber() ? wholeNumber(value.number())
                               : keysAsIntegers ? longKeyOf(value)
                                                : std::nullopt;
            if (whole)
                api().sqlite3_bind_int64(statement, ++place, *whole);
            else if (value.isString())
                api().sqlite3_bind_text64(statement, ++place, value.string().data(), value.string().size(),
                                          SQLITE_STATIC, SQLITE_UTF8);
            else if (value.isNone())
                api().sqlite3_bind_null(statement, ++place);
            else
                api().sqlite3_bind_double(statement, ++place, value.number());
        }
        // Unlike the count for one statement, the total includes what the triggers of a view have done.
        sqlite3* const database = api().sqlite3_db_handle(statement);
        const int before = api().sqlite3_total_changes(database);
        while (step(statement_)) {
        }
        api().sqlite3_reset(statement);
        return api().sqlite3_total_changes(database) != before;
    }

    Statement statement_;
    bool seeksRows_;
};

class SqliteDatabase final : public BlobDatabase {
public:
    SqliteDatabase(const std::filesystem::path& path, Access access, std::stop_token stop, SqliteWatch* watch)
        : stop_(std::move(stop)) {
        constexpr int stepsBetweenChecks = 2000;
        const int mode = access == Access::Look   ? SQLITE_OPEN_READONLY
                         : access == Access::Read ? SQLITE_OPEN_READWRITE
                                                  : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
        // An absolute path cannot be taken for a URI, whose parameters could change the mode.
        const std::string name = path.filename() == ":memory:" ? ":memory:" : std::filesystem::absolute(path).string();
        if (watch && name != ":memory:")
            watch->requireDatabase(name);
        // SQLite falls back on reading, and then reports why that fails.
        if (const std::error_code cause =
                access == Access::Write && name != ":memory:" ? whyNoFile(name) : std::error_code())
            throw SqlError(cause.message());
        sqlite3* opened = nullptr;
        const int status = api().sqlite3_open_v2(name.c_str(), &opened, mode | SQLITE_OPEN_NOMUTEX, nullptr);
        handle_.reset(opened);
        if (status != SQLITE_OK) {
            const int error = api().sqlite3_system_errno(opened);
            throw SqlError(error != 0 ? std::generic_category().message(error) : api().sqlite3_errstr(status));
        }
        api().sqlite3_progress_handler(opened, stepsBetweenChecks, mustEnd, this);
        if (watch)
            api().sqlite3_set_authorizer(opened, authorize, watch);
        api().sqlite3_busy_handler(opened, waitForLock, this);
        execute("PRAGMA schema_version");
    }

    void execute(const std::string& sql) override {
        if (api().sqlite3_exec(handle_.get(), sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK)
            fail(handle_.get());
    }

    std::unique_ptr<SqlRows> query(const std::string& sql) override {
        return std::make_unique<SqliteRows>(compile(sql));
    }

    std::unique_ptr<SqlTemplate> prepare(const std::string& sql) override {
        return std::make_unique<SqliteTemplate>(compile(sql), sql);
    }

    void putBlob(const std::string& sql, Tuple values, std::string_view bytes) override {
        Statement statement = compile(sql);
        api().sqlite3_bind_blob64(statement.get(), static_cast<int>(values.size() + 1), bytes.data(), bytes.size(),
                                  SQLITE_STATIC);
        SqliteTemplate(std::move(statement), sql).run(values);
    }

    void getBlobs(const std::string& sql,
                  FunctionRef<void(std::span<const SourceCell>, std::string_view)> visit) override {
        SqliteRows rows(compile(sql));
        for (std::vector<SourceCell> cells(rows.columns.size() - 1); rows.next(cells);)
            visit(cells, rows.blob());
    }

    void begin() override { execute("BEGIN IMMEDIATE"); }

    void commit() override {
        if (!api().sqlite3_get_autocommit(handle_.get()))
            execute("COMMIT");
    }

    bool rollBack() override {
        api().sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        return true;
    }

    std::vector<std::string> tables() override {
        return firstColumn(*this,
                           "SELECT name FROM (SELECT * FROM sqlite_master UNION ALL SELECT * FROM sqlite_temp_master) "
                           "WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' ORDER BY name COLLATE NOCASE");
    }

    std::string quoted(std::string_view name) const override { return enclosed(name, '"'); }

private:
    static int isStopped(void* self) { return static_cast<SqliteDatabase*>(self)->stop_.stop_requested(); }

    static int mustEnd(void* self) {
        try {
            MemoryBudget::poll();
        } catch (const MemoryBudget::Exceeded& shortage) {
            pendingShortage = {shortage.megabytes, shortage.chosen};
            return 1;
        }
        return isStopped(self);
    }

    static int authorize(void* watch, int action, const char* first, const char* second, const char* /*database*/,
                         const char* /*trigger*/) {
        return static_cast<SqliteWatch*>(watch)->allows(action, first, second) ? SQLITE_OK : SQLITE_DENY;
    }

    /// Gives another program two seconds to finish its transaction.
    static int waitForLock(void* self, int attempt) {
        constexpr int pauseMs = 20;
        if (isStopped(self) || attempt * pauseMs >= 2000)
            return 0;
        api().sqlite3_sleep(pauseMs);
        return 1;
    }

    Statement compileFirst(const char*& sql) {
        sqlite3_stmt* compiled = nullptr;
        if (api().sqlite3_prepare_v2(handle_.get(), sql, -1, &compiled, &sql) != SQLITE_OK)
            fail(handle_.get());
        return {compiled, api().sqlite3_finalize};
    }

    Statement compile(const std::string& sql) {
        const char* rest = sql.c_str();
        Statement statement = compileFirst(rest);
        if (!statement || compileFirst(rest))
            throw Failure(
                {},
                Message::tr(
                    "the last SQL statement must be exactly one; end each earlier one with a semicolon at the end of an argument"));
        return statement;
    }

    std::stop_token stop_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_{nullptr, api().sqlite3_close_v2};
};

} // namespace

std::unique_ptr<BlobDatabase> openSqlite(const std::filesystem::path& path, Access access, const std::stop_token& stop,
                                         SqliteWatch* watch) {
    return std::make_unique<SqliteDatabase>(path, access, stop, watch);
}

} // namespace mathprog
