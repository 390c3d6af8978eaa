#include "engine/tables/sql/database.h"

#include "engine/system/abandon.h"
#include "engine/system/shared_library.h"
#include "engine/tables/words.h"

#include <mysql.h>
#include <mysqld_error.h>

namespace mathprog {
namespace {

struct Client {
    SharedLibrary library{"libmariadb.so.3", "libmariadb.3.dylib", "libmariadb.dll"};
    MATHPROG_IMPORT(mariadb_cancel);
    MATHPROG_IMPORT(mariadb_get_infov);
    MATHPROG_IMPORT(mysql_close);
    MATHPROG_IMPORT(mysql_errno);
    MATHPROG_IMPORT(mysql_error);
    MATHPROG_IMPORT(mysql_fetch_field_direct);
    MATHPROG_IMPORT(mysql_fetch_lengths);
    MATHPROG_IMPORT(mysql_fetch_row);
    MATHPROG_IMPORT(mysql_field_count);
    MATHPROG_IMPORT(mysql_free_result);
    MATHPROG_IMPORT(mysql_init);
    MATHPROG_IMPORT(mysql_next_result);
    MATHPROG_IMPORT(mysql_options);
    MATHPROG_IMPORT(mysql_real_connect);
    MATHPROG_IMPORT(mysql_real_query);
    MATHPROG_IMPORT(mysql_stmt_bind_param);
    MATHPROG_IMPORT(mysql_stmt_close);
    MATHPROG_IMPORT(mysql_stmt_error);
    MATHPROG_IMPORT(mysql_stmt_execute);
    MATHPROG_IMPORT(mysql_stmt_init);
    MATHPROG_IMPORT(mysql_stmt_param_count);
    MATHPROG_IMPORT(mysql_stmt_prepare);
    MATHPROG_IMPORT(mysql_thread_id);
    MATHPROG_IMPORT(mysql_use_result);
    MATHPROG_IMPORT(mysql_warning_count);
};

struct Address {
    std::string server;
    std::string socket;
    unsigned port = 0;
    std::string database;
    std::string user;
    std::string password;
};

Address addressFrom(const ConnectionString& settings) {
    const auto either = [&](std::string_view key, std::string_view otherKey) {
        return std::string(trimmed(settings.value(key).value_or(settings.value(otherKey).value_or(""))));
    };
    Address address{.server = either("Server", "Host"),
                    .socket = settings.value("Socket").value_or(""),
                    .database = either("Database", "DB"),
                    .user = either("UID", "User"),
                    .password = settings.password().value_or("")};
    if (const auto port = settings.value("Port")) {
        const std::size_t number = parseCount(trimmed(*port)).value_or(SIZE_MAX);
        if (number > UINT16_MAX)
            throw Failure({}, Message::tr("the Port in the connection string must be a number up to 65535"));
        address.port = static_cast<unsigned>(number);
    }
    if (!address.server.empty() && address.server != "localhost")
        return address;
    // To the client library "localhost" means the socket whatever the port, which would reach the wrong server.
    const bool byPort = address.socket.empty() && address.port != 0 && address.port != MARIADB_PORT;
    address.server = byPort ? "127.0.0.1" : "localhost";
    if (const char* const usual = std::getenv("MYSQL_UNIX_PORT"); usual && address.socket.empty())
        address.socket = usual;
    return address;
}

/// A client handle. It is shared with the thread that connects it.
struct Link {
    Link() = default;
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;
    ~Link() { client.mysql_close(handle); }

    bool connect(const Address& address, unsigned patienceSeconds) {
        const auto orNull = [](const std::string& text) { return text.empty() ? nullptr : text.c_str(); };
        client.mysql_options(handle, MYSQL_OPT_CONNECT_TIMEOUT, &patienceSeconds);
        client.mysql_options(handle, MYSQL_SET_CHARSET_NAME, "utf8mb4");
        connected = client.mysql_real_connect(handle, address.server.c_str(), orNull(address.user),
                                              address.password.c_str(), orNull(address.database), address.port,
                                              orNull(address.socket), CLIENT_MULTI_RESULTS) != nullptr;
        return connected;
    }

