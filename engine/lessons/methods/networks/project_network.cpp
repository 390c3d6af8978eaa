#include "engine/lessons/methods/networks/project_network.h"

#include "engine/lessons/methods/networks/differences.h"
#include "engine/lessons/methods/networks/path_problem.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {
namespace {

bool waitsForOthers(const Digraph& graph, std::size_t node) {
    return std::ranges::count(graph.arcs, node, &Digraph::Arc::to) > 0;
}

/// Checks the shape of the network, and puts its nodes in order.
void orderProject(ProjectNetwork& project) {
    const Digraph& graph = project.graph;
    Digraph counting = graph;
    for (Digraph::Arc& arc : counting.arcs)
        arc.length = -1;
    if (const std::vector<std::size_t> cycle = counting.negativeCycle(); !cycle.empty())
        throw Misfit{Message::tr("These wait for each other in a circle: %1.")
                         .with(plainStepText(graph.markedPath(graph.nodesAlong(cycle))))};
    const std::vector<bool> leadsToEnd = graph.reach(project.end, true);
    for (std::size_t node = 0; node < graph.nodes.size(); ++node) {
        if (!leadsToEnd[node])
            throw Misfit{Message::tr("Nothing makes the end, %1, wait for %2.")
                             .with(graph.nodes[project.end], graph.nodes[node])};
        if (!project.releases[node] && !waitsForOthers(graph, node))
            throw Misfit{Message::tr("%1 waits for nothing, and has no earliest time.").with(graph.nodes[node])};
    }
    std::vector<bool> isPlaced(graph.nodes.size());
    const auto isReady = [&](std::size_t node) {
        return !isPlaced[node] &&
               std::ranges::none_of(graph.arcs, [&](const auto& arc) { return arc.to == node && !isPlaced[arc.from]; });
    };
    while (project.order.size() < graph.nodes.size()) {
        std::size_t node = 0;
        while (!isReady(node))
            ++node;
        isPlaced[node] = true;
        project.order.push_back(node);
    }
}

ProjectNetwork readLongestPath(UnitProblem problem) {
    PathProblem paths = readPathFlow(std::move(problem));
    if (paths.goals().size() > 1 ||
        std::ranges::any_of(paths.graph.arcs, [](const auto& arc) { return arc.length.sign() > 0; }))
        throw Misfit{Message::tr("The model sends flow, but not along the longest path from a start to one end.")};
    ProjectNetwork project{.graph = paths.graph, .end = paths.goals()[0]};
    for (Digraph::Arc& arc : project.graph.arcs)
        arc.length = -arc.length;
    project.flow = paths.demands[project.end];
    project.releases.resize(project.graph.nodes.size());
    project.releases[paths.source] = 0;
    orderProject(project);
    return project;
}

class TimeReader {
public:
    explicit TimeReader(UnitProblem problem) : problem_(std::move(problem)), differences_(takeDifferences(problem_)) {}

    ProjectNetwork read() {
        placeVariables();
        addArcs();
        readObjective();
        nameNodes();
        readBounds();
        if (graph_.nodes.size() < 2)
            throw Misfit{Message::tr("No time in the model waits for another.")};
        // The arcs to the end are thinned out later, so only the nodes are counted before the costly checks.
        Digraph{graph_.nodes}.requireSmall();
        orderProject(project_);
        findJobs();
        graph_.requireSmall();
        return std::move(project_);
    }

private:
    using Place = ProjectNetwork::Place;

    /// Variables that an equation ties together, such as a job's start and finish, share the node of the earliest.
    void placeVariables() {
        std::vector<Place>& places = project_.places;
        for (std::size_t variable = 0; variable < problem_.variables.size(); ++variable)
            places.push_back({variable});
        for (const auto& [plus, minus, bounds] : differences_) {
            if (!bounds.isFixed())
                continue;
            const Fraction gap = *bounds.lower + places[minus].offset - places[plus].offset;
            const std::size_t earlier = places[gap.sign() > 0 ? minus : plus].node;
            const std::size_t later = places[gap.sign() > 0 ? plus : minus].node;
            for (Place& place : places)
                if (place.node == later && earlier != later)
                    place = {earlier, place.offset + gap.abs()};
        }
        std::vector<std::size_t> nodeOf(places.size());
        for (std::size_t variable = 0; variable < places.size(); ++variable)
            if (places[variable].node == variable) {
                nodeOf[variable] = graph_.nodes.size();
                graph_.nodes.push_back(problem_.variables[variable].name);
            }
        for (Place& place : places)
            place.node = nodeOf[place.node];
    }

    void addWait(const Place& earlier, const Place& later, const Fraction& least) {
        const Fraction length = least + earlier.offset - later.offset;
        if (earlier.node == later.node && length.sign() <= 0)
            return;
        for (Digraph::Arc& arc : graph_.arcs)
            if (arc.from == earlier.node && arc.to == later.node) {
                arc.length = std::max(arc.length, length);
                return;
            }
        graph_.arcs.push_back({earlier.node, later.node, length});
    }

    void addArcs() {
        for (const auto& [plus, minus, bounds] : differences_) {
            if (bounds.lower)
                addWait(project_.places[minus], project_.places[plus], *bounds.lower);
            if (bounds.upper)
                addWait(project_.places[plus], project_.places[minus], -*bounds.upper);
        }
    }

