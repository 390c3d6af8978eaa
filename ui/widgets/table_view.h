#pragma once

#include <QTableView>

namespace mathprog::ui {

class Theme;

/// What a model may tell a TableView about a cell, beside its text.
enum CellRole {
    /// The double or the text behind what is shown. It is what gets copied.
    ExactRole = Qt::UserRole,
    /// True for a value that should recede, such as a zero.
    DimmedRole,
    /// From 0 to 1: a bar, drawn before the text.
    BarRole,
};

/// A read-only table whose columns fill its width. It asks its model only for the rows in view.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(const Theme& theme);

    void setModel(QAbstractItemModel* model) override;
    /// As high as its rows.
    QSize sizeHint() const override;

public slots:
    /// Copies the selected rows, with tabs between cells. Several rows come with the headings.
    void copy();

signals:
    /// By a double click or Enter, whatever the platform's way of activating is.
    void rowOpened(const QModelIndex& index);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void measureColumns();
    void spreadColumns();

    QList<int> neededWidths_;
};

} // namespace mathprog::ui
