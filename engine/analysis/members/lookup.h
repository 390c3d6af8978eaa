#pragma once

#include "engine/analysis/members/member_table.h"

#include <unordered_map>

namespace mathprog {

/// Finds the values of one table for the members of another, by their labels. Each index of the source is matched with
/// the one of the same name, or else with the one that shares most labels with it.
class Lookup {
public:
    /// Both tables must outlive it.
    Lookup(const MemberTable& source, const MemberTable& target, Field field = Field::Value);

    /// Whether each index of the source has found its match.
    bool fits() const { return fits_; }
    /// Symbol::none() where the source has no such member. A source with repeats gives their sum.
    Symbol at(std::size_t member) const;

private:
    const MemberTable& target_;
    /// For each index of the source: that of the target, and the source's key for each of the target's.
    std::vector<std::pair<std::size_t, Numbers>> matches_;
    std::unordered_map<std::string, Symbol> values_;
    bool fits_ = true;
};

/// How many labels of `some` are also labels of `other`.
std::size_t sharedLabels(const Dimension& some, const Dimension& other);

/// Whether a parameter with one index, or a set of pairs, has a group for some labels of an index.
bool canGroup(const MemberTable& lookup, const Dimension& dimension);
/// The table with the labels of one index replaced by their groups. A label without a group stays, and one with several
/// goes to the first. The index takes the lookup's name.
std::shared_ptr<const MemberTable> groupedBy(const std::shared_ptr<const MemberTable>& table, std::size_t dimension,
                                             const MemberTable& lookup);

} // namespace mathprog
