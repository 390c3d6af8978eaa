#include "engine/lessons/methods/networks/maximum_flow.h"

#include "engine/lessons/methods/networks/flow_problem.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

class FlowSearch {
public:
    explicit FlowSearch(MethodRecorder& recorder)
        : recorder_(recorder), problem_(readFlowProblem(recorder.problem())), graph_(problem_.graph),
          flows_(graph_.arcs.size()) {}

    MethodTrace search() {
        recorder_.add(stepWith(
            {Message::tr("The problem as a network"),
             {Message::tr(
                  "Each variable is an arc, which shows its flow and its capacity. At each node with an equation, "
                  "as much flows in as flows out."),
              Message::tr(
                  "As much as possible is to flow from %1 to %2. Ford and Fulkerson's method adds one path after another.")
                  .with(graph_.markedNode(problem_.source), graph_.markedNode(problem_.sink))},
             problem_.remarks}));
        for (; searchFrom({problem_.source})[problem_.sink]; ++count_) {
            choosePath();
            if (!augment())
                return recorder_.finish(MethodTrace::Ending::Unbounded);
        }
        return cut();
    }

private:
    using Look = NetworkBoard::Look;
    using Verdict = std::optional<MethodRecorder::Verdict>;

    /// Along an arc that is not full, or against one that has flow.
    struct Move {
        std::size_t arc = 0;
        bool isBackward = false;
    };

    std::size_t startOf(Move move) const {
        return move.isBackward ? graph_.arcs[move.arc].to : graph_.arcs[move.arc].from;
    }
    std::size_t endOf(Move move) const { return startOf({move.arc, !move.isBackward}); }

    /// Absent when there is no limit.
    std::optional<Fraction> roomOf(Move move) const {
        if (move.isBackward)
            return flows_[move.arc];
        const std::optional<Fraction>& capacity = graph_.arcs[move.arc].capacity;
        return capacity ? std::optional(*capacity - flows_[move.arc]) : std::nullopt;
    }

    static std::string markedLimit(const std::optional<Fraction>& limit) { return limit ? markedNumber(*limit) : "∞"; }

    /// Moves against an arc come first, so that two opposite arcs do not both carry flow.
    std::vector<Move> movesFrom(std::size_t node) const {
        std::vector<Move> moves;
        for (const bool isBackward : {true, false})
            for (std::size_t arc = 0; arc < flows_.size(); ++arc)
                if (const Move move{arc, isBackward}; startOf(move) == node && roomOf(move) != 0)
                    moves.push_back(move);
        return moves;
    }

    /// For each node that can be reached from the end of a path without touching it, the first move on a shortest way
    /// there.
    std::vector<std::optional<Move>> searchFrom(const std::vector<std::size_t>& path) const {
        std::vector<std::optional<Move>> firstMoves(graph_.nodes.size());
        std::vector<std::size_t> queue = {path.back()};
        for (std::size_t next = 0; next < queue.size(); ++next)
            for (const Move move : movesFrom(queue[next]))
                if (const std::size_t node = endOf(move); !firstMoves[node] && std::ranges::count(path, node) == 0) {
                    firstMoves[node] = next == 0 ? move : firstMoves[queue[next]];
                    queue.push_back(node);
                }
        return firstMoves;
    }

    std::optional<Move> moveTo(std::size_t node) const {
        for (const Move move : movesFrom(path_.back()))
            if (endOf(move) == node)
                return move;
        return std::nullopt;
    }

    MethodStep stepWith(StepWords words) const {
        MethodStep step{std::move(words),
                        {},
                        graph_.board(),
                        headedTable({Message::tr("Arc"), Message::tr("Flow"), Message::tr("Capacity")})};
        step.tableIsSpare = true;
        for (std::size_t arc = 0; arc < flows_.size(); ++arc) {
            const std::optional<Fraction>& capacity = graph_.arcs[arc].capacity;
            step.network->arcs[arc].label = flows_[arc].typeset() + " | " + (capacity ? capacity->typeset() : "∞");
            step.network->arcs[arc].look = flows_[arc].isZero() ? Look::Plain : Look::Found;
            addTableLine(step.table, {graph_.markedArc(arc), markedNumber(flows_[arc]), markedLimit(capacity)});
        }
        return step;
    }

