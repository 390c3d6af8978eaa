#pragma once

#include "engine/analysis/grid/grid.h"
#include "engine/analysis/sweep/sweep.h"

#include <map>

namespace mathprog {

/// The finished points of a sweep, in its order: the value of each axis, the status, the objective, and a column for
/// each recorded member that is asked for. A trade-off has its second objective for an axis, and leaves out each point
/// that another is as good as in both objectives.
class SweepTable final : public Sheet {
public:
    using Points = std::vector<std::shared_ptr<const SweepPoint>>;

    /// Each of `shown` is a MemberPattern.
    SweepTable(Sweep sweep, Points points, const std::vector<std::string>& shown);

    std::size_t rowCount() const override { return points_.size(); }
    std::size_t columnCount() const override { return objectiveColumn() + 1 + members_.size(); }
    std::size_t labelColumns() const override { return objectiveColumn(); }
    Cell heading(std::size_t column) const override;
    Cell cell(std::size_t row, std::size_t column) const override;

    const Sweep& sweep() const { return sweep_; }
    const Points& points() const { return points_; }
    std::size_t objectiveColumn() const { return statusColumn() + 1; }
    /// Those of the members that one of `shown` names.
    std::vector<std::size_t> columnsOf(const std::string& shown) const;
    /// Those of `shown` that name no recorded member.
    const std::vector<std::string>& unmatched() const { return unmatched_; }
    /// Not for the status.
    std::optional<double> numberAt(std::size_t row, std::size_t column) const;

    /// With headings and words that are the same in every language.
    std::string csv() const;

private:
    std::size_t statusColumn() const { return std::max<std::size_t>(sweep_.axes.size(), 1); }

    Sweep sweep_;
    Points points_;
    std::string objectiveName_;
    std::vector<std::string> members_;
    std::vector<std::string> unmatched_;
    /// For each list of names: where it has each of `members_`, if it does.
    std::map<const std::vector<std::string>*, std::map<std::size_t, std::size_t>> places_;
};

} // namespace mathprog
