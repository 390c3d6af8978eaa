#include "app/cli/command_line.h"

#include "app/cli/printed_method.h"
#include "engine/data/member_pattern.h"
#include "engine/run/project_run.h"
#include "engine/run/script_run.h"
#include "engine/solve/session/passed_option.h"
#include "engine/syntax/ampl_grammar.h"
#include "engine/text/near_name.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <climits>
#include <cmath>
#include <random>
#include <utility>

namespace mathprog {
namespace {

using Path = std::filesystem::path;

constexpr int mostThreads = 1024;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Hand-written, because glpsol's rules are not the usual ones: `-m` takes no value, `--proxy` takes one only if it
/// is a number, and of two flags that contradict each other the last wins.
class Parser {
public:
    /// The flags change `run`, a run from a project, when that is given.
    explicit Parser(std::span<const std::string> arguments, std::optional<RunRequest> run = {})
        : rest_(arguments), startsFromRun_(run.has_value()), line_{.request = std::move(run).value_or(RunRequest())} {
        line_.formatIsGiven = startsFromRun_;
        if (!startsFromRun_)
            request_.format = InputFormat::FreeMps;
        runData_.swap(request_.data);
        addInputFlags();
        addOutputFlags();
        addRunFlags();
        addWhatIfFlags();
        addStudyFlags();
        addSeriesFlags();
        addMarkFlags();
        addSolverFlags();
        for (const char* name : {"--mincost", "--maxflow", "--cnf", "--wcnf", "--minisat", "--objbnd", "--alien"})
            flags_.push_back({name, [this] { refuseUnsupported(); }, false});
    }

    CommandLine parse() {
        while (!rest_.empty() && line_.action == CommandLine::Action::Run) {
            current_ = next();
            if (current_.starts_with('-'))
                apply();
            else
                setInput();
        }
        if (listsRuns_ && line_.action == CommandLine::Action::Run) {
            if (line_.project.empty())
                throw Failure({}, Message::tr("--list-runs needs --project, with the project that has the runs"));
            line_.action = CommandLine::Action::ListRuns;
        }
        if (line_.action == CommandLine::Action::Run && line_.mark != CommandLine::MarkFlags())
            chooseMarking();
        if (line_.action == CommandLine::Action::Run && (line_.isStudy() || !line_.reportName.empty()))
            checkStudy();
        if (request_.data.empty())
            request_.data = runData_;
        if (line_.action == CommandLine::Action::Run && !line_.runName.empty() && line_.project.empty())
            throw Failure({}, Message::tr("--run needs --project, with the project that has the run"));
        if (line_.action == CommandLine::Action::Run && request_.model.path.empty() && line_.project.empty())
            throw Failure(errorAt({}, Message::tr("no input file is given"))
                              .note(Message::tr("try 'mathprog -m MODEL', or 'mathprog --help'")));
        applyDialect();
        if (request_.solver.presolve)
            request_.files.initialBasis.clear();
        return std::move(line_);
    }

private:
    struct Flag {
        std::string_view name;
        std::function<void()> act;
        bool supported = true;
    };

    void add(std::initializer_list<std::string_view> names, const std::function<void()>& act) {
        for (const std::string_view name : names)
            flags_.push_back({name, act});
    }

    void addFile(std::initializer_list<std::string_view> names, Path& path) {
        add(names, [this, &path] {
            refuseRepeat(!path.empty());
            path = fileName();
        });
    }

    void addInputFlags() {
        const auto addFormat = [this](std::initializer_list<std::string_view> names, InputFormat format) {
            add(names, [this, format] {
                request_.format = format;
                line_.formatIsGiven = true;
            });
        };
        addFormat({"--mps"}, InputFormat::FixedMps);
        addFormat({"--freemps"}, InputFormat::FreeMps);
        addFormat({"--lp", "--cpxlp"}, InputFormat::CplexLp);
        addFormat({"--glp"}, InputFormat::Glpk);
        addFormat({"--math", "-m", "--model"}, InputFormat::MathProg);
        add({"--dialect"}, [this] {
            const std::string name = lowerCase(value(Message::tr("%1 needs ampl or mathprog after it")));
            if (name != "ampl" && name != "mathprog")
                throw Failure({}, Message::tr("%1 needs ampl or mathprog after it").with(current_));
            request_.dialect = name == "ampl" ? Language::Ampl : Language::MathProg;
        });
        add({"-d", "--data"}, [this] { request_.data.push_back({fileName()}); });
        addFile({"--project"}, line_.project);
        add({"--run"}, [this] {
            refuseRepeat(!line_.runName.empty());
            line_.runName = value(Message::tr("%1 needs a name after it"));
        });
        addFile({"-r", "--read"}, request_.files.givenSolution);
        addFile({"--use"}, request_.files.initialIncumbent);
        add({"--ini"}, [this] {
            refuseRepeat(!request_.files.initialBasis.empty());
            request_.files.initialBasis = fileName();
            request_.solver.presolve = false;
        });
    }

