#pragma once

#include "engine/system/function_ref.h"
#include "engine/tables/sql/odbc_library.h"

#include <mutex>
#include <string>

namespace mathprog {

struct OdbcManager {
    OdbcLibrary library;
    MATHPROG_IMPORT(SQLAllocHandle);
    MATHPROG_IMPORT(SQLBindParameter);
    MATHPROG_IMPORT(SQLCancel);
    MATHPROG_IMPORT(SQLColAttribute);
    MATHPROG_IMPORT(SQLDataSources);
    MATHPROG_IMPORT(SQLDescribeCol);
    MATHPROG_IMPORT(SQLDescribeParam);
    MATHPROG_IMPORT(SQLDisconnect);
    MATHPROG_IMPORT(SQLDriverConnect);
    MATHPROG_IMPORT(SQLDrivers);
    MATHPROG_IMPORT(SQLEndTran);
    MATHPROG_IMPORT(SQLExecDirect);
    MATHPROG_IMPORT(SQLExecute);
    MATHPROG_IMPORT(SQLFetch);
    MATHPROG_IMPORT(SQLFreeHandle);
    MATHPROG_IMPORT(SQLGetData);
    MATHPROG_IMPORT(SQLGetDiagRec);
    MATHPROG_IMPORT(SQLGetInfo);
    MATHPROG_IMPORT(SQLNumParams);
    MATHPROG_IMPORT(SQLNumResultCols);
    MATHPROG_IMPORT(SQLPrepare);
    MATHPROG_IMPORT(SQLRowCount);
    MATHPROG_IMPORT(SQLSetConnectAttr);
    MATHPROG_IMPORT(SQLSetEnvAttr);
    MATHPROG_IMPORT(SQLTables);
};

/// An ODBC environment with one connection. Members throw SqlError.
class OdbcLink {
public:
    OdbcLink();
    OdbcLink(const OdbcLink&) = delete;
    OdbcLink& operator=(const OdbcLink&) = delete;
    ~OdbcLink();

    /// Does not throw, since it runs on a thread of its own; requireConnected() does.
    void connect(const std::string& connectionString);
    void requireConnected() const;

    /// A text from SQLGetInfo, or an empty one.
    std::string info(SQLUSMALLINT type) const;
    bool isMariaDbDriver() const { return info(SQL_DRIVER_NAME).find("maodbc") != std::string::npos; }

    SQLRETURN setAttribute(SQLINTEGER attribute, std::uintptr_t value) const;
    void check(SQLRETURN status, SQLSMALLINT handleType, SQLHANDLE handle) const;

    /// Makes a call that may take long, and that cancel() can end. Returns false for SQL_NO_DATA.
    bool perform(SQLHSTMT statement, FunctionRef<SQLRETURN()> call);
    /// For another thread.
    void cancel();

    const OdbcManager api;
    SQLHENV environment = nullptr;
    SQLHDBC connection = nullptr;

private:
    void setBusy(SQLHSTMT statement);

    bool connected_ = false;
    std::mutex mutex_;
    SQLHSTMT busy_ = nullptr;
};

/// ODBC takes texts that it does not change as pointers to non-const.
inline SQLCHAR* odbcText(const std::string& text) {
    return reinterpret_cast<SQLCHAR*>(const_cast<char*>(text.c_str()));
}

} // namespace mathprog
