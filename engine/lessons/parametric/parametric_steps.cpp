#include "engine/lessons/parametric/parametric_steps.h"

#include "engine/lessons/parametric/parametric_start.h"
#include "engine/lessons/simplex/exact_solve.h"
#include "engine/lessons/simplex/simplex_practice.h"
#include "engine/lessons/simplex/simplex_tables.h"
#include "engine/lessons/steps/step_text.h"
#include "engine/text/diagnostic.h"

#include <algorithm>

namespace mathprog {
namespace {

constexpr std::string_view parameterLetter = "θ";

class ParametricTracer {
public:
    ParametricTracer(const ParametricLine& line, bool objectiveOnTop, const std::stop_token& stop)
        : line_(withMovingSidesAsRows(line)), style_{.objectiveOnTop = objectiveOnTop}, stop_(stop),
          ofCosts_(line.movesCosts()), theta_(markedName(parameterLetter)) {
        trace_.curve = {markedName(line.target.name), markedObjective(line.problem), line.target.value};
        trace_.curve.beyond = ofCosts_ ? SolutionStatus::Unbounded : SolutionStatus::Infeasible;
    }

    ParametricTrace run() && {
        addProblem();
        const std::optional<Fraction> start = valueWithOptimum(line_, stop_);
        if (!start) {
            add({{Message::tr("The result"),
                  {},
                  {{Tone::Bad, Message::tr("No optimum"),
                    Message::tr("Whatever %1 is, the problem is infeasible or unbounded.").with(trace_.curve.name)}}},
                 statedProblemTable(line_.problem)});
            return std::move(trace_);
        }
        start_ = *start;
        form_ = standardFormOf(line_.at(start_), SimplexMethod::Primal);
        const ExactTableau first = lastTableauOf(form_, stop_).tableau;
        known_ = {start_, start_};
        for (const int way : {1, -1})
            follow(first, way);
        addResult();
        return std::move(trace_);
    }

private:
    using Kind = SimplexStep::Kind;
    using Tone = StepRemark::Tone;
    using Cell = StepTable::Cell;

    /// The tableau stays that of the start, so its numbers are linear in the change since then.
    LinearNumber inTheta(const LinearNumber& ofChange) const { return {ofChange.at(-start_), ofChange.times}; }
    static std::string text(const LinearNumber& number) { return markedLinear(number, parameterLetter); }
    const std::string& objective() const { return trace_.curve.objectiveName; }

    void add(StepPage page) {
        throwIfStopped(stop_);
        cells_ += page.table.lines.size() * page.table.columns.size();
        trace_.steps.push_back({std::move(page)});
        trace_.known.push_back(known_);
    }

    void addProblem() {
        StepWords words{Message::tr("What if %1 changes?").with(trace_.curve.name),
                        {Message::tr("Write %1 for %2, which is %3 in the model.")
                             .with(theta_, trace_.curve.name, markedNumber(line_.target.value))}};
        std::string moving;
        const auto list = [&](const std::string& name, const Fraction& value, const Fraction& rate) {
            if (!rate.isZero())
                appendListed(moving, markedName(name) + ":\u00a0" + text({value - rate * line_.target.value, rate}));
        };
        for (std::size_t index = 0; index < line_.problem.variables.size(); ++index)
            list(line_.problem.variables[index].name, line_.problem.variables[index].cost,
                 line_.rates.variables[index].cost);
        for (std::size_t index = 0; index < line_.problem.rows.size(); ++index) {
            const SmallProblem::Row& row = line_.problem.rows[index];
            list(row.name, row.bounds.lower ? *row.bounds.lower : row.bounds.upper.value_or(0),
                 limitRateOf(line_, index));
        }
        words.sentences.push_back(moving.empty() ? Message::tr("No limit and no cost depends on it.")
                                  : ofCosts_     ? Message::tr("The costs that depend on it are: %1.").with(moving)
                                                 : Message::tr("The limits that depend on it are: %1.").with(moving));
        if (line_.checks > 0)
            words.sentences.push_back(
                Message::tr(
                    "That was found by generating the model at other values (%1 of them), and is taken to hold for all.")
                    .with(line_.checks));
        words.sentences.push_back(
            Message::tr(
                "The optimum is linear in %1 for as long as one basis stays optimal. At each breakpoint, a pivot leads to the next basis.")
                .with(theta_));
        if (line_.problem.hasIntegers())
            words.sentences.push_back(
                Message::tr("The method knows nothing of whole numbers. It solves the relaxation, in "
                            "which integer variables may take fractions."));
        add({std::move(words), statedProblemTable(line_.problem)});
    }

