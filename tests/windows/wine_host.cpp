#include "engine/system/shared_library.h"
#include "tests/engine/tables/postgresql_server.h"
#include "tests/engine/tables/unix_shell.h"

#include <array>

namespace mathprog {
namespace {

[[noreturn]] void refuseServer() {
    throw std::logic_error("the tests start PostgreSQL only on Linux");
}

} // namespace

std::string unixName(const std::filesystem::path& path) {
    return SharedLibrary{"kernel32.dll"}.function<char* (*)(const wchar_t*)>("wine_get_unix_file_name")(path.c_str());
}

int runInUnixShell(const std::string& line) {
    const std::array<const char*, 4> words = {"/bin/sh", "-c", line.c_str(), nullptr};
    return SharedLibrary{"ntdll.dll"}.function<int (*)(const char* const*, int)>("__wine_unix_spawnvp")(words.data(),
                                                                                                        1);
}

// The fixture of the SQL tests names this server, but everyDatabase() leaves it out.

PostgreSqlServer::PostgreSqlServer() {
    refuseServer();
}

PostgreSqlServer::~PostgreSqlServer() = default;

std::string PostgreSqlServer::connectionString() const {
    refuseServer();
}

std::string PostgreSqlServer::run(const std::string& /*sql*/) const {
    refuseServer();
}

} // namespace mathprog
