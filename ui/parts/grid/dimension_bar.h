#pragma once

#include "engine/analysis/grid/grid_layout.h"

#include <QWidget>

#include <array>

class QLabel;
class QPushButton;

namespace mathprog::ui {

/// A grid's dimensions as chips under Rows, Columns, Filters and Panels. A chip can be dragged, or pressed for its
/// menu.
class DimensionBar : public QWidget {
    Q_OBJECT

public:
    /// Tab leads to the chips from `before`.
    explicit DimensionBar(QWidget* before);

    void showLayout(std::shared_ptr<const MemberTable> table, const GridLayout& layout);

    /// Without that, the zone Panels is there only when it has a chip.
    void offerPanels(bool on);

signals:
    void chosen(const mathprog::GridLayout& layout);
    void labelsWanted(std::size_t dimension);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// A widget in reading order, and where a chip goes that is dropped on its left half.
    struct Item {
        QWidget* widget;
        Zone zone;
        std::size_t position;
    };
    struct Drop {
        Zone zone;
        std::size_t position;
        QRect mark;
    };

    void makeChips(std::size_t count);
    void place();
    void drag(QPushButton* chip, QPoint pointer);
    void drop(std::size_t dimension, QPoint pointer);
    /// Nothing for a point far from the bar.
    std::optional<Drop> dropAt(QPoint point) const;

    QWidget* before_;
    std::shared_ptr<const MemberTable> table_;
    GridLayout layout_;
    bool offersPanels_ = false;
    std::array<QLabel*, 4> captions_;
    /// Shown in a zone that has no chip.
    std::array<QLabel*, 4> vacancies_;
    QList<QPushButton*> chips_;
    std::vector<Item> items_;
    QLabel* ghost_;
    QLabel* mark_;
    QPoint pressed_;
};

} // namespace mathprog::ui