    TableauRates ratesIn(const ExactTableau& tableau) const {
        std::vector<Fraction> changes;
        if (ofCosts_)
            for (const SmallProblem::Variable& variable : line_.rates.variables)
                changes.push_back(variable.cost);
        else
            for (const StandardForm::Equation& equation : form_.equations)
                changes.push_back(equation.row ? limitRateOf(line_, *equation.row) : 0);
        TableauRates rates = (ofCosts_ ? ratesOfCosts : ratesOfLimits)(form_, tableau, changes);
        rates.objective.value += line_.rates.constant;
        return rates;
    }

    ValueCurve::Piece pieceOf(const ExactTableau& tableau, const TableauRates& rates) const {
        ValueCurve::Piece piece{.objective = inTheta({tableau.objective.value, rates.objective.value})};
        std::vector<Fraction> changes(form_.columnNames.size());
        for (std::size_t row = 0; row < tableau.rows.size(); ++row)
            changes[tableau.basis[row]] = rates.values[row];
        const ExactPoint point = form_.pointOf(tableau.values());
        const ExactPoint direction = form_.directionOf(changes);
        for (std::size_t variable = 0; variable < point.size(); ++variable)
            piece.point.push_back(inTheta({point[variable], direction[variable]}));
        return piece;
    }

    std::string planText(const ValueCurve::Piece& piece) const {
        constexpr std::size_t fewVariables = 6;
        std::string list;
        for (std::size_t variable = 0; variable < piece.point.size(); ++variable)
            if (piece.point.size() <= fewVariables || !piece.point[variable].isZero())
                appendListed(list, markedName(line_.problem.variables[variable].name) + "\u00a0=\u00a0" +
                                       text(piece.point[variable]));
        return list.empty() ? "(0,\u00a0…,\u00a00)" : list;
    }

    StepTable tableOf(const SimplexStep& step, const TableauRates& rates) const {
        const ExactTableau& tableau = *step.tableau;
        StepTable table = basisTable(form_, step, style_);
        const auto write = [&](Cell& cell, const Fraction& value, const Fraction& rate) {
            if (!rate.isZero())
                cell = Cell::of(text(inTheta({value, rate})));
        };
        for (StepTable::Line& line : table.lines)
            if (line.row)
                write(line.cells[tableau.width + 1], tableau.rows[*line.row].value, rates.values[*line.row]);
        std::vector<Cell>& cells = table.lines[style_.objectiveOnTop ? 1 : tableau.rows.size() + 1].cells;
        for (std::size_t column = 0; column < tableau.width; ++column)
            write(cells[column + 1], tableau.objective.entries[column], rates.objective.entries[column]);
        write(cells[tableau.width + 1], tableau.objective.value, rates.objective.value);
        return table;
    }

    std::string conditionText(const BasisCondition& condition) const {
        return text(inTheta(condition.amount)) + (condition.sign > 0 ? "\u00a0≥\u00a00" : "\u00a0≤\u00a00");
    }

