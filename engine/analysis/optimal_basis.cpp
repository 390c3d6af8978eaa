#include "engine/analysis/optimal_basis.h"

#include "engine/solve/quiet_solve.h"
#include "engine/text/diagnostic.h"

#include <cmath>

#include <glpk.h>

namespace mathprog {
namespace {

Failure noOptimalBasis() {
    return {{},
            Message::tr("the simplex method found no optimal basis; look for very large or very small coefficients")};
}

/// Fixes each line that the point has at a bound.
void pinToBounds(Lines& lines, const std::vector<double>& values) {
    for (std::size_t line = 0; line < lines.size(); ++line) {
        Bounds& bounds = lines.bounds[line];
        for (const double bound : {bounds.lower, bounds.upper})
            if (std::abs(bound) != noBound && std::abs(values[line] - bound) <= 1e-7 * (1 + std::abs(bound)))
                bounds = {bound, bound};
    }
}

void unpin(std::vector<BasisStatus>& statuses, const Lines& pinned, const Lines& original) {
    for (std::size_t line = 0; line < statuses.size(); ++line)
        if (statuses[line] == BasisStatus::Fixed)
            statuses[line] =
                pinned.bounds[line].lower == original.bounds[line].lower ? BasisStatus::AtLower : BasisStatus::AtUpper;
}

LineValues basicLines(glp_prob* loaded, std::size_t count, double (*value)(glp_prob*, int),
                      double (*dual)(glp_prob*, int), int (*status)(glp_prob*, int)) {
    LineValues lines;
    for (int number = 1; number <= static_cast<int>(count); ++number) {
        lines.values.push_back(value(loaded, number));
        lines.duals.push_back(dual(loaded, number));
        lines.statuses.push_back(static_cast<BasisStatus>(status(loaded, number)));
    }
    return lines;
}

} // namespace

Solution basisNear(const Problem& problem, const Solution& point, const std::stop_token& stop) {
    const auto face = std::make_shared<Problem>(problem);
    pinToBounds(face->rows, point.rows.values);
    pinToBounds(face->columns, point.columns.values);
    Solution found = solveQuietly(face, {.relaxIntegers = true}, stop);
    if (found.status == SolutionStatus::Optimal) {
        unpin(found.rows.statuses, face->rows, problem.rows);
        unpin(found.columns.statuses, face->columns, problem.columns);
        return found;
    }
    // The point was too rough to tell which bounds it is at.
    found = solveQuietly(std::make_shared<Problem>(problem), {.relaxIntegers = true}, stop);
    if (found.status != SolutionStatus::Optimal)
        throw noOptimalBasis();
    return found;
}

glp_prob* loadOptimalBasis(Glpk& glpk, const Problem& problem, Solution& basis) {
    glp_prob* loaded = loadIntoGlpk(glpk, problem, false);
    bool isOptimal = false;
    glpk.call([&] {
        // GLPK turns a status that does not suit a line's bounds into one that does.
        const auto code = [](BasisStatus status) { return std::max(static_cast<int>(status), GLP_BS); };
        for (std::size_t row = 0; row < basis.rows.statuses.size(); ++row)
            glp_set_row_stat(loaded, static_cast<int>(row) + 1, code(basis.rows.statuses[row]));
        for (std::size_t column = 0; column < basis.columns.statuses.size(); ++column)
            glp_set_col_stat(loaded, static_cast<int>(column) + 1, code(basis.columns.statuses[column]));
        if (glp_warm_up(loaded) != 0 || glp_get_status(loaded) != GLP_OPT) {
            glp_smcp parameters;
            glp_init_smcp(&parameters);
            // A stop takes effect at the next line of the log.
            parameters.out_frq = 100;
            glp_scale_prob(loaded, GLP_SF_AUTO);
            if (glp_simplex(loaded, &parameters) != 0) {
                glp_adv_basis(loaded, 0);
                glp_simplex(loaded, &parameters);
            }
        }
        isOptimal = glp_get_status(loaded) == GLP_OPT && (glp_bf_exists(loaded) || glp_factorize(loaded) == 0);
    });
    if (!isOptimal)
        throw noOptimalBasis();
    basis = {SolutionStatus::Optimal, glp_get_obj_val(loaded),
             basicLines(loaded, problem.rows.size(), glp_get_row_prim, glp_get_row_dual, glp_get_row_stat),
             basicLines(loaded, problem.columns.size(), glp_get_col_prim, glp_get_col_dual, glp_get_col_stat)};
    return loaded;
}

} // namespace mathprog
