#include "engine/lessons/methods/networks/shortest_path.h"

#include "engine/lessons/methods/networks/path_problem.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

class PathSearch {
public:
    explicit PathSearch(MethodRecorder& recorder)
        : recorder_(recorder), paths_(readPathProblem(recorder.problem())), graph_(paths_.graph),
          goals_(paths_.goals()), labels_(graph_.nodes.size()) {}

    MethodTrace search() {
        const bool hasNegative =
            std::ranges::any_of(graph_.arcs, [](const auto& arc) { return arc.length.sign() < 0; });
        const std::vector<std::size_t> cycle = graph_.negativeCycle();
        if (!cycle.empty() &&
            std::ranges::any_of(graph_.arcs, [](const auto& arc) { return arc.capacity.has_value(); }))
            throw Misfit{
                Message::tr("Going round %1 improves the objective, so the model's best flow is not just a path.")
                    .with(plainStepText(graph_.markedPath(graph_.nodesAlong(cycle))))};
        labels_[paths_.source].distance = 0;
        introduce(hasNegative);
        if (cycle.empty())
            hasNegative ? correctLabels() : settleNodes();
        const std::vector<bool> reached = graph_.reach(paths_.source);
        for (const std::size_t goal : goals_)
            if (!reached[goal])
                return concludeWithoutPath(goal);
        return cycle.empty() ? conclude() : concludeWithCycle(cycle);
    }

private:
    using Look = NetworkBoard::Look;
    using Verdict = std::optional<MethodRecorder::Verdict>;

    struct Label {
        std::optional<Fraction> distance;
        /// The last arc of the best path so far.
        std::optional<std::size_t> via;
        /// When the distance became what it finally is. Along a best path this only grows.
        std::size_t moment = 0;
        bool isSettled = false;
    };

    static std::string markedDistance(const Label& label) {
        return label.distance ? markedNumber(*label.distance) : "∞";
    }

    MethodStep stepWith(StepWords words) const {
        MethodStep step{std::move(words),
                        {},
                        graph_.board(),
                        headedTable({Message::tr("Node"), Message::tr("Distance"), Message::tr("Via")})};
        step.tableIsSpare = true;
        for (std::size_t node = 0; node < labels_.size(); ++node) {
            const Label& label = labels_[node];
            const std::string tick = label.isSettled ? " ✓" : "";
            step.network->nodes[node].note = (label.distance ? label.distance->typeset() : "∞") + tick;
            step.network->nodes[node].look = label.isSettled ? Look::Found : Look::Plain;
            if (label.via)
                step.network->arcs[*label.via].look = Look::Found;
            addTableLine(step.table, {graph_.markedNode(node) + tick, markedDistance(label),
                                      label.via ? graph_.markedNode(graph_.arcs[*label.via].from) : ""});
        }
        return step;
    }

    void introduce(bool hasNegative) {
        std::string goals;
        for (const std::size_t goal : goals_)
            appendListed(goals, graph_.markedNode(goal));
        StepWords words{Message::tr("The problem as a network"), {}, paths_.remarks};
        words.sentences.push_back(
            paths_.hasDistanceVariables
                ? Message::tr("Each variable is a node, and each constraint is an arc with a length.")
                : Message::tr("Each equation is a node, and each variable is an arc whose length is its cost."));
        if (recorder_.problem().sense == Sense::Maximize && !paths_.hasDistanceVariables)
            words.sentences.push_back(Message::tr("The model maximizes, so the lengths have the opposite signs."));
        words.sentences.push_back(
            Message::tr("The shortest way from %1 to %2 is wanted. Each node shows the shortest distance "
                        "found so far: 0 at the start, and ∞ elsewhere.")
                .with(graph_.markedNode(paths_.source), goals));
        words.sentences.push_back(
            hasNegative ? Message::tr("A length is negative, so Dijkstra's method could go wrong. That of "
                                      "Bellman and Ford tries all arcs again and again.")
                        : Message::tr("Dijkstra's method settles the nodes in the order of their distance."));
        recorder_.add(stepWith(std::move(words)));
    }

