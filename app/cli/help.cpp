#include "app/cli/help.h"

#include "engine/solve/solver.h"
#include "engine/text/message.h"

namespace mathprog {
namespace {

struct HelpText {
    void section(const Message& title) { text += '\n' + title.text() + '\n'; }
    void option(std::string flags, const Message& meaning) {
        constexpr std::size_t flagsWidth = 26;
        flags.resize(std::max(flagsWidth, flags.size() + 1), ' ');
        text += "  " + flags + meaning.text() + '\n';
    }

    std::string text;
};

/// Programs that call glpsol take the first number in this line for GLPK's version.
std::string firstLine() {
    return "MATHPROG--GLPK LP/MIP Solver " + glpkVersion() + '\n';
}

} // namespace

std::string helpText() {
    HelpText help = {Message::tr("Usage: mathprog [OPTION...] FILE").text() + '\n' +
                     Message::tr("Solves a MathProg model, or an LP or MPS file. The options are glpsol's.").text() +
                     '\n'};
    help.section(Message::tr("Example:"));
    help.text += "  mathprog -m plan.mod -d june.dat -o answer.txt\n";

    help.section(Message::tr("Input:"));
    help.option("-m, --model, --math", Message::tr("the file is a MathProg model"));
    help.option("-d, --data FILE", Message::tr("read data from FILE, not from the model; may be repeated"));
    help.option("--dialect NAME", Message::tr("read the model as ampl or mathprog; *.run and *.ampl are AMPL scripts"));
    help.option("--seed N", Message::tr("seed the model's random numbers; ? picks a seed (default: 1)"));
    help.option("--project FILE", Message::tr("use the named connections of a project"));
    help.option("--run NAME", Message::tr("take the model, data and options from that run of the project"));
    help.option("--list-runs", Message::tr("print the names of the project's runs, one to a line"));
    help.option("--lp", Message::tr("the file is in CPLEX LP format"));
    help.option("--mps", Message::tr("the file is in fixed MPS format"));
    help.option("--freemps", Message::tr("the file is in free MPS format (default)"));
    help.option("--glp", Message::tr("the file is in GLPK format"));

    help.section(Message::tr("Output:"));
    help.option("-y, --display FILE", Message::tr("send display and printf output to FILE"));
    help.option("-o, --output FILE", Message::tr("write the solution for people to read"));
    help.option("-w, --write FILE", Message::tr("write the solution for programs to read"));
    help.option("--ranges FILE", Message::tr("write the sensitivity report of an LP"));
    help.option("--wlp FILE", Message::tr("write the problem in CPLEX LP format"));
    help.option("--wmps FILE", Message::tr("write the problem in fixed MPS format"));
    help.option("--wfreemps FILE", Message::tr("write the problem in free MPS format"));
    help.option("--wglp FILE", Message::tr("write the problem in GLPK format"));
    help.option("--wlatex FILE", Message::tr("write the model as mathematics, in LaTeX"));
    help.option("--wdual FILE", Message::tr("write the dual as a MathProg model"));
    help.option("--export PATH", Message::tr("write the result's tables: .xlsx, .sqlite, .json, .html, or / for CSV"));
    help.option("--all-ranges", Message::tr("export the ranges of a large problem too, which takes long"));
    help.option("--explain", Message::tr("say why a problem is infeasible or unbounded, or else list its ranges"));
    help.option("--log FILE", Message::tr("copy the terminal's output to FILE"));
    help.option("--name NAME", Message::tr("give the problem another name"));
    help.option("--hide", Message::tr("leave the names of rows and columns out of all files"));

    help.section(Message::tr("The run:"));
    help.option("--check", Message::tr("generate the problem, but do not solve it"));
    help.option("--min, --max", Message::tr("minimize or maximize, whatever the file says"));
    help.option("-r, --read FILE", Message::tr("take the solution from FILE, written with -w"));
    help.option("--tmlim SECONDS", Message::tr("limit the solver's time"));
    help.option("--memlim MEGABYTES",
                Message::tr("limit the memory for generating, and for solving; by default half of this computer's"));
    help.option("--threads N", Message::tr("sweep, solve and write on N threads (default: all cores)"));
    help.option("--confine", Message::tr("refuse to write files or touch databases outside the model's folder"));
    help.option("--profile", Message::tr("list the time, rows and non-zeros of each statement"));
    help.option("--steps", Message::tr("print the simplex method and branch and bound step by step"));
    help.option("--bland, --dictionary", Message::tr("print those steps with Bland's rule, or as dictionaries"));
    help.option("--steps-by METHOD",
                Message::tr("print the steps of north-west, least-cost, vogel, hungarian, shortest-path, "
                            "maximum-flow or critical-path; auto finds one"));
    help.option("--big-m, --revised", Message::tr("print them by the big-M method, or the revised method"));
    help.option("--objective-on-top", Message::tr("print them with the objective's row first"));
    help.option("--row-operations", Message::tr("print them with each pivot's row operations"));
    help.option("--short-names", Message::tr("print them with numbered variables"));
    help.option("--tableau-ranges", Message::tr("print them with the ranges from the last tableau"));
    help.option("--parametric NAME", Message::tr("print the exact breakpoints of a parameter, limit or cost"));
    help.option("--simplex, --interior", Message::tr("use the simplex (default) or the interior-point method"));
    help.option("--scale, --noscale", Message::tr("scale the problem (default) or not"));
    help.option("-h, --help", Message::tr("show this help"));
    help.option("-v, --version", Message::tr("show the version"));

    help.section(Message::tr("Solvers and the check:"));
    help.option("--solver auto|glpk|cbc|highs|race",
                Message::tr("choose the solver (default: glpk); auto chooses for you"));
    help.option("--solver-option NAME=VALUE", Message::tr("pass an option to CBC or HiGHS; may be repeated"));
    help.option("--highs FILE", Message::tr("use that highs program, not the HiGHS that comes with mathprog"));
    help.option("--checked, --unchecked",
                Message::tr("check and repair the answer (default), or take it as glpsol does"));
    help.option("--require-optimal", Message::tr("exit with 2 unless the answer is a checked optimum"));
    help.option("--feasibility-tol TOL", Message::tr("how far a solver may break a constraint (default: 1e-7)"));
    help.option("--optimality-tol TOL", Message::tr("how wrong a reduced cost may be (default: 1e-7)"));
    help.option("--integer-tol TOL", Message::tr("how far from whole an integer variable may be"));

    help.section(Message::tr("What if:"));
    help.option("--set NAME=VALUE", Message::tr("override a parameter, or one member as NAME[a,b]; may be repeated"));
    help.option("--set NAME*=FACTOR", Message::tr("multiply it; /=, += and -= work alike"));
    help.option("--set NAME<=VALUE", Message::tr("bound a variable or an objective, or with >=; = fixes a variable"));
    help.option("--set NAME=off", Message::tr("switch a constraint off; a number is its new limit"));
    help.option("--set NAME.cost=VALUE", Message::tr("change a variable's coefficient in the objective"));
    help.option("--overlay FILE", Message::tr("read a data file whose values replace earlier ones; may be repeated"));
    help.option("--sweep NAME=FROM:TO:STEP",
                Message::tr("solve for each value, and print a CSV table; twice for two parameters"));
    help.option("--trade-off A,B[:POINTS]", Message::tr("print the best compromises between two objectives"));
    help.option("--show NAME", Message::tr("add the values of a variable to that table; may be repeated"));

    help.section(Message::tr("A whole study, with --project:"));
    help.option("--run-all", Message::tr("run all scenarios side by side, keep the results, and print a CSV table"));
    help.option("--report OUT", Message::tr("write the project's report: .pdf, .html or .xlsx; may be repeated"));
    help.option("--report-name NAME", Message::tr("choose among the project's reports (default: the first)"));

    help.section(Message::tr("Several objectives or solutions:"));
    help.option("--priorities NAME[:LOSS],...",
                Message::tr("optimize these objectives in turn; each may lose LOSS, such as 10 or 5%"));
    help.option("--next-best N", Message::tr("list the N best solutions that differ in integer variables"));

    help.section(Message::tr("Marking:"));
    help.option("--mark FOLDER", Message::tr("judge the models in a folder or zip file, and print a CSV table"));
    help.option("--key FILE", Message::tr("the model to compare them with; each -d is one of its data sets"));
    help.option("--assignment FILE", Message::tr("judge each student by their own numbers in this assignment"));
    help.option("--gradebook FILE", Message::tr("write a CSV table with the points of each student"));
    help.option("--points N,N,N,N", Message::tr("the points for each verdict (default: 100,50,0,0)"));
    help.option("--feedback FOLDER", Message::tr("write a page for each student, and one that groups the mistakes"));

    help.section(Message::tr("Simplex method:"));
    help.option("--primal, --dual", Message::tr("use the primal (default) or the dual method"));
    help.option("--presol, --nopresol", Message::tr("presolve (default) or not"));
    help.option("--adv, --std, --bib", Message::tr("start from an advanced (default), all-slack or Bixby basis"));
    help.option("--ini FILE", Message::tr("start from the basis in FILE, written with -w"));
    help.option("--steep, --nosteep", Message::tr("price by steepest edge (default) or as in textbooks"));
    help.option("--relax, --norelax", Message::tr("use Harris's ratio test (default) or the textbook one"));
    help.option("--flip", Message::tr("use the long-step ratio test"));
    help.option("--exact", Message::tr("solve in exact arithmetic"));
    help.option("--xcheck", Message::tr("check the final basis in exact arithmetic"));
    help.option("--luf, --btf", Message::tr("use plain (default) or block triangular LU factors"));
    help.option("--ft, --cbg, --cgr", Message::tr("update them by Forrest-Tomlin (default), Bartels-Golub or Givens"));

    help.section(Message::tr("Interior-point method:"));
    help.option("--amd, --symamd", Message::tr("order by approximate minimum degree (default: --amd)"));
    help.option("--qmd, --nord", Message::tr("the same as --amd, or keep the natural order"));

    help.section(Message::tr("Integer problems:"));
    help.option("--nomip", Message::tr("treat integer variables as continuous"));
    help.option("--mipgap GAP", Message::tr("stop within this relative gap, such as 0.01"));
    help.option("--intopt, --nointopt", Message::tr("presolve (default) or not"));
    help.option("--binarize", Message::tr("replace integer variables by binary ones while presolving"));
    help.option("--drtom, --pcost", Message::tr("branch by Driebeck-Tomlin (default) or by pseudocosts"));
    help.option("--first, --last, --mostf", Message::tr("branch on the first, last or most fractional variable"));
    help.option("--bestb, --bestp", Message::tr("backtrack to the best bound (default) or best projection"));
    help.option("--dfs, --bfs", Message::tr("backtrack depth first or breadth first"));
    help.option("--gomory, --mir", Message::tr("add Gomory's cuts, or mixed integer rounding cuts"));
    help.option("--cover, --clique", Message::tr("add cover cuts, or clique cuts"));
    help.option("--cuts", Message::tr("add all four kinds of cut"));
    help.option("--fpump", Message::tr("look for a first solution with the feasibility pump"));
    help.option("--proxy [SECONDS]", Message::tr("improve solutions by proximity search (default: 60)"));
    help.option("--use FILE", Message::tr("start from the solution in FILE, written with -w"));
    help.option("--save FILE", Message::tr("write each better solution to FILE as it is found"));
    return help.text;
}

std::string versionText() {
    return firstLine() + "MathProg Studio " MATHPROG_VERSION "\n" +
           Message::tr("This is free software under the GNU GPL, version 3 or later. It comes with no warranty.")
               .text() +
           '\n';
}

std::string banner(std::span<const std::string> arguments) {
    constexpr std::size_t width = 72;
    std::string text = firstLine() + "Parameter(s) specified in the command line:";
    std::size_t column = width + 1;
    for (const std::string& argument : arguments) {
        if (column > width) {
            text += '\n';
            column = 0;
        }
        text += ' ' + argument;
        column += 1 + argument.size();
    }
    return text + '\n';
}

} // namespace mathprog
