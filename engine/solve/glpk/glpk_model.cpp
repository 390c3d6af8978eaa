#include "engine/solve/glpk/glpk_model.h"

#include "engine/problem/glpk_problem.h"
#include "engine/solve/glpk/glpk_parameters.h"
#include "engine/solve/session/saved_form.h"
#include "engine/system/memory_budget.h"
#include "engine/system/temporary_file.h"
#include "engine/text/output_file.h"

#include <cstring>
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
        values[index] = get(loaded, static_cast<int>(index) + 1);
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
    case GLP_ESTOP: return Ending::WorkLimit;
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

SolutionKind kindOf(const SolveTask& task) {
    if (task.isMip())
        return SolutionKind::Integer;
    return task.options.method == SolverOptions::Method::Interior ? SolutionKind::Interior : SolutionKind::Basic;
}

} // namespace

Solution solutionInGlpk(glp_prob* loaded, SolutionKind kind) {
    const Routines get = routinesFor(kind);
    const std::size_t rows = glp_get_num_rows(loaded);
    const std::size_t columns = glp_get_num_cols(loaded);
    Solution found = {SolutionStatus::Undefined,
                      get.objective(loaded),
                      {valuesOf(loaded, get.rowValue, rows), valuesOf(loaded, get.rowDual, rows)},
                      {valuesOf(loaded, get.columnValue, columns), valuesOf(loaded, get.columnDual, columns)}};
    if (kind == SolutionKind::Basic) {
        found.rows.statuses = statusesOf(loaded, glp_get_row_stat, rows);
        found.columns.statuses = statusesOf(loaded, glp_get_col_stat, columns);
    }
    return found;
}

void setBasis(Glpk& glpk, glp_prob* loaded, const Solution& basis) {
    const auto code = [](BasisStatus status) {
        return status == BasisStatus::Undefined ? GLP_NL : static_cast<int>(status);
    };
    glpk.call([&] {
        for (std::size_t row = 0; row < basis.rows.statuses.size(); ++row)
            glp_set_row_stat(loaded, static_cast<int>(row) + 1, code(basis.rows.statuses[row]));
        for (std::size_t column = 0; column < basis.columns.statuses.size(); ++column)
            glp_set_col_stat(loaded, static_cast<int>(column) + 1, code(basis.columns.statuses[column]));
    });
}

GlpkModel::GlpkModel(SolveTask task) : task_(std::move(task)), kind_(kindOf(task_)) {
    if (task_.basis)
        task_.options.presolve = false;
    simplexParameters_ = simplexParameters(options_);
    simplexParameters_.out_frq = task_.logMilliseconds;
}

bool GlpkModel::startsFromOwnBasis() const {
    return (kind_ == SolutionKind::Basic && !options_.presolve) ||
           (kind_ == SolutionKind::Integer && !options_.mipPresolve);
}

void GlpkModel::report(SampleSink progress, std::function<void(const Solution&)> incumbent) {
    tellIncumbent_ = std::move(incumbent);
    if (!progress)
        return;
    progress_.emplace(*task_.problem, simplexParameters_.out_frq, std::move(progress));
    simplexParameters_.out_frq = std::min(simplexParameters_.out_frq, progress_->sampleMilliseconds());
}

void GlpkModel::load(Glpk& glpk) {
    const int megabytes = options_.memoryLimit ? *options_.memoryLimit : MemoryBudget::spareMegabytes();
    glpk.call([&] { glp_mem_limit(megabytes); });
    loaded_ = loadIntoGlpk(glpk, *task_.problem, kind_ == SolutionKind::Integer);
}

void GlpkModel::unload(Glpk& glpk) {
    glpk.call([&] { glp_delete_prob(std::exchange(loaded_, nullptr)); });
}

