#include "engine/marking/compare/helper_variables.h"

#include "engine/text/diagnostic.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace mathprog::marking {
namespace {

using Term = LinearModel::Term;
using Row = LinearModel::Row;

double factorIn(const Row& row, std::size_t variable) {
    const auto found = std::ranges::lower_bound(row.terms, variable, {}, &Term::variable);
    return found != row.terms.end() && found->variable == variable ? found->factor : 0;
}

double sumWithoutRest(double one, double other) {
    return areAlike(one, -other, 1e-12) ? 0 : one + other;
}

bool isEquation(const Row& row) {
    return row.bounds.kind() == Bounds::Kind::Fixed;
}

/// A whole variable can go only if the equation makes it whole by itself.
bool determines(const LinearModel& model, const Row& row, std::size_t variable) {
    const double pivot = factorIn(row, variable);
    if (pivot == 0 || !isEquation(row))
        return false;
    const auto isWhole = [&](double number) { return areAlike(number / pivot, std::round(number / pivot)); };
    return !model.variables[variable].isInteger ||
           (isWhole(row.bounds.lower) && std::ranges::all_of(row.terms, [&](const Term& term) {
                return model.variables[term.variable].isInteger && isWhole(term.factor);
            }));
}

void addEquation(Row& row, const Row& equation, double times) {
    std::map<std::size_t, double> factors;
    for (const Term& term : row.terms)
        factors[term.variable] = term.factor;
    for (const Term& term : equation.terms)
        factors[term.variable] = sumWithoutRest(factors[term.variable], times * term.factor);
    row.terms.clear();
    for (const auto& [variable, factor] : factors)
        if (factor != 0)
            row.terms.push_back({variable, factor});
    for (double* end : {&row.bounds.lower, &row.bounds.upper})
        if (std::fabs(*end) != noBound)
            *end = sumWithoutRest(*end, times * equation.bounds.lower);
}

/// Leaves the variable in no row and without a cost. Its bounds become a row. Returns false if no equation has it.
bool substitute(LinearModel& model, std::size_t variable) {
    const LinearModel::Variable gone = model.variables[variable];
    model.rows.push_back({gone.source, {{variable, 1}}, gone.bounds});
    auto chosen = model.rows.end();
    for (auto row = model.rows.begin(); row != model.rows.end(); ++row)
        if (determines(model, *row, variable) &&
            (chosen == model.rows.end() || row->terms.size() < chosen->terms.size()))
            chosen = row;
    if (chosen == model.rows.end())
        return false;
    const Row equation = *chosen;
    // The bound of a slack is the constraint that its equation stood for.
    if (std::ranges::count_if(model.rows, [&](const Row& row) { return factorIn(row, variable) != 0; }) == 2)
        model.rows.back().source = equation.source;
    model.rows.erase(chosen);
    const double pivot = factorIn(equation, variable);
    for (Row& row : model.rows)
        if (const double factor = factorIn(row, variable); factor != 0)
            addEquation(row, equation, -factor / pivot);
    for (const Term& term : equation.terms) {
        double& cost = model.variables[term.variable].cost;
        cost = sumWithoutRest(cost, -gone.cost / pivot * term.factor);
    }
    model.constant = sumWithoutRest(model.constant, gone.cost / pivot * equation.bounds.lower);
    if (gone.cost != 0 && equation.terms.size() > 1)
        model.objectiveLine = equation.source.line;
    return true;
}

void dropVariables(LinearModel& model, const std::vector<bool>& isGone) {
    std::vector<std::size_t> places(isGone.size());
    std::size_t kept = 0;
    for (std::size_t at = 0; at < isGone.size(); ++at) {
        if (isGone[at])
            continue;
        model.variables[kept] = model.variables[at];
        if (!model.plan.empty())
            model.plan[kept] = model.plan[at];
        places[at] = kept++;
    }
    model.variables.resize(kept);
    model.plan.resize(std::min(model.plan.size(), kept));
    for (Row& row : model.rows)
        for (Term& term : row.terms)
            term.variable = places[term.variable];
}

struct HelperCandidate {
    std::string declaration;
    std::vector<std::size_t> members;
    /// The more it looks like a total or a slack, the higher.
    double promise = 0;
};

std::vector<HelperCandidate> candidatesOf(const LinearModel& model, const LinearModel& other) {
    std::vector<int> rowCounts(model.variables.size());
    std::vector<double> promises(model.variables.size(), -1);
    for (const Row& row : model.rows) {
        const auto positives = std::ranges::count_if(row.terms, [](const Term& term) { return term.factor > 0; });
        for (const Term& term : row.terms) {
            ++rowCounts[term.variable];
            const bool standsAlone = (term.factor > 0 ? positives : std::ssize(row.terms) - positives) == 1;
            if (isEquation(row))
                promises[term.variable] =
                    std::max(promises[term.variable], (standsAlone ? 2.0 : 0) + (std::fabs(term.factor) == 1 ? 1 : 0));
        }
    }
    std::set<std::string> otherNames;
    for (const LinearModel::Variable& variable : other.variables)
        otherNames.insert(variable.source.declaration);
    std::vector<HelperCandidate> candidates;
    std::set<std::string> unfit;
    for (std::size_t at = 0; at < model.variables.size(); ++at) {
        const LinearModel::Variable& variable = model.variables[at];
        const std::string& name = variable.source.declaration;
        if (promises[at] < 0 && variable.bounds.kind() != Bounds::Kind::Fixed)
            unfit.insert(name);
        auto own = std::ranges::find(candidates, name, &HelperCandidate::declaration);
        if (own == candidates.end())
            own = candidates.insert(own, {name});
        own->members.push_back(at);
        own->promise = promises[at] + (rowCounts[at] <= 1 ? 2 : 0) + (otherNames.contains(name) ? 0 : 4) +
                       (variable.bounds.kind() == Bounds::Kind::Free ? 1 : 0);
    }
    std::erase_if(candidates, [&](const HelperCandidate& one) { return unfit.contains(one.declaration); });
    std::ranges::stable_sort(candidates, std::greater(), &HelperCandidate::promise);
    return candidates;
}

class HelperSearch {
public:
    HelperSearch(const LinearModel& model, const LinearModel& other, const std::stop_token& stop)
        : model_(model), candidates_(candidatesOf(model, other)), stop_(stop) {}

