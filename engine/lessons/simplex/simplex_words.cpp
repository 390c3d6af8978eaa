#include "engine/lessons/simplex/simplex_words.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {

Message SimplexWords::point() const {
    return markedPoint(trace_.problem, form_.pointOf(tableau_.values()));
}

StepWords SimplexWords::problem(const SmallProblem& original) const {
    StepWords words{Message::tr("The problem"),
                    {Message::tr("This is the model with its data filled in. The simplex method needs it in standard "
                                 "form: only equations, and every variable at least 0.")}};
    std::string renamed;
    const auto explain = [&](const std::string& brief, const std::string& own) {
        if (brief != own)
            appendListed(renamed, markedName(brief) + "\u00a0=\u00a0" + markedName(own));
    };
    explain(trace_.problem.objectiveName, original.objectiveName);
    for (std::size_t variable = 0; variable < original.variables.size(); ++variable)
        explain(trace_.problem.variables[variable].name, original.variables[variable].name);
    for (std::size_t row = 0; row < original.rows.size(); ++row)
        explain(trace_.problem.rows[row].name, original.rows[row].name);
    if (!renamed.empty())
        words.sentences.push_back(Message::tr("The short names are: %1.").with(renamed));
    if (trace_.problem.objectiveName.empty())
        words.sentences.push_back(Message::tr("The model has no objective, so any feasible point will do."));
    if (trace_.problem.hasIntegers())
        words.sentences.push_back(Message::tr("The method knows nothing of whole numbers. It solves the relaxation, in "
                                              "which integer variables may take fractions."));
    return words;
}

StepWords SimplexWords::substitutions() const {
    using enum StandardForm::Substitution::Kind;
    StepWords words{Message::tr("Standard form: the variables")};
    const auto explain = [&](StandardForm::Substitution::Kind kind, Message sentence) {
        if (std::ranges::count(form_.substitutions, kind, &StandardForm::Substitution::kind) > 0)
            words.sentences.push_back(std::move(sentence));
    };
    explain(Shifted, Message::tr("A variable with a lower bound other than 0 is measured from that bound."));
    explain(Mirrored, Message::tr("A variable with only an upper bound is measured downwards from it."));
    explain(Split, Message::tr("A free variable is the difference of two that are at least 0."));
    explain(Fixed, Message::tr("A fixed variable is replaced by its value."));
    return words;
}

StepWords SimplexWords::slacks(SimplexMethod method) const {
    using Equation = StandardForm::Equation;
    const bool primal = method == SimplexMethod::Primal;
    StepWords words{Message::tr("Standard form: the equations")};
    const auto explain = [&](const auto& applies, Message sentence) {
        if (std::ranges::any_of(form_.equations, applies))
            words.sentences.push_back(std::move(sentence));
    };
    const auto isEquality = [&](const Equation& one) {
        return one.row && trace_.problem.rows[*one.row].bounds.isFixed();
    };
    explain([](const Equation& one) { return !one.row; },
            Message::tr("The upper bound of a variable becomes a constraint of its own."));
    explain([&](const Equation& one) { return one.isOneOfTwo && !isEquality(one); },
            Message::tr("A range becomes two constraints, one for each end."));
    explain(isEquality, primal ? Message::tr("An equality is an equation already.")
                               : Message::tr("An equality becomes two constraints, one with ≥ and one with ≤."));
    explain([](const Equation& one) { return one.relation < 0; },
            Message::tr("A ≤ constraint gets a slack variable s, which takes up what is left unused."));
    explain([](const Equation& one) { return one.relation > 0; },
            Message::tr("A ≥ constraint has a surplus variable s subtracted, which is the excess over its limit."));
    std::string negated;
    for (const Equation& equation : form_.equations)
        if (equation.negated)
            appendListed(negated, markedName(equation.name));
    if (!negated.empty())
        words.sentences.push_back(
            (primal ? Message::tr("Multiplying by −1 gives a positive right side, or an s with a plus, in: %1.")
                    : Message::tr("The dual method needs every s with a plus, so these are multiplied by −1: %1."))
                .with(negated));
    if (form_.equations.empty())
        words.sentences.push_back(Message::tr("There is no constraint, and so there is no equation."));
    return words;
}

