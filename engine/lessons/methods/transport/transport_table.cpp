#include "engine/lessons/methods/transport/transport_table.h"

#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

constexpr std::size_t mostTransportLines = 20;

class TransportReader {
public:
    explicit TransportReader(const SmallProblem& problem) : problem_(problem) {}

    TransportTable read() {
        dropBoundingRows();
        checkRows();
        divideRows();
        makeLines();
        for (std::size_t variable = 0; variable < rowsOf_.size(); ++variable)
            place(variable);
        return std::move(table_);
    }

private:
    /// A row with one variable may be a source with one route, so it is a bound only if the variable has rows to spare.
    void dropBoundingRows() {
        std::vector<std::size_t> counts;
        for (const std::vector<std::size_t>& rows : problem_.rowsOfVariables())
            counts.push_back(rows.size());
        const auto absorbIf = [&](const auto& isLikelyBound) {
            problem_.absorbRows([&](const UnitProblem::Row& row) {
                std::size_t& count = counts[row.terms[0].variable];
                const bool isBound = count > 2 && isLikelyBound(row);
                count -= isBound ? 1 : 0;
                return isBound;
            });
        };
        absorbIf([&](const UnitProblem::Row& row) {
            return NameParts(row.name).subscripts == NameParts(nameOf(row.terms[0].variable)).subscripts;
        });
        absorbIf([](const UnitProblem::Row& row) { return row.bounds.lower == 0 || row.bounds.upper == 0; });
        absorbIf([](const UnitProblem::Row&) { return true; });
        rowsOf_ = problem_.rowsOfVariables();
    }

    void checkRows() const {
        for (const UnitProblem::Row& row : problem_.rows)
            for (const UnitProblem::Term& term : row.terms)
                if (term.sign < 0)
                    throw Misfit{
                        Message::tr("%1 adds %2 but subtracts %3. A supply or a demand only adds up what is sent.")
                            .with(row.name, nameOf(row.terms[0].variable), nameOf(term.variable))};
        for (std::size_t variable = 0; variable < rowsOf_.size(); ++variable) {
            if (rowsOf_[variable].empty() || rowsOf_[variable].size() > 2)
                throw Misfit{Message::tr("%1 stands in %2 constraints. A route stands in two: that of its source and "
                                         "that of its destination.")
                                 .with(nameOf(variable), rowsOf_[variable].size())};
            problem_.requireStartAtZero(variable);
        }
        if (std::ranges::none_of(rowsOf_, [](const auto& rows) { return rows.size() == 2; }))
            throw Misfit{Message::tr("No variable stands in two constraints, so nothing is sent from a source to a "
                                     "destination.")};
    }

