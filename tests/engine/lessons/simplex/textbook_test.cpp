#include "engine/lessons/simplex/exact_solve.h"
#include "engine/lessons/simplex/pivot_arithmetic.h"
#include "engine/lessons/simplex/simplex_practice.h"
#include "engine/lessons/simplex/simplex_tables.h"
#include "engine/lessons/steps/step_latex.h"
#include "engine/lessons/steps/step_text.h"
#include "tests/engine/lessons/random_problem.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

#include <cstdlib>
#include <random>
#include <regex>

namespace mathprog {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr const char* glassworks = "var doors >= 0; var windows >= 0; maximize profit: 3 * doors + 5 * windows;"
                                   "a: doors <= 4; b: 2 * windows <= 12; c: 3 * doors + 2 * windows <= 18;";
constexpr const char* needsArtificials = "var x >= 0; var y >= 0; minimize z: 4 * x + y;"
                                         "a: 3 * x + y = 3; b: 4 * x + 3 * y >= 6; c: x + 2 * y <= 4;";

std::vector<StepPage> textbookPages(const SimplexTrace& trace, const SimplexStyle& style) {
    std::vector<StepPage> pages;
    for (const SimplexStep& step : handoutSteps(trace))
        pages.push_back(simplexPage(trace, step, style));
    return pages;
}

/// With each run of blanks as one.
std::string textbookText(const char* model, const SimplexOptions& options, const SimplexStyle& style = {}) {
    std::string text;
    for (const StepPage& page : textbookPages(traceSimplex(SolvedByGlpk(model).problem, options), style))
        text += stepPageText(page);
    return std::regex_replace(text, std::regex("\\s+"), " ");
}

LinearNumber numberInCell(const StepTable::Cell& cell) {
    const std::string text = plainStepText(cell.text.text());
    return readLinearNumber(text.substr(text.find('=') + 1)).value();
}

TEST(BigM, ReachesGlpksOptimumWhateverValidPivotsAreTaken) {
    std::map<SimplexTrace::Ending, int> endings;
    int degenerate = 0;
    for (unsigned seed = 0; seed < 900; ++seed) {
        SCOPED_TRACE(seed);
        const SolvedByGlpk glpk(randomSmallModel(seed));
        SimplexOptions options{.rule = seed % 2 ? PivotRule::Bland : PivotRule::Dantzig, .bigM = true};
        SimplexTrace trace = traceSimplex(glpk.problem, options);
        std::mt19937 random(seed);
        for (std::size_t step = 0; seed % 3 == 0 && step < trace.steps.size(); ++step) {
            if (!trace.steps[step].isChoice())
                continue;
            StepQuestion question = listedQuestionFor(trace.form, trace.steps[step]);
            std::erase_if(question.choices, [](const auto& choice) { return choice.fault.has_value(); });
            options.choices.push_back(question.choices.at(random() % question.choices.size()).id);
            trace = traceSimplex(glpk.problem, options);
        }
        endings[trace.ending] += trace.usesBigM;
        const ExactSolution twoPhases = solveExactly(glpk.problem);
        EXPECT_EQ(trace.ending == SimplexTrace::Ending::Unbounded, twoPhases.status == SolutionStatus::Unbounded);
        ASSERT_EQ(trace.ending == SimplexTrace::Ending::Optimal, glpk.status == SolutionStatus::Optimal);
        if (glpk.status != SolutionStatus::Optimal)
            continue;
        const ExactTableau& last = *trace.steps.back().tableau;
        EXPECT_TRUE(last.goalValue().times.isZero());
        EXPECT_NEAR(last.objective.value.toDouble(), glpk.objective, 1e-6);
        EXPECT_TRUE(isFeasiblePoint(glpk.problem, trace.path.back()));
        degenerate += std::ranges::any_of(last.rows, [](const auto& row) { return row.value.isZero(); });
    }
    EXPECT_EQ(endings.size(), 3U);
    for (const auto& [ending, count] : endings)
        EXPECT_GT(count, 20);
    EXPECT_GT(degenerate, 20);
}

TEST(BigM, WritesMInTheObjective) {
    const std::string text = textbookText(needsArtificials, {.bigM = true}, {.rowOperations = true});
    EXPECT_THAT(text, HasSubstr("minimize z 4 x + y + M a_a + M a_b"));
    EXPECT_THAT(text, HasSubstr("z | -4 + 7 M -1 + 4 M -M 0 0 0 | 9 M"));
    EXPECT_THAT(text, HasSubstr("R′_0 = R_0 + (4 - 7 M) R′_1"));
    EXPECT_THAT(text, HasSubstr("z is 17/5 at x = 2/5, y = 9/5"));
    EXPECT_THAT(text, Not(HasSubstr("hase")));
    EXPECT_THAT(textbookText("var x >= 0; maximize z: x; a: x <= 1; b: x >= 2; c: x <= 7;", {.bigM = true}),
                HasSubstr("satisfies all of: a, b."));
}

TEST(Textbook, PutsTheObjectiveOnTopWithShortNamesAndRowOperations) {
    const std::string text =
        textbookText(glassworks, {.shortNames = true}, {.objectiveOnTop = true, .rowOperations = true});
    EXPECT_THAT(text, HasSubstr("z = profit, x[1] = doors, x[2] = windows, (1) = a"));
    EXPECT_THAT(text, testing::ContainsRegex("s_1 s_2 s_3 \\| Value \\| Ratio [-+]+ z \\| -3 -5 0 0 0 \\| 0"));
    EXPECT_THAT(text, HasSubstr("z | -3 0 0 5/2 0 | 30 | R′_0 = R_0 + 5 R′_2"));
    EXPECT_THAT(text, HasSubstr("R′_2 = R_2 ÷ 2"));
}

// Multiplies out what the table itself shows.
TEST(RevisedSimplex, ShowsTheInverseOfTheBasisAndPricesByIt) {
    int tables = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        const SimplexTrace trace =
            traceSimplex(SolvedByGlpk(randomSmallModel(seed)).problem,
                         {.method = seed % 3 ? SimplexMethod::Primal : SimplexMethod::Dual, .bigM = seed % 3 == 1});
        const std::vector<StandardForm::Equation>& equations = trace.form.equations;
        for (const SimplexStep& step : trace.steps) {
            if (!step.tableau)
                continue;
            ++tables;
            const StepTable table = simplexPage(trace, step, {SimplexLayout::Revised}).table;
            const std::size_t rows = step.tableau->rows.size();
            const auto times = [&](const StepTable::Line& line, std::optional<std::size_t> column) {
                LinearNumber sum;
                for (std::size_t index = 0; index < equations.size(); ++index)
                    sum = sum + numberInCell(line.cells[2 + index]) *
                                    (column ? equations[index].coefficients[*column] : equations[index].right);
                return sum;
            };
            for (const StepTable::Line& line : table.lines) {
                ASSERT_EQ(line.cells.size(), table.columns.size());
                for (std::size_t row = 0; line.row && row < rows; ++row)
                    EXPECT_TRUE(times(line, step.tableau->basis[row]) == LinearNumber(row == line.row ? 1 : 0));
                if (!line.row && !line.variable)
                    continue;
                const LinearNumber last = numberInCell(line.cells[2 + equations.size()]);
                EXPECT_TRUE(last == (line.row
                                         ? times(line, {})
                                         : numberInCell(line.cells[1]) + -times(table.lines[rows + 1], line.variable)));
            }
        }
    }
    EXPECT_GT(tables, 1000);
}

