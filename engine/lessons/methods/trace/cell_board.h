#pragma once

#include "engine/lessons/steps/step_page.h"

namespace mathprog {

/// The table of the transportation and Hungarian methods. All its text is marked (see step_text.h).
struct CellBoard {
    struct Cell {
        enum class Look { Plain, Quiet, Strong, Boxed };

        /// Small, in the cell's corner.
        std::string cost;
        std::string value;
        /// The + or − of a loop.
        std::string sign;
        Look look = Look::Plain;
        /// What the step is about.
        bool isMarked = false;
    };
    struct Line {
        Message name;
        /// Crossed out, or covered.
        bool isStruck = false;
    };
    /// A value for each row or for each column.
    struct Margin {
        Message name;
        std::vector<std::string> values;
        std::optional<std::size_t> marked;
    };

    std::vector<Line> rows;
    std::vector<Line> columns;
    /// Row by row.
    std::vector<Cell> cells;
    std::vector<Margin> right;
    std::vector<Margin> below;
    /// The corners of a loop, in order.
    std::vector<std::size_t> loop;
    bool loopIsClosed = false;

    /// What can be picked is numbered: the cells, then the rows, then the columns.
    std::size_t targetCount() const { return cells.size() + rows.size() + columns.size(); }
};

/// For a terminal or a screen reader. A cell reads "cost: [amount] sign", and an x marks a line that is struck.
StepTable tableOfBoard(const CellBoard& board);

} // namespace mathprog
