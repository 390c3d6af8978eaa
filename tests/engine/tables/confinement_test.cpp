#include "engine/tables/confinement.h"
#include "engine/tables/setup/table_browser.h"
#include "tests/engine/tables/sql_fixture.h"
#include "tests/engine/translation.h"

#include <cstdlib>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// The model lives in in/. Beside that are out/, with a file and a database, and inner/, whose name starts alike.
class ConfinedTest : public SqlTest {
protected:
    void SetUp() override {
        shell("mkdir -p in/sub out inner && echo kept >out/old.txt && "
              "sqlite3 out/o.db 'CREATE TABLE t(k); INSERT INTO t VALUES (1)' && cp out/o.db in/i.db && "
              "ln -s ../out in/away && ln -s ../out/new.txt in/dangling && ln -s dangling in/twice && "
              "ln -s ../out/old.txt in/old && ln -s ../out/o.db in/o.db && ln -s sub in/near && ln -s loop in/loop && "
              "ln -s ../out/new.cpg in/page.cpg && ln -s ../in/made.csv out/back.csv");
        options = {.baseFolder = root / "in"};
        before = outside();
    }

    std::string outside() const { return shell("ls -lA out inner; ls; cksum out/o*"); }

    /// The errors of a model, in which $ stands for the scratch folder.
    std::string errorsOf(std::string model) const {
        for (std::size_t at = 0; (at = model.find('$', at)) != std::string::npos;)
            model.replace(at, 1, root.string());
        const Translation translation(model, options);
        return translation.succeeded() ? "" : translation.report();
    }

    static std::string afterSql(const std::string& sql) {
        return "set S; table t IN 'SQLite' 'i.db' \"" + sql + ";\" 't': S <- [k];";
    }

    const fs::path root = fs::canonical(folder.path());
    TranslatorOptions options;
    std::string before;
};

TEST_F(ConfinedTest, NoWriterGetsOutOfTheFolder) {
    for (const std::string path : {"../out/new", "$/out/new", "sub/../../out/new", "../inner/new", "away/new",
                                   "away/../new", "dangling", "twice", "old", "loop", "../out/back.csv", "/dev/zero"}) {
        for (const std::string& model :
             {"printf 'x' > '" + path + "';", "printf 'x' >> '" + path + "';",
              "table t{i in 1..2} OUT 'CSV' '" + path + "': i;", "table t{i in 1..2} OUT 'xBASE' '" + path + "': i;",
              "table t{i in 1..2} OUT 'XLSX' '" + path + "': i;",
              "table t{i in 1..2} OUT 'SQLite' '" + path + "' 't': i;"})
            EXPECT_THAT(errorsOf(model), AllOf(HasSubstr("test.mod:1:"), HasSubstr("outside its folder"))) << model;
    }
    EXPECT_THAT(errorsOf("table t{i in 1..2} OUT 'xBASE' 'page.dbf' 'encoding=CP850': i;"), HasSubstr("new.cpg"));
    EXPECT_EQ(outside(), before);
}

TEST_F(ConfinedTest, ANameEndsAtItsZeroByteAsItDoesForTheSystem) {
    using namespace std::string_literals;
    EXPECT_THROW(Confinement(root / "in").requireWrite(root / "out/new\0/../../in/new"s, {}, {}), Failure);
}

TEST_F(ConfinedTest, InsideEverythingWorksAndOutsideFilesCanBeRead) {
    for (const std::string path : {"a", "sub/b", "near/c", "../in/d", "$/in/e", "away/../in/.f", "/dev/null"})
        EXPECT_EQ(errorsOf(("printf 'x' > '" + path + "';").append("table t{i in 1..2} OUT 'CSV' '" + path + "': i;")),
                  "");
    EXPECT_EQ(folder.read("in/sub/c"), "i\n1\n2\n");
    EXPECT_EQ(errorsOf("set S; table t IN 'CSV' '../out/old.txt': S <- [kept];"), "");
    for (const char* sql : {"ATTACH '$/in/near/../i.db' AS x; CREATE TABLE x.u(k)", "ATTACH ':memory:' AS m", "VACUUM",
                            "ATTACH 'file:$/in/%69.db?mode=ro' AS y", "VACUUM INTO '$/in/copy.db'"})
        EXPECT_EQ(errorsOf(afterSql(sql)), "") << sql;
    EXPECT_EQ(shell("sqlite3 in/copy.db 'SELECT k FROM t'"), "1\n");
}

TEST_F(ConfinedTest, SqliteTouchesNoDatabaseOutside) {
    for (const std::string path : {"../out/o.db", "o.db", "away/o.db"})
        EXPECT_THAT(errorsOf("set S; table t IN 'SQLite' '" + path + "' 't': S <- [k];"), HasSubstr("out/o.db"));
    for (const char* sql :
         {"ATTACH '$/out/o.db' AS o; DROP TABLE o.t", "ATTACH '$/in/dangling' AS o", "ATTACH '$/out/' || 'n.db' AS o",
          "ATTACH 'file:$/out/n.db' AS o", "ATTACH 'file://localhost$/in/%2e%2E/out/n.db?vfs=unix' AS o",
          "ATTACH 'file:$/out/n.db?/../../in/n.db' AS o", "ATTACH 'file:$/out/n.db%00/../../in/n.db' AS o",
          "VACUUM INTO '$/out/n.db'", "VACUUM INTO '$/out/' || 'n.db'", "VACUUM INTO 'file:$/in/away/n.db'",
          "PRAGMA Temp_Store_Directory = '$/out'", "SELECT fts3_tokenizer('simple')"})
        EXPECT_THAT(errorsOf(afterSql(sql)), AllOf(HasSubstr("test.mod:1:"), HasSubstr("outside its folder"))) << sql;
    EXPECT_THAT(errorsOf("table t{i in 1..2} OUT 'SQLite' 'i.db' \"ATTACH '$/out/o.db' AS o;\" 'o.t': i~k;"),
                HasSubstr("outside its folder"));
    EXPECT_EQ(outside(), before);
}

