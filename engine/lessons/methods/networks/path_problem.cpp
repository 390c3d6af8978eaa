#include "engine/lessons/methods/networks/path_problem.h"

#include "engine/lessons/methods/networks/differences.h"
#include "engine/lessons/methods/networks/node_rows.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>
#include <set>

namespace mathprog {
namespace {

/// For each row, and last for the node that has no constraint.
std::vector<Fraction> suppliesOfNodes(const NodeRows& rows) {
    std::vector<Fraction> supplies(rows.problem().rows.size() + 1);
    for (std::size_t row = 0; row + 1 < supplies.size(); ++row) {
        supplies[row] = rows.supplyOf(row);
        supplies.back() -= supplies[row];
    }
    return supplies;
}

/// Parts that meet only at the node without a constraint may point either way. One start and one goal is the likeliest.
void pointUnnamedParts(NodeRows& rows) {
    const auto countEnds = [&] { return std::ranges::count(suppliesOfNodes(rows), false, &Fraction::isZero); };
    for (const std::vector<std::size_t>& part : rows.parts()) {
        const auto before = countEnds();
        if (rows.agreement(part) != 0)
            continue;
        rows.reverse(part);
        if (countEnds() >= before)
            rows.reverse(part);
    }
}

/// Where the names do not tell, there is one source, and it comes first.
void pointFromSource(NodeRows& rows) {
    pointUnnamedParts(rows);
    const std::vector<Fraction> supplies = suppliesOfNodes(rows);
    const auto givers = std::ranges::count(supplies, 1, &Fraction::sign);
    const auto takers = std::ranges::count(supplies, -1, &Fraction::sign);
    const auto first = std::ranges::find_if_not(supplies, &Fraction::isZero);
    if (first == supplies.end())
        throw Misfit{Message::tr("At every node, as much flows in as flows out. A path needs a start where one unit "
                                 "enters the network.")};
    if (rows.agreement() == 0 && (givers == takers ? first->sign() < 0 : givers > takers))
        rows.reverseAll();
}

/// Adds the arcs, and the node without a constraint if any of them needs it.
void addPathArcs(PathProblem& paths, const NodeRows& rows) {
    const std::size_t outside = paths.graph.nodes.size();
    std::set<std::string> outsideNames;
    for (std::size_t variable = 0; variable < rows.problem().variables.size(); ++variable) {
        rows.problem().requireStartAtZero(variable);
        const auto& [name, bounds, cost, isInteger] = rows.problem().variables[variable];
        const NodeRows::Ends ends = rows.endsOf(variable);
        if (ends[0] == ends[1]) {
            if (cost.sign() < 0)
                throw Misfit{Message::tr("%1 is in the objective, but is no arc between two nodes.").with(name)};
            continue;
        }
        for (const std::size_t end : {0, 1})
            if (!ends[end])
                outsideNames.insert(rows.nameOfEnd(variable, end));
        if (bounds.upper != 0)
            paths.graph.arcs.push_back(
                {ends[0].value_or(outside), ends[1].value_or(outside), cost, bounds.upper, variable});
    }
    if (outsideNames.empty())
        return;
    outsideNames.erase("");
    std::string& joined = paths.graph.nodes.emplace_back(outsideNames.empty() ? "∗" : "");
    for (const std::string& name : outsideNames)
        joined.append(joined.empty() ? "" : "/").append(name);
    if (outsideNames.size() > 1)
        paths.remarks.push_back(
            {StepRemark::Tone::Warning, Message::tr("A gap in the model"),
             Message::tr("No equation counts the arcs at %1, so flow may vanish at one of these nodes "
                         "and appear at another. They are drawn as one node.")
                 .with(markedName(joined))});
}

PathProblem readPathDistances(UnitProblem problem) {
    PathProblem paths{.hasDistanceVariables = true};
    for (const auto& [plus, minus, bounds] : takeDifferences(problem)) {
        if (bounds.upper)
            paths.graph.arcs.push_back({minus, plus, *bounds.upper});
        if (bounds.lower)
            paths.graph.arcs.push_back({plus, minus, -*bounds.lower});
    }
    std::vector<std::string> names;
    std::set<std::size_t> sources;
    Fraction costs;
    for (const auto& [name, bounds, cost, isInteger] : problem.variables) {
        if (!bounds.contains(0) || (bounds.upper && *bounds.upper != 0))
            throw Misfit{
                Message::tr("%1 has a bound other than 0, so it is not a distance from the start.").with(name)};
        if (bounds.upper || cost.sign() > 0)
            sources.insert(names.size());
        names.push_back(name);
        paths.demands.push_back(-cost);
        costs += cost;
    }
    if (sources.size() == 1) {
        paths.source = *sources.begin();
        paths.demands[paths.source] = 0;
    }
    if (sources.size() != 1 || paths.goals().empty() ||
        !(costs.isZero() || (problem.variables[paths.source].bounds.upper && costs.sign() < 0)) ||
        std::ranges::any_of(paths.graph.arcs, [](const auto& arc) { return arc.length.sign() < 0; }))
        throw Misfit{
            Message::tr("The constraints compare pairs of variables, but not as distances do. For a shortest "
                        "path, maximize d[goal] - d[start] with d[j] <= d[i] + length[i,j] and no negative length.")};
    paths.graph.nodes = shortLabels(names);
    paths.graph.requireSmall();
    return paths;
}

} // namespace

std::vector<std::size_t> PathProblem::goals() const {
    std::vector<std::size_t> found;
    for (std::size_t node = 0; node < demands.size(); ++node)
        if (demands[node].sign() > 0)
            found.push_back(node);
    return found;
}

PathProblem readPathFlow(UnitProblem problem) {
    NodeRows rows(std::move(problem));
    pointFromSource(rows);
    PathProblem paths{rows.nodes()};
    addPathArcs(paths, rows);
    paths.graph.requireSmall();
    std::vector<Fraction> supplies = suppliesOfNodes(rows);
    if (supplies.size() > paths.graph.nodes.size() && !supplies.back().isZero())
        throw Misfit{Message::tr("What enters the network differs from what leaves it, so there is no solution.")};
    supplies.resize(paths.graph.nodes.size());

    std::optional<std::size_t> source;
    for (std::size_t node = 0; node < supplies.size(); ++node) {
        if (supplies[node].sign() > 0 && source)
            throw Misfit{Message::tr("Flow starts at both %1 and %2. A path has one start.")
                             .with(paths.graph.nodes[*source], paths.graph.nodes[node])};
        if (supplies[node].sign() > 0)
            source = node;
        paths.demands.push_back(std::max(-supplies[node], Fraction()));
    }
    paths.source = *source;
    for (const Digraph::Arc& arc : paths.graph.arcs)
        if (arc.capacity && *arc.capacity < supplies[*source])
            throw Misfit{
                Message::tr("%1 may be at most %2, which is less than the %3 that is sent. The flow may then need "
                            "several paths.")
                    .with(rows.problem().variables[*arc.variable].name, arc.capacity->typeset(),
                          supplies[*source].typeset())};
    return paths;
}

PathProblem readPathProblem(const SmallProblem& problem) {
    UnitProblem unit(problem);
    return hasOnlyDifferences(unit) ? readPathDistances(std::move(unit)) : readPathFlow(std::move(unit));
}

} // namespace mathprog
