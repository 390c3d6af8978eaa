#include "engine/lessons/simplex/standard_form.h"

#include "engine/lessons/steps/step_text.h"

#include <set>

namespace mathprog {
namespace {

class StandardFormMaker {
public:
    StandardFormMaker(const SmallProblem& problem, SimplexMethod method, bool numbered)
        : problem_(problem), method_(method), numbered_(numbered) {
        form_.sense = problem.sense;
        form_.objectiveName = markedObjective(problem);
        taken_.insert(plainStepText(form_.objectiveName));
        for (const SmallProblem::Variable& variable : problem.variables)
            taken_.insert(variable.name);
        form_.standInName = freshName([](const std::string& primes) { return markedName("w", primes); });
    }

    StandardForm make() && {
        std::vector<Fraction> costs;
        for (const SmallProblem::Variable& variable : problem_.variables) {
            form_.substitutions.push_back(substitute(variable));
            costs.push_back(variable.cost);
        }
        form_.firstSlack = form_.columnNames.size();
        form_.constant = problem_.constant + rewrite(costs, form_.costs);
        for (std::size_t row = 0; row < problem_.rows.size(); ++row)
            addRow(row);
        for (std::size_t variable = 0; variable < problem_.variables.size(); ++variable)
            addUpperBound(variable);
        addSlacks();
        addArtificials();
        form_.costs.resize(form_.columnNames.size());
        for (StandardForm::Equation& equation : form_.equations)
            equation.coefficients.resize(form_.columnNames.size());
        return std::move(form_);
    }

private:
    /// Adds primes until the name is not one that the model has.
    template <class Spell>
    std::string freshName(const Spell& spell) {
        std::string primes;
        while (!taken_.insert(plainStepText(spell(primes))).second)
            primes += "′";
        return spell(primes);
    }

    std::size_t addColumn(std::string name) {
        form_.columnNames.push_back(std::move(name));
        return form_.columnNames.size() - 1;
    }

    StandardForm::Substitution substitute(const SmallProblem::Variable& variable) {
        using enum StandardForm::Substitution::Kind;
        const auto column = [&](const char* accent) { return addColumn(markedName(variable.name, accent)); };
        const ExactBounds& bounds = variable.bounds;
        if (bounds.isFixed())
            return {Fixed, *bounds.lower, {}};
        if (bounds.lower && bounds.lower->isZero())
            return {Same, 0, {{column(""), 1}}};
        if (bounds.lower)
            return {Shifted, *bounds.lower, {{column("′"), 1}}};
        if (bounds.upper)
            return {Mirrored, *bounds.upper, {{column("′"), -1}}};
        return {Split, 0, {{column("⁺"), 1}, {column("⁻"), -1}}};
    }

    /// Writes a linear form in the columns, and returns the constant that arises.
    Fraction rewrite(const std::vector<Fraction>& coefficients, std::vector<Fraction>& out) const {
        Fraction constant;
        out.resize(form_.firstSlack);
        for (std::size_t variable = 0; variable < coefficients.size(); ++variable) {
            constant += coefficients[variable] * form_.substitutions[variable].offset;
            for (const auto& [column, factor] : form_.substitutions[variable].terms)
                out[column] = coefficients[variable] * factor;
        }
        return constant;
    }

    void add(StandardForm::Equation equation, const std::vector<Fraction>& coefficients, const Fraction& right) {
        equation.right = right - rewrite(coefficients, equation.coefficients);
        const int sign = equation.right.sign();
        equation.negated =
            method_ == SimplexMethod::Dual ? equation.relation > 0 : sign < 0 || (sign == 0 && equation.relation > 0);
        if (equation.negated) {
            equation.right = -equation.right;
            for (Fraction& coefficient : equation.coefficients)
                coefficient = -coefficient;
        }
        form_.equations.push_back(std::move(equation));
    }

    void addRow(std::size_t index) {
        const SmallProblem::Row& row = problem_.rows[index];
        if (row.bounds.isFixed() && method_ == SimplexMethod::Primal) {
            add({row.name, index, 0}, row.coefficients, *row.bounds.lower);
            return;
        }
        const bool both = row.bounds.lower && row.bounds.upper;
        if (row.bounds.lower)
            add({row.name + (both ? ".lb" : ""), index, 1, both}, row.coefficients, *row.bounds.lower);
        if (row.bounds.upper)
            add({row.name + (both ? ".ub" : ""), index, -1, both}, row.coefficients, *row.bounds.upper);
    }

    void addUpperBound(std::size_t index) {
        const SmallProblem::Variable& variable = problem_.variables[index];
        if (!variable.bounds.lower || !variable.bounds.upper || variable.bounds.isFixed())
            return;
        std::vector<Fraction> coefficients(problem_.variables.size());
        coefficients[index] = 1;
        add({variable.name + ".ub", std::nullopt, -1}, coefficients, *variable.bounds.upper);
    }

    static int slackSign(const StandardForm::Equation& equation) {
        return equation.negated ? equation.relation : -equation.relation;
    }

    void addLetter(StandardForm::Equation& equation, const std::string& letter, int sign) {
        const std::string subscript =
            numbered_ ? std::to_string(&equation - form_.equations.data() + 1) : equation.name;
        equation.firstBasic =
            addColumn(freshName([&](const std::string& primes) { return markedLetter(letter + primes, subscript); }));
        equation.coefficients.resize(equation.firstBasic);
        equation.coefficients.emplace_back(sign);
    }

    void addSlacks() {
        for (StandardForm::Equation& equation : form_.equations)
            if (equation.relation != 0)
                addLetter(equation, "s", slackSign(equation));
    }

    void addArtificials() {
        form_.firstArtificial = form_.columnNames.size();
        for (StandardForm::Equation& equation : form_.equations)
            if (slackSign(equation) <= 0)
                addLetter(equation, "a", 1);
    }

    const SmallProblem& problem_;
    SimplexMethod method_;
    bool numbered_;
    StandardForm form_;
    std::set<std::string> taken_;
};

} // namespace

ExactPoint StandardForm::directionOf(const std::vector<Fraction>& columns) const {
    ExactPoint direction(substitutions.size());
    for (std::size_t variable = 0; variable < direction.size(); ++variable)
        for (const auto& [column, factor] : substitutions[variable].terms)
            direction[variable] += columns[column] * factor;
    return direction;
}

ExactPoint StandardForm::pointOf(const std::vector<Fraction>& columns) const {
    ExactPoint point = directionOf(columns);
    for (std::size_t variable = 0; variable < point.size(); ++variable)
        point[variable] += substitutions[variable].offset;
    return point;
}

SmallProblem withShortNames(SmallProblem problem) {
    for (std::size_t variable = 0; variable < problem.variables.size(); ++variable)
        problem.variables[variable].name = "x[" + std::to_string(variable + 1) + ']';
    for (std::size_t row = 0; row < problem.rows.size(); ++row)
        problem.rows[row].name = '(' + std::to_string(row + 1) + ')';
    if (!problem.objectiveName.empty())
        problem.objectiveName = 'z';
    return problem;
}

StandardForm standardFormOf(const SmallProblem& problem, SimplexMethod method, bool numbered) {
    return StandardFormMaker(problem, method, numbered).make();
}

} // namespace mathprog
