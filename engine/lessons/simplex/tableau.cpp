#include "engine/lessons/simplex/tableau.h"

#include <algorithm>
#include <type_traits>

namespace mathprog {
namespace {

/// The numbers below `count` that have the least measure. Some may have none.
template <class Measure>
std::vector<std::size_t> indexesOfLeast(std::size_t count, const Measure& measure) {
    std::vector<std::size_t> found;
    typename std::invoke_result_t<Measure, std::size_t>::value_type least;
    for (std::size_t index = 0; index < count; ++index) {
        const auto value = measure(index);
        if (!value || (!found.empty() && *value > least))
            continue;
        if (*value < least)
            found.clear();
        least = *value;
        found.push_back(index);
    }
    return found;
}

void addMultiple(ExactTableau::Row& target, const Fraction& factor, const ExactTableau::Row& source) {
    if (factor.isZero())
        return;
    for (std::size_t column = 0; column < source.entries.size(); ++column)
        if (!source.entries[column].isZero())
            target.entries[column] += factor * source.entries[column];
    target.value += factor * source.value;
}

} // namespace

ExactTableau::ExactTableau(const StandardForm& form)
    : objective{{}, form.constant}, sense(form.sense), width(form.columnNames.size()) {
    for (const StandardForm::Equation& equation : form.equations) {
        rows.push_back({equation.coefficients, equation.right});
        basis.push_back(equation.firstBasic);
    }
    for (const Fraction& cost : form.costs)
        objective.entries.push_back(-cost);
}

LinearNumber ExactTableau::goalEntry(std::size_t column) const {
    return {goal().entries[column], penalty ? penalty->entries[column] : 0};
}

LinearNumber ExactTableau::goalValue() const {
    return {goal().value, penalty ? penalty->value : 0};
}

LinearNumber ExactTableau::gain(std::size_t column) const {
    return sense == Sense::Maximize ? -goalEntry(column) : goalEntry(column);
}

bool ExactTableau::canLowerPenalty() const {
    for (std::size_t column = 0; penalty && column < width; ++column)
        if (gain(column).times.sign() > 0)
            return true;
    return false;
}

bool ExactTableau::isBasic(std::size_t column) const {
    return std::ranges::find(basis, column) != basis.end();
}

std::vector<Fraction> ExactTableau::values() const {
    std::vector<Fraction> result(objective.entries.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        result[basis[row]] = rows[row].value;
    return result;
}

std::vector<Fraction> ExactTableau::edge(std::size_t column) const {
    std::vector<Fraction> result(objective.entries.size());
    result[column] = 1;
    for (std::size_t row = 0; row < rows.size(); ++row)
        result[basis[row]] = -rows[row].entries[column];
    return result;
}

std::vector<Fraction> ExactTableau::shadowPrices(const StandardForm& form, std::size_t rowCount) const {
    std::vector<Fraction> prices(rowCount);
    for (const StandardForm::Equation& equation : form.equations)
        if (equation.row)
            prices[*equation.row] += objective.entries[equation.firstBasic] * (equation.negated ? -1 : 1);
    return prices;
}

std::optional<std::size_t> ExactTableau::entering(PivotRule rule) const {
    const bool needsPenalty = canLowerPenalty();
    const auto best = indexesOfLeast(width, [&](std::size_t column) -> std::optional<LinearNumber> {
        const LinearNumber gained = gain(column);
        if (gained.sign() <= 0 || (needsPenalty && gained.times.isZero()))
            return std::nullopt;
        return rule == PivotRule::Dantzig ? -gained : LinearNumber();
    });
    return best.empty() ? std::nullopt : std::optional(best.front());
}

std::optional<Fraction> ExactTableau::ratio(std::size_t row, std::size_t column) const {
    if (rows[row].entries[column].sign() <= 0)
        return std::nullopt;
    return rows[row].value / rows[row].entries[column];
}

std::vector<std::size_t> ExactTableau::tightestRows(std::size_t column) const {
    auto found = indexesOfLeast(rows.size(), [&](std::size_t row) { return ratio(row, column); });
    std::ranges::sort(found, {}, [&](std::size_t row) { return basis[row]; });
    return found;
}

std::optional<std::size_t> ExactTableau::dualLeaving(PivotRule rule) const {
    const auto worst = indexesOfLeast(rows.size(), [&](std::size_t row) -> std::optional<Fraction> {
        if (rows[row].value.sign() >= 0)
            return std::nullopt;
        return rule == PivotRule::Dantzig ? rows[row].value : 0;
    });
    if (worst.empty())
        return std::nullopt;
    return std::ranges::min(worst, {}, [&](std::size_t row) { return basis[row]; });
}

std::optional<Fraction> ExactTableau::dualRatio(std::size_t row, std::size_t column) const {
    if (rows[row].entries[column].sign() >= 0)
        return std::nullopt;
    return gain(column).plain / rows[row].entries[column];
}

std::vector<std::size_t> ExactTableau::cheapestColumns(std::size_t row) const {
    return indexesOfLeast(width, [&](std::size_t column) { return dualRatio(row, column); });
}

void ExactTableau::pivot(std::size_t row, std::size_t column) {
    Row& source = rows[row];
    const Fraction scale = 1 / source.entries[column];
    for (Fraction& entry : source.entries)
        entry *= scale;
    source.value *= scale;
    const auto clear = [&](Row& target) { addMultiple(target, -target.entries[column], source); };
    for (Row& other : rows)
        if (&other != &source)
            clear(other);
    clear(objective);
    if (standIn)
        clear(*standIn);
    if (penalty)
        clear(*penalty);
    basis[row] = column;
}

void ExactTableau::eraseRow(std::size_t row) {
    erased.push_back(std::move(rows[row]));
    rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(row));
    basis.erase(basis.begin() + static_cast<std::ptrdiff_t>(row));
}

std::optional<std::size_t> ExactTableau::replacementIn(std::size_t row, const StandardForm& form) const {
    for (std::size_t column = 0; column < form.firstArtificial; ++column)
        if (!rows[row].entries[column].isZero())
            return column;
    return std::nullopt;
}

void ExactTableau::minimiseArtificials(const StandardForm& form) {
    Row sum{std::vector<Fraction>(form.firstArtificial), 0};
    sum.entries.resize(width, -1);
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (basis[row] >= form.firstArtificial)
            addMultiple(sum, 1, rows[row]);
    standIn = std::move(sum);
    sense = Sense::Minimize;
}

void ExactTableau::reverseGains() {
    Row reversed{objective.entries, 0};
    for (std::size_t column = 0; column < width; ++column)
        if (gain(column).sign() > 0)
            reversed.entries[column] = -reversed.entries[column];
    standIn = std::move(reversed);
}

void ExactTableau::penalise(const StandardForm& form) {
    penalty = Row{std::vector<Fraction>(form.firstArtificial), 0};
    penalty->entries.resize(width, sense == Sense::Maximize ? 1 : -1);
}

void ExactTableau::clearPenaltiesOfBasis() {
    for (std::size_t row = 0; row < rows.size(); ++row)
        addMultiple(*penalty, -penalty->entries[basis[row]], rows[row]);
}

void ExactTableau::endPhaseOne(const StandardForm& form) {
    penalty.reset();
    standIn.reset();
    sense = form.sense;
    width = form.firstArtificial;
}

} // namespace mathprog
