#include "tests/engine/tables/sql_fixture.h"

#include "engine/tables/connection_string.h"
#include "engine/tables/setup/table_browser.h"
#include "engine/text/password_mask.h"

#ifndef _WIN32
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>
#endif

namespace mathprog {
namespace {

using testing::ElementsAre;

class EveryDatabase : public SqlTest, public testing::WithParamInterface<const char*> {
protected:
    void SetUp() override {
        use(GetParam());
        ASSERT_EQ(sql("CREATE TABLE stock (item VARCHAR(2000), `Unit cost` DOUBLE PRECISION, n INT CHECK (n >= 0));"
                      "INSERT INTO stock VALUES ('Köln', 1.5, 1), ('007', NULL, 2);"),
                  "");
    }

    /// A server may still be busy with the query of an earlier test, so each has a name of its own.
    std::string endlessQuery() {
        static int made = 0;
        queryName = "endless" + std::to_string(++made) + "x";
        return "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c WHERE x < 900) "
               "SELECT SUM(a.x + b.x + d.x + " +
               queryName + ".x) AS n FROM c a, c b, c d, c " + queryName;
    }

    std::string queryName;
};

INSTANTIATE_TEST_SUITE_P(Sql, EveryDatabase, everyDatabase());

TEST_P(EveryDatabase, ReadsATableByItsColumnsTypes) {
    EXPECT_EQ(read(to({"stock"}), {"ITEM", "#unit_cost", "$n"}), "'Köln' 1.5 1|'007' . 2");
    EXPECT_EQ(read(to({"stock WHERE n = 2"}), {"item"}), "'007'");
}

TEST_P(EveryDatabase, JoinsArgumentsIntoStatements) {
    EXPECT_EQ(read(to({"UPDATE stock", "SET n = n + 10;", "SELECT n AS K", "FROM stock ORDER BY n DESC;"}), {"K"}),
              "12|11");
    EXPECT_EQ(read(to({"select n, item from stock where n = 12"}), {"n", "#item"}), "12 7");
}

TEST_P(EveryDatabase, ExplainsWhatItCannotRead) {
    EXPECT_THAT(read(to({"stocks"}), {"n"}), HasSubstr("did you mean 'stock'?"));
    EXPECT_THAT(read(to({"stock"}), {"RECNO"}), HasSubstr("its columns are: item, Unit cost, n"));
    EXPECT_THAT(read(to({"stock"}), {"n", "#item"}), HasSubstr("row 1 from the database: 'Köln' in column item"));
    EXPECT_THAT(read(to({"stock"}), {"unit_cost", "#n"}),
                HasSubstr("row 2 from the database: column unit_cost is empty"));
    EXPECT_THAT(read(to({"SELECT FROM"}), {"n"}), HasSubstr("syntax"));
    EXPECT_THAT(read(to({}), {"n"}), HasSubstr("the name of a table"));
}

TEST_P(EveryDatabase, TextStaysText) {
    const std::string longText(1500, 'x');
    sql("CREATE TABLE `order lines` (`select` VARCHAR(2000), `group` DOUBLE PRECISION);");
    const Rows rows = {{"'); DROP TABLE stock; --\\", 0.25}, {"Ж?", 3e9}, {longText.c_str(), -1.0}};
    EXPECT_EQ(write(to({"order lines"}), {"select", "group"}, rows), "");
    EXPECT_EQ(read(to({"order lines"}), {"select", "#group"}),
              "'''); DROP TABLE stock; --\\' 0.25|'Ж?' 3000000000|" + longText + " -1");
    EXPECT_EQ(sql("SELECT COUNT(*) FROM stock; SELECT `select` FROM `order lines` WHERE `group` > 1;"), "2\nЖ?\n");
}

TEST_P(EveryDatabase, FillsATemplate) {
    EXPECT_EQ(write(to({"DELETE FROM stock WHERE n = 1;", "UPDATE stock SET n = ?", "WHERE item = ?"}), {"a", "b"},
                    {{9.0, "007"}}),
              "");
    EXPECT_EQ(sql("SELECT item, n FROM stock;"), "007\t9\n");
    EXPECT_THAT(write(to({"UPDATE stock SET n = ? WHERE item = ?"}), {"a"}, {{1.0}}), HasSubstr("question marks"));
}

TEST_P(EveryDatabase, AFailureHalfwayLeavesTheOldRows) {
    const std::string before = sql("SELECT * FROM stock;");
    EXPECT_THAT(write(to({"DELETE FROM stock;", "stock"}), {"item", "n"}, {{"a", 1.0}, {"b", -1.0}}),
                AllOf(HasSubstr("row 2, with the values (b,-1)"), Not(HasSubstr("could not undo"))));
    write(to({"DROP TABLE stock;", "CREATE TABLE stock (n INT);", "stock"}), {"n"}, {{1.0}}, false);
    EXPECT_EQ(sql("SELECT * FROM stock;"), before);
}

TEST_P(EveryDatabase, AnErrorInTheModelHalfwayLeavesTheOldRowsAndShowsNoPassword) {
    const std::string before = sql("SELECT * FROM stock;");
    EXPECT_THAT(generate("table t{i in 1..3} OUT '" + driver + "' '" + target +
                         "' 'DROP TABLE stock;' 'stock': 1 / (3 - i) ~ n;"),
                AllOf(HasSubstr("zero"), Not(HasSubstr("s3cret"))));
    EXPECT_EQ(sql("SELECT * FROM stock;"), before);
}

TEST_P(EveryDatabase, StopEndsASlowQuery) {
    const std::string endless = endlessQuery();
    const std::jthread user = stopDuringQuery(queryName);
    EXPECT_THROW(read(to({endless}), {"n"}), Stopped);
}

TEST_P(EveryDatabase, StopEndsASlowWriteAndUndoesIt) {
    const std::string endless = endlessQuery();
    const std::jthread user = stopDuringQuery(queryName);
    EXPECT_THROW(write(to({"DELETE FROM stock;", endless + ';', "stock"}), {"n"}, {{1.0}}), Stopped);
    EXPECT_EQ(sql("UPDATE stock SET n = 5; SELECT SUM(n) FROM stock;"), "10\n");
}

TEST_P(EveryDatabase, IsBrowsedWithoutChanges) {
    const TableBrowser browser{folder.path()};
    const TableAddress address{*driverNamed(driver), target, "stock", {"DELETE FROM stock"}};
    EXPECT_THAT(browser.listTables(address, {}).value.value(), ElementsAre("stock"));
    const TablePreview preview = browser.preview(address, 1, {}).value.value();
    EXPECT_THAT(preview.rows, ElementsAre(ElementsAre("Köln", "1.5", "1")));
    EXPECT_TRUE(preview.hasMore);
    EXPECT_EQ(preview.columns[1].field, "Unit_cost");
    browser.preview({address.driver, target, "WITH c AS (SELECT 1) DELETE FROM stock"}, 1, {});
    EXPECT_EQ(sql("SELECT COUNT(*) FROM stock;"), "2\n");
}

class Sqlite : public SqlTest {
    void SetUp() override { use("SQLite"); }
};

TEST_F(Sqlite, WritingCreatesTheFileAndTheTable) {
    for (int run = 0; run < 2; ++run)
        EXPECT_EQ(write(to({"DELETE FROM \"my plan\";", "my plan"}), {"K", "V"}, {{"007", 7.0}, {7.0, 0.5}}), "");
    EXPECT_EQ(sql("SELECT quote(K), quote(V) FROM `my plan`;"), "'007'\t7\n7\t0.5\n");
    EXPECT_EQ(write({"SQLite3", "t.db", "DROP TABLE \"my plan\";", "my plan"}, {"A"}, {{1.0}}), "");
    EXPECT_EQ(write(to({"CREATE TABLE typed (A TEXT);", "typed"}), {"A"}, {{1.0}}), "");
    EXPECT_EQ(sql("SELECT * FROM `my plan`; SELECT quote(A) FROM typed;"), "1\n'1'\n");
    EXPECT_THAT(context.writtenFiles, ElementsAre(folder.path() / "t.db"));
}

TEST_F(Sqlite, ReadingOrAFailedWriteCreatesNoFile) {
    EXPECT_THAT(read(to({"stock"}), {"n"}), HasSubstr("cannot open 't.db': No such file"));
    EXPECT_THAT(write(to({"INSERT INTO nowhere VALUES (?)"}), {"n"}, {{1.0}}), HasSubstr("no such table"));
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST_F(Sqlite, LeavesAnotherKindOfFileAlone) {
    folder.write("t.db", "K,V\na,1\n");
    EXPECT_THAT(write(to({"t"}), {"n"}, {{1.0}}), HasSubstr("not a database"));
    EXPECT_EQ(folder.read("t.db"), "K,V\na,1\n");
}

TEST_F(Sqlite, SaysThatTheFileIsLocked) {
    sql("CREATE TABLE t (n); INSERT INTO t VALUES (1);");
    const auto holder = openTableReader(request(to({"BEGIN EXCLUSIVE;", "t"}), {"n"}), context);
    EXPECT_THAT(write(to({"t"}), {"n"}, {{2.0}}), HasSubstr("'t.db' is locked by another program"));
    for (std::array<Symbol, 1> record; holder->next(record);) {
    }
    EXPECT_EQ(write(to({"t"}), {"n"}, {{2.0}}), "");
}

TEST_F(SqlTest, OdbcNamesAMissingDriverWithoutThePassword) {
    EXPECT_THAT(
        read({"iODBC", "DRIVER=" + (folder.path() / "absent.so").string() + ";UID=ann;PWD=hunter2", "t"}, {"n"}),
        AllOf(HasSubstr("not installed"), Not(HasSubstr("hunter2"))));
    EXPECT_THAT(odbcChoices().drivers, testing::Contains("SQLite3"));
}

#ifndef _WIN32
class MySql : public SqlTest {
protected:
    void SetUp() override {
        use("MySQL");
        context.connections.named = {
            {"my shop", "MySQL", "Socket=" + server().socket() + ";Database=shop;UID=ann", {}, true}};
    }

    const Words named = {"MySQL", "@my shop", "SELECT 1 AS n"};
};

TEST_F(MySql, ConnectsToALoopbackPort) {
    target = "Port=" + std::to_string(server().port()) + target.substr(target.find(';'));
    EXPECT_EQ(read(to({"SELECT @@port AS n"}), {"n"}), std::to_string(server().port()));
}

TEST_F(MySql, ReadsDecimalsBitsAndDates) {
    sql("CREATE TABLE t (d DECIMAL(8,2), b BIT(9), day DATE, s TEXT); INSERT INTO t VALUES (2.50, 257, '2024-01-31', 'a  ');");
    EXPECT_EQ(read(to({"t"}), {"d", "b", "day", "s"}), "2.5 257 '2024-01-31' a");
}

TEST_F(MySql, ErrorsHoldNoPassword) {
    EXPECT_THAT(read(to({"SELECT 1 FROM `s3cret;}word`"}), {"n"}), AllOf(HasSubstr("***"), Not(HasSubstr("s3cret"))));
    target = "Socket=" + server().socket() + ";UID=ann;PWD=hunter2";
    EXPECT_THAT(read(to({"t"}), {"n"}), AllOf(HasSubstr("refused the login"), Not(HasSubstr("hunter2"))));
    target = "Socket=" + (folder.path() / "absent").string() + ";PWD=hunter2";
    EXPECT_THAT(read(to({"t"}), {"n"}), AllOf(HasSubstr("cannot connect"), Not(HasSubstr("hunter2"))));
}

TEST_F(MySql, SaysWhatItCouldNotUndo) {
    EXPECT_THAT(write(to({"CREATE TABLE t (n INT UNIQUE);", "t"}), {"n"}, {{1.0}, {1.0}}), HasSubstr("could not undo"));
    EXPECT_EQ(sql("SELECT COUNT(*) FROM t;"), "0\n");
}

TEST_F(MySql, StopEndsTheWaitForAServerThatNeverAnswers) {
    sockaddr_un address{AF_UNIX};
    const std::string path = (folder.path() / "mute").string();
    path.copy(address.sun_path, sizeof address.sun_path - 1);
    const int mute = socket(AF_UNIX, SOCK_STREAM, 0);
    ASSERT_EQ(bind(mute, reinterpret_cast<sockaddr*>(&address), sizeof address), 0);
    ASSERT_EQ(listen(mute, 1), 0);
    const std::jthread user = stopWhen(stopper, [mute] {
        pollfd connecting{mute, POLLIN};
        return poll(&connecting, 1, 0) > 0;
    });
    EXPECT_THROW(read({"MySQL", "Socket=" + path, "t"}, {"n"}), Stopped);
    close(mute);
}

TEST_F(MySql, AsksAgainAfterARefusalAndThenRemembers) {
    std::vector<bool> asked;
    context.connections.askPassword = [&](const PasswordRequest& request) {
        asked.push_back(request.refused);
        return request.refused ? password : "stale";
    };
    EXPECT_EQ(read(named, {"n"}), "1");
    EXPECT_EQ(read({"@my shop", "SELECT 2 AS n"}, {"n"}), "2");
    EXPECT_THAT(asked, ElementsAre(false, true));
}

TEST_F(MySql, TakesThePasswordFromTheEnvironment) {
    EXPECT_THAT(read(named, {"n"}), AllOf(HasSubstr("needs a password"), HasSubstr("MATHPROG_PASSWORD_MY_SHOP")));
    setenv("MATHPROG_PASSWORD_MY_SHOP", password, 1);
    EXPECT_EQ(read(named, {"n"}), "1");
    unsetenv("MATHPROG_PASSWORD_MY_SHOP");
}
#endif

TEST(Passwords, SurviveAConnectionString) {
    ConnectionString settings("DRIVER={My; Driver};password=old;UID=ann;");
    settings.setPassword(" a;}b");
    EXPECT_EQ(settings.text(), "DRIVER={My; Driver};UID=ann;PWD={ a;}}b}");
    EXPECT_EQ(ConnectionString(settings.text()).password(), " a;}b");
}

TEST(Passwords, AreMaskedInTheSourceLineOfAnError) {
    EXPECT_EQ(withPasswordsMasked("'PWD=it''s;UID=a' \"Password={a;}}b};x\" pwd=1"),
              "'PWD=*****;UID=a' \"Password=*******;x\" pwd=1");
    const SourceFile model("m.mod", "table t IN 'MySQL' 'UID=ann;PWD=hunter2' 't': S <- [K];");
    EXPECT_THAT(formatDiagnostic(errorAt({&model, 19, 40}, Message::verbatim("no"))), HasSubstr("PWD=*******'"));
}

} // namespace
} // namespace mathprog
