#include "engine/tables/sql/odbc_library.h"

#include "engine/text/utf8.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <vector>

namespace mathprog {
namespace {

SharedLibrary driverManager() {
    return {"libodbc.so.2", "libodbc.2.dylib", "odbc32.dll"};
}

struct WideCalls {
    SharedLibrary library = driverManager();
    MATHPROG_IMPORT(SQLColAttributeW);
    MATHPROG_IMPORT(SQLDataSourcesW);
    MATHPROG_IMPORT(SQLDescribeColW);
    MATHPROG_IMPORT(SQLDriverConnectW);
    MATHPROG_IMPORT(SQLDriversW);
    MATHPROG_IMPORT(SQLExecDirectW);
    MATHPROG_IMPORT(SQLGetDiagRecW);
    MATHPROG_IMPORT(SQLGetInfoW);
    MATHPROG_IMPORT(SQLPrepareW);
    MATHPROG_IMPORT(SQLTablesW);
};

const WideCalls& wide() {
    static const WideCalls calls;
    return calls;
}

using WideText = std::vector<SQLWCHAR>;

constexpr char32_t replacementCharacter = 0xFFFD;

WideText utf16Of(std::string_view text) {
    WideText units;
    units.reserve(text.size() + 1);
    while (!text.empty()) {
        const Character character = firstCharacter(text);
        const char32_t code = character.size > 0 ? character.code : replacementCharacter;
        if (code > 0xFFFF)
            units.push_back(static_cast<SQLWCHAR>(0xD800 + ((code - 0x10000) >> 10)));
        units.push_back(static_cast<SQLWCHAR>(code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code));
        text.remove_prefix(std::max(character.size, 1));
    }
    return units;
}

std::string utf8Of(const WideText& units) {
    std::string text;
    for (std::size_t at = 0; at < units.size(); ++at) {
        char32_t code = units[at];
        if ((code & 0xFC00) == 0xD800 && at + 1 < units.size() && (units[at + 1] & 0xFC00) == 0xDC00)
            code = 0x10000 + ((code & 0x3FF) << 10) + (units[++at] & 0x3FF);
        appendCharacter(text, code >= 0xD800 && code < 0xE000 ? replacementCharacter : code);
    }
    return text;
}

/// As a temporary, it lasts for the call that it is an argument of.
class Given {
public:
    explicit Given(const SQLCHAR* text) {
        if (!text)
            return;
        units_ = utf16Of(reinterpret_cast<const char*>(text));
        units_.push_back(0);
    }

    SQLWCHAR* data() { return units_.empty() ? nullptr : units_.data(); }

private:
    WideText units_;
};

/// Room for `size` units, which go to the caller's buffer of `size` bytes when the call is over.
class Taken {
public:
    Taken(void* buffer, SQLSMALLINT size) : buffer_(static_cast<char*>(buffer)), units_(size) {}
    Taken(const Taken&) = delete;
    Taken& operator=(const Taken&) = delete;
    ~Taken() {
        if (!units_.empty())
            buffer_[utf8Of(units_).copy(buffer_, units_.size() - 1)] = '\0';
    }

