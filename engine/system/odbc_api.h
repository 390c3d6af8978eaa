#pragma once

// ODBC's declarations, which on Windows need that system's types.
#ifdef _WIN32
#include <windows.h>
#endif

#include <odbcinst.h>
#include <sql.h>
#include <sqlext.h>

namespace mathprog {

#ifdef _WIN32
constexpr bool isUnixOdbc = false;
#else
constexpr bool isUnixOdbc = true;
#endif

/// Whether texts pass in UTF-16. Windows's drivers read narrow texts in a code page, and unixODBC's as UTF-8.
constexpr bool odbcIsWide = !isUnixOdbc;

} // namespace mathprog
