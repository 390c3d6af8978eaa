#include "tests/engine/lessons/methods/method_checks.h"

#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

namespace mathprog {
namespace {

std::string sumOfTerms(const DisguisedModel::Terms& terms, int factor) {
    std::string sum = "0";
    for (const auto& [coefficient, name] : terms)
        sum.append(" + (").append(std::to_string(coefficient * factor)).append(") * ").append(name);
    return sum;
}

void expectEnding(const MethodTrace& trace, const SolvedByGlpk& glpk) {
    using enum MethodTrace::Ending;
    if (glpk.status != SolutionStatus::Optimal) {
        EXPECT_EQ(trace.ending, glpk.status == SolutionStatus::Unbounded ? Unbounded : Infeasible);
        return;
    }
    ASSERT_EQ(trace.ending, Optimal);
    EXPECT_NEAR(glpk.problem.objective(trace.point).toDouble(), glpk.objective, 1e-7);
    EXPECT_TRUE(isFeasiblePoint(glpk.problem, trace.point));
}

std::string wholeFile(const std::string& path) {
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}

} // namespace

void DisguisedModel::addRow(const Terms& terms, std::string relation, const std::string& limit) {
    if (terms.empty())
        return;
    const int factor = (dice_.oneIn(3) ? -1 : 1) * (dice_.oneIn(4) ? dice_.between(2, 5) : 1);
    if (factor < 0 && relation != "=")
        relation = relation == "<=" ? ">=" : "<=";
    const std::string row = "s.t. r" + std::to_string(rows_.size()) + ": " + sumOfTerms(terms, factor) + ' ' +
                            relation + " (" + std::to_string(factor) + ") * " + limit + ";\n";
    rows_.insert(rows_.begin() + dice_.between(0, static_cast<int>(rows_.size())), row);
}

std::string DisguisedModel::text(const Terms& costs) {
    const bool maximizes = dice_.oneIn(2);
    std::string model = declarations_ + (maximizes ? "maximize" : "minimize") +
                        " z: " + sumOfTerms(costs, maximizes ? -1 : 1) + " + 3;\n";
    for (const std::string& row : rows_)
        model += row;
    return model;
}

MethodTrace expectGlpksAnswer(const std::string& model, SpecialMethod method, unsigned seed) {
    SCOPED_TRACE(model);
    RunRequest request{.model = {"test.mod", DecodedText{model + "\nend;\n"}}};
    // Only without its presolver does GLPK tell an infeasible problem from an unbounded one.
    request.solver.presolve = false;
    setSolverOption(request.solver, "solver", "glpk");
    const SolvedByGlpk glpk(std::move(request));
    if (!glpk.result.problem)
        return {Message::verbatim("does not run")};
    const Problem& problem = *glpk.result.problem;
    MethodTrace trace = traceMethod(problem, method);
    if (trace.misfit) {
        if (trace.misfit->text().ends_with("there is no solution."))
            expectEnding({.ending = MethodTrace::Ending::Infeasible}, glpk);
        return trace;
    }
    expectEnding(trace, glpk);

    MethodDice dice(seed);
    MethodPractice practice{true};
    MethodTrace practised = traceMethod(problem, method, practice);
    EXPECT_EQ(std::ranges::count(practised.steps, false, &MethodStep::isDetail), std::ssize(trace.steps));
    int detours = 0;
    for (std::size_t step = 0; step < practised.steps.size(); ++step) {
        const std::optional<MethodQuestion>& question = practised.steps[step].question;
        if (!question)
            continue;
        const MethodQuestion::Offer* own = question->offerFor(question->answer);
        EXPECT_TRUE(own && own->isValid) << question->prompt.text();
        std::vector<std::size_t> others;
        for (const MethodQuestion::Offer& offer : question->offers)
            if (offer.isValid && offer.target != question->answer)
                others.push_back(offer.target);
        if (others.empty() || dice.oneIn(2) || ++detours > 4)
            continue;
        practice.answers = practised.answersBefore(step);
        practice.answers.push_back(others[dice.random() % others.size()]);
        practised = traceMethod(problem, method, practice);
        EXPECT_EQ(practised.steps[step].question->answer, practice.answers.back());
    }
    expectEnding(practised, glpk);
    return trace;
}

std::string textOfTrace(const MethodTrace& trace) {
    std::string text;
    for (const MethodStep& step : trace.steps) {
        std::istringstream words(stepPageText(step.page()));
        for (std::string word; words >> word;)
            text.append(word) += ' ';
    }
    return text;
}

std::string misfitOf(const std::string& model, SpecialMethod method) {
    const MethodTrace trace = traceMethod(*SolvedByGlpk(model).result.problem, method);
    return trace.misfit ? trace.misfit->text() : "suits";
}

std::string glpkExampleText(const std::string& name) {
    return wholeFile(GLPK_EXAMPLES "/" + name);
}

std::string galleryExampleText(const std::string& name) {
    return wholeFile(TESTS_DIR "/../resources/examples/" + name);
}

} // namespace mathprog