    void follow(ExactTableau tableau, int way) {
        constexpr std::size_t mostCells = 1'000'000;
        constexpr std::size_t mostSteps = 2000;
        Fraction reached = start_;
        StepWords words{
            (way > 0 ? Message::tr("The last tableau at %1 = %2") : Message::tr("Back at %1 = %2, to go down"))
                .with(theta_, markedNumber(start_))};
        if (way > 0 && start_ != line_.target.value)
            words.sentences.push_back(
                Message::tr("The model's own value has no optimum. This is the nearest that has one."));
        for (;;) {
            const TableauRates rates = ratesIn(tableau);
            const std::vector<BasisCondition> conditions = conditionsOf(form_, tableau, rates);
            const BasisCondition* tightest = tightestCondition(conditions, way);
            SimplexStep step{Kind::Basis,
                             {},
                             std::make_shared<const ExactTableau>(tableau),
                             ofCosts_ ? SimplexMethod::Primal : SimplexMethod::Dual};
            ValueCurve::Piece piece = pieceOf(tableau, rates);
            words.sentences.push_back(Message::tr("With this basis, %1 is %2 at %3.")
                                          .with(objective(), text(piece.objective), planText(piece)));
            words.sentences.push_back(
                ofCosts_ ? Message::tr("It stays optimal while no entry of the objective's row changes its sign.")
                         : Message::tr("It stays optimal while no value becomes negative."));
            add({std::move(words), tableOf(step, rates)});
            const std::optional<Fraction> end = rates.isPinned ? std::optional(start_)
                                                : tightest     ? std::optional(start_ + tightest->root())
                                                               : std::nullopt;
            piece.range = way > 0 ? ExactBounds{reached, end} : ExactBounds{end, reached};
            pieces_.insert(way > 0 ? pieces_.end() : pieces_.begin(), std::move(piece));
            (way > 0 ? known_->upper : known_->lower) = end;
            if (rates.isPinned || !tightest) {
                add({{Message::tr("No further breakpoint"),
                      {rates.isPinned
                           ? Message::tr(
                                 "This equation and some others follow from each other, so its limit cannot change alone.")
                       : way > 0
                           ? Message::tr("Nothing changes its sign as %1 rises, so this basis stays optimal for ever.")
                                 .with(theta_)
                           : Message::tr("Nothing changes its sign as %1 falls, so this basis stays optimal for ever.")
                                 .with(theta_)}},
                     tableOf(step, rates)});
                return;
            }
            if (!addBreakpoint(step, rates, *tightest, *end == reached))
                return;
            if (cells_ > mostCells || trace_.steps.size() > mostSteps) {
                trace_.isComplete = false;
                return;
            }
            reached = *end;
            tableau.pivot(*step.row, *step.column);
            words = {(way > 0 ? Message::tr("The next basis, from %1 = %2 up")
                              : Message::tr("The next basis, from %1 = %2 down"))
                         .with(theta_, markedNumber(reached))};
        }
    }

    /// Gives the step its pivot, and returns whether there is one.
    bool addBreakpoint(SimplexStep& step, const TableauRates& rates, const BasisCondition& condition, bool isAtOnce) {
        const ExactTableau& tableau = *step.tableau;
        const Fraction value = start_ + condition.root();
        const std::string& name = form_.columnNames[ofCosts_ ? *condition.column : tableau.basis[*condition.row]];
        const std::string limit =
            markedBounds(condition.way() > 0 ? ExactBounds{{}, value} : ExactBounds{value, {}}, theta_);
        const Message reason = Message::tr("The first to fail is that of %1: %2 holds only for %3.")
                                   .with(name, conditionText(condition), limit);
        trace_.steps.back().questions.push_back(
            {.name = Message::tr("Your turn: where is the next breakpoint?"),
             .text = (condition.way() > 0 ? Message::tr("Up to which %1 does this basis stay optimal?")
                                          : Message::tr("Down to which %1 does this basis stay optimal?"))
                         .with(theta_),
             .number = value,
             .hint = Message::tr("Look at %1, which needs %2.").with(name, conditionText(condition)),
             .solution = reason});
        step.row = condition.row;
        step.column = condition.column;
        StepWords words{Message::tr("A breakpoint at %1 = %2").with(theta_, markedNumber(value)), {reason}};
        addAsDecimal(words.sentences, theta_, value);
        const std::vector<std::size_t> tied =
            ofCosts_ ? tableau.tightestRows(*step.column) : tableau.cheapestColumns(*step.row);
        if (tied.empty()) {
            words.remarks.push_back(
                ofCosts_ ? StepRemark{Tone::Bad, Message::tr("Unbounded"),
                                      Message::tr("Beyond it %1 improves %2, and nothing limits it.")
                                          .with(name, objective())}
                         : StepRemark{Tone::Bad, Message::tr("Infeasible"),
                                      Message::tr("Beyond it %1 is negative, and no variable raises it.").with(name)});
        } else {
            (ofCosts_ ? step.row : step.column) = tied.front();
            step.kind = Kind::RatioTest;
            trace_.steps.back().questions.push_back(listedQuestionFor(form_, step));
            words.sentences.push_back(
                (ofCosts_ ? Message::tr("So %1 enters, and by the ratio test %2 leaves.")
                          : Message::tr("So %2 leaves, and by the dual ratio test %1 enters."))
                    .with(form_.columnNames[*step.column], form_.columnNames[tableau.basis[*step.row]]));
            if (isAtOnce)
                words.remarks.push_back({Tone::Warning, Message::tr("Degeneracy"),
                                         Message::tr("This basis goes no further than where it began.")});
        }
        add({std::move(words), tableOf(step, rates)});
        return !tied.empty();
    }

