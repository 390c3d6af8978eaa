#include "engine/lessons/methods/transport/table_setup.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

constexpr int mostAssignmentLines = 24;

/// With the model's own numbers, which for a maximum are the opposites of the costs.
TransportTable asWritten(TransportTable table, Sense sense) {
    for (TransportTable::Cell& cell : table.cells)
        if (sense == Sense::Maximize)
            cell.cost = -cell.cost;
    return table;
}

void requireAssignment(const TransportTable& table) {
    const auto isSingle = [](const TransportTable::Line& line) { return line.amount == 1; };
    for (const std::size_t side : {0, 1})
        for (const TransportTable::Line& line : table.sides[side])
            if (!isSingle(line) && (!line.amount.isInteger() || line.amount.isZero() ||
                                    !std::ranges::all_of(table.sides[1 - side], isSingle)))
                throw Misfit{Message::tr("The limit of %1 is %2. In an assignment, each row or each column takes 1.")
                                 .with(line.name, line.amount.typeset())};
}

/// Repeats each line as often as its amount says.
TransportTable withSingleLines(const TransportTable& table) {
    if (table.total(0) > mostAssignmentLines)
        throw Misfit{Message::tr("Steps are shown for up to %1 rows and %1 columns; this table has %2 and %3. Try it "
                                 "with less data.")
                         .with(mostAssignmentLines, table.total(0).typeset(), table.total(1).typeset())};
    TransportTable square;
    std::array<std::vector<std::size_t>, 2> originals;
    for (const std::size_t side : {0, 1})
        for (std::size_t index = 0; index < table.sides[side].size(); ++index) {
            const TransportTable::Line& line = table.sides[side][index];
            for (int copy = 1; line.amount >= copy; ++copy) {
                TransportTable::Line& single = square.sides[side].emplace_back(line);
                single.amount = 1;
                if (line.amount > 1)
                    single.label = Message::tr("%1 (%2)").with(line.label, copy);
                originals[side].push_back(index);
            }
        }
    for (const std::size_t row : originals[0])
        for (const std::size_t column : originals[1])
            square.cells.push_back(table.cells[table.cellAt(0, row, column)]);
    return square;
}

bool hasForbiddenCell(const TransportTable& table) {
    return std::ranges::any_of(table.cells, [](const auto& cell) { return !isAllowed(cell.cost); });
}

StepWords openingWords(const SmallProblem& problem, const TransportTable& table, TableKind kind) {
    StepWords words{Message::tr("The problem as a table")};
    words.sentences.push_back(
        Message::tr(
            "Each row is a constraint such as %1, and each column is one such as %2. A cell is the variable that "
            "stands in both.")
            .with(markedName(table.sides[0].front().name), markedName(table.sides[1].front().name)));
    words.sentences.push_back((kind == TableKind::Transport
                                   ? Message::tr("The number in a cell's corner is what each unit there adds to %1.")
                                   : Message::tr("The number in a cell is what that pair adds to %1."))
                                  .with(markedObjective(problem)));
    if (hasForbiddenCell(table))
        words.sentences.push_back(Message::tr("A pair that the model does not allow gets M, a number so large that the "
                                              "method avoids the cell if it can."));
    if (kind == TableKind::Transport && table.total(0) == table.total(1))
        words.sentences.push_back(
            Message::tr("Supply and demand both add up to %1.").with(markedNumber(table.total(0))));
    return words;
}

/// Takes each profit from the largest, and returns that.
Fraction turnIntoLosses(TransportTable& table) {
    const Fraction least = std::ranges::min_element(table.cells, {}, &TransportTable::Cell::cost)->cost.plain;
    for (TransportTable::Cell& cell : table.cells)
        if (isAllowed(cell.cost))
            cell.cost.plain -= least;
    return -least;
}

} // namespace

