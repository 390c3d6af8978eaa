#pragma once

#include "tests/engine/stop_when.h"
#include "tests/engine/tables/mariadb_server.h"
#include "tests/engine/tables/postgresql_server.h"
#include "tests/engine/tables/table_fixture.h"
#include "tests/engine/tables/unix_shell.h"

#include <algorithm>

namespace mathprog {

constexpr const char* password = "s3cret;}word";

inline const MariaDbServer& server() {
    static const MariaDbServer instance;
    return instance;
}

inline const PostgreSqlServer& postgreSql() {
    static const PostgreSqlServer instance;
    return instance;
}

/// The names that SqlTest::use() takes. "ODBC" is SQLite through its ODBC driver.
inline auto everyDatabase() {
#if defined(_WIN32) && defined(HAS_MARIADB)
    return testing::Values("SQLite", "ODBC", "MySQL");
#elif defined(_WIN32)
    return testing::Values("SQLite", "ODBC");
#else
    return testing::Values("SQLite", "ODBC", "MySQL", "MariaDB by ODBC", "PostgreSQL");
#endif
}

/// Each database is filled and inspected by its own command-line program.
class SqlTest : public TableTest {
protected:
    void use(const std::string& name) {
        database_ = name;
        driver = name == "SQLite" || name == "MySQL" ? name : "ODBC";
        target = name == "SQLite" ? "t.db" : "DRIVER=SQLite3;Database=" + unixName(folder.path()) + "/t.db";
        if (name == "PostgreSQL") {
            target = postgreSql().connectionString();
            ASSERT_EQ(sql("DROP SCHEMA IF EXISTS public, sales CASCADE; CREATE SCHEMA public;"
                          "ALTER DATABASE postgres RESET ALL;"),
                      "");
        }
        if (!isMariaDb())
            return;
        target = server().address() + ";Database=shop;UID=ann;PWD={s3cret;}}word}";
        if (driver == "ODBC")
            target = "DRIVER=MariaDB Unicode;" + target;
        ASSERT_EQ(server().run("DROP DATABASE IF EXISTS shop; CREATE DATABASE shop CHARACTER SET utf8mb4;"
                               "GRANT ALL ON shop.* TO ann@localhost IDENTIFIED BY 's3cret;}word';"
                               "GRANT ALL ON shop.* TO ann@'127.0.0.1' IDENTIFIED BY 's3cret;}word';"),
                  "");
    }

    /// Names are quoted with backticks.
    std::string sql(std::string statements) {
        if (database_ == "PostgreSQL") {
            std::ranges::replace(statements, '`', '"');
            return postgreSql().run(statements);
        }
        folder.write("in.sql", statements);
        return isMariaDb() ? server().run("USE shop;" + statements) : shell("sqlite3 -tabs t.db <in.sql");
    }

    Words to(Words arguments) const {
        arguments.insert(arguments.begin(), {driver, target});
        return arguments;
    }

    /// Requests a stop once the database is computing a query that has `mark` in its text.
    std::jthread stopDuringQuery(const std::string& mark) {
        const bool isPostgreSql = database_ == "PostgreSQL";
        if (!isPostgreSql && !isMariaDb())
            return stopWhenBusy(stopper);
        const std::string running =
            isPostgreSql
                ? "pg_stat_activity WHERE pid <> pg_backend_pid() AND state = 'active' AND query"
                : "information_schema.processlist WHERE id <> CONNECTION_ID() AND command <> 'Prepare' AND info";
        const std::string question = "SELECT COUNT(*) FROM " + running + " LIKE '%" + mark + "%';";
        return stopWhen(stopper,
                        [=] { return (isPostgreSql ? postgreSql().run(question) : server().run(question)) == "1\n"; });
    }

    std::string driver;
    std::string target;

private:
    bool isMariaDb() const { return database_ == "MySQL" || database_ == "MariaDB by ODBC"; }

    std::string database_;
};

} // namespace mathprog
