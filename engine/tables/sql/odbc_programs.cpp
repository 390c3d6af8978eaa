#include "engine/tables/sql/odbc_programs.h"

#include "engine/tables/connection_string.h"
#include "engine/tables/sql/odbc_link.h"
#include "engine/text/words.h"

#include <algorithm>
#include <array>
#include <filesystem>

namespace mathprog {
namespace {

/// Parts of keys, as looseName() gives them, that load code or write files in the usual drivers.
constexpr std::array programKeyParts = {"driver",  "setup",    "loadext",   "plugin",      "dll", "librar",
                                        "filedsn", "savefile", "tracefile", "defaultauth", "jvm", "classpath"};

struct InstalledDriver {
    std::string name;
    std::filesystem::path library;
};

std::vector<InstalledDriver> installedDrivers() {
    const OdbcLink link;
    std::vector<InstalledDriver> drivers;
    for (;;) {
        std::array<char, 512> name{};
        std::array<char, 4096> details{};
        SQLSMALLINT size = 0;
        if (!SQL_SUCCEEDED(link.api.SQLDrivers(link.environment, drivers.empty() ? SQL_FETCH_FIRST : SQL_FETCH_NEXT,
                                               reinterpret_cast<SQLCHAR*>(name.data()), name.size() - 1, &size,
                                               reinterpret_cast<SQLCHAR*>(details.data()), details.size() - 1, &size)))
            return drivers;
        std::ranges::replace(details, '\0', ';');
        drivers.push_back(
            {name.data(), ConnectionString({details.data(), details.size()}).value("Driver").value_or("")});
    }
}

bool isInstalledDriver(std::string_view value) {
    if (value.starts_with('{') && value.ends_with('}'))
        value = value.substr(1, value.size() - 2);
    return std::ranges::any_of(installedDrivers(), [&](const InstalledDriver& driver) {
        return lowerCase(driver.name) == lowerCase(trimmed(value));
    });
}

bool namesLibrary(std::string_view value) {
    const std::string text = lowerCase(value);
    return text.find_first_of("/\\") != std::string::npos &&
           (text.find(".so.") != std::string::npos ||
            std::ranges::any_of(std::array{".so", ".dll", ".dylib", ".jar"}, [&](const char* ending) {
                return text.ends_with(ending) || text.ends_with(ending + std::string("}"));
            }));
}

} // namespace

// Drivers differ in how they read braces, so every equals sign is taken for that of a key, wherever it stands.
std::optional<std::string> keyNamingProgram(const std::string& connectionString) {
    const std::string_view text = connectionString;
    for (std::size_t equals = text.find('='); equals != std::string_view::npos; equals = text.find('=', equals + 1)) {
        const std::string_view before = text.substr(0, equals);
        const std::string_view key = trimmed(before.substr(before.find_last_of(";=") + 1));
        const std::string_view value = trimmed(text.substr(equals + 1, text.find(';', equals) - equals - 1));
        const std::string loose = looseName(key);
        const auto isPart = [&](const char* part) { return loose.find(part) != std::string::npos; };
        if (loose == "driver" ? !isInstalledDriver(value)
                              : std::ranges::any_of(programKeyParts, isPart) || namesLibrary(value))
            return std::string(key);
    }
    return std::nullopt;
}

std::string withInstalledDriver(const std::string& connectionString) {
    ConnectionString settings(connectionString);
    const std::filesystem::path given = trimmed(settings.value("DRIVER").value_or(""));
    if (given.empty() || isInstalledDriver(given.string()))
        return connectionString;
    for (const InstalledDriver& driver : installedDrivers()) {
        if (driver.library.filename() == given.filename()) {
            settings.set("DRIVER", driver.name);
            return settings.text();
        }
    }
    return connectionString;
}

Message whereOdbcIsListed() {
    return isUnixOdbc ? Message::tr("\"odbcinst -q -d\" lists the drivers, and \"odbcinst -q -s\" the data sources")
                      : Message::tr("Windows lists both under \"ODBC Data Sources (64-bit)\"");
}

} // namespace mathprog
