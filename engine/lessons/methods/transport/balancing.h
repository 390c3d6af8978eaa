#pragma once

#include "engine/lessons/methods/transport/transport_table.h"

namespace mathprog {

/// A table in which every line takes exactly its amount.
struct BalancedTable {
    TransportTable table;
    /// Why each dummy is there. Empty when there is none.
    std::vector<Message> reasons;
    /// Set when the totals alone show that the model has no solution. The dummy then takes the difference at no cost.
    std::optional<StepRemark> impossibility;
};

/// Adds the dummies that make the table say exactly what the model does. Throws a Misfit if none can.
BalancedTable balanceTable(TransportTable table);

} // namespace mathprog