    void addOutputFlags() {
        RunFiles& files = request_.files;
        addFile({"-y", "--display"}, files.display);
        addFile({"-o", "--output"}, files.report);
        addFile({"-w", "--write"}, files.solution);
        addFile({"--ranges", "--bounds"}, files.ranges);
        addFile({"--save"}, files.incumbents);
        addFile({"--wmps"}, files.fixedMps);
        addFile({"--wfreemps"}, files.freeMps);
        addFile({"--wlp", "--wcpxlp", "--wlpt"}, files.cplexLp);
        addFile({"--wglp"}, files.glpk);
        addFile({"--wlatex"}, line_.latexFile);
        addFile({"--wdual"}, line_.dualFile);
        addFile({"--log"}, line_.logFile);
        add({"--explain"}, [this] { line_.explain = true; });
        add({"--all-ranges"}, [this] { line_.allRanges = true; });
        add({"--export"}, [this] {
            const Path path = fileName();
            line_.exports.emplace_back(path, formatForPath(path));
        });
    }

    void addRunFlags() {
        add({"--seed"}, [this] { setSeed(); });
        add({"--min"}, [this] { request_.sense = Sense::Minimize; });
        add({"--max"}, [this] { request_.sense = Sense::Maximize; });
        add({"--check"}, [this] { request_.generateOnly = true; });
        add({"--hide"}, [this] { request_.hideNames = true; });
        add({"--name"}, [this] {
            refuseRepeat(request_.problemName.has_value());
            request_.problemName = value(Message::tr("%1 needs a name after it"));
        });
        add({"--threads"}, [this] { request_.translator.threads = wholeValue(1, mostThreads); });
        add({"--steps-by"}, [this] {
            refuseRepeat(!line_.method.empty());
            line_.method = value(Message::tr("%1 needs a name after it"));
            checkMethodName(line_.method);
        });
        add({"--confine"}, [this] { line_.confine = true; });
        add({"--profile"}, [this] { line_.profile = true; });
        add({"--steps"}, [this] { line_.steps.shown = true; });
        add({"--bland"}, [this] { line_.steps.shown = line_.steps.bland = true; });
        add({"--dictionary"}, [this] { line_.steps.shown = line_.steps.dictionary = true; });
        add({"--revised"}, [this] { line_.steps.shown = line_.steps.revised = true; });
        add({"--big-m"}, [this] { line_.steps.shown = line_.steps.bigM = true; });
        add({"--objective-on-top"}, [this] { line_.steps.shown = line_.steps.objectiveOnTop = true; });
        add({"--row-operations"}, [this] { line_.steps.shown = line_.steps.rowOperations = true; });
        add({"--short-names"}, [this] { line_.steps.shown = line_.steps.shortNames = true; });
        add({"--tableau-ranges"}, [this] { line_.steps.shown = line_.steps.ranges = true; });
        add({"--parametric"},
            [this] { line_.steps.parametric.emplace_back(value(Message::tr("%1 needs a name after it"))); });
        add({"-h", "--help"}, [this] { line_.action = CommandLine::Action::Help; });
        add({"-v", "--version"}, [this] { line_.action = CommandLine::Action::Version; });
    }

    void addWhatIfFlags() {
        add({"--set"}, [this] {
            request_.translator.overrides.push_back(parseOverride(value(Message::tr("%1 needs NAME=VALUE after it"))));
        });
        add({"--overlay"},
            [this] { request_.translator.overrides.push_back({fileName(), {}, Override::Kind::Overlay}); });
        add({"--sweep"}, [this] {
            const SweepAxis axis = SweepAxis::parse(value(Message::tr("%1 needs NAME=FROM:TO:STEP after it")));
            (line_.sweep ? *line_.sweep : line_.sweep.emplace()).axes.push_back(axis);
        });
        add({"--trade-off"}, [this] {
            refuseRepeat(line_.sweep && line_.sweep->tradeOff);
            const TradeOff wanted = TradeOff::parse(value(Message::tr("%1 needs two objectives after it")));
            (line_.sweep ? *line_.sweep : line_.sweep.emplace()).tradeOff = wanted;
        });
        add({"--show"}, [this] { line_.shown.push_back(value(Message::tr("%1 needs a name after it"))); });
        add({"--list-runs"}, [this] { listsRuns_ = true; });
    }

