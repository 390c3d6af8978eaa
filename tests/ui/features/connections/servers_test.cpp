#include "engine/project/project.h"
#include "tests/engine/tables/mariadb_server.h"
#include "tests/engine/tables/unix_shell.h"
#include "tests/ui/support/audit.h"
#include "tests/ui/support/form_filling.h"
#include "ui/parts/connections/keychain.h"

#include <QComboBox>
#include <QLineEdit>
#include <QScopeGuard>

namespace mathprog::ui {
namespace {

const QString secret = "s3;cr}et";

class MemoryKeychain : public Keychain {
public:
    void read(const QString& key, const QObject* receiver, std::function<void(std::optional<QString>)> done) override {
        const auto password = entries.contains(key) ? std::optional(entries[key]) : std::nullopt;
        QTimer::singleShot(0, receiver, [=] { done(password); });
    }
    void write(const QString& key, const QString& password, const QObject* receiver,
               std::function<void(QString)> failed) override {
        if (works)
            entries[key] = password;
        else
            QTimer::singleShot(0, receiver, [=] { failed("no service"); });
    }
    void erase(const QString& key) override { entries.remove(key); }

    QMap<QString, QString> entries;
    bool works = true;
};

void willGivePassword(Studio& studio, const QString& password, bool keep = false) {
    studio.willUse([&studio, password, keep](QWidget& dialog) {
        QCOMPARE(dialog.objectName(), "passwordPrompt");
        QCOMPARE(hindrancesIn(dialog), QStringList());
        QTest::keyClicks(dialog.findChild<QLineEdit*>(), password);
        if (keep)
            studio.click("&Keep it in the system keychain");
        studio.click("OK");
    });
}

void runAndAllow(Studio& studio) {
    studio.trigger("run.run");
    EVENTUALLY(studio.label("permissionNotice").contains("wants to connect"));
    QVERIFY(!studio.label("permissionNotice").contains("s3;"));
    studio.click("Allow until I quit");
    EVENTUALLY(!studio.isRunning());
}

} // namespace

class ServersTest : public QObject {
    Q_OBJECT

    void openProject(Studio& studio, const std::string& extraKeys = {}) const {
        studio.write("a.mod", "set S; table t IN '@shop' 'stock': S <- [item]; display S;\n");
        const std::string target =
            "Server=127.0.0.1;Port=" + std::to_string(server_->port()) + ";Database=shop;UID=ann";
        saveProject({{"a.mod"}, {{"shop", "MySQL", target + extraKeys, {}, /*needsPassword=*/true}}},
                    studio.path("p.mpproj").toStdString());
        studio.window.openFiles({studio.path("p.mpproj")});
    }

    std::optional<MariaDbServer> server_;

private slots:
    void initTestCase() {
        QCOMPARE(server_.emplace(MariaDbServer::Tls::On)
                     .run("CREATE DATABASE shop; CREATE TABLE shop.stock(item TEXT, price DOUBLE);"
                          "INSERT INTO shop.stock VALUES ('tea', 5);"
                          "CREATE USER ann@'127.0.0.1' IDENTIFIED BY '" +
                          secret.toStdString() + "'; GRANT ALL ON shop.* TO ann@'127.0.0.1';"),
                 "");
    }

    void cleanupTestCase() { server_.reset(); }

