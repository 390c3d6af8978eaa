#include "engine/lessons/cuts/cut_steps.h"

#include "engine/lessons/branching/branch_words.h"
#include "engine/lessons/cuts/cut_tableau.h"
#include "engine/lessons/simplex/simplex_practice.h"
#include "engine/lessons/simplex/simplex_tables.h"
#include "engine/lessons/steps/step_text.h"
#include "engine/text/diagnostic.h"

#include <algorithm>

namespace mathprog {
namespace {

class CutTracer {
public:
    CutTracer(const SmallProblem& problem, const CutOptions& options, const std::stop_token& stop)
        : problem_(withWholeRows(problem)), options_(options), stop_(stop), objective_(markedObjective(problem)) {
        for (const SmallProblem::Variable& variable : problem_.variables) {
            names_.push_back(markedName(variable.name));
            overlay_.bounds.push_back(variable.bounds);
        }
        addProblem(problem);
    }

    CutTrace run() && {
        StandardForm form = standardFormOf(problem_, SimplexMethod::Primal);
        LastTableau last = lastTableauOf(form, stop_);
        if (last.status != SolutionStatus::Optimal) {
            endWithoutRelaxation(last.status);
            return std::move(trace_);
        }
        cutter_.emplace(problem_, std::move(form), std::move(last.tableau));
        StepWords words{Message::tr("The relaxation's last tableau")};
        while (!addOptimum(std::move(words))) {
            if (isTooLong()) {
                endByBranching();
                break;
            }
            addCut();
            if (!reoptimise())
                break;
            words = {Message::tr("After cut %1").with(trace_.cutCount)};
            std::string dropped;
            for (const std::string& name : cutter_->dropSlackCuts())
                appendListed(dropped, name);
            if (!dropped.empty())
                words.sentences.push_back(
                    Message::tr("A cut whose variable is basic again is no longer needed. Dropped: %1.").with(dropped));
        }
        return std::move(trace_);
    }

private:
    using Kind = SimplexStep::Kind;
    using Tone = StepRemark::Tone;

    static constexpr std::size_t cutsByOwnRule = 8;
    static constexpr std::size_t mostDrawnCuts = 8;

    const ExactTableau& tableau() const { return cutter_->tableau(); }
    const std::vector<std::string>& columns() const { return cutter_->form().columnNames; }
    const std::string& rowName(std::size_t row) const {
        return row < tableau().rows.size() ? columns()[tableau().basis[row]] : objective_;
    }

    SimplexStep moment(Kind kind, std::optional<std::size_t> row = {}, std::optional<std::size_t> column = {}) const {
        return {kind, {}, std::make_shared<const ExactTableau>(tableau()), SimplexMethod::Dual, row, column};
    }

    void add(StepWords words, const SimplexStep& step) {
        throwIfStopped(stop_);
        overlay_.path = {cutter_->form().pointOf(tableau().values())};
        cells_ += (tableau().rows.size() + 2) * (tableau().width + 2);
        trace_.steps.push_back(
            {{std::move(words), basisTable(cutter_->form(), step, {.objectiveOnTop = options_.objectiveOnTop})},
             overlay_});
    }

    void addProblem(const SmallProblem& original) {
        StepWords words{
            Message::tr("The problem"),
            {Message::tr("A cut is a constraint that removes the relaxation's optimum, but no integer point. Cuts "
                         "are added until the optimum is whole."),
             statedBounds(problem_)}};
        std::string scaled;
        for (std::size_t row = 0; row < problem_.rows.size(); ++row)
            if (problem_.rows[row].coefficients != original.rows[row].coefficients)
                appendListed(scaled, markedName(problem_.rows[row].name));
        if (!scaled.empty())
            words.sentences.push_back(
                Message::tr("So that their slacks are whole too, these were multiplied up to whole numbers: %1.")
                    .with(scaled));
        trace_.steps.push_back({{std::move(words), statedProblemTable(problem_)}, overlay_});
    }

    void endWithoutRelaxation(SolutionStatus status) {
        trace_.status = status;
        const StepRemark verdict =
            status == SolutionStatus::Infeasible
                ? StepRemark{Tone::Bad, Message::tr("Infeasible"),
                             Message::tr("Even the relaxation has no feasible point, so there is nothing to cut.")}
                : StepRemark{Tone::Bad, Message::tr("Unbounded"),
                             Message::tr("In the relaxation, %1 improves without end.").with(objective_)};
        trace_.steps.push_back({{{Message::tr("The result"), {}, {verdict}}, statedProblemTable(problem_)}, overlay_});
    }

