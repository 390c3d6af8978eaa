#include "engine/lessons/simplex/tableau_rates.h"

#include <algorithm>

namespace mathprog {

TableauRates ratesOfLimits(const StandardForm& form, const ExactTableau& tableau, const std::vector<Fraction>& rates) {
    // The columns of the first basis hold the inverse of the present one.
    const auto rateOf = [&](const ExactTableau::Row& row) {
        Fraction sum;
        for (std::size_t index = 0; index < rates.size(); ++index) {
            const StandardForm::Equation& equation = form.equations[index];
            if (!rates[index].isZero())
                sum += row.entries[equation.firstBasic] * (equation.negated ? -rates[index] : rates[index]);
        }
        return sum;
    };
    TableauRates result{.objective = {std::vector<Fraction>(tableau.width), rateOf(tableau.objective)}};
    result.values.reserve(tableau.rows.size());
    for (const ExactTableau::Row& row : tableau.rows)
        result.values.push_back(rateOf(row));
    result.isPinned = std::ranges::any_of(tableau.erased, [&](const auto& row) { return !rateOf(row).isZero(); });
    return result;
}

TableauRates ratesOfCosts(const StandardForm& form, const ExactTableau& tableau, const std::vector<Fraction>& rates) {
    TableauRates result{std::vector<Fraction>(tableau.rows.size()), {std::vector<Fraction>(form.columnNames.size())}};
    ExactTableau::Row& objective = result.objective;
    for (std::size_t variable = 0; variable < rates.size(); ++variable) {
        objective.value += rates[variable] * form.substitutions[variable].offset;
        for (const auto& [column, factor] : form.substitutions[variable].terms)
            objective.entries[column] = rates[variable] * -factor;
    }
    for (std::size_t row = 0; row < tableau.rows.size(); ++row) {
        const Fraction cost = -objective.entries[tableau.basis[row]];
        for (std::size_t column = 0; !cost.isZero() && column < objective.entries.size(); ++column)
            objective.entries[column] += cost * tableau.rows[row].entries[column];
        objective.value += cost * tableau.rows[row].value;
    }
    return result;
}

std::vector<BasisCondition> conditionsOf(const StandardForm& form, const ExactTableau& tableau,
                                         const TableauRates& rates) {
    std::vector<BasisCondition> conditions;
    for (std::size_t column = 0; column < form.firstArtificial; ++column) {
        const auto row = static_cast<std::size_t>(std::ranges::find(tableau.basis, column) - tableau.basis.begin());
        if (row < tableau.rows.size() && !rates.values[row].isZero())
            conditions.push_back({{tableau.rows[row].value, rates.values[row]}, 1, row});
        if (const Fraction& rate = rates.objective.entries[column]; !rate.isZero())
            conditions.push_back(
                {{tableau.objective.entries[column], rate}, form.sense == Sense::Maximize ? 1 : -1, {}, column});
    }
    return conditions;
}

const BasisCondition* tightestCondition(const std::vector<BasisCondition>& conditions, int way) {
    const BasisCondition* tightest = nullptr;
    for (const BasisCondition& condition : conditions)
        if (condition.way() == way && (!tightest || condition.root() * way < tightest->root() * way))
            tightest = &condition;
    return tightest;
}

ExactBounds reachOf(const std::vector<BasisCondition>& conditions) {
    ExactBounds reach;
    for (const int way : {-1, 1})
        if (const BasisCondition* tightest = tightestCondition(conditions, way))
            (way < 0 ? reach.lower : reach.upper) = tightest->root();
    return reach;
}

} // namespace mathprog
