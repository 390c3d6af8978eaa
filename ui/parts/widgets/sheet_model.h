#pragma once

#include "engine/analysis/members/sheet.h"
#include "ui/parts/widgets/number_format.h"

#include <QAbstractTableModel>

namespace mathprog::ui {

/// A double, a text in the user's language, or nothing.
QVariant exactValue(const Cell& cell);
/// A label or a heading. A number has all its digits.
QString labelText(const Cell& cell);

/// Shows a Sheet in a TableView: labels on the left of their cells, all else on the right, zeros dimmed.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// What is shown, or null.
    const std::shared_ptr<const Sheet>& sheet() const { return sheet_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const final;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const final;

protected:
    /// Null gives an empty table.
    void setSheet(std::shared_ptr<const Sheet> sheet, const NumberFormat& format = {});

    /// A subclass overrides these for the roles that it knows more about, and calls them for the rest.
    virtual QVariant cellData(std::size_t row, std::size_t column, int role) const;
    virtual QVariant headingData(std::size_t column, int role) const;

    QString shown(const Cell& cell) const;
    static QVariant boldFont();

private:
    std::shared_ptr<const Sheet> sheet_;
    NumberFormat format_;
};

} // namespace mathprog::ui
