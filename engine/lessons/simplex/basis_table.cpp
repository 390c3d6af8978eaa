#include "engine/lessons/simplex/basis_table.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>
#include <numeric>

namespace mathprog {
namespace {

class BasisTable {
public:
    BasisTable(const StandardForm& form, const SimplexStep& step, const SimplexStyle& style)
        : form_(form), step_(step), style_(style), tableau_(*step.tableau) {}

    StepTable asTableau() && {
        table_.columns.push_back({Align::Left});
        StepTable::Line heading{{{Message::tr("Basis"), Look::Label}}};
        // The range of an equality is read from its artificial variable, which is otherwise out of view by then.
        std::vector<std::size_t> shown(tableau_.width);
        std::iota(shown.begin(), shown.end(), 0);
        if (step_.column >= tableau_.width)
            shown.push_back(*step_.column);
        for (const std::size_t column : shown) {
            table_.columns.push_back({Align::Centre, column == 0, column});
            heading.cells.push_back(Cell::of(form_.columnNames[column]));
        }
        table_.columns.push_back({Align::Centre, true});
        heading.cells.push_back({Message::tr("Value"), Look::Label});
        table_.lines.push_back(std::move(heading));
        addRows([&](std::optional<std::size_t> row) {
            std::vector<Cell> cells{Cell::of(nameOf(row))};
            for (const std::size_t column : shown)
                cells.push_back(numberCell(entry(row, column)));
            cells.push_back(Cell::of(markedLinear(value(row))));
            return cells;
        });
        if (step_.pivot && style_.rowOperations)
            addOperations(*step_.pivot);
        addRatios();
        return finish();
    }

    StepTable asDictionary() && {
        table_.isAlgebra = true;
        table_.columns.resize(3);
        for (std::size_t column = 0; column < form_.columnNames.size(); ++column)
            if (column < tableau_.width ? !tableau_.isBasic(column) || !tableau_.goalEntry(column).isZero()
                                        : column == step_.column)
                table_.columns.push_back({Align::Right, false, column});
        addRows([&](std::optional<std::size_t> row) {
            std::vector<Cell> cells{Cell::of(nameOf(row)), Cell::of("="), Cell::of(markedLinear(value(row)))};
            for (const StepTable::Column& column : table_.columns)
                if (const std::optional<std::size_t> variable = column.variable)
                    cells.push_back(Cell::of(row && tableau_.isBasic(*variable)
                                                 ? ""
                                                 : term(-entry(row, *variable), form_.columnNames[*variable])));
            return cells;
        });
        addRatios();
        return finish();
    }

    /// The inverse of the basis and the prices y and, below those, each other column as the model has it.
    StepTable asRevised() && {
        const std::size_t size = form_.equations.size();
        const bool primal = step_.method == SimplexMethod::Primal;
        const std::string inverse = markedName("B", "⁻¹");
        table_.columns = {{Align::Left}, {Align::Centre, true}};
        StepTable::Line heading{{{Message::tr("Basis"), Look::Label}, Cell::of(markedLetter("c", "B"), Look::Label)}};
        for (std::size_t index = 0; index < size; ++index) {
            table_.columns.push_back({Align::Centre, index == 0});
            heading.cells.push_back(Cell::of(index == (size - 1) / 2 ? inverse : "", Look::Label));
        }
        table_.columns.push_back({Align::Centre, true});
        heading.cells.push_back(Cell::of(inverse + markedName("b"), Look::Label));
        table_.lines.push_back(std::move(heading));
        addRows([&](std::optional<std::size_t> row) {
            std::vector<Cell> cells{Cell::of(row ? nameOf(row) : markedName("y")),
                                    row ? numberCell(cost(tableau_.basis[*row])) : Cell()};
            for (const StandardForm::Equation& equation : form_.equations)
                cells.push_back(
                    numberCell(entry(row, equation.firstBasic) + (row ? LinearNumber() : cost(equation.firstBasic))));
            cells.push_back(Cell::of((row ? "" : nameOf(row) + " = ") + markedLinear(value(row))));
            return cells;
        });
        if (primal && step_.column) {
            addColumn(Cell::of(inverse + markedName("a"), Look::Label), [&](std::optional<std::size_t> row) {
                return row ? Cell::of(markedLinear(entry(row, *step_.column))) : Cell();
            });
            table_.columns.back().align = Align::Centre;
            table_.markedColumn = table_.columns.size() - 1;
        }
        if (primal)
            addRatios();
        addPricing(!primal && step_.row);
        return finish();
    }

private:
    using Align = StepTable::Align;
    using Cell = StepTable::Cell;
    using Look = Cell::Look;