TEST_F(ConfinedTest, AJournalCannotNameAFileOutside) {
    const std::string name = (root / "out/old.txt").string();
    folder.write("in/i.db-journal", std::string(600, 'j') + name + std::string(3, '\0') +
                                        static_cast<char>(name.size()) + "sum!\xD9\xD5\x05\xF9\x20\xA1\x63\xD7");
    EXPECT_THAT(errorsOf(afterSql("SELECT 1")), HasSubstr("out/old.txt"));
}

TEST_F(ConfinedTest, ServersAreRefusedBeforeTheyAreReached) {
    for (const char* name : {"ODBC", "MySQL"}) {
        use(name);
        sql("CREATE TABLE t(i INT);");
        const std::string model = "table t{i in 1..2} OUT '" + driver + "' '" + target + "' 't': i;";
        options.confinement = nullptr;
        EXPECT_THAT(errorsOf(model), AllOf(HasSubstr("may not connect"), Not(HasSubstr("s3cret"))));
        EXPECT_EQ(sql("SELECT COUNT(*) FROM t;"), "0\n");
        options.confinement = Confinement::none();
        EXPECT_EQ(errorsOf(model), "");
        EXPECT_EQ(sql("SELECT COUNT(*) FROM t;"), "2\n");
    }
}

TEST_F(ConfinedTest, OneYesCoversTheFilesOfOneFolderButNotTheGuardedOnes) {
    std::vector<std::string> asked;
    const auto ask = [&](const Reach& reach, const std::stop_token&) {
        asked.push_back(fs::path(reach.target).lexically_relative(root).string());
        return !reach.target.ends_with(".ini");
    };
    options.confinement =
        std::make_shared<Confinement>(root / "in", ask, std::vector{root / "out/a.ini", root / "in/b.ini"});
    EXPECT_EQ(errorsOf("for{i in 1..3} printf 'x' > '../out/' & i; printf 'y' > '../inner/1'; printf 'z' > 'own';"),
              "");
    EXPECT_THAT(errorsOf("printf 'x' > '../out/a.ini';"), HasSubstr("may not write"));
    EXPECT_THAT(errorsOf("printf 'x' > 'b.ini';"), HasSubstr("count as outside"));
    EXPECT_THAT(asked, testing::ElementsAre("out/1", "inner/1", "out/a.ini", "in/b.ini"));
    EXPECT_EQ(folder.read("out/3"), "x");
}

TEST_F(ConfinedTest, TheHiddenFilesOfTheHomeFolderAreOutsideOfIt) {
    const char* const was = std::getenv("HOME");
    const std::string home = was ? was : "";
    setenv("HOME", (root / "in").c_str(), 1);
    Confinement inHome(root / "in");
    Confinement inHidden(root / "in/.cache/model");
    setenv("HOME", home.c_str(), 1);
    EXPECT_THROW(inHome.requireWrite(root / "in/.profile", {}, {}), Failure);
    EXPECT_THROW(inHome.requireWrite(root / "in/.config/a", {}, {}), Failure);
    EXPECT_NO_THROW(inHome.requireWrite(root / "in/sub/.notes", {}, {}));
    EXPECT_NO_THROW(inHidden.requireWrite(root / "in/.cache/model/a", {}, {}));
}

TEST_F(ConfinedTest, NeitherAProjectNorAPreviewNamesAProgram) {
    const std::string database = "Database=" + (root / "in/i.db").string() + ';';
    const std::string library = (root / "in/own.so").string();
    const std::string model = "set S; table t IN '@db' 't': S <- [k];";
    options.confinement = Confinement::none();
    for (const std::string& rest :
         {"Driver=" + library, "driver = {" + library + '}', std::string("DRIVER=libown.so"),
          "DRIVER=SQLite3;Driver=" + library, std::string("DRIVER=SQLite3;LoadExt=own"),
          std::string("DRIVER=SQLite3;Note={;LoadExt=own;}"), std::string("DRIVER=SQLite3;PLUGIN_DIR=."),
          "DRIVER=SQLite3;Provider=" + library, std::string("FILEDSN=own.dsn")}) {
        options.connections.named = {{"db", "ODBC", database + rest}};
        EXPECT_THAT(errorsOf(model), HasSubstr("a project cannot name a program")) << rest;
        const auto listed = TableBrowser().listTables({DriverKind::Odbc, database + rest}, {});
        ASSERT_FALSE(listed.value) << rest;
        EXPECT_THAT(listed.diagnostics.back().message.text(), HasSubstr("loads no program"));
    }
    // The installed driver is loaded, and not the file of the same name.
    folder.write("in/libsqlite3odbc.so", "no library");
    for (const std::string& name : {std::string("{SQLite3}"), (root / "in/libsqlite3odbc.so").string()}) {
        options.connections.named = {{"db", "ODBC", (database + "Driver=").append(name)}};
        EXPECT_EQ(errorsOf(model), "") << name;
    }
}

TEST_F(ConfinedTest, APreviewExecutesNoSetting) {
    const TableAddress address{DriverKind::Sqlite, "i.db", "SELECT 1; PRAGMA temp_store_directory = '.'"};
    const auto preview = TableBrowser{root / "in"}.preview(address, 5, {});
    ASSERT_FALSE(preview.value);
    EXPECT_THAT(preview.diagnostics.back().message.text(), HasSubstr("does not execute"));
}

} // namespace
} // namespace mathprog
