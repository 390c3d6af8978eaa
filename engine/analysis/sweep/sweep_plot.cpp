#include "engine/analysis/sweep/sweep_plot.h"

#include "engine/analysis/plot/plot_drawing.h"
#include "engine/data/member_pattern.h"
#include "engine/text/exact_number.h"
#include "engine/text/words.h"

#include <algorithm>
#include <cmath>

namespace mathprog {
namespace {

constexpr std::size_t mostSweepPanels = 6;

std::optional<double> finiteAt(const SweepTable& table, std::optional<std::size_t> row, std::size_t column) {
    const std::optional<double> number = row ? table.numberAt(*row, column) : std::nullopt;
    return number && std::abs(*number) < noBound ? number : std::nullopt;
}

/// How far a column's values lie apart, and the size of the largest.
std::pair<double, double> weightOf(const SweepTable& table, std::size_t column) {
    constexpr double noise = 1e-9;
    double low = noBound;
    double high = -noBound;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const std::optional<double> value = finiteAt(table, row, column)) {
            low = std::min(low, *value);
            high = std::max(high, *value);
        }
    }
    const double size = std::max(-low, high);
    return {high - low > noise * (1 + size) ? high - low : 0, size > noise ? size : 0};
}

std::vector<std::size_t> weightiestColumns(const SweepTable& table, std::vector<std::size_t> columns,
                                           std::size_t most) {
    std::vector<std::pair<double, double>> weights(table.columnCount());
    for (const std::size_t column : columns)
        weights[column] = weightOf(table, column);
    std::ranges::stable_sort(columns, std::greater(), [&](std::size_t column) { return weights[column]; });
    columns.resize(std::min(most, columns.size()));
    const auto isZero = [&](std::size_t column) { return weights[column].second == 0; };
    if (!isZero(columns.front()))
        std::erase_if(columns, isZero);
    std::ranges::sort(columns);
    return columns;
}

