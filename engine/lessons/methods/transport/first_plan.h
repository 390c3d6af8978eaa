#pragma once

#include "engine/lessons/methods/trace/method_recorder.h"
#include "engine/lessons/methods/transport/transport_table.h"

namespace mathprog {

enum class FirstPlanRule { NorthWest, LeastCost, Vogel };

/// An amount for each cell in use. There is one fewer of those than there are lines, and they connect all lines.
using TransportPlan = std::vector<std::optional<Fraction>>;

/// Fills a balanced table, with a step for each cell.
TransportPlan makeFirstPlan(MethodRecorder& recorder, const TransportTable& table, FirstPlanRule rule);

LinearNumber costOfPlan(const TransportTable& table, const TransportPlan& plan);
CellBoard boardOfPlan(const TransportTable& table, const TransportPlan& plan);

} // namespace mathprog