    void readObjective() {
        std::vector<Fraction> costs(graph_.nodes.size());
        for (std::size_t variable = 0; variable < problem_.variables.size(); ++variable)
            costs[project_.places[variable].node] += problem_.variables[variable].cost;
        const auto last = std::ranges::max_element(costs);
        const auto first = std::ranges::min_element(costs);
        const bool hasStart = first->sign() < 0;
        if (std::ranges::count(costs, 1, &Fraction::sign) != 1 || std::ranges::count(costs, -1, &Fraction::sign) > 1 ||
            (hasStart && *first != -*last))
            throw Misfit{Message::tr(
                "The objective should minimize one time, the end of the project, or the end minus the start.")};
        project_.end = static_cast<std::size_t>(last - costs.begin());
        if (hasStart)
            start_ = static_cast<std::size_t>(first - costs.begin());
    }

    void nameNodes() {
        const auto end = static_cast<std::ptrdiff_t>(project_.end);
        if (std::vector<std::string> labels = shortLabels(graph_.nodes); labels != graph_.nodes) {
            graph_.nodes = std::move(labels);
            return;
        }
        std::vector<std::string> others = graph_.nodes;
        others.erase(others.begin() + end);
        others = shortLabels(others);
        others.insert(others.begin() + end, graph_.nodes[project_.end]);
        graph_.nodes = std::move(others);
    }

    void readBounds() {
        project_.releases.resize(graph_.nodes.size());
        for (std::size_t variable = 0; variable < problem_.variables.size(); ++variable)
            if (const std::optional<Fraction>& lower = problem_.variables[variable].bounds.lower) {
                const auto& [node, offset] = project_.places[variable];
                project_.releases[node] = std::max(project_.releases[node], std::optional(*lower - offset));
            }
        if (start_)
            countFromStart();
        for (std::size_t variable = 0; variable < problem_.variables.size(); ++variable) {
            const auto& [node, offset] = project_.places[variable];
            const std::optional<Fraction>& upper = problem_.variables[variable].bounds.upper;
            if (upper && (waitsForOthers(graph_, node) || project_.releases[node] > *upper - offset))
                throw Misfit{
                    Message::tr("%1 has a deadline of %2. The method finds the latest times by itself, and takes none.")
                        .with(problem_.variables[variable].name, upper->typeset())};
        }
    }

    /// Only differences count, so the start is put at 0. That must keep all lower bounds.
    void countFromStart() {
        const bool isFree = std::ranges::none_of(project_.releases, [](const auto& release) { return release > 0; }) &&
                            std::ranges::none_of(graph_.arcs, [](const auto& arc) { return arc.length.sign() < 0; });
        if (!isFree)
            throw Misfit{
                Message::tr(
                    "The objective counts from %1, so no time may have an earliest date, and no duration may be negative.")
                    .with(graph_.nodes[*start_])};
        std::ranges::fill(project_.releases, std::nullopt);
        project_.releases[*start_] = 0;
    }

    /// The one length of all arcs that leave a node, or that enter it. Nothing if they differ at a node but the end.
    std::optional<std::vector<Fraction>> commonLengths(std::size_t Digraph::Arc::* end) const {
        std::vector<std::optional<Fraction>> seen(graph_.nodes.size());
        for (const Digraph::Arc& arc : graph_.arcs) {
            if (arc.length.sign() < 0 || (seen[arc.*end] && seen[arc.*end] != arc.length))
                return std::nullopt;
            seen[arc.*end] = arc.length;
        }
        std::vector<Fraction> lengths;
        lengths.reserve(seen.size());
        for (std::size_t node = 0; node < seen.size(); ++node)
            lengths.push_back(seen[node].value_or(node == project_.end ? 0 : project_.releases[node].value_or(0)));
        return lengths;
    }

    /// Where the variables are finishes, moves each node back to the start of its job.
    void turnFinishesIntoStarts() {
        const std::optional<std::vector<Fraction>> durations = commonLengths(&Digraph::Arc::to);
        if (!durations || !(*durations)[project_.end].isZero())
            return;
        for (std::size_t node = 0; node < graph_.nodes.size(); ++node)
            if (!waitsForOthers(graph_, node) && (*durations)[node].sign() <= 0)
                return;
        for (Digraph::Arc& arc : graph_.arcs)
            arc.length = (*durations)[arc.from];
        for (std::size_t node = 0; node < graph_.nodes.size(); ++node)
            if (project_.releases[node])
                *project_.releases[node] -= (*durations)[node];
        for (Place& place : project_.places)
            place.offset += (*durations)[place.node];
    }

    void findJobs() {
        turnFinishesIntoStarts();
        std::optional<std::vector<Fraction>> durations = commonLengths(&Digraph::Arc::from);
        if (!durations)
            return;
        project_.durations = std::move(*durations);
        // The end waits for a job in any case if it waits for one that follows it.
        const std::vector<Digraph::Arc> arcs = graph_.arcs;
        std::erase_if(graph_.arcs, [&](const Digraph::Arc& arc) {
            return arc.to == project_.end && std::ranges::count(arcs, arc.from, &Digraph::Arc::from) > 1;
        });
    }

    UnitProblem problem_;
    std::vector<UnitDifference> differences_;
    ProjectNetwork project_;
    Digraph& graph_ = project_.graph;
    /// The node that the objective subtracts.
    std::optional<std::size_t> start_;
};

} // namespace

ProjectNetwork readProjectNetwork(const SmallProblem& problem) {
    UnitProblem unit(problem);
    const auto isEquation = [](const UnitProblem::Row& row) { return row.bounds.isFixed(); };
    const bool isFlow =
        std::ranges::any_of(unit.rows, isEquation) &&
        std::ranges::all_of(unit.rows, [&](const auto& row) { return row.terms.size() == 1 || isEquation(row); });
    return isFlow ? readLongestPath(std::move(unit)) : TimeReader(std::move(unit)).read();
}

} // namespace mathprog
