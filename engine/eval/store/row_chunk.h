#pragma once

#include "engine/eval/compile/term_buffer.h"
#include "engine/problem/problem.h"
#include "engine/values/member_index.h"

namespace mathprog {

class Variable;

/// A row apart from its terms.
struct RowHead {
    Bounds bounds;
    /// An objective's constant.
    double constant = 0;
};

/// The rows that a worker made from one part of a statement's domain, waiting to be added in their turn.
/// Each is on its own cache lines, since workers fill them side by side.
struct alignas(128) RowChunk {
    struct Row {
        RowHead head;
        Address address;
        std::uint32_t termCount;
    };
    /// A member that did not exist when the worker met it. The terms that name them are in this order.
    struct Pending {
        Variable* variable;
        Address address;
        Bounds bounds;
    };

    MemberId defer(const Pending& member) {
        pending.push(member);
        return pendingBit | static_cast<MemberId>(pending.size() - 1);
    }

    void clear() {
        rows.clear();
        tuples.clear();
        terms.clear();
        pending.clear();
        pendingTuples.clear();
        finished = false;
    }

    Buffer<Row> rows;
    /// The subscripts of the rows, and of the pending members, that have no address.
    Buffer<Symbol> tuples;
    Buffer<Symbol> pendingTuples;
    Buffer<Term> terms;
    Buffer<Pending> pending;
    /// False when the worker was interrupted after these rows.
    bool finished = false;
};

} // namespace mathprog