void GlpkModel::prepare(Glpk& glpk) {
    if (task_.incumbent && kind_ == SolutionKind::Integer) {
        // GLPK takes a solution in no other way.
        const TemporaryFile file;
        OutputFile text(file.path(), OutputFile::Mode::Truncate);
        text.write(savedForm(*task_.incumbent));
        text.close();
        glpk.intercept([](std::string_view) {});
        read(glpk, file.path());
    }
    glpk.intercept([&glpk](std::string_view line) { glpk.print(line); });
    if (options_.scale && (startsFromOwnBasis() || kind_ == SolutionKind::Interior))
        glpk.call([&] { glp_scale_prob(loaded_, GLP_SF_AUTO); });
    glpk.print(task_.basisLog);
    if (startsFromOwnBasis() && task_.basis)
        setBasis(glpk, loaded_, *task_.basis);
    glpk.call([&] {
        if (startsFromOwnBasis() && !task_.basis) {
            switch (options_.basis) {
            case SolverOptions::Basis::Standard: glp_std_basis(loaded_); break;
            case SolverOptions::Basis::Advanced: glp_adv_basis(loaded_, 0); break;
            case SolverOptions::Basis::Bixby: glp_cpx_basis(loaded_); break;
            }
        }
        glp_bfcp factorization;
        glp_get_bfcp(loaded_, &factorization);
        factorization.type = factorizationType(options_);
        glp_set_bfcp(loaded_, &factorization);
    });
}

std::optional<Solution> GlpkModel::read(Glpk& glpk, const std::string& path) {
    int error = 0;
    glpk.call([&] { error = routinesFor(kind_).read(loaded_, path.c_str()); });
    return error == 0 ? std::optional(solution(answerAfter(0).solution.status)) : std::nullopt;
}

Answer GlpkModel::optimize(Glpk& glpk) {
    prepare(glpk);
    const auto start = std::chrono::steady_clock::now();
    simplexParameters_.tm_lim = millisecondsLeft(task_.deadline);
    const bool countsIterations = task_.workLimit > 0 && kind_ == SolutionKind::Basic;
    if (countsIterations)
        simplexParameters_.it_lim =
            static_cast<int>(std::min<std::int64_t>(task_.workLimit, simplexParameters_.it_lim));
    glpk.intercept([this, &glpk](std::string_view line) { hear(glpk, line); });
    int code = 0;
    switch (kind_) {
    case SolutionKind::Basic: code = simplex(glpk); break;
    case SolutionKind::Interior: code = interior(glpk); break;
    case SolutionKind::Integer: code = branchAndBound(glpk); break;
    }
    if (task_.willBeWritten && presolverHidResult())
        glpk.print("If you need actual output for non-optimal solution, use --nopresol\n");
    glpk.call([&] {
        std::size_t peak = 0;
        glp_mem_usage(nullptr, nullptr, nullptr, &peak);
        const auto bytes = static_cast<double>(peak);
        glp_printf("Time used:   %.1f secs\n", secondsSince(start));
        glp_printf("Memory used: %.1f Mb (%.0f bytes)\n", bytes / (1 << 20), bytes);
    });
    return answerAfter(countsIterations && code == GLP_EITLIM ? GLP_ESTOP : code);
}

/// No callback comes between the finds of one heuristic, so each line is a chance to keep the latest. The line that
/// tells of a find comes before GLPK has stored it.
void GlpkModel::hear(Glpk& glpk, std::string_view line) {
    keepIncumbent(glpk);
    if (progress_)
        progress_->hear(glpk, line);
    else
        glpk.print(line);
}

int GlpkModel::simplex(Glpk& glpk) {
    int code = 0;
    if (!options_.exact)
        glpk.call([&] { code = glp_simplex(loaded_, &simplexParameters_); });
    if (options_.exactCheck && presolverHidResult())
        glpk.print("If you need to check final basis for non-optimal solution, use --nopresol\n");
    else if (options_.exact || options_.exactCheck)
        glpk.call([&] { code = glp_exact(loaded_, &simplexParameters_); });
    return relaxationCode(loaded_, code);
}

int GlpkModel::interior(Glpk& glpk) {
    const glp_iptcp parameters = interiorParameters(options_);
    int code = 0;
    glpk.call([&] { code = glp_interior(loaded_, &parameters); });
    // This method cannot tell which of the primal and the dual has no solution, nor prove it.
    return glp_ipt_status(loaded_) == GLP_NOFEAS ? GLP_ENOCVG : code;
}

