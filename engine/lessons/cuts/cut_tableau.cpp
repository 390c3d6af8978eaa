#include "engine/lessons/cuts/cut_tableau.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

Fraction commonDenominatorOf(const std::vector<Fraction>& numbers) {
    Fraction common = 1;
    for (const Fraction& number : numbers)
        common *= (number * common).denominator();
    return common;
}

/// The positive factor that makes the numbers whole, with no common divisor.
Fraction factorToLowestTerms(const std::vector<Fraction>& numbers) {
    const auto first = std::ranges::find_if_not(numbers, &Fraction::isZero);
    if (first == numbers.end())
        return 1;
    std::vector<Fraction> shares = numbers;
    for (Fraction& share : shares)
        share /= *first;
    return commonDenominatorOf(shares) / first->abs();
}

} // namespace

SmallProblem withWholeRows(SmallProblem problem) {
    for (SmallProblem::Variable& variable : problem.variables) {
        if (variable.isInteger && variable.bounds.lower)
            variable.bounds.lower = variable.bounds.lower->ceil();
        if (variable.isInteger && variable.bounds.upper)
            variable.bounds.upper = variable.bounds.upper->floor();
    }
    for (SmallProblem::Row& row : problem.rows) {
        bool isWhole = true;
        for (std::size_t variable = 0; variable < row.coefficients.size(); ++variable)
            isWhole = isWhole && (row.coefficients[variable].isZero() || problem.variables[variable].isInteger);
        if (!isWhole)
            continue;
        std::vector<Fraction> numbers = row.coefficients;
        numbers.insert(numbers.end(), {row.bounds.lower.value_or(0), row.bounds.upper.value_or(0)});
        const Fraction factor = commonDenominatorOf(numbers);
        for (Fraction& coefficient : row.coefficients)
            coefficient *= factor;
        for (std::optional<Fraction>* bound : {&row.bounds.lower, &row.bounds.upper})
            if (*bound)
                **bound *= factor;
    }
    return problem;
}

CutTableau::CutTableau(const SmallProblem& problem, StandardForm standard, ExactTableau optimal)
    : form_(std::move(standard)), tableau_(std::move(optimal)),
      columns_(form_.firstArtificial, {std::vector<Fraction>(form_.firstSlack)}), firstCut_(form_.firstArtificial) {
    form_.columnNames.resize(firstCut_);
    tableau_.objective.entries.resize(firstCut_);
    for (ExactTableau::Row& row : tableau_.rows)
        row.entries.resize(firstCut_);
    bool objectiveIsWhole = true;
    for (std::size_t variable = 0; variable < problem.variables.size(); ++variable)
        for (const auto& [column, factor] : form_.substitutions[variable].terms) {
            columns_[column].terms[column] = 1;
            columns_[column].isWhole = problem.variables[variable].isInteger;
            objectiveIsWhole = objectiveIsWhole && (isWhole(column) || form_.costs[column].isZero());
        }
    std::size_t next = form_.firstSlack;
    for (const StandardForm::Equation& equation : form_.equations) {
        if (equation.relation == 0)
            continue;
        const Fraction& sign = equation.coefficients[next];
        Column& slack = columns_[next++];
        slack.constant = equation.right * sign;
        slack.isWhole = slack.constant.isInteger();
        for (std::size_t column = 0; column < form_.firstSlack; ++column) {
            const Fraction& term = slack.terms[column] = -equation.coefficients[column] * sign;
            slack.isWhole = slack.isWhole && (term.isZero() || (term.isInteger() && isWhole(column)));
        }
    }
    if (objectiveIsWhole) {
        std::vector<Fraction> numbers = form_.costs;
        numbers.push_back(form_.constant);
        objectiveFactor_ = commonDenominatorOf(numbers) * (form_.sense == Sense::Maximize ? 1 : -1);
    }
    pivotToGreatest();
}

void CutTableau::pivotToGreatest() {
    // Bland's rule cannot cycle, but a column that nothing limits is passed over, and then that is not proved.
    constexpr int mostPivots = 1000;
    int pivots = 0;
    for (std::size_t column = 0; column < tableau_.width && pivots < mostPivots;) {
        const bool isTied = !tableau_.isBasic(column) && tableau_.gain(column).isZero();
        const std::vector<std::size_t> rows = isTied ? tableau_.tightestRows(column) : std::vector<std::size_t>();
        if (!rows.empty() && tableau_.edge(column) > std::vector<Fraction>(tableau_.width)) {
            tableau_.pivot(rows.front(), column);
            ++pivots;
            column = 0;
        } else {
            ++column;
        }
    }
}

std::optional<CutSource> CutTableau::source(std::size_t row) const {
    if (row < tableau_.rows.size()) {
        const std::size_t basic = tableau_.basis[row];
        if (!isWhole(basic))
            return std::nullopt;
        CutSource made{form_.columnNames[basic], tableau_.rows[row]};
        made.row.entries[basic] = 0;
        return made;
    }
    if (!objectiveFactor_)
        return std::nullopt;
    CutSource made{markedTerm(*objectiveFactor_, form_.objectiveName, true), tableau_.objective};
    for (Fraction& entry : made.row.entries)
        entry *= *objectiveFactor_;
    made.row.value *= *objectiveFactor_;
    return made;
}

