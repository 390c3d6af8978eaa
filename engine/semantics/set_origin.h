#pragma once

#include "engine/syntax/tree.h"

namespace mathprog {

/// One component of the tuples of a resolved set expression.
struct SetColumn {
    const Expr* set = nullptr;
    int column = 0;
};

inline SetColumn columnOf(const Dummy& dummy) {
    return {dummy.entry->set, dummy.column};
}

/// Follows products, braces and declarations back to the one-dimensional set that a column draws on, as far as the
/// text tells.
SetColumn originOf(SetColumn column);

/// What a set's declaration says that it lies in: its first `within`, or else its formula. Null when it has neither.
const Expr* boundOf(const Declaration& set);

} // namespace mathprog
