#pragma once

#include <array>
#include <filesystem>
#include <optional>

namespace mathprog {

enum class DriverKind { Csv, Xbase, Xlsx, Sqlite, Odbc, MySql };

inline constexpr std::array allDrivers = {DriverKind::Csv,    DriverKind::Xbase, DriverKind::Xlsx,
                                          DriverKind::Sqlite, DriverKind::Odbc,  DriverKind::MySql};

/// As a table statement spells it.
std::string driverName(DriverKind driver);
/// Also knows the second spellings "SQLite3", "iODBC" and "ODS".
std::optional<DriverKind> driverNamed(std::string_view name);
/// By the ending of the file's name.
std::optional<DriverKind> driverForFile(const std::filesystem::path& path);

/// Its first argument is a path, not a connection string.
inline bool opensFile(DriverKind driver) {
    return driver != DriverKind::Odbc && driver != DriverKind::MySql;
}

/// Its further arguments are SQL, not options.
inline bool speaksSql(DriverKind driver) {
    return driver == DriverKind::Sqlite || !opensFile(driver);
}

} // namespace mathprog
