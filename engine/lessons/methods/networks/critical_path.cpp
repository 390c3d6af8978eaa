#include "engine/lessons/methods/networks/critical_path.h"

#include "engine/lessons/methods/networks/project_network.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>
#include <ranges>

namespace mathprog {
namespace {

class CriticalPathMethod {
public:
    explicit CriticalPathMethod(MethodRecorder& recorder)
        : recorder_(recorder), project_(readProjectNetwork(recorder.problem())), graph_(project_.graph),
          earliest_(graph_.nodes.size()), latest_(graph_.nodes.size()) {}

    MethodTrace schedule() {
        recorder_.add(stepWith(
            {Message::tr("The problem as a network"),
             {hasJobs()
                  ? Message::tr(
                        "Each node is a job, with its duration in parentheses. An arc leads to a job that must wait for it.")
                  : Message::tr(
                        "Each arc is a job, with its duration. A node is the moment when the jobs into it are done."),
              Message::tr("The project ends at %1. Each node will show its earliest and its latest time.")
                  .with(graph_.markedNode(project_.end))}}));
        for (const std::size_t node : project_.order)
            pass(node, true);
        for (const std::size_t node : project_.order | std::views::reverse)
            pass(node, false);
        return conclude();
    }

private:
    using Look = NetworkBoard::Look;
    using Verdict = std::optional<MethodRecorder::Verdict>;
    using Time = std::optional<Fraction>;

    bool hasJobs() const { return !project_.durations.empty(); }
    static std::string markedTime(const Time& time) { return time ? markedNumber(*time) : ""; }
    static std::string markedSum(const Fraction& left, const Fraction& right, bool adds) {
        return markedNumber(left) + ((right.sign() < 0) == adds ? "\u00a0−\u00a0" : "\u00a0+\u00a0") +
               markedNumber(right.abs());
    }

    Time floatOfNode(std::size_t node) const {
        return latest_[node] ? Time(*latest_[node] - *earliest_[node]) : Time();
    }
    Fraction floatOfArc(const Digraph::Arc& arc) const { return *latest_[arc.to] - *earliest_[arc.from] - arc.length; }

    StepTable nodeTable(bool withFloats) const {
        std::vector<Message> headings = {Message::tr("Node"), Message::tr("Earliest"), Message::tr("Latest")};
        if (hasJobs())
            headings = {Message::tr("Job"), Message::tr("ES"), Message::tr("EF"), Message::tr("LS"), Message::tr("LF")};
        if (withFloats)
            headings.push_back(Message::tr("Float"));
        StepTable table = headedTable(headings);
        for (const std::size_t node : project_.order) {
            std::vector<std::string> texts = {graph_.markedNode(node)};
            for (const Time& time : {earliest_[node], latest_[node]}) {
                texts.push_back(markedTime(time));
                if (hasJobs())
                    texts.push_back(time ? markedNumber(*time + project_.durations[node]) : "");
            }
            if (withFloats)
                texts.push_back(markedTime(floatOfNode(node)));
            addTableLine(table, texts,
                         withFloats && floatOfNode(node) == 0 ? StepTable::Cell::Look::Strong
                                                              : StepTable::Cell::Look::Plain);
        }
        return table;
    }

    StepTable arcTable() const {
        StepTable table = headedTable({Message::tr("Job"), Message::tr("ES"), Message::tr("EF"), Message::tr("LS"),
                                       Message::tr("LF"), Message::tr("Float")});
        for (std::size_t index = 0; index < graph_.arcs.size(); ++index) {
            const Digraph::Arc& arc = graph_.arcs[index];
            addTableLine(table,
                         {graph_.markedArc(index), markedTime(earliest_[arc.from]),
                          markedNumber(*earliest_[arc.from] + arc.length), markedNumber(*latest_[arc.to] - arc.length),
                          markedTime(latest_[arc.to]), markedNumber(floatOfArc(arc))},
                         floatOfArc(arc).isZero() ? StepTable::Cell::Look::Strong : StepTable::Cell::Look::Plain);
        }
        return table;
    }