    /// Tries an arc from a node with that distance, and says what came of it. Returns whether it is a better way.
    bool tryArc(std::size_t index, const Fraction& distance, StepWords& words) {
        const Digraph::Arc& arc = graph_.arcs[index];
        Label& label = labels_[arc.to];
        const Fraction tried = distance + arc.length;
        const bool isBetter = !label.distance || tried < *label.distance;
        const std::string sum =
            markedNumber(distance) + (arc.length.sign() < 0 ? " − " : " + ") + markedNumber(arc.length.abs());
        words.sentences.push_back((isBetter ? Message::tr("%1: %2 = %3 is better than %4.")
                                            : Message::tr("%1: %2 = %3 is no better than %4."))
                                      .with(graph_.markedArc(index), sum, markedNumber(tried), markedDistance(label)));
        if (isBetter)
            label = {tried, index};
        return isBetter;
    }

    std::optional<std::size_t> nearestOpenNode() const {
        std::optional<std::size_t> best;
        for (std::size_t node = 0; node < labels_.size(); ++node)
            if (!labels_[node].isSettled && labels_[node].distance &&
                (!best || labels_[node].distance < labels_[*best].distance))
                best = node;
        return best;
    }

    Verdict judgeSettling(std::size_t node, std::size_t nearest) const {
        if (node >= labels_.size())
            return std::nullopt;
        if (labels_[node].isSettled)
            return {{false, Message::tr("%1 is settled already.").with(graph_.markedNode(node))}};
        if (labels_[node].distance != labels_[nearest].distance)
            return {
                {false,
                 Message::tr("%1 is at %2, but an open node is nearer, and a way through that could still be shorter.")
                     .with(graph_.markedNode(node), markedDistance(labels_[node]))}};
        return {{true, Message::tr("No open node is nearer than %1.").with(graph_.markedNode(node))}};
    }

    void askForDistance(std::size_t index, const StepWords& words) {
        const Digraph::Arc& arc = graph_.arcs[index];
        const Fraction tried = farthest_ + arc.length;
        recorder_.askNumber(
            [&] {
                MethodStep step = stepWith(words);
                step.network->nodes[arc.from].look = step.network->arcs[index].look = Look::Strong;
                return step;
            },
            Message::tr("What is the distance of %1 once %2 has been tried?")
                .with(graph_.markedNode(arc.to), graph_.markedArc(index)),
            std::min(tried, labels_[arc.to].distance.value_or(tried)),
            Message::tr(
                "Add the arc's length to the distance of its start, and keep the old distance if that is less."));
    }

    void settleNodes() {
        const auto isSettled = [this](std::size_t node) { return labels_[node].isSettled; };
        for (std::size_t count = 1; !std::ranges::all_of(goals_, isSettled); ++count) {
            const std::optional<std::size_t> nearest = nearestOpenNode();
            if (!nearest)
                return;
            const std::size_t node = recorder_.ask(Message::tr("Which node is settled next?"), *nearest,
                                                   [&](std::size_t picked) { return judgeSettling(picked, *nearest); });
            labels_[node].isSettled = true;
            labels_[node].moment = count;
            farthest_ = *labels_[node].distance;
            StepWords words{Message::tr("Step %1: %2 is settled").with(count, graph_.markedNode(node)),
                            {Message::tr("%1 is the nearest open node, so its distance of %2 is final.")
                                 .with(graph_.markedNode(node), markedNumber(farthest_))}};
            std::vector<std::size_t> tried;
            for (std::size_t arc = 0; arc < graph_.arcs.size() && !std::ranges::all_of(goals_, isSettled); ++arc)
                if (graph_.arcs[arc].from == node && !isSettled(graph_.arcs[arc].to)) {
                    askForDistance(arc, words);
                    tryArc(arc, farthest_, words);
                    tried.push_back(arc);
                }
            MethodStep step = stepWith(std::move(words));
            step.network->nodes[node].look = Look::Strong;
            step.table.markedLine = node + 1;
            for (const std::size_t arc : tried)
                step.network->arcs[arc].look = labels_[graph_.arcs[arc].to].via == arc ? Look::Strong : Look::Quiet;
            recorder_.add(std::move(step));
        }
    }