    void aTypedPasswordGoesToTheKeychainAndNowhereElse() {
        MemoryKeychain keychain;
        Studio studio;
        studio.window.useKeychain(&keychain);
        Document* model = studio.open("a.mod", "display price;\n");
        studio.willUse([&](QWidget& dialog) {
            pick(dialog, "source", "MySQL");
            fill(dialog, "Server", "127.0.0.1");
            fill(dialog, "Port", QString::number(server_->port()));
            fill(dialog, "Database", "shop");
            fill(dialog, "UID", "ann");
            fill(dialog, "password", "wrong");
            studio.click("&Test connection");
            EVENTUALLY(shownHint(dialog).contains("refused the login"));
            fill(dialog, "password", secret);
            studio.click("&Test connection");
            EVENTUALLY(shownRows(dialog) == "tea 5");
            QVERIFY(shown(dialog, "verdict").contains("Save as"));
            fill(dialog, "connectionName", "shop");
            EVENTUALLY(shown(dialog, "verdict").startsWith("✓"));
            studio.willChooseFile(studio.path("p.mpproj"));
            studio.click("Insert");
        });
        studio.trigger("data.read");
        runAndAllow(studio);
        QVERIFY(studio.text("output").contains("price[tea] = 5"));
        QCOMPARE(keychain.entries.values(), QStringList(secret));
        for (const QString& text : {model->text(), QString(studio.read("p.mpproj")), studio.text("log")})
            QVERIFY2(!text.isEmpty() && !text.contains("s3;"), qPrintable(text));
    }

    void aPasswordIsAskedForUntilItWorksAndThenComesFromTheKeychain() {
        MemoryKeychain keychain;
        for (const bool firstStart : {true, false}) {
            Studio studio;
            studio.window.useKeychain(&keychain);
            openProject(studio);
            if (firstStart) {
                willGivePassword(studio, "wrong", /*keep=*/true);
                willGivePassword(studio, secret, /*keep=*/true);
            }
            runAndAllow(studio);
            QVERIFY(studio.text("output").contains("tea"));
        }
        Studio other;
        other.window.useKeychain(&keychain);
        openProject(other, ";Comment=another connection of the same name");
        other.willUse([&](QWidget& /*prompt*/) { other.click("Cancel"); });
        runAndAllow(other);
        QVERIFY(other.label("reason").contains("needs a password"));
    }

    void withoutAKeychainAPasswordLastsUntilTheEnd() {
        MemoryKeychain keychain;
        keychain.works = false;
        Studio studio;
        studio.window.useKeychain(&keychain);
        openProject(studio);
        willGivePassword(studio, secret, /*keep=*/true);
        studio.willAnswer(QMessageBox::Ok);
        runAndAllow(studio);
        EVENTUALLY(studio.lastMessage.contains("lasts until you quit"));
        studio.run();
        QVERIFY(studio.text("output").contains("tea"));
    }

    void theEnvironmentComesFirstAndAStatementWithoutADriverIsReopened() {
        const auto restore = qScopeGuard([] { qunsetenv("MATHPROG_PASSWORD_SHOP"); });
        qputenv("MATHPROG_PASSWORD_SHOP", secret.toUtf8());
        Studio studio;
        openProject(studio);
        studio.willUse([&](QWidget& dialog) {
            EVENTUALLY(shown(dialog, "verdict").startsWith("✓"));
            QVERIFY(shown(dialog, "statement").startsWith("table t IN \"@shop\" \"stock\":"));
            studio.click("Cancel");
        });
        studio.trigger("data.editTable");
        runAndAllow(studio);
        QVERIFY(studio.text("output").contains("tea"));
    }

    void aModelsOwnSqlReachesAServerOnlyOnRequest() {
        const auto restore = qScopeGuard([] { qunsetenv("MATHPROG_PASSWORD_SHOP"); });
        qputenv("MATHPROG_PASSWORD_SHOP", secret.toUtf8());
        Studio studio;
        openProject(studio);
        studio.editor()->setText("set S; table t IN '@shop' 'SELECT item FROM stock': S <- [item];\n");
        studio.willUse([&](QWidget& dialog) {
            EVENTUALLY(shownHint(dialog).contains("to execute this SQL"));
            studio.click("&Test connection");
            EVENTUALLY(shownRows(dialog) == "tea");
            studio.click("Cancel");
        });
        studio.trigger("data.editTable");
    }

