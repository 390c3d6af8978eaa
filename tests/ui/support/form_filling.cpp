#include "tests/ui/support/form_filling.h"

#include "tests/ui/support/other_programs.h"
#include "ui/features/project/project_tree.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPlainTextEdit>

namespace mathprog::ui {
namespace {

QTreeWidgetItem* treeItem(const Studio& studio, const QString& title) {
    QCoreApplication::processEvents();
    return studio.find<ProjectTree>()->findItems(title, Qt::MatchExactly | Qt::MatchRecursive).value(0);
}

} // namespace

void fill(QWidget& dialog, const QString& name, const QString& text) {
    auto* line = dialog.findChild<QLineEdit*>(name);
    QVERIFY2(line && line->isVisible(), qPrintable(name));
    QTest::keyClick(line, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(line, Qt::Key_Backspace);
    QTest::keyClicks(line, text);
}

void pick(QComboBox* box, const QString& text) {
    QVERIFY(box && box->isVisible());
    const int wanted = box->findText(text, Qt::MatchStartsWith);
    QVERIFY2(wanted >= 0, qPrintable(text));
    for (int steps = std::abs(wanted - box->currentIndex()); steps > 0; --steps)
        QTest::keyClick(box, wanted > box->currentIndex() ? Qt::Key_Down : Qt::Key_Up);
    QCOMPARE(box->currentIndex(), wanted);
}

void pick(QWidget& dialog, const QString& name, const QString& text) {
    pick(dialog.findChild<QComboBox*>(name), text);
}

void clickEntry(QWidget& dialog, const QString& name, const QString& text, bool onTick) {
    auto* list = dialog.findChild<QListWidget*>(name);
    QListWidgetItem* item = list->findItems(text, Qt::MatchExactly).value(0);
    QVERIFY2(item && list->isVisible(), qPrintable(text));
    list->scrollToItem(item);
    const QRect row = list->visualItemRect(item);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, QPoint(row.left() + (onTick ? 16 : 60), row.center().y()));
}

QString shown(const QWidget& dialog, const QString& name) {
    QCoreApplication::processEvents();
    const QList<QWidget*> named = dialog.findChildren<QWidget*>(name);
    const auto found = std::ranges::find_if(named, &QWidget::isVisible);
    if (found == named.end())
        return {};
    const QWidget* widget = *found;
    if (const auto* box = qobject_cast<const QPlainTextEdit*>(widget))
        return box->toPlainText();
    const auto* list = qobject_cast<const QListWidget*>(widget);
    if (!list)
        return widget->property("text").toString();
    QStringList entries;
    for (int row = 0; row < list->count(); ++row)
        entries << list->item(row)->text();
    return entries.join('|');
}

QString shownRows(const QWidget& dialog) {
    const QAbstractItemModel* model = dialog.findChild<QWidget*>("rows")->findChild<QTableView*>()->model();
    QStringList rows;
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells << model->index(row, column).data().toString();
        rows << cells.join(' ');
    }
    return rows.join('|');
}

QString shownHint(const QWidget& dialog) {
    return shown(*dialog.findChild<QWidget*>("rows"), "hint");
}

void drop(QWidget& target, const QStringList& paths) {
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls << QUrl::fromLocalFile(path);
    QMimeData files;
    files.setUrls(urls);
    // Qt 6.12 deprecates whole numbers for the place of this event, and older versions take nothing else.
    const std::conditional_t<QT_VERSION >= QT_VERSION_CHECK(6, 12, 0), QPointF, QPoint> place = target.rect().center();
    QDragEnterEvent enter(place, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&target, &enter);
    QVERIFY(enter.isAccepted());
    QDropEvent release(place, Qt::CopyAction | Qt::MoveAction, &files, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&target, &release);
    QCOMPARE(release.dropAction(), Qt::CopyAction);
    QCoreApplication::processEvents();
}

QString treeText(const Studio& studio) {
    QCoreApplication::processEvents();
    QStringList rows;
    for (QTreeWidgetItemIterator item(studio.find<ProjectTree>()); *item; ++item)
        rows << (*item)->text(0) + ((*item)->text(1).isEmpty() ? "" : " (" + (*item)->text(1) + ')');
    return rows.join('|');
}

void doubleClickInTree(Studio& studio, const QString& title) {
    const QTreeWidgetItem* item = treeItem(studio, title);
    QVERIFY2(item, qPrintable(title));
    auto* tree = studio.find<ProjectTree>();
    const QPoint place(70, tree->visualItemRect(item).center().y());
    QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, place);
    QTest::mouseDClick(tree->viewport(), Qt::LeftButton, {}, place);
    QTest::mouseRelease(tree->viewport(), Qt::LeftButton, {}, place);
}

void selectInTree(Studio& studio, const QString& title) {
    studio.press("Ctrl+Shift+E");
    QTreeWidgetItem* item = treeItem(studio, title);
    QVERIFY2(item, qPrintable(title));
    studio.find<ProjectTree>()->setCurrentItem(item);
}

QString sqlite(const QString& file, const QString& sql) {
    const Outcome program = runProgram("sqlite3", {"-batch", "-init", "/dev/null", file, sql});
    return (program.output + program.errors).trimmed();
}

} // namespace mathprog::ui
