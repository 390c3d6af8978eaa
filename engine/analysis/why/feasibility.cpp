#include "engine/analysis/why/feasibility.h"

#include "engine/analysis/why/farkas.h"
#include "engine/analysis/why/whole_numbers.h"
#include "engine/problem/glpk_problem.h"

#include <algorithm>

#include <glpk.h>

namespace mathprog {
namespace {

Finding::Answer solveRelaxation(Glpk& glpk, glp_prob* loaded, Feasibility::Method method) {
    glpk.call([&] {
        glp_smcp parameters;
        glp_init_smcp(&parameters);
        parameters.meth = method == Feasibility::Method::Dual ? GLP_DUALP : GLP_PRIMAL;
        // A stop takes effect at the next line of the log.
        parameters.out_frq = 100;
        glp_scale_prob(loaded, GLP_SF_AUTO);
        glp_adv_basis(loaded, 0);
        if (glp_simplex(loaded, &parameters) != 0) {
            glp_std_basis(loaded);
            glp_simplex(loaded, &parameters);
        }
    });
    if (glp_get_prim_stat(loaded) == GLP_NOFEAS)
        return Finding::Answer::Infeasible;
    return glp_get_prim_stat(loaded) == GLP_FEAS ? Finding::Answer::Feasible : Finding::Answer::Unknown;
}

struct PointSearch {
    Glpk& glpk;
    bool mayBeEndless = false;
};

void steerPointSearch(glp_tree* tree, void* info) {
    constexpr int nodesOfDiving = 50;
    constexpr int mostNodes = 3000;
    const PointSearch& search = *static_cast<PointSearch*>(info);
    search.glpk.checkpoint();
    if (!search.mayBeEndless || glp_ios_reason(tree) != GLP_IBRANCH)
        return;
    int nodes = 0;
    glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
    const int columns = glp_get_num_cols(glp_ios_get_prob(tree));
    if (nodes > mostNodes + 4 * columns)
        return glp_ios_terminate(tree);
    // A dive can follow an edge for ever past points that a search by levels finds. Taking the columns in turn keeps
    // one of them from using up all levels.
    for (int tried = 0; nodes > nodesOfDiving + 2 * columns && tried < columns; ++tried)
        if (const int column = (nodes / 2 + tried) % columns + 1; glp_ios_can_branch(tree, column))
            return glp_ios_branch_upon(tree, column, GLP_NO_BRNCH);
}

Finding::Answer searchWholePoint(Glpk& glpk, glp_prob* loaded, const Problem& problem, double seconds) {
    PointSearch search = {glpk, hasEndlessInteger(problem)};
    glp_iocp parameters;
    glp_init_iocp(&parameters);
    parameters.tm_lim = static_cast<int>(std::min(seconds * 1000, 1e9));
    parameters.br_tech = GLP_BR_MFV;
    parameters.bt_tech = search.mayBeEndless ? GLP_BT_BFS : GLP_BT_DFS;
    // Preprocessing a node would go on tightening bounds that have nothing to meet.
    parameters.pp_tech = search.mayBeEndless ? GLP_PP_NONE : GLP_PP_ALL;
    parameters.cb_func = steerPointSearch;
    parameters.cb_info = &search;
    glpk.call([&] { glp_intopt(loaded, &parameters); });
    if (glp_mip_status(loaded) == GLP_NOFEAS)
        return Finding::Answer::Infeasible;
    return glp_mip_status(loaded) == GLP_UNDEF ? Finding::Answer::Unknown : Finding::Answer::Feasible;
}

} // namespace

Finding Feasibility::prove(const Problem& problem, std::span<const Requirement> requirements, Method method) {
    const auto excerpt = std::make_shared<Excerpt>(problem, requirements);
    const auto finding = std::make_shared<Finding>();
    const auto job = [excerpt, finding, method](Glpk& glpk) {
        glpk.intercept([](std::string_view) {});
        glp_prob* loaded = loadIntoGlpk(glpk, excerpt->problem, false);
        finding->answer = solveRelaxation(glpk, loaded, method);
        if (finding->answer == Finding::Answer::Infeasible)
            *finding = readProof(glpk, loaded, excerpt->problem);
        glpk.call([&] { glp_delete_prob(loaded); });
    };
    thread_.run(job, [](std::string_view) {}, stop_);
    for (Requirement& one : finding->proof)
        one.line = (one.isRow() ? excerpt->rows : excerpt->columns)[one.line];
    return std::move(*finding);
}

Finding::Answer Feasibility::test(const Problem& problem, std::span<const Requirement> requirements, double seconds) {
    const auto excerpt = std::make_shared<Excerpt>(problem, requirements);
    if (!roundToWhole(excerpt->problem, stop_))
        return Finding::Answer::Infeasible;
    const auto answer = std::make_shared<Finding::Answer>();
    const auto job = [excerpt, answer, seconds](Glpk& glpk) {
        glpk.intercept([](std::string_view) {});
        glp_prob* loaded = loadIntoGlpk(glpk, excerpt->problem, true);
        *answer = solveRelaxation(glpk, loaded, Method::Primal);
        if (*answer == Finding::Answer::Feasible && excerpt->problem.hasIntegers())
            *answer = searchWholePoint(glpk, loaded, excerpt->problem, seconds);
        glpk.call([&] { glp_delete_prob(loaded); });
    };
    thread_.run(job, [](std::string_view) {}, stop_);
    return *answer;
}

} // namespace mathprog
