#pragma once

#include "engine/lessons/methods/trace/method_recorder.h"
#include "engine/lessons/methods/transport/balancing.h"

// The first and the last steps, which the transportation and Hungarian methods share.

namespace mathprog {

enum class TableKind { Transport, Assignment };

/// Records the model's table, its dummies, and the change from profits to costs. The result is to be minimized.
/// An assignment's table is square, with an amount of 1 in each line. Throws a Misfit.
BalancedTable setUpTable(MethodRecorder& recorder, TableKind kind);

/// Records what an optimal plan, with an amount for each cell, means for the model. `step` has the board to show.
MethodTrace concludeTable(MethodRecorder& recorder, const BalancedTable& balanced, const std::vector<Fraction>& amounts,
                          MethodStep step);

/// Each cell with its cost in the corner, and the lines' amounts in the margins.
CellBoard transportBoard(const TransportTable& table);
/// Each cell with its cost as its value.
CellBoard assignmentBoard(const TransportTable& table);

} // namespace mathprog