    SQLWCHAR* data() { return units_.data(); }

private:
    char* buffer_;
    WideText units_;
};

SQLSMALLINT bytesOf(SQLSMALLINT units) {
    return static_cast<SQLSMALLINT>(units * sizeof(SQLWCHAR));
}

SQLRETURN colAttribute(SQLHSTMT statement, SQLUSMALLINT column, SQLUSMALLINT field, SQLPOINTER text, SQLSMALLINT size,
                       SQLSMALLINT* /*length*/, SQLLEN* number) {
    return wide().SQLColAttributeW(statement, column, field, Taken(text, size).data(), bytesOf(size), nullptr, number);
}

template <auto call>
SQLRETURN nextListed(SQLHENV environment, SQLUSMALLINT direction, SQLCHAR* name, SQLSMALLINT nameSize,
                     SQLSMALLINT* /*nameLength*/, SQLCHAR* details, SQLSMALLINT detailsSize,
                     SQLSMALLINT* /*detailsLength*/) {
    SQLSMALLINT ignored = 0;
    return (wide().*call)(environment, direction, Taken(name, nameSize).data(), nameSize, &ignored,
                          Taken(details, detailsSize).data(), detailsSize, &ignored);
}

SQLRETURN describeCol(SQLHSTMT statement, SQLUSMALLINT column, SQLCHAR* name, SQLSMALLINT size, SQLSMALLINT* length,
                      SQLSMALLINT* type, SQLULEN* width, SQLSMALLINT* digits, SQLSMALLINT* nullable) {
    return wide().SQLDescribeColW(statement, column, Taken(name, size).data(), size, length, type, width, digits,
                                  nullable);
}

SQLRETURN driverConnect(SQLHDBC connection, SQLHWND window, SQLCHAR* text, SQLSMALLINT /*size*/, SQLCHAR* /*completed*/,
                        SQLSMALLINT /*completedSize*/, SQLSMALLINT* /*completedLength*/, SQLUSMALLINT completion) {
    return wide().SQLDriverConnectW(connection, window, Given(text).data(), SQL_NTS, nullptr, 0, nullptr, completion);
}

template <auto call>
SQLRETURN passSql(SQLHSTMT statement, SQLCHAR* sql, SQLINTEGER /*size*/) {
    return (wide().*call)(statement, Given(sql).data(), SQL_NTS);
}

SQLRETURN getDiagRec(SQLSMALLINT type, SQLHANDLE handle, SQLSMALLINT record, SQLCHAR* state, SQLINTEGER* code,
                     SQLCHAR* words, SQLSMALLINT size, SQLSMALLINT* length) {
    return wide().SQLGetDiagRecW(type, handle, record, Taken(state, SQL_SQLSTATE_SIZE + 1).data(), code,
                                 Taken(words, size).data(), size, length);
}

/// The facts that are numbers have no more than four bytes.
SQLRETURN getInfo(SQLHDBC connection, SQLUSMALLINT fact, SQLPOINTER value, SQLSMALLINT size, SQLSMALLINT* length) {
    if (size <= static_cast<SQLSMALLINT>(sizeof(SQLUINTEGER)))
        return wide().SQLGetInfoW(connection, fact, value, size, length);
    return wide().SQLGetInfoW(connection, fact, Taken(value, size).data(), bytesOf(size), length);
}

SQLRETURN listTables(SQLHSTMT statement, SQLCHAR* catalog, SQLSMALLINT catalogSize, SQLCHAR* schema,
                     SQLSMALLINT schemaSize, SQLCHAR* table, SQLSMALLINT tableSize, SQLCHAR* kinds,
                     SQLSMALLINT kindsSize) {
    const auto sizeOf = [](SQLSMALLINT size) -> SQLSMALLINT { return size == 0 ? 0 : SQL_NTS; };
    return wide().SQLTablesW(statement, Given(catalog).data(), sizeOf(catalogSize), Given(schema).data(),
                             sizeOf(schemaSize), Given(table).data(), sizeOf(tableSize), Given(kinds).data(),
                             sizeOf(kindsSize));
}

/// The compiler checks that the adapter has the type of the function that it stands for.
template <class Pointer>
void* standingFor(std::type_identity_t<Pointer> adapter) {
    return reinterpret_cast<void*>(adapter);
}

} // namespace

OdbcLibrary::OdbcLibrary() : library_(driverManager()) {}

void* OdbcLibrary::wideAdapter(std::string_view name) {
    // A missing call is reported now, and not in the middle of a statement.
    wide();
    static const std::map<std::string_view, void*> adapters = {
        {"SQLColAttribute", standingFor<decltype(&SQLColAttribute)>(colAttribute)},
        {"SQLDataSources", standingFor<decltype(&SQLDataSources)>(nextListed<&WideCalls::SQLDataSourcesW>)},
        {"SQLDescribeCol", standingFor<decltype(&SQLDescribeCol)>(describeCol)},
        {"SQLDriverConnect", standingFor<decltype(&SQLDriverConnect)>(driverConnect)},
        {"SQLDrivers", standingFor<decltype(&SQLDrivers)>(nextListed<&WideCalls::SQLDriversW>)},
        {"SQLExecDirect", standingFor<decltype(&SQLExecDirect)>(passSql<&WideCalls::SQLExecDirectW>)},
        {"SQLGetDiagRec", standingFor<decltype(&SQLGetDiagRec)>(getDiagRec)},
        {"SQLGetInfo", standingFor<decltype(&SQLGetInfo)>(getInfo)},
        {"SQLPrepare", standingFor<decltype(&SQLPrepare)>(passSql<&WideCalls::SQLPrepareW>)},
        {"SQLTables", standingFor<decltype(&SQLTables)>(listTables)}};
    const auto found = adapters.find(name);
    return found == adapters.end() ? nullptr : found->second;
}

std::string toOdbcBytes(std::string_view text) {
    if (!odbcIsWide)
        return std::string(text);
    const WideText units = utf16Of(text);
    return {reinterpret_cast<const char*>(units.data()), units.size() * sizeof(SQLWCHAR)};
}

std::string fromOdbcBytes(std::string bytes) {
    if (!odbcIsWide || bytes.empty())
        return bytes;
    WideText units(bytes.size() / sizeof(SQLWCHAR));
    std::memcpy(units.data(), bytes.data(), units.size() * sizeof(SQLWCHAR));
    return utf8Of(units);
}

} // namespace mathprog