    void addStudyFlags() {
        add({"--run-all"}, [this] { line_.runsAll = true; });
        add({"--report"}, [this] { line_.reports.emplace_back(fileName()); });
        add({"--report-name"}, [this] { line_.reportName = value(Message::tr("%1 needs a name after it")); });
    }

    void checkStudy() const {
        constexpr std::array fitting = {"--project", "--run-all", "--report",         "--report-name",
                                        "--threads", "--confine", "--require-optimal"};
        if (line_.project.empty() || !request_.model.path.empty() ||
            (line_.reports.empty() && !line_.reportName.empty()))
            throw Failure({}, Message::tr("write --project FILE with --run-all or --report OUT, and no model file"));
        for (const std::string& flag : given_)
            if (std::ranges::count(fitting, flag) == 0)
                throw Failure(
                    {}, Message::tr("%1 is for a single run, so it does not go with --run-all or --report").with(flag));
    }

    void addSeriesFlags() {
        SeriesPlan& plan = request_.series;
        add({"--priorities"}, [this, &plan] {
            refuseRepeat(!plan.priorities.empty());
            plan.priorities =
                parsePriorities(value(Message::tr("%1 needs objectives after it, such as cost:5%,delay")));
        });
        add({"--next-best"}, [this, &plan] { plan.solutions = wholeValue(1, SeriesPlan::mostSolutions); });
    }

    void addMarkFlags() {
        CommandLine::MarkFlags& mark = line_.mark;
        addFile({"--mark"}, mark.submissions);
        addFile({"--key"}, mark.key);
        addFile({"--assignment"}, mark.assignment);
        addFile({"--gradebook"}, mark.gradebook);
        addFile({"--feedback"}, mark.feedback);
        add({"--points"}, [this, &mark] { mark.points = numberArgument(); });
    }

    void chooseMarking() {
        if (line_.mark.submissions.empty())
            throw Failure({}, Message::tr("--key, --assignment, --gradebook, --feedback and --points need --mark"));
        if (!request_.model.path.empty() || !line_.project.empty())
            throw Failure({}, Message::tr("--mark takes one folder or zip file, and its model after --key"));
        line_.action = CommandLine::Action::Mark;
    }

    void addSolverFlags() {
        for (const SolverOption& option : solverOptionTable())
            for (const SolverOption::Choice& choice : option.choices)
                if (!choice.flag.empty())
                    add({choice.flag}, [this, &option, &choice] { setOption(option, choice); });
        add({"--solver"}, [this] {
            setSolverOption(request_.solver, "solver",
                            value(Message::tr("%1 needs auto, glpk, cbc, highs or race after it")));
            line_.solverIsGiven = true;
        });
        add({"--solver-option"}, [this] {
            request_.solver.passed.push_back(parsePassedOption(value(Message::tr("%1 needs NAME=VALUE after it"))));
        });
        add({"--highs"}, [this] { request_.highsProgram = value(Message::tr("%1 needs a file name after it")); });
        add({"--require-optimal"}, [this] { line_.requiresOptimal = true; });
        add({"--cuts"}, [&solver = request_.solver] {
            solver.gomoryCuts = solver.mirCuts = solver.coverCuts = solver.cliqueCuts = true;
        });
    }

    void setOption(const SolverOption& option, const SolverOption::Choice& choice) {
        std::string text(choice.value);
        if (option.name == "proximity-search" && (rest_.empty() || !isDigit(rest_.front()[0])))
            text = "60";
        else if (option.kind == SolverOption::Kind::Whole)
            text = std::to_string(wholeValue(option.least, INT_MAX));
        else if (option.kind == SolverOption::Kind::Real)
            text = realValue(option.least);
        else if (option.kind == SolverOption::Kind::Tolerance)
            text = numberArgument();
        setSolverOption(request_.solver, option.name, text);
        if (option.name == "basis")
            request_.files.initialBasis.clear();
        if (option.name == "binarize")
            request_.solver.mipPresolve = true;
    }

    /// As in glpsol, `-m` reads a sound MathProg model as that, whatever its file is called.
    void applyDialect() {
        if (line_.formatIsGiven && !request_.dialect && isAmpl(request_) && isMathProgFile(request_.model.path))
            request_.dialect = Language::MathProg;
        if (!line_.formatIsGiven && (request_.dialect || isScriptName(request_.model.path))) {
            request_.format = InputFormat::MathProg;
            line_.formatIsGiven = true;
        }
        if (isAmpl(request_) && !line_.solverIsGiven && !startsFromRun_)
            request_.solver.program = SolverOptions::Program::Auto;
        request_.script.logsEachSolve = false;
    }