    MethodStep stepWithPath(StepWords words) const {
        MethodStep step = stepWith(std::move(words));
        for (const std::size_t node : path_)
            step.network->nodes[node].look = Look::Strong;
        for (const Move move : moves_)
            step.network->arcs[move.arc].look = Look::Strong;
        return step;
    }

    Verdict judgeNextNode(std::size_t node) const {
        if (node >= graph_.nodes.size())
            return std::nullopt;
        const std::string name = graph_.markedNode(node);
        if (std::ranges::count(path_, node) > 0)
            return {{false, Message::tr("%1 is on the path already.").with(name)}};
        if (!moveTo(node))
            return {{false, Message::tr("No arc from %1 to %2 has room, and none the other way has flow to take back.")
                                .with(graph_.markedNode(path_.back()), name)}};
        std::vector<std::size_t> longer = path_;
        longer.push_back(node);
        if (node != problem_.sink && !searchFrom(longer)[problem_.sink])
            return {{false, Message::tr("From %1, no way with room leads on to %2.")
                                .with(name, graph_.markedNode(problem_.sink))}};
        return {{true,
                 Message::tr("There is room for %1 on the way to %2.").with(markedLimit(roomOf(*moveTo(node))), name)}};
    }

    void choosePath() {
        path_ = {problem_.source};
        moves_.clear();
        while (path_.back() != problem_.sink) {
            recorder_.addDetail([&] {
                return stepWithPath(
                    {Message::tr("Path %1").with(count_),
                     {Message::tr("A path may go along an arc that is not full, or against an arc that has flow.")}});
            });
            const std::size_t node = recorder_.ask(
                Message::tr("Where does the path go from %1?").with(graph_.markedNode(path_.back())),
                endOf(*searchFrom(path_)[problem_.sink]), [this](std::size_t picked) { return judgeNextNode(picked); });
            moves_.push_back(*moveTo(node));
            path_.push_back(node);
        }
    }

    Verdict judgeBottleneck(std::size_t target, const Fraction& least) const {
        const auto move = std::ranges::find(moves_, target - graph_.nodes.size(), &Move::arc);
        if (target < graph_.nodes.size() || move == moves_.end())
            return std::nullopt;
        const bool isLeast = roomOf(*move) == least;
        return {{isLeast, (isLeast ? Message::tr("%1 has room for %2, and no arc of the path has less.")
                                   : Message::tr("%1 has room for %2, but another arc of the path has less."))
                              .with(graph_.markedArc(move->arc), markedLimit(roomOf(*move)))}};
    }

    /// Returns false if nothing limits the path.
    bool augment() {
        StepWords words{Message::tr("Path %1").with(count_),
                        {Message::tr("%1 has room for more.").with(graph_.markedPath(path_))}};
        std::optional<Move> tightest;
        std::string rooms;
        for (const Move move : moves_) {
            appendListed(rooms, markedLimit(roomOf(move)));
            if (roomOf(move) && (!tightest || roomOf(move) < roomOf(*tightest)))
                tightest = move;
            if (move.isBackward)
                words.sentences.push_back(
                    Message::tr("It goes against %1, where flow can be taken back and sent another way.")
                        .with(graph_.markedArc(move.arc)));
        }
        if (!tightest)
            words.remarks.push_back(
                {StepRemark::Tone::Bad, Message::tr("Unbounded"), Message::tr("No arc of this path has a limit.")});
        recorder_.add(stepWithPath(std::move(words)));
        if (!tightest)
            return false;

        const Fraction amount = *roomOf(*tightest);
        const std::size_t arc =
            recorder_.ask(Message::tr("Which arc limits the path?"), graph_.nodes.size() + tightest->arc,
                          [&](std::size_t target) { return judgeBottleneck(target, amount); }) -
            graph_.nodes.size();
        for (const Move move : moves_)
            flows_[move.arc] += move.isBackward ? -amount : amount;
        total_ += amount;
        recorder_.add(stepWithPath(
            {Message::tr("After path %1").with(count_),
             {Message::tr("Its arcs have room for min(%1) = %2, with %3 as the bottleneck.")
                  .with(rooms, markedNumber(amount), graph_.markedArc(arc)),
              Message::tr("That much is sent along the path, and the flow is now %1.").with(markedNumber(total_))}}));
        return true;
    }