StepWords SimplexWords::artificials() const {
    return {Message::tr("Artificial variables"),
            {Message::tr("To start, each equation needs a variable of its own with a plus. Where no slack can serve, "
                         "an artificial variable a is added."),
             Message::tr("The equations say what the model says only when every a is 0. So phase one minimizes their "
                         "sum, %1.")
                 .with(form_.standInName)}};
}

StepWords SimplexWords::penalties() const {
    StepWords words = artificials();
    words.sentences.back() =
        Message::tr("The equations say what the model says only when every a is 0. So each unit of "
                    "an a worsens %1 by M, which is larger than any other number.")
            .with(form_.objectiveName);
    return words;
}

StepWords SimplexWords::penalised() const {
    return {Message::tr("Big M: the equations as they stand"),
            {Message::tr("The artificial variables and the slacks with a plus are basic. All others are 0, which is "
                         "the point %1.")
                 .with(point()),
             Message::tr("A basic variable must have 0 in the objective, but each a has M there.")}};
}

StepWords SimplexWords::penaltiesCleared() const {
    return {Message::tr("Big M: the first basis"),
            {Message::tr("M times the row of each a was used to remove that a from the objective, so %1 starts at %2.")
                 .with(form_.objectiveName, markedLinear(tableau_.goalValue())),
             Message::tr("To compare two entries, look at their multiples of M first.")}};
}

StepWords SimplexWords::ranges() const {
    return {Message::tr("All the ranges"),
            {Message::tr("Each range holds while all other numbers stay as they are. Beyond it another basis is "
                         "optimal, and parametric analysis goes on from there.")}};
}

StepWords SimplexWords::firstBasis() const {
    return {Message::tr("The first basis"),
            {Message::tr("Each equation is solved for one basic variable, at first its slack. All other variables are "
                         "non-basic, and are 0."),
             Message::tr("No value is negative, so this is a feasible corner: %1, where %2 is %3.")
                 .with(point(), form_.objectiveName, markedNumber(tableau_.objective.value))}};
}

StepWords SimplexWords::firstDualBasis() const {
    StepWords words{
        Message::tr("The first basis"),
        {Message::tr("The slacks are basic and all other variables are 0, which is the point %1.").with(point())}};
    if (!tableau_.entering(trace_.rule))
        words.sentences.push_back(Message::tr("No variable could improve %1, so the basis is dual feasible. The dual "
                                              "method keeps it so, and removes negative values one by one.")
                                      .with(form_.objectiveName));
    else if (tableau_.dualLeaving(trace_.rule))
        words.sentences.push_back(Message::tr("The dual method must start where no variable could improve %1. Here %2 "
                                              "could, so a phase one comes first.")
                                      .with(form_.objectiveName, name(*tableau_.entering(trace_.rule))));
    else
        words.remarks.push_back(
            {StepRemark::Tone::Warning, Message::tr("No work for the dual method"),
             Message::tr("The dual method removes negative values, and there are none, so the primal "
                         "method goes on from here. To see it work, try a model that minimizes a "
                         "cost under ≥ constraints.")});
    return words;
}

StepWords SimplexWords::phaseOne() const {
    return {Message::tr("Phase one: the first basis"),
            {Message::tr("The artificial variables and the slacks with a plus are basic. All others are 0, which is "
                         "the point %1.")
                 .with(point()),
             Message::tr("Written in the non-basic variables, %1 starts at %2. When it is 0, the point is feasible.")
                 .with(form_.standInName, markedNumber(tableau_.goal().value))}};
}

StepWords SimplexWords::dualPhaseOne() const {
    return {Message::tr("Phase one: a stand-in objective"),
            {Message::tr("For now %1 stands in for %2. It has the same terms, but the sign of each that could improve "
                         "it is reversed.")
                 .with(form_.standInName, form_.objectiveName),
             Message::tr("That makes the basis dual feasible, so the dual method can look for a feasible corner.")}};
}

StepWords SimplexWords::artificialLeft(std::size_t row, std::optional<std::size_t> replacement) const {
    StepWords words{Message::tr("An artificial variable is still basic"),
                    {(trace_.usesBigM ? Message::tr("%1 is 0, but it must leave the basis before M can be dropped.")
                                      : Message::tr("%1 is 0, but it must leave the basis before phase two."))
                         .with(basicName(row))}};
    if (replacement)
        words.sentences.push_back(
            Message::tr("Any true variable in its row can replace it without moving the point. The first is %1.")
                .with(name(*replacement)));
    else
        words.remarks.push_back({StepRemark::Tone::Warning, Message::tr("Redundant equation"),
                                 Message::tr("Its row has no true variable left, so it follows from the others.")});
    return words;
}

