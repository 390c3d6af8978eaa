#include "engine/tables/driver_kind.h"

#include "engine/text/words.h"

namespace mathprog {

std::string driverName(DriverKind driver) {
    constexpr std::array names = {"CSV", "xBASE", "XLSX", "SQLite", "ODBC", "MySQL"};
    return names[static_cast<std::size_t>(driver)];
}

std::optional<DriverKind> driverNamed(std::string_view name) {
    if (name == "SQLite3")
        return DriverKind::Sqlite;
    if (name == "ODS")
        return DriverKind::Xlsx;
    if (name == "iODBC")
        return DriverKind::Odbc;
    for (const DriverKind driver : allDrivers) {
        if (name == driverName(driver))
            return driver;
    }
    return std::nullopt;
}

std::optional<DriverKind> driverForFile(const std::filesystem::path& path) {
    const std::string ending = lowerCase(path.extension().string());
    if (ending == ".csv" || ending == ".tsv")
        return DriverKind::Csv;
    if (ending == ".dbf")
        return DriverKind::Xbase;
    if (ending == ".xlsx" || ending == ".xlsm" || ending == ".ods")
        return DriverKind::Xlsx;
    if (ending == ".sqlite" || ending == ".sqlite3" || ending == ".db" || ending == ".db3" || ending == ".gpkg")
        return DriverKind::Sqlite;
    return std::nullopt;
}

} // namespace mathprog
