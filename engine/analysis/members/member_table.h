#pragma once

#include "engine/analysis/members/dimension.h"
#include "engine/analysis/members/line_set.h"

namespace mathprog {

enum class Subject { Variable, Constraint, Parameter, Set };

/// What can be known of a member. A constraint's value is its activity, and each member of a set has the value 1.
enum class Field { Value, Lower, Upper, Slack, Dual, Status, Kind };

/// The members of one declaration, or several under their whole names, with integer keys for their subscripts.
/// Once made it is only read, by any number of threads.
struct MemberTable {
    /// Empty for members of several declarations.
    std::string name;
    Subject subject = Subject::Parameter;
    Span statement;
    std::size_t size = 0;
    std::vector<Dimension> dimensions;
    /// Those that apply, and at least one.
    std::vector<Field> fields = {Field::Value};

    /// Of variables and constraints: where they come from, and each member's row or column there.
    LineSet source;
    Numbers lines;
    /// Of a parameter, by member.
    Buffer<Symbol> values;
    /// Of a table that is put together from others: its values by Field and member, in place of the above.
    std::vector<Buffer<Symbol>> byField;
    /// Several members may have the same labels, as they do once labels are grouped.
    bool hasRepeats = false;
    /// Its values are percentages, which cannot be added up.
    bool holdsShares = false;
    /// Keeps the strings and the statement of a set or a parameter alive.
    std::shared_ptr<const void> owner;
    /// Why members are missing, if some are.
    std::optional<Message> shortfall;

    bool has(Field field) const { return std::ranges::find(fields, field) != fields.end(); }
    /// Symbol::none() where the field does not apply. A status or a kind is a code, which cellOf() puts into words.
    Symbol value(std::size_t member, Field field) const;
    /// Such as "ship[Arles,Lyon]".
    std::string memberName(std::size_t member) const;
    /// Such as "Reduced cost".
    Message fieldName(Field field) const;
    Cell dimensionName(std::size_t dimension) const;
};

/// A result of MemberTable::value(), for reading.
Cell cellOf(Symbol value, Field field);

// These throw Stopped.

/// One variable or constraint, with a dimension for each of its indexes.
MemberTable tableOfBlock(const LineSet& set, std::size_t block, const std::stop_token& stop = {});
/// Any lines, in ascending order, with their names as the one dimension.
MemberTable tableOfLines(const LineSet& set, Numbers lines);
/// A parameter with a value for each tuple, or a set without values. The tuples must differ, and may be null when there
/// are no index names. The caller gives the table its `statement` and `owner`.
MemberTable tableOfTuples(std::string name, Subject subject, const std::vector<std::string>& indexNames,
                          const TupleList* tuples, std::size_t count, Buffer<Symbol> values,
                          const std::stop_token& stop = {});

/// All lines but the objectives.
Numbers linesWithoutObjectives(const Lines& lines);

} // namespace mathprog
