#include "engine/lessons/methods/networks/flow_problem.h"

#include "engine/lessons/methods/networks/node_rows.h"
#include "engine/lessons/steps/step_text.h"

#include <algorithm>
#include <set>

namespace mathprog {
namespace {

/// The variables in the objective. Throws a Misfit unless they all have the same weight.
std::vector<std::size_t> countedVariables(const UnitProblem& problem) {
    std::vector<std::size_t> counted;
    for (std::size_t variable = 0; variable < problem.variables.size(); ++variable) {
        const SmallProblem::Variable& own = problem.variables[variable];
        if (own.cost.isZero())
            continue;
        counted.push_back(variable);
        if (const SmallProblem::Variable& first = problem.variables[counted[0]]; own.cost.abs() != first.cost.abs())
            throw Misfit{
                Message::tr(
                    "%1 and %2 have different weights in the objective. A maximum flow counts every unit alike.")
                    .with(first.name, own.name)};
    }
    if (std::ranges::none_of(counted,
                             [&](std::size_t variable) { return problem.variables[variable].cost.sign() < 0; }))
        throw Misfit{Message::tr("The objective does not ask for more of any flow.")};
    return counted;
}

/// A row such as "what leaves the source reaches the sink" follows from the others, and would join those two nodes.
UnitProblem withoutClosingRow(const NodeRows& rows, const std::vector<std::size_t>& counted) {
    UnitProblem problem = rows.problem();
    const auto isLoose = [&](std::size_t variable) {
        const NodeRows::Ends ends = rows.endsOf(variable);
        return ends[0].has_value() != ends[1].has_value();
    };
    for (const std::vector<std::size_t>& part : rows.parts()) {
        const bool isClosed = std::ranges::none_of(part, [&](std::size_t row) {
            return std::ranges::any_of(problem.rows[row].terms, isLoose, &UnitProblem::Term::variable);
        });
        for (const std::size_t row : part) {
            const auto touches = [&](std::size_t variable) {
                const NodeRows::Ends ends = rows.endsOf(variable);
                return ends[0] == row || ends[1] == row || ends[0] == ends[1];
            };
            const bool isUsed = std::ranges::any_of(
                counted, [&](std::size_t variable) { return rows.endsOf(variable) != NodeRows::Ends(); });
            if (isClosed && isUsed && counted.size() > 1 && std::ranges::all_of(counted, touches)) {
                problem.rows.erase(problem.rows.begin() + static_cast<std::ptrdiff_t>(row));
                return problem;
            }
        }
    }
    return problem;
}

class FlowReader {
public:
    FlowReader(NodeRows rows, std::vector<std::size_t> counted)
        : rows_(std::move(rows)), counted_(std::move(counted)) {}

    FlowProblem read() {
        const NodeRows::Ends ends = rows_.endsOf(counted_[0]);
        counted_.size() == 1 && ends[0] && ends[1] ? readWithReturnArc() : readWithOpenEnds();
        flow_.graph.requireSmall();
        return std::move(flow_);
    }

private:
    const SmallProblem::Variable& variableAt(std::size_t variable) const { return rows_.problem().variables[variable]; }

    /// The whole flow may be a free variable, since the best value is not negative.
    void requireFlow(std::size_t variable) const {
        if (counted_ != std::vector{variable} || variableAt(variable).bounds.lower ||
            !variableAt(variable).bounds.contains(0))
            rows_.problem().requireStartAtZero(variable);
    }

    void addArc(std::size_t variable, std::size_t from, std::size_t to) {
        flow_.graph.arcs.push_back({from, to, {}, variableAt(variable).bounds.upper, variable});
    }

    /// The objective is one variable that takes the flow from the sink back to the source.
    void readWithReturnArc() {
        const std::size_t total = counted_[0];
        if (const NodeRows::Ends ends = rows_.endsOf(total); rows_.agreement() == 0 && ends[0] < ends[1])
            rows_.reverseAll();
        flow_.graph = rows_.nodes();
        const std::size_t inner = flow_.graph.nodes.size();
        flow_.sink = *rows_.endsOf(total)[0];
        flow_.source = *rows_.endsOf(total)[1];
        for (std::size_t variable = 0; variable < rows_.problem().variables.size(); ++variable) {
            requireFlow(variable);
            const NodeRows::Ends ends = rows_.endsOf(variable);
            if (variable != total && ends[0] != ends[1])
                addArc(variable, ends[0] ? *ends[0] : flow_.graph.nodeNamed("∗", inner),
                       ends[1] ? *ends[1] : flow_.graph.nodeNamed("∗", inner));
        }
        if (!variableAt(total).bounds.upper) {
            flow_.totalVariable = total;
            return;
        }
        const std::size_t first = flow_.source;
        flow_.source = flow_.graph.nodeNamed("s∗", inner);
        addArc(total, flow_.source, first);
    }

    /// 1 if the objective counts the variable as flow into a sink, and −1 if as flow out of a source.
    int countedSide(std::size_t variable) const {
        return (rows_.endsOf(variable)[0] ? 1 : -1) * -variableAt(variable).cost.sign();
    }