    /// A pivot that leaves the plan as it was makes no breakpoint.
    void joinPieces() {
        std::vector<ValueCurve::Piece>& joined = trace_.curve.pieces;
        for (const ValueCurve::Piece& piece : pieces_) {
            if (piece.range.isFixed())
                continue;
            if (!joined.empty() && joined.back().point == piece.point)
                joined.back().range.upper = piece.range.upper;
            else
                joined.push_back(piece);
        }
        if (joined.empty())
            joined.push_back(pieces_.front());
    }

    void addResult() {
        using enum StepTable::Align;
        joinPieces();
        const ValueCurve& curve = trace_.curve;
        StepTable table{{{Left}, {Left, true}, {Left, true}}};
        table.lines.push_back({{Cell::of(theta_ + " = " + curve.name, Cell::Look::Label),
                                Cell::of(objective(), Cell::Look::Label),
                                {Message::tr("Solution"), Cell::Look::Label}}});
        const auto addBeyond = [&](const std::optional<Fraction>& end, const char* relation) {
            if (end && trace_.isComplete)
                table.lines.push_back(
                    {{Cell::of(theta_ + relation + markedNumber(*end)),
                      {ofCosts_ ? Message::tr("unbounded") : Message::tr("infeasible"), Cell::Look::Label},
                      {}}});
        };
        addBeyond(curve.pieces.front().range.lower, " < ");
        for (const ValueCurve::Piece& piece : curve.pieces) {
            if (&piece == curve.pieceAt(curve.own))
                table.markedLine = table.lines.size();
            table.lines.push_back({{Cell::of(markedBounds(piece.range, theta_)), Cell::of(text(piece.objective)),
                                    Cell::of(planText(piece))}});
        }
        addBeyond(curve.pieces.back().range.upper, " > ");
        table.lines[1].hasRuleAbove = true;
        std::string breakpoints;
        for (const Fraction& value : curve.breakpoints())
            appendListed(breakpoints, markedNumber(value));
        StepWords words{
            Message::tr("The result"),
            {ofCosts_ ? Message::tr("Between two breakpoints the plan stays as it is, and only its worth changes.")
                      : Message::tr("Between two breakpoints the shadow prices stay as they are, and give the slope.")},
            {{Tone::Good, Message::tr("Breakpoints"),
              breakpoints.empty() ? Message::tr("There are none.") : Message::verbatim(breakpoints)}}};
        if (!trace_.isComplete)
            words.remarks.push_back({Tone::Warning, Message::tr("Not finished"),
                                     Message::tr("There are too many pivots, so the outer pieces are missing.")});
        add({std::move(words), std::move(table)});
    }

    ParametricLine line_;
    SimplexStyle style_;
    const std::stop_token& stop_;
    bool ofCosts_;
    std::string theta_;
    Fraction start_;
    StandardForm form_;
    /// One for each basis.
    std::vector<ValueCurve::Piece> pieces_;
    std::optional<ExactBounds> known_;
    /// Of all the tables so far.
    std::size_t cells_ = 0;
    ParametricTrace trace_;
};

} // namespace

const ValueCurve::Piece* ValueCurve::pieceAt(const Fraction& value) const {
    const auto found = std::ranges::find_if(pieces, [&](const Piece& piece) { return piece.range.contains(value); });
    return found == pieces.end() ? nullptr : &*found;
}

std::vector<Fraction> ValueCurve::breakpoints() const {
    std::vector<Fraction> ends;
    for (const Piece& piece : pieces)
        for (const std::optional<Fraction>& end : {piece.range.lower, piece.range.upper})
            if (end && (ends.empty() || ends.back() != *end))
                ends.push_back(*end);
    return ends;
}

ParametricTrace traceParametric(const ParametricLine& line, bool objectiveOnTop, const std::stop_token& stop) {
    return ParametricTracer(line, objectiveOnTop, stop).run();
}

ParametricTrace traceParametric(const SmallProblem& problem, const ParametricTarget& target, const RunRequest* request,
                                bool objectiveOnTop, const std::stop_token& stop) {
    const std::variant<ParametricLine, Message> line = parametricLine(problem, target, request, stop);
    const Message* obstacle = std::get_if<Message>(&line);
    if (!obstacle)
        return traceParametric(std::get<ParametricLine>(line), objectiveOnTop, stop);
    const StepWords words{Message::tr("What if %1 changes?").with(markedName(target.name)),
                          {Message::tr("A sweep can still solve the model for each of some values.")},
                          {{StepRemark::Tone::Warning, Message::tr("No exact analysis"), *obstacle}}};
    return {.steps = {{{words, statedProblemTable(problem)}}}, .known = {std::nullopt}};
}

} // namespace mathprog
