#include "ui/parts/grid/grid_model.h"

#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/text/conversions.h"

namespace mathprog::ui {

void GridModel::show(std::shared_ptr<const Grid> grid, const NumberFormat& format) {
    std::shared_ptr<const GridChanges> old = std::exchange(changes_, {});
    setSheet(std::move(grid), format);
    releaseElsewhere(std::move(old));
}

void GridModel::markChanges(std::shared_ptr<const GridChanges> changes) {
    changes_ = std::move(changes);
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {ChangedRole, Qt::ToolTipRole});
}

void GridModel::markOverrides(std::vector<MemberPattern> overridden) {
    overridden_ = std::move(overridden);
    if (takesOverrides() && rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {Qt::FontRole, Qt::ToolTipRole});
}

void GridModel::showPending(Pending pending) {
    pending_ = std::move(pending);
    if (takesOverrides() && rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {SignRole});
}

bool GridModel::isOverridden(GridPlace place) const {
    const Grid& grid = shownGrid();
    if (!takesOverrides() || !overridden_ || overridden_->empty() || place.column < grid.labelColumns())
        return false;
    const std::optional<std::uint32_t> member = grid.memberAt(place);
    const auto name = member ? MemberPattern::tryParse(grid.table().memberName(*member)) : std::nullopt;
    return name && std::ranges::any_of(*overridden_, [&](const MemberPattern& one) { return one.covers(*name); });
}

std::optional<double> GridModel::numberAt(GridPlace place) const {
    const Grid& grid = shownGrid();
    if (place.column < grid.labelColumns() || grid.isTotal(place))
        return std::nullopt;
    const Cell cell = grid.cell(place.row, place.column);
    return std::holds_alternative<double>(cell) ? std::optional(std::get<double>(cell)) : std::nullopt;
}

QVariant GridModel::cellData(std::size_t row, std::size_t column, int role) const {
    const Grid& grid = shownGrid();
    const GridLayout& layout = grid.layout();
    const GridPlace place{row, column};
    switch (role) {
    case Qt::FontRole:
        if (isOverridden(place)) {
            auto font = boldFont().value<QFont>();
            font.setUnderline(true);
            return font;
        }
        return grid.isTotal(place) ? boldFont() : QVariant();
    case Qt::ToolTipRole: return toolTip(place);
    case ChangedRole: return changes_ && changes_->was(place);
    case SignRole:
        if (const auto member =
                pending_ && takesOverrides() && column >= grid.labelColumns() ? grid.memberAt(place) : std::nullopt)
            if (const QString text = pending_(grid.table(), *member); !text.isEmpty())
                return text;
        if (layout.isPivot() && grid.table().subject == Subject::Set && grid.memberAt(place))
            return "✓";
        return layout.isPivot() && numberAt(place) == 0.0 && !isOverridden(place) ? "·" : QVariant();
    case HeatRole: {
        const std::optional<double> number = layout.heat ? numberAt(place) : std::nullopt;
        const bool counts = number && *number != 0 && grid.fieldOf(column) == layout.field;
        return counts && std::abs(*number) <= grid.largest() ? *number / grid.largest() : 0.0;
    }
    default: return SheetModel::cellData(row, column, role);
    }
}

QVariant GridModel::toolTip(GridPlace place) const {
    const Grid& grid = shownGrid();
    QStringList lines;
    const Cell cell = grid.cell(place.row, place.column);
    if (place.column >= grid.labelColumns() && !std::holds_alternative<std::monostate>(cell)) {
        const std::optional<std::uint32_t> member = grid.memberAt(place);
        if (member)
            lines << fromUtf8(grid.table().memberName(*member));
        lines << tr("%1: %2").arg(translated(grid.table().fieldName(grid.fieldOf(place.column))), labelText(cell));
    }
    if (isOverridden(place))
        lines << tr("Overridden");
    if (const std::optional<Cell> was = changes_ ? changes_->was(place) : std::nullopt)
        lines << (std::holds_alternative<std::monostate>(*was) ? tr("New in this run")
                                                               : tr("Was %1 in the run before").arg(labelText(*was)));
    return lines.isEmpty() ? QVariant() : plainToolTip(lines.join('\n'));
}

QVariant GridModel::headingData(std::size_t column, int role) const {
    const Grid& grid = shownGrid();
    const bool isStacked =
        grid.layout().columns.size() > 1 && column >= grid.labelColumns() && !grid.isTotal({0, column});
    if (role == Qt::DisplayRole && isStacked)
        return fromUtf8(grid.labels(grid.memberOfColumn(column), Zone::Columns, "\n"));
    return SheetModel::headingData(column, role);
}

} // namespace mathprog::ui
