#include "engine/analysis/why/farkas.h"

#include <cmath>

#include <glpk.h>

namespace mathprog {
namespace {

/// The line that GLPK knows by a number: rows from 1, and then columns.
Requirement endOfLine(const Problem& problem, int number, bool isUpper) {
    const auto line = static_cast<std::uint32_t>(number - 1);
    const auto rows = static_cast<std::uint32_t>(problem.rows.size());
    return {line < rows ? Side::Constraints : Side::Variables, line < rows ? line : line - rows,
            isUpper ? Requirement::Part::Upper : Requirement::Part::Lower};
}

/// The bounds that basic lines are beyond. The one that the dual method ended on comes first.
Requirements brokenBounds(glp_prob* loaded, const Problem& problem) {
    Requirements broken;
    const int rows = glp_get_num_rows(loaded);
    for (int number = 1; number <= rows + glp_get_num_cols(loaded); ++number) {
        const double value =
            number <= rows ? glp_get_row_prim(loaded, number) : glp_get_col_prim(loaded, number - rows);
        const Bounds& bounds =
            number <= rows ? problem.rows.bounds[number - 1] : problem.columns.bounds[number - rows - 1];
        if (const double noise = 1e-9 * (1 + std::abs(value));
            value >= bounds.lower - noise && value <= bounds.upper + noise)
            continue;
        broken.push_back(endOfLine(problem, number, value > bounds.upper));
        if (number == glp_get_unbnd_ray(loaded))
            std::swap(broken.front(), broken.back());
    }
    return broken;
}

/// Adds up some broken bounds as "terms <= limit", and writes the terms by the lines that are not basic. If those
/// cannot bring the sum down to the limit, it returns the broken bounds and the ones that are in the way.
Requirements combineBroken(Glpk& glpk, glp_prob* loaded, const Problem& problem, std::span<const Requirement> broken) {
    std::vector<double> terms(problem.columns.size());
    double limit = 0;
    for (const Requirement& one : broken) {
        const double sign = one.part == Requirement::Part::Upper ? 1 : -1;
        limit += sign > 0 ? one.boundsIn(problem).upper : -one.boundsIn(problem).lower;
        if (!one.isRow())
            terms[one.line] += sign;
        else
            for (std::size_t entry = problem.rowStarts[one.line]; entry < problem.rowStarts[one.line + 1]; ++entry)
                terms[problem.entryColumns[entry]] += sign * problem.entryValues[entry];
    }
    // GLPK's arrays count from 1.
    std::vector<int> numbers(terms.size() + 1);
    std::vector<double> factors(terms.size() + 1);
    int length = 0;
    for (std::size_t column = 0; column < terms.size(); ++column) {
        if (terms[column] != 0) {
            numbers[++length] = static_cast<int>(column) + 1;
            factors[length] = terms[column];
        }
    }
    glpk.call([&] { length = glp_transform_row(loaded, length, numbers.data(), factors.data()); });

    Requirements proof(broken.begin(), broken.end());
    double least = 0;
    for (int at = 1; at <= length; ++at) {
        if (std::abs(factors[at]) < 1e-9)
            continue;
        const Bounds bounds = proof.emplace_back(endOfLine(problem, numbers[at], factors[at] < 0)).boundsIn(problem);
        if (bounds.kind() == Bounds::Kind::Free)
            return {};
        least += factors[at] * (factors[at] < 0 ? bounds.upper : bounds.lower);
    }
    return least > limit + 1e-9 * (1 + std::abs(limit)) ? proof : Requirements();
}

} // namespace

Finding readProof(Glpk& glpk, glp_prob* loaded, const Problem& problem) {
    constexpr std::size_t mostTries = 20;
    Finding finding = {Finding::Answer::Infeasible};
    bool isFactorized = false;
    glpk.call([&] { isFactorized = glp_bf_exists(loaded) || glp_factorize(loaded) == 0; });
    if (!isFactorized)
        return finding;
    const Requirements broken = brokenBounds(loaded, problem);
    for (const Requirement& one : std::span(broken).first(std::min(broken.size(), mostTries)))
        if (Requirements proof = combineBroken(glpk, loaded, problem, {&one, 1});
            !proof.empty() && (finding.proof.empty() || proof.size() < finding.proof.size()))
            finding.proof = std::move(proof);
    finding.isMinimal = !finding.proof.empty();
    if (!finding.isMinimal)
        finding.proof = combineBroken(glpk, loaded, problem, broken);
    return finding;
}

} // namespace mathprog
