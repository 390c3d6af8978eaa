#include "app/cli/printed_steps.h"

#include "engine/lessons/branching/branch_words.h"
#include "engine/lessons/cuts/cut_steps.h"
#include "engine/lessons/parametric/parametric_steps.h"
#include "engine/lessons/simplex/simplex_tables.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

BranchOptions branchOptionsOf(const SolverOptions& solver) {
    BranchOptions options;
    if (solver.backtracking == SolverOptions::Backtracking::DepthFirst)
        options.order = BranchOptions::Order::DepthFirst;
    if (solver.backtracking == SolverOptions::Backtracking::BreadthFirst)
        options.order = BranchOptions::Order::BreadthFirst;
    if (solver.branching == SolverOptions::Branching::First)
        options.variable = BranchOptions::Variable::First;
    return options;
}

} // namespace

bool printSteps(const CommandLine::Steps& wanted, const SolverOptions& solver, const RunResult& result,
                Terminal& terminal, const std::stop_token& stop) try {
    if (!wanted.shown || result.outcome != RunResult::Outcome::Done || !result.problem)
        return true;
    if (const std::optional<Message> reason = whyNoSteps(*result.problem)) {
        terminal.diagnostic(errorAt({}, Message::tr("--steps cannot be carried out")).note(*reason));
        return false;
    }
    const auto print = [&](const StepPage& page) { terminal.log('\n' + stepPageText(page)); };
    const SmallProblem problem = makeSmallProblem(*result.problem);
    const SimplexOptions options{solver.simplex == SolverOptions::Simplex::Dual ? SimplexMethod::Dual
                                                                                : SimplexMethod::Primal,
                                 wanted.bland ? PivotRule::Bland : PivotRule::Dantzig,
                                 {},
                                 wanted.bigM,
                                 wanted.shortNames,
                                 wanted.ranges};
    const SimplexStyle style{wanted.revised      ? SimplexLayout::Revised
                             : wanted.dictionary ? SimplexLayout::Dictionary
                                                 : SimplexLayout::Tableau,
                             wanted.objectiveOnTop, wanted.rowOperations};
    const SimplexTrace trace = traceSimplex(problem, options, stop);
    for (const SimplexStep& step : handoutSteps(trace))
        print(simplexPage(trace, step, style));
    if (!problem.hasIntegers() || solver.relaxIntegers)
        return true;

    if (solver.gomoryCuts)
        for (const PicturedStep& step : traceCuts(problem, {.objectiveOnTop = wanted.objectiveOnTop}, stop).steps)
            print(step.page);
    const BranchTree tree = branchAndBound(problem, branchOptionsOf(solver), stop);
    for (std::size_t node = 0; node < tree.solvedCount; ++node) {
        print({nodeWords(tree, node)});
        terminal.log(stepParagraphText(standingAfter(tree, node).text()));
    }
    print({conclusionWords(tree), outlineTable(tree)});
    return true;
} catch (const Stopped&) {
    return false;
}

bool printParametric(const CommandLine::Steps& wanted, const RunRequest& request, const RunResult& result,
                     Terminal& terminal, const std::stop_token& stop) try {
    if (wanted.parametric.empty() || result.outcome != RunResult::Outcome::Done || !result.problem)
        return true;
    const auto refuse = [&](const Message& reason) {
        terminal.diagnostic(errorAt({}, Message::tr("--parametric cannot be carried out"))
                                .note(Message::verbatim(plainStepText(reason.text()))));
        return false;
    };
    if (const std::optional<Message> reason = whyNoSteps(*result.problem))
        return refuse(*reason);
    const SmallProblem problem = makeSmallProblem(*result.problem);
    const std::vector<ParametricTarget> targets = parametricTargets(problem, result.inspector.get(), stop);
    for (const std::string& name : wanted.parametric) {
        const auto target = std::ranges::find(targets, name, &ParametricTarget::name);
        if (target == targets.end()) {
            constexpr std::size_t mostListed = 20;
            std::string names;
            for (std::size_t index = 0; index < std::min(targets.size(), mostListed + 1); ++index)
                appendListed(names, index < mostListed ? targets[index].name : "...");
            return refuse(Message::tr("'%1' is no parameter, limit or cost. The model has: %2.").with(name, names));
        }
        const std::variant<ParametricLine, Message> line = parametricLine(problem, *target, &request, stop);
        if (const Message* reason = std::get_if<Message>(&line))
            return refuse(*reason);
        for (const PicturedStep& step :
             traceParametric(std::get<ParametricLine>(line), wanted.objectiveOnTop, stop).steps)
            terminal.log('\n' + stepPageText(step.page));
    }
    return true;
} catch (const Stopped&) {
    return false;
}

} // namespace mathprog
