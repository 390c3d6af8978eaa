#include "engine/lessons/methods/transport/first_plan.h"

#include "engine/lessons/methods/transport/table_setup.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

class FirstPlanner {
public:
    FirstPlanner(MethodRecorder& recorder, const TransportTable& table, FirstPlanRule rule)
        : recorder_(recorder), table_(table), rule_(rule), plan_(table.cells.size()) {
        for (const std::size_t side : {0, 1})
            for (const TransportTable::Line& line : table.sides[side])
                lines_[side].push_back({line.amount});
    }

    TransportPlan fill() {
        for (std::size_t count = 1; count < table_.height() + table_.width(); ++count) {
            findPenalties();
            recorder_.addDetail([&] { return MethodStep{{titleOf(count), {ruleText()}}, board()}; });
            const std::size_t usual = usualCell();
            allocate(count, recorder_.ask(Message::tr("Which cell is filled next?"), usual,
                                          [&](std::size_t cell) { return judge(cell, usual); }));
        }
        return std::move(plan_);
    }

private:
    struct LineState {
        Fraction left;
        bool isStruck = false;
        std::optional<LinearNumber> penalty;
    };
    struct LinePlace {
        std::size_t side;
        std::size_t line;
    };

    const LinearNumber& costOf(std::size_t cell) const { return table_.cells[cell].cost; }
    LineState& stateOf(std::size_t cell, std::size_t side) { return lines_[side][table_.lineOf(cell, side)]; }
    const Message& labelOf(LinePlace place) const { return table_.sides[place.side][place.line].label; }

    bool isOpen(std::size_t cell) const {
        return !lines_[0][table_.lineOf(cell, 0)].isStruck && !lines_[1][table_.lineOf(cell, 1)].isStruck;
    }
    std::ptrdiff_t openLines(std::size_t side) const {
        return std::ranges::count(lines_[side], false, &LineState::isStruck);
    }

    /// The cheapest first.
    std::vector<std::size_t> openCellsOf(LinePlace place) const {
        std::vector<std::size_t> cells;
        for (std::size_t other = 0; other < lines_[1 - place.side].size(); ++other)
            if (const std::size_t cell = table_.cellAt(place.side, place.line, other); isOpen(cell))
                cells.push_back(cell);
        std::ranges::stable_sort(cells, {}, [this](std::size_t cell) { return costOf(cell); });
        return cells;
    }

    /// With one row or column left there is no choice, and so there are no penalties.
    void findPenalties() {
        const bool applies = rule_ == FirstPlanRule::Vogel && openLines(0) > 1 && openLines(1) > 1;
        worst_.reset();
        for (const std::size_t side : {0, 1})
            for (std::size_t line = 0; line < lines_[side].size(); ++line) {
                std::optional<LinearNumber>& penalty = lines_[side][line].penalty;
                penalty.reset();
                if (!applies || lines_[side][line].isStruck)
                    continue;
                const std::vector<std::size_t> cells = openCellsOf({side, line});
                penalty = costOf(cells[1]) - costOf(cells[0]);
                if (!worst_ || *penalty > largestPenalty())
                    worst_ = {side, line};
            }
    }

    const LinearNumber& largestPenalty() const { return *lines_[worst_->side][worst_->line].penalty; }

    std::size_t usualCell() const {
        if (worst_)
            return openCellsOf(*worst_).front();
        std::optional<std::size_t> best;
        for (std::size_t cell = 0; cell < plan_.size(); ++cell)
            if (isOpen(cell) && (!best || (rule_ != FirstPlanRule::NorthWest && costOf(cell) < costOf(*best))))
                best = cell;
        return *best;
    }

    /// The line with the largest penalty of which this is a cheapest cell.
    std::optional<LinePlace> penalisedLineOf(std::size_t cell) const {
        for (const std::size_t side : {0, 1})
            if (const LinePlace place{side, table_.lineOf(cell, side)};
                lines_[side][place.line].penalty == largestPenalty() &&
                costOf(openCellsOf(place).front()) == costOf(cell))
                return place;
        return std::nullopt;
    }

    Message reasonFor(std::size_t cell) const {
        if (rule_ == FirstPlanRule::NorthWest)
            return Message::tr("%1 is the top left cell of those that are open.").with(table_.cellName(cell));
        if (!worst_)
            return Message::tr("%1 is a cheapest open cell, at %2.")
                .with(table_.cellName(cell), markedLinear(costOf(cell)));
        const LinePlace place = *penalisedLineOf(cell);
        const std::vector<std::size_t> cells = openCellsOf(place);
        return Message::tr("%1 has the largest penalty, %2 − %3 = %4, and its cheapest cell is %5.")
            .with(labelOf(place), markedLinear(costOf(cells[1])), markedFactor(costOf(cell)),
                  markedLinear(largestPenalty()), table_.cellName(cell));
    }

    std::optional<MethodRecorder::Verdict> judge(std::size_t cell, std::size_t usual) const {
        if (cell >= plan_.size())
            return std::nullopt;
        const Message name = table_.cellName(cell);
        if (!isOpen(cell))
            return {{false, Message::tr("%1 lies in a line that is crossed out.").with(name)}};
        if (rule_ == FirstPlanRule::NorthWest && cell != usual)
            return {{false, Message::tr("There is an open cell above %1 or to its left. This rule ignores the costs.")
                                .with(name)}};
        if (!worst_ && costOf(cell) > costOf(usual))
            return {
                {false,
                 Message::tr("%1 costs %2, and there is a cheaper open cell.").with(name, markedLinear(costOf(cell)))}};
        if (!worst_ || penalisedLineOf(cell))
            return {{true, Message::tr("The rule allows %1.").with(name)}};
        for (const std::size_t side : {0, 1})
            if (const LinePlace place{side, table_.lineOf(cell, side)};
                lines_[side][place.line].penalty == largestPenalty())
                return {{false, Message::tr("%1 has the largest penalty, but %2 is not its cheapest open cell.")
                                    .with(labelOf(place), name)}};
        return {{false, Message::tr("Neither the row nor the column of %1 has the largest penalty.").with(name)}};
    }

