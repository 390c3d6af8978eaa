#include "engine/analysis/why/data_repair.h"

#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"

#include <cmath>
#include <map>
#include <set>

namespace mathprog {
namespace {

using Part = Requirement::Part;

constexpr std::size_t mostChangedLimits = 2000;

/// With few digits, and never on the near side of `exact` by more than the solver's noise.
double roundedOnwards(double from, double exact) {
    constexpr int digits = 6;
    if (std::abs(exact) <= 1e-9 * std::abs(from))
        return 0;
    const double unit =
        std::pow(10.0, std::floor(std::log10(std::min(std::abs(exact), std::abs(exact - from)))) + 1 - digits);
    const double units = exact > from ? std::ceil(exact / unit - 1e-5) : std::floor(exact / unit + 1e-5);
    return parseNumber(numberText(units * unit)).value_or(exact);
}

/// Of the parameters behind a limit, the one that a user is most likely to want to change.
std::optional<DataRepair::Change> changeFor(const Repair::Change& wanted, const LimitData& behind,
                                            const Inspector& inspector, const std::stop_token& stop) {
    constexpr std::size_t mostCandidates = 20;
    std::optional<DataRepair::Change> best;
    // Then the one that is the limit, and not a factor of it.
    std::tuple<GivenValue::Origin, bool, double> bestRank;
    for (const LimitData::Datum& datum : std::span(behind.data).first(std::min(behind.data.size(), mostCandidates))) {
        if (datum.slope.value_or(0) == 0)
            continue;
        const double exact = datum.value + (wanted.to - wanted.from) / *datum.slope;
        if (!std::isfinite(exact) || exact == datum.value)
            continue;
        DataRepair::Change change{givenValueOf(inspector, datum, stop),
                                  wanted.what.part == Part::Value ? parseNumber(numberText(exact)).value_or(exact)
                                                                  : roundedOnwards(datum.value, exact)};
        if (change.from.isWhole)
            change.to = exact > datum.value ? std::ceil(exact - 1e-9) : std::floor(exact + 1e-9) + 0.0;
        const std::tuple rank(change.from.origin, std::abs(*datum.slope) == 1, std::abs(datum.value));
        if ((change.to >= 0 || datum.value < 0) && (!best || rank > bestRank)) {
            best = std::move(change);
            bestRank = rank;
        }
    }
    return best;
}

class DataRepairer {
public:
    /// With `only`, no other parameter is changed.
    DataRepairer(const Problem& problem, const Inspector& inspector, const std::stop_token& stop, std::string only = {})
        : problem_(problem), inspector_(inspector), stop_(stop), only_(std::move(only)) {}

    std::optional<DataRepair> search(const Conflict& conflict, WhyOptions options) {
        constexpr int mostSearches = 3;
        options.mayChange = [this](const Requirement& one) { return mayChange(one); };
        for (int count = 0; count < mostSearches && std::ranges::any_of(conflict.members, options.mayChange); ++count) {
            const std::optional<Repair> repair = findRepair(problem_, conflict, options, stop_);
            if (!repair || repair->changes.size() > mostChangedLimits)
                break;
            if (std::optional<DataRepair> found = follow(*repair))
                return found;
        }
        return std::nullopt;
    }

    /// Nothing where a limit has no parameter that could move it. It is then barred from later repairs.
    std::optional<DataRepair> follow(const Repair& repair) {
        DataRepair found;
        std::map<std::string, std::size_t> places;
        const std::size_t barred = barred_.size();
        for (const Repair::Change& wanted : repair.changes) {
            const auto change = changeFor(wanted, candidatesFor(wanted.what), inspector_, stop_);
            if (!change) {
                barred_.insert(wanted.what);
                continue;
            }
            const auto [place, isNew] = places.try_emplace(change->from.member, found.changes.size());
            if (isNew)
                found.changes.push_back(*change);
            // A parameter that several limits share goes as far as any of them needs.
            const double from = change->from.value;
            double& to = found.changes[place->second].to;
            if ((to > from) != (change->to > from))
                barred_.insert(wanted.what);
            else if (std::abs(change->to - from) > std::abs(to - from))
                to = change->to;
        }
        return barred_.size() == barred ? std::optional(found) : std::nullopt;
    }

private:
    LimitData candidatesFor(const Requirement& one) const {
        LimitData behind = dataBehind(inspector_, problem_, one, stop_);
        std::erase_if(behind.data,
                      [&](const LimitData::Datum& datum) { return !only_.empty() && datum.parameter != only_; });
        return behind;
    }

    /// The first members of a large declaration speak for the others.
    bool mayChange(const Requirement& one) {
        constexpr std::size_t mostAsked = 300;
        if (barred_.contains(one))
            return false;
        if (const auto known = answers_.find(one); known != answers_.end())
            return known->second;
        auto& [asked, hasData] = blocks_[&one.linesIn(problem_).blockOf(one.line)];
        if (++asked > mostAsked)
            return hasData;
        const auto canMove = [&](const LimitData::Datum& datum) {
            const double slope = datum.slope.value_or(0);
            return slope != 0 &&
                   (datum.value != 0 || (slope > 0) == (one.part != Part::Lower) || one.part == Part::Value);
        };
        const bool answer = std::ranges::any_of(candidatesFor(one).data, canMove);
        hasData |= answer;
        return answers_[one] = answer;
    }

    const Problem& problem_;
    const Inspector& inspector_;
    std::stop_token stop_;
    std::string only_;
    std::set<Requirement> barred_;
    std::map<Requirement, bool> answers_;
    std::map<const Block*, std::pair<std::size_t, bool>> blocks_;
};

} // namespace

Override DataRepair::Change::asOverride() const {
    return {from.member, exactNumber(to)};
}

std::optional<DataRepair> findDataRepair(const Problem& problem, const Conflict& conflict, const Causes& causes,
                                         const Repair& smallest, const Inspector& inspector, const WhyOptions& options,
                                         const std::stop_token& stop) {
    if (causes.data.empty())
        return std::nullopt;
    DataRepairer any(problem, inspector, stop);
    std::optional<DataRepair> followed =
        smallest.changes.size() <= mostChangedLimits ? any.follow(smallest) : std::nullopt;
    if (followed && std::ranges::all_of(followed->changes, [&](const DataRepair::Change& change) {
            return change.from.parameter == followed->changes.front().from.parameter;
        }))
        return followed;
    for (const bool raises : {true, false})
        if (const auto leading = std::ranges::find(causes.data, raises, &Causes::Data::areTooSmall);
            leading != causes.data.end())
            if (auto found =
                    DataRepairer(problem, inspector, stop, leading->values[0].parameter).search(conflict, options))
                return found;
    return followed ? followed : any.search(conflict, options);
}

} // namespace mathprog
