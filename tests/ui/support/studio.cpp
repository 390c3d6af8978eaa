#include "tests/ui/support/studio.h"

#include "ui/features/project/project_tree.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QTreeWidget>

namespace mathprog::ui {

std::vector<std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::vector<std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

Studio::Studio() : settings(path("settings.ini")), window(settings) {
    settings.setValue("examples/folder", path("copies"));
    window.resize(1280, 720);
    window.show();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    QObject::connect(&answering_, &QTimer::timeout, [this] { answer(); });
    answering_.start(10);
}

QString Studio::write(const QString& name, const QByteArray& bytes) const {
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        QTest::qFail("cannot write a scratch file", __FILE__, __LINE__);
    return path(name);
}

QByteArray Studio::read(const QString& name) const {
    QFile file(name.startsWith(':') ? name : path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Document* Studio::open(const QString& name, const QByteArray& bytes) {
    window.openFiles({write(name, bytes)});
    QCoreApplication::processEvents();
    return editor();
}

void Studio::openFlour() {
    for (const QString name : {"flour.mod", "base.dat", "peak.dat"})
        write(name, read(":/examples/" + name));
    QVERIFY(window.openFiles({path("flour.mod"), path("base.dat")}));
    QCoreApplication::processEvents();
}

void Studio::press(const char* keys) {
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    const QKeyCombination key = QKeySequence(keys)[0];
    QTest::keyClick(window.windowHandle(), key.key(), key.keyboardModifiers());
    QCoreApplication::processEvents();
}

void Studio::type(const QString& text) {
    QTest::keyClicks(window.focusWidget(), text);
    QCoreApplication::processEvents();
}

void Studio::click(const QString& button) {
    QCoreApplication::processEvents();
    for (QAbstractButton* found : window.findChildren<QAbstractButton*>()) {
        if (found->isVisible() && (found->text() == button || found->accessibleName() == button)) {
            QVERIFY2(found->isEnabled(), qPrintable(button));
            QTest::mouseClick(found, Qt::LeftButton);
            return;
        }
    }
    QFAIL(qPrintable("no button " + button));
}

void Studio::clickTab(const QString& title) {
    for (QTabBar* bar : window.findChildren<QTabBar*>()) {
        for (int tab = 0; tab < bar->count(); ++tab) {
            if (bar->tabText(tab).startsWith(title)) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center() - QPoint(8, 0));
                QCoreApplication::processEvents();
                return;
            }
        }
    }
    QFAIL(qPrintable("no tab " + title));
}

void Studio::clickItem(QAbstractItemView* view, const QModelIndex& index, bool twice) {
    QCoreApplication::processEvents();
    QVERIFY(view->isVisible());
    const QPoint point = view->visualRect(index).center();
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, point);
    if (twice)
        QTest::mouseDClick(view->viewport(), Qt::LeftButton, {}, point);
}

void Studio::clickFile(const QString& title, bool onTick) {
    QCoreApplication::processEvents();
    auto* tree = find<ProjectTree>();
    const QList<QTreeWidgetItem*> items = tree->findItems(title, Qt::MatchExactly | Qt::MatchRecursive);
    QCOMPARE(items.size(), 1);
    const QRect row = tree->visualItemRect(items.first());
    QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, QPoint(row.left() + (onTick ? 18 : 70), row.center().y()));
    QCoreApplication::processEvents();
}

void Studio::trigger(const QString& action) {
    QList<QAction*> entries = window.menuBar()->actions();
    while (!entries.isEmpty()) {
        QAction* found = entries.takeFirst();
        if (found->menu()) {
            entries = found->menu()->actions() + entries;
        } else if (found->objectName() == action || found->text() == action) {
            QVERIFY2(found->isEnabled(), qPrintable(action));
            found->trigger();
            QCoreApplication::processEvents();
            return;
        }
    }
    QFAIL(qPrintable("no menu entry " + action));
}

void Studio::run(const QString& button) {
    click(button);
    QVERIFY(isRunning());
    EVENTUALLY(!isRunning());
}

bool Studio::isRunning() const {
    const QList<QAction*> actions = find<QWidget>("runBar")->actions();
    return std::any_of(actions.begin(), actions.end(),
                       [](const QAction* action) { return action->objectName() == "run.stop" && action->isEnabled(); });
}

void Studio::willAnswer(QMessageBox::StandardButton button) {
    answers_ << [this, button](QWidget* dialog) {
        auto* box = qobject_cast<QMessageBox*>(dialog);
        if (!box || !box->button(button))
            return false;
        lastMessage = box->text();
        QTest::mouseClick(box->button(button), Qt::LeftButton);
        return true;
    };
}

void Studio::willChooseFile(const QString& path) {
    answers_ << [path](QWidget* dialog) {
        auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
        if (!name)
            return false;
        // Until the dialog is active, a file that is selected in its list counts for more than the text.
        dialog->findChild<QAbstractItemView*>("listView")->clearSelection();
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
        return true;
    };
}

void Studio::willUse(const std::function<void(QWidget&)>& use) {
    answers_ << [use](QWidget* dialog) {
        dialog->setProperty("inUse", true);
        QTimer::singleShot(0, dialog, [use, open = QPointer(dialog)] {
            use(*open);
            if (open && open->isVisible())
                open->close();
        });
        return true;
    };
}

void Studio::answer() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog || dialog->property("inUse").toBool())
        return;
    if (answers_.isEmpty() || !answers_.takeFirst()(dialog)) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        QTest::qFail(qPrintable("unexpected dialog: " + (box ? box->text() : dialog->windowTitle())), __FILE__,
                     __LINE__);
        dialog->close();
    }
}

QString Studio::label(const QString& name) const {
    const auto* found = find<QLabel>(name);
    return found->isVisible() ? found->text() : QString();
}

QString Studio::text(const QString& panel) const {
    return findIn<QsciScintilla>(panel)->text();
}

QString Studio::cell(const QString& panel, const QStringList& rowStart, const QString& heading) const {
    const QAbstractItemModel* model = findIn<QTableView>(panel)->model();
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells << model->index(row, column).data().toString();
        if (cells.mid(0, rowStart.size()) != rowStart)
            continue;
        for (int column = 0; column < model->columnCount(); ++column)
            if (model->headerData(column, Qt::Horizontal) == heading)
                return cells[column];
        return "(no such column)";
    }
    return "(no such row)";
}

} // namespace mathprog::ui