StepWords SimplexWords::rowDropped(std::size_t artificial) const {
    return {Message::tr("A row is dropped"), {Message::tr("The row of %1 said nothing new.").with(name(artificial))}};
}

StepWords SimplexWords::phaseTwo() const {
    if (trace_.usesBigM)
        return {Message::tr("M is dropped"),
                {Message::tr("The artificial variables are all 0 and are dropped. The corner %1 is feasible.")
                     .with(point())}};
    return {Message::tr("Phase two"),
            {(form_.hasArtificials()
                  ? Message::tr("The artificial variables are all 0 and are dropped. The corner %1 is feasible.")
                  : Message::tr("No value is negative, so the corner %1 is feasible. The primal method takes over."))
                 .with(point()),
             Message::tr("The true objective returns, written in the non-basic variables: %1 is %2.")
                 .with(form_.objectiveName, markedNumber(tableau_.objective.value))}};
}

StepWords SimplexWords::entering(std::size_t column, std::size_t byRule) const {
    StepWords words{Message::tr("Pivot %1: %2 enters").with(nextPivot(), name(column)),
                    {(tableau_.sense == Sense::Maximize ? Message::tr("Each unit of %1 raises %2 by %3.")
                                                        : Message::tr("Each unit of %1 lowers %2 by %3."))
                         .with(name(column), goalName(), markedLinear(tableau_.gain(column)))}};
    std::size_t improving = 0;
    std::size_t asGood = 0;
    for (std::size_t other = 0; other < tableau_.width; ++other) {
        if (tableau_.gain(other).sign() > 0)
            ++improving;
        if (tableau_.gain(other) == tableau_.gain(column))
            ++asGood;
    }
    const bool bland = trace_.rule == PivotRule::Bland;
    if (column != byRule)
        words.sentences.push_back((bland ? Message::tr("That is a valid choice, though Bland's rule would take %1.")
                                         : Message::tr("That is a valid choice, though Dantzig's rule would take %1."))
                                      .with(name(byRule)));
    else if (improving == 1)
        words.sentences.push_back(Message::tr("No other variable improves it."));
    else if (bland)
        words.sentences.push_back(
            tableau_.canLowerPenalty()
                ? Message::tr("Bland's rule takes the first variable that improves it by a multiple of M.")
                : Message::tr("Bland's rule takes the first variable that improves it."));
    else
        words.sentences.push_back(asGood == 1
                                      ? Message::tr("No other variable does as much, so Dantzig's rule takes it.")
                                      : Message::tr("It is the first of those that do the most, so Dantzig's "
                                                    "rule takes it."));
    return words;
}

StepWords SimplexWords::ratioTest(std::size_t row, std::size_t column, const std::vector<std::size_t>& tied) const {
    const Fraction ratio = *tableau_.ratio(row, column);
    StepWords words{Message::tr("Pivot %1: %2 leaves").with(nextPivot(), basicName(row)),
                    {Message::tr("The ratio test: as %1 grows, each basic variable that falls sets a limit, which is "
                                 "its value divided by its fall for each unit.")
                         .with(name(column)),
                     Message::tr("The least is %1: there %2 is 0, so it leaves the basis.")
                         .with(markedNumber(ratio), basicName(row))}};
    if (tied.size() > 1) {
        std::string names;
        for (const std::size_t other : tied)
            appendListed(names, basicName(other));
        words.sentences.push_back((row == tied.front()
                                       ? Message::tr("There is a tie (%1), and the first variable is taken.")
                                       : Message::tr("There is a tie (%1), so any of them may leave."))
                                      .with(names));
    }
    if (ratio.isZero())
        words.remarks.push_back({StepRemark::Tone::Warning, Message::tr("Degenerate pivot"),
                                 Message::tr("%1 is 0 already, so %2 cannot grow. The basis will change, but the "
                                             "point will not.")
                                     .with(basicName(row), name(column))});
    else if (tied.size() > 1)
        words.remarks.push_back({StepRemark::Tone::Warning, Message::tr("Degeneracy"),
                                 Message::tr("Several variables reach 0 together and only one leaves, so the next "
                                             "basis has a basic variable that is 0.")});
    return words;
}