    bool send(const std::string& sql) const { return client.mysql_real_query(handle, sql.data(), sql.size()) == 0; }

    [[noreturn]] void fail() const {
        const unsigned code = client.mysql_errno(handle);
        const bool refused = code == ER_ACCESS_DENIED_ERROR || code == ER_ACCESS_DENIED_NO_PASSWORD_ERROR;
        throw SqlError(client.mysql_error(handle), refused ? SqlError::Cause::Login : SqlError::Cause::Other);
    }

    const Client client;
    MYSQL* const handle = client.mysql_init(nullptr);
    bool connected = false;
};

class MySqlRows final : public SqlRows {
public:
    explicit MySqlRows(const Link& link) : link_(link), result_(link.client.mysql_use_result(link.handle)) {
        const unsigned count = link.client.mysql_field_count(link.handle);
        if (!result_ && count > 0)
            link.fail();
        finished_ = count == 0;
        for (unsigned column = 0; column < count; ++column) {
            const MYSQL_FIELD* const field = link.client.mysql_fetch_field_direct(result_, column);
            columns.emplace_back(field->name, field->name_length);
            types_.push_back(field->type);
        }
    }

    ~MySqlRows() override {
        // Otherwise the library would first fetch all the rows that are left.
        if (!finished_)
            link_.client.mariadb_cancel(link_.handle);
        link_.client.mysql_free_result(result_);
    }

    bool next(std::span<SourceCell> cells) override {
        char** const row = finished_ ? nullptr : link_.client.mysql_fetch_row(result_);
        if (!row) {
            finished_ = true;
            if (link_.client.mysql_errno(link_.handle) != 0)
                link_.fail();
            return false;
        }
        const unsigned long* const lengths = link_.client.mysql_fetch_lengths(result_);
        for (std::size_t column = 0; column < cells.size(); ++column)
            cells[column] = row[column] ? read(types_[column], {row[column], lengths[column]}) : SourceCell();
        return true;
    }

private:
    static SourceCell read(enum_field_types type, std::string_view text) {
        if (type == MYSQL_TYPE_BIT) {
            double number = 0;
            for (const unsigned char byte : text)
                number = number * 256 + byte;
            return {SourceCell::Kind::Number, {}, number};
        }
        if (type == MYSQL_TYPE_DATE || type == MYSQL_TYPE_DATETIME || type == MYSQL_TYPE_TIMESTAMP ||
            type == MYSQL_TYPE_TIME)
            return {SourceCell::Kind::Date, text};
        return cellFromText(IS_NUM(type) ? SourceCell::Kind::Number : SourceCell::Kind::String, text);
    }

    const Link& link_;
    MYSQL_RES* result_;
    std::vector<enum_field_types> types_;
    bool finished_ = false;
};

class MySqlTemplate final : public SqlTemplate {
public:
    MySqlTemplate(const Link& link, const std::string& sql)
        : client_(link.client), statement_(client_.mysql_stmt_init(link.handle), client_.mysql_stmt_close) {
        if (!statement_)
            link.fail();
        check(client_.mysql_stmt_prepare(statement_.get(), sql.data(), sql.size()));
        bindings_.resize(client_.mysql_stmt_param_count(statement_.get()));
        words_.resize(bindings_.size());
    }

    std::size_t valueCount() const override { return bindings_.size(); }

    void run(Tuple values) override {
        for (std::size_t at = 0; at < values.size(); ++at) {
            MYSQL_BIND& binding = bindings_[at];
            binding = {};
            binding.buffer = &words_[at];
            if (values[at].isString()) {
                binding.buffer_type = MYSQL_TYPE_STRING;
                binding.buffer = const_cast<char*>(values[at].string().data());
                binding.buffer_length = values[at].string().size();
            } else if (values[at].isNone()) {
                binding.buffer_type = MYSQL_TYPE_NULL;
            } else {
                const double number = asGlpsolSends(values[at].number());
                const auto whole = wholeNumber(number);
                binding.buffer_type = whole ? MYSQL_TYPE_LONGLONG : MYSQL_TYPE_DOUBLE;
                words_[at] = whole.value_or(std::bit_cast<std::int64_t>(number));
            }
        }
        check(client_.mysql_stmt_bind_param(statement_.get(), bindings_.data()));
        check(client_.mysql_stmt_execute(statement_.get()));
    }

private:
    void check(int status) const {
        if (status != 0)
            throw SqlError(client_.mysql_stmt_error(statement_.get()));
    }

