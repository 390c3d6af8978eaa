#include "engine/solve/repair/branching.h"

#include "engine/solve/check/check.h"
#include "engine/solve/check/coefficients.h"
#include "engine/solve/session/completion.h"

#include <cmath>

namespace mathprog {
namespace {

class Search {
public:
    Search(const Branching& how, Solution best) : how_(how), problem_(*how.task.problem), sign_(signOf(problem_)) {
        offer(std::move(best));
        weights_.resize(problem_.columns.size(), 1);
        for (std::size_t entry = 0; entry < problem_.entryValues.size(); ++entry) {
            double& weight = weights_[problem_.entryColumns[entry]];
            weight = std::max(weight, std::abs(problem_.entryValues[entry]));
        }
    }

    Answer run() {
        std::size_t solved = 0;
        for (open_.emplace_back(); !open_.empty();) {
            const Part part = std::move(open_.back());
            open_.pop_back();
            if (part.bound && !beatsBest(*part.bound))
                continue;
            if (solved++ == how_.mostParts)
                return {std::move(best_), Ending::WorkLimit};
            if (const std::optional<Ending> early = explore(part))
                return {std::move(best_), *early};
        }
        if (ending_ == Ending::Finished)
            best_.status = best_.hasValues() ? SolutionStatus::Optimal : SolutionStatus::Infeasible;
        return {std::move(best_), ending_};
    }

private:
    struct Part {
        std::vector<std::pair<std::size_t, Bounds>> changes;
        /// Those of the part that it came from.
        std::optional<double> bound;
        std::shared_ptr<const Solution> basis;
    };

    bool beatsBest(double objective) const {
        return !best_.hasValues() || sign_ * objective < sign_ * best_.objective - margin_;
    }

    void offer(Solution solution) {
        if (!solution.hasValues() || !beatsBest(solution.objective))
            return;
        best_ = std::move(solution);
        best_.status = SolutionStatus::Feasible;
        margin_ = objectiveMargin(problem_, best_, {1e-8, 1e-10});
    }

    /// Returns why the whole search has to end, if it has.
    std::optional<Ending> explore(const Part& part) {
        const auto narrowed = std::make_shared<Problem>(problem_);
        for (const auto& [column, bounds] : part.changes)
            narrowed->columns.bounds[column] = bounds;
        SolveTask task = how_.task;
        task.problem = narrowed;
        task.basis = part.basis;
        Answer answer = how_.solvePart(task);
        const auto point = std::make_shared<Solution>(std::move(answer.solution));
        if (point->status == SolutionStatus::Infeasible)
            return std::nullopt;
        if (point->status == SolutionStatus::Unbounded)
            return Ending::InfeasibleOrUnbounded;
        std::optional<std::size_t> column;
        if (point->hasValues())
            column = mostFractional(*narrowed, *point, 1e-6);
        if (point->hasValues() && !column && beatsBest(point->objective))
            offer(how_.complete(*point));
        if (point->status != SolutionStatus::Optimal && answer.ending != Ending::GapReached)
            return answer.ending;
        if (answer.ending == Ending::GapReached && ending_ == Ending::Finished)
            ending_ = answer.ending;
        if (!beatsBest(point->objective))
            return std::nullopt;
        if (!column)
            column = leaking(*narrowed, *point);
        if (column)
            split(part, *column, narrowed->columns.bounds[*column], point);
        else if (!best_.hasValues() || sign_ * (best_.objective - point->objective) > objectiveMargin(problem_, best_))
            ending_ = Ending::Unverified;
        return std::nullopt;
    }

    /// Of those that are further than `least` from a whole number, the one that carries the most.
    std::optional<std::size_t> mostFractional(const Problem& part, const Solution& point, double least) const {
        std::optional<std::size_t> found;
        double most = 0;
        for (std::size_t column = 0; column < weights_.size(); ++column) {
            const double value = point.columns.values[column];
            const double fraction = std::abs(value - std::round(value));
            if (part.isInteger[column] && part.columns.bounds[column].kind() != Bounds::Kind::Fixed &&
                fraction > least && fraction * weights_[column] > most) {
                most = fraction * weights_[column];
                found = column;
            }
        }
        return found;
    }

    /// The variable that makes a point better than any solution with its whole numbers.
    std::optional<std::size_t> leaking(const Problem& part, const Solution& point) const {
        if (const std::optional<std::size_t> column = mostFractional(part, point, 0))
            return column;
        const std::optional<Flaw> flaw = findPrimalFlaw(part, point, true, Tolerances::strict().primal);
        std::optional<BigM> big = flaw && flaw->kind == Flaw::Kind::Row ? largestM(part, flaw->line) : std::nullopt;
        if (!big)
            big = largestM(part);
        return big ? std::optional(big->column) : std::nullopt;
    }

    void split(const Part& part, std::size_t column, Bounds bounds, const std::shared_ptr<const Solution>& point) {
        const double value = point->columns.values[column];
        const double nearest = std::clamp(std::round(value), bounds.lower, bounds.upper);
        const auto add = [&](Bounds narrower) {
            if (narrower.areCrossed())
                return;
            Part& added = open_.emplace_back(part.changes, point->objective, isProperBasis(*point) ? point : nullptr);
            std::erase_if(added.changes, [column](const auto& change) { return change.first == column; });
            added.changes.emplace_back(column, narrower);
        };
        // The last one is explored first.
        if (std::abs(value - nearest) <= 1e-6 || value < bounds.lower || value > bounds.upper) {
            add({nearest, nearest});
            add({bounds.lower, nearest - 1});
            add({nearest + 1, bounds.upper});
        } else {
            add({bounds.lower, std::floor(value)});
            add({std::ceil(value), bounds.upper});
        }
    }

    const Branching& how_;
    const Problem& problem_;
    double sign_;
    /// For each column, its largest coefficient.
    std::vector<double> weights_;
    std::vector<Part> open_;
    Solution best_;
    double margin_ = 0;
    Ending ending_ = Ending::Finished;
};

} // namespace

Answer branchOnBounds(const Branching& how, Solution best) {
    return Search(how, std::move(best)).run();
}

} // namespace mathprog