TEST(TableauRanges, AreThoseOfTheWorkedExample) {
    const std::string text = textbookText(glassworks, {.ranges = true});
    for (const char* line :
         {"doors | 3 | 0 15/2 | 2", "windows | 5 | 2 ∞ | 6", "a | 4 | 2 ∞ | 0", "b | 12 | 6 18 | 3/2",
          "c | 18 | 12 24 | 1", "So 3/2 - 1/3 Δ ≥ 0, 1 + 1/3 Δ ≥ 0, which gives -3 ≤ Δ ≤ 9/2."})
        EXPECT_THAT(text, HasSubstr(line));
}

TEST(TableauRanges, TheOptimumMovesAtTheStatedRateToBothEnds) {
    int ends = 0;
    for (unsigned seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        const SmallProblem problem = SolvedByGlpk(randomSmallModel(seed)).problem;
        const SimplexTrace trace = traceSimplex(
            problem,
            {.method = seed % 3 ? SimplexMethod::Primal : SimplexMethod::Dual, .bigM = seed % 3 == 1, .ranges = true});
        for (const SimplexStep& step : trace.steps)
            EXPECT_FALSE(
                stepPageText(simplexPage(trace, step, {static_cast<SimplexLayout>(seed / 3 % 3), true, true})).empty());
        for (const TableauRange& range : trace.ranges)
            for (const Fraction& end : {range.range.lower.value_or(-1000), range.range.upper.value_or(1000)}) {
                SmallProblem changed = problem;
                if (range.isCost) {
                    changed.variables[range.index].cost = end;
                } else {
                    const StandardForm::Equation& equation = trace.form.equations[range.index];
                    ExactBounds& bounds = changed.rows[*equation.row].bounds;
                    bounds.isFixed() ? void(bounds = {end, end})
                                     : void((equation.relation > 0 ? bounds.lower : bounds.upper) = end);
                }
                const ExactSolution solved = solveExactly(changed);
                ASSERT_EQ(solved.status, SolutionStatus::Optimal) << range.name;
                EXPECT_EQ(solved.objective, problem.objective(trace.path.back()) + range.rate * (end - range.value))
                    << range.name;
                ++ends;
            }
    }
    EXPECT_GT(ends, 1000);
}

