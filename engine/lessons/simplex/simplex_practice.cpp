#include "engine/lessons/simplex/simplex_practice.h"

#include "engine/lessons/steps/step_text.h"

namespace mathprog {
namespace {

struct ChoiceJudge {
    const std::string& name(std::size_t column) const { return form.columnNames[column]; }
    const std::string& basicName(std::size_t row) const { return name(tableau.basis[row]); }
    const std::string& goalName() const { return tableau.standIn ? form.standInName : form.objectiveName; }

    std::optional<Message> entering(std::size_t column) const {
        const LinearNumber gain = tableau.gain(column);
        const bool isPenalised = tableau.penalty && !tableau.penalty->value.isZero();
        if (gain.sign() > 0 && isPenalised && tableau.tightestRows(column).empty())
            return Message::tr("Nothing limits %1, but that proves nothing while an artificial variable is above 0. "
                               "Take a variable that gains a multiple of M.")
                .with(name(column));
        if (gain.sign() > 0)
            return std::nullopt;
        if (gain.isZero())
            return Message::tr("%1 has a 0 in the objective, so raising it would not change %2.")
                .with(name(column), goalName());
        return (tableau.sense == Sense::Maximize
                    ? Message::tr("Each unit of %1 would lower %2 by %3, and the aim is to raise it.")
                    : Message::tr("Each unit of %1 would raise %2 by %3, and the aim is to lower it."))
            .with(name(column), goalName(), markedLinear(-gain));
    }

    std::optional<Message> leaving(std::size_t row, std::size_t column) const {
        const std::optional<Fraction> ratio = tableau.ratio(row, column);
        if (!ratio)
            return (tableau.rows[row].entries[column].isZero()
                        ? Message::tr("%1 does not change as %2 grows, so it sets no limit. A pivot cannot be 0.")
                        : Message::tr(
                              "%1 rises as %2 grows, so it sets no limit. Only a variable that falls can leave."))
                .with(basicName(row), name(column));
        const std::size_t tightest = tableau.tightestRows(column).front();
        const Fraction left = tableau.rows[tightest].value - tableau.rows[tightest].entries[column] * *ratio;
        if (left.isZero())
            return std::nullopt;
        return Message::tr("%1 reaches 0 only when %2 is %3. By then %4 would be %5, which is infeasible. Look for the "
                           "least ratio.")
            .with(basicName(row), name(column), markedNumber(*ratio), basicName(tightest), markedNumber(left));
    }

    std::optional<Message> dualLeaving(std::size_t row) const {
        if (tableau.rows[row].value.sign() < 0)
            return std::nullopt;
        return Message::tr("%1 is %2, which is allowed. In the dual method, a variable leaves because it is negative.")
            .with(basicName(row), markedNumber(tableau.rows[row].value));
    }

    std::optional<Message> dualEntering(std::size_t row, std::size_t column) const {
        const std::optional<Fraction> ratio = tableau.dualRatio(row, column);
        if (!ratio)
            return (tableau.rows[row].entries[column].isZero()
                        ? Message::tr("%1 has no effect on %2, so it cannot bring it up to 0. A pivot cannot be 0.")
                        : Message::tr(
                              "%1 would make %2 more negative still. Only a variable that raises it can enter."))
                .with(name(column), basicName(row));
        const std::size_t cheapest = tableau.cheapestColumns(row).front();
        if (tableau.dualRatio(row, cheapest) == ratio)
            return std::nullopt;
        return Message::tr("The ratio of %1 is %2, which is not the least. Afterwards %3 could improve %4, so the "
                           "basis would not be dual feasible.")
            .with(name(column), markedNumber(*ratio), name(cheapest), goalName());
    }

    const StandardForm& form;
    const ExactTableau& tableau;
};

} // namespace

StepRemark questionFor(const StandardForm& form, const SimplexStep& step) {
    const ChoiceJudge judge{form, *step.tableau};
    StepRemark question{StepRemark::Tone::Question, step.choosesColumn()
                                                        ? Message::tr("Your turn: which variable enters?")
                                                        : Message::tr("Your turn: which variable leaves?")};
    if (step.kind == SimplexStep::Kind::RatioTest && step.method == SimplexMethod::Primal)
        question.text =
            Message::tr("Pick the row whose variable reaches 0 first as %1 grows.").with(judge.name(*step.column));
    else if (step.kind == SimplexStep::Kind::RatioTest)
        question.text = Message::tr("Pick the column that raises %1 at the least loss to %2.")
                            .with(judge.basicName(*step.row), judge.goalName());
    else if (step.method == SimplexMethod::Dual)
        question.text = Message::tr("Pick the row of a variable that makes the point infeasible.");
    else
        question.text =
            (step.tableau->sense == Sense::Maximize ? Message::tr("Pick the column of a variable that would raise %1.")
                                                    : Message::tr("Pick the column of a variable that would lower %1."))
                .with(judge.goalName());
    return question;
}

StepRemark verdictOn(const StandardForm& form, const SimplexStep& step, std::size_t choice) {
    if (std::optional<Message> fault = faultOfChoice(form, step, choice))
        return {StepRemark::Tone::Bad, Message::tr("Not that one"), std::move(*fault)};
    const ChoiceJudge judge{form, *step.tableau};
    return {StepRemark::Tone::Good, Message::tr("Correct"),
            step.choosesColumn() ? Message::tr("%1 enters the basis.").with(judge.name(choice))
                                 : Message::tr("%1 leaves the basis.").with(judge.basicName(choice))};
}

std::optional<Message> faultOfChoice(const StandardForm& form, const SimplexStep& step, std::size_t choice) {
    const ChoiceJudge judge{form, *step.tableau};
    if (choice >= (step.choosesColumn() ? step.tableau->width : step.tableau->rows.size()))
        return Message::tr("There is no such variable.");
    if (step.choosesColumn() && step.tableau->isBasic(choice))
        return Message::tr("%1 is in the basis already. Only a non-basic variable can enter.").with(judge.name(choice));
    if (step.kind == SimplexStep::Kind::Candidate)
        return step.method == SimplexMethod::Primal ? judge.entering(choice) : judge.dualLeaving(choice);
    return step.method == SimplexMethod::Primal ? judge.leaving(choice, *step.column)
                                                : judge.dualEntering(*step.row, choice);
}

StepQuestion listedQuestionFor(const StandardForm& form, const SimplexStep& step) {
    const ExactTableau& tableau = *step.tableau;
    const StepRemark asked = questionFor(form, step);
    StepQuestion question{asked.name, asked.text};
    const bool ofColumns = step.choosesColumn();
    for (std::size_t choice = 0; choice < (ofColumns ? tableau.width : tableau.rows.size()); ++choice)
        if (!ofColumns || !tableau.isBasic(choice))
            question.choices.push_back({Message::verbatim(form.columnNames[ofColumns ? choice : tableau.basis[choice]]),
                                        faultOfChoice(form, step, choice), choice});
    return question;
}

} // namespace mathprog
