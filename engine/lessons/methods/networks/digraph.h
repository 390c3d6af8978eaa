#pragma once

#include "engine/lessons/exact/fraction.h"
#include "engine/lessons/methods/trace/network_board.h"
#include "engine/lessons/steps/step_page.h"

namespace mathprog {

/// The network that was found in a model.
struct Digraph {
    struct Arc {
        std::size_t from = 0;
        std::size_t to = 0;
        Fraction length;
        /// Absent when there is no limit.
        std::optional<Fraction> capacity;
        /// The variable that is its flow, if one is.
        std::optional<std::size_t> variable;
    };

    /// Returns the node of that name, which is added unless it is there from `firstShared` on.
    std::size_t nodeNamed(const std::string& name, std::size_t firstShared);
    /// Throws a Misfit for a network that is too large to draw.
    void requireSmall() const;

    std::string markedNode(std::size_t node) const;
    /// "a → b → c".
    std::string markedPath(const std::vector<std::size_t>& path) const;
    std::string markedArc(std::size_t arc) const { return markedPath({arcs[arc].from, arcs[arc].to}); }
    /// The nodes along consecutive arcs.
    std::vector<std::size_t> nodesAlong(const std::vector<std::size_t>& way) const;
    /// Which nodes can be reached from one, or with `backward`, can reach it.
    std::vector<bool> reach(std::size_t node, bool backward = false) const;
    /// The arcs of a cycle whose lengths add up to less than 0, in order. Empty when there is none.
    std::vector<std::size_t> negativeCycle() const;
    /// With each arc's length as its label.
    NetworkBoard board() const;

    /// Their names.
    std::vector<std::string> nodes;
    std::vector<Arc> arcs;
};

/// A table that has only its headings. The first column holds names.
StepTable headedTable(const std::vector<Message>& headings);
/// Adds a line of marked texts to such a table.
void addTableLine(StepTable& table, const std::vector<std::string>& texts,
                  StepTable::Cell::Look look = StepTable::Cell::Look::Plain);

} // namespace mathprog