    MethodStep stepWith(StepWords words) const {
        MethodStep step{std::move(words), {}, graph_.board(), nodeTable(false)};
        step.tableIsSpare = true;
        for (std::size_t node = 0; node < graph_.nodes.size(); ++node) {
            NetworkBoard::Node& shown = step.network->nodes[node];
            if (hasJobs() && node != project_.end)
                shown.name += " (" + project_.durations[node].typeset() + ')';
            shown.note = (earliest_[node] ? earliest_[node]->typeset() : "?") + " | " +
                         (latest_[node] ? latest_[node]->typeset() : "?");
        }
        for (NetworkBoard::Arc& arc : step.network->arcs)
            if (hasJobs())
                arc.label.clear();
        return step;
    }

    /// The time that an arc gives its head in the forward pass, or its tail in the backward one.
    Fraction timeBy(const Digraph::Arc& arc, bool isForward) const {
        return isForward ? *earliest_[arc.from] + arc.length : *latest_[arc.to] - arc.length;
    }

    void askForTime(std::size_t node, bool isForward, const Fraction& time, const StepWords& words) {
        recorder_.askNumber(
            [&] {
                MethodStep step = stepWith(words);
                step.network->nodes[node].look = Look::Strong;
                return step;
            },
            (isForward ? Message::tr("What is the earliest time of %1?")
                       : Message::tr("What is the latest time of %1?"))
                .with(graph_.markedNode(node)),
            time,
            isForward
                ? Message::tr(
                      "For each arc that enters, add the duration to the earliest time at its start. Take the largest.")
                : Message::tr(
                      "For each arc that leaves, take the duration from the latest time at its end. Take the least."));
    }

    void pass(std::size_t node, bool isForward) {
        const std::string name = graph_.markedNode(node);
        StepWords words{(isForward ? Message::tr("Forward pass: %1") : Message::tr("Backward pass: %1")).with(name)};
        Time time;
        std::string terms;
        std::vector<std::size_t> arcs;
        for (std::size_t index = 0; index < graph_.arcs.size(); ++index) {
            const Digraph::Arc& arc = graph_.arcs[index];
            if ((isForward ? arc.to : arc.from) != node)
                continue;
            arcs.push_back(index);
            appendListed(terms, markedSum(isForward ? *earliest_[arc.from] : *latest_[arc.to], arc.length, isForward));
            if (const Fraction given = timeBy(arc, isForward); !time || (isForward ? given > *time : given < *time))
                time = given;
        }
        const bool isReleased = isForward && project_.releases[node] > time;
        if (isReleased) {
            time = project_.releases[node];
            appendListed(terms, markedTime(time));
        }
        if (arcs.size() > 1 || isReleased)
            terms = (isForward ? "max(" : "min(") + terms + ')';
        if (!time)
            time = earliest_[node];
        // An earliest date is not in the picture, so nobody could work it out.
        if (!arcs.empty() && !isReleased)
            askForTime(node, isForward, *time, words);
        (isForward ? earliest_ : latest_)[node] = time;

        if (arcs.empty())
            words.sentences.push_back(
                (isForward
                     ? Message::tr("%1 waits for nothing, so its earliest time is %2.")
                     : Message::tr("The project is not to take longer, so the latest time of %1 is its earliest, %2."))
                    .with(name, markedTime(time)));
        else
            words.sentences.push_back(
                (isForward ? Message::tr("%1 waits for all that comes before it, so its earliest time is %2 = %3.")
                           : Message::tr("%1 must not delay what comes after it, so its latest time is %2 = %3."))
                    .with(name, terms, markedTime(time)));
        MethodStep step = stepWith(std::move(words));
        step.network->nodes[node].look = Look::Strong;
        step.table.markedLine =
            static_cast<std::size_t>(std::ranges::find(project_.order, node) - project_.order.begin()) + 1;
        for (const std::size_t arc : arcs)
            step.network->arcs[arc].look = timeBy(graph_.arcs[arc], isForward) == time ? Look::Strong : Look::Found;
        recorder_.add(std::move(step));
    }

