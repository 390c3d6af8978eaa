#pragma once

#include <string>
#include <vector>

namespace mathprog {

/// A network at one step. Its nodes and arcs are the same at every step, and its text is plain.
struct NetworkBoard {
    enum class Look {
        Plain,
        /// Out of play.
        Quiet,
        /// Part of what has been found so far.
        Found,
        /// What the step is about.
        Strong,
        /// Part of a cut, or of a cycle that has no end.
        Barrier,
    };
    struct Node {
        std::string name;
        std::string note;
        Look look = Look::Plain;
    };
    struct Arc {
        std::size_t from = 0;
        std::size_t to = 0;
        std::string label;
        Look look = Look::Plain;
    };

    /// What can be picked is numbered: the nodes, and then the arcs.
    std::vector<Node> nodes;
    std::vector<Arc> arcs;
};

} // namespace mathprog
