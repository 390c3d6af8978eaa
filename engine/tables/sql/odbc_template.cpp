#include "engine/tables/sql/odbc_server.h"
#include "engine/text/number_text.h"

namespace mathprog {
namespace {

class OdbcTemplate final : public SqlTemplate {
public:
    OdbcTemplate(OdbcLink& link, const OdbcServer& server, const std::string& sql) : statement_(link), server_(server) {
        link.perform(statement_.handle, [&] { return link.api.SQLPrepare(statement_.handle, odbcText(sql), SQL_NTS); });
        SQLSMALLINT count = 0;
        statement_.check(link.api.SQLNumParams(statement_.handle, &count));
        values_.resize(count);
        if (server.kind == OdbcServer::Kind::PostgreSql && !server.money.takesPlainNumbers()) {
            for (std::size_t at = 0; at < values_.size(); ++at)
                values_[at].isMoney = isMoney(at);
        }
    }

    std::size_t valueCount() const override { return values_.size(); }

    bool run(Tuple values) override {
        for (std::size_t at = 0; at < values.size(); ++at)
            bind(at, values[at]);
        statement_.link.perform(statement_.handle, [&] { return statement_.api.SQLExecute(statement_.handle); });
        SQLLEN rows = -1;
        statement_.api.SQLRowCount(statement_.handle, &rows);
        return rows != 0;
    }

private:
    struct Value {
        std::string text;
        double real = 0;
        SQLINTEGER whole = 0;
        SQLLEN size = 0;
        bool isMoney = false;
    };

    /// PostgreSQL's driver describes money as a float of 10 digits, and no other type so.
    bool isMoney(std::size_t at) const {
        constexpr SQLULEN moneyDigits = 10;
        SQLSMALLINT type = 0;
        SQLSMALLINT ignored = 0;
        SQLULEN size = 0;
        statement_.check(statement_.api.SQLDescribeParam(statement_.handle, static_cast<SQLUSMALLINT>(at + 1), &type,
                                                         &size, &ignored, &ignored));
        return type == SQL_FLOAT && size == moneyDigits;
    }

    /// PostgreSQL's driver would turn a double into 17 digits, which is another number to the type `numeric`.
    std::string decimalText(const Value& value) const {
        if (value.isMoney)
            return server_.money.written(value.real);
        const auto whole = wholeNumber(value.real);
        return whole ? std::to_string(*whole) : numberText(value.real);
    }

    void bind(std::size_t at, Symbol symbol) {
        Value& value = values_[at];
        const auto as = [&](SQLSMALLINT cType, SQLSMALLINT sqlType, void* data, std::size_t width) {
            statement_.check(statement_.api.SQLBindParameter(statement_.handle, static_cast<SQLUSMALLINT>(at + 1),
                                                             SQL_PARAM_INPUT, cType, sqlType, width, 0, data,
                                                             std::ssize(value.text), &value.size));
        };
        value.text = symbol.isString() ? toOdbcBytes(symbol.string()) : "";
        value.size = symbol.isNone() ? SQL_NULL_DATA : std::ssize(value.text);
        if (!symbol.isNumber())
            return as(odbcTextType, odbcIsWide ? SQL_WVARCHAR : SQL_VARCHAR, value.text.data(),
                      std::max<std::size_t>(value.text.size() / odbcUnitSize, 1));
        value.real = asGlpsolSends(symbol.number());
        const auto whole = wholeNumber(value.real);
        if (whole && std::abs(*whole) <= INT32_MAX) {
            value.whole = static_cast<SQLINTEGER>(*whole);
            return as(SQL_C_SLONG, SQL_INTEGER, &value.whole, 10);
        }
        if (server_.kind != OdbcServer::Kind::PostgreSql)
            return as(SQL_C_DOUBLE, SQL_DOUBLE, &value.real, 15);
        value.text = decimalText(value);
        value.size = std::ssize(value.text);
        as(SQL_C_CHAR, SQL_DOUBLE, value.text.data(), 15);
    }

    OdbcStatement statement_;
    const OdbcServer& server_;
    std::vector<Value> values_;
};

} // namespace

std::unique_ptr<SqlTemplate> odbcTemplate(OdbcLink& link, const OdbcServer& server, const std::string& sql) {
    return std::make_unique<OdbcTemplate>(link, server, sql);
}

} // namespace mathprog
