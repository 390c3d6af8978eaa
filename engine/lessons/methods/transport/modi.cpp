#include "engine/lessons/methods/transport/modi.h"

#include "engine/lessons/methods/transport/table_setup.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

class ModiMethod {
public:
    ModiMethod(MethodRecorder& recorder, FirstPlanRule rule)
        : recorder_(recorder), balanced_(setUpTable(recorder, TableKind::Transport)), table_(balanced_.table),
          plan_(makeFirstPlan(recorder, table_, rule)) {}

    MethodTrace improve() {
        for (;; ++round_) {
            price();
            const std::optional<std::size_t> usual = usualEntering();
            showReducedCosts(usual.has_value());
            if (!usual)
                return conclude();
            const std::size_t entering = recorder_.ask(Message::tr("Which cell should enter the plan?"), *usual,
                                                       [this](std::size_t cell) { return judgeEntering(cell); });
            loop_ = {entering};
            extendLoop();
            askForLoop();
            shiftAlongLoop();
        }
    }

private:
    using Verdict = std::optional<MethodRecorder::Verdict>;

    const LinearNumber& costOf(std::size_t cell) const { return table_.cells[cell].cost; }
    const LinearNumber& priceAt(std::size_t cell, std::size_t side) const {
        return *prices_[side][table_.lineOf(cell, side)];
    }
    LinearNumber reducedCost(std::size_t cell) const { return costOf(cell) - priceAt(cell, 0) - priceAt(cell, 1); }

    /// Bland's rule cannot cycle. It takes over when many rounds in a row have moved nothing.
    bool isStalled() const { return idleRounds_ > table_.height() + table_.width(); }

    Message priceName(std::size_t side, std::size_t line) const {
        return Message::tr("%1(%2)").with(side == 0 ? "u" : "v", table_.sides[side][line].label);
    }

    void askAbout(std::size_t cell, const StepWords& words, Message prompt, const LinearNumber& number, Message hint) {
        recorder_.askNumber(
            [&] {
                MethodStep step{words, pricedBoard(false)};
                step.cells->cells[cell].isMarked = true;
                return step;
            },
            std::move(prompt), number, std::move(hint));
    }

    void price() {
        prices_ = {Prices(table_.height()), Prices(table_.width())};
        prices_[0][0].emplace();
        StepWords words{Message::tr("Round %1: prices").with(round_)};
        words.sentences.push_back(
            Message::tr("Each row gets a price u and each column a price v, so that u + v is the cost "
                        "of each cell in use. The first row's price is set to 0."));
        // The working is written out once, as far as it is short.
        constexpr std::size_t mostSentences = 9;
        std::vector<std::pair<std::size_t, std::size_t>> priced = {{0, 0}};
        for (std::size_t next = 0; next < priced.size(); ++next) {
            const auto [side, line] = priced[next];
            for (std::size_t other = 0; other < prices_[1 - side].size(); ++other) {
                const std::size_t cell = table_.cellAt(side, line, other);
                if (!plan_[cell] || prices_[1 - side][other])
                    continue;
                const LinearNumber price = costOf(cell) - *prices_[side][line];
                if (round_ == 1)
                    askAbout(cell, {words.title, {words.sentences[0]}},
                             Message::tr("What is %1?").with(priceName(1 - side, other)), price,
                             Message::tr("In the marked cell, u + v must equal the cost."));
                prices_[1 - side][other] = price;
                priced.emplace_back(1 - side, other);
                if (words.sentences.size() < mostSentences)
                    words.sentences.push_back(Message::tr("%1 gives %2 = %3 − %4 = %5.")
                                                  .with(table_.cellName(cell), priceName(1 - side, other),
                                                        markedLinear(costOf(cell)), markedFactor(*prices_[side][line]),
                                                        markedLinear(priceAt(cell, 1 - side))));
            }
        }
        if (round_ == 1)
            recorder_.add({std::move(words), pricedBoard(false)});
    }

    CellBoard pricedBoard(bool withReducedCosts) const {
        CellBoard board = boardOfPlan(table_, plan_);
        for (const std::size_t side : {0, 1}) {
            CellBoard::Margin& margin = (side == 0 ? board.right : board.below).emplace_back();
            margin.name = Message::verbatim(side == 0 ? "u" : "v");
            for (const std::optional<LinearNumber>& price : prices_[side])
                margin.values.push_back(price ? markedLinear(*price) : "");
        }
        for (std::size_t cell = 0; withReducedCosts && cell < plan_.size(); ++cell)
            if (!plan_[cell]) {
                const LinearNumber reduced = reducedCost(cell);
                board.cells[cell].value = '(' + markedLinear(reduced) + ')';
                board.cells[cell].look =
                    reduced.sign() < 0 ? CellBoard::Cell::Look::Strong : CellBoard::Cell::Look::Quiet;
            }
        return board;
    }

    std::optional<std::size_t> usualEntering() const {
        std::optional<std::size_t> best;
        for (std::size_t cell = 0; cell < plan_.size(); ++cell)
            if (reducedCost(cell).sign() < 0 && (!best || (!isStalled() && reducedCost(cell) < reducedCost(*best))))
                best = cell;
        return best;
    }