/// The subscripts without their quotes, since the axis names the declaration.
std::string subscriptLabel(const std::string& member) {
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

class SweepPlotter {
public:
    SweepPlotter(const SweepTable& table, const Translate& translate)
        : table_(table), sweep_(table.sweep()), translate_(translate) {}

    Plot plot(const SweepChoice& choice) {
        arrangeRows();
        const std::vector<std::size_t> columns = chooseMembers(choice.plotted);
        const std::optional<std::size_t> along = columnAlong(choice.against);
        plot_.kind = along ? PlotKind::Points : PlotKind::Lines;
        plot_.includesZero = false;
        plot_.categoryTitle = headingOf(along.value_or(0));
        plot_.title = Message::tr("%1 against %2").with(plot_.valueTitle, plot_.categoryTitle).text(translate_);
        for (const double place : places_)
            plot_.categories.push_back(along && !sweep_.tradeOff ? readableOverride(sweep_.axes[0].with(place))
                                       : along                   ? std::to_string(plot_.categories.size() + 1)
                                                                 : exactNumber(place));
        for (const std::size_t column : columns)
            for (const Line& line : lines_)
                addLine(line, column, along);
        if (!along) {
            plot_.positions = places_;
            addStretches();
        }
        chooseStrokes();
        addNotes();
        return std::move(plot_);
    }

private:
    /// The table's row at each of `places_`.
    using Line = std::vector<std::optional<std::size_t>>;

    std::string headingOf(std::size_t column) const { return cellText(table_.heading(column), translate_); }
    void note(const Message& text) { plot_.notes.push_back(text.text(translate_)); }

    std::vector<double> ascendingValues(std::size_t axis) const {
        std::vector<double> values(table_.rowCount());
        std::ranges::transform(table_.points(), values.begin(), [axis](const auto& one) { return one->values[axis]; });
        std::ranges::sort(values);
        values.erase(std::ranges::unique(values).begin(), values.end());
        return values;
    }

    void arrangeRows() {
        places_ = ascendingValues(0);
        const bool hasTwo = sweep_.axes.size() == 2;
        const std::vector<double> all = hasTwo ? ascendingValues(1) : std::vector<double>{0};
        std::vector<double> drawn(std::min(all.size(), paperColours.size()));
        for (std::size_t at = 0; at < drawn.size(); ++at)
            drawn[at] = all[at == 0 ? 0 : at * (all.size() - 1) / (drawn.size() - 1)];
        lines_.assign(drawn.size(), Line(places_.size()));
        for (std::size_t row = 0; row < table_.rowCount(); ++row) {
            const std::vector<double>& values = table_.points()[row]->values;
            if (const auto line = std::ranges::find(drawn, hasTwo ? values[1] : 0); line != drawn.end())
                lines_[line - drawn.begin()][std::ranges::lower_bound(places_, values[0]) - places_.begin()] = row;
        }
        if (!hasTwo)
            return;
        plot_.seriesTitle = headingOf(1);
        for (const double value : drawn)
            plot_.series.push_back(readableOverride(sweep_.axes[1].with(value)));
        if (drawn.size() < all.size())
            note(Message::tr("%1 of %2 values of %3 are drawn.").with(drawn.size(), all.size(), sweep_.axes[1].target));
    }

    std::vector<std::size_t> columnsNamed(const std::string& name) const {
        std::vector<std::size_t> columns = table_.columnsOf(name);
        if (columns.empty())
            throw Failure({}, Message::tr("'%1' names no member that has a number").with(name));
        return columns;
    }

    std::vector<std::size_t> chooseMembers(const std::string& plotted) {
        const bool hasTwo = sweep_.axes.size() == 2;
        const std::vector<std::size_t> all =
            plotted.empty() ? std::vector{table_.objectiveColumn()} : columnsNamed(plotted);
        std::vector<std::size_t> columns =
            weightiestColumns(table_, all, hasTwo ? mostSweepPanels : paperColours.size());
        // A single line has no legend to name it.
        plot_.valueTitle = columns.size() == 1 ? headingOf(columns.front()) : plotted;
        if (columns.size() < all.size())
            note(Message::tr("%1 of %2 members are drawn: those that move most, and then the largest.")
                     .with(columns.size(), all.size()));
        std::vector<std::string>& labels = hasTwo ? plot_.panels : plot_.series;
        for (std::size_t at = 0; at < columns.size() && (!hasTwo || columns.size() > 1); ++at) {
            const std::string member = headingOf(columns[at]);
            const std::string label = all.size() > 1 ? subscriptLabel(member) : member;
            labels.push_back(std::ranges::count(labels, label) == 0 ? label : member);
        }
        return columns;
    }

    std::optional<std::size_t> columnAlong(const std::string& against) const {
        if (against.empty())
            return sweep_.tradeOff ? std::optional<std::size_t>(0) : std::nullopt;
        const std::vector<std::size_t> columns = columnsNamed(against);
        if (columns.size() > 1)
            throw Failure({}, Message::tr("the axis takes one member, such as %1, and '%2' names %3")
                                  .with(headingOf(columns.front()), against, columns.size()));
        return columns.front();
    }

    void addLine(const Line& line, std::size_t column, std::optional<std::size_t> along) {
        std::vector<std::optional<double>>& values = plot_.values.emplace_back();
        if (along)
            plot_.xs.emplace_back();
        for (const std::optional<std::size_t> row : line) {
            values.push_back(finiteAt(table_, row, column));
            if (!along)
                continue;
            plot_.xs.back().push_back(values.back() ? finiteAt(table_, row, *along) : std::nullopt);
            if (!plot_.xs.back().back())
                values.back().reset();
        }
    }

    /// The reason why no line has a solution at a place, or else Optimal.
    SweepStatus commonStatus(std::size_t place) const {
        std::optional<SweepStatus> common;
        for (const Line& line : lines_) {
            const SweepStatus status = line[place] ? table_.points()[*line[place]]->status : SweepStatus::Optimal;
            if (hasSolution(status) || status != common.value_or(status))
                return SweepStatus::Optimal;
            common = status;
        }
        return common.value_or(SweepStatus::Optimal);
    }

    void addStretches() {
        SweepStatus before = SweepStatus::Optimal;
        for (std::size_t at = 0; at < places_.size(); ++at) {
            const SweepStatus status = commonStatus(at);
            // Where the status changes is known only to within a step.
            const double border = at == 0 ? places_[at] : places_[at - 1] / 2 + places_[at] / 2;
            if (!hasSolution(before))
                plot_.stretches.back().to = status == before ? places_[at] : border;
            if (!hasSolution(status) && status != before)
                plot_.stretches.push_back(
                    {border, places_[at], sweepStatusName(status).text(translate_), status == SweepStatus::Infeasible});
            hatched_ += hasSolution(status) ? 0 : lines_.size();
            before = status;
        }
    }

    /// Only a plot with stretches breaks its lines. In any other, a line with a gap is left as marks.
    void chooseStrokes() {
        plot_.strokes.assign(plot_.series.size(), Plot::Stroke::Line);
        for (std::size_t line = 0; line < plot_.values.size() && plot_.stretches.empty(); ++line) {
            const auto& values = plot_.values[line];
            const auto isThere = [](const std::optional<double>& value) { return value.has_value(); };
            const auto gap = std::find_if_not(std::ranges::find_if(values, isThere), values.end(), isThere);
            if (std::any_of(gap, values.end(), isThere))
                plot_.strokes[line % plot_.series.size()] = Plot::Stroke::Marks;
        }
    }

    void addNotes() {
        const SweepTable::Points& points = table_.points();
        const auto unsolved = static_cast<std::size_t>(
            std::ranges::count_if(points, [](const auto& point) { return !hasSolution(point->status); }));
        if (unsolved > hatched_)
            note(Message::tr("Runs without a solution: %1 of %2.").with(unsolved, points.size()));
        if (const auto unproven = std::ranges::count(points, SweepStatus::Feasible, &SweepPoint::status); unproven > 0)
            note(Message::tr("Solutions that are not proven optimal: %1.").with(static_cast<std::size_t>(unproven)));
        if (!sweep_.tradeOff && points.size() < sweep_.size())
            note(Message::tr("Runs that are done: %1 of %2.").with(points.size(), sweep_.size()));
        if (sweep_.tradeOff && points.size() == 1)
            note(Message::tr("One solution is the best for both objectives."));
        else if (sweep_.tradeOff && std::ranges::any_of(points, &SweepPoint::hasIntegers))
            note(Message::tr("With integer variables, there may be no solutions on the line between two points."));
    }

    const SweepTable& table_;
    const Sweep& sweep_;
    const Translate& translate_;
    /// The values of the first axis, ascending.
    std::vector<double> places_;
    /// One for each value of the second axis that is drawn, or just one.
    std::vector<Line> lines_;
    /// How many runs the stretches account for.
    std::size_t hatched_ = 0;
    Plot plot_;
};

} // namespace

std::vector<std::string> SweepChoice::shown() const {
    std::vector<std::string> names = {plotted, against};
    std::erase(names, "");
    return names;
}

Plot plotOfSweep(const SweepTable& table, const SweepChoice& choice, const Translate& translate) {
    return SweepPlotter(table, translate).plot(choice);
}

} // namespace mathprog
