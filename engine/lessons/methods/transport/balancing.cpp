#include "engine/lessons/methods/transport/balancing.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

using TransportLine = TransportTable::Line;

bool mayIdle(const TransportLine& line) {
    return isAllowed(line.idle.cost);
}

/// A line gains nothing by exceeding its amount if each of its partners does as well by keeping what it would send.
void dropIdleFreedom(TransportTable& table, std::size_t side) {
    for (std::size_t line = 0; line < table.sides[side].size(); ++line) {
        bool couldPay = false;
        for (std::size_t other = 0; other < table.sides[1 - side].size(); ++other)
            couldPay |= table.cells[table.cellAt(side, line, other)].cost < table.sides[1 - side][other].idle.cost;
        table.sides[side][line].mayExceed &= couldPay;
    }
}

/// Whether sending is never worse than leaving both ends idle. The side with less then uses all that it has.
bool sendingAlwaysPays(const TransportTable& table) {
    for (std::size_t cell = 0; cell < table.cells.size(); ++cell) {
        const TransportLine& row = table.sides[0][table.lineOf(cell, 0)];
        const TransportLine& column = table.sides[1][table.lineOf(cell, 1)];
        if (mayIdle(row) && mayIdle(column) && table.cells[cell].cost > row.idle.cost + column.idle.cost)
            return false;
    }
    return true;
}

/// For each line of a side, its cheapest use of a unit that nobody needs.
std::vector<TransportTable::Cell> spareCells(const TransportTable& table, std::size_t side) {
    std::vector<TransportTable::Cell> cells;
    for (std::size_t line = 0; line < table.sides[side].size(); ++line) {
        TransportTable::Cell& best = cells.emplace_back(table.sides[side][line].idle);
        for (std::size_t other = 0; other < table.sides[1 - side].size(); ++other)
            if (const auto& cell = table.cells[table.cellAt(side, line, other)];
                table.sides[1 - side][other].mayExceed && cell.cost < best.cost)
                best = cell;
    }
    return cells;
}

TransportLine dummyLine(const Fraction& amount) {
    return {.label = Message::tr("Dummy"), .amount = amount, .idle = {LinearNumber()}};
}

BalancedTable withTwoDummies(TransportTable table) {
    const std::array totals = {table.total(0), table.total(1)};
    for (const std::size_t side : {0, 1})
        table.addLine(1 - side, dummyLine(totals[side]), spareCells(table, side));
    return {std::move(table),
            {Message::tr(
                "The constraints leave room on both sides. So a dummy column takes what the rows have to spare, and a "
                "dummy row makes up what the columns do not get.")}};
}

BalancedTable withOneDummy(TransportTable table) {
    const std::array totals = {table.total(0), table.total(1)};
    if (totals[0] == totals[1])
        return {std::move(table)};
    const std::size_t larger = totals[0] > totals[1] ? 0 : 1;
    const Fraction difference = (totals[0] - totals[1]).abs();
    std::vector<TransportTable::Cell> cells = spareCells(table, larger);
    BalancedTable balanced;
    balanced.reasons.push_back(
        (larger == 0 ? Message::tr("The rows add up to %1 and the columns to %2, so a dummy column takes the other %3.")
                     : Message::tr("The rows add up to %1 and the columns to %2, so a dummy row gives the other %3."))
            .with(markedNumber(totals[0]), markedNumber(totals[1]), markedNumber(difference)));
    if (std::ranges::none_of(cells, [](const auto& cell) { return isAllowed(cell.cost); })) {
        std::ranges::fill(cells, TransportTable::Cell{LinearNumber()});
        const std::string name = markedName(table.sides[larger].front().name);
        balanced.impossibility = {
            StepRemark::Tone::Bad, Message::tr("No solution"),
            Message::tr(
                "The model does not allow the dummy's %1. The steps find the best plan that would. To allow it, "
                "write constraints such as %2 with <=, and those of the other side with =.")
                .with(markedNumber(difference), name)};
    } else if (std::ranges::all_of(cells, [](const auto& cell) { return cell.cost.sign() == 0; })) {
        balanced.reasons.push_back(Message::tr("Nothing really moves there, so its cells cost 0."));
    } else {
        balanced.reasons.push_back(
            Message::tr("Each of its cells has the cost of the best thing that the model allows for "
                        "such a unit: to leave it, or to send it where more is welcome."));
    }
    table.addLine(1 - larger, dummyLine(difference), cells);
    balanced.table = std::move(table);
    return balanced;
}

} // namespace

BalancedTable balanceTable(TransportTable table) {
    for (const std::size_t side : {0, 1})
        dropIdleFreedom(table, side);
    std::array<bool, 2> idles{};
    std::array<const TransportLine*, 2> exceeding{};
    for (const std::size_t side : {0, 1})
        for (const TransportLine& line : table.sides[side]) {
            idles[side] |= mayIdle(line);
            if (line.mayExceed && !exceeding[side])
                exceeding[side] = &line;
        }
    if (exceeding[0] && exceeding[1])
        throw Misfit{Message::tr("Neither %1 nor %2 has an upper limit. The table needs one side with <= or =.")
                         .with(exceeding[0]->name, exceeding[1]->name)};
    const bool needsTwo =
        (idles[0] && exceeding[0]) || (idles[1] && exceeding[1]) || (idles[0] && idles[1] && !sendingAlwaysPays(table));
    return needsTwo ? withTwoDummies(std::move(table)) : withOneDummy(std::move(table));
}

} // namespace mathprog