    /// Round k uses only the distances of the round before, and so finds the best paths of up to k arcs.
    void correctLabels() {
        for (std::size_t round = 1;; ++round) {
            const std::vector<Label> before = labels_;
            StepWords words{Message::tr("Round %1: all arcs are tried").with(round)};
            std::vector<std::size_t> improved;
            for (std::size_t index = 0; index < graph_.arcs.size(); ++index) {
                const Digraph::Arc& arc = graph_.arcs[index];
                if (!before[arc.from].distance || before[arc.from].moment + 1 != round)
                    continue;
                if (tryArc(index, *before[arc.from].distance, words)) {
                    labels_[arc.to].moment = round;
                    improved.push_back(arc.to);
                }
            }
            if (improved.empty())
                words.sentences.push_back(Message::tr("No distance falls, so all are final."));
            else
                recorder_.ask(Message::tr("Pick a node whose distance falls in the next round."), improved.front(),
                              [&](std::size_t node) { return judgeFalling(node, round); });
            MethodStep step = stepWith(std::move(words));
            for (const std::size_t node : improved)
                step.network->nodes[node].look = step.network->arcs[*labels_[node].via].look = Look::Strong;
            recorder_.add(std::move(step));
            if (improved.empty())
                return;
        }
    }

    Verdict judgeFalling(std::size_t node, std::size_t round) const {
        if (node >= labels_.size())
            return std::nullopt;
        if (labels_[node].moment != round)
            return {{false, Message::tr("No arc gives %1 a shorter distance yet.").with(graph_.markedNode(node))}};
        return {{true, Message::tr("The distance of %1 falls to %2.")
                           .with(graph_.markedNode(node), markedDistance(labels_[node]))}};
    }

    /// An arc that ends a shortest path to `node`, and comes from `from`.
    std::optional<std::size_t> tightArc(std::size_t from, std::size_t node) const {
        const Label& start = labels_[from];
        if (!start.distance || start.isSettled != labels_[node].isSettled || start.moment >= labels_[node].moment)
            return std::nullopt;
        for (std::size_t arc = 0; arc < graph_.arcs.size(); ++arc)
            if (const auto& [tail, head, length, capacity, variable] = graph_.arcs[arc];
                tail == from && head == node && *start.distance + length == labels_[node].distance)
                return arc;
        return std::nullopt;
    }

    MethodStep pathStep(const std::vector<std::size_t>& way) const {
        MethodStep step = stepWith(
            {Message::tr("The shortest path"),
             {Message::tr("The path is read backwards from its end, along the arcs that gave the distances.")}});
        for (NetworkBoard::Arc& arc : step.network->arcs)
            arc.look = Look::Plain;
        for (const std::size_t goal : goals_)
            step.network->nodes[goal].look = Look::Strong;
        for (const std::size_t arc : way)
            step.network->arcs[arc].look = step.network->nodes[graph_.arcs[arc].from].look = Look::Strong;
        return step;
    }

