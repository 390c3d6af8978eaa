#include "engine/lessons/methods/networks/node_rows.h"

#include <algorithm>
#include <set>

namespace mathprog {
namespace {

/// Of x[a,b], x_a_b, x12 or xAB.
std::array<std::string, 2> endsInName(const std::string& name) {
    const NameParts parts(name);
    if (parts.subscripts.size() == 2)
        return {parts.subscripts[0], parts.subscripts[1]};
    if (!parts.subscripts.empty() || name.size() < 2)
        return {};
    if (const std::size_t last = name.rfind('_'); last != std::string::npos && last > 0 && last + 1 < name.size())
        if (const std::size_t before = name.rfind('_', last - 1); before != std::string::npos && before + 1 < last)
            return {name.substr(before + 1, last - before - 1), name.substr(last + 1)};
    const auto isNode = [](char c) { return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z'); };
    if (isNode(name.back()) && isNode(name[name.size() - 2]))
        return {name.substr(name.size() - 2, 1), name.substr(name.size() - 1)};
    return {};
}

} // namespace

NodeRows::NodeRows(UnitProblem problem) : problem_(std::move(problem)) {
    problem_.absorbRows([](const UnitProblem::Row& row) { return !row.bounds.isFixed(); });
    // An equation with one variable is a node with one arc, unless it closes an arc that has both its nodes.
    rowsOf_ = problem_.rowsOfVariables();
    problem_.absorbRows([this](const UnitProblem::Row& row) {
        std::vector<std::size_t>& rows = rowsOf_[row.terms[0].variable];
        const bool isBound = rows.size() > 2 && row.bounds.lower == 0;
        if (isBound)
            rows.pop_back();
        return isBound;
    });
    rowsOf_ = problem_.rowsOfVariables();
    for (const UnitProblem::Row& row : problem_.rows)
        if (!row.bounds.isFixed())
            throw Misfit{
                Message::tr("%1 is an inequality. A node's constraint is an equation between what flows in and "
                            "what flows out.")
                    .with(row.name)};
    for (std::size_t variable = 0; variable < rowsOf_.size(); ++variable)
        if (rowsOf_[variable].size() > 2)
            throw Misfit{Message::tr("%1 stands in %2 equations. An arc stands in two at most, those of its ends.")
                             .with(problem_.variables[variable].name, rowsOf_[variable].size())};
    findKeys();
    std::vector<bool> seen(problem_.rows.size());
    for (std::size_t row = 0; row < seen.size(); ++row)
        if (!seen[row])
            orient(row, seen);
}

int NodeRows::signIn(std::size_t row, std::size_t variable) const {
    return std::ranges::find(problem_.rows[row].terms, variable, &UnitProblem::Term::variable)->sign;
}

void NodeRows::orient(std::size_t first, std::vector<bool>& seen) {
    std::vector<std::size_t>& part = parts_.emplace_back(1, first);
    seen[first] = true;
    for (std::size_t next = 0; next < part.size(); ++next) {
        const std::size_t row = part[next];
        for (const auto [variable, sign] : problem_.rows[row].terms)
            for (const std::size_t other : rowsOf_[variable]) {
                const bool clashes = other != row && signIn(other, variable) == sign;
                if (clashes && seen[other])
                    throw Misfit{
                        Message::tr("The signs do not make a network: %1 cannot leave one of %2 and %3 and enter "
                                    "the other.")
                            .with(problem_.variables[variable].name, problem_.rows[row].name,
                                  problem_.rows[other].name)};
                if (clashes)
                    problem_.rows[other].negate();
                if (!seen[other])
                    part.push_back(other);
                seen[other] = true;
            }
    }
    if (agreement(part) < 0)
        reverse(part);
}

void NodeRows::findKeys() {
    for (const SmallProblem::Variable& variable : problem_.variables)
        namedEnds_.push_back(endsInName(variable.name));
    for (const UnitProblem::Row& row : problem_.rows) {
        std::optional<std::set<std::string>> common;
        for (const UnitProblem::Term& term : row.terms) {
            const std::array<std::string, 2>& ends = namedEnds_[term.variable];
            if (ends[0].empty())
                continue;
            if (!common)
                common.emplace(ends.begin(), ends.end());
            std::erase_if(*common, [&](const std::string& name) { return name != ends[0] && name != ends[1]; });
        }
        if (common && common->size() > 1) {
            const NameParts own(row.name);
            std::erase_if(*common, [&](const std::string& name) {
                return own.subscripts.empty() || own.subscripts.back() != name;
            });
        }
        keys_.push_back(common && common->size() == 1 ? *common->begin() : "");
    }
}

NodeRows::Ends NodeRows::endsOf(std::size_t variable) const {
    Ends ends;
    for (const std::size_t row : rowsOf_[variable])
        ends[signIn(row, variable) > 0 ? 0 : 1] = row;
    return ends;
}

void NodeRows::reverse(const std::vector<std::size_t>& part) {
    for (const std::size_t row : part)
        problem_.rows[row].negate();
}

void NodeRows::reverseAll() {
    for (const std::vector<std::size_t>& part : parts_)
        reverse(part);
}

int NodeRows::agreement(const std::vector<std::size_t>& part) const {
    int votes = 0;
    for (const std::size_t row : part)
        for (const auto [variable, sign] : problem_.rows[row].terms)
            if (!keys_[row].empty())
                votes += sign * ((namedEnds_[variable][0] == keys_[row]) - (namedEnds_[variable][1] == keys_[row]));
    return votes;
}

int NodeRows::agreement() const {
    int votes = 0;
    for (const std::vector<std::size_t>& part : parts_)
        votes += agreement(part);
    return votes;
}

std::string NodeRows::nameOfEnd(std::size_t variable, std::size_t end) const {
    const std::optional<std::size_t> other = endsOf(variable)[1 - end];
    return !other || keys_[*other].empty() || keys_[*other] == namedEnds_[variable][1 - end] ? namedEnds_[variable][end]
                                                                                             : "";
}

Digraph NodeRows::nodes() const {
    std::vector<std::string> names;
    names.reserve(keys_.size());
    for (const UnitProblem::Row& row : problem_.rows)
        names.push_back(row.name);
    Digraph graph{shortLabels(names)};
    if (graph.nodes != names)
        return graph;
    // Constraints such as Start and Balance[b] have no common form, but their arcs still name the nodes.
    std::vector<std::string> keys = keys_;
    for (std::size_t row = 0; row < keys.size(); ++row)
        for (const auto [variable, sign] : problem_.rows[row].terms)
            if (keys[row].empty() && agreement() > 0)
                keys[row] = nameOfEnd(variable, sign > 0 ? 0 : 1);
    const std::set<std::string> distinct(keys.begin(), keys.end());
    if (distinct.size() == keys.size() && !distinct.contains(""))
        graph.nodes = std::move(keys);
    return graph;
}

} // namespace mathprog
