#pragma once

#include "engine/analysis/grid/grid_layout.h"

namespace mathprog {

struct GridPlace {
    std::size_t row = 0;
    std::size_t column = 0;
};

/// A table of members in a layout: filtered, pivoted, added up and sorted. Its cost goes with the number of members,
/// not of cells.
///
/// The columns are the labels, the body, and the total if there is one. The rows are the body and the total.
class Grid final : public Sheet {
public:
    /// The layout must have the table's number of dimensions. A field that the table lacks gives way to its first one,
    /// and a chosen label that it lacks gives way to all. Throws Stopped.
    Grid(std::shared_ptr<const MemberTable> table, GridLayout layout, const std::stop_token& stop = {});

    const MemberTable& table() const { return *table_; }
    const std::shared_ptr<const MemberTable>& sharedTable() const { return table_; }
    const GridLayout& layout() const { return layout_; }

    std::size_t rowCount() const override { return bodyRows() + (hasTotalRow_ ? 1 : 0); }
    std::size_t columnCount() const override { return labelColumns() + bodyColumns() + (rowTotals_.empty() ? 0 : 1); }
    std::size_t labelColumns() const override { return std::max<std::size_t>(layout_.rows.size(), 1); }
    /// Several labels are joined by ", ".
    Cell heading(std::size_t column) const override;
    Cell cell(std::size_t row, std::size_t column) const override;

    std::size_t bodyRows() const { return order_.size(); }
    std::size_t bodyColumns() const { return layout_.isPivot() ? columnMembers_.size() : fields_.size(); }
    bool isTotal(GridPlace place) const;
    /// Of a column after the labels.
    Field fieldOf(std::size_t column) const;
    /// The number of cells of the body that have a member; in a list, of rows.
    std::size_t filledCount() const { return cells_.size(); }
    /// The largest finite magnitude in the body, of the layout's field.
    double largest() const { return largest_; }

    /// A member with the labels of a row of the body, or of a pivot table's column.
    std::uint32_t memberOfRow(std::size_t row) const { return cells_[rowStarts_[order_[row]]]; }
    std::uint32_t memberOfColumn(std::size_t column) const { return columnMembers_[column - labelColumns()]; }
    /// For the member that stands for a cell. Nothing unless it is a finite number.
    std::optional<double> numberOf(std::uint32_t member, Field field) const;
    /// The members that stand for the cells of a row of the body, and the column of the body that one is in.
    std::span<const std::uint32_t> membersOfRow(std::size_t row) const;
    std::size_t bodyColumnOf(std::uint32_t member) const { return layout_.isPivot() ? columnOf_[member] : 0; }
    /// Whether it means anything to add the values along the indexes of a zone.
    bool addsUpAlong(Zone zone) const;
    /// A member's labels in a zone, joined by `separator`. Beside others, an index with one label is left out.
    std::string labels(std::uint32_t member, Zone zone, std::string_view separator = ", ") const;

    /// Nothing for an empty cell, and for one that adds up several members.
    std::optional<std::uint32_t> memberAt(GridPlace place) const;
    /// The member that stands for a cell, even if that adds up several.
    std::optional<std::uint32_t> memberFor(GridPlace place) const;
    /// The cell that has a member, alone or in a sum.
    std::optional<GridPlace> placeOf(std::uint32_t member) const;

    /// What sorts the rows by a column, ascending.
    GridSort sortBy(std::size_t column) const;
    std::optional<std::size_t> sortedColumn() const { return sortedColumn_; }

private:
    void sortByDimensions(Numbers& members, const std::vector<std::size_t>& dimensions) const;
    bool agree(std::uint32_t a, std::uint32_t b, const std::vector<std::size_t>& dimensions) const;
    void mergeMembers();
    void findRowsAndColumns();
    void addUp();
    std::optional<std::size_t> columnToSortBy() const;
    void sortRows();

    /// For the member that stands for a cell.
    Symbol valueOf(std::uint32_t member, Field field) const;
    /// These take a row as it was before sorting.
    std::optional<std::uint32_t> find(std::uint32_t row, std::size_t column) const;
    Symbol value(std::uint32_t row, std::size_t column) const;

    std::shared_ptr<const MemberTable> table_;
    GridLayout layout_;
    /// Those of the body.
    std::vector<Field> fields_;
    /// A member for each cell, by row and then by column. A list has one for each row.
    Numbers cells_;
    Numbers rowStarts_;
    /// By member: its column of the body.
    Numbers columnOf_;
    Numbers columnMembers_;
    /// By field and member, where cells add up several members.
    std::vector<Buffer<Symbol>> merged_;
    Numbers order_;
    Buffer<Symbol> rowTotals_;
    /// By column of the body, and then the total of totals.
    Buffer<Symbol> columnTotals_;
    bool hasTotalRow_ = false;
    double largest_ = 0;
    std::optional<std::size_t> sortedColumn_;
};

} // namespace mathprog