    void setSeed() {
        line_.seedIsRandom = !rest_.empty() && rest_.front() == "?";
        if (line_.seedIsRandom)
            next();
        request_.translator.seed =
            line_.seedIsRandom ? static_cast<int>(std::random_device()() >> 1) : wholeValue(INT_MIN, INT_MAX);
    }

    void setInput() {
        if (!request_.model.path.empty())
            throw Failure(errorAt({}, Message::tr("there can be only one input file, but '%1' and '%2' are given")
                                          .with(request_.model.path, current_))
                              .note(Message::tr("a data file needs -d before it")));
        request_.model.path = current_;
    }

    void apply() {
        const auto found = std::ranges::find(flags_, current_, &Flag::name);
        if (found == flags_.end())
            throw Failure(errorAt({}, Message::tr("there is no option '%1'").with(current_)).note(hint()));
        given_.push_back(current_);
        found->act();
    }

    Message hint() const {
        const std::size_t equals = current_.find('=');
        const std::string name = current_.substr(0, equals);
        if (equals != std::string::npos && std::ranges::find(flags_, name, &Flag::name) != flags_.end())
            return Message::tr("write a blank in place of '=': %1 %2").with(name, current_.substr(equals + 1));
        // Any option of one letter is near any other, and so is no hint.
        NearName near(std::string_view(name).substr(std::min(name.find_first_not_of('-'), name.size())));
        for (const Flag& flag : flags_)
            if (flag.supported && flag.name.starts_with("--"))
                near.offer(flag.name.substr(2));
        if (const std::string doubled = '-' + name; std::ranges::find(flags_, doubled, &Flag::name) != flags_.end())
            return Message::tr("did you mean '%1'?").with(doubled);
        if (near.best())
            return Message::tr("did you mean '%1'?").with("--" + *near.best());
        return Message::tr("'mathprog --help' lists the options");
    }

    std::string next() {
        std::string argument = rest_.front();
        rest_ = rest_.subspan(1);
        return argument;
    }

    /// `missing` takes the flag as its argument.
    std::string value(Message missing) {
        if (rest_.empty() || rest_.front().empty() || rest_.front().starts_with('-'))
            throw Failure({}, std::move(missing).with(current_));
        return next();
    }

    /// A project's run works in its model's folder, but a path that is typed here starts at the working directory.
    std::string fileName() {
        const std::string name = value(Message::tr("%1 needs a file name after it"));
        return startsFromRun_ ? std::filesystem::absolute(name).string() : name;
    }

    std::string numberArgument() {
        const bool negative = !rest_.empty() && rest_.front().starts_with('-') && isDigit(rest_.front()[1]);
        return negative ? next() : value(Message::tr("%1 needs a number after it"));
    }

    int wholeValue(int least, int most) {
        const std::string text = numberArgument();
        const std::optional<double> number = parseNumber(text);
        if (!number || *number < least || *number > most || *number != std::floor(*number))
            throw Failure(
                {}, Message::tr("%1 needs a whole number from %2 to %3, not '%4'").with(current_, least, most, text));
        return static_cast<int>(*number);
    }

    std::string realValue(int least) {
        std::string text = numberArgument();
        if (const std::optional<double> number = parseNumber(text); !number || *number < least)
            throw Failure({},
                          Message::tr("%1 needs a number that is at least %2, not '%3'").with(current_, least, text));
        return text;
    }

    void refuseRepeat(bool repeated) const {
        if (repeated)
            throw Failure({}, Message::tr("%1 can be given only once").with(current_));
    }

    [[noreturn]] void refuseUnsupported() const {
        throw Failure(errorAt({}, Message::tr("%1 is not supported").with(current_))
                          .note(Message::tr("mathprog solves LPs and MIPs; use glpsol for DIMACS files and SAT")));
    }

    std::span<const std::string> rest_;
    bool startsFromRun_;
    bool listsRuns_ = false;
    /// Used unless -d is given.
    std::vector<RunInput> runData_;
    std::string current_;
    std::vector<Flag> flags_;
    std::vector<std::string> given_;
    CommandLine line_;
    RunRequest& request_ = line_.request;
};

} // namespace

CommandLine parseCommandLine(std::span<const std::string> arguments) {
    CommandLine line = Parser(arguments).parse();
    if (line.action != CommandLine::Action::Run || line.project.empty() || line.isStudy())
        return line;
    const Project project = loadProject(line.project);
    if (line.request.model.path.empty())
        return Parser(arguments, requestFor(project, findRun(project, line.runName))).parse();
    if (!line.runName.empty())
        throw Failure({}, Message::tr("give either --run or a model file, not both"));
    line.request.translator.connections.named = project.connections;
    if (!std::exchange(line.formatIsGiven, true))
        line.request.format = InputFormat::MathProg;
    return line;
}

} // namespace mathprog
