#include "ui/parts/widgets/sheet_model.h"

#include "engine/analysis/members/index_heading.h"
#include "engine/problem/problem.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/tasks/latest_task.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QCoreApplication>

namespace mathprog::ui {

QVariant exactValue(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell))
        return *number;
    return std::holds_alternative<std::monostate>(cell) ? QVariant() : fromUtf8(cellText(cell, translateWord));
}

QString labelText(const Cell& cell) {
    const auto* number = std::get_if<double>(&cell);
    return number ? shownNumber(*number, 15) : exactValue(cell).toString();
}

void SheetModel::setSheet(std::shared_ptr<const Sheet> sheet, const NumberFormat& format) {
    beginResetModel();
    sheet_.swap(sheet);
    format_ = format;
    endResetModel();
    releaseElsewhere(std::move(sheet));
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !sheet_ ? 0 : static_cast<int>(sheet_->rowCount());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || !sheet_ ? 0 : static_cast<int>(sheet_->columnCount());
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    return index.isValid() ? cellData(index.row(), index.column(), role) : QVariant();
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool exists = orientation == Qt::Horizontal && section >= 0 && section < columnCount();
    return exists ? headingData(section, role) : QVariant();
}

QVariant SheetModel::cellData(std::size_t row, std::size_t column, int role) const {
    const bool isLabel = column < sheet_->labelColumns();
    switch (role) {
    case Qt::DisplayRole: return isLabel ? labelText(sheet_->cell(row, column)) : shown(sheet_->cell(row, column));
    case ExactRole: return exactValue(sheet_->cell(row, column));
    case Qt::TextAlignmentRole: return headingData(column, role);
    case DimmedRole: {
        const Cell cell = isLabel ? Cell() : sheet_->cell(row, column);
        const auto* number = std::get_if<double>(&cell);
        return number && (*number == 0 || std::abs(*number) >= noBound);
    }
    default: return {};
    }
}

QVariant SheetModel::headingData(std::size_t column, int role) const {
    const bool isLabel = column < sheet_->labelColumns();
    switch (role) {
    case Qt::DisplayRole:
        return labelText(isLabel ? readableHeading(sheet_->heading(column)) : sheet_->heading(column));
    case Qt::TextAlignmentRole: return static_cast<int>((isLabel ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    case Qt::ToolTipRole: {
        constexpr qsizetype alwaysFits = 14;
        const QString text = labelText(sheet_->heading(column));
        return text.size() > alwaysFits ? plainToolTip(text) : QVariant();
    }
    case FrozenRole: return isLabel;
    default: return {};
    }
}

QString SheetModel::shown(const Cell& cell) const {
    const auto* number = std::get_if<double>(&cell);
    return number ? format_.text(*number) : exactValue(cell).toString();
}

QVariant SheetModel::boldFont() {
    QFont font;
    font.setWeight(QFont::DemiBold);
    return font;
}

} // namespace mathprog::ui