    /// An arc without float into a node, from a certain node or from any.
    std::optional<std::size_t> criticalArc(std::optional<std::size_t> from, std::size_t to) const {
        for (std::size_t index = 0; index < graph_.arcs.size(); ++index)
            if (const Digraph::Arc& arc = graph_.arcs[index];
                arc.to == to && from.value_or(arc.from) == arc.from && floatOfArc(arc).isZero())
                return index;
        return std::nullopt;
    }

    /// Goes back from the end, and marks the path in the step.
    std::vector<std::size_t> traceBack(MethodStep& step) {
        std::vector<std::size_t> way;
        std::size_t node = project_.end;
        step.network->nodes[node].look = Look::Strong;
        while (const std::optional<std::size_t> usual = criticalArc({}, node)) {
            recorder_.addDetail([&] { return step; });
            const std::size_t from =
                recorder_.ask(Message::tr("Which node comes before %1?").with(graph_.markedNode(node)),
                              graph_.arcs[*usual].from, [&](std::size_t picked) -> Verdict {
                                  if (picked >= graph_.nodes.size() || picked == node)
                                      return std::nullopt;
                                  const bool isCritical = criticalArc(picked, node).has_value();
                                  return {{isCritical, (isCritical ? Message::tr("%1 has no float.")
                                                                   : Message::tr("There is no arc %1 without float."))
                                                           .with(graph_.markedPath({picked, node}))}};
                              });
            way.insert(way.begin(), *criticalArc(from, node));
            node = from;
            step.network->nodes[node].look = step.network->arcs[way.front()].look = Look::Strong;
        }
        return way;
    }

    MethodTrace conclude() {
        MethodStep step =
            stepWith({Message::tr("The floats"),
                      {Message::tr("ES is a job's earliest start, and EF its earliest finish."),
                       Message::tr("LS is a job's latest start, and LF its latest finish."),
                       Message::tr("A job's float is its latest start minus its earliest start, LS − ES. It can "
                                   "slip by that much without delaying the end.")}});
        step.table = hasJobs() ? nodeTable(true) : arcTable();
        step.tableIsSpare = false;
        recorder_.add(step);
        step.tableIsSpare = true;
        step.words = {Message::tr("The critical path"),
                      {Message::tr("The jobs without float form a path to the end.")}};
        const std::vector<std::size_t> way = traceBack(step);
        step.words.sentences.push_back(
            Message::tr("%1 is critical: any delay on it delays the end beyond %2.")
                .with(graph_.markedPath(way.empty() ? std::vector{project_.end} : graph_.nodesAlong(way)),
                      markedTime(earliest_[project_.end])));
        ExactPoint point(recorder_.problem().variables.size());
        for (std::size_t variable = 0; variable < project_.places.size(); ++variable)
            point[variable] = *earliest_[project_.places[variable].node] + project_.places[variable].offset;
        std::string others;
        for (std::size_t index = 0; index < graph_.arcs.size(); ++index) {
            const Digraph::Arc& arc = graph_.arcs[index];
            const bool isOnPath = std::ranges::count(way, index) > 0;
            if (isOnPath && arc.variable)
                point[*arc.variable] = project_.flow;
            if (!isOnPath && floatOfArc(arc).isZero()) {
                appendListed(others, graph_.markedArc(index));
                step.network->arcs[index].look = Look::Found;
            }
        }
        step.words.remarks.push_back(recorder_.optimumRemark(point));
        if (!others.empty())
            step.words.remarks.push_back(
                {StepRemark::Tone::Warning, Message::tr("Several critical paths"),
                 Message::tr("There is no float on %1 either. To end sooner, every critical path must be shortened.")
                     .with(others)});
        recorder_.add(std::move(step));
        return recorder_.finish(MethodTrace::Ending::Optimal, std::move(point));
    }

    MethodRecorder& recorder_;
    ProjectNetwork project_;
    const Digraph& graph_;
    std::vector<Time> earliest_;
    std::vector<Time> latest_;
};

} // namespace

MethodTrace traceCriticalPath(MethodRecorder& recorder) {
    return CriticalPathMethod(recorder).schedule();
}

} // namespace mathprog
