#include "engine/lessons/simplex/simplex_steps.h"

#include "engine/lessons/simplex/simplex_practice.h"
#include "engine/lessons/simplex/simplex_words.h"
#include "engine/text/diagnostic.h"

#include <algorithm>
#include <map>

namespace mathprog {
namespace {

class SimplexTracer {
public:
    SimplexTracer(const SmallProblem& problem, const SimplexOptions& options, const std::stop_token& stop)
        : options_(options), stop_(stop), original_(problem), trace_(startOf(problem, options)), tableau_(trace_.form),
          words_(trace_, tableau_), method_(options.method) {}

    SimplexTrace run() && {
        add(Kind::Problem, words_.problem(original_));
        if (StepWords words = words_.substitutions(); !words.sentences.empty())
            add(Kind::Substitutions, std::move(words));
        add(Kind::Slacks, words_.slacks(method_));
        trace_.ending = method_ == SimplexMethod::Primal ? solveByPrimal() : solveByDual();
        if (trace_.ending == Ending::Optimal)
            add(Kind::Remark, words_.optimal(method_));
        if (trace_.ending == Ending::Optimal && options_.ranges)
            addRanges();
        return std::move(trace_);
    }

private:
    using Kind = SimplexStep::Kind;
    using Ending = SimplexTrace::Ending;

    static SimplexTrace startOf(const SmallProblem& problem, const SimplexOptions& options) {
        SimplexTrace trace{.problem = options.shortNames ? withShortNames(problem) : problem, .rule = options.rule};
        trace.form = standardFormOf(trace.problem, options.method, options.shortNames);
        trace.usesBigM = options.bigM && trace.form.hasArtificials();
        return trace;
    }

    void add(Kind kind, StepWords words, std::optional<std::size_t> row = {}, std::optional<std::size_t> column = {}) {
        if (kind == Kind::Basis) {
            shown_ = std::make_shared<const ExactTableau>(tableau_);
            if (ExactPoint point = form_.pointOf(tableau_.values()); trace_.path.empty() || trace_.path.back() != point)
                trace_.path.push_back(std::move(point));
        }
        trace_.steps.push_back({kind, std::move(words), shown_, method_, row, column, trace_.path.size()});
    }

    void addRanges() {
        trace_.ranges = rangesOf(trace_.problem, form_, tableau_);
        for (const TableauRange& range : trace_.ranges)
            add(Kind::Range, rangeWords(form_, range), range.row, range.column);
        add(Kind::Ranges, words_.ranges());
    }

    Ending solveByBigM() {
        add(Kind::Artificials, words_.penalties());
        tableau_.penalise(form_);
        add(Kind::Basis, words_.penalised());
        tableau_.clearPenaltiesOfBasis();
        add(Kind::Basis, words_.penaltiesCleared());
        if (const Ending ending = iterate(); ending != Ending::Optimal)
            return ending;
        if (!tableau_.penalty->value.isZero()) {
            add(Kind::Remark, words_.infeasible());
            return Ending::Infeasible;
        }
        // An artificial variable that stays basic at 0 would leave M in the shadow prices.
        if (std::ranges::max(tableau_.basis) < form_.firstArtificial)
            return Ending::Optimal;
        removeArtificials();
        return phaseTwo();
    }

    Ending solveByPrimal() {
        if (trace_.usesBigM)
            return solveByBigM();
        if (!form_.hasArtificials()) {
            add(Kind::Basis, words_.firstBasis());
            return iterate();
        }
        add(Kind::Artificials, words_.artificials());
        tableau_.minimiseArtificials(form_);
        add(Kind::Basis, words_.phaseOne());
        if (const Ending ending = iterate(); ending != Ending::Optimal)
            return ending;
        if (!tableau_.goal().value.isZero()) {
            add(Kind::Remark, words_.infeasible());
            return Ending::Infeasible;
        }
        removeArtificials();
        return phaseTwo();
    }

    Ending solveByDual() {
        const bool improvable = tableau_.entering(options_.rule).has_value();
        add(Kind::Basis, words_.firstDualBasis());
        if (!improvable)
            return iterate();
        if (!tableau_.dualLeaving(options_.rule)) {
            method_ = SimplexMethod::Primal;
            return iterate();
        }
        tableau_.reverseGains();
        add(Kind::Basis, words_.dualPhaseOne());
        const Ending ending = iterate();
        return ending == Ending::Optimal ? phaseTwo() : ending;
    }

    Ending phaseTwo() {
        tableau_.endPhaseOne(form_);
        method_ = SimplexMethod::Primal;
        add(Kind::Basis, words_.phaseTwo());
        return iterate();
    }

    void removeArtificials() {
        const auto isArtificial = [&](std::size_t column) { return column >= form_.firstArtificial; };
        while (std::ranges::any_of(tableau_.basis, isArtificial)) {
            const auto row =
                static_cast<std::size_t>(std::ranges::find_if(tableau_.basis, isArtificial) - tableau_.basis.begin());
            const std::size_t artificial = tableau_.basis[row];
            const std::optional<std::size_t> column = tableau_.replacementIn(row, form_);
            add(Kind::Remark, words_.artificialLeft(row, column), row, column);
            if (column) {
                pivot(row, *column);
            } else {
                tableau_.eraseRow(row);
                add(Kind::Basis, words_.rowDropped(artificial));
            }
        }
    }