StepWords SimplexWords::dualLeaving(std::size_t row, std::size_t byRule) const {
    StepWords words{Message::tr("Pivot %1: %2 leaves").with(nextPivot(), basicName(row)),
                    {Message::tr("%1 is %2, but must be at least 0. It leaves the basis, which brings it up to 0.")
                         .with(basicName(row), markedNumber(tableau_.rows[row].value))}};
    const bool bland = trace_.rule == PivotRule::Bland;
    if (row != byRule)
        words.sentences.push_back((bland ? Message::tr("That is a valid choice, though Bland's rule would take %1.")
                                         : Message::tr("That is a valid choice, though Dantzig's rule would take %1."))
                                      .with(basicName(byRule)));
    else
        words.sentences.push_back(bland ? Message::tr("Bland's rule takes the first variable that is negative.")
                                        : Message::tr("Dantzig's rule takes the most negative value."));
    return words;
}

StepWords SimplexWords::dualRatioTest(std::size_t row, std::size_t column, const std::vector<std::size_t>& tied) const {
    const Fraction ratio = *tableau_.dualRatio(row, column);
    StepWords words{Message::tr("Pivot %1: %2 enters").with(nextPivot(), name(column)),
                    {Message::tr("The dual ratio test: each variable that raises %1 has a price, which is how much it "
                                 "worsens %2 for each unit that %1 rises.")
                         .with(basicName(row), goalName()),
                     Message::tr("The least is %1, so %2 enters, and the basis stays dual feasible.")
                         .with(markedNumber(ratio), name(column))}};
    if (ratio.isZero())
        words.remarks.push_back({StepRemark::Tone::Warning, Message::tr("Dual degenerate pivot"),
                                 Message::tr("The ratio is 0, so %1 will not change.").with(goalName())});
    else if (tied.size() > 1)
        words.remarks.push_back({StepRemark::Tone::Warning, Message::tr("Dual degeneracy"),
                                 Message::tr("Several variables tie for the least ratio. Those that stay non-basic "
                                             "will have a 0 in the objective.")});
    return words;
}

StepWords SimplexWords::pivoted(std::size_t row, std::size_t leaving, const LinearNumber& before) const {
    const LinearNumber after = tableau_.goalValue();
    Message change = after == before  ? Message::tr("The point is %1, and %2 stays at %3.")
                     : after > before ? Message::tr("The point is now %1, and %2 has risen from %3 to %4.")
                                      : Message::tr("The point is now %1, and %2 has fallen from %3 to %4.");
    return {Message::tr("After pivot %1").with(trace_.pivotCount),
            {Message::tr("The row of %1 was solved for %2, and then used to remove %2 from every other row.")
                 .with(name(leaving), basicName(row)),
             std::move(change).with(point(), goalName(), markedLinear(before), markedLinear(after))}};
}

std::optional<std::size_t> SimplexWords::alternative() const {
    for (std::size_t column = 0; column < tableau_.width; ++column) {
        if (tableau_.isBasic(column) || !tableau_.gain(column).isZero())
            continue;
        const std::vector<std::size_t> limits = tableau_.tightestRows(column);
        const bool canGrow = limits.empty() || !tableau_.rows[limits.front()].value.isZero();
        // The two halves of a free variable can grow together and change nothing.
        if (canGrow && !std::ranges::all_of(form_.directionOf(tableau_.edge(column)), &Fraction::isZero))
            return column;
    }
    return std::nullopt;
}

