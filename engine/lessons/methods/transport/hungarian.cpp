#include "engine/lessons/methods/transport/hungarian.h"

#include "engine/lessons/methods/transport/table_setup.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

/// A flag for each row of a square table, and then one for each column.
using LineFlags = std::vector<bool>;

/// As many zeros as possible of which no two share a line, outside the excluded lines.
class ZeroMatching {
public:
    ZeroMatching(const TransportTable& table, const LineFlags& excluded)
        : table_(table), size_(table.height()), excluded_(excluded), rowOfColumn_(size_) {
        for (std::size_t row = 0; row < size_; ++row) {
            seen_.assign(2 * size_, false);
            if (!excluded[row] && match(row))
                ++count_;
        }
    }

    std::size_t count() const { return count_; }

    /// As many lines as there are matched zeros, which cover all zeros. This is König's construction.
    LineFlags cover() {
        seen_.assign(2 * size_, false);
        for (std::size_t row = 0; row < size_; ++row)
            if (!excluded_[row] && std::ranges::count(rowOfColumn_, std::optional(row)) == 0)
                match(row);
        LineFlags lines = seen_;
        for (std::size_t row = 0; row < size_; ++row)
            lines[row] = !excluded_[row] && !seen_[row];
        return lines;
    }

private:
    bool match(std::size_t row) {
        seen_[row] = true;
        for (std::size_t column = 0; column < size_; ++column) {
            if (excluded_[size_ + column] || seen_[size_ + column] ||
                table_.cells[row * size_ + column].cost.sign() != 0)
                continue;
            seen_[size_ + column] = true;
            if (!rowOfColumn_[column] || match(*rowOfColumn_[column])) {
                rowOfColumn_[column] = row;
                return true;
            }
        }
        return false;
    }

    const TransportTable& table_;
    std::size_t size_;
    const LineFlags& excluded_;
    std::vector<std::optional<std::size_t>> rowOfColumn_;
    LineFlags seen_;
    std::size_t count_ = 0;
};

class HungarianMethod {
public:
    explicit HungarianMethod(MethodRecorder& recorder)
        : recorder_(recorder), balanced_(setUpTable(recorder, TableKind::Assignment)), table_(balanced_.table),
          size_(table_.height()), lines_(2 * size_) {}

    MethodTrace solve() {
        reduce(0);
        reduce(1);
        while (coverZeros() < size_) {
            makeNewZero();
            ++round_;
        }
        return assign();
    }

private:
    using Verdict = std::optional<MethodRecorder::Verdict>;

    LinearNumber& entry(std::size_t cell) { return table_.cells[cell].cost; }
    const LinearNumber& entry(std::size_t cell) const { return table_.cells[cell].cost; }
    const Message& labelOf(std::size_t line) const { return table_.sides[line / size_][line % size_].label; }
    int linesThrough(std::size_t cell) const { return lines_[cell / size_] + lines_[size_ + cell % size_]; }
    std::size_t freeZeros(const LineFlags& excluded) const { return ZeroMatching(table_, excluded).count(); }

    CellBoard board() const {
        CellBoard shown = assignmentBoard(table_);
        for (std::size_t cell = 0; cell < shown.cells.size(); ++cell)
            if (entry(cell).sign() == 0)
                shown.cells[cell].look = CellBoard::Cell::Look::Strong;
        for (std::size_t line = 0; line < size_; ++line) {
            shown.rows[line].isStruck = lines_[line];
            shown.columns[line].isStruck = lines_[size_ + line];
        }
        return shown;
    }

    void reduce(std::size_t side) {
        CellBoard::Margin taken{Message::tr("Taken")};
        bool changes = false;
        for (std::size_t line = 0; line < size_; ++line) {
            LinearNumber least = entry(table_.cellAt(side, line, 0));
            for (std::size_t other = 1; other < size_; ++other)
                least = std::min(least, entry(table_.cellAt(side, line, other)));
            for (std::size_t other = 0; other < size_; ++other)
                entry(table_.cellAt(side, line, other)) = entry(table_.cellAt(side, line, other)) - least;
            taken.values.push_back(markedLinear(least));
            changes |= least.sign() != 0;
        }
        CellBoard shown = board();
        (side == 0 ? shown.right : shown.below).push_back(std::move(taken));
        StepWords words{side == 0 ? Message::tr("Reducing the rows") : Message::tr("Reducing the columns")};
        words.sentences.push_back(
            side == 0 ? Message::tr("Each row's least number is taken from the whole row. Every assignment "
                                    "uses each row once, so the best one stays the best.")
                      : Message::tr("The same is done for each column."));
        if (!changes)
            words.sentences.push_back(Message::tr("Here the least is 0 in each, so nothing changes."));
        recorder_.add({std::move(words), std::move(shown)});
    }

    Verdict judgeLine(std::size_t target, std::size_t needed) const {
        if (target < table_.cells.size())
            return std::nullopt;
        const std::size_t line = target - table_.cells.size();
        if (lines_[line])
            return {{false, Message::tr("%1 is covered already.").with(labelOf(line))}};
        LineFlags tried = lines_;
        tried[line] = true;
        if (freeZeros(tried) < needed)
            return {{true, Message::tr("A cover with the fewest lines goes through %1.").with(labelOf(line))}};
        return {{false, Message::tr("With a line through %1, the zeros would need more lines than they do without it.")
                            .with(labelOf(line))}};
    }

