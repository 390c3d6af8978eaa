#include "ui/features/whatif/sweep_chart.h"

#include "engine/analysis/sweep/sweep_table.h"
#include "engine/data/member_pattern.h"
#include "engine/pictures/chart.h"
#include "engine/text/exact_number.h"
#include "engine/text/words.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <algorithm>

namespace mathprog::ui {
namespace {

std::optional<double> finiteAt(const SweepTable& table, std::size_t row, std::size_t column) {
    const Cell cell = table.cell(row, column);
    const auto* number = std::get_if<double>(&cell);
    return number && std::abs(*number) < noBound ? std::optional(*number) : std::nullopt;
}

/// How far a column's values lie apart, and the size of the largest.
std::pair<double, double> weightOf(const SweepTable& table, std::size_t column) {
    double low = noBound;
    double high = -noBound;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const std::optional<double> value = finiteAt(table, row, column)) {
            low = std::min(low, withoutNoise(*value));
            high = std::max(high, withoutNoise(*value));
        }
    }
    return low > high ? std::pair(0.0, 0.0) : std::pair(high - low, std::max(-low, high));
}

std::vector<std::size_t> weightiestColumns(const SweepTable& table, std::size_t first, std::size_t most) {
    std::vector<std::size_t> columns;
    std::vector<std::pair<double, double>> weights(table.columnCount());
    for (std::size_t column = first; column < table.columnCount(); ++column) {
        columns.push_back(column);
        weights[column] = weightOf(table, column);
    }
    std::ranges::stable_sort(columns, std::greater(), [&](std::size_t column) { return weights[column]; });
    columns.resize(most);
    const auto isZero = [&](std::size_t column) { return weights[column].second == 0; };
    if (!isZero(columns.front()))
        std::erase_if(columns, isZero);
    std::ranges::sort(columns);
    return columns;
}

/// The subscripts without their quotes, since the axis names the declaration.
std::string labelOf(const std::string& member) {
    std::vector<std::string> words;
    const MemberPattern pattern = MemberPattern::tryParse(member).value_or(MemberPattern());
    for (const TypedSymbol& subscript : pattern.subscripts) {
        if (const auto* number = std::get_if<double>(&subscript))
            words.push_back(exactNumber(*number));
        else if (const auto* text = std::get_if<std::string>(&subscript))
            words.push_back(*text);
    }
    return words.empty() ? member : joined(words, ", ");
}

} // namespace

SweepChart::SweepChart(const Theme& theme) : PictureView(theme, false) {
    setFocusPolicy(Qt::NoFocus);
    setMinimumHeight(200);
}

Plot SweepChart::plotOf(const SweepTable& table) {
    Plot plot = table.plot(translateWord);
    if (plot.allSeries < 2)
        return plot;
    const std::vector<std::size_t> columns =
        weightiestColumns(table, table.columnCount() - plot.allSeries, plot.series.size());
    plot.series.clear();
    plot.values.clear();
    for (const std::size_t column : columns) {
        const std::string member = cellText(table.heading(column));
        const std::string label = labelOf(member);
        plot.series.push_back(std::ranges::count(plot.series, label) == 0 ? label : member);
        std::vector<std::optional<double>>& values = plot.values.emplace_back();
        for (std::size_t row = 0; row < table.rowCount(); ++row)
            values.push_back(finiteAt(table, row, column));
        if (table.points().front()->value > table.points().back()->value)
            std::ranges::reverse(values);
    }
    // A single line has no legend to name it.
    if (columns.size() == 1)
        plot.valueTitle = cellText(table.heading(columns.front()));
    return plot;
}

void SweepChart::showPlot(std::shared_ptr<const Plot> plot) {
    if (plot)
        showPicture(std::make_shared<ChartPicture>(std::move(plot)));
}

} // namespace mathprog::ui
