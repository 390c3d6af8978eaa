#include "engine/tables/sql/mysql_over_odbc.h"

#include "engine/system/odbc_api.h"
#include "engine/system/shared_library.h"
#include "engine/tables/sql/tls_settings.h"
#include "engine/text/words.h"

#include <array>

namespace mathprog {
namespace {

struct OdbcSetup {
    SharedLibrary library{"libodbcinst.so.2", "libodbcinst.2.dylib", "odbccp32.dll"};
    MATHPROG_IMPORT(SQLGetPrivateProfileString);
};

/// The value of a key in a connection string, or else in the data source that it names.
std::string settingOf(const ConnectionString& settings, const char* key) {
    const std::optional<std::string> source = settings.value("DSN");
    if (settings.value(key) || !source)
        return std::string(trimmed(settings.value(key).value_or("")));
    std::array<char, 1024> value{};
    OdbcSetup().SQLGetPrivateProfileString(source->c_str(), key, "", value.data(), value.size() - 1, "odbc.ini");
    return std::string(trimmed(value.data()));
}

} // namespace

std::string countingMatchedRows(const std::string& connectionString) {
    constexpr std::size_t foundRows = 2;
    ConnectionString settings(connectionString);
    std::size_t options = foundRows;
    for (const char* key : {"OPTION", "OPTIONS"}) {
        options |= parseCount(settingOf(settings, key)).value_or(0);
        settings.set(key, {});
    }
    settings.set("OPTION", std::to_string(options));
    return settings.text();
}

bool warnsOfIncompleteRollback(Database& database) {
    constexpr double incompleteRollback = 1196;
    bool found = false;
    try {
        const std::unique_ptr<SqlRows> warnings = database.query("SHOW WARNINGS");
        for (std::array<SourceCell, 2> levelAndCode; warnings->next(levelAndCode);)
            found |= levelAndCode[1].number == incompleteRollback;
    } catch (const SqlError&) { // NOLINT(bugprone-empty-catch): the error that led to the rollback says more.
    }
    return found;
}

void requireAskedSecurity(Database& database, const ConnectionString& settings, bool isMariaDbDriver) {
    const TlsSettings tls = readTlsSettings(settings);
    if (tls.mode < TlsMode::Required)
        return;
    const Message advice = Message::tr("MariaDB's ODBC driver does not know SslMode; it encrypts with FORCETLS=1, and "
                                       "verifies the server with SSLVERIFY=1 and SSLCA");
    const std::unique_ptr<SqlRows> status = database.query("SHOW SESSION STATUS LIKE 'Ssl_cipher'");
    if (std::array<SourceCell, 2> nameAndValue; !status->next(nameAndValue) || nameAndValue[1].text.empty())
        throw Failure(isMariaDbDriver ? notEncrypted().note(advice) : notEncrypted());
    if (!isMariaDbDriver || tls.mode < TlsMode::VerifyCa || parseCount(settingOf(settings, "SSLVERIFY")) > 0U)
        return;
    const bool namesAuthority = !settingOf(settings, "SSLCA").empty() || !settingOf(settings, "SSLCAPATH").empty();
    if (tls.mode == TlsMode::VerifyFull || !namesAuthority)
        throw Failure(errorAt({}, Message::tr("the connection string asks for the server to be verified, but the ODBC "
                                              "driver has not done that, so the connection was closed"))
                          .note(advice));
}

} // namespace mathprog
