#pragma once

#include "engine/data/override.h"
#include "engine/syntax/tree.h"
#include "engine/values/string_pool.h"

namespace mathprog {

/// An override whose name, number of subscripts and kind of value fit a parameter of the model.
/// Its members and its value are checked when the parameter's data are.
struct ResolvedOverride {
    const Declaration* parameter = nullptr;
    /// One for each index. Symbol::none() stands for any.
    std::vector<Symbol> subscripts;
    Symbol value = Symbol::none();
    /// As the user wrote it.
    std::string target;

    bool namesOne() const;
    bool namesAll() const;
    /// The empty tuple, for an indexed parameter, stands for all members.
    bool matches(Tuple member) const;
};

/// Throws a Failure for one that does not fit.
ResolvedOverride resolveOverride(const Override& given, const Model& model, StringPool& strings);

} // namespace mathprog
