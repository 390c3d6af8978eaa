#include "engine/text/diagnostic.h"
#include "tests/ui/support/form_filling.h"
#include "tests/ui/support/studio.h"
#include "ui/session/runs/permissions.h"
#include "ui/session/settings/languages.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>

#include <future>

namespace mathprog::ui {
namespace {

/// Where the user's files were when the release saved these.
constexpr const char* firstHome = "/tmp/ann/";

/// The files in tests/ui/released are as release 0.1.0 saved them, and must open for ever.
QByteArray released(const QString& name) {
    QFile file(TESTS_DIR "/ui/released/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Whether a model may do what `reach` requires without a question. Any question is refused.
bool isAllowed(Permissions& permissions, const QString& model, const std::function<void(Confinement&)>& reach) {
    const auto confinement = permissions.confine(firstHome + model, std::filesystem::path(firstHome) / "plans");
    std::future<bool> allowed = std::async(std::launch::async, [&] {
        try {
            reach(*confinement);
            return true;
        } catch (const Failure&) {
            return false;
        }
    });
    while (allowed.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready) {
        QCoreApplication::processEvents();
        permissions.answer(Permissions::Answer::Refuse);
    }
    return allowed.get();
}

} // namespace

class ReleasedTest : public QObject {
    Q_OBJECT

private slots:
    void theSettingsBringBackTheLookAndTheWork() {
        const Studio scratch;
        QVERIFY(QDir().mkpath(scratch.path("plans/data")));
        scratch.write("plans/plan.mod", "param cost; param town symbolic;\nvar x >= 2;\nminimize z: cost * x;\nend;\n");
        scratch.write("plans/data/summer.dat", "param cost := 3; param town := Arles;\nend;\n");
        scratch.write("plans/plan.mpproj", released("../../engine/project/version-2.mpproj"));
        Settings settings(
            scratch.write("old.ini", released("settings.ini").replace(firstHome, scratch.path("").toUtf8())));
        QCOMPARE(chosenLanguage(settings), "de");
        QVERIFY(settings.recentFiles().contains(scratch.path("plans/plan.mpproj")));

        MainWindow window(settings);
        window.resize(1300, 700);
        window.show();
        window.resume();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        const Documents& documents = *window.findChild<Documents*>();
        QCOMPARE(documents.all().size(), 2);
        const Document* model = documents.current();
        QCOMPARE(model->name(), scratch.path("plans/plan.mod"));
        QCOMPARE(model->caret().line, 3);
        QCOMPARE(model->caret().column, 10);
        QCOMPARE(model->send(Document::SCI_GETZOOM), 2);
        QVERIFY(window.palette().color(QPalette::Window).lightness() < 64);
        QCOMPARE(shown(window, "runConfiguration"), "Summer");
        const QList<int> rows = window.findChild<QSplitter*>("rows")->sizes();
        QVERIFY(std::abs(rows[0] - rows[1]) <= 1);
        QCOMPARE(window.findChild<QSplitter*>("columns")->sizes().first(), 300);

        // The configuration overrides the cost with 5.
        window.runModel();
        EVENTUALLY(window.findChild<QLabel*>("headline")->text() == "z = 10");
        auto* question = window.findChild<QWidget*>("expressions")->findChild<QLineEdit*>();
        QTest::keyClick(question, Qt::Key_Up);
        QCOMPARE(question->text(), "2 * cost");
    }

    void thePermissionsStillHoldForTheirModel() {
#ifdef Q_OS_WIN
        QSKIP("these were given for paths of Linux");
#endif
        const Studio scratch;
        QVERIFY(QDir().mkpath(scratch.path("old")));
        scratch.write("old/permissions.ini", released("permissions.ini"));
        Permissions permissions(scratch.path("old"));
        const std::filesystem::path home = firstHome;
        const QList<std::function<void(Confinement&)>> granted = {
            [&](Confinement& run) { run.requireWrite(home / "reports/other.txt", {}, {}); },
            [&](Confinement& run) { run.requireDatabase(home / "stock.db", {}, {}); },
            [](Confinement& run) { run.require(Reach::Kind::Connect, "Server=db.example;Database=sales", {}, {}); }};
        for (const auto& reach : granted) {
            QVERIFY(isAllowed(permissions, "plans/plan.mod", reach));
            QVERIFY(!isAllowed(permissions, "plans/other.mod", reach));
        }
        QVERIFY(!isAllowed(permissions, "plans/plan.mod",
                           [&](Confinement& run) { run.requireWrite(home / "stock.db", {}, {}); }));
    }

    void theJournalsRestoreTheUnsavedTexts() {
        const Studio scratch;
        QVERIFY(QDir().mkpath(scratch.path("old/recovery/unsaved-1")));
        for (const QString name : {"000001.journal", "000002.journal"})
            scratch.write("old/recovery/unsaved-1/" + name, released(name));
        Settings settings(scratch.path("old/settings.ini"));
        const MainWindow window(settings);
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>())
            if (button->text() == "Restore")
                button->click();
        const Documents& documents = *window.findChild<Documents*>();
        const Document* data = documents.named(firstHome + QString("plans/data/summer.dat"));
        const Document* untitled = documents.named("untitled.lp");
        QVERIFY(data && untitled);
        QCOMPARE(data->text(), "#mine # café\nparam cost := 3; param town := Arles;\nend;\n");
        QCOMPARE(data->kind(), FileKind::Data);
        QVERIFY(data->format() == TextFormat({{"WINDOWS-1252"}, LineEnd::CrLf}));
        QCOMPARE(untitled->text(), "Maximize");
        QCOMPARE(untitled->kind(), FileKind::Lp);
    }
};

static const Suite<ReleasedTest> releasedSuite;

} // namespace mathprog::ui

#include "released_test.moc"