    void choose(std::size_t first, std::size_t surplus) {
        if (surplus == 0)
            return tryChosen();
        for (std::size_t at = first; at < candidates_.size() && found.size() < mostWays && stepsLeft_-- > 0; ++at)
            if (const std::size_t count = candidates_[at].members.size(); count <= surplus) {
                chosen_.push_back(at);
                choose(at + 1, surplus - count);
                chosen_.pop_back();
            }
    }

    std::vector<ShortenedModel> found;

private:
    void tryChosen() {
        ShortenedModel way = {model_, {}};
        std::vector<bool> isGone(model_.variables.size());
        for (const std::size_t at : chosen_) {
            way.removed.push_back(candidates_[at].declaration);
            for (const std::size_t member : candidates_[at].members) {
                throwIfStopped(stop_);
                if (!substitute(way.model, member))
                    return;
                isGone[member] = true;
            }
        }
        dropVariables(way.model, isGone);
        found.push_back(std::move(way));
    }

    static constexpr std::size_t mostWays = 12;

    const LinearModel& model_;
    std::vector<HelperCandidate> candidates_;
    const std::stop_token& stop_;
    std::vector<std::size_t> chosen_;
    int stepsLeft_ = 500;
};

} // namespace

std::vector<ShortenedModel> withoutHelperVariables(const LinearModel& model, const LinearModel& other,
                                                   const std::stop_token& stop) {
    HelperSearch search(model, other, stop);
    search.choose(0, model.variables.size() - other.variables.size());
    return std::move(search.found);
}

} // namespace mathprog::marking