std::vector<std::size_t> CutTableau::fractionalRows() const {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < tableau_.rows.size(); ++row)
        if (isWhole(tableau_.basis[row]) && !tableau_.rows[row].value.isInteger())
            rows.push_back(row);
    std::ranges::sort(rows, {}, [&](std::size_t row) { return tableau_.basis[row]; });
    if (objectiveFactor_ && !(tableau_.objective.value * *objectiveFactor_).isInteger())
        rows.insert(rows.begin(), tableau_.rows.size());
    return rows;
}

GomoryCut CutTableau::cutFrom(const CutSource& source) const {
    const std::vector<Fraction>& entries = source.row.entries;
    GomoryCut cut{entries, source.row.value - source.row.value.floor()};
    for (std::size_t column = 0; column < entries.size(); ++column)
        cut.isMixed = cut.isMixed || (!entries[column].isZero() && !isWhole(column));
    const Fraction odds = cut.least / (1 - cut.least);
    for (std::size_t column = 0; column < entries.size(); ++column) {
        Fraction& coefficient = cut.coefficients[column];
        if (isWhole(column))
            coefficient -= coefficient.floor();
        if (cut.isMixed && isWhole(column) && coefficient > cut.least)
            coefficient -= 1;
        if (coefficient.sign() < 0)
            coefficient *= -odds;
    }
    return cut;
}

CutTableau::Column CutTableau::surplusOf(const GomoryCut& cut) const {
    Column surplus{std::vector<Fraction>(form_.firstSlack), -cut.least, !cut.isMixed};
    for (std::size_t column = 0; column < cut.coefficients.size(); ++column) {
        const Fraction& coefficient = cut.coefficients[column];
        surplus.constant += coefficient * columns_[column].constant;
        for (std::size_t term = 0; !coefficient.isZero() && term < surplus.terms.size(); ++term)
            surplus.terms[term] += coefficient * columns_[column].terms[term];
    }
    return surplus;
}

std::optional<Limit> CutTableau::inModelVariables(const GomoryCut& cut) const {
    const Column surplus = surplusOf(cut);
    Limit limit{.relation = Limit::Relation::AtMost, .value = surplus.constant};
    for (const StandardForm::Substitution& substitution : form_.substitutions) {
        const auto& terms = substitution.terms;
        if (terms.size() == 2 && surplus.terms[terms[0].first] != -surplus.terms[terms[1].first])
            return std::nullopt;
        limit.normal.push_back(terms.empty() ? 0 : surplus.terms[terms[0].first] * -terms[0].second);
        limit.value += limit.normal.back() * substitution.offset;
    }
    std::vector<Fraction> numbers = limit.normal;
    numbers.push_back(limit.value);
    Fraction factor = factorToLowestTerms(numbers);
    if (std::ranges::max(limit.normal).sign() <= 0) {
        factor = -factor;
        limit.relation = Limit::Relation::AtLeast;
    }
    for (Fraction& coefficient : limit.normal)
        coefficient *= factor;
    limit.value *= factor;
    return limit;
}

void CutTableau::add(const GomoryCut& cut, std::string name) {
    columns_.push_back(surplusOf(cut));
    form_.columnNames.push_back(std::move(name));
    ExactTableau::Row added{cut.coefficients, -cut.least};
    for (Fraction& entry : added.entries)
        entry = -entry;
    added.entries.emplace_back(1);
    for (ExactTableau::Row& row : tableau_.rows)
        row.entries.emplace_back();
    tableau_.objective.entries.emplace_back();
    tableau_.rows.push_back(std::move(added));
    tableau_.basis.push_back(tableau_.width++);
}

std::optional<std::size_t> CutTableau::entering(std::size_t row) const {
    const std::vector<std::size_t> tied = tableau_.cheapestColumns(row);
    if (tied.empty())
        return std::nullopt;
    return std::ranges::min(tied, {}, [&](std::size_t column) {
        std::vector<Fraction> fall = tableau_.edge(column);
        for (Fraction& change : fall)
            change /= tableau_.rows[row].entries[column];
        return fall;
    });
}

std::vector<std::string> CutTableau::dropSlackCuts() {
    std::vector<std::string> dropped;
    for (std::size_t row = tableau_.rows.size(); row-- > 0;) {
        const std::size_t column = tableau_.basis[row];
        if (column < firstCut_)
            continue;
        const auto eraseFrom = [column](auto& list) { list.erase(list.begin() + static_cast<std::ptrdiff_t>(column)); };
        dropped.push_back(form_.columnNames[column]);
        tableau_.eraseRow(row);
        eraseFrom(form_.columnNames);
        eraseFrom(columns_);
        eraseFrom(tableau_.objective.entries);
        for (ExactTableau::Row& other : tableau_.rows)
            eraseFrom(other.entries);
        for (std::size_t& basic : tableau_.basis)
            basic -= basic > column ? 1 : 0;
        --tableau_.width;
    }
    tableau_.erased.clear();
    return dropped;
}

} // namespace mathprog
