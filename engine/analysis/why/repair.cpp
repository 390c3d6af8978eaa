#include "engine/analysis/why/repair.h"

#include "engine/solve/quiet_solve.h"
#include "engine/text/diagnostic.h"

#include <cmath>
#include <set>

namespace mathprog {
namespace {

bool mayRelax(const Problem& problem, const Requirement& one) {
    if (one.isRow())
        return true;
    const Bounds bounds = one.boundsIn(problem);
    return one.part != Requirement::Part::Integrality && !problem.isBinary(one.line) &&
           (one.part == Requirement::Part::Value || (bounds.lower != 0 && bounds.upper != 0));
}

constexpr int lastRank = 2;

/// Among equal repairs, more of a resource comes before less of a demand, and both before a changed balance.
int rankOf(const Requirement& one) {
    if (one.part == Requirement::Part::Upper)
        return 0;
    return one.part == Requirement::Part::Lower ? 1 : lastRank;
}

/// Some requirements, each of which may be violated at a penalty.
class ElasticProblem {
public:
    ElasticProblem(const Problem& problem, const Requirements& requirements, const WhyOptions& options)
        : whole_(problem), subproblem_(problem, requirements) {
        elastic_->columns.bounds.resize(subproblem_.columns.size());
        elastic_->isInteger = subproblem_.problem.isInteger;
        elastic_->separateCosts.resize(subproblem_.columns.size(), 0);
        for (const Requirement& one : normalised(problem, requirements)) {
            const bool gives = mayRelax(problem, one) && (!options.mayChange || options.mayChange(one));
            if (gives || one.isRow()) {
                addRow(one, gives);
                continue;
            }
            Bounds& bounds = elastic_->columns.bounds[lineOf(one)];
            const Bounds asked = one.boundsIn(problem);
            bounds = {std::max(bounds.lower, asked.lower), std::min(bounds.upper, asked.upper)};
        }
    }

    std::optional<Repair> solve(const WhyOptions& options, const std::stop_token& stop) const {
        // GLPK's presolvers overlook small violations, which would only have to be repaired.
        constexpr std::size_t fewRows = 3'000;
        const bool isLarge = elastic_->rows.size() > fewRows;
        SolverOptions solver = {.program = SolverOptions::Program::Auto, .presolve = isLarge, .mipPresolve = isLarge};
        if (elastic_->hasIntegers())
            solver.timeLimit = static_cast<int>(4 * options.secondsPerSolve());
        const Solution found = isLarge ? solveInStages(solver, stop) : solveQuietly(elastic_, solver, stop);
        if (!found.hasValues())
            return std::nullopt;
        Repair repair = {{}, found.status == SolutionStatus::Optimal};
        for (std::size_t row = 0; row < relaxed_.size(); ++row) {
            double activity = 0;
            for (std::size_t entry = elastic_->rowStarts[row]; entry < elastic_->rowStarts[row + 1]; ++entry)
                if (const std::uint32_t column = elastic_->entryColumns[entry]; column < subproblem_.columns.size())
                    activity += elastic_->entryValues[entry] * found.columns.values[column];
            const double limit =
                std::clamp(activity, elastic_->rows.bounds[row].lower, elastic_->rows.bounds[row].upper);
            if (relaxed_[row] && std::abs(activity - limit) > 1e-8 + 1e-11 * std::abs(limit))
                repair.changes.push_back({*relaxed_[row], limit, std::abs(activity) < 1e-9 ? 0 : activity});
        }
        return repair;
    }

private:
    /// Penalties that nearly tie make a large problem very slow. So the least sum is found at equal penalties, and then
    /// the cheaper kinds of change are tried alone, to see whether they reach it.
    Solution solveInStages(const SolverOptions& solver, const std::stop_token& stop) const {
        const auto solveUpTo = [&](int highestRank) {
            const auto stage = std::make_shared<Problem>(*elastic_);
            for (std::size_t column = subproblem_.columns.size(); column < stage->columns.size(); ++column) {
                if (stage->separateCosts[column] > penaltyOfRank(highestRank))
                    stage->columns.bounds[column].upper = 0;
                stage->separateCosts[column] = 1;
            }
            return solveQuietly(stage, solver, stop);
        };
        Solution least = solveUpTo(lastRank);
        for (int rank = 0; rank < lastRank && least.status == SolutionStatus::Optimal; ++rank) {
            Solution preferred = solveUpTo(rank);
            if (preferred.status == SolutionStatus::Optimal && preferred.objective <= least.objective * (1 + 1e-9))
                return preferred;
        }
        return least;
    }