    /// The rows that routes connect with one row, each with its side relative to that row.
    std::vector<std::size_t> spreadFrom(std::size_t first) {
        std::vector<std::size_t> reached = {first};
        sideOf_[first] = 0;
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const std::size_t row = reached[next];
            for (const UnitProblem::Term& term : problem_.rows[row].terms)
                for (const std::size_t other : rowsOf_[term.variable]) {
                    if (other != row && sideOf_[other] == sideOf_[row])
                        throw Misfit{
                            Message::tr("The constraints do not divide into sources and destinations: %1 joins "
                                        "%2 and %3, which would be on the same side.")
                                .with(nameOf(term.variable), problem_.rows[row].name, problem_.rows[other].name)};
                    if (!sideOf_[other]) {
                        sideOf_[other] = 1 - *sideOf_[row];
                        reached.push_back(other);
                    }
                }
        }
        return reached;
    }

    /// Positive if a row looks like a source. Its routes' first subscript says most, then its kin, then its relation.
    int leaningOf(std::size_t index, const std::vector<std::size_t>& placed) const {
        const UnitProblem::Row& row = problem_.rows[index];
        const NameParts own(row.name);
        int leaning = (row.bounds.upper ? 1 : 0) - (row.bounds.lower ? 1 : 0);
        for (const std::size_t other : placed)
            if (NameParts(problem_.rows[other].name).stem == own.stem ||
                (!row.bounds.isFixed() && relationOf(problem_.rows[other]) == relationOf(row)))
                leaning += sideOf_[other] == 0U ? 2 : -2;
        for (const UnitProblem::Term& term : row.terms) {
            const NameParts route(nameOf(term.variable));
            if (own.subscripts.size() == 1 && route.subscripts.size() == 2)
                leaning +=
                    100 * ((route.subscripts[0] == own.subscripts[0]) - (route.subscripts[1] == own.subscripts[0]));
        }
        return leaning;
    }

    static std::pair<bool, bool> relationOf(const UnitProblem::Row& row) {
        return {row.bounds.lower.has_value(), row.bounds.upper.has_value()};
    }

    void divideRows() {
        sideOf_.resize(problem_.rows.size());
        std::vector<std::size_t> placed;
        for (std::size_t first = 0; first < sideOf_.size(); ++first) {
            if (sideOf_[first])
                continue;
            const std::vector<std::size_t> reached = spreadFrom(first);
            int leaning = 0;
            for (const std::size_t row : reached)
                leaning += (sideOf_[row] == 0U ? 1 : -1) * leaningOf(row, placed);
            for (const std::size_t row : reached) {
                if (leaning < 0)
                    sideOf_[row] = 1 - *sideOf_[row];
                placed.push_back(row);
            }
        }
    }

    static TransportTable::Line lineOf(const UnitProblem::Row& row) {
        const auto& [lower, upper] = row.bounds;
        const bool hasFloor = lower && lower->sign() > 0;
        if (upper && (upper->sign() < 0 || (lower && *lower > *upper)))
            throw Misfit{
                Message::tr("%1 cannot hold with amounts of 0 or more, so there is no solution.").with(row.name)};
        if (hasFloor && upper && *lower < *upper)
            throw Misfit{Message::tr("%1 has two limits. The table has room for one.").with(row.name)};
        TransportTable::Line line{.name = row.name, .mayExceed = !upper};
        line.amount = upper ? *upper : hasFloor ? *lower : Fraction();
        if (upper && !row.bounds.isFixed())
            line.idle.cost = {};
        return line;
    }

    void makeLines() {
        std::array<std::vector<std::string>, 2> names;
        for (std::size_t row = 0; row < sideOf_.size(); ++row) {
            const std::size_t side = *sideOf_[row];
            placeOf_.push_back(names[side].size());
            names[side].push_back(problem_.rows[row].name);
            table_.sides[side].push_back(lineOf(problem_.rows[row]));
        }
        if (std::max(table_.height(), table_.width()) > mostTransportLines)
            throw Misfit{
                Message::tr("Steps are shown for up to %1 rows and %1 columns; this table has %2 and %3. Try it "
                            "with less data.")
                    .with(mostTransportLines, table_.height(), table_.width())};
        for (const std::size_t side : {0, 1}) {
            const std::vector<std::string> labels = shortLabels(names[side]);
            for (std::size_t line = 0; line < labels.size(); ++line)
                table_.sides[side][line].label = Message::verbatim(markedName(labels[line]));
        }
        table_.cells.resize(table_.height() * table_.width());
    }

    void place(std::size_t variable) {
        const auto& [name, bounds, cost, isInteger] = problem_.variables[variable];
        const std::vector<std::size_t>& rows = rowsOf_[variable];
        if (bounds.upper == 0)
            return;
        const auto isHeldBy = [&bounds = bounds, this](std::size_t row) {
            const std::optional<Fraction>& limit = problem_.rows[row].bounds.upper;
            return limit && *limit <= *bounds.upper;
        };
        if (bounds.upper && std::ranges::none_of(rows, isHeldBy))
            throw Misfit{Message::tr("%1 may be at most %2. The table has no room for a limit on one route.")
                             .with(name, bounds.upper->typeset())};
        const std::size_t side = *sideOf_[rows[0]];
        const TransportTable::Cell cell{cost, variable};
        if (rows.size() == 1) {
            TransportTable::Line& line = table_.sides[side][placeOf_[rows[0]]];
            if (line.mayExceed && cost.sign() < 0)
                throw Misfit{Message::tr("Nothing limits %1, and each unit of it improves the objective.").with(name)};
            if (cell.cost < line.idle.cost)
                line.idle = cell;
            return;
        }
        TransportTable::Cell& route = table_.cells[table_.cellAt(side, placeOf_[rows[0]], placeOf_[rows[1]])];
        if (route.variable)
            throw Misfit{
                Message::tr("%1 and %2 both join %3 and %4. The table has one cell for each pair.")
                    .with(nameOf(*route.variable), name, problem_.rows[rows[0]].name, problem_.rows[rows[1]].name)};
        route = cell;
    }

    const std::string& nameOf(std::size_t variable) const { return problem_.variables[variable].name; }

    UnitProblem problem_;
    std::vector<std::vector<std::size_t>> rowsOf_;
    /// For each row of the problem, its side of the table and its place there.
    std::vector<std::optional<std::size_t>> sideOf_;
    std::vector<std::size_t> placeOf_;
    TransportTable table_;
};

} // namespace

Fraction TransportTable::total(std::size_t side) const {
    Fraction sum;
    for (const Line& line : sides[side])
        sum += line.amount;
    return sum;
}

Message TransportTable::cellName(std::size_t cell) const {
    return Message::tr("%1 → %2").with(sides[0][lineOf(cell, 0)].label, sides[1][lineOf(cell, 1)].label);
}

CellBoard TransportTable::emptyBoard() const {
    CellBoard board;
    for (const std::size_t side : {0, 1})
        for (const Line& line : sides[side])
            (side == 0 ? board.rows : board.columns).push_back({line.label});
    board.cells.resize(cells.size());
    return board;
}

void TransportTable::addLine(std::size_t side, Line line, const std::vector<Cell>& itsCells) {
    sides[side].push_back(std::move(line));
    // The places ascend, so each is right by the time that it is filled.
    for (std::size_t other = 0; other < itsCells.size(); ++other)
        cells.insert(cells.begin() + static_cast<std::ptrdiff_t>(cellAt(side, sides[side].size() - 1, other)),
                     itsCells[other]);
}

TransportTable readTransportTable(const SmallProblem& problem) {
    return TransportReader(problem).read();
}

} // namespace mathprog
