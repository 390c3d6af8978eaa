#pragma once

#include "engine/tables/setup/table_address.h"

#include <set>

namespace mathprog {

/// A table statement and the declarations that go with it, in the terms of a dialog.
struct TableMapping {
    enum class Direction { In, Out };

    struct Parameter {
        std::string name;
        std::string field;
        bool symbolic = false;
        /// The default for empty cells, as an expression. Empty for none.
        std::string fallback;
        friend bool operator==(const Parameter&, const Parameter&) = default;
    };

    struct Output {
        std::string expression;
        std::string field;
        friend bool operator==(const Output&, const Output&) = default;
    };

    Direction direction = Direction::In;
    std::string name;
    std::string alias;
    TableAddress address;
    /// The model's own text for the driver and its arguments, where they are computed, as in `"plan" & year`.
    /// It is then written in place of `address`, and there is nothing to preview.
    std::string computedAddress;
    /// A named connection is written without the driver before it.
    bool omitsDriver = false;

    /// IN: the set of the keys. Where the table does not fill it, it can be several, as in "I, J".
    std::string set;
    /// IN: false when the set gets its elements elsewhere, and only indexes the parameters.
    bool fillsSet = true;
    /// IN: fields. A field that is no valid name is written in quotes, which glpsol does not accept.
    std::vector<std::string> keys;
    std::vector<Parameter> parameters;

    /// OUT: an indexing expression with its braces.
    std::string domain;
    std::vector<Output> outputs;

    friend bool operator==(const TableMapping&, const TableMapping&) = default;
};

using NameSet = std::set<std::string, std::less<>>;

bool isValidName(std::string_view name);
/// A name for any text that is not among `taken`: "Unit cost (€)" gives Unit_cost, and "2024" gives _2024.
/// Without a number added to set it apart, it is also a field that finds the column with that text.
std::string validName(std::string_view text, const NameSet& taken = {});

/// What keeps a mapping from being written, or nothing.
std::optional<Message> mappingProblem(const TableMapping& mapping);

/// One line for each set and parameter of an IN mapping that is not yet `declared`.
std::string declarationsText(const TableMapping& mapping, const NameSet& declared = {});
/// From "table" to the semicolon.
std::string statementText(const TableMapping& mapping);

} // namespace mathprog