    void showReducedCosts(bool canImprove) {
        StepWords words{Message::tr("Round %1: the test").with(round_)};
        constexpr int mostAsked = 3;
        for (std::size_t cell = 0, asked = 0; round_ == 1 && cell < plan_.size(); ++cell)
            if (!plan_[cell] && asked++ < mostAsked)
                askAbout(
                    cell, words,
                    Message::tr("By how much would one unit in %1 change the plan's cost?").with(table_.cellName(cell)),
                    reducedCost(cell), Message::tr("Take its row's u and its column's v from its cost."));
        if (round_ > 1)
            words.sentences.push_back(Message::tr("The prices u and v are found again for the new plan."));
        words.sentences.push_back(
            Message::tr("Each empty cell shows cost − u − v in parentheses. That is how much one unit "
                        "sent there would change the plan's cost."));
        words.sentences.push_back(canImprove ? Message::tr("There is a negative one, so the method goes on.")
                                             : Message::tr("None is negative, so no plan is cheaper."));
        recorder_.add({std::move(words), pricedBoard(true)});
    }

    Verdict judgeEntering(std::size_t cell) const {
        if (cell >= plan_.size())
            return std::nullopt;
        const Message name = table_.cellName(cell);
        if (plan_[cell])
            return {{false, Message::tr("%1 is in the plan already.").with(name)}};
        const LinearNumber reduced = reducedCost(cell);
        if (reduced.sign() >= 0)
            return {{false, Message::tr("Each unit in %1 would add %2 to the cost. Look for a negative number.")
                                .with(name, markedLinear(reduced))}};
        return {{true, Message::tr("Each unit in %1 saves %2.").with(name, markedLinear(-reduced))}};
    }

    /// The loop leaves the entering cell along its row, and turns at each corner.
    bool extendLoop() {
        const std::size_t side = (loop_.size() - 1) % 2;
        const std::size_t last = loop_.back();
        if (side == 1 && table_.lineOf(last, 1) == table_.lineOf(loop_.front(), 1))
            return true;
        for (std::size_t other = 0; other < table_.sides[1 - side].size(); ++other) {
            const std::size_t cell = table_.cellAt(side, table_.lineOf(last, side), other);
            if (cell == last || !plan_[cell])
                continue;
            loop_.push_back(cell);
            if (extendLoop())
                return true;
            loop_.pop_back();
        }
        return false;
    }

    CellBoard loopBoard(std::size_t corners, bool isClosed) const {
        CellBoard board = pricedBoard(false);
        board.loop.assign(loop_.begin(), loop_.begin() + static_cast<std::ptrdiff_t>(corners));
        board.loopIsClosed = isClosed;
        for (std::size_t corner = 0; corner < corners; ++corner)
            board.cells[loop_[corner]].sign = corner % 2 == 0 ? "+" : "−";
        board.cells[loop_.front()].isMarked = true;
        return board;
    }

    StepWords loopWords() const {
        const std::size_t cell = loop_.front();
        return {Message::tr("Round %1: the loop").with(round_),
                {Message::tr("%1 enters, with %2 − %3 − %4 = %5.")
                     .with(table_.cellName(cell), markedLinear(costOf(cell)), markedFactor(priceAt(cell, 0)),
                           markedFactor(priceAt(cell, 1)), markedLinear(reducedCost(cell))),
                 Message::tr(
                     "A loop leads from it along rows and columns, and turns only at cells in use. Its corners gain "
                     "and lose in turn, so that every line keeps its total.")}};
    }

    Verdict judgeCorner(std::size_t cell, std::size_t corner) const {
        if (cell >= plan_.size())
            return std::nullopt;
        const Message name = table_.cellName(cell);
        const std::size_t last = loop_[corner - 1];
        const std::size_t side = (corner - 1) % 2;
        if (cell == loop_[corner] || (corner == 1 && cell == loop_.back()))
            return {{true, Message::tr("The loop turns at %1.").with(name)}};
        if (!plan_[cell])
            return {{false, Message::tr("%1 is not in use, so the loop cannot turn there.").with(name)}};
        const auto sharesLine = [&](std::size_t along) {
            return table_.lineOf(cell, along) == table_.lineOf(last, along);
        };
        const bool isInLine = corner == 1 ? sharesLine(0) || sharesLine(1) : sharesLine(side != isReversed_ ? 1 : 0);
        if (cell == last || !isInLine)
            return {{false, Message::tr("The loop goes along a row and a column in turn, so %1 cannot come after %2.")
                                .with(name, table_.cellName(last))}};
        return {{false, Message::tr("From %1, no cells in use lead back to the start.").with(name)}};
    }