    /// Returns whether it is whole.
    bool addOptimum(StepWords words) {
        const ExactPoint point = cutter_->form().pointOf(tableau().values());
        const Fraction& value = tableau().objective.value;
        std::string fractional;
        for (std::size_t variable = 0; variable < point.size(); ++variable)
            if (problem_.variables[variable].isInteger && !point[variable].isInteger())
                appendListed(fractional, names_[variable]);
        std::vector<Message> said;
        if (fractional.empty()) {
            trace_.status = SolutionStatus::Optimal;
            overlay_.incumbent = trace_.point = point;
            said.push_back(
                Message::tr("Every integer variable is whole, and no integer point was cut off. So none is better."));
            words.remarks.push_back(
                {Tone::Good, Message::tr("Optimal"),
                 Message::tr("%1 is %2 at %3.").with(objective_, markedNumber(value), markedPoint(problem_, point))});
        } else {
            said.push_back(Message::tr("The relaxation's optimum is %1, where %2 is %3.")
                               .with(markedPoint(problem_, point), objective_, markedNumber(value)));
        }
        addAsDecimal(said, objective_, value);
        if (!fractional.empty())
            said.push_back(Message::tr("Not yet whole: %1.").with(fractional));
        words.sentences.insert(words.sentences.begin(), said.begin(), said.end());
        add(std::move(words), moment(Kind::Basis));
        return fractional.empty();
    }

    bool isTooLong() const {
        constexpr std::size_t mostCells = 1'000'000;
        constexpr std::size_t mostDigits = 30;
        return trace_.cutCount >= options_.mostCuts || cells_ > mostCells ||
               std::ranges::any_of(tableau().rows,
                                   [](const auto& row) { return row.value.denominator().text().size() > mostDigits; });
    }

    Fraction depthOf(std::size_t row) const {
        const GomoryCut cut = cutter_->cutFrom(*cutter_->source(row));
        std::optional<Fraction> least;
        for (std::size_t column = 0; column < cut.coefficients.size(); ++column)
            if (!cut.coefficients[column].isZero()) {
                const Fraction loss = -tableau().gain(column).plain * cut.least / cut.coefficients[column];
                least = std::min(least.value_or(loss), loss);
            }
        return least.value_or(0);
    }

    /// The source row, and why it is taken.
    std::pair<std::size_t, Message> chooseSource() const {
        std::vector<std::size_t> rows = cutter_->fractionalRows();
        const bool givesWay = options_.source != CutOptions::Source::First;
        std::pair byRule(
            rows.front(),
            givesWay
                ? Message::tr(
                      "Many cuts have not sufficed, so the first fractional row is taken from now on, as in Gomory's proof.")
                : Message::tr("The first row that should be whole and is not is that of %1.")
                      .with(rowName(rows.front())));
        if (options_.source == CutOptions::Source::Deepest && trace_.cutCount < cutsByOwnRule) {
            const std::size_t deepest = std::ranges::max(rows, {}, [&](std::size_t row) { return depthOf(row); });
            byRule = {deepest, Message::tr("Of all rows, that of %1 gives the cut whose first pivot costs the most.")
                                   .with(rowName(deepest))};
        } else if (givesWay && trace_.cutCount < cutsByOwnRule) {
            const std::size_t largest = std::ranges::max(rows, {}, [&](std::size_t row) {
                const bool isOwn = row < tableau().rows.size() && tableau().basis[row] < cutter_->form().firstSlack;
                return isOwn ? tableau().rows[row].value - tableau().rows[row].value.floor() : 0;
            });
            byRule = {
                largest,
                Message::tr("Of the model's variables, %1 has the largest fractional part.").with(rowName(largest))};
        }
        const auto chosen = options_.choices.find(trace_.steps.size() - 1);
        if (chosen == options_.choices.end() || chosen->second == byRule.first ||
            std::ranges::count(rows, chosen->second) == 0)
            return byRule;
        return {chosen->second,
                Message::tr("That is a valid choice, though the rule would take %1.").with(rowName(byRule.first))};
    }

