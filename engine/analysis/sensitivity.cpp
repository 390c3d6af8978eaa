#include "engine/analysis/sensitivity.h"

#include "engine/analysis/optimal_basis.h"
#include "engine/text/diagnostic.h"

#include <atomic>
#include <chrono>
#include <cmath>
#include <mutex>

#include <glpk.h>

namespace mathprog {
namespace {

std::shared_ptr<const Problem> withIntegersFixed(const Problem& problem, const Solution& solution) {
    const auto fixed = std::make_shared<Problem>(problem);
    for (std::size_t column = 0; column < problem.columns.size(); ++column)
        if (const double value = std::round(solution.columns.values[column]); problem.isInteger[column])
            fixed->columns.bounds[column] = {value, value};
    return fixed;
}

double withoutRoundingError(double end, double now) {
    if (std::abs(end - now) <= 1e-11 * (1 + std::abs(now)))
        return now;
    return std::abs(end) < 1e-9 ? 0 : end;
}

} // namespace

/// The factorized basis inside GLPK, and what it has told so far. Lines go by GLPK's order: rows, then columns.
struct Sensitivity::Tableau {
    explicit Tableau(std::size_t lines) : ends(lines), isKnown(lines) {}

    std::mutex asking;
    GlpkThread thread;
    glp_prob* loaded = nullptr;
    std::optional<Diagnostic> failure;
    std::vector<Bounds> ends;
    std::vector<std::atomic<bool>> isKnown;
};

std::optional<Message> Sensitivity::whyNot(const Problem* problem, const Solution* solution) {
    if (!problem || !solution || !solution->hasValues())
        return Message::tr("sensitivity needs a solution, and this run has none");
    if (problem->columns.size() == 0)
        return Message::tr("sensitivity needs variables, and this problem has none");
    if (!problem->objectiveRow && std::ranges::all_of(problem->separateCosts, [](double cost) { return cost == 0; }))
        return Message::tr("sensitivity needs an objective, and this problem has none");
    if (solution->status != SolutionStatus::Optimal && !(problem->hasIntegers() && solution->columns.duals.empty()))
        return Message::tr("sensitivity needs an optimal solution, and this one is only feasible");
    return std::nullopt;
}

Sensitivity::Sensitivity(std::shared_ptr<const Problem> problem, const Solution& solution, const std::stop_token& stop)
    : problem_(std::move(problem)), costs_(problem_->costs()),
      fixesIntegers_(problem_->hasIntegers() && solution.columns.duals.empty()),
      tableau_(std::make_unique<Tableau>(problem_->rows.size() + problem_->columns.size())) {
    const auto linear = fixesIntegers_ ? withIntegersFixed(*problem_, solution) : problem_;
    const bool hasBasis = !fixesIntegers_ && !solution.columns.statuses.empty();
    const auto basis = std::make_shared<Solution>(hasBasis ? solution : basisNear(*linear, solution, stop));
    const auto loaded = std::make_shared<glp_prob*>();
    tableau_->thread.run([=](Glpk& glpk) { *loaded = loadOptimalBasis(glpk, *linear, *basis); },
                         [](std::string_view) {}, stop);
    tableau_->loaded = *loaded;
    basis_ = basis;

    hasMoved_ = !std::ranges::equal(basis->columns.values, solution.columns.values,
                                    [](double a, double b) { return std::abs(a - b) <= 1e-5 * (1 + std::abs(a)); });
    for (const Side side : {Side::Variables, Side::Constraints}) {
        const Lines& all = side == Side::Variables ? problem_->columns : problem_->rows;
        for (std::size_t line = 0; line < all.size(); ++line) {
            const Caveat found = caveat(side, line);
            if (found != Caveat::Degenerate && found != Caveat::Alternative)
                continue;
            if (Tally& tally = found == Caveat::Degenerate ? degenerate_ : alternative_; tally.count++ == 0)
                tally.name = all.name(line);
        }
    }
}

Sensitivity::~Sensitivity() = default;

Caveat Sensitivity::caveat(Side side, std::size_t line) const {
    if (side == Side::Variables && !hasRange(side, line))
        return Caveat::FixedInteger;
    const LineSet set = lines(side);
    if (set.status(line) == BasisStatus::Basic)
        return set.slack(line) == 0.0 ? Caveat::Degenerate : Caveat::None;
    return set.status(line) != BasisStatus::Fixed && set.dual(line) == 0 ? Caveat::Alternative : Caveat::None;
}

bool Sensitivity::hasRange(Side side, std::size_t line) const {
    if (side == Side::Constraints)
        return problem_->rows.bounds[line].kind() != Bounds::Kind::Free;
    return !fixesIntegers_ || !problem_->isInteger[line];
}

double Sensitivity::now(Side side, std::size_t line) const {
    if (side == Side::Variables)
        return costs_[line];
    const Bounds& limits = problem_->rows.bounds[line];
    const double activity = basis_->rows.values[line];
    return activity - limits.lower < limits.upper - activity ? limits.lower : limits.upper;
}

bool Sensitivity::needsTableau(Side side, std::size_t line) const {
    if (!hasRange(side, line))
        return false;
    return side == Side::Variables ? basis_->columns.statuses[line] == BasisStatus::Basic
                                   : basis_->rows.statuses[line] != BasisStatus::Basic;
}

bool Sensitivity::knows(Side side, std::size_t line) const {
    return !needsTableau(side, line) || tableau_->isKnown[line + (side == Side::Variables ? problem_->rows.size() : 0)];
}

/// Of a basic row, whose limit can come up to its activity, or of a column that is not basic, whose cost can improve
/// by its reduced cost.
Range Sensitivity::plainRange(Side side, std::size_t line) const {
    Range range = {now(side, line)};
    const LineSet set = lines(side);
    if (side == Side::Constraints) {
        if (range.now == set.lines().bounds[line].upper)
            range.lowest = set.value(line);
        if (range.now == set.lines().bounds[line].lower)
            range.highest = set.value(line);
    } else if (const BasisStatus status = set.status(line); status == BasisStatus::Free) {
        range.lowest = range.highest = range.now;
    } else if (status != BasisStatus::Fixed) {
        const bool mayRise = (status == BasisStatus::AtLower) == (problem_->sense == Sense::Minimize);
        (mayRise ? range.lowest : range.highest) = range.now - set.dual(line);
    }
    return range;
}

/// A visit to GLPK's thread takes longer than a small problem's range, so it also does some lines that follow.
void Sensitivity::workOut(Side side, std::size_t line) const {
    constexpr std::size_t lookAhead = 256;
    constexpr std::chrono::milliseconds patience(2);
    const std::lock_guard lock(tableau_->asking);
    if (tableau_->failure)
        throw Failure(*tableau_->failure);
    const bool isColumn = side == Side::Variables;
    const std::size_t offset = isColumn ? problem_->rows.size() : 0;
    const std::size_t end = std::min(line + lookAhead, (isColumn ? problem_->columns : problem_->rows).size());
    const auto job = [&](Glpk& glpk) {
        const auto deadline = std::chrono::steady_clock::now() + patience;
        for (std::size_t next = line; next < end; ++next) {
            if (knows(side, next))
                continue;
            Bounds& ends = tableau_->ends[offset + next];
            const int number = static_cast<int>(offset + next) + 1;
            glpk.call([&] {
                if (isColumn)
                    glp_analyze_coef(tableau_->loaded, number, &ends.lower, nullptr, nullptr, &ends.upper, nullptr,
                                     nullptr);
                else
                    glp_analyze_bound(tableau_->loaded, number, &ends.lower, nullptr, &ends.upper, nullptr);
            });
            tableau_->isKnown[offset + next] = true;
            if (std::chrono::steady_clock::now() > deadline)
                break;
        }
    };
    try {
        // Without a stop token nobody walks away, so the job may refer to this frame.
        tableau_->thread.run(job, [](std::string_view) {}, {});
    } catch (const Failure& failure) {
        tableau_->failure = failure.diagnostic;
        throw;
    }
}

Range Sensitivity::range(Side side, std::size_t line) const {
    Range range = {now(side, line)};
    if (needsTableau(side, line)) {
        if (!knows(side, line))
            workOut(side, line);
        const Bounds& ends = tableau_->ends[line + (side == Side::Variables ? problem_->rows.size() : 0)];
        range = {range.now, ends.lower, ends.upper};
        // GLPK lets a limit pass the row's other one, which leaves no solution at all.
        if (side == Side::Constraints && basis_->rows.statuses[line] == BasisStatus::AtLower)
            range.highest = std::min(range.highest, problem_->rows.bounds[line].upper);
        if (side == Side::Constraints && basis_->rows.statuses[line] == BasisStatus::AtUpper)
            range.lowest = std::max(range.lowest, problem_->rows.bounds[line].lower);
    } else if (hasRange(side, line)) {
        range = plainRange(side, line);
    }
    return {range.now, std::min(withoutRoundingError(range.lowest, range.now), range.now),
            std::max(withoutRoundingError(range.highest, range.now), range.now)};
}

} // namespace mathprog
