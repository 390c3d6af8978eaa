// Values that each database holds in a way of its own.

#include "engine/text/words.h"
#include "tests/engine/tables/sql_fixture.h"

#include "engine/tables/confinement.h"
#include "engine/tables/setup/table_browser.h"
#include "engine/tables/xlsx/workbook.h"

namespace mathprog {
namespace {

using testing::ElementsAre;

class Keys : public SqlTest, public testing::WithParamInterface<const char*> {
protected:
    void SetUp() override {
        use(GetParam());
        context.confinement = Confinement::none();
    }

    /// A model that reads the keys and values of the table t, and writes each value back doubled.
    std::string doubleValues() {
        const std::string where = "'" + driver + "' '" + target + "' ";
        return generate("set S; param v{S}; table a IN " + where + "'t': S <- [k], v; table b{k in S} OUT " + where +
                        "'UPDATE t SET v = ? WHERE k = ?': 2 * v[k] ~ v, k;");
    }
};

INSTANTIATE_TEST_SUITE_P(Sql, Keys, everyDatabase());

// The two that end in 89 and 90 are the same double, and so are 2^53 and 2^53 + 1.
TEST_P(Keys, Of64BitsFindTheirOwnRowsAgain) {
    ASSERT_EQ(
        sql("CREATE TABLE t (k BIGINT PRIMARY KEY, v INT); INSERT INTO t VALUES (-9223372036854775807, 1), (7, 2),"
            "(9007199254740992, 3), (9007199254740993, 4), (1234567890123456789, 5), (1234567890123456790, 6);"),
        "");
    EXPECT_EQ(read(to({"SELECT k FROM t WHERE v <> 3 ORDER BY v"}), {"k"}),
              "'-9223372036854775807'|7|'9007199254740993'|'1234567890123456789'|'1234567890123456790'");
    EXPECT_EQ(read(to({"SELECT v, k FROM t WHERE v = 5"}), {"v", "#k"}), "5 1.23456789012346e+18");
    EXPECT_EQ(doubleValues(), "");
    EXPECT_EQ(sql("SELECT v FROM t ORDER BY k;"), "2\n4\n6\n8\n10\n12\n");

    EXPECT_EQ(write(to({"t"}), {"k", "v"}, {{"9223372036854775807", 0.0}}), "");
    EXPECT_EQ(sql("SELECT k FROM t WHERE v = 0;"), "9223372036854775807\n");
}

TEST_P(Keys, Of64BitsAreWholeInAPreview) {
    sql("CREATE TABLE t (k BIGINT); INSERT INTO t VALUES (1234567890123456789);");
    const TablePreview preview =
        TableBrowser{folder.path()}.preview({*driverNamed(driver), target, "t"}, 5, {}).value.value();
    EXPECT_THAT(preview.rows, ElementsAre(ElementsAre("1234567890123456789")));
    EXPECT_FALSE(preview.columns[0].numeric);
}

TEST_P(Keys, WithDecimalsFindTheirOwnRowsAgain) {
    sql("CREATE TABLE t (k NUMERIC(30,20), v INT); INSERT INTO t VALUES (0.1, 1), (0.3, 2), (0.5, 3), (1234.56, 4);");
    EXPECT_EQ(doubleValues(), "");
    EXPECT_EQ(sql("SELECT v FROM t ORDER BY k;"), "2\n4\n6\n8\n");
}

TEST_P(Keys, AnUpdateThatMatchesNoRowGetsOneWarning) {
    sql("CREATE TABLE t (k VARCHAR(9), v INT); INSERT INTO t VALUES ('a', 1), ('b', 2);");
    const Words update = to({"/* plan */ update t SET v = ? WHERE k = ?"});
    EXPECT_EQ(write(update, {"v", "k"}, {{5.0, "a"}, {6.0, "x"}, {7.0, "y"}}), "");
    EXPECT_THAT(said, AllOf(HasSubstr("warning: for 2 of the 3 rows, this UPDATE matches nothing"),
                            HasSubstr("the first is row 2, with the values (6,x)")));
    EXPECT_EQ(sql("SELECT v FROM t ORDER BY k;"), "5\n2\n");

    EXPECT_EQ(write(update, {"v", "k"}, {{5.0, "a"}, {2.0, "b"}}), "");
    EXPECT_THAT(said, Not(HasSubstr("warning"))) << "a row that has its value already is still matched";
    EXPECT_EQ(write(to({"DELETE FROM t WHERE k = ?"}), {"k"}, {{"x"}}), "");
    EXPECT_THAT(said, Not(HasSubstr("warning")));
}

TEST_F(SqlTest, SqliteFindsALongKeyInAColumnWithoutAType) {
    use("SQLite");
    sql("CREATE TABLE t (k, v); INSERT INTO t VALUES (1234567890123456789, 1), ('1234567890123456790', 2);");
    EXPECT_EQ(write(to({"UPDATE t SET v = ? WHERE k = ?"}), {"v", "k"},
                    {{3.0, "1234567890123456789"}, {4.0, "1234567890123456790"}}),
              "");
    EXPECT_EQ(sql("SELECT v FROM t ORDER BY rowid;"), "3\n4\n");
}

TEST_F(TableTest, ACsvFileRoundsALongKeyAsGlpsolDoesAndSaysSo) {
    folder.write("t.csv", "Order id,v\n9007199254740992,1\n1234567890123456789,2\n2234567890123456789,3\n");
    EXPECT_EQ(read({"CSV", "t.csv"}, {"Order_id"}), "9.00719925474099e+15|1.23456789012346e+18|2.23456789012346e+18");
    EXPECT_THAT(said, AllOf(HasSubstr("t.csv:3:1: warning: 1234567890123456789 in column Order id has too many digits"),
                            HasSubstr("\"text=Order_id\""), Not(HasSubstr("t.csv:4"))));
    EXPECT_THAT(read({"CSV", "t.csv", "text=Order_id"}, {"Order_id"}), HasSubstr("|'1234567890123456789'|"));
    read({"CSV", "t.csv"}, {"v", "#Order_id"});
    EXPECT_THAT(said, Not(HasSubstr("warning")));
}

TEST_F(TableTest, ACsvFileSaysWhenItCutsAKeyOf16Digits) {
    write({"CSV", "t.csv"}, {"k"}, {{123456789012345.0}, {2e15}, {1e300 / 3}});
    EXPECT_EQ(said, "");
    write({"CSV", "t.csv"}, {"k"}, {{4111111111111111.0}});
    EXPECT_THAT(said, HasSubstr("4111111111111111 is written as 4.11111111111111e+15"));
}

TEST_F(TableTest, AnXbaseFileRoundsALongKeyAsGlpsolDoesAndSaysSo) {
    write({"xBASE", "t.dbf", "N(19)"}, {"K"}, {{0x1p60}});
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"K"}), "1.15292150460685e+18");
    EXPECT_THAT(said, HasSubstr("t.dbf:1: 1152921504606846976 in column K has too many digits"));
    EXPECT_EQ(read({"xBASE", "t.dbf", "text=K"}, {"K"}), "'1152921504606846976'");
}

