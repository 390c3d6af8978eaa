#include "engine/system/abandon.h"
#include "engine/tables/sql/database.h"
#include "engine/tables/sql/odbc_link.h"
#include "engine/tables/words.h"
#include "engine/text/encoding.h"
#include "engine/text/utf8.h"

#include <array>
#include <thread>

namespace mathprog {
namespace {

class Statement {
public:
    explicit Statement(OdbcLink& owner) : link(owner), api(owner.api) {
        link.check(api.SQLAllocHandle(SQL_HANDLE_STMT, link.connection, &handle), SQL_HANDLE_DBC, link.connection);
    }
    Statement(const Statement&) = delete;
    Statement& operator=(const Statement&) = delete;
    ~Statement() { api.SQLFreeHandle(SQL_HANDLE_STMT, handle); }

    void check(SQLRETURN status) const { link.check(status, SQL_HANDLE_STMT, handle); }

    void execute(const std::string& sql) const {
        link.perform(handle, [&] { return api.SQLExecDirect(handle, odbcText(sql), SQL_NTS); });
    }

    OdbcLink& link;
    const OdbcManager& api;
    SQLHSTMT handle = nullptr;
};

SourceCell::Kind kindOf(SQLSMALLINT type) {
    switch (type) {
    case SQL_BIT:
    case SQL_TINYINT:
    case SQL_SMALLINT:
    case SQL_INTEGER:
    case SQL_BIGINT:
    case SQL_REAL:
    case SQL_FLOAT:
    case SQL_DOUBLE:
    case SQL_DECIMAL:
    case SQL_NUMERIC: return SourceCell::Kind::Number;
    case SQL_TYPE_DATE:
    case SQL_TYPE_TIME:
    case SQL_TYPE_TIMESTAMP: return SourceCell::Kind::Date;
    default: return SourceCell::Kind::String;
    }
}

/// Every value is fetched as text, because drivers turn a bad number into 0 without a word.
class OdbcRows final : public SqlRows {
public:
    OdbcRows(OdbcLink& link, FunctionRef<void(const Statement&)> start) : statement_(link) {
        start(statement_);
        SQLSMALLINT count = 0;
        statement_.check(link.api.SQLNumResultCols(statement_.handle, &count));
        for (SQLSMALLINT column = 1; column <= count; ++column) {
            std::array<SQLCHAR, 1024> name{};
            SQLSMALLINT type = 0;
            SQLSMALLINT ignored = 0;
            SQLULEN size = 0;
            statement_.check(link.api.SQLDescribeCol(statement_.handle, column, name.data(), name.size(), &ignored,
                                                     &type, &size, &ignored, &ignored));
            columns.emplace_back(reinterpret_cast<const char*>(name.data()));
            kinds_.push_back(kindOf(type));
        }
        texts_.resize(columns.size());
    }

    bool next(std::span<SourceCell> cells) override {
        if (columns.empty() ||
            !statement_.link.perform(statement_.handle, [&] { return statement_.api.SQLFetch(statement_.handle); }))
            return false;
        for (std::size_t column = 0; column < cells.size(); ++column)
            cells[column] = fetch(column) ? cellFromText(kinds_[column], texts_[column]) : SourceCell();
        return true;
    }

private:
    /// Returns false for NULL.
    bool fetch(std::size_t column) {
        std::string& text = texts_[column];
        text.clear();
        std::array<char, 1024> piece;
        for (bool more = true; more;) {
            SQLLEN left = 0;
            const SQLRETURN status = statement_.api.SQLGetData(statement_.handle, static_cast<SQLUSMALLINT>(column + 1),
                                                               SQL_C_CHAR, piece.data(), piece.size(), &left);
            statement_.check(status);
            if (left == SQL_NULL_DATA)
                return false;
            more = status != SQL_NO_DATA && (left == SQL_NO_TOTAL || left >= std::ssize(piece));
            text.append(piece.data(), more ? piece.size() - 1 : left);
        }
        if (!isUtf8(text))
            text = toUtf8(text, "WINDOWS-1252").value_or("");
        // Some drivers print numbers in the user's locale.
        if (kinds_[column] == SourceCell::Kind::Number &&
            text.find_first_not_of("0123456789,eE+-") == std::string::npos)
            std::replace(text.begin(), text.end(), ',', '.');
        return true;
    }

    Statement statement_;
    std::vector<SourceCell::Kind> kinds_;
    std::vector<std::string> texts_;
};

class OdbcTemplate final : public SqlTemplate {
public:
    OdbcTemplate(OdbcLink& link, const std::string& sql) : statement_(link) {
        link.perform(statement_.handle, [&] { return link.api.SQLPrepare(statement_.handle, odbcText(sql), SQL_NTS); });
        SQLSMALLINT count = 0;
        statement_.check(link.api.SQLNumParams(statement_.handle, &count));
        values_.resize(count);
    }

    std::size_t valueCount() const override { return values_.size(); }

    void run(Tuple values) override {
        for (std::size_t at = 0; at < values.size(); ++at)
            bind(at, values[at]);
        statement_.link.perform(statement_.handle, [&] { return statement_.api.SQLExecute(statement_.handle); });
    }

private:
    struct Value {
        std::string text;
        double real = 0;
        SQLINTEGER whole = 0;
        SQLLEN size = 0;
    };

