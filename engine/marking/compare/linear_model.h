#pragma once

#include "engine/problem/problem.h"
#include "engine/problem/solution.h"

namespace mathprog::marking {

/// A generated problem with its answer, as marking compares it. It refers to no run, so it can be kept and saved.
struct LinearModel {
    /// Where a variable or a row comes from. The line is 0, and the names may be empty, where that is not known.
    struct Source {
        /// With its subscripts.
        std::string name;
        std::string declaration;
        int line = 0;
    };
    struct Variable {
        Source source;
        Bounds bounds;
        double cost = 0;
        bool isInteger = false;
    };
    struct Term {
        std::size_t variable = 0;
        double factor = 0;
    };
    struct Row {
        Source source;
        /// By ascending variable, and without zeros.
        std::vector<Term> terms;
        Bounds bounds;
    };

    std::vector<Variable> variables;
    /// Without objectives and other rows that have no bound.
    std::vector<Row> rows;
    Sense sense = Sense::Minimize;
    double constant = 0;
    int objectiveLine = 0;

    SolutionStatus status = SolutionStatus::Undefined;
    double optimum = 0;
    /// An optimal value for each variable. Empty where there is none.
    std::vector<double> plan;
    /// The problem has more variables or non-zeros than marking compares, so only its answer is here.
    bool isTooLarge = false;

    static constexpr std::size_t mostVariables = 5'000;
    static constexpr std::size_t mostNonZeros = 200'000;
};

LinearModel makeLinearModel(const Problem& problem, const Solution& solution);

/// Whether two numbers differ by no more than `tolerance` times the larger.
bool areAlike(double one, double other, double tolerance = 1e-9);

/// Whether the status is the same, and the optimal value if there is one. Minimizing -f counts as maximizing f.
bool haveSameOptimum(const LinearModel& one, const LinearModel& other);

/// A number without the last digits that scaling and solving leave.
double withoutNoise(double value);

} // namespace mathprog::marking
