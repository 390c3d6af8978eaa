#pragma once

#include "engine/lessons/methods/networks/digraph.h"
#include "engine/lessons/methods/trace/unit_problem.h"

#include <array>

namespace mathprog {

/// A problem whose rows each say "flow out minus flow in is so much", and whose variables are arcs.
/// The matrix does not tell which way the arcs of a connected part point. Their names do, as in x[i,j] or x12.
class NodeRows {
public:
    /// The rows at an arc's tail and head. A node without a constraint has none.
    using Ends = std::array<std::optional<std::size_t>, 2>;

    /// Points the arcs as their names say. Throws a Misfit.
    explicit NodeRows(UnitProblem problem);

    const UnitProblem& problem() const { return problem_; }
    Ends endsOf(std::size_t variable) const;
    /// Flow out minus flow in.
    const Fraction& supplyOf(std::size_t row) const { return *problem_.rows[row].bounds.lower; }
    /// The rows that arcs connect.
    const std::vector<std::vector<std::size_t>>& parts() const { return parts_; }

    void reverse(const std::vector<std::size_t>& part);
    void reverseAll();
    /// Above 0 if the names say that the arcs point the right way, and below 0 if they say the opposite.
    int agreement(const std::vector<std::size_t>& part) const;
    int agreement() const;

    /// A node for each row, and no arcs.
    Digraph nodes() const;
    /// What an arc's name calls its tail (0) or head (1). Empty if it does not say.
    std::string nameOfEnd(std::size_t variable, std::size_t end) const;

private:
    void orient(std::size_t first, std::vector<bool>& seen);
    void findKeys();
    int signIn(std::size_t row, std::size_t variable) const;

    UnitProblem problem_;
    std::vector<std::vector<std::size_t>> rowsOf_;
    std::vector<std::vector<std::size_t>> parts_;
    /// For each variable, the two nodes in its name, or empty texts.
    std::vector<std::array<std::string, 2>> namedEnds_;
    /// For each row, the node that its arcs' names have in common, or an empty text.
    std::vector<std::string> keys_;
};

} // namespace mathprog
