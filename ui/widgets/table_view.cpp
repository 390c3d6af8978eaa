#include "ui/widgets/table_view.h"

#include "ui/theme/theme.h"
#include "ui/widgets/numbers.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <numeric>

namespace mathprog::ui {
namespace {

constexpr int barWidth = 48;
constexpr int cellPadding = 10;
constexpr int widestColumn = 320;
constexpr int sampledRows = 40;

class CellDelegate : public QStyledItemDelegate {
public:
    CellDelegate(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), theme_(theme) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        const QString text = std::exchange(cell.text, {});
        cell.widget->style()->drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);

        painter->save();
        QRect room = cell.rect.adjusted(cellPadding, 0, -cellPadding, 0);
        Role ink = index.data(DimmedRole).toBool() ? Role::Faint : Role::Text;
        if (const QVariant share = index.data(BarRole); share.isValid()) {
            paintBar(*painter, QRectF(room.left(), room.center().y() - 2, barWidth, 6), share.toDouble());
            room.setLeft(room.left() + barWidth + 6);
            ink = Role::Muted;
        }
        painter->setPen(theme_.colour(ink));
        painter->drawText(room, static_cast<int>(cell.displayAlignment) | Qt::TextSingleLine,
                          cell.fontMetrics.elidedText(text, Qt::ElideRight, room.width()));
        painter->restore();
    }

private:
    void paintBar(QPainter& painter, QRectF bar, double share) const {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme_.colour(Role::Rule));
        painter.drawRoundedRect(bar, 3, 3);
        bar.setWidth(bar.width() * share);
        painter.setBrush(theme_.colour(Role::Accent));
        painter.drawRoundedRect(bar, 3, 3);
    }

    const Theme& theme_;
};

/// A text stays one cell, and is never taken for a formula.
QString copiedCell(const QVariant& exact) {
    if (exact.typeId() == QMetaType::Double)
        return copiedNumber(exact.toDouble());
    QString text = exact.toString();
    if (!text.isEmpty() && QStringView(u"=+-@").contains(text.front()))
        text.prepend('\'');
    if (text.contains('\t') || text.contains('\n') || text.contains('\r') || text.contains('"'))
        text = '"' + text.replace('"', "\"\"") + '"';
    return text;
}

} // namespace

TableView::TableView(const Theme& theme) {
    setItemDelegate(new CellDelegate(theme, this));
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 13);
    // A header that follows the selection looks at every row of each column when it is painted.
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    connect(this, &QTableView::doubleClicked, this, &TableView::rowOpened);
}

void TableView::setModel(QAbstractItemModel* model) {
    QTableView::setModel(model);
    horizontalHeader()->setSelectionModel(new QItemSelectionModel(model, this));
    connect(model, &QAbstractItemModel::modelReset, this, &TableView::measureColumns);
    connect(model, &QAbstractItemModel::modelReset, this, &TableView::updateGeometry);
    connect(model, &QAbstractItemModel::rowsInserted, this, [this](const QModelIndex& /*parent*/, int first) {
        if (first < sampledRows)
            measureColumns();
        updateGeometry();
    });
}

QSize TableView::sizeHint() const {
    constexpr int rowsOnAnyScreen = 200;
    const int rows = std::min(model()->rowCount(), rowsOnAnyScreen);
    return {QTableView::sizeHint().width(), horizontalHeader()->sizeHint().height() +
                                                rows * verticalHeader()->defaultSectionSize() +
                                                horizontalScrollBar()->sizeHint().height()};
}

void TableView::measureColumns() {
    const int rows = model()->rowCount();
    const int samples = std::min(rows, sampledRows);
    neededWidths_.clear();
    for (int column = 0; column < model()->columnCount(); ++column) {
        int width = fontMetrics().horizontalAdvance(model()->headerData(column, Qt::Horizontal).toString());
        for (int sample = 1; sample <= samples; ++sample) {
            const QModelIndex cell = model()->index(static_cast<int>(qint64(rows) * sample / samples) - 1, column);
            const int bar = cell.data(BarRole).isValid() ? barWidth + 6 : 0;
            width = std::max(width, bar + fontMetrics().horizontalAdvance(cell.data().toString()));
        }
        neededWidths_ << std::min(width + 2 * cellPadding + 2, widestColumn);
    }
    spreadColumns();
}

void TableView::spreadColumns() {
    int spare = std::max(0, viewport()->width() - std::accumulate(neededWidths_.begin(), neededWidths_.end(), 0));
    for (int column = 0; column < neededWidths_.size(); ++column) {
        const int share = spare / static_cast<int>(neededWidths_.size() - column);
        setColumnWidth(column, neededWidths_[column] + share);
        spare -= share;
    }
}

void TableView::copy() {
    QItemSelection ranges = selectionModel()->selection();
    if (ranges.isEmpty())
        return;
    std::sort(ranges.begin(), ranges.end(), [](const auto& a, const auto& b) { return a.top() < b.top(); });
    QString text;
    const auto addLine = [&](const auto& cellAt) {
        for (int column = 0, count = model()->columnCount(); column < count; ++column)
            text.append(copiedCell(cellAt(column))).append(column + 1 < count ? '\t' : '\n');
    };
    if (ranges.first().top() != ranges.last().bottom())
        addLine([&](int column) { return model()->headerData(column, Qt::Horizontal); });
    int row = 0;
    for (const QItemSelectionRange& range : ranges)
        for (row = std::max(row, range.top()); row <= range.bottom(); ++row)
            addLine([&](int column) { return model()->index(row, column).data(ExactRole); });
    QApplication::clipboard()->setText(text);
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    spreadColumns();
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copy();
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid())
        emit rowOpened(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

void TableView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Copy"), this, &TableView::copy)->setEnabled(selectionModel()->hasSelection());
    menu->addAction(tr("Select &All"), this, &TableView::selectAll);
    menu->popup(event->globalPos());
}

} // namespace mathprog::ui