    const Client& client_;
    std::unique_ptr<MYSQL_STMT, my_bool (*)(MYSQL_STMT*)> statement_;
    std::vector<MYSQL_BIND> bindings_;
    std::vector<std::int64_t> words_;
};

class MySqlDatabase final : public Database {
public:
    MySqlDatabase(Address address, std::shared_ptr<Link> link, const std::stop_token& stop)
        : address_(std::move(address)), link_(std::move(link)), stop_(stop),
          onStop_(stop, [this] { link_->client.mariadb_cancel(link_->handle); }) {}

    /// The server does not notice at once that we have hung up, and would go on with the query and keep its locks.
    ~MySqlDatabase() override {
        if (!stop_.stop_requested())
            return;
        if (Link second; second.connect(address_, 1))
            second.send("KILL " + std::to_string(link_->client.mysql_thread_id(link_->handle)));
    }

    void execute(const std::string& sql) override {
        int status = link_->send(sql) ? 0 : 1;
        for (; status == 0; status = link_->client.mysql_next_result(link_->handle)) {
            for (MySqlRows rows(*link_); rows.next({});) {
            }
        }
        if (status > 0)
            link_->fail();
        // A statement such as DROP TABLE ends the transaction. The rows still get one.
        if (writing_ && !inTransaction()) {
            keptChanges_ = true;
            begin();
        }
    }

    std::unique_ptr<SqlRows> query(const std::string& sql) override {
        send(sql);
        return std::make_unique<MySqlRows>(*link_);
    }

    std::unique_ptr<SqlTemplate> prepare(const std::string& sql) override {
        return std::make_unique<MySqlTemplate>(*link_, sql);
    }

    void begin() override {
        send("START TRANSACTION");
        writing_ = true;
    }

    void commit() override { send("COMMIT"); }

    bool rollBack() override {
        const bool warned = link_->send("ROLLBACK") && link_->client.mysql_warning_count(link_->handle) > 0;
        return !warned && !keptChanges_;
    }

    std::vector<std::string> tables() override {
        return address_.database.empty() ? std::vector<std::string>() : firstColumn(*this, "SHOW TABLES");
    }

    std::string quoted(std::string_view name) const override { return enclosed(name, '`'); }

private:
    void send(const std::string& sql) const {
        if (!link_->send(sql))
            link_->fail();
    }

    bool inTransaction() const {
        unsigned status = 0;
        link_->client.mariadb_get_infov(link_->handle, MARIADB_CONNECTION_SERVER_STATUS, &status);
        return (status & SERVER_STATUS_IN_TRANS) != 0;
    }

    Address address_;
    std::shared_ptr<Link> link_;
    std::stop_token stop_;
    std::stop_callback<std::function<void()>> onStop_;
    bool writing_ = false;
    bool keptChanges_ = false;
};

} // namespace

std::unique_ptr<Database> openMySql(const ConnectionString& settings, Access access, const std::stop_token& stop) {
    constexpr unsigned patienceSeconds = 15;
    Address address = addressFrom(settings);
    auto link = std::make_shared<Link>();
    if (!link->handle)
        throw std::bad_alloc();
    if (!waitOrAbandon([link, address] { link->connect(address, patienceSeconds); }, stop))
        throw Stopped();
    if (!link->connected)
        link->fail();
    auto database = std::make_unique<MySqlDatabase>(std::move(address), std::move(link), stop);
    if (access == Access::Look)
        database->execute("SET SESSION TRANSACTION READ ONLY");
    return database;
}

} // namespace mathprog
