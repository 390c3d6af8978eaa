#include "engine/tables/sql/mysql_bits.h"
#include "engine/tables/sql/odbc_server.h"
#include "engine/text/encoding.h"
#include "engine/text/utf8.h"

#include <array>

namespace mathprog {
namespace {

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
    OdbcRows(OdbcLink& link, const OdbcServer& server, std::string_view sql,
             FunctionRef<void(const OdbcStatement&)> start)
        : statement_(link), server_(server) {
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
            Column& described = described_.emplace_back(Column{kindOf(type)});
            const std::string typeName = server.kind == OdbcServer::Kind::Other ? "" : typeNameOf(column);
            described.isTruth = server.kind == OdbcServer::Kind::PostgreSql && typeName == "bool";
            described.isMoney = server.kind == OdbcServer::Kind::PostgreSql && typeName == "money";
            if (server.kind == OdbcServer::Kind::MySql && typeName == "bit" && link.isMariaDbDriver())
                described.bits.emplace(size, isFlaggedBinary(column), sql);
        }
    }

    bool next(std::span<SourceCell> cells) override {
        if (columns.empty() ||
            !statement_.link.perform(statement_.handle, [&] { return statement_.api.SQLFetch(statement_.handle); }))
            return false;
        for (std::size_t column = 0; column < cells.size(); ++column)
            cells[column] = fetch(column) ? read(described_[column]) : SourceCell();
        return true;
    }

private:
    struct Column {
        SourceCell::Kind kind;
        bool isTruth = false;
        bool isMoney = false;
        std::optional<BitColumn> bits;
        std::string text;
    };

    std::string typeNameOf(SQLSMALLINT column) const {
        std::array<char, 128> name{};
        statement_.api.SQLColAttribute(statement_.handle, column, SQL_DESC_TYPE_NAME, name.data(), name.size() - 1,
                                       nullptr, nullptr);
        return name.data();
    }

    /// MariaDB's driver reports the server's flag under this name.
    bool isFlaggedBinary(SQLSMALLINT column) const {
        SQLLEN flagged = SQL_FALSE;
        statement_.api.SQLColAttribute(statement_.handle, column, SQL_DESC_CASE_SENSITIVE, nullptr, 0, nullptr,
                                       &flagged);
        return flagged == SQL_TRUE;
    }

    SourceCell read(Column& column) const {
        std::string& text = column.text;
        if (column.bits)
            return column.bits->read(text);
        if (column.isTruth)
            return {SourceCell::Kind::Number, {}, text == "0" ? 0.0 : 1.0};
        if (column.isMoney)
            text = server_.money.plain(text);
        if (!isUtf8(text))
            text = toUtf8(text, "WINDOWS-1252").value_or("");
        // Some drivers print numbers in the user's locale.
        if (column.kind == SourceCell::Kind::Number && text.find_first_not_of("0123456789,eE+-") == std::string::npos)
            std::replace(text.begin(), text.end(), ',', '.');
        return cellFromText(column.kind, text);
    }

    /// Returns false for NULL.
    bool fetch(std::size_t column) {
        std::string& text = described_[column].text;
        text.clear();
        alignas(SQLWCHAR) std::array<char, 1024> piece;
        for (bool more = true; more;) {
            SQLLEN left = 0;
            const SQLRETURN status = statement_.api.SQLGetData(statement_.handle, static_cast<SQLUSMALLINT>(column + 1),
                                                               odbcTextType, piece.data(), piece.size(), &left);
            statement_.check(status);
            if (left == SQL_NULL_DATA)
                return false;
            more = status != SQL_NO_DATA && (left == SQL_NO_TOTAL || left >= std::ssize(piece));
            text.append(piece.data(), more ? piece.size() - odbcUnitSize : left);
        }
        text = fromOdbcBytes(std::move(text));
        return true;
    }

    OdbcStatement statement_;
    const OdbcServer& server_;
    std::vector<Column> described_;
};

} // namespace

std::unique_ptr<SqlRows> odbcRows(OdbcLink& link, const OdbcServer& server, std::string_view sql,
                                  FunctionRef<void(const OdbcStatement&)> start) {
    return std::make_unique<OdbcRows>(link, server, sql, start);
}

} // namespace mathprog