    /// Returns the number of lines.
    std::size_t coverZeros() {
        const std::size_t count = freeZeros(lines_);
        StepWords words{Message::tr("Round %1: covering the zeros").with(round_),
                        {Message::tr("All zeros are covered with as few lines as possible.")}};
        for (std::size_t needed = count; needed > 0; --needed) {
            recorder_.addDetail([&] { return MethodStep{words, board()}; });
            const LineFlags cover = ZeroMatching(table_, lines_).cover();
            const auto usual = static_cast<std::size_t>(std::find(cover.begin(), cover.end(), true) - cover.begin());
            const std::size_t target = recorder_.ask(
                Message::tr("Which row or column gets the next line? Pick its name."), table_.cells.size() + usual,
                [&](std::size_t picked) { return judgeLine(picked, needed); });
            lines_[target - table_.cells.size()] = true;
        }
        words.sentences.push_back(
            (count < size_
                 ? Message::tr(
                       "It takes %1, which is fewer than the %2 rows. So the zeros do not hold a whole assignment yet.")
                 : Message::tr("It takes %1, as many as the %2 rows. So the zeros hold a whole assignment."))
                .with(count, size_));
        recorder_.add({std::move(words), board()});
        return count;
    }

    void askForCrossing(const LinearNumber& least) {
        for (std::size_t cell = 0; cell < table_.cells.size(); ++cell)
            if (linesThrough(cell) == 2)
                return recorder_.askNumber(
                    [&] {
                        MethodStep step{{Message::tr("Round %1: a new zero").with(round_)}, board()};
                        step.cells->cells[cell].isMarked = true;
                        return step;
                    },
                    Message::tr("What does the number at %1 become?").with(table_.cellName(cell)), entry(cell) + least,
                    Message::tr("Where two lines cross, the least uncovered number is added."));
    }

    void makeNewZero() {
        std::optional<std::size_t> usual;
        for (std::size_t cell = 0; cell < table_.cells.size(); ++cell)
            if (linesThrough(cell) == 0 && (!usual || entry(cell) < entry(*usual)))
                usual = cell;
        const LinearNumber least = entry(*usual);
        const std::size_t chosen = recorder_.ask(
            Message::tr("Which number is taken from the uncovered cells?"), *usual, [&](std::size_t cell) -> Verdict {
                if (cell >= table_.cells.size())
                    return std::nullopt;
                if (linesThrough(cell) > 0)
                    return {{false, Message::tr("%1 is covered already.").with(table_.cellName(cell))}};
                if (entry(cell) > least)
                    return {{false, Message::tr("Taking %1 would make a smaller uncovered number negative.")
                                        .with(markedLinear(entry(cell)))}};
                return {{true, Message::tr("No uncovered number is less than %1.").with(markedLinear(least))}};
            });
        askForCrossing(least);
        for (std::size_t cell = 0; cell < table_.cells.size(); ++cell)
            entry(cell) = entry(cell) + least * (linesThrough(cell) - 1);
        CellBoard shown = board();
        shown.cells[chosen].isMarked = true;
        recorder_.add({{Message::tr("Round %1: a new zero").with(round_),
                        {Message::tr("The least uncovered number was %1, at %2.")
                             .with(markedLinear(least), table_.cellName(chosen)),
                         Message::tr("It is taken from each uncovered cell, and added where two lines cross. The other "
                                     "cells stay as they are.")}},
                       std::move(shown)});
        lines_.assign(2 * size_, false);
    }

    /// Whether the other lines can still all be paired through zeros, once this cell is taken.
    bool completes(std::size_t cell, std::size_t needed) const {
        LineFlags tried = lines_;
        tried[cell / size_] = tried[size_ + cell % size_] = true;
        return freeZeros(tried) + 1 == needed;
    }

    Verdict judgePair(std::size_t cell, std::size_t needed) const {
        if (cell >= table_.cells.size())
            return std::nullopt;
        const Message name = table_.cellName(cell);
        if (linesThrough(cell) > 0)
            return {{false, Message::tr("The row or the column of %1 has its partner already.").with(name)}};
        if (entry(cell).sign() != 0)
            return {{false, Message::tr("%1 is not a zero.").with(name)}};
        if (!completes(cell, needed))
            return {
                {false, Message::tr("After %1, the other zeros could not pair all that is left. Start with a line that "
                                    "has only one free zero.")
                            .with(name)}};
        return {{true, Message::tr("%1 is part of a whole assignment.").with(name)}};
    }

    MethodTrace assign() {
        lines_.assign(2 * size_, false);
        MethodStep step{{Message::tr("The assignment"),
                         {Message::tr("One zero is chosen in each row and each column. No number is negative, so no "
                                      "assignment is better.")}},
                        board()};
        std::vector<Fraction> amounts(table_.cells.size());
        for (std::size_t needed = size_; needed > 0; --needed) {
            recorder_.addDetail([&] { return step; });
            std::size_t usual = 0;
            while (linesThrough(usual) > 0 || entry(usual).sign() != 0 || !completes(usual, needed))
                ++usual;
            const std::size_t cell = recorder_.ask(Message::tr("Which zero is chosen next?"), usual,
                                                   [&](std::size_t picked) { return judgePair(picked, needed); });
            lines_[cell / size_] = lines_[size_ + cell % size_] = true;
            amounts[cell] = 1;
            step.cells->cells[cell].look = CellBoard::Cell::Look::Boxed;
        }
        return concludeTable(recorder_, balanced_, amounts, std::move(step));
    }

    MethodRecorder& recorder_;
    BalancedTable balanced_;
    /// Its costs are reduced as the method goes.
    TransportTable table_;
    std::size_t size_;
    LineFlags lines_;
    std::size_t round_ = 1;
};

} // namespace

MethodTrace traceHungarian(MethodRecorder& recorder) {
    return HungarianMethod(recorder).solve();
}

} // namespace mathprog