    void bind(std::size_t at, Symbol symbol) {
        Value& value = values_[at];
        const auto as = [&](SQLSMALLINT cType, SQLSMALLINT sqlType, void* data, std::size_t width) {
            statement_.check(statement_.api.SQLBindParameter(statement_.handle, static_cast<SQLUSMALLINT>(at + 1),
                                                             SQL_PARAM_INPUT, cType, sqlType, width, 0, data,
                                                             std::ssize(value.text), &value.size));
        };
        value.text = symbol.isString() ? symbol.string() : "";
        value.size = symbol.isNone() ? SQL_NULL_DATA : std::ssize(value.text);
        if (!symbol.isNumber())
            return as(SQL_C_CHAR, SQL_VARCHAR, value.text.data(), std::max<std::size_t>(value.text.size(), 1));
        value.real = asGlpsolSends(symbol.number());
        const auto whole = wholeNumber(value.real);
        if (!whole || std::abs(*whole) > INT32_MAX)
            return as(SQL_C_DOUBLE, SQL_DOUBLE, &value.real, 15);
        value.whole = static_cast<SQLINTEGER>(*whole);
        as(SQL_C_SLONG, SQL_INTEGER, &value.whole, 10);
    }

    Statement statement_;
    std::vector<Value> values_;
};

class OdbcDatabase final : public Database {
public:
    OdbcDatabase(std::shared_ptr<OdbcLink> link, const std::stop_token& stop)
        : link_(std::move(link)), onStop_(stop, [this] { keepCancelling(); }) {
        std::array<char, 8> quote{};
        link_->api.SQLGetInfo(link_->connection, SQL_IDENTIFIER_QUOTE_CHAR, quote.data(), quote.size(), nullptr);
        quote_ = quote[0];
        link_->api.SQLGetInfo(link_->connection, SQL_TXN_CAPABLE, &transactions_, sizeof transactions_, nullptr);
    }

    void execute(const std::string& sql) override {
        Statement(*link_).execute(sql);
        const std::string word = upperCase(trimmed(sql).substr(0, 4));
        if (word == "DROP" || word == "CREA" || word == "ALTE" || word == "TRUN")
            keptChanges_ |= transactions_ != SQL_TC_ALL;
    }

    std::unique_ptr<SqlRows> query(const std::string& sql) override {
        return std::make_unique<OdbcRows>(*link_, [&](const Statement& statement) { statement.execute(sql); });
    }

    std::unique_ptr<SqlTemplate> prepare(const std::string& sql) override {
        return std::make_unique<OdbcTemplate>(*link_, sql);
    }

    void begin() override {
        if (transactions_ != SQL_TC_NONE)
            check(link_->setAttribute(SQL_ATTR_AUTOCOMMIT, SQL_AUTOCOMMIT_OFF));
    }

    void commit() override {
        if (transactions_ != SQL_TC_NONE)
            check(end(SQL_COMMIT));
    }

    bool rollBack() override {
        end(SQL_ROLLBACK);
        return transactions_ != SQL_TC_NONE && !keptChanges_;
    }

    std::vector<std::string> tables() override {
        constexpr std::size_t nameColumn = 2;
        const std::string kinds = "TABLE,VIEW";
        OdbcRows rows(*link_, [&](const Statement& statement) {
            link_->perform(statement.handle, [&] {
                return link_->api.SQLTables(statement.handle, nullptr, 0, nullptr, 0, nullptr, 0, odbcText(kinds),
                                            SQL_NTS);
            });
        });
        std::vector<std::string> names;
        for (std::array<SourceCell, nameColumn + 1> cells; rows.next(cells);)
            names.emplace_back(cells[nameColumn].text);
        return names;
    }

    std::string quoted(std::string_view name) const override {
        return quote_ > ' ' ? enclosed(name, quote_) : std::string(name);
    }

private:
    void check(SQLRETURN status) const { link_->check(status, SQL_HANDLE_DBC, link_->connection); }
    SQLRETURN end(SQLSMALLINT how) const { return link_->api.SQLEndTran(SQL_HANDLE_DBC, link_->connection, how); }

    /// SQLCancel can block, and does nothing when it comes just before the call that it is meant for.
    void keepCancelling() {
        canceller_ = std::jthread([this](const std::stop_token& closing) {
            while (!closing.stop_requested()) {
                link_->cancel();
                std::this_thread::sleep_for(std::chrono::milliseconds(10));
            }
        });
    }

    std::shared_ptr<OdbcLink> link_;
    std::jthread canceller_;
    std::stop_callback<std::function<void()>> onStop_;
    char quote_ = 0;
    SQLUSMALLINT transactions_ = SQL_TC_DML;
    bool keptChanges_ = false;
};

} // namespace

std::unique_ptr<Database> openOdbc(const std::string& connectionString, Access access, const std::stop_token& stop) {
    auto link = std::make_shared<OdbcLink>();
    if (!waitOrAbandon([link, connectionString] { link->connect(connectionString); }, stop))
        throw Stopped();
    link->requireConnected();
    if (access == Access::Look) {
        // The mode is only a hint. What counts is the transaction, which is never committed.
        link->setAttribute(SQL_ATTR_ACCESS_MODE, SQL_MODE_READ_ONLY);
        link->setAttribute(SQL_ATTR_AUTOCOMMIT, SQL_AUTOCOMMIT_OFF);
    }
    return std::make_unique<OdbcDatabase>(std::move(link), stop);
}

} // namespace mathprog
