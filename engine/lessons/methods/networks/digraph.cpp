#include "engine/lessons/methods/networks/digraph.h"

#include "engine/lessons/methods/trace/unit_problem.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>

namespace mathprog {

std::size_t Digraph::nodeNamed(const std::string& name, std::size_t firstShared) {
    for (std::size_t node = firstShared; node < nodes.size(); ++node)
        if (nodes[node] == name)
            return node;
    nodes.push_back(name);
    return nodes.size() - 1;
}

void Digraph::requireSmall() const {
    constexpr std::size_t mostNodes = 40;
    constexpr std::size_t mostArcs = 150;
    if (nodes.size() > mostNodes || arcs.size() > mostArcs)
        throw Misfit{
            Message::tr("Steps are shown for up to %1 nodes and %2 arcs; this network has %3 and %4. Try it with "
                        "less data.")
                .with(mostNodes, mostArcs, nodes.size(), arcs.size())};
}

std::string Digraph::markedNode(std::size_t node) const {
    return markedName(nodes[node]);
}

std::string Digraph::markedPath(const std::vector<std::size_t>& path) const {
    std::string text;
    for (const std::size_t node : path)
        text.append(text.empty() ? "" : "\u00a0→ ").append(markedNode(node));
    return text;
}

std::vector<std::size_t> Digraph::nodesAlong(const std::vector<std::size_t>& way) const {
    std::vector<std::size_t> path;
    for (const std::size_t arc : way) {
        if (path.empty())
            path.push_back(arcs[arc].from);
        path.push_back(arcs[arc].to);
    }
    return path;
}

std::vector<bool> Digraph::reach(std::size_t node, bool backward) const {
    std::vector<bool> reached(nodes.size());
    reached[node] = true;
    for (bool grows = true; std::exchange(grows, false);)
        for (const Arc& arc : arcs)
            if (reached[backward ? arc.to : arc.from] && !reached[backward ? arc.from : arc.to])
                reached[backward ? arc.from : arc.to] = grows = true;
    return reached;
}

std::vector<std::size_t> Digraph::negativeCycle() const {
    std::vector<Fraction> distances(nodes.size());
    std::vector<std::size_t> via(nodes.size());
    std::optional<std::size_t> changed;
    for (std::size_t round = 0; round < nodes.size(); ++round) {
        changed.reset();
        for (std::size_t arc = 0; arc < arcs.size(); ++arc)
            if (Fraction tried = distances[arcs[arc].from] + arcs[arc].length; tried < distances[arcs[arc].to]) {
                distances[arcs[arc].to] = std::move(tried);
                via[arcs[arc].to] = arc;
                changed = arcs[arc].to;
            }
        if (!changed)
            break;
    }
    if (!changed)
        return {};
    // What still changes in the last round lies behind a cycle, so going back long enough ends on it.
    std::size_t start = *changed;
    for (std::size_t step = 0; step < nodes.size(); ++step)
        start = arcs[via[start]].from;
    std::vector<std::size_t> cycle = {via[start]};
    while (arcs[cycle.back()].from != start)
        cycle.push_back(via[arcs[cycle.back()].from]);
    std::ranges::reverse(cycle);
    return cycle;
}

NetworkBoard Digraph::board() const {
    NetworkBoard shown;
    for (const std::string& name : nodes)
        shown.nodes.push_back({name});
    for (const Arc& arc : arcs)
        shown.arcs.push_back({arc.from, arc.to, arc.length.typeset()});
    return shown;
}

StepTable headedTable(const std::vector<Message>& headings) {
    StepTable table;
    table.columns.resize(headings.size());
    table.columns[0].align = StepTable::Align::Left;
    table.columns[1].hasRuleBefore = true;
    StepTable::Line& line = table.lines.emplace_back();
    for (const Message& heading : headings)
        line.cells.push_back({heading, StepTable::Cell::Look::Label});
    return table;
}

void addTableLine(StepTable& table, const std::vector<std::string>& texts, StepTable::Cell::Look look) {
    StepTable::Line& line = table.lines.emplace_back();
    line.hasRuleAbove = table.lines.size() == 2;
    for (const std::string& text : texts)
        line.cells.push_back({Message::verbatim(text), look});
}

} // namespace mathprog
