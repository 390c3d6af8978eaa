#include "tests/ui/support/result_views.h"

#include "tests/ui/support/other_programs.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QTextBrowser>

#include <cfloat>

namespace mathprog::ui {
namespace {

constexpr const char* plan = R"(set Plants := {'Oslo', 'Bergen'}; set Goods := {'oak', 'elm', 'ash'}; set Weeks := 1..4;
param gain{p in Plants, g in Goods, w in Weeks} := Uniform(-2, 9);
var make{Plants, Goods, Weeks} >= 0, <= 12.5;
maximize profit: sum{w in Weeks, g in Goods, p in Plants} gain[p,g,w] * make[p,g,w];
s.t. hours{p in Plants, w in Weeks}: sum{g in Goods} Uniform(1, 3) * make[p,g,w] <= 20 + 7 * w;
s.t. orders{g in Goods}: sum{p in Plants, w in Weeks} make[p,g,w] >= 45.5;
end;
)";

void sendMouse(QWidget* widget, QPoint point, Qt::MouseButtons held) {
    QMouseEvent move(QEvent::MouseMove, point, widget->mapToGlobal(point), Qt::NoButton, held, {});
    QCoreApplication::sendEvent(widget, &move);
}

} // namespace

ResultViews::ResultViews() {
    for (const QString panel : {"variables", "constraints", "matrix"})
        new QAbstractItemModelTester(table(panel)->model(), &window);
}

QMap<QString, ReportLine> ResultViews::runPlan() {
    open("plan.mod", plan);
    run();
    runProgram(GLPSOL, {"-m", path("plan.mod"), "-o", path("report")});
    QMap<QString, ReportLine> report;
    // A long name has a line to itself. Then come the status and four fields of 14 characters.
    const QRegularExpression line(R"(\n +\d+ (\S+)\s+(B |N[LUFS])(.{14})(.{14})(.{14})(.{0,14}))");
    for (const QRegularExpressionMatch& match : line.globalMatch(read("report"))) {
        const auto number = [&](int field, double empty) {
            return match.captured(field).trimmed().isEmpty() ? empty : match.captured(field).toDouble();
        };
        report[match.captured(1)] = {match.captured(2).trimmed(), number(3, 0), number(4, -DBL_MAX), number(5, DBL_MAX),
                                     number(6, 0)};
    }
    return report;
}

void ResultViews::runFlour() {
    openFlour();
    run();
}

QStringList ResultViews::lines(const QString& panel) const {
    const QAbstractItemModel* model = table(panel)->model();
    QStringList all;
    for (int row = -1; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells
                << (row < 0 ? model->headerData(column, Qt::Horizontal) : model->index(row, column).data()).toString();
        all << cells.join('|');
    }
    return all;
}

QString ResultViews::count(const QString& panel) const {
    return find<QWidget>(panel)->findChild<QLabel*>("count")->text();
}

QTextBrowser* ResultViews::card(const QString& panel) const {
    return findIn<QTextBrowser>(panel);
}

void ResultViews::choose(const QString& box, const QString& entry) {
    for (QComboBox* found : window.findChildren<QComboBox*>()) {
        if (!found->isVisible() || found->accessibleName() != box)
            continue;
        QVERIFY2(found->findText(entry) >= 0, qPrintable(entry));
        QTest::keyClick(found, Qt::Key_Home);
        for (int step = 0; step < found->count() && found->currentText() != entry; ++step)
            QTest::keyClick(found, Qt::Key_Down);
        QCOMPARE(found->currentText(), entry);
        return;
    }
    QFAIL(qPrintable("no box " + box));
}

void ResultViews::clickCell(const QString& panel, int row, int column, bool twice) const {
    QCoreApplication::processEvents();
    const QModelIndex cell = table(panel)->model()->index(row, column);
    table(panel)->scrollTo(cell);
    clickItem(table(panel), cell, twice);
}

void ResultViews::clickHeading(const QString& panel, int column) const {
    QCoreApplication::processEvents();
    const QHeaderView* header = table(panel)->horizontalHeader();
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                      {header->sectionViewportPosition(column) + header->sectionSize(column) / 2, 10});
}

void ResultViews::clickLink(const QString& panel, const QString& text) const {
    QCoreApplication::processEvents();
    const QTextBrowser* browser = card(panel);
    QTextCursor cursor = browser->document()->find(text);
    QVERIFY2(browser->isVisible() && !cursor.isNull(), qPrintable(text));
    cursor.setPosition(cursor.selectionStart() + 2);
    QTest::mouseClick(browser->viewport(), Qt::LeftButton, {}, browser->cursorRect(cursor).center());
}

void ResultViews::clickEntry(const QString& text) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu);
    for (QAction* action : menu->actions()) {
        if (action->text().remove('&') == text) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            return;
        }
    }
    QFAIL(qPrintable("no entry " + text));
}

void ResultViews::drag(QWidget* widget, QPoint from, QPoint to) {
    QTest::mousePress(widget, Qt::LeftButton, {}, from);
    sendMouse(widget, (from + to) / 2, Qt::LeftButton);
    sendMouse(widget, to, Qt::LeftButton);
    QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
}

void ResultViews::hover(QWidget* widget, QPoint point) {
    sendMouse(widget, point, Qt::NoButton);
}

bool agrees(const QVariant& shown, double reported) {
    return shown.typeId() == QMetaType::Double && std::abs(shown.toDouble() - reported) <= 1e-5 * std::abs(reported);
}

} // namespace mathprog::ui
