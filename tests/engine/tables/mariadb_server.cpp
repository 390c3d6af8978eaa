#include "tests/engine/tables/mariadb_server.h"

#include "tests/engine/tables/unix_shell.h"

#include <thread>

namespace mathprog {

// The shell does all the work, so that a test under Wine can have a server too.
MariaDbServer::MariaDbServer(Tls tls) : home_(unixName(folder_.path())) {
    require(R"(python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')");
    port_ = std::stoi(folder_.read("log"));
    const std::string options = " --no-defaults --datadir='" + home_ + "/data' --innodb-log-file-size=4M" +
                                " --innodb-flush-method=nosync --skip-name-resolve --user=\"$(id -un)\"";
    require("mariadb-install-db" + options + " --auth-root-authentication-method=normal --skip-test-db");
    const std::string start = "mariadbd" + options + (tls == Tls::On ? makeCertificates() : " --skip-ssl") +
                              " --socket='" + socket() + "' --bind-address=127.0.0.1 --port=" + std::to_string(port_);
    // $PPID is this process. The file "running" goes when the server has ended, and the server ends when "wanted" goes.
    require("PATH=$PATH:/usr/sbin; touch wanted running; { " + start +
            " & server=$!; { while [ -e wanted ] && kill -0 $PPID; do sleep 0.1; done; kill $server; } &"
            " watcher=$!; wait $server; kill $watcher; rm running; } </dev/null >server.log 2>&1 & true");
    while (run("SELECT 'ready'") != "ready\n") {
        if (!std::filesystem::exists(file("running")))
            throw std::runtime_error(folder_.read("server.log"));
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
}

MariaDbServer::~MariaDbServer() {
    std::error_code ignored;
    std::filesystem::remove(file("wanted"), ignored);
    while (std::filesystem::exists(file("running"), ignored))
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
}

std::string MariaDbServer::address() const {
#ifdef _WIN32
    return "Server=127.0.0.1;Port=" + std::to_string(port_);
#else
    return "Socket=" + socket();
#endif
}

std::string MariaDbServer::run(const std::string& sql) const {
    folder_.write("in.sql", sql);
    const int status = runInUnixShell("cd '" + home_ + "' && mariadb --no-defaults --protocol=socket --socket=socket" +
                                      " --user=root --default-character-set=utf8mb4 --batch --force" +
                                      " --skip-column-names <in.sql >out 2>&1");
    return (status == 0 ? "" : "failed: ") + folder_.read("out");
}

std::string MariaDbServer::makeCertificates() const {
    const auto make = [this](const std::string& name, const std::string& subject, const std::string& more) {
        require("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -noenc -days 2 -keyout " + name +
                ".key -out " + name + ".pem -subj /CN=" + subject + more);
    };
    const std::string signing = " -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE";
    make("ca", "Tests", "");
    make("other-ca", "Other", "");
    make("client", "cy", signing);
    make("server", "localhost", signing + " -addext subjectAltName=DNS:localhost");
    return " --ssl-ca='" + home_ + "/ca.pem' --ssl-cert='" + home_ + "/server.pem' --ssl-key='" + home_ +
           "/server.key'";
}

void MariaDbServer::require(const std::string& line) const {
    if (runInUnixShell("cd '" + home_ + "' && { " + line + "; } >log 2>&1") != 0)
        throw std::runtime_error(folder_.read("log"));
}

} // namespace mathprog