    static double penaltyOfRank(int rank) { return 1 + 1e-6 * rank; }

    std::uint32_t lineOf(const Requirement& one) const {
        const std::vector<std::uint32_t>& lines = one.isRow() ? subproblem_.rows : subproblem_.columns;
        return static_cast<std::uint32_t>(std::ranges::lower_bound(lines, one.line) - lines.begin());
    }

    void addRow(const Requirement& one, bool gives) {
        const Problem& part = subproblem_.problem;
        const std::uint32_t line = lineOf(one);
        if (!one.isRow())
            addTerm(line, 1);
        else
            for (std::size_t entry = part.rowStarts[line]; entry < part.rowStarts[line + 1]; ++entry)
                addTerm(part.entryColumns[entry], part.entryValues[entry]);
        const double penalty = penaltyOfRank(rankOf(one));
        const Bounds limits = one.boundsIn(whole_);
        if (gives && limits.hasLower())
            addElasticColumn(1, penalty);
        if (gives && limits.hasUpper())
            addElasticColumn(-1, penalty);
        elastic_->rows.bounds.push(limits);
        elastic_->rowStarts.push(static_cast<std::uint32_t>(elastic_->entryColumns.size()));
        relaxed_.push_back(gives ? std::optional(one) : std::nullopt);
    }

    void addTerm(std::uint32_t column, double coefficient) {
        elastic_->entryColumns.push(column);
        elastic_->entryValues.push(coefficient);
    }

    void addElasticColumn(double coefficient, double penalty) {
        addTerm(static_cast<std::uint32_t>(elastic_->columns.size()), coefficient);
        elastic_->columns.bounds.push({0, noBound});
        elastic_->isInteger.push(0);
        elastic_->separateCosts.push(penalty);
    }

    const Problem& whole_;
    Subproblem subproblem_;
    std::shared_ptr<Problem> elastic_ = std::make_shared<Problem>();
    /// By row of the elastic problem. Nothing for one that must hold.
    std::vector<std::optional<Requirement>> relaxed_;
};

} // namespace

void Repair::applyTo(Problem& problem) const {
    for (const Change& change : changes) {
        Bounds& bounds = (change.what.isRow() ? problem.rows : problem.columns).bounds[change.what.line];
        if (change.what.part != Requirement::Part::Upper)
            bounds.lower = change.to;
        if (change.what.part != Requirement::Part::Lower)
            bounds.upper = change.to;
    }
}

// No repair of the whole is smaller than the smallest of a part. So if that of the rows in conflict leaves no other
// conflict, it is the answer, and a large problem is never solved with all its rows elastic.
std::optional<Repair> findRepair(const Problem& problem, const Conflict& conflict, const WhyOptions& options,
                                 const std::stop_token& stop) {
    constexpr int mostRounds = 8;
    std::set<std::uint32_t> rows;
    std::optional<Conflict> next = conflict;
    for (int round = 0; round < mostRounds; ++round) {
        const std::size_t known = rows.size();
        for (const Requirement& member : next->members)
            if (member.isRow())
                rows.insert(member.line);
        if (rows.size() == known)
            break;
        const std::vector<std::uint32_t> listed(rows.begin(), rows.end());
        std::optional<Repair> repair =
            ElasticProblem(problem, requirementsOn(problem, listed, options.withIntegrality), options)
                .solve(options, stop);
        // What cannot be repaired in a part cannot be in the whole.
        if (!repair && options.mayChange)
            return std::nullopt;
        if (!repair || repair->changes.empty())
            break;
        Problem repaired = problem;
        repair->applyTo(repaired);
        next = findConflict(repaired,
                            {.withIntegrality = options.withIntegrality,
                             .solvingSeconds = options.solvingSeconds,
                             .insistOnMinimal = false},
                            stop);
        throwIfStopped(stop);
        if (!next)
            return repair;
    }
    std::optional<Repair> repair =
        ElasticProblem(problem, requirementsOf(problem, options.withIntegrality), options).solve(options, stop);
    return repair && !repair->changes.empty() ? repair : std::nullopt;
}

} // namespace mathprog
