#pragma once

#include "engine/analysis/grid/grid_changes.h"
#include "engine/data/member_pattern.h"
#include "ui/parts/widgets/sheet_model.h"

namespace mathprog::ui {

/// A Grid with its looks: bold totals, heat, dots for zeros, and marks on what has changed.
class GridModel : public SheetModel {
    Q_OBJECT

public:
    using SheetModel::SheetModel;

    void show(std::shared_ptr<const Grid> grid, const NumberFormat& format);
    /// They must be those of the grid that is shown.
    void markChanges(std::shared_ptr<const GridChanges> changes);
    /// Underlines the members of parameters that these name. It is for a grid whose values can be overridden.
    void markOverrides(std::vector<MemberPattern> overridden);
    bool takesOverrides() const {
        return overridden_ && sheet() && shownGrid().table().subject == Subject::Parameter &&
               shownGrid().table().byField.empty() && !shownGrid().table().hasRepeats;
    }
    /// Gives the text of a member whose new value no run has had yet, and else an empty one.
    using Pending = std::function<QString(const MemberTable&, std::uint32_t member)>;
    void showPending(Pending pending);

    /// These may be null.
    std::shared_ptr<const Grid> grid() const { return std::static_pointer_cast<const Grid>(sheet()); }
    const GridChanges* changes() const { return changes_.get(); }

protected:
    QVariant cellData(std::size_t row, std::size_t column, int role) const override;
    QVariant headingData(std::size_t column, int role) const override;

private:
    const Grid& shownGrid() const { return static_cast<const Grid&>(*sheet()); }
    /// Of a cell of the body.
    std::optional<double> numberAt(GridPlace place) const;
    bool isOverridden(GridPlace place) const;
    QVariant toolTip(GridPlace place) const;

    std::shared_ptr<const GridChanges> changes_;
    std::optional<std::vector<MemberPattern>> overridden_;
    Pending pending_;
};

} // namespace mathprog::ui
