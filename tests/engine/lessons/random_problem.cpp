#include "tests/engine/lessons/random_problem.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace mathprog {

std::string randomSmallModel(unsigned seed, const RandomShape& shape) {
    std::mt19937 random(seed);
    const auto between = [&](int low, int high) {
        return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1));
    };
    const auto text = [](int value) { return std::to_string(value); };

    // Most rows hold at this point, and many hold exactly, which makes degenerate corners.
    std::vector<int> point(static_cast<std::size_t>(between(shape.fewestVariables, shape.mostVariables)));
    std::string model;
    for (std::size_t column = 0; column < point.size(); ++column) {
        const int value = point[column] = between(0, 4);
        const std::string lower = " >= " + text(value - between(0, 5));
        const std::string upper = " <= " + text(value + between(0, 5));
        model += "var x" + std::to_string(column + 1);
        const int kind = between(0, 11);
        if (shape.integers && (column == 0 || between(0, 3) > 0))
            model.append(" integer").append(lower).append(upper);
        else if (kind < 6)
            model += " >= 0";
        else if (kind < 10)
            model.append(kind == 6 ? "" : lower).append(kind == 7 ? "" : upper);
        else if (kind == 10 && between(0, 2) == 0)
            model += " = " + text(value);
        model += ";\n";
    }

    int activity = 0;
    const auto form = [&](bool whole) {
        std::string terms;
        activity = 0;
        for (std::size_t column = 0; column < point.size(); ++column) {
            const int coefficient = whole ? between(1, 9) : between(0, 3) == 0 ? 0 : between(-4, 7);
            const int sign = whole && between(0, 2) == 0 ? -1 : 1;
            activity += coefficient * point[column];
            terms += (column ? " + (" : "(") + text(sign * coefficient) + ") * x" + std::to_string(column + 1);
        }
        return terms;
    };
    model += between(0, 1) ? "maximize z: " : "minimize z: ";
    model += form(true);
    model += " + " + text(between(0, 3)) + ";\n";
    for (int row = between(1, shape.mostRows); row > 0; --row) {
        const std::string divisor = between(0, 3) ? "" : " / " + text(between(2, 10));
        const std::string terms = "(" + form(false).append(")").append(divisor);
        if (between(0, 7) == 0)
            activity += between(-20, 20);
        const std::string lower = text(activity - between(0, 2) * 3) + divisor;
        const std::string upper = text(activity + between(0, 2) * 3) + divisor;
        model += "s.t. c" + text(row) + ": ";
        const int kind = between(0, 9);
        if (kind < 5)
            model.append(terms).append(" <= ").append(upper);
        else if (kind < 8)
            model.append(terms).append(" >= ").append(lower);
        else if (kind == 8)
            model.append(terms).append(" = ").append(text(activity)).append(divisor);
        else
            model.append(lower).append(" <= ").append(terms).append(" <= ").append(upper);
        model += ";\n";
    }
    return model;
}

SolvedByGlpk::SolvedByGlpk(const std::string& model)
    : SolvedByGlpk(RunRequest{.model = {"test.mod", DecodedText{model + "\nend;\n"}}}) {}

SolvedByGlpk::SolvedByGlpk(RunRequest request) {
    RunListener listener;
    result = run(request, listener, {});
    if (!result.solution) {
        ADD_FAILURE() << "This model does not run:\n" << request.model.content->text;
        return;
    }
    problem = makeSmallProblem(*result.problem);
    status = result.solution->status;
    objective = result.solution->objective;
}

bool isFeasiblePoint(const SmallProblem& problem, const ExactPoint& point) {
    for (std::size_t column = 0; column < problem.variables.size(); ++column)
        if (!problem.variables[column].bounds.contains(point.at(column)))
            return false;
    return std::ranges::all_of(problem.rows, [&](const auto& row) { return row.bounds.contains(row.activity(point)); });
}

std::ostream& operator<<(std::ostream& out, const Fraction& value) {
    return out << value.text();
}

} // namespace mathprog
