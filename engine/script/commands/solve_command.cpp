#include "engine/script/commands/solve_command.h"

#include "engine/data/member_pattern.h"
#include "engine/data/overlay.h"
#include "engine/eval/builtins/ampl_number.h"
#include "engine/problem/problem_files.h"
#include "engine/script/commands/snapshot.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog {

namespace {

using Clock = std::chrono::steady_clock;

double secondsFrom(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

SolveVerdict verdictOf(const Problem& problem, const ScriptHost::Answer& answer, const ScriptOptions& options) {
    const Solution& solution = *answer.solution;
    const std::string kind = problem.hasIntegers() && solution.columns.duals.empty() ? "integer solution" : "solution";
    SolveVerdict verdict;
    switch (solution.status) {
    case SolutionStatus::Optimal: verdict = {0, "optimal " + kind}; break;
    case SolutionStatus::Feasible:
        verdict = answer.wasCutShort ? SolveVerdict{400, "limit reached with a feasible " + kind}
                                     : SolveVerdict{100, "feasible " + kind};
        break;
    case SolutionStatus::Infeasible: verdict = {200, "infeasible problem"}; break;
    case SolutionStatus::Unbounded: verdict = {300, "unbounded problem"}; break;
    case SolutionStatus::Undefined:
        verdict = answer.wasCutShort ? SolveVerdict{470, "limit reached without a solution"}
                                     : SolveVerdict{500, "no solution found"};
    }
    verdict.message = answer.solver + ": " + verdict.message;
    if (solution.hasValues())
        verdict.message +=
            "; objective " + amplNumber(solution.objective, options.whole("objective_precision").value_or(0));
    return verdict;
}

/// Gives each variable and row its block, and each that has none the news of that.
void takeBlocks(Workspace& workspace, const std::shared_ptr<SolveRecord>& record, const SolveVerdict& verdict,
                SolutionRounding rounding, FunctionRef<bool(const Entity&)> keepsState) {
    const Problem& problem = *record->problem;
    auto column = problem.columns.blocks.begin();
    auto row = problem.rows.blocks.begin();
    for (const auto& entity : workspace.entities()) {
        if (!isPartOfProblem(entity->declaration->kind))
            continue;
        const Block& block = entity->isVariable() ? *column++ : *row++;
        if (!keepsState(*entity))
            entity->takeSolve(record, block, rounding);
        if (block.isObjective && problem.objectiveRow >= block.first &&
            problem.objectiveRow < block.first + block.count)
            entity->verdict = verdict;
    }
}

std::string statistics(const Problem& problem) {
    std::size_t rows = 0;
    std::size_t nonZeros = 0;
    for (const Block& block : problem.rows.blocks) {
        rows += block.isObjective ? 0 : block.count;
        nonZeros +=
            block.isObjective ? 0 : problem.rowStarts[block.first + block.count] - problem.rowStarts[block.first];
    }
    const auto integers = std::count(problem.isInteger.begin(), problem.isInteger.end(), 1);
    return '\n' + std::to_string(problem.columns.size()) + " variables, of which " + std::to_string(integers) +
           " integer\n" + std::to_string(rows) + " constraints, all linear; " + std::to_string(nonZeros) +
           " nonzeros\n\n";
}

/// With several objectives, the message says which one was taken.
std::string objectiveLine(const Problem& problem) {
    std::size_t count = 0;
    for (const Block& block : problem.rows.blocks)
        count += block.isObjective ? block.count : 0;
    if (count < 2)
        return {};
    return "Objective = " +
           amplMemberName(problem.rows.blockOf(*problem.objectiveRow).name,
                          problem.rows.subscripts(*problem.objectiveRow)) +
           '\n';
}

ScriptSolve requestFor(ScriptSession& session, Span command) {
    const NamedProblem& named = session.problem();
    ScriptSolve solve = {.command = command, .solver = std::string(session.options().text("solver"))};
    if (session.declarationOf(named.name))
        solve.problemName = memberText(named.name, named.subscripts);
    solve.solver = solve.solver.substr(solve.solver.find_last_of("/\\") + 1);
    solve.solver = solve.solver.substr(0, solve.solver.find('.'));
    solve.directives = session.options().text((solve.solver.empty() ? "solver" : solve.solver) + "_options");
    if (named.lastSolve)
        solve.earlier = {named.lastSolve->problem, named.lastSolve->solution};
    return solve;
}

/// A parameter's overrides act on top of its data, so an overlay's values must join them to beat those before it.
void putAmongOverrides(ScriptSession& session, const Overlay& overlay, const Override& given) {
    const std::vector<Override>& all = session.settings.overrides;
    const auto later = std::ranges::find(all, given);
    const std::vector<ResolvedOverride> overlaid = overlay.overrides();
    for (const auto& entity : session.workspace().entities()) {
        if (entity->overrides.empty())
            continue;
        const auto namesIt = [&](const Override& one) {
            return one.kind != Override::Kind::Overlay && MemberPattern::parse(one.target).name == entity->name();
        };
        const OverrideList old = std::exchange(entity->overrides, {});
        const auto place = old.end() - std::min(std::count_if(later, all.end(), namesIt), old.end() - old.begin());
        const auto add = [&](const ResolvedOverride& one) {
            if (one.declaration == entity->declaration)
                entity->overrides.add(one);
        };
        std::for_each(old.begin(), place, add);
        std::ranges::for_each(overlaid, add);
        std::for_each(place, old.end(), add);
    }
}

/// As `update data` would. It waits for the first solve, when the script has read its own data.
void applyOverlay(Values& values, const Override& given) {
    ScriptSession& session = values.session();
    const Model& model = session.workspace().model();
    Diagnostics mistakes;
    const Overlay overlay(given.target, model, *session.strings, *session.sources, mistakes, session.run.stop);
    for (Diagnostic& found : mistakes.take())
        if (found.severity == Severity::Error)
            throw Failure(std::move(found));
    session.listener().log(overrideLogLine(given));
    for (const Declaration* set : overlay.sets())
        for (const SetData& member : overlay.data().sets[set->index])
            values.takeSet(*set, member, true);
    for (std::size_t index = 0; index < overlay.data().parameters.size(); ++index)
        if (const ParameterData& data = overlay.data().parameters[index]; data.keys)
            values.takeValues(*model.declarations[index], data, true);
    putAmongOverrides(session, overlay, given);
}

} // namespace

void solveCurrentProblem(Values& values, Span command) {
    ScriptSession& session = values.session();
    for (const Override& unused : session.unusedOverrides) {
        if (unused.kind == Override::Kind::Overlay)
            applyOverlay(values, unused);
        else
            resolveOverride(unused, session.workspace().model(), *session.strings);
    }
    std::erase_if(session.unusedOverrides, [](const Override& one) { return one.kind == Override::Kind::Overlay; });
    ScriptSolve solve = requestFor(session, command);
    session.host->beforeSolve(solve);
    Clock::time_point start = Clock::now();
    const auto snapshot = std::make_shared<Snapshot>(values, Snapshot::Scope::CurrentProblem);
    solve.problem = snapshot->generate();
    solve.profile = snapshot->profile();
    solve.generationSeconds = secondsFrom(start);
    solve.inspectUnsolved = [&] { return snapshot->inspector(nullptr); };
    const ScriptOptions& options = session.options();
    if (options.isOn("show_stats"))
        session.output().printed() += statistics(*solve.problem);
    session.output().flush();

    start = Clock::now();
    const ScriptHost::Answer answer = session.host->solve(solve);
    session.totalSolveSeconds += session.solveSeconds = secondsFrom(start);
    ++session.solveCount;
    if (answer.problem)
        solve.problem = answer.problem;

    values.changeState();
    const auto record = std::make_shared<SolveRecord>(solve.problem, answer.solution);
    session.problem().lastSolve = session.lastSolve = record;
    session.problem().verdict = session.verdict = verdictOf(*solve.problem, answer, options);
    // What is wholly outside the problem keeps its duals: a subproblem's costs are made of the master's.
    takeBlocks(session.workspace(), record, session.verdict,
               {options.whole("solution_precision").value_or(0), options.whole("solution_round")},
               [&](const Entity& entity) { return values.isExcluded(entity).value_or(false); });
    values.noteSolve();
    if (options.isOn("solver_msg") && command.file)
        session.output().printed() += session.verdict.message + '\n' + objectiveLine(*solve.problem);

    try {
        throwIfStopped(session.run.stop);
        if (answer.solution->hasValues())
            snapshot->report(*answer.solution);
    } catch (...) {
        session.host->solved(snapshot->inspector(answer.solution));
        throw;
    }
    session.host->solved(snapshot->inspector(answer.solution));
}

void writeCurrentProblem(Values& values, const Command& command) {
    ScriptSession& session = values.session();
    const std::string name = command.file ? values.frame().text(*command.file) : std::string();
    if (!name.starts_with('m')) {
        if (!name.empty() && !name.starts_with('0'))
            session.listener().diagnostic(warningAt(
                command.span, Message::tr("no file is written: of the formats of 'write', only m (MPS) is supported")));
        return;
    }
    const std::shared_ptr<const Problem> problem =
        std::make_shared<Snapshot>(values, Snapshot::Scope::CurrentProblem)->generate();
    const std::string file = name.substr(1) + ".mps";
    session.close(file);
    session.redirect(file, false, command.file->span);
    writeProblem(*problem, ProblemFormat::FreeMps, [&](std::string_view bytes) { session.output().printed() += bytes; },
                 {.stop = session.run.stop, .threads = 1});
    session.close(file);
}

} // namespace mathprog
