#pragma once

#include "engine/lessons/methods/trace/cell_board.h"
#include "ui/features/lessons/steps/marked_text.h"

#include <QMarginsF>
#include <QRectF>

namespace mathprog::ui {

/// The table of the transportation and Hungarian methods, with its loop and its lines.
class BoardDrawing {
public:
    BoardDrawing(CellBoard board, const StepInk& ink);

    QSizeF size() const { return {lefts_.back() + 1, tops_.back() + 1}; }
    /// The names of the rows and columns.
    QMarginsF rim() const { return {lefts_[1], tops_[1], 0, 0}; }
    /// A cell, or the name of a row or a column; see CellBoard::targetCount().
    QRectF targetBox(std::size_t target) const;
    void paint(QPainter& painter) const;

private:
    /// A text in the grid, whose first line and column hold the names.
    struct Entry {
        std::size_t line;
        std::size_t column;
        MarkedText text;
        bool isMarked = false;
    };
    struct CellTexts {
        MarkedText cost;
        MarkedText value;
        MarkedText sign;
    };

    void addNamesAndMargins();
    void measure();
    QRectF gridBox(std::size_t line, std::size_t column) const;
    void paintGrid(QPainter& painter) const;
    void paintStrokes(QPainter& painter) const;
    void paintCell(QPainter& painter, std::size_t cell) const;
    QPointF valueCentre(std::size_t cell) const;

    CellBoard board_;
    StepInk ink_;
    bool hasCosts_;
    std::vector<Entry> entries_;
    std::vector<CellTexts> cells_;
    /// One more than there are columns or lines.
    std::vector<double> lefts_{0};
    std::vector<double> tops_{0};
};

} // namespace mathprog::ui
