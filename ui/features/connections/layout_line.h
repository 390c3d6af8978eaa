#pragma once

#include "engine/tables/setup/sheet_layouts.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace mathprog::ui {

/// Chooses whether a sheet is a list, a matrix or names with values, and the shape of a matrix.
class LayoutLine : public QWidget {
    Q_OBJECT

public:
    LayoutLine();

    /// These two emit nothing.
    void setSheetLayout(SheetLayout layout);
    void setMatrix(const MatrixShape& shape, const std::string& omitted);

    SheetLayout sheetLayout() const;
    MatrixShape shape() const;
    /// As the option "omit" takes them.
    std::string omitted() const;

signals:
    void layoutChosen();
    void shapeChosen();
    void omittedEdited();

private:
    QComboBox* layout_;
    QWidget* matrix_;
    QSpinBox* keyColumns_;
    QSpinBox* headerRows_;
    QLineEdit* omitted_;
};

} // namespace mathprog::ui
