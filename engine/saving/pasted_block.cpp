#include "engine/saving/pasted_block.h"

#include "engine/data/override_text.h"
#include "engine/tables/columns.h"
#include "engine/tables/csv/csv_scanner.h"
#include "engine/tables/written_number.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <unordered_map>

namespace mathprog {
namespace {

constexpr std::size_t mostPastedCells = 20'000;

using PastedRows = std::vector<std::vector<std::string>>;

Failure tooManyCells() {
    return {{}, Message::tr("at most %1 cells can be pasted at once; keep more in a table").with(mostPastedCells)};
}

PastedRows rowsOf(std::string text) {
    std::erase(text, '\r');
    text.resize(text.find_last_not_of('\n') + 1);
    text += '\n';
    PastedRows rows;
    std::size_t count = 0;
    for (CsvScanner scanner(text, '\t', 0); !scanner.atEnd();) {
        scanner.readRow();
        count += scanner.cells().size();
        if (count > 4 * mostPastedCells)
            throw tooManyCells();
        std::vector<std::string>& row = rows.emplace_back();
        for (const SourceCell& cell : scanner.cells())
            row.emplace_back(trimmed(cell.text));
    }
    return rows;
}

class BlockPlacer {
public:
    BlockPlacer(const Grid& grid, const CellReading& reading) : grid_(grid), reading_(reading) {}

    void put(GridPlace place, const std::string& text) {
        const bool isInside = place.row < grid_.rowCount() && place.column < grid_.columnCount();
        if (text.empty() || (isInside && grid_.isTotal(place)))
            return;
        if (!isInside)
            throw Failure({}, Message::tr("the block reaches beyond the grid"));
        const std::optional<std::uint32_t> member = grid_.memberAt(place);
        if (!member)
            throw Failure({}, Message::tr("'%1' would go into a cell that stands for no single member").with(text));
        std::optional<std::string> value = reading_.valueOf(text);
        if (!value)
            throw Failure({},
                          Message::tr("'%1' needs a number here, not %2").with(targetOf(grid_.table(), *member), text));
        values.push_back({*member, std::move(*value)});
        if (values.size() > mostPastedCells)
            throw tooManyCells();
    }

    void putByLabels(const PastedRows& rows) {
        const std::size_t labels = grid_.labelColumns();
        std::unordered_map<std::string, std::size_t> places;
        for (std::size_t row = 0; row < grid_.bodyRows(); ++row)
            places.emplace(grid_.labels(grid_.memberOfRow(row), Zone::Rows), row);
        const auto labelOf = [&](const std::vector<std::string>& row) {
            return joined({row.begin(), row.begin() + static_cast<std::ptrdiff_t>(std::min(labels, row.size()))}, ", ");
        };
        const bool hasHeadings = rows.size() > 1 && !places.contains(labelOf(rows.front()));
        const std::vector<std::size_t> columns = hasHeadings ? columnsOf(rows.front()) : std::vector<std::size_t>();
        for (const std::vector<std::string>& row : std::span(rows).subspan(hasHeadings)) {
            const auto place = places.find(labelOf(row));
            if (place == places.end() && (filledWidth(row) == 0 || isTotalLabel(row.front())))
                continue;
            if (place == places.end())
                throw Failure({}, Message::tr("the grid has no row '%1'").with(labelOf(row)));
            for (std::size_t at = labels; at < row.size(); ++at)
                if (const std::size_t column = at < columns.size() ? columns[at] : at; column != passedOver)
                    put({place->second, column}, row[at]);
        }
    }

    std::vector<PastedValue> values;

private:
    static constexpr std::size_t passedOver = 0;

    std::vector<std::size_t> columnsOf(const std::vector<std::string>& headings) const {
        if (!grid_.layout().isPivot())
            return {};
        const std::size_t labels = grid_.labelColumns();
        std::unordered_map<std::string, std::size_t> places;
        for (std::size_t column = labels; column < labels + grid_.bodyColumns(); ++column)
            places.emplace(grid_.labels(grid_.memberOfColumn(column), Zone::Columns), column);
        std::vector<std::size_t> columns(filledWidth(headings), passedOver);
        for (std::size_t at = labels; at < columns.size(); ++at) {
            if (const auto place = places.find(headings[at]); place != places.end())
                columns[at] = place->second;
            else if (!isTotalLabel(headings[at]))
                throw Failure({}, Message::tr("the grid has no column '%1'").with(headings[at]));
        }
        return columns;
    }

    const Grid& grid_;
    const CellReading& reading_;
};

} // namespace

std::optional<std::string> CellReading::valueOf(std::string_view text) const {
    text = trimmed(text);
    if (isSymbolic) {
        StringPool strings;
        const std::optional<double> number = parseNumber(text);
        return exactValueText(number ? Symbol(*number) : strings.intern(text));
    }
    const bool isNegative = text.starts_with('-');
    if (const std::string word = lowerCase(text.substr(isNegative)); word == "inf" || word == "infinity" || word == "∞")
        return exactNumber(isNegative ? -noBound : noBound);
    const WrittenNumber written = readWrittenNumber(text);
    const std::optional<double> number =
        written.withComma && (decimal == ',' || !written.withPoint) ? written.withComma : written.withPoint;
    return number ? std::optional(exactNumber(*number)) : std::nullopt;
}

std::vector<PastedValue> placePasted(std::string text, const Grid& grid, GridPlace first, GridPlace last,
                                     const CellReading& reading) {
    const PastedRows rows = rowsOf(std::move(text));
    BlockPlacer placer(grid, reading);
    const std::vector<std::string>& bottom = rows.back();
    const bool startsWithLabel = !bottom.front().empty() && !reading.valueOf(bottom.front());
    if (bottom.size() > grid.labelColumns() && (startsWithLabel || first.column < grid.labelColumns())) {
        const bool areValues = !startsWithLabel && !reading.isSymbolic && rows.front().size() <= grid.bodyColumns();
        if (!areValues) {
            placer.putByLabels(rows);
            return std::move(placer.values);
        }
    }
    first.column = std::max(first.column, grid.labelColumns());
    if (rows.size() == 1 && bottom.size() == 1) {
        for (std::size_t row = first.row; row <= last.row; ++row)
            for (std::size_t column = first.column; column <= std::max(first.column, last.column); ++column)
                if (grid.memberAt({row, column}))
                    placer.put({row, column}, bottom.front());
        return std::move(placer.values);
    }
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (std::size_t column = 0; column < rows[row].size(); ++column)
            placer.put({first.row + row, first.column + column}, rows[row][column]);
    return std::move(placer.values);
}

std::string targetOf(const MemberTable& table, std::uint32_t member) {
    std::vector<Symbol> labels;
    labels.reserve(table.dimensions.size());
    for (const Dimension& dimension : table.dimensions)
        labels.push_back(dimension.labels[dimension.keys[member]]);
    return exactMemberText(table.name, labels);
}

} // namespace mathprog
