#include "engine/solve/glpk_session.h"

#include "engine/problem/file_names.h"
#include "engine/problem/glpk_problem.h"
#include "engine/solve/glpk_parameters.h"
#include "engine/system/memory_budget.h"

#include <cmath>
#include <utility>

namespace mathprog {
namespace {

using Getter = double (*)(glp_prob*, int);

/// GLPK's routines for one kind of solution. Those that it lacks are null.
struct Routines {
    int (*status)(glp_prob*);
    double (*objective)(glp_prob*);
    Getter rowValue, rowDual, columnValue, columnDual;
    int (*read)(glp_prob*, const char*);
    int (*print)(glp_prob*, const char*);
    int (*write)(glp_prob*, const char*);
};

Routines routinesFor(SolutionKind kind) {
    if (kind == SolutionKind::Basic)
        return {glp_get_status,   glp_get_obj_val, glp_get_row_prim, glp_get_row_dual, glp_get_col_prim,
                glp_get_col_dual, glp_read_sol,    glp_print_sol,    glp_write_sol};
    if (kind == SolutionKind::Interior)
        return {glp_ipt_status,   glp_ipt_obj_val, glp_ipt_row_prim, glp_ipt_row_dual, glp_ipt_col_prim,
                glp_ipt_col_dual, glp_read_ipt,    glp_print_ipt,    glp_write_ipt};
    return {glp_mip_status, glp_mip_obj_val, glp_mip_row_val, nullptr,      glp_mip_col_val,
            nullptr,        glp_read_mip,    glp_print_mip,   glp_write_mip};
}

std::vector<double> valuesOf(glp_prob* loaded, Getter get, std::size_t count) {
    std::vector<double> values(get ? count : 0);
    for (std::size_t index = 0; index < values.size(); ++index)
        if (const double value = get(loaded, static_cast<int>(index) + 1); std::fabs(value) >= 1e-9)
            values[index] = value;
    return values;
}

std::vector<BasisStatus> statusesOf(glp_prob* loaded, int (*get)(glp_prob*, int), std::size_t count) {
    static_assert(GLP_BS == int(BasisStatus::Basic) && GLP_NS == int(BasisStatus::Fixed));
    std::vector<BasisStatus> statuses(count);
    for (std::size_t index = 0; index < count; ++index)
        statuses[index] = static_cast<BasisStatus>(get(loaded, static_cast<int>(index) + 1));
    return statuses;
}

Ending endingOf(int code) {
    switch (code) {
    case 0:
    case GLP_ENOPFS: return Ending::Finished;
    case GLP_ENODFS: return Ending::InfeasibleOrUnbounded;
    case GLP_EBOUND: return Ending::BadBounds;
    case GLP_EBADB:
    case GLP_ESING:
    case GLP_ECOND: return Ending::BadBasis;
    case GLP_ETMLIM: return Ending::TimeLimit;
    case GLP_EMIPGAP: return Ending::GapReached;
    case GLP_EITLIM:
    case GLP_ENOCVG:
    case GLP_EINSTAB: return Ending::NoConvergence;
    default: return Ending::Failed;
    }
}

/// Says as a return code how a simplex run without the presolver ended, where only the problem's status tells.
int relaxationCode(glp_prob* loaded, int code) {
    if (code == 0 && glp_get_prim_stat(loaded) == GLP_NOFEAS)
        return GLP_ENOPFS;
    return code == 0 && glp_get_dual_stat(loaded) == GLP_NOFEAS ? GLP_ENODFS : code;
}

SolutionKind kindOf(const Problem& problem, const SolverOptions& options) {
    if (!options.relaxIntegers && problem.hasIntegers())
        return SolutionKind::Integer;
    return options.method == SolverOptions::Method::Interior ? SolutionKind::Interior : SolutionKind::Basic;
}

} // namespace

GlpkSession::GlpkSession(std::shared_ptr<const Problem> problem, const SolverOptions& options,
                         int simplexLogMilliseconds)
    : problem_(std::move(problem)), options_(options), simplexParameters_(simplexParameters(options)),
      kind_(kindOf(*problem_, options)) {
    simplexParameters_.out_frq = simplexLogMilliseconds;
}

bool GlpkSession::startsFromOwnBasis() const {
    return (kind_ == SolutionKind::Basic && !options_.presolve) ||
           (kind_ == SolutionKind::Integer && !options_.mipPresolve);
}

void GlpkSession::sampleProgress(SampleSink sink) {
    progress_.emplace(*problem_, simplexParameters_.out_frq, std::move(sink));
    simplexParameters_.out_frq = std::min(simplexParameters_.out_frq, progress_->sampleMilliseconds());
}

void GlpkSession::load(Glpk& glpk) {
    const int megabytes = options_.memoryLimit ? *options_.memoryLimit : MemoryBudget::spareMegabytes();
    glpk.call([&] { glp_mem_limit(megabytes); });
    loaded_ = loadIntoGlpk(glpk, *problem_, kind_ == SolutionKind::Integer);
}

void GlpkSession::dropObjective(Glpk& glpk) {
    glpk.call([&] {
        for (int column = glp_get_num_cols(loaded_); column >= 0; --column)
            glp_set_obj_coef(loaded_, column, 0);
    });
}

void GlpkSession::scale(Glpk& glpk) {
    if (options_.scale && (startsFromOwnBasis() || kind_ == SolutionKind::Interior))
        glpk.call([&] { glp_scale_prob(loaded_, GLP_SF_AUTO); });
}

void GlpkSession::constructBasis(Glpk& glpk) {
    if (!startsFromOwnBasis())
        return;
    glpk.call([&] {
        switch (options_.basis) {
        case SolverOptions::Basis::Standard: glp_std_basis(loaded_); break;
        case SolverOptions::Basis::Advanced: glp_adv_basis(loaded_, 0); break;
        case SolverOptions::Basis::Bixby: glp_cpx_basis(loaded_); break;
        }
    });
}

bool GlpkSession::readBasis(Glpk& glpk, const std::string& path) {
    int error = 0;
    glpk.call([&] { error = glp_read_sol(loaded_, path.c_str()); });
    return error == 0;
}

bool GlpkSession::readSolution(Glpk& glpk, const std::string& path) {
    int error = 0;
    glpk.call([&] { error = routinesFor(kind_).read(loaded_, path.c_str()); });
    return error == 0;
}

void GlpkSession::optimize(Glpk& glpk, bool improve, const std::string& incumbentFile) {
    glpk.call([&] {
        glp_bfcp factorization;
        glp_get_bfcp(loaded_, &factorization);
        factorization.type = factorizationType(options_);
        glp_set_bfcp(loaded_, &factorization);
    });
    glpk.intercept([this, &glpk](std::string_view line) { hear(glpk, line); });
    switch (kind_) {
    case SolutionKind::Basic: code_ = simplex(glpk); break;
    case SolutionKind::Interior: code_ = interior(glpk); break;
    case SolutionKind::Integer: code_ = branchAndBound(glpk, improve, incumbentFile); break;
    }
}

/// No callback comes between the finds of one heuristic, so each line is a chance to keep the latest. The line that
/// tells of a find comes before GLPK has stored it.
void GlpkSession::hear(Glpk& glpk, std::string_view line) {
    keepIncumbent();
    if (progress_)
        progress_->hear(glpk, line);
    else
        glpk.print(line);
}

int GlpkSession::simplex(Glpk& glpk) {
    int code = 0;
    if (!options_.exact)
        glpk.call([&] { code = glp_simplex(loaded_, &simplexParameters_); });
    if (options_.exactCheck && presolverHidResult())
        glpk.print("If you need to check final basis for non-optimal solution, use --nopresol\n");
    else if (options_.exact || options_.exactCheck)
        glpk.call([&] { code = glp_exact(loaded_, &simplexParameters_); });
    return relaxationCode(loaded_, code);
}

int GlpkSession::interior(Glpk& glpk) {
    const glp_iptcp parameters = interiorParameters(options_);
    int code = 0;
    glpk.call([&] { code = glp_interior(loaded_, &parameters); });
    // This method cannot tell which of the primal and the dual has no solution, nor prove it.
    return glp_ipt_status(loaded_) == GLP_NOFEAS ? GLP_ENOCVG : code;
}

int GlpkSession::branchAndBound(Glpk& glpk, bool improve, const std::string& incumbentFile) {
    int relaxation = 0;
    if (!options_.mipPresolve)
        glpk.call([&] { relaxation = relaxationCode(loaded_, glp_simplex(loaded_, &simplexParameters_)); });
    struct Search {
        GlpkSession& session;
        Glpk& glpk;
    } search = {*this, glpk};
    glp_iocp parameters = integerParameters(options_);
    parameters.use_sol = improve;
    parameters.save_sol = incumbentFile.empty() ? nullptr : incumbentFile.c_str();
    parameters.cb_info = &search;
    parameters.cb_func = [](glp_tree* tree, void* info) {
        const Search& going = *static_cast<Search*>(info);
        going.glpk.checkpoint();
        going.session.keepIncumbent();
        if (going.session.progress_)
            going.session.progress_->visit(going.glpk, tree);
    };
    int code = 0;
    glpk.call([&] { code = glp_intopt(loaded_, &parameters); });
    return code == GLP_EROOT ? relaxation : code;
}

/// The search works on a presolved copy, but GLPK carries each better solution back to our problem at once.
void GlpkSession::keepIncumbent() {
    if (glp_mip_status(loaded_) != GLP_FEAS ||
        (incumbent_.hasValues() && incumbent_.objective == glp_mip_obj_val(loaded_)))
        return;
    Solution better = solution(SolutionStatus::Feasible);
    if (progress_)
        progress_->keep(better.objective);
    const std::lock_guard lock(incumbentMutex_);
    incumbent_ = std::move(better);
}

Solution GlpkSession::incumbent() const {
    const std::lock_guard lock(incumbentMutex_);
    return incumbent_;
}

bool GlpkSession::presolverHidResult() const {
    return kind_ == SolutionKind::Basic && options_.presolve && !options_.exact && glp_get_status(loaded_) != GLP_OPT;
}

GlpkVerdict GlpkSession::verdict() const {
    const int status = routinesFor(kind_).status(loaded_);
    if (status == GLP_OPT)
        return {solution(SolutionStatus::Optimal)};
    if (status == GLP_UNBND)
        return {{SolutionStatus::Unbounded}};
    if (code_ == GLP_ENOPFS || (status == GLP_NOFEAS && kind_ != SolutionKind::Interior))
        return {{SolutionStatus::Infeasible}};
    if (code_ == GLP_EBOUND && problem_->hasCrossedBounds())
        return {{SolutionStatus::Infeasible}, Ending::BadBounds};
    return {status == GLP_FEAS ? solution(SolutionStatus::Feasible) : Solution(), endingOf(code_)};
}

Solution GlpkSession::solution(SolutionStatus status) const {
    const Routines get = routinesFor(kind_);
    const std::size_t rows = problem_->rows.size();
    const std::size_t columns = problem_->columns.size();
    Solution found = {status,
                      get.objective(loaded_),
                      {valuesOf(loaded_, get.rowValue, rows), valuesOf(loaded_, get.rowDual, rows)},
                      {valuesOf(loaded_, get.columnValue, columns), valuesOf(loaded_, get.columnDual, columns)}};
    if (kind_ == SolutionKind::Basic) {
        found.rows.statuses = statusesOf(loaded_, glp_get_row_stat, rows);
        found.columns.statuses = statusesOf(loaded_, glp_get_col_stat, columns);
    }
    return found;
}

bool GlpkSession::write(Glpk& glpk, SolutionFile file, const std::string& path) {
    if (file == SolutionFile::Ranges && !canAnalyse(glpk))
        return false;
    const FileNames names(*problem_);
    loadTitles(glpk, loaded_, names);
    if (file != SolutionFile::Plain && !std::exchange(hasNames_, true))
        loadNames(glpk, loaded_, names);
    int error = 0;
    glpk.call([&] {
        switch (file) {
        case SolutionFile::Report: error = routinesFor(kind_).print(loaded_, path.c_str()); break;
        case SolutionFile::Plain: error = routinesFor(kind_).write(loaded_, path.c_str()); break;
        case SolutionFile::Ranges: error = glp_print_ranges(loaded_, 0, nullptr, 0, path.c_str()); break;
        }
    });
    if (error != 0)
        throw Failure({}, Message::tr("GLPK cannot write the solution; the log says why"));
    return true;
}

bool GlpkSession::canAnalyse(Glpk& glpk) {
    const auto refuse = [&](const std::string& reason) {
        glpk.print("Cannot produce sensitivity analysis report " + reason + '\n');
        return false;
    };
    if (kind_ != SolutionKind::Basic)
        return refuse("for interior-point or MIP solution");
    if (glp_get_status(loaded_) != GLP_OPT)
        return refuse("for non-optimal basic solution");
    int error = 0;
    glpk.call([&] { error = glp_bf_exists(loaded_) ? 0 : glp_factorize(loaded_); });
    return error == 0 || refuse("due to error in basis factorization (glp_factorize returned " + std::to_string(error) +
                                "); try --nopresol");
}

} // namespace mathprog
