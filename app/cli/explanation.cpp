#include "app/cli/explanation.h"

#include "app/cli/printed_sheet.h"
#include "engine/analysis/sensitivity/range_sheet.h"
#include "engine/analysis/why/wording.h"
#include "engine/data/member_pattern.h"

namespace mathprog {
namespace {

class ExplanationPrinter {
public:
    ExplanationPrinter(const RunResult& result, Terminal& terminal, const std::stop_token& stop)
        : result_(result), problem_(*result.problem), terminal_(terminal), stop_(stop) {}

    void whyInfeasible(bool withIntegrality) {
        const WhyOptions options = {withIntegrality, result_.solvingSeconds};
        const std::optional<Conflict> conflict = findConflict(problem_, options, stop_);
        if (!conflict)
            return say(noConflictFound());
        // After a stop, what has been found is still printed.
        const Causes causes =
            causesOf(problem_, *conflict, stop_.stop_requested() ? nullptr : result_.inspector.get(), {});
        showData(causes);
        if (causes.needsGrouping())
            showGroups(causes);
        say(headlineOf(*conflict));
        for (const bool areDefinitions : {false, true})
            showMembers(causes, areDefinitions);
        terminal_.log("");
        throwIfStopped(stop_);
        const std::optional<Repair> repair = findRepair(problem_, *conflict, options, stop_);
        if (repair && !causes.data.empty())
            showDataRepair(*conflict, causes, *repair, options);
        say(headlineOf(repair));
        if (repair)
            for (const Repair::Change& change : repair->changes)
                list(change.what.linesIn(problem_), change.what.line, wordsFor(problem_, change, notation_).text());
        throwIfStopped(stop_);
    }

    void whyUnbounded() {
        const std::optional<Ray> ray = findRay(problem_, stop_);
        say(headlineOf(problem_, ray, notation_));
        if (!ray)
            return;
        for (const Ray::Move& move : ray->moves)
            list(problem_.columns, move.column,
                 problem_.columns.name(move.column) + ": " + wordsFor(move, notation_).text());
        say(adviceOn(*ray));
    }

    void sensitivity() {
        const auto found = std::make_shared<Sensitivity>(result_.problem, *result_.solution, stop_);
        for (const Message& remark : remarksOn(*found))
            say(remark);
        found->expectAll(stop_);
        for (const Side side : {Side::Variables, Side::Constraints})
            if (const RangeSheet sheet(found, {side}, stop_); sheet.rowCount() > 0)
                printSlowSheet(sheet, terminal_, stop_);
    }

private:
    void say(const Message& words) { terminal_.log('\n' + words.text() + '\n'); }

    void showData(const Causes& causes) {
        if (!causes.data.empty())
            say(leadOf(causes, [&](std::size_t number) { return wordsFor(causes.data[number].values[0], notation_); }));
    }

    void showGroups(const Causes& causes) {
        say(Message::tr("The conflict by constraint and variable:"));
        std::size_t definitions = 0;
        for (const Causes::Group& group : causes.groups) {
            const Requirement& first = group.members.front();
            if (group.areDefinitions)
                definitions += group.members.size();
            else
                list(first.linesIn(problem_), first.line,
                     group.name + " (" + std::to_string(group.members.size()) + ')');
        }
        if (definitions > 0)
            list({}, wordsForDefinitions(definitions).text());
    }

    void showMembers(const Causes& causes, bool areDefinitions) {
        constexpr std::size_t mostTerms = 50;
        for (const Causes::Group& group : causes.groups)
            for (const Requirement& member : group.members)
                if (group.areDefinitions == areDefinitions)
                    list(member.linesIn(problem_), member.line,
                         (member.isRow() ? problem_.rows.name(member.line) + ": " : "") +
                             algebraOf(problem_, member, mostTerms, notation_).text());
    }

    void showDataRepair(const Conflict& conflict, const Causes& causes, const Repair& smallest,
                        const WhyOptions& options) {
        std::optional<DataRepair> repair;
        try {
            repair = findDataRepair(problem_, conflict, causes, smallest, *result_.inspector, options, stop_);
        } catch (const Stopped&) {
            return;
        }
        if (!repair)
            return;
        say(dataRepairHeadline());
        std::string flags;
        for (const DataRepair::Change& change : repair->changes) {
            list(change.from.place, wordsFor(change, notation_).text());
            flags += " --set '";
            for (const char c : overrideText(change.asOverride()))
                flags += c == '\'' ? std::string_view("'\\''") : std::string_view(&c, 1);
            flags += '\'';
        }
        list({}, Message::tr("To try it, add %1").with(flags.substr(1)).text());
    }

    void list(const Lines& lines, std::size_t line, const std::string& words) {
        list(lines.blockOf(line).statement, words);
    }

    /// With the place first, where an editor looks for it.
    void list(const Span& statement, const std::string& words) {
        const std::string place =
            statement.file ? statement.file->name() + ':' + std::to_string(statement.position().line) + ": " : "";
        terminal_.output(OutputStream::Display, "  " + place + words + '\n');
    }

    const RunResult& result_;
    const Problem& problem_;
    Terminal& terminal_;
    std::stop_token stop_;
    Notation notation_;
};

} // namespace

bool printExplanation(const RunResult& result, bool withIntegrality, Terminal& terminal, const std::stop_token& stop) {
    // What ended such a run has been said.
    if (result.outcome == RunResult::Outcome::Stopped ||
        (result.outcome == RunResult::Outcome::Failed && !result.solution))
        return true;
    const SolutionStatus status = result.solution ? result.solution->status : SolutionStatus::Undefined;
    try {
        if (status == SolutionStatus::Infeasible)
            ExplanationPrinter(result, terminal, stop).whyInfeasible(withIntegrality);
        else if (status == SolutionStatus::Unbounded)
            ExplanationPrinter(result, terminal, stop).whyUnbounded();
        else if (const std::optional<Message> reason = Sensitivity::whyNot(result.problem.get(), result.solution.get()))
            terminal.diagnostic({Severity::Note, Message::tr("--explain has nothing to show: %1").with(*reason)});
        else
            ExplanationPrinter(result, terminal, stop).sensitivity();
        return true;
    } catch (const Stopped&) {
        terminal.diagnostic({Severity::Note, Message::tr("the explanation was stopped")});
    } catch (const Failure& failure) {
        terminal.diagnostic(failure.diagnostic);
    } catch (const std::bad_alloc&) {
        terminal.diagnostic(errorAt({}, Message::tr("there is not enough memory for the explanation")));
    }
    return false;
}

} // namespace mathprog