TEST_F(TableTest, AWorkbookKeepsALongKeyWhole) {
    write({"XLSX", "t.xlsx", "S"}, {"K"}, {{"1234567890123456789"}});
    EXPECT_EQ(read({"XLSX", "t.xlsx"}, {"K"}), "'1234567890123456789'");
    write({"XLSX", "u.xlsx"}, {"K"}, {{4111111111111111.0}});
    EXPECT_EQ(generate("set S; table t IN 'XLSX' 'u.xlsx': S <- [K]; printf{k in S} '%.0f', k;"), "4111111111111111");
    const TableJob job(request({"XLSX", "t.xlsx"}, {}), context);
    ZipArchive archive(job, folder.read("t.xlsx"));
    archive.write(
        "xl/worksheets/sheet1.xml",
        "<worksheet><sheetData><row><c t='inlineStr'><is><t>K</t></is></c></row>"
        "<row><c><v>1234567890123456789</v></c></row><row><c><v>1.5E+20</v></c></row></sheetData></worksheet>");
    folder.write("t.xlsx", archive.finish());
    EXPECT_EQ(read({"XLSX", "t.xlsx"}, {"K"}), "'1234567890123456789'|1.5e+20");
}

class PostgreSql : public SqlTest {
    void SetUp() override { use("PostgreSQL"); }
};

TEST_F(PostgreSql, StoresTheDigitsThatTheModelHas) {
    sql("CREATE TABLE t (n numeric, r real, d float8, s text);");
    EXPECT_EQ(write(to({"t"}), {"n", "r", "d", "s"}, {{0.1, 0.1, 0.1, 0.1}, {0.1 + 0.2, 1e-20, 1e300, 5e9}}), "");
    EXPECT_EQ(sql("SELECT * FROM t;"), "0.1\t0.1\t0.1\t0.1\n0.3\t1e-20\t1e+300\t5000000000\n");
    EXPECT_EQ(write(to({"UPDATE t SET s = 'found' WHERE n = ? AND r = ?"}), {"n", "r"}, {{0.1, 0.1}, {0.3, 1e-20}}),
              "");
    EXPECT_EQ(sql("SELECT s FROM t;"), "found\nfound\n");
}

TEST_F(PostgreSql, ATruthValueIsANumber) {
    sql("CREATE TABLE t (b boolean);");
    EXPECT_EQ(write(to({"t"}), {"b"}, {{1.0}, {0.0}}), "");
    EXPECT_EQ(sql("SELECT * FROM t; INSERT INTO t VALUES (NULL);"), "t\nf\n");
    const std::string plain = target;
    for (const char* setting : {"", ";BoolsAsChar=0", ";TrueIsMinus1=1"}) {
        target = plain + setting;
        EXPECT_EQ(read(to({"SELECT 7 AS k, b, NOT b AS c FROM t"}), {"k", "$b", "#c"}), "7 1 0|7 0 1|7 . .") << setting;
    }
}