    void theDialogEncryptsAndVerifiesAndKeepsThatInTheModel() {
#ifdef Q_OS_WIN
        QSKIP("Wine 8 refuses the call with which MariaDB's library verifies a certificate");
#endif
        QCOMPARE(server_->run("CREATE USER bo@'127.0.0.1' REQUIRE SSL; GRANT ALL ON shop.* TO bo@'127.0.0.1';"), "");
        Studio studio;
        QVERIFY(QFile::copy(QString::fromStdString(server_->file("ca.pem")), studio.path("ca.pem")));
        Document* model = studio.open("a.mod", "display price;\n");
        studio.willUse([&](QWidget& dialog) {
            pick(dialog, "source", "MySQL");
            fill(dialog, "Server", "localhost");
            fill(dialog, "Port", QString::number(server_->port()));
            fill(dialog, "Database", "shop");
            fill(dialog, "UID", "bo");
            QVERIFY(!dialog.findChild<QLineEdit*>("SslCa")->isVisible());
            studio.click("&Test connection");
            EVENTUALLY(shownHint(dialog).contains("refused the login"));
            pick(dialog, "SslMode", "Verify the certificate and");
            fill(dialog, "SslCa", QString::fromStdString(server_->file("other-ca.pem")));
            studio.click("&Test connection");
            EVENTUALLY(shownHint(dialog).contains("certificate"));
            fill(dialog, "SslCa", "ca.pem");
            studio.click("&Test connection");
            EVENTUALLY(shownRows(dialog) == "tea 5" && shown(dialog, "verdict").startsWith("✓"));
            QCOMPARE(hindrancesIn(dialog), QStringList());
            studio.click("Insert");
        });
        studio.trigger("data.read");
        QVERIFY2(model->text().contains("SslMode=VerifyFull;SslCa=ca.pem"), qPrintable(model->text()));
        runAndAllow(studio);
        QVERIFY(studio.text("output").contains("price[tea] = 5"));
    }

    void theDialogShowsTheSecurityThatAConnectionHas_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("mode");
        QTest::addColumn<QString>("others");
        QTest::newRow("spelt otherwise") << "ssl-mode=REQUIRED" << "Required" << "";
        QTest::newRow("implied") << "SslCa=ca.pem;SslCert=me.pem" << "Verify the certificate" << "SslCert=me.pem";
        QTest::newRow("unknown") << "SslMode=Strong" << "Required" << "SslMode=Strong";
    }

    void theDialogShowsTheSecurityThatAConnectionHas() {
        QFETCH(const QString, keys);
        QFETCH(const QString, mode);
        QFETCH(const QString, others);
        Studio studio;
        studio.open("a.mod", "set S; table t IN 'MySQL' 'Server=127.0.0.1;Port=" + QByteArray::number(server_->port()) +
                                 ';' + keys.toUtf8() + "' 'stock': S <- [item];\n");
        studio.willUse([&](QWidget& dialog) {
            QCOMPARE(dialog.findChild<QComboBox*>("SslMode")->currentText(), mode);
            QCOMPARE(dialog.findChild<QLineEdit*>("more")->text(), others);
            studio.click("Cancel");
        });
        studio.trigger("data.editTable");
        QVERIFY(studio.allAnswered());
    }

    void odbcTakesADriverAndADatabase() {
        Studio studio;
        QCOMPARE(sqlite(studio.path("s.db"),
                        "CREATE TABLE stock(item TEXT, price REAL); INSERT INTO stock VALUES ('tea', 5)"),
                 "");
        studio.open("a.mod", "display price;\n");
        studio.willUse([&](QWidget& dialog) {
            pick(dialog, "source", "ODBC");
            fill(dialog, "DRIVER", "SQLite3");
            fill(dialog, "Database", QString::fromStdString(unixName(studio.path("").toStdString())) + "/s.db");
            studio.click("&Test connection");
            EVENTUALLY(shown(dialog, "verdict").startsWith("✓"));
            studio.click("Insert");
        });
        studio.trigger("data.read");
        runAndAllow(studio);
        QVERIFY(studio.text("output").contains("price[tea] = 5"));
    }
};

static const Suite<ServersTest> serversSuite;

} // namespace mathprog::ui

#include "servers_test.moc"