StepWords SimplexWords::optimal(SimplexMethod method) const {
    StepWords words{
        Message::tr("The optimum"),
        {(method == SimplexMethod::Primal
              ? Message::tr("No non-basic variable improves %1, so no feasible point is better.")
              : Message::tr("No value is negative, and still no variable improves %1."))
             .with(form_.objectiveName)},
        {{StepRemark::Tone::Good, Message::tr("Optimal"),
          Message::tr("%1 is %2 at %3.").with(form_.objectiveName, markedNumber(tableau_.objective.value), point())}}};
    addAsDecimal(words.sentences, form_.objectiveName, tableau_.objective.value);
    std::string prices;
    const std::vector<Fraction> values = tableau_.shadowPrices(form_, trace_.problem.rows.size());
    for (std::size_t row = 0; row < values.size(); ++row)
        if (!values[row].isZero())
            appendListed(prices, markedName(trace_.problem.rows[row].name) + "\u00a0" + markedNumber(values[row]));
    if (!prices.empty())
        words.sentences.push_back(Message::tr("The shadow prices that are not 0 are: %1.").with(prices));
    if (const std::optional<std::size_t> column = alternative())
        words.remarks.push_back({StepRemark::Tone::Warning, Message::tr("More than one optimum"),
                                 Message::tr("%1 could enter without changing %2, which leads to other optimal points.")
                                     .with(name(*column), form_.objectiveName)});
    for (std::size_t row = 0; row < tableau_.rows.size(); ++row)
        if (tableau_.rows[row].value.isZero()) {
            words.remarks.push_back(
                {StepRemark::Tone::Warning, Message::tr("Degeneracy"),
                 Message::tr("%1 is basic and yet 0, so other shadow prices may fit as well.").with(basicName(row))});
            break;
        }
    return words;
}

StepWords SimplexWords::unbounded(std::size_t column) const {
    return {Message::tr("No variable leaves"),
            {Message::tr("As %1 grows, no basic variable falls, so the ratio test finds no limit.").with(name(column))},
            {{StepRemark::Tone::Bad, Message::tr("Unbounded"),
              Message::tr("%1 improves without end from the point %2, along the direction %3.")
                  .with(form_.objectiveName, point(),
                        markedPoint(trace_.problem, form_.directionOf(tableau_.edge(column))))}}};
}

StepWords SimplexWords::infeasible() const {
    const ExactTableau::Row& sum = tableau_.penalty ? *tableau_.penalty : tableau_.goal();
    const int ofArtificial = tableau_.sense == Sense::Maximize ? 1 : -1;
    std::string conflict;
    for (const StandardForm::Equation& equation : form_.equations)
        // The multiple of this equation that is in the row of the sum.
        if (sum.entries[equation.firstBasic] != (equation.firstBasic >= form_.firstArtificial ? ofArtificial : 0))
            appendListed(conflict, markedName(equation.name));
    const StepRemark verdict{StepRemark::Tone::Bad, Message::tr("Infeasible"),
                             Message::tr("No point within the variables' bounds satisfies all of: %1.").with(conflict)};
    if (tableau_.penalty)
        return {Message::tr("M stays in the objective"),
                {Message::tr("No variable improves %1 by a multiple of M, yet it is %2. So the equations cannot hold "
                             "without an artificial variable.")
                     .with(form_.objectiveName, markedLinear(tableau_.goalValue()))},
                {verdict}};
    return {Message::tr("Phase one fails"),
            {Message::tr("No variable lowers %1 any further, yet it is %2 and not 0. So the equations cannot hold "
                         "without an artificial variable.")
                 .with(form_.standInName, markedNumber(tableau_.goal().value))},
            {verdict}};
}

StepWords SimplexWords::dualInfeasible(std::size_t row) const {
    std::string conflict;
    for (const StandardForm::Equation& equation : form_.equations)
        if (!tableau_.rows[row].entries[equation.firstBasic].isZero())
            appendListed(conflict, markedName(equation.name));
    return {Message::tr("No variable enters"),
            {Message::tr("No variable raises %1, so it can never be more than %2.")
                 .with(basicName(row), markedNumber(tableau_.rows[row].value))},
            {{StepRemark::Tone::Bad, Message::tr("Infeasible"),
              Message::tr("No point within the variables' bounds satisfies all of: %1.").with(conflict)}}};
}

StepWords SimplexWords::cycling(std::size_t length, bool byRule) const {
    return {Message::tr("The same basis again"),
            {Message::tr("The last %1 pivots were all degenerate, and have led back to the basis that they began with.")
                 .with(length)},
            {{byRule ? StepRemark::Tone::Bad : StepRemark::Tone::Warning, Message::tr("Cycling"),
              byRule ? Message::tr("Dantzig's rule would repeat these pivots for ever. Bland's rule never cycles.")
                     : Message::tr("The same choices would go round for ever. Bland's rule never cycles.")}}};
}

StepWords SimplexWords::tooLong() const {
    return {Message::tr("Too many pivots"),
            {},
            {{StepRemark::Tone::Warning, Message::tr("Not finished"),
              Message::tr("The steps stop after %1 pivots. Another rule may need fewer.").with(trace_.pivotCount)}}};
}

} // namespace mathprog
