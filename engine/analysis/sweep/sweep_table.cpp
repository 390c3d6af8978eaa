#include "engine/analysis/sweep/sweep_table.h"

#include "engine/data/member_pattern.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <algorithm>
#include <cmath>

namespace mathprog {
namespace {

const char* csvWord(SweepStatus status) {
    switch (status) {
    case SweepStatus::Optimal: return "optimal";
    case SweepStatus::Feasible: return "feasible";
    case SweepStatus::Infeasible: return "infeasible";
    case SweepStatus::Unbounded: return "unbounded";
    case SweepStatus::Undefined: return "undefined";
    case SweepStatus::Error: break;
    }
    return "error";
}

std::string csvHeading(const std::string& name) {
    return name.find_first_of(",\"\r\n") == name.npos ? name : enclosed(name, '"');
}

/// Of points that are equal but for rounding errors, the first stays.
void dropDominated(SweepTable::Points& points) {
    const auto isAsGood = [](const SweepPoint& one, const SweepPoint& other) {
        return hasSolution(one.status) && hasSolution(other.status) &&
               std::ranges::equal(one.losses, other.losses, [](double mine, double its) {
                   constexpr double roundingError = 1e-9;
                   return mine <= its + roundingError * (1 + std::abs(its));
               });
    };
    SweepTable::Points kept;
    for (const auto& point : points) {
        if (std::ranges::any_of(kept, [&](const auto& other) { return isAsGood(*other, *point); }))
            continue;
        std::erase_if(kept, [&](const auto& other) { return isAsGood(*point, *other); });
        kept.push_back(point);
    }
    points = std::move(kept);
}

} // namespace

SweepTable::SweepTable(Sweep sweep, Points points, const std::vector<std::string>& shown)
    : sweep_(std::move(sweep)), points_(std::move(points)) {
    std::ranges::sort(points_, {}, &SweepPoint::number);
    if (sweep_.tradeOff)
        dropDominated(points_);
    std::vector<const std::vector<std::string>*> lists;
    for (const auto& point : points_) {
        if (point->names && places_.try_emplace(point->names.get()).second)
            lists.push_back(point->names.get());
        if (point->objective)
            objectiveName_ = point->objectiveName;
    }
    std::map<std::string_view, std::size_t> columns;
    for (const std::string& text : shown) {
        const std::optional<MemberPattern> pattern = MemberPattern::tryParse(text);
        bool matched = false;
        for (const std::vector<std::string>* names : lists) {
            for (std::size_t at = 0; pattern && at < names->size(); ++at) {
                const std::string& name = (*names)[at];
                const auto member = name.starts_with(pattern->name) ? MemberPattern::tryParse(name) : std::nullopt;
                if (!member || !pattern->covers(*member))
                    continue;
                const auto [column, isNew] = columns.try_emplace(name, members_.size());
                if (isNew)
                    members_.push_back(name);
                places_[names][column->second] = at;
                matched = true;
            }
        }
        if (!matched)
            unmatched_.push_back(text);
    }
}

std::vector<std::size_t> SweepTable::columnsOf(const std::string& shown) const {
    std::vector<std::size_t> columns;
    const std::optional<MemberPattern> pattern = MemberPattern::tryParse(shown);
    for (std::size_t at = 0; pattern && at < members_.size(); ++at)
        if (pattern->covers(MemberPattern::tryParse(members_[at]).value_or(MemberPattern())))
            columns.push_back(objectiveColumn() + 1 + at);
    return columns;
}

Cell SweepTable::heading(std::size_t column) const {
    if (column < statusColumn())
        return sweep_.tradeOff ? sweep_.tradeOff->second : sweep_.axes[column].title();
    if (column == statusColumn())
        return Message::tr("Status");
    if (column == objectiveColumn())
        return objectiveName_.empty() ? Cell(Message::tr("Objective")) : Cell(objectiveName_);
    return members_[column - objectiveColumn() - 1];
}

std::optional<double> SweepTable::numberAt(std::size_t row, std::size_t column) const {
    const SweepPoint& point = *points_[row];
    if (column <= objectiveColumn() || !point.names)
        return column < statusColumn() ? point.values[column] : point.objective;
    const auto& places = places_.at(point.names.get());
    const auto place = places.find(column - objectiveColumn() - 1);
    return place == places.end() ? std::nullopt : std::optional(point.memberValues[place->second]);
}

Cell SweepTable::cell(std::size_t row, std::size_t column) const {
    if (column == statusColumn())
        return sweepStatusName(points_[row]->status);
    const std::optional<double> number = numberAt(row, column);
    return number ? Cell(*number) : Cell();
}

std::string SweepTable::csv() const {
    const std::optional<TradeOff>& tradeOff = sweep_.tradeOff;
    std::string text = tradeOff ? csvHeading(tradeOff->second) + ",status," + csvHeading(tradeOff->first)
                       : sweep_.axes.size() == 1 ? "value,status,objective"
                                                 : "value,value2,status,objective";
    for (const std::string& name : members_)
        text += ',' + csvHeading(name);
    text += '\n';
    for (std::size_t row = 0; row < rowCount(); ++row) {
        for (const double value : points_[row]->values)
            text += (tradeOff ? numberText(value) : exactNumber(value)) + ',';
        text += csvWord(points_[row]->status);
        for (std::size_t column = objectiveColumn(); column < columnCount(); ++column) {
            text += ',';
            if (const std::optional<double> number = numberAt(row, column))
                appendNumber(text, *number);
        }
        text += '\n';
    }
    return text;
}

} // namespace mathprog