    StepQuestion sourceQuestion() const {
        StepQuestion question{Message::tr("Your turn: which row gives a cut?"),
                              Message::tr("Any will do whose variable must be whole and is not.")};
        for (std::size_t row = 0; row <= tableau().rows.size(); ++row) {
            std::optional<Message> fault;
            if (const std::optional<CutSource> source = cutter_->source(row); !source)
                fault = Message::tr("%1 need not be whole.").with(rowName(row));
            else if (source->row.value.isInteger())
                fault = Message::tr("%1 is whole already, so its row cuts nothing off.").with(source->name);
            question.choices.push_back({Message::verbatim(rowName(row)), std::move(fault), row});
        }
        return question;
    }

    static Message mixedRule(const GomoryCut& cut) {
        return Message::tr(
                   "Some variables here need not be whole, and keep their entries. A whole one takes its entry's "
                   "fractional part, less 1 if that exceeds %1. Then each negative number is multiplied by %2.")
            .with(markedNumber(cut.least), markedNumber(cut.least / (cut.least - 1)));
    }

    void askAbout(const CutSource& source, const GomoryCut& cut, const std::string& equation) {
        std::vector<StepQuestion>& questions = trace_.steps.back().questions;
        const auto ask = [&](Message text, const Fraction& from, const Fraction& answer, bool isPart) {
            const std::string working = markedNumber(from) + " − " + markedFactor(from.floor());
            questions.push_back(
                {.name = Message::tr("Your turn: work out the cut"),
                 .text = std::move(text),
                 .number = answer,
                 .hint = isPart ? Message::tr("A fractional part is the number less the whole number below it: %1.")
                                      .with(working)
                                : mixedRule(cut),
                 .solution = Message::verbatim((isPart ? working + " = " : "") + markedNumber(answer))});
        };
        questions.push_back(sourceQuestion());
        ask(Message::tr("The row says %1. The cut is a sum that is at least some number. Which?").with(equation),
            source.row.value, cut.least, true);
        for (std::size_t column = 0; column < cut.coefficients.size(); ++column)
            if (!source.row.entries[column].isZero())
                ask(Message::tr("The row says %1. What is the cut's coefficient of %2?")
                        .with(equation, columns()[column]),
                    source.row.entries[column], cut.coefficients[column], !cut.isMixed);
    }

    void addCut() {
        auto [row, reason] = chooseSource();
        const CutSource source = *cutter_->source(row);
        const GomoryCut cut = cutter_->cutFrom(source);
        std::string equation = source.name;
        for (std::size_t column = 0; column < cut.coefficients.size(); ++column)
            if (!source.row.entries[column].isZero())
                equation.append(" ").append(markedTerm(source.row.entries[column], columns()[column], false));
        equation += " = " + markedNumber(source.row.value);
        askAbout(source, cut, equation);
        StepWords words{
            Message::tr("Cut %1: from the row of %2").with(++trace_.cutCount, rowName(row)),
            {std::move(reason), Message::tr("Its row says %1.").with(equation),
             cut.isMixed
                 ? mixedRule(cut)
                 : Message::tr(
                       "Take the fractional part of each number. At an integer point the two sides then differ by a whole number, "
                       "and the left is not negative. So it is at least %1, yet here it is 0.")
                       .with(markedNumber(cut.least))}};
        const std::string stated = markedSum(cut.coefficients, columns()) + "\u00a0≥\u00a0" + markedNumber(cut.least);
        Message text = Message::verbatim(stated);
        if (std::optional<Limit> limit = cutter_->inModelVariables(cut)) {
            text =
                Message::tr("%1, which is %2.")
                    .with(stated, markedSum(limit->normal, names_) +
                                      (limit->relation == Limit::Relation::AtMost ? "\u00a0≤\u00a0" : "\u00a0≥\u00a0") +
                                      markedNumber(limit->value));
            limit->name = 'g' + std::to_string(trace_.cutCount);
            draw(trace_.cuts.emplace_back(std::move(*limit)));
        }
        words.remarks.push_back({Tone::Question, Message::tr("The cut"), std::move(text)});
        add(std::move(words), moment(Kind::Remark, row));
        cutter_->add(cut, markedLetter("g", std::to_string(trace_.cutCount)));
    }

    /// Of many cuts, the oldest that does not hold the point in place makes way.
    void draw(const Limit& cut) {
        std::vector<Limit>& drawn = overlay_.cuts;
        if (drawn.size() >= mostDrawnCuts) {
            const auto slack = std::ranges::find_if(
                drawn, [&](const Limit& old) { return old.activity(overlay_.path.back()) != old.value; });
            drawn.erase(slack == drawn.end() ? drawn.begin() : slack);
        }
        drawn.push_back(cut);
    }

