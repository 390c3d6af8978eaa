#include "engine/analysis/grid/grid.h"

#include "engine/analysis/grid/selection.h"
#include "engine/analysis/members/ordering.h"
#include "engine/analysis/members/search.h"
#include "engine/analysis/members/stop_check.h"

#include <cmath>
#include <ranges>

namespace mathprog {
namespace {

/// Stands for values that differ and cannot be added. No arithmetic of MathProg gives an infinity.
constexpr Symbol mixed(std::numeric_limits<double>::infinity());

Symbol combined(Symbol a, Symbol b, bool add) {
    if (a.isNone() || b.isNone())
        return a.isNone() ? b : a;
    if (!add || !a.isNumber() || !b.isNumber() || a == mixed || b == mixed)
        return a == b ? a : mixed;
    const double larger = std::max(std::abs(a.number()), std::abs(b.number()));
    const double sum = a.number() + b.number();
    if (larger == noBound)
        return sum == 0 ? mixed : Symbol(std::copysign(noBound, sum));
    // 0.1 + 0.2 - 0.3 is shown as 0.
    return Symbol(std::abs(sum) < larger * 1e-13 ? 0 : std::clamp(sum, -noBound, noBound));
}

} // namespace

Grid::Grid(std::shared_ptr<const MemberTable> table, GridLayout layout, const std::stop_token& stop)
    : table_(std::move(table)), layout_(std::move(layout)) {
    if (!table_->has(layout_.field))
        layout_.field = table_->fields.front();
    cells_ = selectMembers(*table_, layout_, stop);
    sortByDimensions(cells_, layout_.columns);
    sortByDimensions(cells_, layout_.rows);
    checkStop(stop);

    const bool merges = table_->hasRepeats ||
                        std::ranges::any_of(layout_.filters, [&](std::size_t index) { return !layout_.chosen[index]; });
    if (layout_.isPivot())
        fields_ = {layout_.field};
    else if (table_->subject != Subject::Set || merges)
        fields_ = table_->fields;
    if (merges)
        mergeMembers();
    if (layout_.hideZeros)
        keepIf(cells_, [&](std::uint32_t member) { return valueOf(member, layout_.field) != Symbol(0.0); });
    checkStop(stop);
    findRowsAndColumns();
    addUp();
    checkStop(stop);
    sortRows();
}

void Grid::sortByDimensions(Numbers& members, const std::vector<std::size_t>& dimensions) const {
    for (const std::size_t index : std::views::reverse(dimensions)) {
        const Dimension& dimension = table_->dimensions[index];
        sortByKey(members, dimension.labels.size(), [&](std::uint32_t member) { return dimension.keys[member]; });
    }
}

bool Grid::agree(std::uint32_t a, std::uint32_t b, const std::vector<std::size_t>& dimensions) const {
    return std::ranges::all_of(dimensions, [&](std::size_t index) {
        return table_->dimensions[index].keys[a] == table_->dimensions[index].keys[b];
    });
}

void Grid::mergeMembers() {
    merged_.resize(static_cast<std::size_t>(Field::Kind) + 1);
    for (const Field field : fields_)
        merged_[static_cast<std::size_t>(field)] = Buffer<Symbol>::zeros(table_->size);
    Numbers firsts;
    for (const std::uint32_t member : cells_) {
        const bool opens = firsts.empty() || !agree(firsts.back(), member, layout_.columns) ||
                           !agree(firsts.back(), member, layout_.rows);
        if (opens)
            firsts.push(member);
        for (const Field field : fields_) {
            Symbol& sum = merged_[static_cast<std::size_t>(field)][firsts.back()];
            sum = combined(opens ? Symbol::none() : sum, table_->value(member, field),
                           addsUp(field) && !table_->holdsShares);
        }
    }
    cells_ = std::move(firsts);
}

void Grid::findRowsAndColumns() {
    for (std::uint32_t cell = 0; cell < cells_.size(); ++cell)
        if (cell == 0 || !agree(cells_[cell - 1], cells_[cell], layout_.rows))
            rowStarts_.push(cell);
    order_ = numbersFrom(0, rowStarts_.size());
    rowStarts_.push(static_cast<std::uint32_t>(cells_.size()));
    if (!layout_.isPivot())
        return;
    Numbers byColumn = cells_;
    sortByDimensions(byColumn, layout_.columns);
    columnOf_ = Numbers::zeros(table_->size);
    for (const std::uint32_t member : byColumn) {
        if (columnMembers_.empty() || !agree(columnMembers_.back(), member, layout_.columns))
            columnMembers_.push(member);
        columnOf_[member] = static_cast<std::uint32_t>(columnMembers_.size() - 1);
    }
}

bool Grid::addsUpAlong(Zone zone) const {
    return addsUp(layout_.field) && !table_->holdsShares &&
           std::ranges::none_of(layout_.in(zone),
                                [&](std::size_t index) { return table_->dimensions[index].isScenario; });
}

void Grid::addUp() {
    const Field field = layout_.field;
    const bool pivot = layout_.isPivot();
    const bool totals = layout_.totals && addsUp(field) && !cells_.empty() && !fields_.empty();
    const auto hasTotal = [&](Zone zone) {
        const auto isTime = [&](std::size_t index) { return table_->dimensions[index].isTime(); };
        return totals && addsUpAlong(zone) &&
               (layout_.totalsOverTime || std::ranges::none_of(layout_.in(zone), isTime));
    };
    hasTotalRow_ = hasTotal(Zone::Rows) && hasTotal(Zone::Panels) && !layout_.rows.empty();
    if (totals)
        columnTotals_.resize(bodyColumns() + 1, Symbol::none());
    if (hasTotal(Zone::Columns) && pivot)
        rowTotals_.resize(bodyRows(), Symbol::none());
    const std::size_t listColumn = std::ranges::find(fields_, field) - fields_.begin();
    for (std::size_t row = 0; row < bodyRows(); ++row) {
        for (std::size_t cell = rowStarts_[row]; cell < rowStarts_[row + 1]; ++cell) {
            const Symbol value = valueOf(cells_[cell], field);
            if (!value.isNumber())
                continue;
            if (std::abs(value.number()) < noBound)
                largest_ = std::max(largest_, std::abs(value.number()));
            if (!totals)
                continue;
            Symbol& below = columnTotals_[pivot ? columnOf_[cells_[cell]] : listColumn];
            below = combined(below, value, true);
            if (!rowTotals_.empty())
                rowTotals_[row] = combined(rowTotals_[row], value, true);
        }
        if (!rowTotals_.empty())
            columnTotals_.back() = combined(columnTotals_.back(), rowTotals_[row], true);
    }
}

GridSort Grid::sortBy(std::size_t column) const {
    if (column < labelColumns())
        return {.by = GridSort::By::Dimension, .dimension = layout_.rows.empty() ? 0 : layout_.rows[column]};
    if (isTotal({0, column}) && layout_.isPivot())
        return {.by = GridSort::By::Total};
    if (layout_.isPivot())
        return {.by = GridSort::By::Column, .column = labels(memberOfColumn(column), Zone::Columns)};
    return {.by = GridSort::By::Field, .field = fieldOf(column)};
}

std::optional<std::size_t> Grid::columnToSortBy() const {
    const GridSort& sort = *layout_.sort;
    const bool pivot = layout_.isPivot();
    if (sort.by == GridSort::By::Total)
        return rowTotals_.empty() ? std::nullopt : std::optional(columnCount() - 1);
    for (std::size_t column = 0; column < layout_.rows.size(); ++column)
        if (sort.by == GridSort::By::Dimension && layout_.rows[column] == sort.dimension)
            return column;
    if (sort.by != (pivot ? GridSort::By::Column : GridSort::By::Field))
        return std::nullopt;
    for (std::size_t column = labelColumns(); column < labelColumns() + bodyColumns(); ++column)
        if (pivot ? labels(memberOfColumn(column), Zone::Columns) == sort.column : fieldOf(column) == sort.field)
            return column;
    return std::nullopt;
}

void Grid::sortRows() {
    sortedColumn_ = layout_.sort ? columnToSortBy() : std::nullopt;
    if (!sortedColumn_)
        return;
    const bool descending = layout_.sort->descending;
    if (*sortedColumn_ < labelColumns()) {
        const Dimension& dimension = table_->dimensions[layout_.sort->dimension];
        sortByLabel(
            order_, dimension, [&](std::uint32_t row) { return dimension.keys[cells_[rowStarts_[row]]]; }, descending);
    } else {
        sortByValue(order_, [&](std::uint32_t row) { return value(row, *sortedColumn_); }, descending);
    }
}

Symbol Grid::valueOf(std::uint32_t member, Field field) const {
    return merged_.empty() ? table_->value(member, field) : merged_[static_cast<std::size_t>(field)][member];
}

std::optional<std::uint32_t> Grid::find(std::uint32_t row, std::size_t column) const {
    const std::uint32_t* const first = cells_.data() + rowStarts_[row];
    if (!layout_.isPivot())
        return *first;
    const std::uint32_t* const end = cells_.data() + rowStarts_[row + 1];
    const auto columnOf = [&](std::uint32_t member) { return labelColumns() + columnOf_[member]; };
    const std::uint32_t* const found = std::ranges::lower_bound(first, end, column, {}, columnOf);
    return found != end && columnOf(*found) == column ? std::optional(*found) : std::nullopt;
}

Symbol Grid::value(std::uint32_t row, std::size_t column) const {
    if (column == labelColumns() + bodyColumns())
        return rowTotals_[row];
    const std::optional<std::uint32_t> member = find(row, column);
    return member ? valueOf(*member, fieldOf(column)) : Symbol::none();
}

Cell Grid::heading(std::size_t column) const {
    if (column < labelColumns()) {
        if (!layout_.rows.empty())
            return table_->dimensionName(layout_.rows[column]);
        return table_->dimensionName(table_->dimensions.size());
    }
    if (column == labelColumns() + bodyColumns())
        return Message::tr("Total");
    if (!layout_.isPivot())
        return table_->fieldName(fieldOf(column));
    const Dimension& first = table_->dimensions[layout_.columns.front()];
    const std::uint32_t member = memberOfColumn(column);
    return layout_.columns.size() == 1 ? first.label(first.keys[member]) : labels(member, Zone::Columns);
}

Cell Grid::cell(std::size_t row, std::size_t column) const {
    if (column < labelColumns()) {
        if (row == bodyRows())
            return column == 0 ? Cell(Message::tr("Total")) : Cell();
        if (layout_.rows.empty())
            return table_->name;
        const Dimension& dimension = table_->dimensions[layout_.rows[column]];
        return dimension.label(dimension.keys[memberOfRow(row)]);
    }
    const Symbol found = row == bodyRows() ? columnTotals_[column - labelColumns()] : value(order_[row], column);
    return found == mixed ? Message::tr("mixed") : cellOf(found, fieldOf(column));
}

bool Grid::isTotal(GridPlace place) const {
    return (hasTotalRow_ && place.row == bodyRows()) || place.column == labelColumns() + bodyColumns();
}

Field Grid::fieldOf(std::size_t column) const {
    return layout_.isPivot() ? layout_.field : fields_[column - labelColumns()];
}

std::string Grid::labels(std::uint32_t member, Zone zone, std::string_view separator) const {
    std::string text;
    const auto isSingle = [&](std::size_t index) { return table_->dimensions[index].labels.size() == 1; };
    const bool hasOthers = !std::ranges::all_of(layout_.in(zone), isSingle);
    bool isFirst = true;
    for (const std::size_t index : layout_.in(zone)) {
        if (hasOthers && isSingle(index))
            continue;
        text += std::exchange(isFirst, false) ? "" : separator;
        table_->dimensions[index].appendLabel(text, table_->dimensions[index].keys[member]);
    }
    return text;
}

std::optional<double> Grid::numberOf(std::uint32_t member, Field field) const {
    const bool isKnown = table_->has(field) && (merged_.empty() || std::ranges::count(fields_, field) > 0);
    const Symbol value = isKnown ? valueOf(member, field) : Symbol::none();
    return value.isNumber() && std::abs(value.number()) < noBound ? std::optional(value.number()) : std::nullopt;
}

std::span<const std::uint32_t> Grid::membersOfRow(std::size_t row) const {
    return {cells_.data() + rowStarts_[order_[row]], cells_.data() + rowStarts_[order_[row] + 1]};
}

std::optional<std::uint32_t> Grid::memberAt(GridPlace place) const {
    return merged_.empty() ? memberFor(place) : std::nullopt;
}

std::optional<std::uint32_t> Grid::memberFor(GridPlace place) const {
    return place.row < bodyRows() ? find(order_[place.row], place.column) : std::nullopt;
}

std::optional<GridPlace> Grid::placeOf(std::uint32_t member) const {
    const auto holdsIt = [&](std::uint32_t other) {
        return merged_.empty() ? other == member
                               : agree(other, member, layout_.rows) && agree(other, member, layout_.columns);
    };
    const std::size_t cell = std::ranges::find_if(cells_, holdsIt) - cells_.begin();
    if (cell == cells_.size())
        return std::nullopt;
    const auto unsorted = std::ranges::upper_bound(rowStarts_, cell) - rowStarts_.begin() - 1;
    const std::size_t row = std::ranges::find(order_, unsorted) - order_.begin();
    return GridPlace{row, layout_.isPivot() ? labelColumns() + columnOf_[cells_[cell]] : 0};
}

} // namespace mathprog
