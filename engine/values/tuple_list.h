#pragma once

#include "engine/values/symbol.h"

namespace mathprog {

/// Numbered tuples of one length, however they are stored. Any number of threads may read them.
class TupleList {
public:
    virtual ~TupleList() = default;

    /// Writes the components of one tuple to `out`.
    virtual void get(std::size_t number, Symbol* out) const = 0;
};

} // namespace mathprog