    // In these, no row is the objective's.
    const std::string& nameOf(std::optional<std::size_t> row) const {
        return row                ? form_.columnNames[tableau_.basis[*row]]
               : tableau_.standIn ? form_.standInName
                                  : form_.objectiveName;
    }
    LinearNumber entry(std::optional<std::size_t> row, std::size_t column) const {
        return row ? tableau_.rows[*row].entries[column] : tableau_.goalEntry(column);
    }
    LinearNumber value(std::optional<std::size_t> row) const {
        return row ? tableau_.rows[*row].value : tableau_.goalValue();
    }

    /// In the goal as it was first stated.
    LinearNumber cost(std::size_t column) const {
        const int better = form_.sense == Sense::Maximize ? 1 : -1;
        if (column >= form_.firstArtificial)
            return {tableau_.standIn ? 1 : 0, tableau_.penalty ? -better : 0};
        if (!tableau_.standIn)
            return form_.costs[column];
        return form_.hasArtificials() ? Fraction() : form_.costs[column].abs() * -better;
    }

    static Cell numberCell(const LinearNumber& number) {
        return Cell::of(markedLinear(number), number.isZero() ? Look::Quiet : Look::Plain);
    }

    /// "+ 3 x", "− M x" or "+ (3 − M) x".
    static std::string term(const LinearNumber& factor, const std::string& name) {
        if (factor.times.isZero())
            return markedTerm(factor.plain, name, false);
        return factor.plain.isZero() ? markedTerm(factor.times, markedName("M") + ' ' + name, false)
                                     : "+ " + markedFactor(factor) + ' ' + name;
    }

    template <class CellsOf>
    void addRows(const CellsOf& cellsOf) {
        const bool onTop = style_.objectiveOnTop && style_.layout != SimplexLayout::Revised;
        if (onTop)
            table_.lines.push_back({cellsOf(std::nullopt), !table_.lines.empty()});
        for (std::size_t row = 0; row < tableau_.rows.size(); ++row)
            table_.lines.push_back({cellsOf(row), row == 0 && !table_.lines.empty(), row});
        if (!onTop)
            table_.lines.push_back({cellsOf(std::nullopt), true});
    }

    template <class CellOf>
    void addColumn(const Cell& heading, const CellOf& cellOf) {
        table_.columns.push_back({Align::Left, true});
        for (StepTable::Line& line : table_.lines)
            line.cells.push_back(!table_.isAlgebra && &line == table_.lines.data() ? heading : cellOf(line.row));
    }

    void addOperations(const SimplexPivot& pivot) {
        addColumn({Message::tr("Row operation"), Look::Label}, [&](std::optional<std::size_t> row) {
            const LinearNumber factor =
                row ? pivot.before->rows[*row].entries[pivot.column] : pivot.before->goalEntry(pivot.column);
            const std::string start = markedRowName(row, true) + " = " + markedRowName(row, false);
            if (row == pivot.row)
                return Cell::of(start + " ÷ " + markedFactor(factor), Look::Strong);
            return factor.isZero() ? Cell::of(start, Look::Label)
                                   : Cell::of(start + ' ' + term(-factor, markedRowName(pivot.row, true)));
        });
    }

    static Cell ratioCell(const std::optional<Fraction>& ratio, const std::string& working, bool least) {
        if (!ratio)
            return Cell::of("–", Look::Quiet);
        return Cell::of(working + markedNumber(*ratio), least ? Look::Strong : Look::Plain);
    }

    void addRatios() {
        if (step_.kind != SimplexStep::Kind::RatioTest)
            return;
        if (step_.method == SimplexMethod::Dual)
            return addDualRatios();
        const auto division = [&](const ExactTableau::Row& row) {
            return markedNumber(row.value) + " ÷ " + markedNumber(row.entries[*step_.column]) + " = ";
        };
        // Long divisions would push the ratios themselves out of view.
        const bool isShort =
            std::ranges::all_of(tableau_.rows, [&](const auto& row) { return division(row).size() <= 26; });
        addColumn({Message::tr("Ratio"), Look::Label}, [&](std::optional<std::size_t> row) {
            if (!row)
                return Cell();
            const std::string working = table_.isAlgebra ? form_.columnNames[*step_.column] + " ≤ "
                                        : isShort        ? division(tableau_.rows[*row])
                                                         : "";
            return ratioCell(tableau_.ratio(*row, *step_.column), working, row == step_.row);
        });
    }

