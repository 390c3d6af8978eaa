#include "engine/semantics/set_origin.h"

namespace mathprog {

const Expr* boundOf(const Declaration& set) {
    return set.supersets.empty() ? set.assigned : set.supersets[0];
}

SetColumn originOf(SetColumn column) {
    constexpr int longestWay = 100;
    for (int step = 0; step < longestWay && column.set->type == Type::Set; ++step) {
        const Expr& set = *column.set;
        SetColumn next;
        if (set.op == Op::Cross) {
            const int left = set.operands[0]->dimension;
            next = column.column < left ? SetColumn{set.operands[0], column.column}
                                        : SetColumn{set.operands[1], column.column - left};
        } else if (set.op == Op::Braces && column.column < std::ssize(set.indexing->dummies)) {
            next = columnOf(*set.indexing->dummies[column.column]);
        } else if (set.op == Op::Diff || set.op == Op::Inter) {
            next = {set.operands[0], column.column};
        } else if (set.op == Op::Member && set.dimension > 1) {
            next = {boundOf(*set.declaration), column.column};
            if (next.set && next.set->op != Op::Cross && next.set->op != Op::Braces && next.set->op != Op::Member)
                break;
        }
        if (!next.set || next.set->type != Type::Set || next.column >= next.set->dimension)
            break;
        column = next;
    }
    return column;
}

} // namespace mathprog
