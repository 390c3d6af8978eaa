#include "engine/lessons/simplex/pivot_arithmetic.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {

PivotArithmetic::PivotArithmetic(const StandardForm& form, const SimplexStep& after)
    : form_(form), after_(after), pivot_(*after.pivot) {
    const auto addRow = [&](std::optional<std::size_t> row) {
        for (std::size_t column = 0; column <= after.tableau->width; ++column) {
            const Place place{row, column < after.tableau->width ? std::optional(column) : std::nullopt};
            if (column != pivot_.column && at(*after.tableau, place) != at(*pivot_.before, place))
                places_.push_back(place);
        }
    };
    addRow(pivot_.row);
    for (std::size_t row = 0; row < after.tableau->rows.size(); ++row)
        if (row != pivot_.row)
            addRow(row);
    addRow(std::nullopt);
}

LinearNumber PivotArithmetic::at(const ExactTableau& tableau, const Place& place) {
    if (!place.row)
        return place.column ? tableau.goalEntry(*place.column) : tableau.goalValue();
    return place.column ? tableau.rows[*place.row].entries[*place.column] : tableau.rows[*place.row].value;
}

StepQuestion PivotArithmetic::question(std::size_t index) const {
    const Place& place = places_[index];
    const std::string old = markedLinear(at(*pivot_.before, place));
    const std::string factor = markedFactor(at(*pivot_.before, {place.row, pivot_.column}));
    const bool inPivotRow = place.row == pivot_.row;
    const std::string working =
        inPivotRow ? old + " ÷ " + factor
                   : old + " − " + factor + " × " + markedFactor(at(*after_.tableau, {pivot_.row, place.column}));
    const std::string row = markedRowName(place.row, true);
    StepQuestion question{
        Message::tr("Your turn: entry %1 of %2").with(index + 1, count()),
        place.column
            ? Message::tr("What does the new row %1 have under %2?").with(row, form_.columnNames[*place.column])
            : Message::tr("What is the value of the new row %1?").with(row)};
    question.number = at(*after_.tableau, place);
    question.hint =
        (inPivotRow ? Message::tr("Divide the old entry by the pivot: %1.")
                    : Message::tr("From the old entry, take the row's entry in the pivot's column times the "
                                  "entry of the pivot's new row: %1."))
            .with(working);
    question.solution = Message::verbatim(working + " = " + markedLinear(question.number));
    return question;
}

StepTable PivotArithmetic::table(std::size_t asked, bool objectiveOnTop) const {
    using Cell = StepTable::Cell;
    const SimplexStyle style{.objectiveOnTop = objectiveOnTop, .rowOperations = true};
    StepTable table = basisTable(form_, after_, style);
    const std::size_t rows = after_.tableau->rows.size();
    const auto lineOf = [&](std::optional<std::size_t> row) {
        return objectiveOnTop ? (row ? *row + 2 : 1) : row.value_or(rows) + 1;
    };
    const auto columnOf = [&](const Place& place) { return place.column.value_or(after_.tableau->width) + 1; };
    for (std::size_t index = asked; index < count(); ++index)
        table.lines[lineOf(places_[index].row)].cells[columnOf(places_[index])] =
            index == asked ? Cell::of("?", Cell::Look::Strong) : Cell::of("·", Cell::Look::Label);
    StepTable old = basisTable(form_, {.kind = SimplexStep::Kind::Basis, .tableau = pivot_.before}, style);
    for (std::size_t line = 1; line < old.lines.size(); ++line)
        old.lines[line].cells.push_back(Cell::of(markedRowName(old.lines[line].row, false), Cell::Look::Label));
    old.lines[lineOf(pivot_.row)].cells[pivot_.column + 1].look = Cell::Look::Strong;
    old.lines.emplace_back();
    table.lines.insert(table.lines.begin() + 1, old.lines.begin() + 1, old.lines.end());
    table.markedLine = lineOf(places_[asked].row) + old.lines.size() - 1;
    table.markedColumn = columnOf(places_[asked]);
    return table;
}

} // namespace mathprog
