#include "engine/analysis/grid/grid_changes.h"

#include "engine/analysis/members/stop_check.h"

#include <cmath>

namespace mathprog {
namespace {

/// A row or column that the earlier grid lacks, and one that cannot be compared.
constexpr std::uint32_t added = ~0U;
constexpr std::uint32_t unknown = added - 1;

GridLayout withEveryRow(GridLayout layout) {
    layout.hideZeros = false;
    layout.sort.reset();
    return layout;
}

/// A hash of the labels of each row, or of each column of a pivot table.
Buffer<std::uint64_t> fingerprints(const Grid& grid, Zone zone, const std::stop_token& stop) {
    Buffer<std::uint64_t> prints;
    for (std::size_t at = 0; at < (zone == Zone::Rows ? grid.bodyRows() : grid.bodyColumns()); ++at) {
        checkStop(stop, at);
        const std::uint32_t member =
            zone == Zone::Rows ? grid.memberOfRow(at) : grid.memberOfColumn(grid.labelColumns() + at);
        prints.push(std::hash<std::string>()(grid.labels(member, zone, "\n")));
    }
    return prints;
}

void match(const Grid& now, const Grid& earlier, Zone zone, Numbers& found, const std::stop_token& stop) {
    const Buffer<std::uint64_t> before = fingerprints(earlier, zone, stop);
    auto slots = Numbers::zeros(std::bit_ceil(before.size() * 2 + 1));
    const auto slotOf = [&](std::uint64_t print) -> std::uint32_t& {
        for (std::size_t at = print;; ++at)
            if (std::uint32_t& slot = slots[at & (slots.size() - 1)]; slot == 0 || before[slot - 1] == print)
                return slot;
    };
    for (std::uint32_t at = 0; at < before.size(); ++at)
        slotOf(before[at]) = at + 1;
    const auto offset = static_cast<std::uint32_t>(found.size());
    for (const std::uint64_t print : fingerprints(now, zone, stop)) {
        const std::uint32_t slot = slotOf(print);
        found.push(slot ? offset + slot - 1 : added);
    }
}

bool areAlike(const Cell& a, const Cell& b) {
    const auto* x = std::get_if<double>(&a);
    const auto* y = std::get_if<double>(&b);
    if (x && y)
        return std::abs(*x - *y) <= 1e-9 * std::max(std::abs(*x), std::abs(*y));
    return a.index() == b.index() && cellText(a) == cellText(b);
}

/// The columns in which a row of the body has something.
std::vector<std::size_t> filledColumns(const Grid& grid, std::size_t row) {
    std::vector<std::size_t> columns;
    if (grid.layout().isPivot())
        for (const std::uint32_t member : grid.membersOfRow(row))
            columns.push_back(grid.labelColumns() + grid.bodyColumnOf(member));
    else
        for (std::size_t column = 0; column < grid.bodyColumns(); ++column)
            columns.push_back(grid.labelColumns() + column);
    return columns;
}

} // namespace

GridChanges::GridChanges(std::shared_ptr<const Grid> grid, const std::shared_ptr<const MemberTable>& earlier,
                         const std::stop_token& stop)
    : grid_(std::move(grid)), earlier_(earlier, withEveryRow(grid_->layout()), stop) {
    const GridLayout& layout = grid_->layout();
    if (earlier_.layout().field != layout.field || earlier_.layout().chosen != layout.chosen)
        return;
    match(*grid_, earlier_, Zone::Rows, rows_, stop);
    rows_.push(earlier_.rowCount() > earlier_.bodyRows() ? static_cast<std::uint32_t>(earlier_.bodyRows()) : added);
    const std::size_t labels = grid_->labelColumns();
    columns_.resize(labels, unknown);
    if (layout.isPivot()) {
        match(*grid_, earlier_, Zone::Columns, columns_, stop);
        columns_.push(earlier_.bodyRows() > 0 ? static_cast<std::uint32_t>(earlier_.columnCount() - 1) : added);
    } else {
        for (std::size_t column = labels; column < grid_->columnCount(); ++column) {
            const std::size_t at = std::ranges::find(earlier->fields, grid_->fieldOf(column)) - earlier->fields.begin();
            columns_.push(at < earlier->fields.size() ? static_cast<std::uint32_t>(labels + at) : unknown);
        }
    }
    for (std::size_t row = 0; row < grid_->bodyRows(); ++row) {
        checkStop(stop, row);
        if (grid_->bodyColumns() == 0)
            count_ += was({row, 0}) ? 1 : 0;
        for (const std::size_t column : filledColumns(*grid_, row))
            count_ += grid_->fieldOf(column) == layout.field && was({row, column}) ? 1 : 0;
    }
}

std::optional<Cell> GridChanges::was(GridPlace place) const {
    if (rows_.empty())
        return std::nullopt;
    const std::uint32_t row = rows_[place.row];
    const std::uint32_t column = columns_[place.column];
    // The list of a set has only labels.
    if (grid_->bodyColumns() == 0 && row == added)
        return Cell();
    if (column == unknown)
        return std::nullopt;
    Cell before = row == added || column == added ? Cell() : earlier_.cell(row, column);
    const Cell now = grid_->cell(place.row, place.column);
    const bool isHiddenZero = grid_->layout().hideZeros && std::holds_alternative<std::monostate>(now);
    if (areAlike(before, now) || (isHiddenZero && areAlike(before, 0.0)))
        return std::nullopt;
    return before;
}

bool haveSameShape(const MemberTable& a, const MemberTable& b) {
    return a.name == b.name && a.subject == b.subject &&
           std::ranges::equal(a.dimensions, b.dimensions, {}, &Dimension::name, &Dimension::name);
}

} // namespace mathprog
