#include "engine/analysis/why/causes.h"

#include "engine/data/override_text.h"
#include "engine/solve/extreme_ray.h"
#include "engine/syntax/tree.h"

#include <map>
#include <set>

namespace mathprog {
namespace {

using Origin = GivenValue::Origin;
using Part = Requirement::Part;

constexpr std::size_t mostReadableMembers = 8;

/// Which end of each equation is in the conflict, by the multipliers that prove it.
class EquationEnds {
public:
    EquationEnds(const Problem& problem, const Conflict& conflict, const std::stop_token& stop)
        : part_(problem, conflict.members), columns_(part_.columns.size()) {
        if (std::ranges::count(conflict.members, Part::Value, &Requirement::part) > 0 && !conflict.needsIntegrality())
            rows_ = findDualRay(part_.problem, stop).value_or(rows_);
        const Problem& rows = part_.problem;
        for (std::size_t row = 0; row < rows_.size(); ++row)
            for (std::size_t entry = rows.rowStarts[row]; entry < rows.rowStarts[row + 1]; ++entry)
                columns_[rows.entryColumns[entry]] -= rows_[row] * rows.entryValues[entry];
    }

    bool isUpper(const Requirement& one) const {
        if (one.part != Part::Value || rows_.empty())
            return one.part == Part::Upper;
        const std::vector<std::uint32_t>& lines = one.isRow() ? part_.rows : part_.columns;
        return (one.isRow() ? rows_ : columns_)[std::ranges::lower_bound(lines, one.line) - lines.begin()] < 0;
    }

private:
    Subproblem part_;
    std::vector<double> rows_;
    std::vector<double> columns_;
};

/// A default of 0 mostly stands for something that is not there.
int weightOf(const GivenValue& given) {
    return given.origin == Origin::Default && given.value == 0 ? 0 : 1 + static_cast<int>(given.origin);
}

class DataGatherer {
public:
    DataGatherer(const Inspector& inspector, const std::stop_token& stop) : inspector_(inspector), stop_(stop) {}

    void add(const LimitData::Datum& datum, bool isUpper, bool isInDefinition) {
        constexpr std::size_t mostListed = 100;
        if (datum.slope == 0 || !seen_.insert(exactMemberText(datum.parameter, datum.subscripts)).second)
            return;
        const bool isTooSmall = isUpper == (datum.slope.value_or(1) > 0);
        const auto [place, isNew] = places_.try_emplace({datum.parameter, isTooSmall}, data_.size());
        if (isNew)
            data_.push_back({.areTooSmall = isTooSmall});
        Causes::Data& data = data_[place->second];
        data.areInDefinitions &= isInDefinition;
        if (++data.count <= mostListed)
            data.values.push_back(givenValueOf(inspector_, datum, stop_));
    }

    std::vector<Causes::Data> take() {
        constexpr int mostOnEachSide = 3;
        for (Causes::Data& data : data_)
            std::ranges::stable_sort(data.values, std::greater(), weightOf);
        std::ranges::stable_sort(data_, std::greater(), [](const Causes::Data& data) {
            return std::pair(!data.areInDefinitions, weightOf(data.values[0]));
        });
        std::map<bool, int> leading;
        for (Causes::Data& data : data_) {
            int& count = leading[data.areTooSmall];
            data.leads = count == 0 || (count < mostOnEachSide && weightOf(data.values[0]) > 0);
            ++count;
        }
        return std::move(data_);
    }

private:
    const Inspector& inspector_;
    std::stop_token stop_;
    std::set<std::string> seen_;
    std::map<std::pair<std::string, bool>, std::size_t> places_;
    std::vector<Causes::Data> data_;
};

bool isSignOnly(const Problem& problem, const Requirement& one) {
    return !one.isRow() && one.part == Part::Lower && one.boundsIn(problem).lower == 0;
}

std::vector<Causes::Group> groupsOf(const Problem& problem, const Conflict& conflict) {
    const bool folds = conflict.members.size() > mostReadableMembers;
    std::vector<Causes::Group> groups;
    std::map<std::pair<const Block*, bool>, std::size_t> places;
    for (const Requirement& one : conflict.members) {
        const Block& block = one.linesIn(problem).blockOf(one.line);
        const bool isDefinition = folds && (isSignOnly(problem, one) || block.origin);
        const auto [place, isNew] = places.try_emplace({&block, isDefinition}, groups.size());
        if (isNew)
            groups.push_back({block.name, {}, isDefinition});
        groups[place->second].members.push_back(one);
    }
    return groups;
}

} // namespace

GivenValue givenValueOf(const Inspector& inspector, const LimitData::Datum& datum, const std::stop_token& stop) {
    GivenValue given{datum.parameter, exactMemberText(datum.parameter, datum.subscripts), datum.value};
    const std::optional<ValueSource> source = inspector.sourceOf(datum.parameter, datum.subscripts, stop);
    if (!source)
        return given;
    given.isWhole = source->declaration->integer || source->declaration->binary;
    given.origin = source->isOverridden            ? Origin::Override
                   : source->isGiven               ? Origin::Data
                   : source->declaration->assigned ? Origin::Model
                                                   : Origin::Default;
    given.place = source->overlay.file ? source->overlay : source->place;
    given.cell = source->isOverridden ? std::nullopt : source->cell;
    return given;
}

LimitData dataBehind(const Inspector& inspector, const Problem& problem, const Requirement& requirement,
                     const std::stop_token& stop) {
    const Lines& lines = requirement.linesIn(problem);
    const Block& block = lines.blockOf(requirement.line);
    if (requirement.part == Part::Integrality || block.origin || !inspector.model())
        return {};
    return inspector.dataBehind(block.name, lines.subscripts(requirement.line), requirement.part == Part::Upper, stop);
}

bool Causes::needsGrouping() const {
    std::size_t members = 0;
    for (const Group& group : groups)
        members += group.members.size();
    return members > mostReadableMembers && !groups.front().name.empty();
}

Causes causesOf(const Problem& problem, const Conflict& conflict, const Inspector* inspector,
                const std::stop_token& stop) {
    constexpr std::size_t mostAskedOfAGroup = 500;
    Causes causes{groupsOf(problem, conflict)};
    if (!inspector || !inspector->model())
        return causes;
    const EquationEnds ends(problem, conflict, stop);
    DataGatherer gatherer(*inspector, stop);
    for (Causes::Group& group : causes.groups) {
        bool defines = conflict.members.size() > mostReadableMembers;
        for (const Requirement& one :
             std::span(group.members).first(std::min(group.members.size(), mostAskedOfAGroup))) {
            const LimitData behind = dataBehind(*inspector, problem, one, stop);
            // An equation with one variable fixes it.
            const bool isDefinition =
                behind.definesVariable &&
                (problem.rowStarts[one.line + 1] - problem.rowStarts[one.line] > 1 || behind.data.empty());
            defines &= isDefinition;
            for (const LimitData::Datum& datum : behind.data)
                gatherer.add(datum, ends.isUpper(one), isDefinition);
        }
        group.areDefinitions |= defines;
    }
    // Something must be left in view.
    if (std::ranges::all_of(causes.groups, &Causes::Group::areDefinitions))
        for (Causes::Group& group : causes.groups)
            group.areDefinitions = false;
    causes.data = gatherer.take();
    return causes;
}

} // namespace mathprog
