#pragma once

#include "engine/lessons/exact/linear_number.h"
#include "engine/lessons/methods/trace/cell_board.h"
#include "engine/lessons/methods/trace/unit_problem.h"

#include <array>

namespace mathprog {

/// M, the cost of what the model does not allow.
inline LinearNumber forbiddenCost() {
    return {0, 1};
}

inline bool isAllowed(const LinearNumber& cost) {
    return cost.times.isZero();
}

inline LinearNumber operator-(const LinearNumber& left, const LinearNumber& right) {
    return left + -right;
}

/// Sources in rows and destinations in columns, with a cell for each pair.
struct TransportTable {
    struct Cell {
        /// To be minimized.
        LinearNumber cost = forbiddenCost();
        /// The variable that gets the cell's amount, if any does.
        std::optional<std::size_t> variable;
    };
    struct Line {
        /// Marked text.
        Message label;
        /// Its constraint. Empty for a dummy.
        std::string name;
        Fraction amount;
        /// What each unit costs by which the line falls short of its amount. Forbidden if it must not.
        Cell idle;
        bool mayExceed = false;
    };

    std::size_t height() const { return sides[0].size(); }
    std::size_t width() const { return sides[1].size(); }
    /// The row (side 0) or the column (side 1) of a cell.
    std::size_t lineOf(std::size_t cell, std::size_t side) const { return side == 0 ? cell / width() : cell % width(); }
    /// The cell where a line of one side crosses a line of the other.
    std::size_t cellAt(std::size_t side, std::size_t line, std::size_t other) const {
        return side == 0 ? line * width() + other : other * width() + line;
    }
    Fraction total(std::size_t side) const;
    /// "Arles → Lyon", marked.
    Message cellName(std::size_t cell) const;
    /// With the lines' labels and empty cells.
    CellBoard emptyBoard() const;
    /// Adds a line to a side, with a cell for each line of the other.
    void addLine(std::size_t side, Line line, const std::vector<Cell>& itsCells);

    /// The rows and the columns.
    std::array<std::vector<Line>, 2> sides;
    /// Row by row.
    std::vector<Cell> cells;
};

/// Finds the table in a problem, whatever its names, signs and order. Throws a Misfit.
TransportTable readTransportTable(const SmallProblem& problem);

} // namespace mathprog
