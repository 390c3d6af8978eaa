#include "ui/features/connections/layout_line.h"

#include "ui/parts/widgets/forms.h"
#include "ui/session/text/conversions.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace mathprog::ui {

LayoutLine::LayoutLine()
    : layout_(new QComboBox), matrix_(new QWidget), keyColumns_(new QSpinBox), headerRows_(new QSpinBox),
      omitted_(new QLineEdit) {
    layout_->setObjectName("layout");
    layout_->addItems({tr("List"), tr("Matrix"), tr("Names and values")});
    keyColumns_->setObjectName("keyColumns");
    headerRows_->setObjectName("headerRows");
    for (QSpinBox* count : {keyColumns_, headerRows_}) {
        count->setRange(1, 9);
        connect(count, &QSpinBox::valueChanged, this, &LayoutLine::shapeChosen);
    }
    omitted_->setObjectName("omit");
    omitted_->setToolTip(tr("Headings and row labels that are no part of the matrix, with commas between them."));
    connect(omitted_, &QLineEdit::textEdited, this, &LayoutLine::omittedEdited);
    connect(layout_, &QComboBox::activated, this, [this] {
        setSheetLayout(sheetLayout());
        emit layoutChosen();
    });

    auto* details = new QHBoxLayout(matrix_);
    details->setContentsMargins({});
    addBeside(*details, tr("Key columns"), keyColumns_, 0);
    addBeside(*details, tr("Header rows"), headerRows_, 0);
    addBeside(*details, tr("Leave out"), omitted_);
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    addBeside(*line, tr("Layout"), layout_, 0);
    line->addWidget(matrix_, 1);
    line->addStretch();
    setSheetLayout(SheetLayout::List);
}

void LayoutLine::setSheetLayout(SheetLayout layout) {
    layout_->setCurrentIndex(static_cast<int>(layout));
    matrix_->setVisible(layout == SheetLayout::Matrix);
}

void LayoutLine::setMatrix(const MatrixShape& shape, const std::string& omitted) {
    const QSignalBlocker notByTheUser(this);
    keyColumns_->setValue(static_cast<int>(shape.keyColumns));
    headerRows_->setValue(static_cast<int>(shape.headerRows));
    omitted_->setText(fromUtf8(omitted));
}

SheetLayout LayoutLine::sheetLayout() const {
    return static_cast<SheetLayout>(layout_->currentIndex());
}

MatrixShape LayoutLine::shape() const {
    return {static_cast<std::size_t>(keyColumns_->value()), static_cast<std::size_t>(headerRows_->value())};
}

std::string LayoutLine::omitted() const {
    return omitted_->text().trimmed().toStdString();
}

} // namespace mathprog::ui