    void allocate(std::size_t count, std::size_t cell) {
        StepWords words{titleOf(count)};
        if (count == 1)
            words.sentences.push_back(ruleText());
        words.sentences.push_back(reasonFor(cell));
        const std::optional<LinePlace> penalised = worst_ ? penalisedLineOf(cell) : std::nullopt;

        LineState& row = stateOf(cell, 0);
        LineState& column = stateOf(cell, 1);
        const Fraction amount = std::min(row.left, column.left);
        recorder_.askNumber(
            [&] {
                MethodStep step{words, board()};
                step.cells->cells[cell].value = '?';
                step.cells->cells[cell].isMarked = true;
                return step;
            },
            Message::tr("How much does %1 get?").with(table_.cellName(cell)), amount,
            Message::tr("Compare what its row and its column have left."));
        words.sentences.push_back(Message::tr("It gets min(%1, %2) = %3.")
                                      .with(markedNumber(row.left), markedNumber(column.left), markedNumber(amount)));
        plan_[cell] = amount;
        row.left -= amount;
        column.left -= amount;
        if (openLines(0) == 1 && openLines(1) == 1) {
            for (const std::size_t side : {0, 1})
                for (LineState& line : lines_[side])
                    line.isStruck = false;
            words.sentences.push_back(Message::tr("That completes the first plan. It costs %1.")
                                          .with(markedLinear(costOfPlan(table_, plan_))));
        } else {
            const std::size_t side = row.left.isZero() && openLines(0) > 1 ? 0 : 1;
            const Message& label = labelOf({side, table_.lineOf(cell, side)});
            stateOf(cell, side).isStruck = true;
            words.sentences.push_back(Message::tr("%1 has nothing left, and is crossed out.").with(label));
            if (row.left.isZero() && column.left.isZero() && !amount.isZero())
                words.remarks.push_back(
                    {StepRemark::Tone::Warning, Message::tr("Degeneracy"),
                     Message::tr(
                         "The row and the column are used up together. Only one is crossed out, and the other will "
                         "get a cell with 0, because the test of the plan needs %1 cells in use.")
                         .with(table_.height() + table_.width() - 1)});
        }
        CellBoard shown = board();
        shown.cells[cell].isMarked = true;
        if (penalised)
            (penalised->side == 0 ? shown.right : shown.below).back().marked = penalised->line;
        recorder_.add({std::move(words), std::move(shown)});
    }

    Message titleOf(std::size_t count) const {
        return (rule_ == FirstPlanRule::NorthWest   ? Message::tr("North-west corner: cell %1")
                : rule_ == FirstPlanRule::LeastCost ? Message::tr("Least cost: cell %1")
                                                    : Message::tr("Vogel's method: cell %1"))
            .with(count);
    }

    Message ruleText() const {
        if (rule_ == FirstPlanRule::NorthWest)
            return Message::tr("The first plan starts at the top left, and gives each cell as much as it can take.");
        if (!worst_)
            return Message::tr(
                "The first plan takes the cheapest open cell each time, and gives it as much as it can take.");
        return Message::tr("A line's penalty is the difference between its two cheapest open cells. The line with the "
                           "largest penalty gets its cheapest cell first.");
    }

    CellBoard board() const {
        CellBoard shown = boardOfPlan(table_, plan_);
        for (const std::size_t side : {0, 1}) {
            std::vector<CellBoard::Margin>& margins = side == 0 ? shown.right : shown.below;
            margins.push_back({Message::tr("Still left")});
            if (worst_)
                margins.push_back({Message::tr("Penalty")});
            for (std::size_t line = 0; line < lines_[side].size(); ++line) {
                const LineState& state = lines_[side][line];
                (side == 0 ? shown.rows : shown.columns)[line].isStruck = state.isStruck;
                margins[1].values.push_back(markedNumber(state.left));
                if (worst_)
                    margins[2].values.push_back(state.penalty ? markedLinear(*state.penalty) : "");
            }
        }
        return shown;
    }

    MethodRecorder& recorder_;
    const TransportTable& table_;
    FirstPlanRule rule_;
    TransportPlan plan_;
    std::array<std::vector<LineState>, 2> lines_;
    /// The first line with the largest penalty, while there are penalties.
    std::optional<LinePlace> worst_;
};

} // namespace

TransportPlan makeFirstPlan(MethodRecorder& recorder, const TransportTable& table, FirstPlanRule rule) {
    return FirstPlanner(recorder, table, rule).fill();
}

LinearNumber costOfPlan(const TransportTable& table, const TransportPlan& plan) {
    LinearNumber sum;
    for (std::size_t cell = 0; cell < plan.size(); ++cell)
        if (plan[cell])
            sum = sum + table.cells[cell].cost * *plan[cell];
    return sum;
}

CellBoard boardOfPlan(const TransportTable& table, const TransportPlan& plan) {
    CellBoard board = transportBoard(table);
    for (std::size_t cell = 0; cell < plan.size(); ++cell)
        if (plan[cell]) {
            board.cells[cell].value = markedNumber(*plan[cell]);
            board.cells[cell].look = CellBoard::Cell::Look::Boxed;
        }
    return board;
}

} // namespace mathprog
