#pragma once

#include "tests/engine/tables/mariadb_server.h"
#include "tests/engine/tables/table_fixture.h"

#include <thread>

namespace mathprog {

constexpr const char* password = "s3cret;}word";

inline const MariaDbServer& server() {
    static const MariaDbServer instance;
    return instance;
}

/// Each database is filled and inspected by its own command-line program.
class SqlTest : public TableTest {
protected:
    void use(const std::string& name) {
        driver = name;
        target = name == "SQLite" ? "t.db" : "DRIVER=SQLite3;Database=" + (folder.path() / "t.db").string();
        if (name != "MySQL")
            return;
        target = "Socket=" + server().socket() + ";Database=shop;UID=ann;PWD={s3cret;}}word}";
        ASSERT_EQ(server().run("DROP DATABASE IF EXISTS shop; CREATE DATABASE shop CHARACTER SET utf8mb4;"
                               "GRANT ALL ON shop.* TO ann@localhost IDENTIFIED BY 's3cret;}word';"
                               "GRANT ALL ON shop.* TO ann@'127.0.0.1' IDENTIFIED BY 's3cret;}word';"),
                  "");
    }

    std::string sql(const std::string& statements) {
        folder.write("in.sql", statements);
        return driver == "MySQL" ? server().run("USE shop;" + statements) : shell("sqlite3 -tabs t.db <in.sql");
    }

    Words to(Words arguments) const {
        arguments.insert(arguments.begin(), {driver, target});
        return arguments;
    }

    std::jthread stopSoon() {
        return std::jthread([this] {
            std::this_thread::sleep_for(std::chrono::milliseconds(200));
            stopper.request_stop();
        });
    }

    std::string driver;
    std::string target;
};

} // namespace mathprog
