#include "engine/lessons/methods/trace/cell_board.h"

namespace mathprog {
namespace {

StepTable::Cell headingOfBoardLine(const CellBoard::Line& line) {
    if (!line.isStruck)
        return {line.name};
    // The mark is no word, but the name may be one.
    return {Message::tr("%1 (x)").with(line.name)};
}

std::string textOfBoardCell(const CellBoard::Cell& cell) {
    std::string text = cell.cost;
    if (!cell.cost.empty() && !cell.value.empty())
        text += ": ";
    text += cell.look == CellBoard::Cell::Look::Boxed ? '[' + cell.value + ']' : cell.value;
    if (!cell.sign.empty())
        text += ' ' + cell.sign;
    return cell.isMarked ? text + " *" : text;
}

} // namespace

StepTable tableOfBoard(const CellBoard& board) {
    const std::size_t width = board.columns.size();
    StepTable table;
    table.columns.resize(1 + width + board.right.size(), {StepTable::Align::Left});
    table.columns[1].hasRuleBefore = true;
    if (!board.right.empty())
        table.columns[1 + width].hasRuleBefore = true;
    const auto addLine = [&](StepTable::Cell heading, bool ruled) -> std::vector<StepTable::Cell>& {
        StepTable::Line& line = table.lines.emplace_back();
        line.hasRuleAbove = ruled;
        line.cells.resize(table.columns.size());
        line.cells[0] = std::move(heading);
        return line.cells;
    };

    std::vector<StepTable::Cell>& headings = addLine({}, false);
    for (std::size_t column = 0; column < width; ++column)
        headings[1 + column] = headingOfBoardLine(board.columns[column]);
    for (std::size_t margin = 0; margin < board.right.size(); ++margin)
        headings[1 + width + margin] = {board.right[margin].name};
    for (std::size_t row = 0; row < board.rows.size(); ++row) {
        std::vector<StepTable::Cell>& cells = addLine(headingOfBoardLine(board.rows[row]), row == 0);
        for (std::size_t column = 0; column < width; ++column)
            cells[1 + column] = {Message::verbatim(textOfBoardCell(board.cells[row * width + column]))};
        for (std::size_t margin = 0; margin < board.right.size(); ++margin)
            cells[1 + width + margin] = {Message::verbatim(board.right[margin].values[row])};
    }
    for (const CellBoard::Margin& margin : board.below) {
        std::vector<StepTable::Cell>& cells = addLine({margin.name}, &margin == board.below.data());
        for (std::size_t column = 0; column < width; ++column)
            cells[1 + column] = {Message::verbatim(margin.values[column])};
    }
    return table;
}

} // namespace mathprog