    /// Lets the student choose among equally short paths.
    void traceBack(std::size_t goal) {
        std::vector<std::size_t> way;
        for (std::size_t node = goal; node != paths_.source; node = graph_.arcs[way.back()].from) {
            recorder_.addDetail([&] { return pathStep(way); });
            const std::size_t usual = graph_.arcs[*labels_[node].via].from;
            const std::size_t from =
                recorder_.ask(Message::tr("Which node comes before %1?").with(graph_.markedNode(node)), usual,
                              [&](std::size_t picked) -> Verdict {
                                  if (picked >= labels_.size())
                                      return std::nullopt;
                                  const bool isTight = picked == usual || tightArc(picked, node);
                                  return {{isTight, (isTight ? Message::tr("The arc from %1 gives %2 its %3.")
                                                             : Message::tr("No arc from %1 gave %2 its %3."))
                                                        .with(graph_.markedNode(picked), graph_.markedNode(node),
                                                              markedDistance(labels_[node]))}};
                              });
            if (from != usual)
                labels_[node].via = tightArc(from, node);
            way.push_back(*labels_[node].via);
        }
    }

    MethodTrace conclude() {
        if (goals_.size() == 1)
            traceBack(goals_[0]);
        ExactPoint point(recorder_.problem().variables.size());
        std::vector<std::size_t> used;
        std::vector<Message> routes;
        for (const std::size_t goal : goals_) {
            std::vector<std::size_t> way;
            for (std::size_t node = goal; node != paths_.source; node = graph_.arcs[way.front()].from)
                way.insert(way.begin(), *labels_[node].via);
            for (const std::size_t arc : way) {
                used.push_back(arc);
                if (graph_.arcs[arc].variable)
                    point[*graph_.arcs[arc].variable] += paths_.demands[goal];
            }
            routes.push_back(Message::tr("%1 has the length %2.")
                                 .with(graph_.markedPath(graph_.nodesAlong(way)), markedDistance(labels_[goal])));
        }
        // An open node is at least as far as the last settled one, and that value keeps all its constraints.
        for (std::size_t node = 0; paths_.hasDistanceVariables && node < labels_.size(); ++node)
            point[node] = labels_[node].isSettled ? *labels_[node].distance : farthest_;
        MethodStep step = pathStep(used);
        step.words.sentences.insert(step.words.sentences.end(), routes.begin(), routes.end());
        step.words.remarks.push_back(recorder_.optimumRemark(point));
        recorder_.add(std::move(step));
        return recorder_.finish(MethodTrace::Ending::Optimal, std::move(point));
    }

    MethodTrace concludeWithoutPath(std::size_t goal) {
        const bool isUnbounded = paths_.hasDistanceVariables;
        MethodStep step =
            stepWith({Message::tr("There is no path"),
                      {},
                      {{StepRemark::Tone::Bad, isUnbounded ? Message::tr("Unbounded") : Message::tr("No solution"),
                        Message::tr("No arcs lead from %1 to %2.")
                            .with(graph_.markedNode(paths_.source), graph_.markedNode(goal))}}});
        step.network->nodes[goal].look = Look::Barrier;
        recorder_.add(std::move(step));
        return recorder_.finish(isUnbounded ? MethodTrace::Ending::Unbounded : MethodTrace::Ending::Infeasible);
    }

    MethodTrace concludeWithCycle(const std::vector<std::size_t>& cycle) {
        Fraction length;
        for (const std::size_t arc : cycle)
            length += graph_.arcs[arc].length;
        MethodStep step = stepWith({Message::tr("A negative cycle"),
                                    {},
                                    {{StepRemark::Tone::Bad, Message::tr("Unbounded"),
                                      Message::tr("%1 has the length %2, and flow can go round it any number of times.")
                                          .with(graph_.markedPath(graph_.nodesAlong(cycle)), markedNumber(length))}}});
        for (const std::size_t arc : cycle)
            step.network->arcs[arc].look = Look::Barrier;
        recorder_.add(std::move(step));
        return recorder_.finish(MethodTrace::Ending::Unbounded);
    }

    MethodRecorder& recorder_;
    PathProblem paths_;
    const Digraph& graph_;
    std::vector<std::size_t> goals_;
    std::vector<Label> labels_;
    /// The distance of the node that was settled last.
    Fraction farthest_;
};

} // namespace

MethodTrace traceShortestPath(MethodRecorder& recorder) {
    return PathSearch(recorder).search();
}

} // namespace mathprog