    /// The dual simplex method. Returns whether any point is left.
    bool reoptimise() {
        constexpr std::size_t mostLexicalPivots = 200;
        for (std::size_t pivots = 0;; ++pivots) {
            // Where the optimum is not bounded, the lexicographic rule might cycle. Bland's cannot.
            const bool byBland = pivots >= mostLexicalPivots;
            const std::optional<std::size_t> row =
                tableau().dualLeaving(byBland ? PivotRule::Bland : PivotRule::Dantzig);
            if (!row)
                return true;
            const std::string leaving = rowName(*row);
            StepWords words{pivots == 0 ? Message::tr("Cut %1 joins the tableau").with(trace_.cutCount)
                                        : Message::tr("Cut %1: %2 leaves").with(trace_.cutCount, leaving)};
            if (pivots == 0)
                words.sentences.push_back(
                    Message::tr(
                        "The cut is multiplied by −1, and gets the slack variable %1. The dual simplex method goes on from here.")
                        .with(leaving));
            words.sentences.push_back(
                Message::tr("%1 is %2, but must be at least 0. It leaves the basis, which brings it up to 0.")
                    .with(leaving, markedNumber(tableau().rows[*row].value)));
            add(std::move(words), moment(Kind::Candidate, row));
            std::optional<std::size_t> column = cutter_->entering(*row);
            if (!column) {
                trace_.status = SolutionStatus::Infeasible;
                add({Message::tr("No variable enters"),
                     {Message::tr("No variable raises %1, so it can never be more than %2.")
                          .with(leaving, markedNumber(tableau().rows[*row].value))},
                     {{Tone::Bad, Message::tr("Infeasible"), Message::tr("The model has no integer solution.")}}},
                    moment(Kind::Remark, row));
                return false;
            }
            addPivot(*row, byBland ? tableau().cheapestColumns(*row).front() : *column);
        }
    }

    void addPivot(std::size_t row, std::size_t column) {
        const SimplexStep test = moment(Kind::RatioTest, row, column);
        trace_.steps.back().questions.push_back(listedQuestionFor(cutter_->form(), test));
        StepWords words{
            Message::tr("Cut %1: %2 enters").with(trace_.cutCount, columns()[column]),
            {Message::tr("The dual ratio test: each variable that raises %1 has a price, which is how much it "
                         "worsens %2 for each unit that %1 rises.")
                 .with(rowName(row), objective_),
             Message::tr("The least is %1, so %2 enters, and the basis stays dual feasible.")
                 .with(markedNumber(*tableau().dualRatio(row, column)), columns()[column])}};
        if (tableau().cheapestColumns(row).size() > 1)
            words.sentences.push_back(Message::tr(
                "There is a tie. It goes to the variable that leaves the first of the model's variables highest."));
        add(std::move(words), test);
        cutter_->pivot(row, column);
    }

    void endByBranching() {
        SmallProblem tightened = problem_;
        for (const Limit& cut : overlay_.cuts)
            tightened.rows.push_back(
                {cut.name,
                 cut.relation == Limit::Relation::AtMost ? ExactBounds{{}, cut.value} : ExactBounds{cut.value, {}},
                 cut.normal});
        const BranchTree tree = branchAndBound(tightened, {}, stop_);
        trace_.endedByBranching = true;
        trace_.status = tree.status;
        overlay_.path.clear();
        if (tree.best())
            overlay_.incumbent = trace_.point = tree.best()->point;
        StepWords words = conclusionWords(tree);
        words.title = Message::tr("Branch and bound does the rest");
        words.sentences.insert(
            words.sentences.begin(),
            Message::tr(
                "After %1 cuts the point is still not whole. As a solver would, the lesson now branches, and keeps the last cuts.")
                .with(trace_.cutCount));
        trace_.steps.push_back({{std::move(words), outlineTable(tree)}, overlay_});
    }

    SmallProblem problem_;
    const CutOptions& options_;
    const std::stop_token& stop_;
    std::string objective_;
    std::vector<std::string> names_;
    std::optional<CutTableau> cutter_;
    PictureOverlay overlay_;
    /// Of all the tables so far.
    std::size_t cells_ = 0;
    CutTrace trace_;
};

} // namespace

CutTrace traceCuts(const SmallProblem& problem, const CutOptions& options, const std::stop_token& stop) {
    return CutTracer(problem, options, stop).run();
}

} // namespace mathprog