TEST(PivotArithmetic, AsksForWhatChangesAndExplainsAMistake) {
    const SimplexTrace trace = traceSimplex(SolvedByGlpk(glassworks).problem);
    const PivotArithmetic arithmetic(
        trace.form, *std::ranges::find_if(trace.steps, [](const auto& step) { return step.pivot.has_value(); }));
    std::vector<Fraction> answers;
    answers.reserve(arithmetic.count());
    for (std::size_t index = 0; index < arithmetic.count(); ++index)
        answers.push_back(arithmetic.question(index).number.plain);
    EXPECT_EQ(answers, (std::vector<Fraction>{{1, 2}, 6, -1, 6, {5, 2}, 30}));
    const StepQuestion last = arithmetic.question(5);
    EXPECT_THAT(plainStepText(last.verdictOn("-30").text.text()), HasSubstr("0 - (-5) × 6"));
    EXPECT_EQ(last.verdictOn("60/2").tone, StepRemark::Tone::Good);
    EXPECT_EQ(last.verdictOn("thirty").tone, StepRemark::Tone::Warning);
    for (const bool onTop : {false, true}) {
        const std::string table = stepTableText(arithmetic.table(4, onTop));
        EXPECT_THAT(table, testing::ContainsRegex("profit +\\| +-3 +0 +0 +\\(\\?\\) +0 +\\| +· "));
        EXPECT_THAT(table, Not(HasSubstr("30")));
    }
}

TEST(LinearNumber, IsReadAsAStudentTypesIt) {
    for (const auto& [text, number] :
         std::initializer_list<std::pair<const char*, LinearNumber>>{{" -7 / 2 ", {{-7, 2}, 0}},
                                                                     {"−.25", {{-1, 4}, 0}},
                                                                     {"2,5", {{5, 2}, 0}},
                                                                     {"3-2m", {3, -2}},
                                                                     {"M/2 + 1", {1, {1, 2}}},
                                                                     {"5/2 M", {0, {5, 2}}},
                                                                     {"-4*M", {0, -4}}})
        EXPECT_TRUE(readLinearNumber(text) == number) << text;
    for (const char* text : {"", "-", ".", "1/0", "1/", "1 2", "MM", "2x", "--1", "1e9", "1/2/3"})
        EXPECT_FALSE(readLinearNumber(text)) << text;
    EXPECT_FALSE(readLinearNumber(std::string(201, '1')));
}

TEST(Textbook, NoSentenceMixesDecimalsAndFractions) {
    const std::regex decimal("[0-9]\\.[0-9]");
    int decimals = 0;
    for (unsigned seed = 0; seed < 60; ++seed)
        for (const SimplexStep& step :
             traceSimplex(SolvedByGlpk(randomSmallModel(seed)).problem, {.ranges = true}).steps) {
            std::vector<Message> sentences = step.words.sentences;
            for (const StepRemark& remark : step.words.remarks)
                sentences.push_back(remark.text);
            for (const Message& sentence : sentences)
                if (const std::string text = plainStepText(sentence.text()); std::regex_search(text, decimal)) {
                    EXPECT_THAT(text, Not(HasSubstr("/")));
                    ++decimals;
                }
        }
    EXPECT_GT(decimals, 0);
}

TEST(StepLatex, SetsATableauAsAnArray) {
    const SimplexTrace trace = traceSimplex(SolvedByGlpk("var x >= 0; maximize z: x; a_1: 2/3 * x <= 2;").problem);
    EXPECT_EQ(stepTableLatex(textbookPages(trace, {}).at(2).table),
              "\\begin{array}{l|cc|c|l}\n"
              "  \\text{Basis} & x & s_{\\text{a\\_1}} & \\text{Value} & \\text{Ratio} \\\\\n"
              "  \\hline\n"
              "  s_{\\text{a\\_1}} & \\boxed{\\tfrac{2}{3}} & 1 & 2 & 2 \\div  \\tfrac{2}{3} = 3 \\\\\n"
              "  \\hline\n"
              "  z & -1 & 0 & 0 & \n"
              "\\end{array}");
}

TEST(StepLatex, PdflatexTakesEveryLayoutAndAnyName) {
    if (std::system("pdflatex --version > /dev/null 2>&1") != 0)
        GTEST_SKIP() << "pdflatex is not installed";
    const SmallProblem problem =
        SolvedByGlpk(
            "set S := {'\\input{x}%$', 'a_b^c&#~中'}; var x{S} >= 1; var free_one; minimize z: sum{s in S} x[s] / 3;"
            "a{s in S}: x[s] + free_one >= 3; b: free_one = -1;")
            .problem;
    std::vector<StepPage> pages;
    for (const SimplexLayout layout : {SimplexLayout::Tableau, SimplexLayout::Dictionary, SimplexLayout::Revised})
        for (const bool other : {false, true})
            std::ranges::move(textbookPages(traceSimplex(problem, {.bigM = other, .shortNames = other, .ranges = true}),
                                            {layout, other, true}),
                              std::back_inserter(pages));
    const ScratchFolder folder;
    const std::string document = stepsLatexDocument(pages);
    EXPECT_THAT(document, Not(HasSubstr("\\input")));
    const std::string command =
        "cd '" + folder.write("steps.tex", document).parent_path().string() +
        "' && pdflatex -halt-on-error -no-shell-escape -interaction=batchmode steps.tex > out.txt || (tail -30 steps.log; false)";
    EXPECT_EQ(std::system(command.c_str()), 0);
}

} // namespace
} // namespace mathprog
