#include "engine/lessons/simplex/tableau_ranges.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

bool isHalfOfFreeVariable(const StandardForm& form, std::size_t column) {
    return std::ranges::any_of(form.substitutions, [&](const StandardForm::Substitution& one) {
        return one.terms.size() == 2 && (one.terms[0].first == column || one.terms[1].first == column);
    });
}

TableauRange completed(TableauRange range, const StandardForm& form, const ExactTableau& tableau,
                       const TableauRates& rates) {
    range.rate = rates.objective.value;
    range.isPinned = rates.isPinned;
    range.conditions = conditionsOf(form, tableau, rates);
    // A free variable may well become negative.
    std::erase_if(range.conditions, [&](const BasisCondition& condition) {
        return condition.row && isHalfOfFreeVariable(form, tableau.basis[*condition.row]);
    });
    range.range = rates.isPinned ? ExactBounds{0, 0} : reachOf(range.conditions);
    for (std::optional<Fraction>* end : {&range.range.lower, &range.range.upper})
        if (*end)
            **end += range.value;
    return range;
}

Message whereRangeIsRead(const StandardForm& form, const TableauRange& range) {
    const std::string name = markedName(range.name);
    if (range.isCost && range.row)
        return Message::tr(
                   "Let the cost of %1 change by Δ. It is basic, so Δ times its row is added to the objective's "
                   "row, where no entry may change its sign.")
            .with(name);
    if (range.isCost && range.column)
        return Message::tr("Let the cost of %1 change by Δ. It is not basic, so only its own entry in the objective's "
                           "row changes, and that must keep its sign.")
            .with(name);
    if (range.isCost)
        return Message::tr("%1 is fixed, so its cost cannot change the plan.").with(name);
    return Message::tr("Let the limit of %1 change by Δ. The column of %2 shows how each value changes, and none may "
                       "become negative.")
        .with(name, form.columnNames[*range.column]);
}

} // namespace

std::vector<TableauRange> rangesOf(const SmallProblem& problem, const StandardForm& form, const ExactTableau& tableau) {
    std::vector<TableauRange> ranges;
    for (std::size_t variable = 0; variable < problem.variables.size(); ++variable) {
        TableauRange range{true, problem.variables[variable].name, variable, problem.variables[variable].cost};
        for (const auto& [column, factor] : form.substitutions[variable].terms)
            if (const auto basic = std::ranges::find(tableau.basis, column); basic != tableau.basis.end())
                range.row = basic - tableau.basis.begin();
        if (!range.row && !form.substitutions[variable].terms.empty())
            range.column = form.substitutions[variable].terms.front().first;
        std::vector<Fraction> rates(problem.variables.size());
        rates[variable] = 1;
        ranges.push_back(completed(std::move(range), form, tableau, ratesOfCosts(form, tableau, rates)));
    }
    for (std::size_t index = 0; index < form.equations.size() && form.equations[index].row; ++index) {
        const StandardForm::Equation& equation = form.equations[index];
        const SmallProblem::Row& row = problem.rows[*equation.row];
        TableauRange range{false, equation.name, index, equation.relation > 0 ? *row.bounds.lower : *row.bounds.upper};
        range.column = equation.firstBasic;
        // A surplus variable is still in view when the artificial one has gone.
        for (std::size_t slack = form.firstSlack; slack < form.firstArtificial; ++slack)
            if (!equation.coefficients[slack].isZero())
                range.column = slack;
        std::vector<Fraction> rates(form.equations.size());
        rates[index] = 1;
        // The dual method has made an equality into two inequalities.
        if (equation.isOneOfTwo && row.bounds.isFixed()) {
            rates[++index] = 1;
            range.name = row.name;
        }
        ranges.push_back(completed(std::move(range), form, tableau, ratesOfLimits(form, tableau, rates)));
    }
    return ranges;
}

StepWords rangeWords(const StandardForm& form, const TableauRange& range) {
    const std::string name = markedName(range.name);
    StepWords words{
        (range.isCost ? Message::tr("The range of the cost of %1") : Message::tr("The range of the limit of %1"))
            .with(name),
        {whereRangeIsRead(form, range)}};
    std::string conditions;
    for (const BasisCondition& condition : range.conditions)
        appendListed(conditions,
                     markedLinear(condition.amount, "Δ") + (condition.sign > 0 ? "\u00a0≥\u00a00" : "\u00a0≤\u00a00"));
    if (range.isPinned)
        words.sentences.push_back(
            Message::tr("This equation and some others follow from each other, so its limit cannot change alone."));
    else if (!conditions.empty())
        words.sentences.push_back(Message::tr("So %1, which gives %2.")
                                      .with(conditions, markedBounds(reachOf(range.conditions), markedName("Δ"))));
    words.sentences.push_back(
        (range.isCost
             ? Message::tr("The plan stays optimal for costs from %1 to %2, and each unit changes %3 by %4.")
             : Message::tr("The basis stays optimal for limits from %1 to %2, and each unit changes %3 by %4."))
            .with(range.range.lower ? markedNumber(*range.range.lower) : "−∞",
                  range.range.upper ? markedNumber(*range.range.upper) : "∞", form.objectiveName,
                  markedNumber(range.rate)));
    return words;
}

StepTable rangesTable(const std::vector<TableauRange>& ranges) {
    using enum StepTable::Align;
    using Cell = StepTable::Cell;
    constexpr auto label = Cell::Look::Label;
    StepTable table{{{Left}, {Centre, true}, {Centre, true}, {Centre}, {Centre, true}}};
    std::optional<bool> ofCosts;
    for (const TableauRange& range : ranges) {
        const bool startsPart = std::exchange(ofCosts, range.isCost) != range.isCost;
        if (startsPart)
            table.lines.push_back({{{range.isCost ? Message::tr("Variable") : Message::tr("Constraint"), label},
                                    {range.isCost ? Message::tr("Cost") : Message::tr("Limit"), label},
                                    {Message::tr("Lowest"), label},
                                    {Message::tr("Highest"), label},
                                    {range.isCost ? Message::tr("Value") : Message::tr("Shadow price"), label}},
                                   !table.lines.empty()});
        table.lines.push_back(
            {{Cell::of(markedName(range.name)), Cell::of(markedNumber(range.value)),
              Cell::of(range.range.lower ? markedNumber(*range.range.lower) : "−∞"),
              Cell::of(range.range.upper ? markedNumber(*range.range.upper) : "∞"), Cell::of(markedNumber(range.rate))},
             startsPart});
    }
    return table;
}

} // namespace mathprog