BalancedTable setUpTable(MethodRecorder& recorder, TableKind kind) {
    const Sense sense = recorder.problem().sense;
    const auto boardOf = kind == TableKind::Transport ? transportBoard : assignmentBoard;
    const TransportTable table = readTransportTable(recorder.problem());
    if (kind == TableKind::Assignment)
        requireAssignment(table);
    BalancedTable balanced = balanceTable(table);
    recorder.add({openingWords(recorder.problem(), table, kind), boardOf(asWritten(table, sense))});

    StepWords words{Message::tr("Balancing the table"), balanced.reasons};
    if (kind == TableKind::Assignment) {
        const std::size_t cellCount = balanced.table.cells.size();
        balanced.table = withSingleLines(balanced.table);
        if (balanced.table.cells.size() > cellCount)
            words.sentences.push_back(Message::tr("A line that takes several partners is repeated, once for each."));
    }
    if (balanced.impossibility)
        words.remarks.push_back(*balanced.impossibility);
    if (!words.sentences.empty())
        recorder.add({std::move(words), boardOf(asWritten(balanced.table, sense))});

    if (sense == Sense::Maximize) {
        const Fraction largest = turnIntoLosses(balanced.table);
        recorder.add(
            {{Message::tr("From a maximum to a minimum"),
              {Message::tr("The method minimizes, so each number is taken from the largest, %1. A cell now shows "
                           "what is lost by using it, and the plan that loses least makes %2 greatest.")
                   .with(markedNumber(largest), markedObjective(recorder.problem()))}},
             boardOf(balanced.table)});
    }
    return balanced;
}

MethodTrace concludeTable(MethodRecorder& recorder, const BalancedTable& balanced, const std::vector<Fraction>& amounts,
                          MethodStep step) {
    const TransportTable& table = balanced.table;
    ExactPoint point(recorder.problem().variables.size());
    std::optional<StepRemark> failure;
    for (std::size_t cell = 0; cell < amounts.size(); ++cell) {
        if (table.cells[cell].variable)
            point[*table.cells[cell].variable] += amounts[cell];
        if (!amounts[cell].isZero() && !isAllowed(table.cells[cell].cost))
            failure = {
                StepRemark::Tone::Bad, Message::tr("No solution"),
                Message::tr("Even the best plan uses %1, which the model does not allow.").with(table.cellName(cell))};
    }
    if (!failure) {
        step.words.sentences.push_back(
            Message::tr("In the model's variables: %1.").with(markedPoint(recorder.problem(), point)));
        if (balanced.impossibility)
            failure = {
                StepRemark::Tone::Bad, Message::tr("No solution"),
                Message::tr("The model does not allow the dummy. If it did, %1 would be %2.")
                    .with(markedObjective(recorder.problem()), markedNumber(recorder.problem().objective(point)))};
    }
    step.words.remarks.insert(step.words.remarks.begin(), failure ? *failure : recorder.optimumRemark(point));
    recorder.add(std::move(step));
    return failure ? recorder.finish(MethodTrace::Ending::Infeasible)
                   : recorder.finish(MethodTrace::Ending::Optimal, std::move(point));
}

CellBoard transportBoard(const TransportTable& table) {
    CellBoard board = table.emptyBoard();
    for (std::size_t cell = 0; cell < table.cells.size(); ++cell)
        board.cells[cell].cost = markedLinear(table.cells[cell].cost);
    board.right.push_back({Message::tr("Supply")});
    board.below.push_back({Message::tr("Demand")});
    for (const std::size_t side : {0, 1})
        for (const TransportTable::Line& line : table.sides[side])
            (side == 0 ? board.right : board.below)[0].values.push_back(markedNumber(line.amount));
    return board;
}

CellBoard assignmentBoard(const TransportTable& table) {
    CellBoard board = table.emptyBoard();
    for (std::size_t cell = 0; cell < table.cells.size(); ++cell)
        board.cells[cell].value = markedLinear(table.cells[cell].cost);
    return board;
}

} // namespace mathprog