    /// Pivots until the method in use has nothing left to do, which is Optimal.
    Ending iterate() {
        visited_.clear();
        for (;;) {
            throwIfStopped(stop_);
            if (isCycling())
                return Ending::Cycling;
            const bool primal = method_ == SimplexMethod::Primal;
            const std::optional<std::size_t> candidate =
                primal ? tableau_.entering(options_.rule) : tableau_.dualLeaving(options_.rule);
            const bool staysPenalised =
                tableau_.penalty && !tableau_.penalty->value.isZero() && !tableau_.canLowerPenalty();
            if (!candidate || staysPenalised || (primal && tableau_.standIn && tableau_.goal().value.isZero()))
                return Ending::Optimal;
            if (isTooLong()) {
                add(Kind::Remark, words_.tooLong());
                return Ending::TooLong;
            }
            if (!(primal ? primalPivot(*candidate) : dualPivot(*candidate)))
                return primal ? Ending::Unbounded : Ending::Infeasible;
        }
    }

    bool primalPivot(std::size_t byRule) {
        const std::size_t column = choose({.kind = Kind::Candidate}, byRule);
        add(Kind::Candidate, words_.entering(column, byRule), {}, column);
        const std::vector<std::size_t> tied = tableau_.tightestRows(column);
        if (tied.empty()) {
            add(Kind::Remark, words_.unbounded(column), {}, column);
            return false;
        }
        const std::size_t row = choose({.kind = Kind::RatioTest, .column = column}, tied.front());
        add(Kind::RatioTest, words_.ratioTest(row, column, tied), row, column);
        pivot(row, column);
        return true;
    }

    bool dualPivot(std::size_t byRule) {
        const std::size_t row = choose({.kind = Kind::Candidate}, byRule);
        add(Kind::Candidate, words_.dualLeaving(row, byRule), row);
        const std::vector<std::size_t> tied = tableau_.cheapestColumns(row);
        if (tied.empty()) {
            add(Kind::Remark, words_.dualInfeasible(row), row);
            return false;
        }
        const std::size_t column = choose({.kind = Kind::RatioTest, .row = row}, tied.front());
        add(Kind::RatioTest, words_.dualRatioTest(row, column, tied), row, column);
        pivot(row, column);
        return true;
    }

    std::size_t choose(SimplexStep step, std::size_t byRule) {
        if (nextChoice_ >= options_.choices.size())
            return byRule;
        step.tableau = shown_;
        step.method = method_;
        const std::size_t wanted = options_.choices[nextChoice_++];
        if (faultOfChoice(form_, step, wanted)) {
            nextChoice_ = options_.choices.size();
            return byRule;
        }
        if (wanted != byRule)
            ruleFollowedSince_ = trace_.pivotCount + 1;
        return wanted;
    }

    void pivot(std::size_t row, std::size_t column) {
        const std::size_t leaving = tableau_.basis[row];
        SimplexPivot made{shown_, row, column};
        tableau_.pivot(row, column);
        ++trace_.pivotCount;
        add(Kind::Basis, words_.pivoted(row, leaving, made.before->goalValue()));
        trace_.steps.back().pivot = std::move(made);
    }

    /// A rule chooses by the basis alone, so it would go round for ever. A student may yet choose otherwise.
    bool isCycling() {
        std::vector<std::size_t> basis = tableau_.basis;
        std::ranges::sort(basis);
        const auto [visit, isNew] = visited_.emplace(std::move(basis), trace_.pivotCount);
        if (isNew)
            return false;
        const std::size_t since = std::exchange(visit->second, trace_.pivotCount);
        const bool byRule = since >= ruleFollowedSince_ && nextChoice_ >= options_.choices.size();
        add(Kind::Remark, words_.cycling(trace_.pivotCount - since, byRule));
        return byRule;
    }

    /// Every tableau is kept, so their memory has a limit too.
    bool isTooLong() const {
        constexpr std::size_t mostPivots = 1000;
        constexpr std::size_t mostEntries = 3'000'000;
        return trace_.pivotCount >= mostPivots ||
               trace_.pivotCount * tableau_.rows.size() * form_.columnNames.size() > mostEntries;
    }

    const SimplexOptions& options_;
    const std::stop_token& stop_;
    const SmallProblem& original_;
    SimplexTrace trace_;
    const StandardForm& form_ = trace_.form;
    ExactTableau tableau_;
    SimplexWords words_;
    SimplexMethod method_;
    std::shared_ptr<const ExactTableau> shown_;
    /// Each basis of this phase, with the number of pivots that last led to it.
    std::map<std::vector<std::size_t>, std::size_t> visited_;
    std::size_t nextChoice_ = 0;
    std::size_t ruleFollowedSince_ = 0;
};

} // namespace

std::optional<Message> whyNoSteps(const Problem& problem) {
    constexpr std::size_t most = 40;
    if (problem.columns.size() == 0)
        return Message::tr("There are no steps to show, because no objective or constraint uses a variable.");
    if (problem.columns.size() > most)
        return Message::tr("Steps are shown for up to %1 variables; this model has %2. Try it with less data.")
            .with(most, problem.columns.size());
    if (const std::size_t rows = boundedRowCount(problem); rows > most)
        return Message::tr("Steps are shown for up to %1 constraints; this model has %2. Try it with less data.")
            .with(most, rows);
    return std::nullopt;
}

std::vector<std::size_t> SimplexTrace::choicesBefore(std::size_t step) const {
    std::vector<std::size_t> choices;
    for (std::size_t index = 0; index < step; ++index)
        if (steps[index].isChoice())
            choices.push_back(steps[index].choice());
    return choices;
}

SimplexTrace traceSimplex(const SmallProblem& problem, const SimplexOptions& options, const std::stop_token& stop) {
    return SimplexTracer(problem, options, stop).run();
}

} // namespace mathprog