    Cell dualRatioCell(std::size_t column) const {
        return ratioCell(tableau_.dualRatio(*step_.row, column), "", column == step_.column);
    }

    void addDualRatios() {
        StepTable::Line line{{}, true};
        for (const StepTable::Column& column : table_.columns)
            line.cells.push_back(column.variable ? dualRatioCell(*column.variable) : Cell());
        line.cells.front() = {Message::tr("Ratio"), Look::Label};
        table_.lines.push_back(std::move(line));
    }

    /// The dual method also needs each column times the inverse's leaving row.
    void addPricing(bool withLeavingRow) {
        const std::size_t size = form_.equations.size();
        const bool withRatios = withLeavingRow && step_.kind == SimplexStep::Kind::RatioTest;
        StepTable::Line heading{{{Message::tr("Non-basic"), Look::Label}, Cell::of(markedName("c"), Look::Label)},
                                true};
        for (std::size_t index = 0; index < size; ++index)
            heading.cells.push_back(Cell::of(index == (size - 1) / 2 ? markedName("a") : "", Look::Label));
        heading.cells.push_back(
            Cell::of(markedName("c") + " − " + markedName("y") + ' ' + markedName("a"), Look::Label));
        if (withLeavingRow)
            heading.cells.push_back({Message::tr("In the row of %1").with(nameOf(step_.row)), Look::Label});
        if (withRatios)
            heading.cells.push_back({Message::tr("Ratio"), Look::Label});
        table_.columns.resize(std::max(table_.columns.size(), heading.cells.size()), {Align::Centre, true});
        table_.lines.push_back(std::move(heading));
        for (std::size_t column = 0; column < tableau_.width; ++column) {
            if (tableau_.isBasic(column))
                continue;
            const Look look = column == step_.column ? Look::Strong : Look::Plain;
            StepTable::Line line{.cells = {Cell::of(form_.columnNames[column], look), numberCell(cost(column))},
                                 .variable = column};
            for (const StandardForm::Equation& equation : form_.equations)
                line.cells.push_back(numberCell(equation.coefficients[column]));
            line.cells.push_back(Cell::of(markedLinear(-tableau_.goalEntry(column)), look));
            if (withLeavingRow)
                line.cells.push_back(numberCell(entry(step_.row, column)));
            if (withRatios)
                line.cells.push_back(dualRatioCell(column));
            if (column == step_.column && !step_.row)
                table_.markedLine = table_.lines.size();
            table_.lines.push_back(std::move(line));
        }
        // Only the leaving row and the entering column cross in a pivot.
        if (table_.markedLine)
            table_.markedColumn.reset();
        for (StepTable::Line& line : table_.lines)
            line.cells.resize(table_.columns.size());
    }

    StepTable finish() {
        for (std::size_t column = 0; column < table_.columns.size(); ++column)
            if (step_.column && table_.columns[column].variable == step_.column)
                table_.markedColumn = column;
        for (std::size_t line = 0; line < table_.lines.size(); ++line)
            if (step_.row && table_.lines[line].row == step_.row)
                table_.markedLine = line;
        return std::move(table_);
    }

    const StandardForm& form_;
    const SimplexStep& step_;
    const SimplexStyle& style_;
    const ExactTableau& tableau_;
    StepTable table_;
};

} // namespace

StepTable basisTable(const StandardForm& form, const SimplexStep& step, const SimplexStyle& style) {
    BasisTable table(form, step, style);
    if (style.layout == SimplexLayout::Revised)
        return std::move(table).asRevised();
    return style.layout == SimplexLayout::Dictionary ? std::move(table).asDictionary() : std::move(table).asTableau();
}

std::string markedRowName(std::optional<std::size_t> row, bool isNew) {
    return markedLetter(isNew ? "R′" : "R", std::to_string(row ? *row + 1 : 0));
}

} // namespace mathprog