    Verdict judgeCutArc(std::size_t target, const std::vector<bool>& isNear, const MethodStep& step) const {
        if (target < graph_.nodes.size())
            return std::nullopt;
        const std::size_t arc = target - graph_.nodes.size();
        if (step.network->arcs[arc].look == Look::Barrier)
            return {{false, Message::tr("%1 is in the cut already.").with(graph_.markedArc(arc))}};
        const bool crosses = isNear[graph_.arcs[arc].from] && !isNear[graph_.arcs[arc].to];
        return {{crosses, (crosses ? Message::tr("%1 leads from a ticked node to one that is not.")
                                   : Message::tr("%1 does not lead from a ticked node to one that is not."))
                              .with(graph_.markedArc(arc))}};
    }

    MethodTrace cut() {
        const std::vector<std::optional<Move>> reached = searchFrom({problem_.source});
        std::vector<bool> isNear(reached.size());
        std::string near;
        for (std::size_t node = 0; node < reached.size(); ++node)
            if (node == problem_.source || reached[node]) {
                isNear[node] = true;
                appendListed(near, graph_.markedNode(node));
            }
        MethodStep step =
            stepWith({Message::tr("The minimum cut"),
                      {Message::tr("No path with room reaches %1. The ticked nodes can still be reached: %2.")
                           .with(graph_.markedNode(problem_.sink), near)}});
        for (std::size_t node = 0; node < reached.size(); ++node)
            if (isNear[node])
                step.network->nodes[node] = {graph_.nodes[node], "✓", Look::Found};

        std::vector<std::size_t> crossing;
        std::string names;
        std::string sum;
        for (std::size_t arc = 0; arc < flows_.size(); ++arc)
            if (isNear[graph_.arcs[arc].from] && !isNear[graph_.arcs[arc].to]) {
                crossing.push_back(arc);
                appendListed(names, graph_.markedArc(arc));
                sum.append(sum.empty() ? "" : " + ").append(markedLimit(graph_.arcs[arc].capacity));
            }
        if (crossing.size() > 1)
            sum += " = " + markedNumber(total_);
        while (!crossing.empty()) {
            recorder_.addDetail([&] { return step; });
            const std::size_t arc =
                recorder_.ask(Message::tr("Pick an arc of the cut."), graph_.nodes.size() + crossing[0],
                              [&](std::size_t target) { return judgeCutArc(target, isNear, step); }) -
                graph_.nodes.size();
            step.network->arcs[arc].look = Look::Barrier;
            std::erase(crossing, arc);
        }
        recorder_.askNumber([&] { return step; }, Message::tr("What is the capacity of the cut?"), total_,
                            Message::tr("Add up the capacities of the arcs with a bar."));
        step.words.sentences.push_back(
            names.empty()
                ? Message::tr("No arc leaves them, so nothing can flow.")
                : Message::tr("The arcs that leave them are the cut: %1. They are full, and their capacity is %2. "
                              "All flow must cross them, so no flow is greater.")
                      .with(names, sum));

        ExactPoint point(recorder_.problem().variables.size());
        for (std::size_t arc = 0; arc < flows_.size(); ++arc)
            if (graph_.arcs[arc].variable)
                point[*graph_.arcs[arc].variable] = flows_[arc];
        if (problem_.totalVariable)
            point[*problem_.totalVariable] = total_;
        step.words.remarks.push_back(recorder_.optimumRemark(point));
        recorder_.add(std::move(step));
        return recorder_.finish(MethodTrace::Ending::Optimal, std::move(point));
    }

    MethodRecorder& recorder_;
    FlowProblem problem_;
    const Digraph& graph_;
    std::vector<Fraction> flows_;
    Fraction total_;
    std::size_t count_ = 1;
    /// The nodes of the present path, and the moves between them.
    std::vector<std::size_t> path_;
    std::vector<Move> moves_;
};

} // namespace

MethodTrace traceMaximumFlow(MethodRecorder& recorder) {
    return FlowSearch(recorder).search();
}

} // namespace mathprog