int GlpkModel::branchAndBound(Glpk& glpk) {
    int relaxation = 0;
    if (!options_.mipPresolve)
        glpk.call([&] { relaxation = relaxationCode(loaded_, glp_simplex(loaded_, &simplexParameters_)); });
    struct Search {
        GlpkModel& model;
        Glpk& glpk;
    } search = {*this, glpk};
    glp_iocp parameters = integerParameters(options_);
    parameters.tm_lim = millisecondsLeft(task_.deadline);
    parameters.use_sol = task_.incumbent != nullptr;
    const std::string incumbentFile = task_.incumbentFile.string();
    parameters.save_sol = incumbentFile.empty() ? nullptr : incumbentFile.c_str();
    parameters.cb_info = &search;
    parameters.cb_func = [](glp_tree* tree, void* info) {
        const Search& going = *static_cast<Search*>(info);
        going.model.visit(going.glpk, tree);
    };
    int code = 0;
    glpk.call([&] { code = glp_intopt(loaded_, &parameters); });
    return code == GLP_EROOT ? relaxation : code;
}

void GlpkModel::visit(Glpk& glpk, glp_tree* tree) {
    constexpr std::int64_t iterationsPerNode = 10;
    glpk.checkpoint();
    keepIncumbent(glpk);
    if (progress_)
        progress_->visit(glpk, tree);
    int nodes = 0;
    glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
    if (task_.workLimit > 0 && glp_get_it_cnt(glp_ios_get_prob(tree)) + iterationsPerNode * nodes > task_.workLimit)
        glp_ios_terminate(tree);
}

/// The search works on a presolved copy, but GLPK carries each better solution back to our problem at once.
void GlpkModel::keepIncumbent(Glpk& glpk) {
    if (glp_mip_status(loaded_) != GLP_FEAS ||
        (incumbent_.hasValues() && incumbent_.objective == glp_mip_obj_val(loaded_)))
        return;
    Solution better = solution(SolutionStatus::Feasible);
    if (tellIncumbent_)
        glpk.post([tell = tellIncumbent_, better] { tell(better); });
    if (progress_)
        progress_->keep(better.objective);
    const std::lock_guard lock(incumbentMutex_);
    incumbent_ = std::move(better);
}

Solution GlpkModel::incumbent() const {
    const std::lock_guard lock(incumbentMutex_);
    return incumbent_;
}

bool GlpkModel::presolverHidResult() const {
    return kind_ == SolutionKind::Basic && options_.presolve && !options_.exact && glp_get_status(loaded_) != GLP_OPT;
}

Answer GlpkModel::answerAfter(int code) const {
    const int status = routinesFor(kind_).status(loaded_);
    if (status == GLP_OPT)
        return {solution(SolutionStatus::Optimal)};
    if (status == GLP_UNBND)
        return {{SolutionStatus::Unbounded}};
    if (code == GLP_ENOPFS || (status == GLP_NOFEAS && kind_ != SolutionKind::Interior))
        return {{SolutionStatus::Infeasible}};
    if (code == GLP_EBOUND && task_.problem->hasCrossedBounds())
        return {{SolutionStatus::Infeasible}, Ending::BadBounds};
    return {status == GLP_FEAS ? solution(SolutionStatus::Feasible) : Solution(), endingOf(code)};
}

Solution GlpkModel::solution(SolutionStatus status) const {
    Solution found = solutionInGlpk(loaded_, kind_);
    found.status = status;
    return found;
}

bool GlpkModel::write(Glpk& glpk, const FileOrder& order, const std::string& path) {
    if (order.file == SolutionFile::Ranges && !canAnalyse(glpk))
        return false;
    glpk.call([&] {
        const char* rest = order.names.c_str();
        const auto next = [&] { return std::exchange(rest, rest + std::strlen(rest) + 1); };
        glp_set_prob_name(loaded_, next());
        glp_set_obj_name(loaded_, next());
        if (order.file == SolutionFile::Plain)
            return;
        for (int row = 1; row <= glp_get_num_rows(loaded_); ++row)
            glp_set_row_name(loaded_, row, next());
        for (int column = 1; column <= glp_get_num_cols(loaded_); ++column)
            glp_set_col_name(loaded_, column, next());
    });
    int error = 0;
    glpk.call([&] {
        switch (order.file) {
        case SolutionFile::Report: error = routinesFor(kind_).print(loaded_, path.c_str()); break;
        case SolutionFile::Plain: error = routinesFor(kind_).write(loaded_, path.c_str()); break;
        case SolutionFile::Ranges: error = glp_print_ranges(loaded_, 0, nullptr, 0, path.c_str()); break;
        }
    });
    if (error != 0)
        throw Failure({}, Message::tr("GLPK cannot write the solution; the log says why"));
    return true;
}

bool GlpkModel::canAnalyse(Glpk& glpk) {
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