    /// A student may go round either way.
    void askForLoop() {
        isReversed_ = false;
        for (std::size_t corner = 1; corner < loop_.size(); ++corner) {
            recorder_.addDetail([&] { return MethodStep{loopWords(), loopBoard(corner, false)}; });
            if (recorder_.ask(Message::tr("Where does the loop turn next?"), loop_[corner],
                              [&](std::size_t cell) { return judgeCorner(cell, corner); }) != loop_[corner]) {
                std::reverse(loop_.begin() + 1, loop_.end());
                isReversed_ = true;
            }
        }
    }

    Verdict judgeLeaving(std::size_t cell, const Fraction& amount) const {
        if (cell >= plan_.size())
            return std::nullopt;
        const Message name = table_.cellName(cell);
        const auto corner = std::ranges::find(loop_, cell);
        if (corner == loop_.end() || (corner - loop_.begin()) % 2 == 0)
            return {{false, Message::tr("%1 loses nothing. Look at the corners with a minus.").with(name)}};
        if (*plan_[cell] > amount)
            return {{false, Message::tr("Moving the %2 of %1 would take another corner below 0.")
                                .with(name, markedNumber(*plan_[cell]))}};
        return {{true, Message::tr("No corner with a minus has less than %1.").with(name)}};
    }

    void shiftAlongLoop() {
        recorder_.add({loopWords(), loopBoard(loop_.size(), true)});
        std::size_t usual = loop_[1];
        std::string losers;
        for (std::size_t corner = 1; corner < loop_.size(); corner += 2) {
            const std::size_t cell = loop_[corner];
            appendListed(losers, markedNumber(*plan_[cell]));
            if (std::tie(*plan_[cell], cell) < std::tie(*plan_[usual], usual))
                usual = cell;
        }
        const Fraction amount = *plan_[usual];
        const std::size_t leaving = recorder_.ask(Message::tr("Which cell leaves the plan?"), usual,
                                                  [&](std::size_t cell) { return judgeLeaving(cell, amount); });
        const LinearNumber saving = -reducedCost(loop_.front());
        plan_[loop_.front()].emplace();
        bool leavesZero = false;
        for (std::size_t corner = 0; corner < loop_.size(); ++corner) {
            *plan_[loop_[corner]] += corner % 2 == 0 ? amount : -amount;
            leavesZero |= loop_[corner] != leaving && plan_[loop_[corner]]->isZero();
        }
        plan_[leaving].reset();
        idleRounds_ = amount.isZero() ? idleRounds_ + 1 : 0;

        StepWords words{
            Message::tr("Round %1: the new plan").with(round_),
            {Message::tr("The corners with a minus allow min(%1) = %2 to move round the loop, and %3 leaves the plan.")
                 .with(losers, markedNumber(amount), table_.cellName(leaving)),
             Message::tr("That saves %1 × %2 = %3, so the plan now costs %4.")
                 .with(markedNumber(amount), markedFactor(saving), markedLinear(saving * amount),
                       markedLinear(costOfPlan(table_, plan_)))}};
        if (leavesZero)
            words.remarks.push_back(
                {StepRemark::Tone::Warning, Message::tr("Degeneracy"),
                 amount.isZero() ? Message::tr("Nothing moves, but another cell is in use, and so the prices change.")
                                 : Message::tr("Several corners reach 0 together. Only one leaves, and the others "
                                               "stay in use with 0.")});
        CellBoard board = boardOfPlan(table_, plan_);
        board.cells[loop_.front()].isMarked = true;
        recorder_.add({std::move(words), std::move(board)});
    }

    MethodTrace conclude() {
        MethodStep step{{Message::tr("The best plan")}, pricedBoard(false)};
        std::vector<Fraction> amounts;
        amounts.reserve(plan_.size());
        for (const std::optional<Fraction>& amount : plan_)
            amounts.push_back(amount.value_or(0));
        // A loop that moves nothing would give the same plan.
        for (std::size_t cell = 0; cell < plan_.size() && step.words.remarks.empty(); ++cell) {
            if (plan_[cell] || reducedCost(cell).sign() != 0 || !isAllowed(costOfPlan(table_, plan_)))
                continue;
            loop_ = {cell};
            extendLoop();
            bool moves = true;
            for (std::size_t corner = 1; corner < loop_.size(); corner += 2)
                moves &= !plan_[loop_[corner]]->isZero();
            if (moves)
                step.words.remarks.push_back(
                    {StepRemark::Tone::Good, Message::tr("Several optima"),
                     Message::tr("%1 could enter without changing the cost.").with(table_.cellName(cell))});
        }
        return concludeTable(recorder_, balanced_, amounts, std::move(step));
    }

    using Prices = std::vector<std::optional<LinearNumber>>;

    MethodRecorder& recorder_;
    BalancedTable balanced_;
    const TransportTable& table_;
    TransportPlan plan_;
    std::array<Prices, 2> prices_;
    std::vector<std::size_t> loop_;
    /// The loop leaves its first cell along the column.
    bool isReversed_ = false;
    std::size_t round_ = 1;
    std::size_t idleRounds_ = 0;
};

} // namespace

MethodTrace traceTransport(MethodRecorder& recorder, FirstPlanRule rule) {
    return ModiMethod(recorder, rule).improve();
}

} // namespace mathprog