    /// Points the arcs so that the objective counts flow at one kind of end. Returns whether that is the sinks.
    bool pointArcs() {
        for (const std::vector<std::size_t>& part : rows_.parts()) {
            std::optional<std::size_t> first;
            for (const std::size_t variable : counted_) {
                const NodeRows::Ends ends = rows_.endsOf(variable);
                if (ends[0] && ends[1])
                    throw Misfit{
                        Message::tr("The objective counts %1, which lies between two nodes that only pass flow on. "
                                    "It should count what reaches the sink, or what leaves the source.")
                            .with(variableAt(variable).name)};
                if (ends[0] == ends[1] || std::ranges::count(part, ends[0] ? *ends[0] : *ends[1]) == 0)
                    continue;
                if (!first && countedSide(variable) < 0)
                    rows_.reverse(part);
                if (first && countedSide(variable) < 0)
                    throw Misfit{
                        Message::tr("The objective counts both %1 and %2, at different ends of the network. It "
                                    "should count what reaches the sink, or what leaves the source.")
                            .with(variableAt(*first).name, variableAt(variable).name)};
                first = variable;
            }
        }
        // Without names to go by, the arcs that are declared first leave the source.
        const int agreement = rows_.agreement();
        const bool countsSinks = agreement == 0 ? counted_[0] > 0 : agreement > 0;
        if (!countsSinks)
            rows_.reverseAll();
        for (const std::vector<std::size_t>& part : rows_.parts())
            if (rows_.agreement(part) < 0 &&
                std::ranges::none_of(part, [this](std::size_t row) { return isCountedAt(row); }))
                rows_.reverse(part);
        return countsSinks;
    }

    bool isCountedAt(std::size_t row) const {
        return std::ranges::any_of(rows_.problem().rows[row].terms,
                                   [this](const auto& term) { return !variableAt(term.variable).cost.isZero(); });
    }

    /// The source and the sink have no equations, so their arcs have loose ends.
    void readWithOpenEnds() {
        const std::size_t countedEnd = pointArcs() ? 1 : 0;
        flow_.graph = rows_.nodes();
        for (std::size_t variable = 0; variable < rows_.problem().variables.size(); ++variable) {
            requireFlow(variable);
            const NodeRows::Ends ends = rows_.endsOf(variable);
            const int gain = -variableAt(variable).cost.sign();
            if (gain == 0 && ends[0] == ends[1])
                continue;
            std::array<std::size_t, 2> nodes{};
            for (const std::size_t end : {0, 1}) {
                // The objective gains by what crosses a counted end the right way, and loses by what goes back.
                const bool isCounted = gain == (end == countedEnd ? 1 : -1);
                nodes[end] = ends[end]
                                 ? *ends[end]
                                 : terminal(isCounted ? countedEnd : 1 - countedEnd, rows_.nameOfEnd(variable, end));
            }
            addArc(variable, nodes[0], nodes[1]);
        }
        flow_.source = joinTerminals(0);
        flow_.sink = joinTerminals(1);
        noteDoubleRoles();
    }

    /// A source (0) or a sink (1).
    std::size_t terminal(std::size_t kind, const std::string& name) {
        const std::string shown = name.empty() ? (kind == 0 ? "s" : "t") : name;
        for (const std::size_t node : terminals_[kind])
            if (flow_.graph.nodes[node] == shown)
                return node;
        flow_.graph.nodes.push_back(shown);
        return terminals_[kind].emplace_back(flow_.graph.nodes.size() - 1);
    }

    std::size_t joinTerminals(std::size_t kind) {
        if (terminals_[kind].size() <= 1)
            return terminals_[kind].empty() ? terminal(kind, "") : terminals_[kind][0];
        const std::size_t joint = flow_.graph.nodes.size();
        flow_.graph.nodes.emplace_back(kind == 0 ? "s∗" : "t∗");
        for (const std::size_t node : terminals_[kind])
            flow_.graph.arcs.push_back({kind == 0 ? joint : node, kind == 0 ? node : joint});
        return joint;
    }

    void noteDoubleRoles() {
        for (const std::size_t source : terminals_[0])
            for (const std::size_t sink : terminals_[1])
                if (flow_.graph.nodes[source] == flow_.graph.nodes[sink])
                    flow_.remarks.push_back(
                        {StepRemark::Tone::Warning, Message::tr("A gap in the model"),
                         Message::tr("The objective counts the flow at %1 in one direction only, so flow "
                                     "that goes round and comes back counts too. The node is therefore "
                                     "drawn twice. Subtract the other direction in the objective.")
                             .with(flow_.graph.markedNode(sink))});
    }

    NodeRows rows_;
    std::vector<std::size_t> counted_;
    std::array<std::vector<std::size_t>, 2> terminals_;
    FlowProblem flow_;
};

} // namespace

FlowProblem readFlowProblem(const SmallProblem& problem) {
    const NodeRows rows{UnitProblem(problem)};
    for (std::size_t row = 0; row < rows.problem().rows.size(); ++row)
        if (!rows.supplyOf(row).isZero())
            throw Misfit{
                Message::tr("%1 fixes how much enters or leaves the network. For a maximum flow, each equation says "
                            "that as much flows in as flows out.")
                    .with(rows.problem().rows[row].name)};
    std::vector<std::size_t> counted = countedVariables(rows.problem());
    NodeRows open(withoutClosingRow(rows, counted));
    return FlowReader(std::move(open), std::move(counted)).read();
}

} // namespace mathprog