TEST_F(PostgreSql, MoneyIsANumberInAnyLocale) {
    // In Germany a point sets thousands apart. In Iceland it does too, and there are no cents.
    for (const auto& [locale, stored] :
         {std::pair{"C", "1234567.5|-0.75|3"}, {"de_DE", "1234567.5|-0.75|3"}, {"is_IS", "1234568|-1|3"}}) {
        if (locale != std::string("C"))
            postgreSql().addLocale(locale);
        ASSERT_EQ(sql("ALTER DATABASE postgres SET lc_monetary = '" + std::string(locale) +
                      "'; DROP TABLE IF EXISTS t; CREATE TABLE t (m money, d float8);"),
                  "");
        EXPECT_EQ(write(to({"t"}), {"m", "d"}, {{1234567.5, 0.5}, {-0.75, 0.5}, {3.0, 0.5}}), "") << locale;
        EXPECT_EQ(sql("SELECT string_agg(m::numeric::float8::text, '|'), sum(d) FROM t;"),
                  stored + std::string("\t1.5\n"));
        EXPECT_EQ(read(to({"t"}), {"m"}), stored) << locale;
        EXPECT_EQ(read(to({"t"}), {"d", "#m"}), "0.5 " + joined(splitAt(stored, '|'), "|0.5 ")) << locale;
    }
}

TEST_F(PostgreSql, ALongNumericKeyIsWhole) {
    EXPECT_EQ(read(to({"SELECT 123456789012345678901234.00 AS a, 1e18::float8 AS b"}), {"a", "b"}),
              "'123456789012345678901234' 1e+18");
}

TEST_F(PostgreSql, ATableOfAnotherSchemaNeedsItsName) {
    sql("CREATE SCHEMA sales; CREATE TABLE sales.orders AS SELECT 1 AS n; CREATE MATERIALIZED VIEW m AS SELECT 2 AS n;");
    EXPECT_THAT(TableBrowser{folder.path()}.listTables({DriverKind::Odbc, target}, {}).value.value(), ElementsAre("m"));
    EXPECT_EQ(read(to({"sales.orders"}), {"n"}), "1");
}

class BothMariaDbDrivers : public SqlTest, public testing::WithParamInterface<const char*> {
    void SetUp() override { use(GetParam()); }
};

INSTANTIATE_TEST_SUITE_P(Sql, BothMariaDbDrivers, testing::Values("MySQL", "MariaDB by ODBC"));

// 49 is also the code of the digit 1, and 12594 that of "12".
TEST_P(BothMariaDbDrivers, BitsAreTheSameNumberStoredOrComputed) {
    sql("CREATE TABLE t (k INT, a BIT(1), b BIT(8), c BIT(16));"
        "INSERT INTO t VALUES (1, 1, 49, 12594), (2, 0, 1, 12), (3, 1, 200, 0);"
        "CREATE VIEW v AS SELECT COALESCE(a, a) a, b, IFNULL(c, c) c FROM t;");
    for (const char* query :
         {"t", "v", "SELECT COALESCE(a, a) a, COALESCE(b, b) b, IF(k, c, c) c FROM t",
          "SELECT COALESCE(a, 0) a, (SELECT b FROM t u WHERE u.k = t.k UNION SELECT b FROM t WHERE 0) b, c FROM t",
          "SELECT MAX(a) a, MAX(b) b, MIN(c) c FROM t GROUP BY k", "SELECT DISTINCT a, COALESCE(b, b) b, c FROM t",
          "SELECT a, b, c FROM t WHERE k = 1 UNION SELECT a, b, c FROM t WHERE k > 1"})
        EXPECT_EQ(read(to({query}), {"a", "#b", "$c"}), "1 49 12594|0 1 12|1 200 0") << query;
}

TEST_P(BothMariaDbDrivers, BitsAreWrittenAndKeptWhole) {
    sql("CREATE TABLE t (a BIT(1), w BIT(64)); INSERT INTO t VALUES (0, 18446744073709551615);");
    EXPECT_EQ(write(to({"t"}), {"a", "w"}, {{1.0, 300.0}}), "");
    EXPECT_EQ(read(to({"t"}), {"a", "w"}), "0 '18446744073709551615'|1 300");
}

TEST_P(BothMariaDbDrivers, AFailedWriteToMyIsamSaysThatItStays) {
    sql("CREATE TABLE t (n INT UNIQUE) ENGINE=MyISAM;");
    EXPECT_THAT(write(to({"t"}), {"n"}, {{1.0}, {1.0}}), HasSubstr("could not undo"));
    EXPECT_EQ(sql("SELECT * FROM t;"), "1\n");
    EXPECT_THAT(write(to({"CREATE TABLE u (n INT UNIQUE);", "u"}), {"n"}, {{1.0}, {1.0}}), HasSubstr("could not undo"));
}

} // namespace
} // namespace mathprog
